package io.github.umbra.exposure;

import io.github.umbra.cells.Island;
import io.github.umbra.exposure.ComponentGraph.Component;
import io.github.umbra.model.Objective;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the {@link ComponentGraph}. Its weight is the least makespan from any configuration of
 * one component to any of the other. A branch and bound narrows that down a little at a time.
 */
final class Hop {
  /** The linear programs of a first depth-first search, which settles most hops. */
  private static final int FIRST_DIVE = 100;

  final Component from;
  final Component to;

  private final ComponentGraph graph;

  /** The unfinished search; null before it begins and after it ends. */
  private @Nullable BranchAndBound search;

  /** The best motion that the search has found. There is no search if the robots cannot meet. */
  private @Nullable Motion motion;

  private double lowerBound;
  private boolean isExact;

  Hop(ComponentGraph graph, Component from, Component to, double least) {
    this.graph = graph;
    this.from = from;
    this.to = to;
    lowerBound = least;
    isExact = graph.robotsStayApart(from.islands, to.islands);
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
      Subproblem problem =
          new Subproblem(graph.fleet, Objective.MAKESPAN, from.regions, to.regions);
      running = new BranchAndBound(problem, graph.budget, event -> {});
      running.bound(lowerBound);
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
    List<Motion> alone = new ArrayList<>();
    for (int robot = 0; robot < graph.fleet.size(); robot++) {
      Motion atOnce = crossing(robot, Island.at(Motion.place(near, robot)));
      boolean isQuick = atOnce.makespan() <= lowerBound + graph.fleet.tolerance();
      alone.add(isQuick ? atOnce : crossing(robot, graph.island(from.islands, robot)));
    }
    Motion apart = Motion.together(alone, graph.budget);
    return motion == null || isValid(apart) ? apart : motion;
  }

  private Motion crossing(int robot, Island beginning) {
    return graph.alone(robot).crossing(beginning, graph.island(to.islands, robot));
  }

  /**
   * Returns whether a motion is free of collisions, and leads from the one component to the other.
   */
  private boolean isValid(Motion candidate) {
    double slack = Island.slack(graph.fleet);
    return from.holds(candidate.first(), slack)
        && to.holds(candidate.last(), slack)
        && candidate.isClear(graph.fleet, graph.budget);
  }
}
