package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.chart.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A schedule in its scene, valid or not, with the questions that pictures ask of it.
 *
 * @param atRest if there are covers, the verdicts on resting at the start and at the end
 */
public record Playback(
    Instance instance, Schedule schedule, Verdict verdict, List<Verdict> atRest) {
  private static final double SAME_TIME = 1e-7;

  /** A path that turns by less than this many radians has no corner. */
  private static final double STRAIGHT = 1e-7;

  /** Verifies a schedule, and keeps it whatever the verdict. */
  public static Playback of(Instance instance, Schedule schedule) {
    Verdict verdict = Verifier.verify(instance, schedule);
    if (schedule.robotCount() != instance.robots().size()) {
      throw new UmbraException(verdict.violations().get(0).message());
    }
    for (int step = 0; step < schedule.size(); step++) {
      for (double coordinate : schedule.configuration(step).coordinates()) {
        Decimals.requireCoordinate(coordinate, "a coordinate of configuration " + step);
      }
    }
    return of(instance, schedule, verdict);
  }

  public static Optional<Playback> of(Solution solution) {
    return solution
        .schedule()
        .map(s -> of(solution.instance(), s, solution.verdict().orElseThrow()));
  }

  private static Playback of(Instance instance, Schedule schedule, Verdict verdict) {
    List<Verdict> atRest = new ArrayList<>();
    for (int end = 0; end < 2 && !instance.covers().isEmpty(); end++) {
      double[] at = schedule.at(schedule.time(end * (schedule.size() - 1))).coordinates();
      // Only the exposure is read; that the robots miss one of their ends does not matter.
      atRest.add(
          Verifier.verify(instance, Schedule.of(new double[] {0, 1}, new double[][] {at, at})));
    }
    return new Playback(instance, schedule, verdict, atRest);
  }

  public int robotCount() {
    return instance.robots().size();
  }

  double start() {
    return schedule.time(0);
  }

  public double end() {
    return schedule.time(schedule.size() - 1);
  }

  /** Without covers all is exposed, and to mark it would only be clutter. */
  boolean marksExposure() {
    return !instance.covers().isEmpty();
  }

  /** Returns the exposure of a robot that pictures mark. */
  List<Interval> marked(int robot) {
    return marksExposure() ? verdict.exposedIntervals(robot) : List.of();
  }

  /**
   * Returns the open intervals in which a robot shows as exposed. The verifier's intervals do not
   * tell whether they include an end of the schedule; these run past an end that is exposed.
   */
  List<Interval> shownExposed(int robot) {
    if (!marksExposure()) {
      return List.of();
    }
    List<Interval> shown = new ArrayList<>(verdict.exposedIntervals(robot));
    if (!atRest.get(0).exposedIntervals(robot).isEmpty()) {
      shown.add(new Interval(start() - 1, start() + 3 * SAME_TIME));
    }
    if (!atRest.get(1).exposedIntervals(robot).isEmpty()) {
      shown.add(new Interval(end() - 3 * SAME_TIME, end() + 1));
    }
    return shown;
  }

  Robots.Look look(int robot, double time) {
    return shownExposed(robot).stream()
            .anyMatch(i -> i.start() + SAME_TIME < time && time < i.end() - SAME_TIME)
        ? Robots.Look.EXPOSED
        : Robots.Look.PRESENT;
  }

  double exposureUntil(double time) {
    return verdict.exposedIntervals().stream()
        .mapToDouble(i -> Math.max(0, Math.min(i.end(), time) - i.start()))
        .sum();
  }

  /** Returns one robot's position, without the cost of a whole configuration. */
  public Point position(int robot, double time) {
    return position(step -> schedule.position(step, robot), time);
  }

  private Point position(IntFunction<Point> atStep, double time) {
    int next = firstAfter(time);
    if (next == 0 || next == schedule.size()) {
      return atStep.apply(Math.max(0, next - 1));
    }
    double began = schedule.time(next - 1);
    double share = (time - began) / (schedule.time(next) - began);
    return Points.between(atStep.apply(next - 1), atStep.apply(next), share);
  }

  /** Returns the corners of a robot's path between two times, and its ends. */
  List<Point> path(int robot, double from, double to) {
    return path(step -> schedule.position(step, robot), from, to);
  }

  /** Does the same for any point whose place is known at each step. */
  List<Point> path(IntFunction<Point> atStep, double from, double to) {
    List<Point> path = new ArrayList<>(List.of(position(atStep, from)));
    for (int step = firstAfter(from); step < schedule.size() && schedule.time(step) < to; step++) {
      extend(path, atStep.apply(step));
    }
    extend(path, position(atStep, to));
    return path;
  }

  /** Returns the box that a robot fills at a time. */
  Envelope box(int robot, double time) {
    return Points.box(instance.robots().get(robot), position(robot, time));
  }

  /** Draws each robot as it is at a time. */
  void drawRobots(Drawing drawing, double time) {
    for (int robot = 0; robot < robotCount(); robot++) {
      Robots.draw(drawing, instance, robot, position(robot, time), look(robot, time));
    }
  }

  /** Returns the periods in which a robot moves. */
  public List<Interval> moves(int robot) {
    List<Interval> moves = new ArrayList<>();
    for (int step = 1; step < schedule.size(); step++) {
      if (schedule.position(step - 1, robot).distance(schedule.position(step, robot))
          > Tolerances.COST) {
        double began = schedule.time(step - 1);
        if (!moves.isEmpty() && moves.get(moves.size() - 1).end() == began) {
          began = moves.remove(moves.size() - 1).start();
        }
        moves.add(new Interval(began, schedule.time(step)));
      }
    }
    return moves;
  }

  /** Returns whether a robot is covered during some of its moves. */
  boolean movesCovered(int robot) {
    return moves(robot).stream()
        .anyMatch(move -> !exposedWithin(robot, move).equals(List.of(move)));
  }

  /** Returns the parts of a period in which a robot is exposed. */
  public List<Interval> exposedWithin(int robot, Interval period) {
    return within(verdict.exposedIntervals(robot), period);
  }

  /** Returns the parts of some intervals that lie in a period. */
  static List<Interval> within(List<Interval> intervals, Interval period) {
    List<Interval> parts = new ArrayList<>();
    for (Interval one : intervals) {
      parts.add(
          new Interval(Math.max(one.start(), period.start()), Math.min(one.end(), period.end())));
    }
    return parts.stream().filter(part -> part.length() > 0).toList();
  }

  /** Returns the times of the schedule and those of breaches and changes of exposure, in order. */
  List<Double> moments() {
    TreeSet<Double> all = new TreeSet<>();
    IntStream.range(0, schedule.size()).forEach(step -> all.add(schedule.time(step)));
    verdict.exposedIntervals().forEach(i -> all.addAll(List.of(i.start(), i.end())));
    verdict.violations().forEach(breach -> all.add(breach.time()));
    List<Double> moments = new ArrayList<>();
    for (double time : all) {
      if (moments.isEmpty() || time > moments.get(moments.size() - 1) + SAME_TIME) {
        moments.add(time);
      }
    }
    return moments;
  }

  /** Makes a drawing show the robots wherever they go. */
  Drawing includeTrips(Drawing drawing) {
    for (int robot = 0; robot < robotCount(); robot++) {
      for (Point at : path(robot, start(), end())) {
        drawing.includeTrip(Points.box(instance.robots().get(robot), at));
      }
    }
    return drawing;
  }

  /** Adds a point to a path, and drops the last if that is then no corner. */
  private static void extend(List<Point> path, Point next) {
    int last = path.size() - 1;
    if (path.get(last).distance(next) < Tolerances.COST) {
      return;
    }
    if (last > 0) {
      double ax = path.get(last).x() - path.get(last - 1).x();
      double ay = path.get(last).y() - path.get(last - 1).y();
      double bx = next.x() - path.get(last).x();
      double by = next.y() - path.get(last).y();
      if (Math.abs(ax * by - ay * bx) < STRAIGHT * (ax * bx + ay * by)) {
        path.remove(last);
      }
    }
    path.add(next);
  }

  private int firstAfter(double time) {
    return Lists.firstIndex(schedule.size(), step -> schedule.time(step) > time);
  }
}
