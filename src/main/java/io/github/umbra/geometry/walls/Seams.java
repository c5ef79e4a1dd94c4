package io.github.umbra.geometry.walls;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Closes the gaps that are too narrow for a robot by less than a linear program can see, such as
 * 0.9999999999 for a unit square. There two grown pieces of wall overlap by a hair, and the
 * tolerance for touching would let the robot slip between them. A thin rectangle over the seam,
 * which lies within the two pieces, stops that. Whether they overlap at all is decided exactly.
 */
final class Seams {
  private final LocalFrame frame;
  private final double width;
  private final double height;

  /** Overlaps up to this depth are seams. A plug reaches twice as far into each piece. */
  private final double depth;

  Seams(LocalFrame frame, double width, double height, double touch) {
    this.frame = frame;
    this.width = width;
    this.height = height;
    this.depth = 4 * touch;
  }

  /** Returns a plug, if another piece overlaps a wall by a hair along one of the wall's sides. */
  Optional<ConvexObstacle> plug(FreeSpace.Wall wall, List<Point> other) {
    List<Point> own = wall.piece().corners();
    List<Point> theirs = grownCorners(other);
    for (int number = 0; number < wall.shape().size(); number++) {
      Convex.HalfPlane side = wall.shape().side(number);
      double nearest = theirs.stream().mapToDouble(p -> clearance(side, p)).min().orElseThrow();
      if (Math.abs(nearest) <= depth) {
        DoubleSummaryStatistics face = contact(side, grownCorners(own));
        DoubleSummaryStatistics touched = contact(side, theirs);
        double begin = Math.max(face.getMin(), touched.getMin());
        double end = Math.min(face.getMax(), touched.getMax());
        if (begin <= end + depth && !isApart(own, other) && !isApart(other, own)) {
          // Where only a corner touches, the plug needs some length of its own.
          double extra = end - begin < 4 * depth ? 3 * depth : 0;
          return Optional.of(
              new ConvexObstacle(
                  List.of(
                      new Convex.HalfPlane(side.a(), side.b(), side.c() + 2 * depth),
                      new Convex.HalfPlane(-side.b(), side.a(), end + extra),
                      new Convex.HalfPlane(-side.a(), -side.b(), 2 * depth - side.c()),
                      new Convex.HalfPlane(side.b(), -side.a(), extra - begin))));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the corners of the robot centred on each corner of a piece, in the local frame. */
  private List<Point> grownCorners(List<Point> piece) {
    List<Point> grown = new ArrayList<>();
    for (Point corner : piece) {
      double x = corner.x() - frame.x();
      double y = corner.y() - frame.y();
      for (int sign = -1; sign <= 1; sign += 2) {
        grown.add(new Point(x + sign * width / 2, y - height / 2));
        grown.add(new Point(x + sign * width / 2, y + height / 2));
      }
    }
    return grown;
  }

  /** Returns how far along the line of a side those points lie that are about on it. */
  private DoubleSummaryStatistics contact(Convex.HalfPlane side, List<Point> points) {
    return points.stream()
        .filter(point -> Math.abs(clearance(side, point)) <= depth)
        .mapToDouble(point -> side.a() * point.y() - side.b() * point.x())
        .summaryStatistics();
  }

  /** Returns whether the robot fits between two pieces, across a side of the first. */
  private boolean isApart(List<Point> first, List<Point> second) {
    return ExactSide.allOf(first, width, height).stream()
        .anyMatch(side -> side.leavesRoomBefore(second));
  }

  private static double clearance(Convex.HalfPlane side, Point point) {
    return side.a() * point.x() + side.b() * point.y() - side.c();
  }
}
