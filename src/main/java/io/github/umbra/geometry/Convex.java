package io.github.umbra.geometry;

import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A closed convex polygon in doubles, which may be a segment or a point. Distances are L1. */
public final class Convex {
  /**
   * The points with a * x + b * y >= c, scaled so that a shortfall is an L1 distance.
   *
   * @param a the weight of x
   * @param b the weight of y
   * @param c the least value
   */
  public record HalfPlane(double a, double b, double c) {
    /** Returns how far inside a point is; negative if it is outside. */
    public double room(Point point) {
      return a * point.x() + b * point.y() - c;
    }

    /** Returns the half-plane on the other side of the same line. */
    public HalfPlane opposite() {
      return new HalfPlane(-a, -b, -c);
    }
  }

  private static final double[][] OCTAGON = {
    {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}
  };

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Point[] corners;
  private final double[] reach = new double[OCTAGON.length];
  private final List<HalfPlane> halfPlanes = new ArrayList<>();

  /** The x and the y of each corner before rounding; null if they are not known. */
  private @Nullable List<List<Rational>> exact;

  private Convex(Point... corners) {
    this.corners = corners;
    Arrays.setAll(reach, i -> support(OCTAGON[i][0], OCTAGON[i][1]));
    // The box closes the ends of a segment and blunts sharp corners, where rounding matters most.
    for (int i = 0; i < 4; i++) {
      halfPlanes.add(new HalfPlane(-OCTAGON[i][0], -OCTAGON[i][1], -reach[i]));
    }
    for (int i = 0, j = corners.length - 1; i < corners.length; j = i++) {
      double a = corners[j].y() - corners[i].y();
      double b = corners[i].x() - corners[j].x();
      if (a != 0 && b != 0) {
        double scale = Math.max(Math.abs(a), Math.abs(b));
        HalfPlane edge = new HalfPlane(a / scale, b / scale, 0);
        double least = Math.min(edge.room(corners[i]), edge.room(corners[j]));
        halfPlanes.add(new HalfPlane(edge.a, edge.b, least));
      }
    }
  }

  /** Returns the convex hull of one or more points. */
  public static Convex hull(List<Point> points) {
    // The normal form begins at the least point, and runs clockwise round a polygon.
    Geometry hull = new ConvexHull(Points.toJts(points), FACTORY).getConvexHull().norm();
    boolean isRing = hull.getDimension() == 2;
    List<Point> corners = Points.of(isRing ? hull.reverse() : hull);
    return new Convex(corners.subList(0, corners.size() - (isRing ? 1 : 0)).toArray(Point[]::new));
  }

  /** Returns the hull of exact corners, which remembers them. */
  static Convex hull(List<Rational> xs, List<Rational> ys) {
    Convex hull =
        hull(
            IntStream.range(0, xs.size())
                .mapToObj(i -> new Point(xs.get(i).value(), ys.get(i).value()))
                .toList());
    hull.exact = List.of(xs, ys);
    return hull;
  }

  /** Returns the hull of this and another polygon. */
  public Convex hullWith(Convex other) {
    if (exact == null || other.exact == null) {
      return hull(Lists.joined(vertices(), other.vertices()));
    }
    return hull(
        Lists.joined(exact.get(0), other.exact.get(0)),
        Lists.joined(exact.get(1), other.exact.get(1)));
  }

  /**
   * Returns whether a robot here and a second one, further along an axis in another polygon, lack
   * room to be side by side by less than a tolerance. It is exact, and false without exact corners.
   */
  public boolean pinches(Convex beyond, int axis, double size, double other, double tolerance) {
    if (Math.abs(beyond.max(axis) - min(axis) - (size + other) / 2) > tolerance
        || exact == null
        || beyond.exact == null) {
      return false;
    }
    Rational gap = Rational.of(size).plus(Rational.of(other)).half();
    Rational room = Collections.max(beyond.exact.get(axis)).minus(Collections.min(exact.get(axis)));
    return room.compareTo(gap) < 0;
  }

  /** Returns a single point. */
  public static Convex point(Point at) {
    return new Convex(at);
  }

  /** Returns the corners, counterclockwise: one for a point and two for a segment. */
  public List<Point> vertices() {
    return List.of(corners);
  }

  /** Returns the corners in the world, if this is in a frame. */
  public List<Point> vertices(LocalFrame frame) {
    return vertices().stream().map(frame::world).toList();
  }

  /** Returns half-planes whose intersection is this polygon. Do not change the list. */
  public List<HalfPlane> halfPlanes() {
    return halfPlanes;
  }

  /** Returns whether this is a single point. */
  public boolean isPoint() {
    return corners.length == 1;
  }

  /** Returns the least x (axis 0) or y (axis 1). */
  public double min(int axis) {
    return -reach[2 * axis + 1];
  }

  /** Returns the greatest x (axis 0) or y (axis 1). */
  public double max(int axis) {
    return reach[2 * axis];
  }

  /** Returns the mean of the corners. */
  public Point centre() {
    double x = 0;
    double y = 0;
    for (Point corner : corners) {
      x += corner.x();
      y += corner.y();
    }
    return new Point(x / corners.length, y / corners.length);
  }

  /** Returns the width plus the height. */
  public double span() {
    return reach[0] + reach[1] + reach[2] + reach[3];
  }

  /** Returns the greatest magnitude of a coordinate. */
  public double magnitude() {
    return Math.max(Math.max(reach[0], reach[1]), Math.max(reach[2], reach[3]));
  }

  /** Returns the bounding box. */
  public Envelope envelope() {
    return new Envelope(min(0), max(0), min(1), max(1));
  }

  /** Returns the greatest value of a * x + b * y. */
  public double support(double a, double b) {
    double most = Double.NEGATIVE_INFINITY;
    for (Point corner : corners) {
      double value = a * corner.x() + b * corner.y();
      most = value > most ? value : most;
    }
    return most;
  }

  /** Returns how far a point is beyond the half-plane that it misses most; not positive inside. */
  public double excess(Point point) {
    double most = Double.NEGATIVE_INFINITY;
    for (HalfPlane side : halfPlanes) {
      double missed = side.c - side.a * point.x() - side.b * point.y();
      most = missed > most ? missed : most;
    }
    return most;
  }

  /** Returns a quick lower bound on the distance to another polygon. */
  public double gap(Convex other) {
    double overlap = 0;
    for (int i = 0; i < reach.length; i += 2) {
      overlap =
          Math.min(overlap, Math.min(reach[i] + other.reach[i + 1], reach[i + 1] + other.reach[i]));
    }
    return 0 - overlap;
  }

  /** Returns true only if a corner of each polygon shows that the {@link #gap} is the distance. */
  public boolean isGapAttained(Convex other) {
    for (int i = OCTAGON.length / 2; i < OCTAGON.length; i++) {
      if (-reach[i] - other.reach[i ^ 1] > 0) {
        Point way = Points.offset(other.furthest(i ^ 1), furthest(i));
        if (OCTAGON[i][0] * way.x() >= 0 && OCTAGON[i][1] * way.y() >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a corner that reaches furthest in a direction of the octagon. */
  private Point furthest(int direction) {
    double[] normal = OCTAGON[direction];
    int i = 0;
    while (normal[0] * corners[i].x() + normal[1] * corners[i].y() < reach[direction]) {
      i++;
    }
    return corners[i];
  }

  /** Returns the distance to another polygon: the widest separation that any edge shows. */
  public double distance(Convex other) {
    return Math.max(gap(other), Math.max(separation(other), other.separation(this)));
  }

  /** Returns the point nearest to a given one. */
  public Point nearest(Point from) {
    if (excess(from) <= 0) {
      return from;
    }
    Point best = corners[0];
    for (int i = 0, j = corners.length - 1; i < corners.length; j = i++) {
      Point edge = Points.offset(corners[i], corners[j]);
      // L1 distance along an edge is least where the edge's longer coordinate matches.
      int axis = Math.abs(edge.x()) >= Math.abs(edge.y()) ? 0 : 1;
      double share = Points.along(Points.offset(from, corners[j]), axis) / Points.along(edge, axis);
      Point next =
          share >= 1
              ? corners[i]
              : share > 0 ? Points.between(corners[j], corners[i], share) : corners[j];
      best = next.distance(from) < best.distance(from) ? next : best;
    }
    return best;
  }

  private double separation(Convex other) {
    double most = 0;
    for (int i = 4; i < halfPlanes.size(); i++) {
      HalfPlane side = halfPlanes.get(i);
      most = Math.max(most, side.c - other.support(side.a, side.b));
    }
    return most;
  }

  @Override
  public String toString() {
    return vertices().toString();
  }
}
