package io.github.umbra.view.paper;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Side;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.OneTurnSchedule;
import io.github.umbra.paper.OneTurnSchedule.Phase;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.plan.Trajectories;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Shows the one-turn schedule: the trajectories, beside the gap of the closest pair. */
public final class OneTurnSteps {
  /** Two robots, and an ordering that they have at both ends. */
  private record Pair(int first, int second, Side side) {}

  private static final List<String> ACTIONS = List.of("moves along x", "waits", "moves along y");

  private static final int GAP_PIXELS = 260;

  private final OneTurnSchedule schedule;
  private final Instance instance;

  /** The times at which some phase ends, from 0. */
  private final List<Double> times;

  /** The pair that comes closest; none for a single robot. */
  private final Optional<Pair> closest;

  /** Prepares the pictures. */
  public OneTurnSteps(OneTurnSchedule schedule) {
    this.schedule = schedule;
    instance = schedule.instance().withCovers(List.of());
    times =
        IntStream.range(0, schedule.schedule().size()).mapToObj(schedule.schedule()::time).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int second = 0; second < instance.robots().size(); second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(commonlyOrdered(first, second));
      }
    }
    closest = pairs.stream().min(Comparator.comparingDouble(this::leastSlack));
  }

  /** Returns the whole schedule. */
  public Figure figure() {
    return frame(schedule.makespan(), false);
  }

  /** Returns a step for each time at which some robot's phase ends. */
  public Stepper stepper() {
    Storyboard board = new Storyboard();
    board.add(frame(0, true), introduction());
    for (int i : board.spread(times.size() - 1, "intervals of time")) {
      board.add(frame(times.get(i), true), during(times.get(i - 1), times.get(i)));
    }
    board.add(
        frame(schedule.makespan(), false),
        "All have arrived at time %s, each by a shortest route with at most one turn.%s"
            .formatted(
                Text.number(schedule.makespan()),
                closest.isEmpty()
                    ? ""
                    : " A pair's gap stays between its values at the start and at the target,"
                        + " and both of those are wide enough, so nobody collides."));
    return board.stepper();
  }

  private String introduction() {
    return closest
            .map(
                pair ->
                    "%s is %s %s at the start and at the target. They cannot collide while the gap between their centres along %s is at least %s. "
                        .formatted(
                            instance.label(pair.first),
                            pair.side,
                            instance.label(pair.second),
                            axisName(pair),
                            Text.number(neededGap(pair))))
            .orElse("")
        + "Each robot will move along x at once, wait, and move along y so as to arrive at time "
        + Text.number(schedule.makespan())
        + ".";
  }

  private String during(double from, double to) {
    List<Integer> told =
        instance.robots().size() <= 4
            ? Lists.range(instance.robots().size())
            : closest.map(pair -> List.of(pair.first, pair.second)).orElseThrow();
    List<String> actions =
        told.stream().map(r -> instance.label(r) + " " + ACTIONS.get(phaseBefore(r, to))).toList();
    return "From time %s to %s, %s."
            .formatted(Text.number(from), Text.number(to), Words.enumerated(actions))
        + closest.map(pair -> " " + gapDuring(pair, from, to)).orElse("");
  }

  private String gapDuring(Pair pair, double from, double to) {
    double before = gap(pair, from);
    double after = gap(pair, to);
    String both = instance.label(pair.first) + " and " + instance.label(pair.second);
    if (Math.abs(after - before) > Tolerances.VISIBLE) {
      return "The gap between %s %s from %s to %s. The moves along %s all %s together, so the gap never changes direction, and cannot pass its final value, %s."
          .formatted(
              both,
              after < before ? "shrinks" : "grows",
              Text.number(before),
              Text.number(after),
              axisName(pair),
              pair.side.axis() == 0 ? "begin" : "end",
              Text.number(gap(pair, schedule.makespan())));
    }
    boolean move = phaseBefore(pair.first, to) == 2 * pair.side.axis();
    return "The gap between %s stays %s, since %s along %s."
        .formatted(
            both,
            Text.number(after),
            move ? "both move the same way at the same speed" : "neither moves",
            axisName(pair));
  }

  private int phaseBefore(int robot, double time) {
    List<Phase> phases = schedule.phases(robot);
    return time <= phases.get(0).end() ? 0 : time <= phases.get(1).end() ? 1 : 2;
  }

  /** Draws the paths so far, with the robots where they are or else with their starts. */
  private Figure frame(double time, boolean showsRobots) {
    Playback playback = Playback.of(instance, schedule.schedule());
    Drawing plane = Scenery.of(instance);
    if (showsRobots) {
      PaperShapes.present(plane, instance, schedule.at(time));
    } else {
      SceneDrawings.withEnds(plane, instance);
    }
    Trajectories.draw(plane, playback, time);
    String costs =
        "one-turn schedule: makespan %s (diameter %s), sum %s"
            .formatted(
                Text.number(schedule.makespan()),
                Text.number(schedule.diameter()),
                Text.number(schedule.sum()));
    return schedule.makespan() == 0 || closest.isEmpty()
        ? Figures.of(instance.name(), costs, plane)
        : Figures.of(Layout.row(instance.name(), costs, plane, chart(closest.get(), time)));
  }

  /** Plots a pair's gap up to a time. */
  private Drawing chart(Pair pair, double time) {
    double end = schedule.makespan();
    List<Point> soFar =
        times.stream().filter(t -> t <= time).map(t -> new Point(t, gap(pair, t))).toList();
    Ink tooClose = Ink.fill(Ink.tint(Ink.ALARM, 0.2));
    return Drawing.stretched(
            new Envelope(0, end, 0, 1.25 * Math.max(gap(pair, 0), gap(pair, end))), GAP_PIXELS)
        .axisTitles("time", "gap")
        .captioned(
            "the gap between %s and %s along %s"
                .formatted(instance.label(pair.first), instance.label(pair.second), axisName(pair)))
        .named("too close")
        .box(new Envelope(0, end, 0, neededGap(pair)), tooClose)
        .key("they could collide")
        .named("gap")
        .path(soFar, Ink.line(Ink.DARK, 3))
        .named("gap now")
        .point(soFar.get(soFar.size() - 1), 6, Ink.fill(Ink.DARK));
  }

  /** Takes the ordering with the most room at both ends. */
  private Pair commonlyOrdered(int first, int second) {
    return Stream.of(Ordering.values())
        .map(ordering -> new Pair(first, second, PaperShapes.side(ordering)))
        .max(Comparator.comparingDouble(this::leastSlack))
        .orElseThrow();
  }

  private double leastSlack(Pair pair) {
    return Math.min(gap(pair, 0), gap(pair, schedule.makespan())) - neededGap(pair);
  }

  private double gap(Pair pair, double time) {
    Configuration at = schedule.at(time);
    Point offset = Points.offset(at.get(pair.first), at.get(pair.second));
    return pair.side.sign() * Points.along(offset, pair.side.axis());
  }

  private double neededGap(Pair pair) {
    return Checks.gap(instance, pair.first, pair.second, pair.side.axis());
  }

  private static String axisName(Pair pair) {
    return pair.side.axis() == 0 ? "x" : "y";
  }
}
