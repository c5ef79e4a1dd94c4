package io.github.umbra.exposure;

import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Objective;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.EndRegion;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the graph of states. It weighs the least makespan between the two, found by degrees.
 */
final class Hop {
  private static final int FIRST_DIVE = 100;

  final State from;
  final State to;

  private final StateGraph graph;
  private @Nullable BranchAndBound search;
  private @Nullable Motion motion;
  private double lowerBound;
  private boolean isExact;

  Hop(StateGraph graph, State from, State to) {
    this.graph = graph;
    this.from = from;
    this.to = to;
    for (int robot = 0; robot < graph.fleet.size(); robot++) {
      lowerBound =
          Math.max(
              lowerBound,
              graph.charts.get(robot).distance(from.islands.get(robot), to.islands.get(robot)));
    }
    isExact = robotsStayApart();
  }

  double lowerBound() {
    return lowerBound;
  }

  /** Returns the duration of the best motion known, or infinity. */
  double upperBound() {
    return isExact ? lowerBound : motion == null ? Double.POSITIVE_INFINITY : motion.makespan();
  }

  /** Returns whether the lower bound is the weight. */
  boolean isExact() {
    return isExact;
  }

  /**
   * Searches for a while, unless the weight proves to be a limit or more; returns the work done.
   */
  long advance(double limit) {
    BranchAndBound running = search;
    long before = running == null ? 0 : running.spent();
    if (running == null) {
      running = search(from.zones);
      running.dive(limit, FIRST_DIVE);
    } else {
      running.advance(limit);
    }
    lowerBound = running.lowerBound();
    isExact = running.isFinished();
    motion = running.best().orElse(null);
    search = isExact ? null : running;
    return running.spent() - before;
  }

  /** Returns the best motion known, which begins near a configuration if it easily can. */
  Motion motionFrom(double[] near) {
    double[] begin = near.clone();
    double[] end = near.clone();
    for (int robot = 0; robot < graph.fleet.size(); robot++) {
      Island shore = graph.island(to.islands, robot);
      Island.Crossing crossing =
          Island.of(Convex.point(near[2 * robot], near[2 * robot + 1])).crossing(shore);
      if (crossing.length() > lowerBound + graph.fleet.tolerance()) {
        crossing = graph.island(from.islands, robot).crossing(shore);
      }
      begin[2 * robot] = crossing.from().x();
      begin[2 * robot + 1] = crossing.from().y();
      end[2 * robot] = crossing.to().x();
      end[2 * robot + 1] = crossing.to().y();
    }
    double tolerance = 4 * graph.fleet.tolerance();
    if (motion == null
        || (Motion.duration(begin, end) <= lowerBound + tolerance
            && graph.fleet.isClear(begin, end)
            && from.holds(begin, tolerance)
            && to.holds(end, tolerance))) {
      return Motion.of(begin, end);
    }
    BranchAndBound atOnce = search(EndRegion.at(near));
    atOnce.dive(motion.makespan() + 2 * graph.fleet.precision(), 3 * FIRST_DIVE);
    return atOnce.best().orElse(motion);
  }

  private BranchAndBound search(List<EndRegion> beginning) {
    Subproblem trip =
        new Subproblem(graph.fleet, Objective.MAKESPAN, beginning, to.zones, List.of());
    BranchAndBound fresh = new BranchAndBound(trip, graph.budget, event -> {});
    fresh.bound(lowerBound);
    return fresh;
  }

  /** Returns whether every pair keeps one ordering anywhere on or between their islands. */
  private boolean robotsStayApart() {
    for (int second = 1; second < graph.fleet.size(); second++) {
      graph.budget.check();
      for (int first = 0; first < second; first++) {
        if ((certain(from, first, second) & certain(to, first, second)) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int certain(State state, int first, int second) {
    Convex a = graph.island(state.islands, first).hull();
    Convex b = graph.island(state.islands, second).hull();
    int orderings = 0;
    for (Side ordering : Side.ALL) {
      int axis = ordering.axis();
      double apart = ordering.sign() < 0 ? b.min(axis) - a.max(axis) : a.min(axis) - b.max(axis);
      orderings |= apart >= graph.fleet.gap(first, second, axis) ? ordering.bit() : 0;
    }
    return orderings;
  }
}
