package io.github.umbra.geometry.walls;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.TrapezoidGraph;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * L1 shortest paths from one point through a horizontal decomposition, by the A* algorithm.
 *
 * <p>The trapezoids of such a decomposition meet in horizontal segments, called doors. Entering a
 * door at its nearest point loses nothing in L1, because every other point of the door is further
 * away by just its distance along the door. So the search needs only those entry points, and drops
 * one when an earlier entry to the same trapezoid reaches it as soon.
 */
final class ShortestPaths {
  /** A point at which a path of some length enters a trapezoid. */
  private record Entry(int trapezoid, Point at, double length, @Nullable Entry previous) {
    double lengthTo(Point next) {
      return length + at.distance(next);
    }
  }

  private final TrapezoidGraph graph;
  private final Point source;
  private final double tolerance;
  private final Budget budget;

  /** Prepares searches whose ends may miss their trapezoids by a tolerance. */
  ShortestPaths(TrapezoidGraph graph, Point source, double tolerance, Budget budget) {
    this.graph = graph;
    this.source = source;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  /** Returns the source, a point on each door of a shortest path, and the target. */
  Optional<List<Point>> pathTo(Point target) {
    List<Integer> goals = graph.holding(target, tolerance);
    Map<Integer, List<Entry>> settled = new HashMap<>();
    PriorityQueue<Entry> queue =
        new PriorityQueue<>(Comparator.comparingDouble(entry -> entry.lengthTo(target)));
    graph.holding(source, tolerance).forEach(first -> queue.add(new Entry(first, source, 0, null)));
    while (!queue.isEmpty()) {
      budget.check();
      Entry entry = queue.remove();
      if (goals.contains(entry.trapezoid)) {
        List<Point> path = new ArrayList<>(List.of(target));
        for (Entry step = entry; step != null; step = step.previous) {
          path.add(step.at);
        }
        Collections.reverse(path);
        return Optional.of(path);
      }
      List<Entry> earlier = settled.computeIfAbsent(entry.trapezoid, none -> new ArrayList<>());
      double noise = Tolerances.ROUNDING * (1 + entry.length);
      if (earlier.stream().allMatch(other -> other.lengthTo(entry.at) > entry.length + noise)) {
        earlier.add(entry);
        for (TrapezoidGraph.Door door : graph.doors(entry.trapezoid)) {
          Convex shape = door.shape();
          Point next =
              new Point(Math.max(shape.min(0), Math.min(shape.max(0), entry.at.x())), shape.min(1));
          queue.add(new Entry(door.neighbour(), next, entry.lengthTo(next), entry));
        }
      }
    }
    return Optional.empty();
  }
}
