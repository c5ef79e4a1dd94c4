package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * L1 shortest paths from some points through a horizontal decomposition, by the A* algorithm.
 *
 * <p>The trapezoids of such a decomposition meet in horizontal segments, called doors. Entering a
 * door at its nearest point loses nothing in L1, because every other point of the door is further
 * away by just its distance along the door. So the search needs only those entry points, and drops
 * one when an earlier entry to the same trapezoid reaches it as soon.
 */
public final class ShortestPaths {
  /**
   * A point at which a path enters a trapezoid.
   *
   * @param trapezoid the number of the trapezoid
   * @param at the point
   * @param length the length of the path
   * @param previous the entry before; null at a source
   */
  public record Entry(int trapezoid, Point at, double length, @Nullable Entry previous) {
    /** Returns the length of the path that goes on to a point of the trapezoid. */
    public double lengthTo(Point next) {
      return length + at.distance(next);
    }

    /** Returns the nearest point of a shape's bounding box, which for a door is the door. */
    Point nearestIn(Convex shape) {
      return new Point(
          Math.max(shape.min(0), Math.min(shape.max(0), at.x())),
          Math.max(shape.min(1), Math.min(shape.max(1), at.y())));
    }

    /** Returns that path: its source, a point on each door, and the given point. */
    public List<Point> pathTo(Point next) {
      Entry last = new Entry(trapezoid, next, lengthTo(next), this);
      return Lists.pathTo(last, Entry::previous).stream().map(Entry::at).toList();
    }
  }

  private final TrapezoidGraph graph;
  private final Budget budget;
  private final PriorityQueue<Entry> queue;

  /** For each trapezoid, the entries that were kept. */
  private final Map<Integer, List<Entry>> settled = new HashMap<>();

  /** Prepares a search with a consistent estimate of the length that is left from a point. */
  public ShortestPaths(
      TrapezoidGraph graph, List<Entry> sources, ToDoubleFunction<Point> estimate, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(entry -> entry.length + estimate.applyAsDouble(entry.at)));
    queue.addAll(sources);
  }

  /** Returns a search that has been run to its end. */
  public static ShortestPaths everywhere(TrapezoidGraph graph, List<Entry> sources, Budget budget) {
    ShortestPaths paths = new ShortestPaths(graph, sources, point -> 0, budget);
    paths.runUntil(entry -> false);
    return paths;
  }

  /** Returns the entries to a trapezoid that have been kept so far. */
  public List<Entry> entriesOf(int trapezoid) {
    return settled.getOrDefault(trapezoid, List.of());
  }

  /** Goes on by length plus estimate, and returns the first entry kept that is a goal, if any. */
  public Optional<Entry> runUntil(Predicate<Entry> isGoal) {
    while (!queue.isEmpty()) {
      budget.check();
      Entry entry = queue.remove();
      List<Entry> earlier = settled.computeIfAbsent(entry.trapezoid, none -> new ArrayList<>());
      double noise = Tolerances.ROUNDING * (1 + Math.abs(entry.length));
      if (earlier.stream().allMatch(other -> other.lengthTo(entry.at) > entry.length + noise)) {
        earlier.add(entry);
        for (TrapezoidGraph.Door door : graph.doors(entry.trapezoid)) {
          Point next = entry.nearestIn(door.shape());
          queue.add(new Entry(door.neighbour(), next, entry.lengthTo(next), entry));
        }
        if (isGoal.test(entry)) {
          return Optional.of(entry);
        }
      }
    }
    return Optional.empty();
  }
}
