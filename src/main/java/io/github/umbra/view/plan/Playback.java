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
import java.util.function.DoubleFunction;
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
    List<Interval> shown = new ArrayList<>(marked(robot));
    if (marksExposure() && !atRest.get(0).exposedIntervals(robot).isEmpty()) {
      shown.add(new Interval(start() - 1, start() + 3 * SAME_TIME));
    }
    if (marksExposure() && !atRest.get(1).exposedIntervals(robot).isEmpty()) {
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
    List<Interval> soFar = within(verdict.exposedIntervals(), start(), time);
    return soFar.stream().mapToDouble(Interval::length).sum();
  }

  /** Returns one robot's position, without the cost of a whole configuration. */
  public Point position(int robot, double time) {
    int next = firstAfter(time);
    if (next == 0 || next == schedule.size()) {
      return schedule.position(Math.max(0, next - 1), robot);
    }
    double began = schedule.time(next - 1);
    double share = (time - began) / (schedule.time(next) - began);
    return Points.between(
        schedule.position(next - 1, robot), schedule.position(next, robot), share);
  }

  /** Returns the corners of a robot's path between two times, and its ends. */
  List<Point> path(int robot, double from, double to) {
    return path(time -> position(robot, time), from, to);
  }

  /** Does the same for any point that moves straight from step to step. */
  List<Point> path(DoubleFunction<Point> atTime, double from, double to) {
    List<Point> path = new ArrayList<>(List.of(atTime.apply(from)));
    for (int step = firstAfter(from); step < schedule.size() && schedule.time(step) < to; step++) {
      extend(path, atTime.apply(schedule.time(step)));
    }
    extend(path, atTime.apply(to));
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

  /** Returns the parts of a period in which a robot is exposed. */
  public List<Interval> exposedWithin(int robot, Interval period) {
    return within(verdict.exposedIntervals(robot), period.start(), period.end());
  }

  /** Returns the parts of some intervals that lie between two times. */
  static List<Interval> within(List<Interval> intervals, double from, double to) {
    return intervals.stream()
        .map(i -> new Interval(Math.max(i.start(), from), Math.min(i.end(), to)))
        .filter(part -> part.length() > 0)
        .toList();
  }

  /** Returns what some intervals, which lie in order between two times, leave of that period. */
  static List<Interval> gaps(List<Interval> intervals, double from, double to) {
    List<Interval> gaps = new ArrayList<>();
    for (int i = 0; i <= intervals.size(); i++) {
      double start = i == 0 ? from : intervals.get(i - 1).end();
      double end = i == intervals.size() ? to : intervals.get(i).start();
      if (start < end || intervals.isEmpty()) {
        gaps.add(new Interval(start, end));
      }
    }
    return gaps;
  }

  /** Returns the times of the schedule and those of breaches and changes of exposure, in order. */
  List<Double> moments() {
    List<Double> all = new ArrayList<>();
    IntStream.range(0, schedule.size()).forEach(step -> all.add(schedule.time(step)));
    verdict.exposedIntervals().forEach(i -> all.addAll(List.of(i.start(), i.end())));
    verdict.violations().forEach(breach -> all.add(breach.time()));
    all.sort(Double::compare);
    return Lists.runs(all, i -> all.get(i) <= all.get(i - 1) + SAME_TIME).stream()
        .map(same -> same.get(0))
        .toList();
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
      Point a = Points.offset(path.get(last), path.get(last - 1));
      Point b = Points.offset(next, path.get(last));
      if (Math.abs(a.x() * b.y() - a.y() * b.x()) < STRAIGHT * (a.x() * b.x() + a.y() * b.y())) {
        path.remove(last);
      }
    }
    path.add(next);
  }

  private int firstAfter(double time) {
    return Lists.firstIndex(schedule.size(), step -> schedule.time(step) > time);
  }
}
