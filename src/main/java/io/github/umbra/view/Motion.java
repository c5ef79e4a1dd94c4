package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A solution that has a schedule, with the questions that pictures ask of it. */
final class Motion {
  private static final double SAME_TIME = 1e-7;

  private final Instance instance;
  private final Schedule schedule;
  private final Verdict verdict;
  private @Nullable Verdict restingAtStart;
  private @Nullable Verdict restingAtEnd;

  private Motion(Instance instance, Schedule schedule, Verdict verdict) {
    this.instance = instance;
    this.schedule = schedule;
    this.verdict = verdict;
  }

  Instance instance() {
    return instance;
  }

  Schedule schedule() {
    return schedule;
  }

  Verdict verdict() {
    return verdict;
  }

  static Optional<Motion> of(Solution solution) {
    return solution
        .schedule()
        .map(s -> new Motion(solution.instance(), s, solution.verdict().orElseThrow()));
  }

  int robotCount() {
    return instance.robots().size();
  }

  double start() {
    return schedule.time(0);
  }

  double end() {
    return schedule.time(schedule.size() - 1);
  }

  /** Without covers all is exposed, and to mark it would only be clutter. */
  boolean marksExposure() {
    return !instance.covers().isEmpty();
  }

  /**
   * Returns the open intervals in which a robot shows as exposed. The verifier's intervals do not
   * tell whether they include an end of the schedule; these run past an end that is exposed.
   */
  List<Interval> shownExposed(int robot) {
    if (!marksExposure()) {
      return List.of();
    }
    if (restingAtStart == null || restingAtEnd == null) {
      restingAtStart = resting(instance.start());
      restingAtEnd = resting(instance.target());
    }
    List<Interval> shown = new ArrayList<>(verdict.exposedIntervals(robot));
    if (!restingAtStart.exposedIntervals(robot).isEmpty()) {
      shown.add(new Interval(start() - 1, start() + 3 * SAME_TIME));
    }
    if (!restingAtEnd.exposedIntervals(robot).isEmpty()) {
      shown.add(new Interval(end() - 3 * SAME_TIME, end() + 1));
    }
    return shown;
  }

  private Verdict resting(Configuration at) {
    double[][] twice = {at.coordinates(), at.coordinates()};
    // Only the exposure is read; that the robots miss one of their ends does not matter.
    return Verifier.verify(instance, Schedule.of(new double[] {0, 1}, twice));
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
  Point position(int robot, double time) {
    int next = firstAfter(time);
    if (next == 0 || next == schedule.size()) {
      return schedule.position(Math.max(0, next - 1), robot);
    }
    Point from = schedule.position(next - 1, robot);
    Point to = schedule.position(next, robot);
    double began = schedule.time(next - 1);
    double share = (time - began) / (schedule.time(next) - began);
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** Returns the corners of a robot's path between two times, and its ends. */
  List<Point> path(int robot, double from, double to) {
    List<Point> path = new ArrayList<>(List.of(position(robot, from)));
    for (int step = firstAfter(from); step < schedule.size() && schedule.time(step) < to; step++) {
      extend(path, schedule.position(step, robot));
    }
    extend(path, position(robot, to));
    return path;
  }

  /** Returns the times of the schedule and those at which exposure begins or ends, in order. */
  List<Double> moments() {
    TreeSet<Double> all = new TreeSet<>();
    IntStream.range(0, schedule.size()).forEach(step -> all.add(schedule.time(step)));
    verdict.exposedIntervals().forEach(i -> all.addAll(List.of(i.start(), i.end())));
    List<Double> moments = new ArrayList<>();
    for (double time : all) {
      if (moments.isEmpty() || time > moments.get(moments.size() - 1) + SAME_TIME) {
        moments.add(time);
      }
    }
    return moments;
  }

  /** Returns the box that all robots stay in. */
  Envelope reach() {
    Envelope reach = new Envelope();
    for (int robot = 0; robot < robotCount(); robot++) {
      for (Point at : path(robot, start(), end())) {
        reach.expandToInclude(Robots.box(instance.robots().get(robot), at));
      }
    }
    return reach;
  }

  /** Adds a point to a path, and drops the last if that is then no corner. */
  static void extend(List<Point> path, Point next) {
    int last = path.size() - 1;
    if (last >= 0 && path.get(last).distance(next) < 1e-9) {
      return;
    }
    if (last > 0) {
      double ax = path.get(last).x() - path.get(last - 1).x();
      double ay = path.get(last).y() - path.get(last - 1).y();
      double bx = next.x() - path.get(last).x();
      double by = next.y() - path.get(last).y();
      if (Math.abs(ax * by - ay * bx) < 1e-7 * (ax * bx + ay * by)) {
        path.remove(last);
      }
    }
    path.add(next);
  }

  private int firstAfter(double time) {
    int low = 0;
    int high = schedule.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (schedule.time(middle) > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
