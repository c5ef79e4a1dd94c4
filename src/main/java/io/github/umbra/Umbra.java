package io.github.umbra;

import io.github.umbra.files.SafeFile;
import io.github.umbra.io.Examples;
import io.github.umbra.io.Formats;
import io.github.umbra.io.ReadOptions;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Plot;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.plan.CostTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way in: {@code import static io.github.umbra.Umbra.*;} is all that a notebook needs.
 *
 * <pre>{@code
 * var plan = scene()
 *     .cover(rectangle(0, 0, 2, 2))
 *     .cover("POLYGON ((6 0, 8 0, 8 2, 6 2, 6 0))")
 *     .robot(from(0.5, 0.5).to(7.5, 0.5))
 *     .minExposure();
 * }</pre>
 *
 * <p>Bad input throws an {@link UmbraException} that names the cause and the place.
 */
public final class Umbra {
  /** The objective of least time outside cover. */
  public static final Objective EXPOSURE = Objective.EXPOSURE;

  /** The objective of least duration. */
  public static final Objective MAKESPAN = Objective.MAKESPAN;

  /** The objective of least total distance. */
  public static final Objective SUM = Objective.SUM;

  /** The grid rule under which squares never overlap, as in CG:SHOP 2021. */
  public static final Grid.Rule SQUARES = Grid.Rule.SQUARES;

  /** The grid rule under which a robot may enter any cell that is being left, as in MAPF. */
  public static final Grid.Rule VERTEX = Grid.Rule.VERTEX;

  /** The status of a plan that is proved best. */
  public static final Status OPTIMAL = Status.OPTIMAL;

  /** The status of a plan that is valid, but not proved best. */
  public static final Status FEASIBLE = Status.FEASIBLE;

  /** The status where no schedule exists. */
  public static final Status INFEASIBLE = Status.INFEASIBLE;

  /** The status where the search stopped with no schedule. */
  public static final Status UNKNOWN = Status.UNKNOWN;

  private Umbra() {}

  /** Returns the empty scene: the open plane, with no covers and no robots. */
  public static Scene scene() {
    return scene(Instance.of(List.of(), List.of()));
  }

  /** Returns the scene of an instance. */
  public static Scene scene(Instance instance) {
    return new Scene(instance);
  }

  /**
   * Reads a scene, and tells the format by the content: Umbra or CG:SHOP 2021 JSON, GeoJSON, WKT, a
   * table with a column of WKT, or a Moving AI map or scenario. For a solution, see {@link
   * Scene#loadPlan}.
   */
  public static Scene load(String file) {
    return load(SafeFile.path(file));
  }

  /** Does what {@link #load(String)} does. */
  public static Scene load(Path file) {
    return load(file, ReadOptions.ALL);
  }

  /** Reads a scene with only its first robots; the rest may overlap, or pass the limit. */
  public static Scene load(String file, int robots) {
    return load(SafeFile.path(file), robots);
  }

  /** Does what {@link #load(String, int)} does. */
  public static Scene load(Path file, int robots) {
    return Scene.of(
        Formats.readScene(file, new ReadOptions(robots, false, false)), file.toString());
  }

  /**
   * Reads a scene in longitude and latitude, or in declared Mercator, and projects it as {@link
   * Scene#lonLat()} does.
   */
  public static Scene loadLonLat(String file) {
    return loadLonLat(SafeFile.path(file));
  }

  /** Does what {@link #loadLonLat(String)} does. */
  public static Scene loadLonLat(Path file) {
    return Scene.of(
        Formats.readScene(file, new ReadOptions(ReadOptions.ALL, true, false)), file.toString());
  }

  /**
   * Reads a scene, mends its invalid polygons with a warning, and goes on {@link Scene#repairing}.
   */
  public static Scene loadRepaired(String file) {
    return loadRepaired(SafeFile.path(file));
  }

  /** Does what {@link #loadRepaired(String)} does. */
  public static Scene loadRepaired(Path file) {
    return Scene.of(
            Formats.readScene(file, new ReadOptions(ReadOptions.ALL, false, true)), file.toString())
        .repairing();
  }

  /** Returns one of the scenes that come with the library. */
  public static Scene example(String name) {
    return Scene.of(Examples.read(name), name);
  }

  /** Returns the names that {@link #example} takes. */
  public static List<String> examples() {
    return Examples.names();
  }

  /** Returns the rectangle with these opposite corners, for a cover, an obstacle or a domain. */
  public static Cover rectangle(double x0, double y0, double x1, double y1) {
    return Cover.rectangle(x0, y0, x1, y1);
  }

  /** Returns the polygon with these vertices: x and y of the first, of the next, and so on. */
  public static Cover polygon(double... coordinates) {
    return Cover.polygon(coordinates);
  }

  /**
   * Returns a unit square with its centre here, which must also end here until {@link Robot#to}
   * gives it another target.
   */
  public static Robot from(double x, double y) {
    return new Robot(new Point(x, y), new Point(x, y));
  }

  /** Returns the configuration with x and y of the first robot, of the second, and so on. */
  public static Configuration configuration(double... coordinates) {
    return Configuration.of(coordinates);
  }

  /** Returns the schedule through these configurations, each step as fast as its longest move. */
  public static Schedule schedule(Configuration... configurations) {
    return Schedule.through(List.of(configurations));
  }

  /** Returns the schedule that reaches each configuration at its time. */
  public static Schedule schedule(double[] times, Configuration... configurations) {
    return Schedule.of(
        times,
        Arrays.stream(configurations).map(Configuration::coordinates).toArray(double[][]::new));
  }

  /** Returns plans side by side, above a table of their three costs. */
  public static Figure compare(Plan... plans) {
    return compare(List.of(plans));
  }

  /** Does what {@link #compare(Plan...)} does. */
  public static Figure compare(List<Plan> plans) {
    return Figures.of(CostTable.compare(plans.stream().map(Plan::solution).toList()));
  }

  /**
   * Returns a stepper with a picture for each value of a parameter. The function gives a scene, a
   * plan, a figure or a plot.
   */
  public static <V> Stepper sweep(String name, List<V> values, Function<? super V, ?> picture) {
    return Figures.sweep(
        name, values, value -> figureOf(picture.apply(value), name + " = " + value));
  }

  /** Does what {@link #sweep(String, List, Function)} does, for numbers. */
  public static Stepper sweep(String name, double[] values, DoubleFunction<?> picture) {
    return sweep(name, Arrays.stream(values).boxed().toList(), picture::apply);
  }

  private static Figure figureOf(@Nullable Object shown, String where) {
    if (shown instanceof Scene scene) {
      return scene.picture();
    } else if (shown instanceof Plan plan) {
      return plan.picture();
    } else if (shown instanceof Figure figure) {
      return figure;
    } else if (shown instanceof Plot plot) {
      return plot.figure();
    }
    throw new UmbraException(
        "the function must give a scene, a plan, a figure or a plot, but for %s it gave %s"
            .formatted(where, shown));
  }

  /** Returns an empty chart with these titles on its axes; {@link Plot#series} adds your data. */
  public static Plot plot(String xTitle, String yTitle) {
    return Figures.plot(xTitle, yTitle);
  }

  /**
   * Returns a random scene of separate islands, rectangular and slanted, with every start and
   * target on one. The same arguments give the same scene on every machine.
   */
  public static Scene randomIslands(int robots, int islands, long seed) {
    return scene(new RandomScenes(robots, seed).islands(islands));
  }

  /**
   * Returns a random row of rooms that the robots must cross in both directions. Between two rooms
   * lies open ground or a corridor of width 1.
   */
  public static Scene randomRooms(int robots, int rooms, long seed) {
    return scene(new RandomScenes(robots, seed).rooms(rooms));
  }

  /** Returns robots in the open plane, with starts and targets at random in a square of a side. */
  public static Scene randomCrowd(int robots, int side, long seed) {
    return scene(new RandomScenes(robots, seed).crowd(side));
  }

  /**
   * Returns robots on a square grid of a side, under the squares rule, with so many cells blocked.
   * It may have no schedule.
   */
  public static Scene randomGrid(int robots, int side, int blocked, long seed) {
    return scene(new RandomScenes(robots, seed).grid(side, blocked));
  }
}
