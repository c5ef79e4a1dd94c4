package io.github.umbra.geometry;

import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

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
  }

  private static final double[][] OCTAGON = {
    {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}
  };

  private static final int FIRST_DIAGONAL = 4;

  private final double[] xs;
  private final double[] ys;
  private final double[] reach = new double[OCTAGON.length];
  private final List<HalfPlane> halfPlanes = new ArrayList<>();

  /** Least x, least y, greatest x and greatest y before rounding, if they are known. */
  private @Nullable List<Rational> exactBox;

  private Convex(List<Coordinate> corners) {
    xs = new double[corners.size()];
    ys = new double[corners.size()];
    Arrays.setAll(xs, i -> corners.get(i).x);
    Arrays.setAll(ys, i -> corners.get(i).y);
    Arrays.setAll(reach, i -> support(OCTAGON[i][0], OCTAGON[i][1]));
    // The box closes the ends of a segment and blunts sharp corners, where rounding matters most.
    for (int i = 0; i < 4; i++) {
      halfPlanes.add(new HalfPlane(-OCTAGON[i][0], -OCTAGON[i][1], -reach[i]));
    }
    for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
      double a = ys[j] - ys[i];
      double b = xs[i] - xs[j];
      if (a != 0 && b != 0) {
        double scale = Math.max(Math.abs(a), Math.abs(b));
        a /= scale;
        b /= scale;
        halfPlanes.add(new HalfPlane(a, b, Math.min(a * xs[i] + b * ys[i], a * xs[j] + b * ys[j])));
      }
    }
  }

  /** Returns the convex hull of one or more points. */
  public static Convex hull(List<Point> points) {
    List<Coordinate> sorted = Arrays.asList(Points.toJts(points));
    Collections.sort(sorted);
    if (sorted.get(0).equals2D(sorted.get(sorted.size() - 1))) {
      return new Convex(sorted.subList(0, 1));
    }
    List<Coordinate> corners = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      int base = corners.size();
      for (Coordinate next : sorted) {
        int size = corners.size();
        while (size >= base + 2
            && Orientation.index(corners.get(size - 2), corners.get(size - 1), next) <= 0) {
          corners.remove(--size);
        }
        corners.add(next);
      }
      corners.remove(corners.size() - 1);
      Collections.reverse(sorted);
    }
    return new Convex(corners);
  }

  /** Returns the hull of exact corners, which remembers its exact box. */
  static Convex hull(List<Rational> xs, List<Rational> ys) {
    Convex hull =
        hull(
            IntStream.range(0, xs.size())
                .mapToObj(i -> new Point(xs.get(i).value(), ys.get(i).value()))
                .toList());
    hull.exactBox =
        List.of(Collections.min(xs), Collections.min(ys), Collections.max(xs), Collections.max(ys));
    return hull;
  }

  /** Returns the hull of this and another polygon. */
  public Convex hullWith(Convex other) {
    Convex hull = hull(Lists.joined(vertices(), other.vertices()));
    List<Rational> mine = exactBox;
    List<Rational> theirs = other.exactBox;
    if (mine != null && theirs != null) {
      hull.exactBox =
          List.of(
              Rational.min(mine.get(0), theirs.get(0)), Rational.min(mine.get(1), theirs.get(1)),
              Rational.max(mine.get(2), theirs.get(2)), Rational.max(mine.get(3), theirs.get(3)));
    }
    return hull;
  }

  /**
   * Returns whether a robot here and a second one, further along an axis in another polygon, lack
   * room to be side by side by less than a tolerance. It is exact, and false if a box is not known.
   */
  public boolean pinches(Convex beyond, int axis, double size, double other, double tolerance) {
    if (Math.abs(beyond.max(axis) - min(axis) - (size + other) / 2) > tolerance
        || exactBox == null
        || beyond.exactBox == null) {
      return false;
    }
    Rational gap = Rational.of(size).plus(Rational.of(other)).half();
    return beyond.exactBox.get(2 + axis).minus(exactBox.get(axis)).compareTo(gap) < 0;
  }

  /** Returns a single point. */
  public static Convex point(Point at) {
    return new Convex(List.of(new Coordinate(at.x(), at.y())));
  }

  /** Returns the corners, counterclockwise: one for a point and two for a segment. */
  public List<Point> vertices() {
    return IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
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
    return xs.length == 1;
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
    return new Point(mean(xs), mean(ys));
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
    for (int i = 0; i < xs.length; i++) {
      double value = a * xs[i] + b * ys[i];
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

  /**
   * Returns true only if a corner of each polygon shows that their {@link #gap} is the distance.
   */
  public boolean isGapAttained(Convex other) {
    for (int i = FIRST_DIAGONAL; i < OCTAGON.length; i++) {
      if (-reach[i] - other.reach[i ^ 1] > 0) {
        int mine = furthest(i);
        int theirs = other.furthest(i ^ 1);
        if (OCTAGON[i][0] * (other.xs[theirs] - xs[mine]) >= 0
            && OCTAGON[i][1] * (other.ys[theirs] - ys[mine]) >= 0) {
          return true;
        }
      }
    }
    return false;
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
    Point best = new Point(xs[0], ys[0]);
    for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
      double dx = xs[i] - xs[j];
      double dy = ys[i] - ys[j];
      // L1 distance along an edge is least where the edge's longer coordinate matches.
      double share =
          Math.abs(dx) >= Math.abs(dy) ? (from.x() - xs[j]) / dx : (from.y() - ys[j]) / dy;
      Point next =
          share >= 1
              ? new Point(xs[i], ys[i])
              : share > 0
                  ? new Point(xs[j] + share * dx, ys[j] + share * dy)
                  : new Point(xs[j], ys[j]);
      best = next.distance(from) < best.distance(from) ? next : best;
    }
    return best;
  }

  /** Returns a corner that reaches furthest in a direction of the octagon. */
  private int furthest(int direction) {
    int corner = 0;
    while (OCTAGON[direction][0] * xs[corner] + OCTAGON[direction][1] * ys[corner]
        < reach[direction]) {
      corner++;
    }
    return corner;
  }

  private double separation(Convex other) {
    double most = 0;
    for (int i = 4; i < halfPlanes.size(); i++) {
      HalfPlane side = halfPlanes.get(i);
      most = Math.max(most, side.c - other.support(side.a, side.b));
    }
    return most;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  @Override
  public String toString() {
    return vertices().toString();
  }
}
