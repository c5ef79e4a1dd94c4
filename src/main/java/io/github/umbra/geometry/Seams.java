package io.github.umbra.geometry;

import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Closes the gaps that are too narrow for a robot by less than a linear program can see, such as
 * 0.9999999999 for a unit square. There two grown pieces of wall overlap by a hair, and the
 * tolerance for touching would let the robot slip between them. A plug, which is a thin rectangle
 * over the seam, stops that. Whether the pieces overlap at all is decided exactly.
 *
 * <p>A plug between two parallel sides lies within the pieces, so it takes no free space away. A
 * plug at a corner sticks out by a few tolerances. It is left out where a robot may need that room:
 * in a nook, which leads nowhere; at a start or a target; and near a third wall, where it could
 * close a corridor of exactly the robot's width.
 */
final class Seams {
  private final Walls walls;
  private final Point size;

  /** Overlaps up to this depth are seams. A plug reaches twice as far into each piece. */
  private final double depth;

  /** The plugs of each piece that has been asked about, by its number. */
  private final Map<Integer, List<FreeSpace.Wall>> plugs = new HashMap<>();

  private int nextNumber;

  Seams(Walls walls, Point size, double touch) {
    this.walls = walls;
    this.size = size;
    this.depth = 4 * touch;
    this.nextNumber = walls.pieces.size();
  }

  /** Returns how far from its wall a plug may reach. */
  double reach() {
    return 8 * depth;
  }

  /** Returns the plugs along the sides of a wall, each as a wall with a number of its own. */
  List<FreeSpace.Wall> plugsOf(FreeSpace.Wall wall) {
    return plugs.computeIfAbsent(wall.piece().number(), number -> find(wall));
  }

  private List<FreeSpace.Wall> find(FreeSpace.Wall wall) {
    Walls.Piece piece = wall.piece();
    Envelope around = Points.grown(walls.localBox(piece.corners()), size.x(), size.y());
    List<List<Point>> neighbours = new ArrayList<>(walls.edgesOfBounds());
    walls.index.near(around).forEach(other -> neighbours.add(other.corners()));
    List<FreeSpace.Wall> found = new ArrayList<>();
    for (List<Point> other : neighbours) {
      List<Point> theirs = grownCorners(other);
      Optional<ConvexObstacle> plug =
          wall.shape().sides().stream()
              .filter(side -> nearest(side, theirs) >= -depth)
              .flatMap(side -> plug(piece.corners(), side, other, neighbours).stream())
              .findFirst();
      if (plug.isPresent()) {
        Walls.Piece copy = new Walls.Piece(nextNumber++, piece.corners(), piece.name());
        found.add(new FreeSpace.Wall(copy, plug.get()));
      }
    }
    return found;
  }

  /** Returns a plug, if another piece, which is about beyond a side, overlaps it by a hair. */
  private Optional<ConvexObstacle> plug(
      List<Point> own, Convex.HalfPlane side, List<Point> other, List<List<Point>> neighbours) {
    Convex.HalfPlane along = new Convex.HalfPlane(-side.b(), side.a(), 0);
    Convex.HalfPlane back = new Convex.HalfPlane(side.b(), -side.a(), 0);
    List<Point> face = onLine(side, own);
    List<Point> touched = onLine(side, other);
    double begin = Math.max(nearest(along, face), nearest(along, touched));
    double end = -Math.max(nearest(back, face), nearest(back, touched));
    if (begin > end + depth || isApart(own, other) || isApart(other, own)) {
      return Optional.empty();
    }
    // Where only a corner touches, the plug needs some length of its own.
    double extra = end - begin < 4 * depth ? 3 * depth : 0;
    if (extra > 0 && !mayStickOut(side, begin, own, other, neighbours)) {
      return Optional.empty();
    }
    return Optional.of(
        new ConvexObstacle(
            List.of(
                new Convex.HalfPlane(side.a(), side.b(), side.c() + 2 * depth),
                new Convex.HalfPlane(along.a(), along.b(), end + extra),
                new Convex.HalfPlane(-side.a(), -side.b(), 2 * depth - side.c()),
                new Convex.HalfPlane(back.a(), back.b(), extra - begin))));
  }

  /** Returns whether the place where two corners meet is a way through, and no use besides. */
  private boolean mayStickOut(
      Convex.HalfPlane side,
      double along,
      List<Point> own,
      List<Point> other,
      List<List<Point>> neighbours) {
    double squared = side.a() * side.a() + side.b() * side.b();
    double x = (side.a() * side.c() - side.b() * along) / squared;
    double y = (side.b() * side.c() + side.a() * along) / squared;
    for (List<Point> third : neighbours) {
      Convex grown = Convex.hull(grownCorners(third));
      boolean isUnrelated = Collections.disjoint(third, own) && Collections.disjoint(third, other);
      double before = grown.excess(new Point(x + reach() * side.b(), y - reach() * side.a()));
      double after = grown.excess(new Point(x - reach() * side.b(), y + reach() * side.a()));
      boolean closesOneEnd = Math.min(before, after) < -2 * depth;
      if (closesOneEnd || (isUnrelated && grown.excess(new Point(x, y)) <= reach())) {
        return false;
      }
    }
    Point place = new Point(x + walls.frame.x(), y + walls.frame.y());
    return walls.ends.stream().allMatch(end -> end.distance(place) > reach());
  }

  /** Returns the corners of the robot centred on each corner of a piece, in the local frame. */
  private List<Point> grownCorners(List<Point> piece) {
    List<Point> grown = new ArrayList<>();
    for (Point corner : piece) {
      Point centre = new Point(corner.x() - walls.frame.x(), corner.y() - walls.frame.y());
      Envelope body = Points.grown(Points.box(centre, centre), size.x() / 2, size.y() / 2);
      grown.addAll(Points.corners(body));
    }
    return grown;
  }

  /** Returns the corners of a grown piece that are about on the line of a side. */
  private List<Point> onLine(Convex.HalfPlane side, List<Point> piece) {
    List<Point> corners = grownCorners(piece);
    corners.removeIf(corner -> Math.abs(side.room(corner)) > depth);
    return corners;
  }

  /** Returns whether the robot fits between two pieces, across a side of the first. */
  private boolean isApart(List<Point> first, List<Point> second) {
    return ExactSide.shortfall(first, second, List.of(size)) <= 0;
  }

  /** Returns how far beyond a side the nearest of some points is; infinity if there are none. */
  private static double nearest(Convex.HalfPlane side, List<Point> points) {
    return points.stream().mapToDouble(side::room).min().orElse(Double.POSITIVE_INFINITY);
  }
}
