package io.github.umbra;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.motion.Side;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.UncoveredArea;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;

/**
 * Numbers that describe a plan's schedule. They are measured, and never made least: another optimal
 * schedule may have smaller ones. Robots are counted from 0.
 */
public final class Measures {
  private final Instance instance;
  private final Schedule schedule;
  private final Verdict verdict;

  Measures(Instance instance, Schedule schedule, Verdict verdict) {
    this.instance = instance;
    this.schedule = schedule;
    this.verdict = verdict;
  }

  /** Returns the robots' area outside all covers, integrated numerically over time. */
  public double uncoveredArea() {
    return UncoveredArea.overTime(Playback.of(instance, schedule));
  }

  /** Returns the time during which one robot is not wholly inside one cover. */
  public double exposure(int robot) {
    return verdict.exposedIntervals(robot).stream().mapToDouble(Interval::length).sum();
  }

  /** Returns how often a robot changes its direction. To reverse is a turn, and to wait is none. */
  public int turns(int robot) {
    requireRobot(robot);
    List<Point> corners = new ArrayList<>();
    for (int index = 0; index < schedule.size(); index++) {
      Point next = schedule.position(index, robot);
      int last = corners.size() - 1;
      if (last >= 1 && isOnTheWay(corners.get(last - 1), corners.get(last), next)) {
        corners.set(last, next);
      } else if (last < 0 || corners.get(last).distance(next) > Tolerances.VISIBLE) {
        corners.add(next);
      }
    }
    return Math.max(0, corners.size() - 2);
  }

  /**
   * Returns how often two robots change their ordering (left, below, right or above). Where two
   * orderings hold at once, the pair takes the one that lasts longer, which gives the fewest
   * changes.
   */
  public int orderingChanges(int first, int second) {
    if (requireRobot(first).equals(requireRobot(second))) {
      throw new UmbraException("an ordering is between two robots, but both indices are " + first);
    }
    int changes = -1;
    for (double reached = 0; reached <= schedule.size() - 1; changes++) {
      double furthest = reached;
      for (Side side : Side.ALL) {
        furthest = Math.max(furthest, holdsUntil(first, second, side, reached));
      }
      // On a grid under the vertex rule, no ordering may hold until the end of the step.
      changes -= furthest > reached ? 0 : 1;
      reached = furthest > reached ? furthest : Math.floor(reached) + 1;
    }
    return changes;
  }

  /** Returns a line for each robot, with its exposure and its turns. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    for (int robot = 0; robot < instance.robots().size(); robot++) {
      String exposure = Decimals.format(exposure(robot));
      String turns = Words.count(turns(robot), "turn");
      lines.add("%s: exposure %s, %s".formatted(instance.label(robot), exposure, turns));
    }
    return String.join("\n", lines);
  }

  /** Returns how long an ordering lasts from an instant on. Instants are counted in steps. */
  private double holdsUntil(int first, int second, Side side, double from) {
    for (int step = (int) from; step < schedule.size(); step++) {
      double before = room(first, second, side, step);
      double after = room(first, second, side, Math.min(step + 1, schedule.size() - 1));
      if (before + Math.max(0, from - step) * (after - before) < 0) {
        return from;
      }
      if (after < 0) {
        return step + before / (before - after);
      }
    }
    return schedule.size();
  }

  /** Returns the room to spare in an ordering, with a margin for rounding. */
  private double room(int first, int second, Side side, int index) {
    Point offset = Points.offset(schedule.position(index, first), schedule.position(index, second));
    Robot a = instance.robots().get(first);
    Robot b = instance.robots().get(second);
    double lead = side.sign() * Points.along(offset, side.axis());
    double gap = (side.axis() == 0 ? a.width() + b.width() : a.height() + b.height()) / 2;
    return lead - gap + Tolerances.VISIBLE;
  }

  /** Returns whether a point lies on the segment between two others, to within rounding. */
  private static boolean isOnTheWay(Point from, Point point, Point to) {
    return Distance.pointToSegment(Points.toJts(point), Points.toJts(from), Points.toJts(to))
        <= Tolerances.VISIBLE;
  }

  private Robot requireRobot(int robot) {
    // The verdict words the error for an index that no robot has.
    verdict.exposedIntervals(robot);
    return instance.robots().get(robot);
  }
}
