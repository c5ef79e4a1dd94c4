package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;

/**
 * Makes the pictures. Each picture of a solution gives its cost and status under the title, and one
 * with no schedule shows the scene. Internal: not part of the supported API.
 */
public final class Figures {
  private static final int MOST_COMPARED = 12;

  private Figures() {}

  /** Returns the covers, starts and targets. */
  public static Figure scene(Instance instance) {
    String summary =
        count(instance.robots().size(), "robot")
            + (instance.covers().isEmpty() ? "" : ", " + count(instance.covers().size(), "cover"))
            + instance.grid().map(grid -> ", " + grid.rule() + " grid").orElse("");
    return instance.robots().size() <= Robots.FEW
        ? Figure.of(instance.name(), summary, Scenes.scene(instance))
        : Figure.tiled(instance.name(), summary, Scenes.startAndTarget(instance));
  }

  /** Returns the robots at a configuration, with the lines that separate each pair. */
  public static Figure configuration(Instance instance, Configuration configuration) {
    return Separators.figure(instance, configuration);
  }

  /** Returns the paths, with the exposed stretches marked. */
  public static Figure trajectories(Solution solution) {
    return of(solution, "", Scenes.trajectories(solution));
  }

  /** Returns the plan at up to eight key moments. */
  public static Figure snapshots(Solution solution) {
    return ofMotion(
        solution,
        motion ->
            Figure.tiled(solution.instance().name(), solution.toString(), Snapshots.of(motion)));
  }

  /** Returns when each robot moves and is exposed, when any is, and the exposure adding up. */
  public static Figure timeline(Solution solution) {
    return ofMotion(
        solution,
        motion ->
            motion.marksExposure()
                ? of(solution, "", new Lanes(motion, 400, false), Curves.exposureSoFar(motion))
                : of(solution, "\nno cover, so exposed throughout", new Lanes(motion, 480, true)));
  }

  /** Returns the area of the robots outside all covers, sampled over time. */
  public static Figure uncoveredArea(Solution solution) {
    return ofMotion(
        solution,
        motion -> {
          List<Curves.Curve> curves = new UncoveredArea(motion).curves();
          double integral = UncoveredArea.integral(curves.get(0).points());
          double rounded = BigDecimal.valueOf(integral).round(new MathContext(3)).doubleValue();
          return of(
              solution,
              "\nuncovered area × time: about " + Text.number(rounded) + " (sampled)",
              new Curves(motion, "uncovered area", 300, curves));
        });
  }

  /** Returns the path of the first of two robots as seen from the second. */
  public static Figure relative(Solution solution) {
    return of(solution, "", Relative.of(solution));
  }

  /** Returns plans side by side, above a table of their three costs. */
  public static Figure compare(List<Solution> solutions) {
    if (solutions.isEmpty() || solutions.size() > MOST_COMPARED) {
      throw new UmbraException(
          "a comparison takes 1 to " + MOST_COMPARED + " plans, but got " + solutions.size());
    }
    CostTable table = new CostTable(List.copyOf(solutions));
    List<Drawing> drawings = solutions.stream().map(Scenes::trajectories).toList();
    Envelope all = new Envelope();
    drawings.forEach(drawing -> all.expandToInclude(drawing.extent()));
    // Plans of one place share a window, so that equal lengths look equal.
    boolean shared = drawings.stream().allMatch(d -> all.maxExtent() <= 3 * d.extent().maxExtent());
    for (int i = 0; i < drawings.size(); i++) {
      Drawing drawing = drawings.get(i).withoutAxes().captioned(table.name(i));
      drawing.include(shared ? all : drawing.extent());
    }
    List<String> names = solutions.stream().map(s -> s.instance().name()).distinct().toList();
    boolean unproved = solutions.stream().anyMatch(s -> s.status() == Status.FEASIBLE);
    return Figure.tiled(
        names.size() == 1 ? names.get(0) : "",
        unproved ? "not all are proved optimal" : "",
        drawings,
        table);
  }

  /** Returns the plan in motion. */
  public static Player player(Solution solution) {
    return new Player(solution, solution.instance().name());
  }

  /** Returns an empty line chart with these titles on its axes. */
  public static Plot plot(String xTitle, String yTitle) {
    return new Plot(
        new PlotPanel.Axis(xTitle, false), new PlotPanel.Axis(yTitle, false), List.of(), "");
  }

  private static Figure of(Solution solution, String note, Panel... panels) {
    return Figure.of(solution.instance().name(), solution + note, panels);
  }

  private static Figure ofMotion(Solution solution, Function<Motion, Figure> figure) {
    return Motion.of(solution).map(figure).orElseGet(() -> trajectories(solution));
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
