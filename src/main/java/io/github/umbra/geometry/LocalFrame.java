package io.github.umbra.geometry;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * Coordinates measured from a nearby integer point, so that a scene on a map is solved with the
 * precision of one at the origin.
 *
 * @param x the origin's x in the world
 * @param y the origin's y in the world
 */
public record LocalFrame(double x, double y) {
  /** The world's own coordinates. */
  public static final LocalFrame WORLD = new LocalFrame(0, 0);

  /** Returns a frame whose origin is close to a point. */
  public static LocalFrame near(Point point) {
    return new LocalFrame(1024 * Math.rint(point.x() / 1024), 1024 * Math.rint(point.y() / 1024));
  }

  /** Returns world coordinates (x, y, x, y and so on) in this frame. */
  public double[] local(double... world) {
    double[] local = new double[world.length];
    Arrays.setAll(local, i -> Decimals.add(world[i], i % 2 == 0 ? -x : -y));
    return local;
  }

  public Point local(Point world) {
    return new Point(Decimals.add(world.x(), -x), Decimals.add(world.y(), -y));
  }

  /**
   * Returns coordinates of this frame in the world, without noise: 0.3, not 0.30000000000000004.
   */
  public double[] world(double[] local) {
    double[] world = new double[local.length];
    for (int i = 0; i < local.length; i++) {
      double rounded = Math.rint(local[i] * 1e6) / 1e6;
      double tidy = Math.abs(rounded - local[i]) < Tolerances.ROUNDING ? rounded : local[i];
      world[i] = Decimals.add(tidy, i % 2 == 0 ? x : y);
    }
    return world;
  }

  public Point world(Point local) {
    double[] world = world(new double[] {local.x(), local.y()});
    return new Point(world[0], world[1]);
  }

  /**
   * Returns a test of whether a point of this frame is inside the polygon with an outline and holes
   * of the world. It is right unless the point is within rounding of an edge.
   */
  Predicate<Point> interior(List<List<Point>> rings) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(Points.polygon(rings));
    return at -> locator.locate(new Coordinate(at.x() + x, at.y() + y)) == Location.INTERIOR;
  }

  Rational exactX(double world) {
    return x == 0 ? Rational.of(world) : Rational.of(world).minus(Rational.of(x));
  }

  Rational exactY(double world) {
    return y == 0 ? Rational.of(world) : Rational.of(world).minus(Rational.of(y));
  }
}
