package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.PlaceDistances.Bound;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Linear lower bounds on the length of the shortest path between a source and the points beyond
 * some sides of a wall.
 *
 * <p>Free space is covered by convex patches, on each of which the length of some path is a linear
 * function, and the shortest path is the least of these. So for any slope, the highest linear
 * function that stays below the length in a convex region touches it at a corner of a patch that
 * has been clipped to that region.
 */
public final class DistanceBounds {
  /** A convex polygon in which each point is reached by going straight from an entry. */
  private record Patch(List<Point> corners, ShortestPaths.Entry entry) {}

  private record Region(int piece, int sides) {}

  private final Point source;
  private final double tolerance;
  private final Budget budget;
  private final List<Patch> patches = new ArrayList<>();
  private final Map<Region, List<Bound>> known = new HashMap<>();

  /** Finds the shortest paths from a source to everywhere within {@link FreeSpace#horizon}. */
  public DistanceBounds(FreeSpace space, Point source, double tolerance, Budget budget) {
    this.source = source;
    this.tolerance = tolerance;
    this.budget = budget;
    TrapezoidGraph graph = space.trapezoids(budget);
    ShortestPaths paths =
        new ShortestPaths(graph, space.entriesAt(source, budget), point -> 0, budget);
    for (var next = paths.next(); next.isPresent(); next = paths.next()) {
      ShortestPaths.Entry entry = next.get();
      List<Point> whole =
          graph.shape(entry.trapezoid()).vertices().stream().map(space::toHorizon).toList();
      // The L1 distance from the entry is linear in each quadrant round it.
      for (int signX = -1; signX <= 1; signX += 2) {
        List<Point> half = clip(whole, new Convex.HalfPlane(signX, 0, signX * entry.at().x()));
        for (int signY = -1; signY <= 1; signY += 2) {
          List<Point> quarter = clip(half, new Convex.HalfPlane(0, signY, signY * entry.at().y()));
          if (!quarter.isEmpty()) {
            patches.add(new Patch(quarter, entry));
          }
        }
      }
    }
  }

  /** Returns those bounds for the points beyond some sides that say more than the L1 distance. */
  public List<Bound> beyond(FreeSpace.Wall wall, int sides) {
    return known.computeIfAbsent(
        new Region(wall.piece().number(), sides), region -> measure(wall.shape(), sides));
  }

  private List<Bound> measure(ConvexObstacle obstacle, int sides) {
    budget.check();
    // The constant for the slopes a and b, each -1, 0 or 1, is at [a + 1][b + 1].
    double[][] least = new double[3][3];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (Patch patch : patches) {
      List<Point> corners = patch.corners;
      for (int rest = sides; rest != 0; rest &= rest - 1) {
        corners = clip(corners, obstacle.side(Integer.numberOfTrailingZeros(rest)));
      }
      for (Point corner : corners) {
        double length = patch.entry.lengthTo(corner);
        // Rounding must only ever lower a bound.
        length -= 4 * Math.ulp(length);
        for (int a = -1; a <= 1; a++) {
          for (int b = -1; b <= 1; b++) {
            double constant = length - a * corner.x() - b * corner.y();
            least[a + 1][b + 1] = Math.min(least[a + 1][b + 1], constant);
          }
        }
      }
    }
    List<Bound> bounds = new ArrayList<>();
    for (int a = -1; a <= 1; a++) {
      for (int b = -1; b <= 1; b++) {
        if (least[a + 1][b + 1] > Tolerances.VISIBLE - a * source.x() - b * source.y()) {
          bounds.add(new Bound(0, 0, a, b, least[a + 1][b + 1]));
        }
      }
    }
    return bounds;
  }

  /** One step of the Sutherland-Hodgman algorithm, which keeps corners that miss by rounding. */
  private List<Point> clip(List<Point> polygon, Convex.HalfPlane side) {
    List<Point> clipped = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point from = polygon.get(i);
      Point to = polygon.get((i + 1) % polygon.size());
      double before = side.room(from);
      double after = side.room(to);
      if (before >= -tolerance) {
        clipped.add(from);
      }
      if (before * after < 0) {
        clipped.add(Points.between(from, to, before / (before - after)));
      }
    }
    return clipped;
  }
}
