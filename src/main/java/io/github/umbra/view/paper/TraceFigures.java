package io.github.umbra.view.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Verdict;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.Trace;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Plot;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Breaches;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws a trace: as a tree if it is of branch and bound, and else as its bound at each step. */
public final class TraceFigures {
  private TraceFigures() {}

  /** Plots a line for each kind of step. A bound is infinite if its case has no solution. */
  private static Figure bounds(Trace trace) {
    Plot plot = Figures.plot("step", "lower bound").titled(trace.summary());
    boolean isEmpty = true;
    for (SearchEvent.Kind kind : SearchEvent.Kind.values()) {
      List<Trace.Step> steps =
          trace.steps(kind).stream().filter(step -> Double.isFinite(step.event().bound())).toList();
      if (!steps.isEmpty()) {
        isEmpty = false;
        plot =
            plot.series(
                name(kind),
                steps.stream().map(Trace.Step::number).toList(),
                steps.stream().map(step -> step.event().bound()).toList());
      }
    }
    return isEmpty ? Figures.scene(trace.instance()).titled(trace.summary()) : plot.figure();
  }

  /** Returns the search tree, or else the bound at each step. */
  public static Figure figure(Trace trace) {
    return hasTree(trace) ? new TreeSteps(trace).result() : bounds(trace);
  }

  /** Returns a step for each node of the search tree, or else for each event. */
  public static Stepper stepper(Trace trace) {
    if (hasTree(trace)) {
      return new TreeSteps(trace).stepper();
    }
    Storyboard board = new Storyboard();
    Optional<String> cutShortBy = cutShortBy(trace);
    for (int number : board.spread(trace.size() - (cutShortBy.isPresent() ? 1 : 0), "steps")) {
      Trace.Step step = trace.step(number);
      String action =
          switch (step.event().kind()) {
            case SETTLED ->
                "The search settles the cheapest open vertex, whose cost is now final: ";
            case BOUNDED -> "The search works out a lower bound: ";
            case BRANCHED -> "The search splits a case in which robots collide: ";
            case IMPROVED -> "The search has a better plan than before: ";
          };
      board.add(figure(step), action + step.event().description() + ".", action);
    }
    return board
        .add(
            figure(trace),
            "The chart shows the finite lower bounds among the trace's %s."
                    .formatted(Words.count(trace.size(), "step"))
                + cutShortBy.map(" The trace is cut short by %s."::formatted).orElse(""))
        .stepper();
  }

  /** Returns what ended a trace before its search was finished. */
  static Optional<String> cutShortBy(Trace trace) {
    return trace.size() > 0
            && trace.step(trace.size()).event().detail() instanceof SearchEvent.Detail.CutShort cut
        ? Optional.of(cut.reason())
        : Optional.empty();
  }

  /** Returns the configurations of one step in their scene. */
  public static Figure figure(Trace.Step step) {
    SearchEvent event = step.event();
    return Figures.of(
        step.instance().name(),
        "step %s, %s, with lower bound %s%s: %s%s"
            .formatted(
                step.number(),
                name(event.kind()),
                Text.bound(event.bound()),
                TreeSteps.isNode(event) ? " and cutoff " + Text.number(event.cutoff()) : "",
                event.description(),
                whyBoundExceedsMotion(step).map(why -> "\n" + why).orElse("")),
        scene(step));
  }

  /** Draws a step's one configuration, or its motion with the first collisions marked. */
  static Drawing scene(Trace.Step step) {
    Instance instance = step.instance();
    List<Configuration> waypoints = step.event().waypoints();
    Drawing drawing = Scenery.of(instance);
    if (waypoints.size() == 1) {
      drawPlaces(drawing, instance, waypoints.get(0));
      PaperShapes.targets(drawing, instance);
      return drawing;
    }
    SceneDrawings.withEnds(drawing, instance);
    if (!waypoints.isEmpty()) {
      Playback playback = PaperShapes.ways(drawing, instance, waypoints);
      if (TreeSteps.isNode(step.event())) {
        Breaches.draw(drawing, playback);
      }
    }
    return drawing;
  }

  /** Returns whether a step's motion breaks the rules. One that is not drawn is taken to. */
  static boolean collides(Trace.Step step) {
    List<Configuration> waypoints = step.event().waypoints();
    return waypoints.isEmpty()
        || !PaperShapes.motion(step.instance(), waypoints).verdict().isValid();
  }

  /** Explains a node's bound if it is neither the makespan nor the sum of the motion drawn. */
  static Optional<String> whyBoundExceedsMotion(Trace.Step step) {
    SearchEvent event = step.event();
    if (!TreeSteps.isNode(event) || event.waypoints().isEmpty()) {
      return Optional.empty();
    }
    Verdict drawn = PaperShapes.motion(step.instance(), event.waypoints()).verdict();
    boolean exceeds =
        event.bound() > drawn.makespan() + Tolerances.VISIBLE
            && Math.abs(event.bound() - drawn.sum()) > Tolerances.VISIBLE;
    return exceeds
        ? Optional.of("The paths drawn cost less than the bound, which also counts waiting .")
        : Optional.empty();
  }

  /** Robots that overlap only mark the regions that they are in, so they are drawn as dots. */
  private static void drawPlaces(Drawing drawing, Instance instance, Configuration at) {
    boolean overlap =
        IntStream.range(0, Math.min(at.size(), Robots.FEW))
            .anyMatch(
                j ->
                    IntStream.range(0, j).anyMatch(i -> Ordering.of(instance, at, i, j).isEmpty()));
    if (!overlap) {
      PaperShapes.present(drawing, instance, at);
      return;
    }
    for (int robot = 0; robot < at.size(); robot++) {
      Color colour = Ink.robot(robot);
      drawing
          .named(instance.label(robot))
          .point(at.get(robot), Math.max(3, 9 - 3 * robot), Ink.fill(colour));
      Robots.key(drawing, instance, robot);
      drawing.key("somewhere in this region", Legend.Sample.DOT, Ink.fill(Ink.GREY));
      drawing.labelBeside(at.get(robot), 9, instance.label(robot), Text.LABEL.in(colour.darker()));
    }
  }

  private static boolean hasTree(Trace trace) {
    return trace.events().stream().anyMatch(TreeSteps::isNode)
        && trace.steps(SearchEvent.Kind.SETTLED).isEmpty();
  }

  private static String name(SearchEvent.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
