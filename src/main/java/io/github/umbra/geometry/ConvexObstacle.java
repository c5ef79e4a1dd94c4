package io.github.umbra.geometry;

import io.github.umbra.model.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An open convex polygon that a point must avoid: a piece of wall grown by a robot, or the offsets
 * at which two robots overlap.
 *
 * <p>A point is outside exactly when it is beyond at least one of the sides. The sides are numbered
 * counterclockwise, and a set of them is an int with bit i set for side i.
 *
 * @param sides the half-planes beyond its sides
 */
public record ConvexObstacle(List<Convex.HalfPlane> sides) {
  /**
   * Where a segment is inside the obstacle.
   *
   * @param share the middle of that part, from 0 at the segment's start to 1 at its end
   * @param depth how far that point is from the nearest side
   */
  public record Penetration(double share, double depth) {}

  /** Sides that meet at less than this angle count as almost parallel. */
  private static final double FLAT_ANGLE = 1e-5;

  /** Returns a rectangle about the origin, with the sides left, bottom, right and top. */
  public static ConvexObstacle rectangle(double halfWidth, double halfHeight) {
    return new ConvexObstacle(
        List.of(
            new Convex.HalfPlane(-1, 0, halfWidth),
            new Convex.HalfPlane(0, -1, halfHeight),
            new Convex.HalfPlane(1, 0, halfWidth),
            new Convex.HalfPlane(0, 1, halfHeight)));
  }

  /**
   * Returns the Minkowski sum of a robot and a segment or a counterclockwise convex polygon. Each
   * side is computed from the typed decimals and rounded once, so that a gap of exactly the robot's
   * width stays open.
   */
  static ConvexObstacle grown(List<Point> corners, Point size, LocalFrame frame) {
    Map<Double, Convex.HalfPlane> byAngle = new TreeMap<>();
    for (ExactSide exact : ExactSide.allOf(corners)) {
      Convex.HalfPlane side = exact.halfPlane(size, frame);
      byAngle.put(Math.atan2(side.b(), side.a()), side);
    }
    return new ConvexObstacle(List.copyOf(byAngle.values()));
  }

  /** Returns the number of sides. */
  public int size() {
    return sides.size();
  }

  /** Returns the half-plane beyond a side. */
  public Convex.HalfPlane side(int number) {
    return sides.get(number);
  }

  /** Returns the set of all sides. */
  public int allSides() {
    return (1 << size()) - 1;
  }

  /** Returns the side after another: counterclockwise for the way 1, and clockwise for -1. */
  public int next(int side, int way) {
    return Math.floorMod(side + way, size());
  }

  /** Returns the sides that are almost parallel to a neighbour in a given set. */
  public int almostParallelTo(int given) {
    int flat = 0;
    for (int side = 0; side < size(); side++) {
      int next = next(side, 1);
      if (side(side).a() * side(next).b() - side(side).b() * side(next).a() < FLAT_ANGLE) {
        flat |= (given >> side & 1) << next | (given >> next & 1) << side;
      }
    }
    return flat;
  }

  /** Returns the sides that a point is beyond, or the nearest side if it is inside. */
  public int sidesAt(Point point, double tolerance) {
    int held = 1 << roomiestSide(point, point);
    for (int side = 0; side < size(); side++) {
      held |= side(side).room(point) >= -tolerance ? 1 << side : 0;
    }
    return held;
  }

  /** Returns where a segment is deeper inside than a tolerance, if it is. */
  public Optional<Penetration> penetration(Point from, Point to, double tolerance) {
    double enters = 0;
    double leaves = 1;
    for (int side = 0; side < size(); side++) {
      double before = side(side).room(from) + tolerance;
      double after = side(side).room(to) + tolerance;
      enters = before >= 0 ? Math.max(enters, before / (before - after)) : enters;
      leaves = after >= 0 ? Math.min(leaves, before / (before - after)) : leaves;
      if ((before >= 0 && after >= 0) || enters >= leaves) {
        return Optional.empty();
      }
    }
    double share = (enters + leaves) / 2;
    Point middle = Points.between(from, to, share);
    return Optional.of(new Penetration(share, -side(roomiestSide(middle, middle)).room(middle)));
  }

  /**
   * Returns a half-plane that holds a segment and misses the obstacle, which the segment must not
   * enter. It is a side if one will do. Otherwise the segment passes a corner, and the half-plane's
   * edge runs through that corner, parallel to the segment.
   */
  public Convex.HalfPlane separator(Point from, Point to, double tolerance) {
    int roomiest = roomiestSide(from, to);
    double length = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
    if (room(roomiest, from, to) >= -tolerance || length == 0) {
      return side(roomiest);
    }
    double a = (to.y() - from.y()) / length;
    double b = (from.x() - to.x()) / length;
    double offset = a * from.x() + b * from.y();
    return offset - support(a, b) >= -offset - support(-a, -b)
        ? new Convex.HalfPlane(a, b, support(a, b))
        : new Convex.HalfPlane(-a, -b, support(-a, -b));
  }

  /** Returns the greatest value of a * x + b * y on the polygon. */
  private double support(double a, double b) {
    for (int side = 0; ; side++) {
      Convex.HalfPlane p = side(side);
      Convex.HalfPlane q = side(next(side, 1));
      // The corner of two sides is furthest in every direction between their normals.
      double shareOfP = a * q.b() - b * q.a();
      double shareOfQ = p.a() * b - p.b() * a;
      if (shareOfP >= 0 && shareOfQ >= 0 && shareOfP + shareOfQ > 0) {
        return (shareOfP * p.c() + shareOfQ * q.c()) / (p.a() * q.b() - p.b() * q.a());
      }
    }
  }

  private int roomiestSide(Point from, Point to) {
    int roomiest = 0;
    for (int side = 1; side < size(); side++) {
      roomiest = room(side, from, to) > room(roomiest, from, to) ? side : roomiest;
    }
    return roomiest;
  }

  private double room(int side, Point from, Point to) {
    return Math.min(side(side).room(from), side(side).room(to));
  }
}
