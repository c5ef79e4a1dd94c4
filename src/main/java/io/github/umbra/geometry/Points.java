package io.github.umbra.geometry;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Operations on points, boxes and rings, and their conversion to and from JTS. */
public final class Points {
  public static final Comparator<Point> BOTTOM_TO_TOP =
      Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x);

  private Points() {}

  /** Returns the point at a share of the way from one point to another. */
  public static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** Returns where the first point is, seen from the second. */
  public static Point offset(Point first, Point second) {
    return new Point(first.x() - second.x(), first.y() - second.y());
  }

  /** Returns where the first robot is, seen from the second. */
  public static Point offset(Configuration pair) {
    return offset(pair.get(0), pair.get(1));
  }

  /** Returns x (axis 0) or y (axis 1). */
  public static double along(Point point, int axis) {
    return axis == 0 ? point.x() : point.y();
  }

  /** Returns the box round two points. */
  public static Envelope box(Point one, Point other) {
    return new Envelope(one.x(), other.x(), one.y(), other.y());
  }

  public static Envelope box(List<Point> points) {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    return box;
  }

  public static Envelope box(Bounds bounds) {
    return new Envelope(bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY());
  }

  /** Returns the box that a robot fills. */
  public static Envelope box(Robot robot, Point centre) {
    return grown(box(centre, centre), robot.width() / 2, robot.height() / 2);
  }

  /** Returns a new box, with a margin at the sides and one above and below. */
  public static Envelope grown(Envelope box, double x, double y) {
    Envelope grown = box.copy();
    grown.expandBy(x, y);
    return grown;
  }

  /** Returns the box round two boxes. */
  public static Envelope union(Envelope one, Envelope other) {
    Envelope both = one.copy();
    both.expandToInclude(other);
    return both;
  }

  /** Returns a box for each run of grid cells in a row. */
  public static List<Envelope> runsOf(Set<Point> cells) {
    List<Point> sorted = cells.stream().sorted(BOTTOM_TO_TOP).toList();
    return Lists.runs(sorted, i -> offset(sorted.get(i), sorted.get(i - 1)).equals(new Point(1, 0)))
        .stream()
        .map(run -> grown(box(run), 0.5, 0.5))
        .toList();
  }

  /** Returns the two ends of each edge of a ring. */
  public static List<List<Point>> edges(List<Point> ring) {
    return IntStream.range(0, ring.size())
        .mapToObj(i -> List.of(ring.get(i), ring.get((i + 1) % ring.size())))
        .toList();
  }

  /** Returns the corners of a box, counterclockwise. */
  public static List<Point> corners(Envelope box) {
    return List.of(
        new Point(box.getMinX(), box.getMinY()),
        new Point(box.getMaxX(), box.getMinY()),
        new Point(box.getMaxX(), box.getMaxY()),
        new Point(box.getMinX(), box.getMaxY()));
  }

  /** Returns a ring with its first point repeated at its end. */
  public static List<Point> closed(List<Point> ring) {
    return Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
  }

  public static Coordinate toJts(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  public static Coordinate[] toJts(List<Point> points) {
    return points.stream().map(Points::toJts).toArray(Coordinate[]::new);
  }

  /** Returns the polygon with this outline and these holes. */
  public static Polygon polygon(List<List<Point>> rings) {
    GeometryFactory factory = new GeometryFactory();
    LinearRing[] all = new LinearRing[rings.size()];
    for (int i = 0; i < all.length; i++) {
      List<Point> ring = rings.get(i);
      Coordinate[] closed = new Coordinate[ring.size() + 1];
      Arrays.setAll(closed, k -> toJts(ring.get(k % ring.size())));
      all[i] = factory.createLinearRing(closed);
    }
    return factory.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  public static List<Point> of(Geometry geometry) {
    return Stream.of(geometry.getCoordinates()).map(c -> new Point(c.x, c.y)).toList();
  }

  /** Returns the points of each line in a geometry, or of each ring in a polygon. */
  public static List<List<Point>> lines(Geometry geometry) {
    List<?> lines = LinearComponentExtracter.getLines(geometry);
    return lines.stream().map(line -> of((Geometry) line)).toList();
  }

  /** Returns a polygon with every vertex moved. It need not be valid. */
  public static Polygon moved(Cover polygon, UnaryOperator<Point> move) {
    return polygon(polygon.rings().stream().map(ring -> ring.stream().map(move).toList()).toList());
  }

  /** Does the same, and mends the result: parts that were a hair apart may now touch or cross. */
  public static List<Cover> movedAndMended(Cover polygon, UnaryOperator<Point> move) {
    Polygon moved = moved(polygon, move);
    return Cover.of(moved.isValid() ? moved : GeometryFixer.fix(moved));
  }
}
