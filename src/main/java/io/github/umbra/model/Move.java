package io.github.umbra.model;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** The straight step of the robot at an index. */
record Move(int index, Robot robot, Point from, Point to) {
  static List<Move> all(List<Robot> robots, Configuration from, Configuration to) {
    return IntStream.range(0, robots.size())
        .mapToObj(i -> new Move(i, robots.get(i), from.get(i), to.get(i)))
        .toList();
  }

  /** Visits the pairs whose swept boxes meet, for as long as the visitor returns true. */
  static void forNearPairs(List<Move> moves, BiPredicate<Move, Move> visitor) {
    HPRtree tree = new HPRtree();
    moves.forEach(move -> tree.insert(move.swept(0), move));
    for (Move move : moves) {
      for (Object near : tree.query(move.swept(0))) {
        if (near instanceof Move other && other.index > move.index && !visitor.test(move, other)) {
          return;
        }
      }
    }
  }

  /** Returns the part between two shares of the step. */
  Move during(Interval shares) {
    return new Move(index, robot, at(shares.start()), at(shares.end()));
  }

  /** Returns this step as it looks from the centre of another robot that makes its own. */
  Move seenFrom(Move other) {
    Point before = new Point(from.x() - other.from.x(), from.y() - other.from.y());
    Point after = new Point(to.x() - other.to.x(), to.y() - other.to.y());
    return new Move(index, robot, before, after);
  }

  Point at(double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** Returns the box round all that the robot touches, with a margin. */
  Envelope swept(double margin) {
    Envelope swept = new Envelope(from.x(), to.x(), from.y(), to.y());
    swept.expandBy(robot.width() / 2 + margin, robot.height() / 2 + margin);
    return swept;
  }

  /** Keeps the time during which a * x + b * y, measured from a point, is near a value. */
  void within(Overlap time, Coordinate at, double a, double b, double value, double reach) {
    time.along(
        a * (from.x() - at.x) + b * (from.y() - at.y) - value,
        a * (to.x() - at.x) + b * (to.y() - at.y) - value,
        reach);
  }

  double reach(double a, double b) {
    return (Math.abs(a) * robot.width() + Math.abs(b) * robot.height()) / 2;
  }
}
