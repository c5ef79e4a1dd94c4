package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * inner(S): the centres at which a robot lies wholly inside a cover S. It is computed exactly, from
 * the decimals that were typed, so the segments and points that tight corridors leave are kept.
 */
public final class InnerTrapezoids {
  private InnerTrapezoids() {}

  /** Returns the horizontal decomposition in a frame, less what leaves the bounds. */
  public static List<ExactTrapezoid> trapezoids(
      List<List<Point>> rings,
      double width,
      double height,
      @Nullable Bounds bounds,
      LocalFrame frame,
      Budget budget) {
    Rational halfWidth = Rational.of(width).half();
    Rational halfHeight = Rational.of(height).half();
    Function<Point, GrownEdge.Box> boxAt =
        point -> {
          budget.check();
          Rational x = frame.exactX(point.x());
          Rational y = frame.exactY(point.y());
          return new GrownEdge.Box(
              x.minus(halfWidth), y.minus(halfHeight), x.plus(halfWidth), y.plus(halfHeight));
        };
    List<GrownEdge> obstacles = new ArrayList<>();
    for (List<Point> ring : rings) {
      List<GrownEdge.Box> boxes = ring.stream().map(boxAt).toList();
      for (int i = 0; i < boxes.size(); i++) {
        budget.check();
        obstacles.add(GrownEdge.between(boxes.get(i), boxes.get((i + 1) % boxes.size())));
      }
    }
    if (bounds != null) {
      GrownEdge.Box low = boxAt.apply(new Point(bounds.minX(), bounds.minY()));
      GrownEdge.Box high = boxAt.apply(new Point(bounds.maxX(), bounds.maxY()));
      Rational far = Rational.of(10 * Decimals.LIMIT);
      Rational back = Rational.ZERO.minus(far);
      obstacles.add(GrownEdge.rectangle(back, back, low.right(), far));
      obstacles.add(GrownEdge.rectangle(high.left(), back, far, far));
      obstacles.add(GrownEdge.rectangle(back, back, far, low.top()));
      obstacles.add(GrownEdge.rectangle(back, high.bottom(), far, far));
    }
    // A gap keeps half a robot clear of every edge, so doubles can tell inside from outside.
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon(rings, frame));
    List<ExactTrapezoid> inside = new ArrayList<>();
    for (ExactTrapezoid gap : Sweep.gaps(obstacles, budget)) {
      budget.check();
      if (locator.locate(gap.centre()) == Location.INTERIOR) {
        inside.add(gap);
      }
    }
    inside.sort(
        Comparator.<ExactTrapezoid, Rational>comparing(t -> t.bottom)
            .thenComparingDouble(t -> t.shape().centreX()));
    return inside;
  }

  private static Polygon polygon(List<List<Point>> rings, LocalFrame frame) {
    GeometryFactory factory = new GeometryFactory();
    LinearRing[] closed = new LinearRing[rings.size()];
    for (int r = 0; r < closed.length; r++) {
      List<Point> ring = rings.get(r);
      Coordinate[] corners = new Coordinate[ring.size() + 1];
      Arrays.setAll(
          corners,
          i ->
              new Coordinate(
                  ring.get(i % ring.size()).x() - frame.x(),
                  ring.get(i % ring.size()).y() - frame.y()));
      closed[r] = factory.createLinearRing(corners);
    }
    return factory.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
  }
}
