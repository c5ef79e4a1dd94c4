package io.github.umbra.view;

import io.github.umbra.grid.SumOfCosts;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Panel;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.plan.Breaches;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;

/**
 * Makes the pictures. Each picture of a solution gives its cost and status under the title, and one
 * with no schedule shows the scene. Internal: not part of the supported API.
 */
public final class Figures {
  private static final int MOST_COMPARED = 12;

  private Figures() {}

  /** Returns panels one above the other. The subtitle stays when a user changes the title. */
  public static Figure of(String title, String subtitle, Panel... panels) {
    return tiled(title, subtitle, List.of(), panels);
  }

  /** Returns drawings in as many columns as shows them largest, and further panels below. */
  public static Figure tiled(
      String title, String subtitle, List<Drawing> drawings, Panel... below) {
    return new Figure(Layout.tiled(title, subtitle, drawings, below));
  }

  /** Returns rows of panels; those in a row share its width equally. */
  public static Figure rows(String title, String subtitle, List<List<Panel>> rows) {
    return new Figure(new Layout(title, subtitle, List.of(), rows, 0, Style.USUAL));
  }

  /** Makes each value of a type draw itself in a notebook, as its figure. */
  public static <T> void register(Class<T> type, Function<T, Figure> figure) {
    Host.show(type, figure.andThen(Figure::page), null);
  }

  /** Returns a figure laid out in pixels. */
  public static Page page(Figure figure) {
    return figure.page();
  }

  /** Returns those of a figure's drawings that show the plane of a scene. */
  public static List<Drawing> planes(Figure figure) {
    return figure.layout.planes();
  }

  /** Returns the covers, walls, starts and targets. */
  public static Figure scene(Instance instance) {
    List<String> parts = new ArrayList<>(List.of(Words.count(instance.robots().size(), "robot")));
    parts.add(Words.count(instance.covers().size(), "cover"));
    parts.add(Words.count(instance.obstacles().size(), "obstacle"));
    parts.subList(1, parts.size()).removeIf(count -> count.startsWith("0 "));
    instance.grid().ifPresent(grid -> parts.add(grid.rule() + " grid"));
    String summary = String.join(", ", parts);
    return instance.robots().size() <= Robots.FEW
        ? of(instance.name(), summary, SceneDrawings.scene(instance))
        : tiled(instance.name(), summary, SceneDrawings.startAndTarget(instance));
  }

  /** Returns the robots at a configuration, with the lines that separate each pair. */
  public static Figure configuration(Instance instance, Configuration configuration) {
    return Separators.figure(instance, configuration);
  }

  /** Returns the paths, with the exposed stretches marked. */
  public static Figure trajectories(Solution solution) {
    return of(solution, "", SceneDrawings.trajectories(solution));
  }

  /** Returns the paths of a schedule, valid or not, with its first breaches of the rules marked. */
  public static Figure trajectories(Instance instance, Schedule schedule) {
    return trajectories(Playback.of(instance, schedule));
  }

  /** Returns the plan at up to eight key moments. */
  public static Figure snapshots(Solution solution) {
    return ofMotion(
        solution,
        motion -> tiled(solution.instance().name(), summary(solution), Snapshots.of(motion)));
  }

  /** Returns when each robot moves and is exposed, when any is, and the exposure adding up. */
  public static Figure timeline(Solution solution) {
    return ofMotion(
        solution,
        motion -> {
          if (motion.marksExposure()) {
            Drawing lanes = Timeline.lanes(motion, 400).withoutXLabels();
            return of(solution, "", lanes, Timeline.exposureSoFar(motion));
          }
          String note =
              motion.instance().grid().isPresent() ? "" : "\nno cover, so exposed throughout";
          return of(solution, note, Timeline.lanes(motion, 480));
        });
  }

  /** Returns the area of the robots outside all covers, sampled over time. */
  public static Figure uncoveredArea(Solution solution) {
    return ofMotion(solution, motion -> new UncoveredArea(motion).figure(summary(solution)));
  }

  /** Returns the area of the robots outside all covers, integrated over time. */
  public static double uncoveredAreaOverTime(Instance instance, Schedule schedule) {
    return new UncoveredArea(Playback.of(instance, schedule)).integral();
  }

  /** Returns the path of the first of two robots as seen from the second. */
  public static Figure relative(Solution solution) {
    return of(solution, "", RelativePath.of(solution));
  }

  /** Returns plans side by side, above a table of their three costs. */
  public static Figure compare(List<Solution> solutions) {
    if (solutions.isEmpty() || solutions.size() > MOST_COMPARED) {
      throw new UmbraException(
          "a comparison takes 1 to " + MOST_COMPARED + " plans, but got " + solutions.size());
    }
    CostTable table = new CostTable(List.copyOf(solutions));
    List<Drawing> drawings = solutions.stream().map(SceneDrawings::trajectories).toList();
    Optional<Envelope> window = sharedWindow(drawings);
    for (int i = 0; i < drawings.size(); i++) {
      window.ifPresent(drawings.get(i).withoutAxes().captioned(table.name(i))::include);
    }
    List<String> names = solutions.stream().map(s -> s.instance().name()).distinct().toList();
    boolean unproved = solutions.stream().anyMatch(s -> s.status() == Status.FEASIBLE);
    return tiled(
        names.size() == 1 ? names.get(0) : "",
        unproved ? "not all are proved optimal" : "",
        drawings,
        table);
  }

  /** Returns the plan in motion. */
  public static Player player(Solution solution) {
    return new Player(Playback.of(solution), trajectories(solution));
  }

  /** Returns a schedule in motion, valid or not. */
  public static Player player(Instance instance, Schedule schedule) {
    Playback playback = Playback.of(instance, schedule);
    return new Player(Optional.of(playback), trajectories(playback));
  }

  /**
   * Returns a step for each value of a parameter, whose sentence gives the name and the value.
   * Pictures of one place share a window, so that only what the parameter changes moves.
   */
  public static <V> Stepper sweep(
      String name, List<V> values, Function<? super V, Figure> picture) {
    Styled.checked(name, "the parameter's name");
    Stepper.requireCount(values.size());
    List<Figure> figures = values.stream().<Figure>map(picture).toList();
    Optional<Envelope> window =
        sharedWindow(figures.stream().flatMap(one -> one.layout.planes().stream()).toList());
    List<Stepper.Step> steps = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Layout layout = figures.get(i).layout;
      if (window.isPresent() && !layout.holdsFigures()) {
        layout = layout.annotated(layout.planes(), drawing -> drawing.include(window.get()));
      }
      Object value =
          values.get(i) instanceof Double number ? Decimals.format(number) : values.get(i);
      String result = layout.shownSubtitle().lines().findFirst().map(": "::concat).orElse("");
      String sentence = (name.isEmpty() ? "" : name + " = ") + value + result;
      steps.add(new Stepper.Step(new Figure(layout), sentence));
    }
    return Stepper.of(steps);
  }

  /** Returns an empty line chart with these titles on its axes. */
  public static Plot plot(String xTitle, String yTitle) {
    return new Plot(xTitle, yTitle);
  }

  /** Returns one window for drawings of about the same place, so that equal lengths look equal. */
  private static Optional<Envelope> sharedWindow(List<Drawing> drawings) {
    Envelope all = new Envelope();
    drawings.forEach(drawing -> all.expandToInclude(drawing.extent()));
    return Optional.of(all)
        .filter(a -> drawings.stream().allMatch(d -> a.maxExtent() <= 3 * d.extent().maxExtent()));
  }

  private static Figure trajectories(Playback playback) {
    return of(
        playback.instance().name(),
        Breaches.summary(playback.verdict()),
        SceneDrawings.trajectories(playback));
  }

  private static Figure of(Solution solution, String note, Panel... panels) {
    return of(solution.instance().name(), summary(solution) + note, panels);
  }

  /**
   * Returns the cost and status. Users of the vertex rule expect another sum, so that is given too.
   */
  private static String summary(Solution solution) {
    return solution
        + (solution.objective() == Objective.SUM ? SumOfCosts.remark("\n", solution) : "");
  }

  private static Figure ofMotion(Solution solution, Function<Playback, Figure> figure) {
    return Playback.of(solution).map(figure).orElseGet(() -> trajectories(solution));
  }
}
