package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Linear lower bounds on the length of the shortest free path from a point p of one convex place to
 * a point q of another.
 *
 * <p>For a slope s with entries of 1 or -1, the least value of d(p, q) - s·p over a box is the
 * length of a path to q from the box's furthest corner in the direction s, with the head start
 * -s·p. One run of {@link ShortestPaths} gives it for every q. If each place is in one trapezoid,
 * and one sequence of doors is best for all p and q, the greatest of the bounds is the length
 * itself.
 */
public final class PlaceDistances {
  /**
   * The free points of a convex shape.
   *
   * @param trapezoids the numbers of some trapezoids that together hold those points
   * @param shape a trapezoid, a door, a point, or the region in which a robot begins or ends
   */
  public record Place(List<Integer> trapezoids, Convex shape) {}

  /**
   * The statement that the length is at least (fromX, fromY)·p + (toX, toY)·q + constant. The
   * constant is infinite if there is no path.
   */
  public record Bound(double fromX, double fromY, double toX, double toY, double constant) {}

  /** The entries of a search from a place, with the head starts of a slope. */
  private record Table(int slopeX, int slopeY, ShortestPaths paths) {
    List<ShortestPaths.Entry> entriesOf(Place place) {
      return place.trapezoids.stream().flatMap(it -> paths.entriesOf(it).stream()).toList();
    }
  }

  /** The tables are forgotten when they cover so many trapezoids in all, to save memory. */
  private static final int MOST_TRAPEZOIDS_KEPT = 100_000;

  private final FreeSpace space;
  private final TrapezoidGraph graph;
  private final double tolerance;
  private final Budget budget;
  private final Map<Place, List<Table>> tables = new HashMap<>();

  /** Prepares the bounds for a free space, which a point may miss by a tolerance. */
  public PlaceDistances(FreeSpace space, double tolerance, Budget budget) {
    this.tolerance = tolerance;
    this.space = space;
    this.graph = space.trapezoids(budget);
    this.budget = budget;
  }

  /** Returns the bounds between two places. */
  public List<Bound> between(Place from, Place to) {
    List<Bound> bounds = new ArrayList<>();
    tablesOf(from).forEach(table -> bounds.addAll(below(table.entriesOf(to), table, from, to)));
    return bounds;
  }

  /**
   * Returns the bounds for each of the ways by which a path between two places can arrive. Every
   * path keeps the bounds of some way. Nothing comes of it unless there are several ways, and each
   * is too long for the points p and q.
   */
  public Optional<List<List<Bound>>> waysLongerThan(
      double length, Place from, Point p, Place to, Point q) {
    for (Table table : tablesOf(from)) {
      List<ShortestPaths.Entry> entries = table.entriesOf(to);
      double left = length - table.slopeX * p.x() - table.slopeY * p.y() + 2 * rounding(from, to);
      if (entries.size() > 1 && entries.stream().allMatch(entry -> entry.lengthTo(q) > left)) {
        return Optional.of(
            entries.stream().map(it -> below(List.of(it), table, from, to)).toList());
      }
    }
    return Optional.empty();
  }

  /** Returns linear functions that stay below the length by way of each of some entries. */
  private static List<Bound> below(
      List<ShortestPaths.Entry> entries, Table table, Place from, Place to) {
    List<Bound> bounds = new ArrayList<>();
    for (int toX : slopes(to, 0)) {
      for (int toY : slopes(to, 1)) {
        double least = Double.POSITIVE_INFINITY;
        for (ShortestPaths.Entry entry : entries) {
          Point q = entry.nearestIn(to.shape);
          least = Math.min(least, entry.lengthTo(q) - toX * q.x() - toY * q.y());
        }
        bounds.add(new Bound(table.slopeX, table.slopeY, toX, toY, least - rounding(from, to)));
      }
    }
    return bounds;
  }

  /** Returns a bound on the error of a length, which shows at the corners of vast bounds. */
  private static double rounding(Place from, Place to) {
    return 8 * Math.ulp(from.shape.magnitude() + to.shape.magnitude());
  }

  private List<Table> tablesOf(Place from) {
    if ((long) tables.size() * graph.size() > MOST_TRAPEZOIDS_KEPT) {
      tables.clear();
    }
    return tables.computeIfAbsent(from, this::search);
  }

  /** Returns the corners of a shortest path between points of two places, if they have one. */
  public Optional<List<Point>> path(Place from, Point start, Place to, Point end) {
    List<ShortestPaths.Entry> sources =
        holding(from, start).stream()
            .map(it -> new ShortestPaths.Entry(it, start, 0, null))
            .toList();
    return space.shortestPath(sources, end, holding(to, end), budget);
  }

  private List<Integer> holding(Place place, Point point) {
    return place.trapezoids.stream()
        .filter(it -> graph.shape(it).excess(point) <= tolerance)
        .toList();
  }

  private List<Table> search(Place from) {
    List<Table> found = new ArrayList<>();
    for (int slopeX : slopes(from, 0)) {
      for (int slopeY : slopes(from, 1)) {
        List<ShortestPaths.Entry> sources = new ArrayList<>();
        for (int trapezoid : from.trapezoids) {
          Convex own = graph.shape(trapezoid);
          Point corner =
              new Point(furthest(from.shape, own, 0, slopeX), furthest(from.shape, own, 1, slopeY));
          double headStart = -slopeX * corner.x() - slopeY * corner.y();
          sources.add(new ShortestPaths.Entry(trapezoid, corner, headStart, null));
        }
        found.add(new Table(slopeX, slopeY, ShortestPaths.everywhere(graph, sources, budget)));
      }
    }
    return found;
  }

  /** Returns the slopes to try along an axis. Where a place has no extent, one does for all. */
  private static List<Integer> slopes(Place place, int axis) {
    return place.shape.min(axis) == place.shape.max(axis) ? List.of(0) : List.of(-1, 1);
  }

  /** Returns how far the boxes of two shapes both reach along an axis, in one direction. */
  private static double furthest(Convex one, Convex other, int axis, int direction) {
    return direction > 0
        ? Math.min(one.max(axis), other.max(axis))
        : Math.max(one.min(axis), other.min(axis));
  }
}
