package io.github.umbra.view;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A solution that has a schedule, with the questions that pictures ask of it.
 *
 * @param instance what was solved
 * @param schedule how
 * @param verdict what the verifier measured
 */
record Motion(Instance instance, Schedule schedule, Verdict verdict) {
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

  /** Returns whether a robot shows as exposed. At the instant when it reaches cover it does not. */
  boolean isExposed(int robot, double time) {
    return marksExposure()
        && verdict.exposedIntervals(robot).stream()
            .anyMatch(
                i ->
                    (i.start() + 1e-9 < time && time < i.end() - 1e-9)
                        || (time <= start() && i.start() <= start() && outside(robot, time))
                        || (time >= end() && i.end() >= end() && outside(robot, time)));
  }

  /** An interval that reaches an end of the schedule does not tell whether it includes that end. */
  private boolean outside(int robot, double time) {
    Robot body = instance.robots().get(robot);
    Point at = position(robot, time);
    Robot resting = new Robot(at, at, body.width(), body.height(), "");
    double[] place = {at.x(), at.y()};
    return Verifier.verify(
                Instance.of(List.of(resting), instance.covers()),
                Schedule.of(new double[] {0, 1}, new double[][] {place, place}))
            .exposure()
        > 0;
  }

  Robots.Look look(int robot, double time) {
    return isExposed(robot, time) ? Robots.Look.EXPOSED : Robots.Look.PRESENT;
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
      if (moments.isEmpty() || time > moments.get(moments.size() - 1) + 1e-7) {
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
