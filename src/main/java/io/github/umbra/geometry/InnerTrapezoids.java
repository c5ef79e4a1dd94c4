package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * inner(S): the centres at which a robot lies wholly inside a cover S. It is computed exactly, from
 * the decimals that were typed, so the segments and points that tight corridors leave are kept.
 */
public final class InnerTrapezoids {
  private InnerTrapezoids() {}

  /** Returns the horizontal decomposition in a frame. */
  public static List<ExactTrapezoid> trapezoids(
      List<List<Point>> rings, double width, double height, LocalFrame frame, Budget budget) {
    return among(rings, frame.interior(rings), new Point(width, height), frame, budget);
  }

  /**
   * Decomposes the centres at which no edge of some rings cuts a robot. A ring of two points is one
   * edge.
   *
   * @param isWanted says by one of its points whether to keep a trapezoid; that point is half a
   *     robot away from every edge, so doubles can tell on which side of the edges it lies
   */
  static List<ExactTrapezoid> among(
      List<List<Point>> rings,
      Predicate<Point> isWanted,
      Point size,
      LocalFrame frame,
      Budget budget) {
    Rational halfWidth = Rational.of(size.x()).half();
    Rational halfHeight = Rational.of(size.y()).half();
    Function<Point, GrownChain.Box> boxAt =
        point -> {
          budget.check();
          Rational x = frame.exactX(point.x());
          Rational y = frame.exactY(point.y());
          return new GrownChain.Box(
              x.minus(halfWidth), y.minus(halfHeight), x.plus(halfWidth), y.plus(halfHeight));
        };
    List<GrownChain> obstacles = new ArrayList<>();
    for (List<Point> path : paths(rings)) {
      obstacles.addAll(GrownChain.along(path.stream().map(boxAt).toList(), budget));
    }
    List<ExactTrapezoid> inside = new ArrayList<>();
    for (ExactTrapezoid gap : Sweep.gaps(obstacles, budget)) {
      budget.check();
      if (isWanted.test(gap.shape().centre())) {
        inside.add(gap);
      }
    }
    inside.sort(
        Comparator.<ExactTrapezoid, Rational>comparing(t -> t.bottom)
            .thenComparingDouble(t -> t.shape().centre().x()));
    return inside;
  }

  /** Returns each ring as a closed path, and joins single edges that follow one another. */
  private static List<List<Point>> paths(List<List<Point>> rings) {
    List<List<Point>> paths = new ArrayList<>();
    List<Point> path = List.of();
    for (List<Point> ring : rings) {
      if (path.isEmpty() || !path.get(path.size() - 1).equals(ring.get(0))) {
        path = new ArrayList<>(List.of(ring.get(0)));
        paths.add(path);
      }
      path.addAll(ring.subList(1, ring.size()));
      if (ring.size() > 2) {
        path.add(ring.get(0));
      }
    }
    return paths;
  }
}
