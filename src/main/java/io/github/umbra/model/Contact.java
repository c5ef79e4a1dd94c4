package io.github.umbra.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;

/** How a robot meets one edge of a polygon during a straight step. Times are shares of the step. */
final class Contact {
  /** Two unit normals whose dot product is below this point in opposite directions. */
  private static final double NEARLY_OPPOSITE = -1 + 1e-9;

  private final LineSegment edge;
  private final Robot robot;
  private final double normalX;
  private final double normalY;
  private final Overlap cutting;
  private final Overlap alongside;
  private final boolean keepsTouch;

  Contact(LineSegment edge, Robot robot, Point from, Point to, double tolerance) {
    this.edge = edge;
    this.robot = robot;
    double dx = edge.p1.x - edge.p0.x;
    double dy = edge.p1.y - edge.p0.y;
    double x0 = from.x() - edge.p0.x;
    double y0 = from.y() - edge.p0.y;
    double x1 = to.x() - edge.p0.x;
    double y1 = to.y() - edge.p0.y;
    double towardRobot = Math.copySign(Math.sqrt(dx * dx + dy * dy), dy * x0 - dx * y0);
    normalX = dy / towardRobot;
    normalY = -dx / towardRobot;
    double before = normalX * x0 + normalY * y0;
    double after = normalX * x1 + normalY * y1;
    double reach = (Math.abs(normalX) * robot.width() + Math.abs(normalY) * robot.height()) / 2;
    keepsTouch = Math.abs(before - reach) <= tolerance && Math.abs(after - reach) <= tolerance;
    double reachX = (robot.width() + Math.abs(dx)) / 2;
    double reachY = (robot.height() + Math.abs(dy)) / 2;
    cutting =
        new Overlap(tolerance)
            .along(x0 - dx / 2, x1 - dx / 2, reachX)
            .along(y0 - dy / 2, y1 - dy / 2, reachY);
    alongside = new Overlap(tolerance);
    if (dx != 0) {
      alongside.along(x0 - dx / 2, x1 - dx / 2, reachX);
    }
    if (dy != 0) {
      alongside.along(y0 - dy / 2, y1 - dy / 2, reachY);
    }
    if (dx != 0 && dy != 0) {
      cutting.along(before, after, reach);
    }
  }

  /**
   * Returns when a robot slides between two edges that leave it too little room. The tolerance
   * forgives a rounded position, never a narrow corridor, so the room is measured exactly.
   */
  static List<Interval> squeezes(List<Contact> contacts) {
    List<Interval> squeezes = new ArrayList<>();
    List<Contact> touching = new ArrayList<>();
    for (Contact next :
        contacts.stream()
            .filter(Contact::slides)
            .sorted(Comparator.comparingDouble(c -> c.interval().start()))
            .toList()) {
      Interval during = next.interval();
      touching.removeIf(earlier -> earlier.interval().end() <= during.start());
      for (Contact earlier : touching) {
        boolean opposite =
            earlier.normalX * next.normalX + earlier.normalY * next.normalY < NEARLY_OPPOSITE;
        if (opposite && (earlier.crowds(next.edge) || next.crowds(earlier.edge))) {
          squeezes.add(
              new Interval(during.start(), Math.min(during.end(), earlier.interval().end())));
        }
      }
      touching.add(next);
    }
    return squeezes;
  }

  /** Returns whether the edge passes through the robot. */
  boolean cuts() {
    return cutting.counts();
  }

  /** Returns whether the robot moves or rests along the edge, touching it. */
  private boolean slides() {
    return keepsTouch && !cuts() && alongside.counts();
  }

  /** Returns when the edge cuts the robot, or else when the robot slides along it. */
  Interval interval() {
    return (cuts() ? cutting : alongside).interval();
  }

  /** Returns whether all of another edge is nearer to this one's line than the robot is thick. */
  private boolean crowds(LineSegment other) {
    BigDecimal dx = difference(edge.p1.x, edge.p0.x);
    BigDecimal dy = difference(edge.p1.y, edge.p0.y);
    BigDecimal thickness =
        dy.abs()
            .multiply(Decimals.exact(robot.width()))
            .add(dx.abs().multiply(Decimals.exact(robot.height())));
    return Stream.of(other.p0, other.p1)
        .map(
            end ->
                dy.multiply(difference(end.x, edge.p0.x))
                    .subtract(dx.multiply(difference(end.y, edge.p0.y))))
        .allMatch(distance -> distance.abs().compareTo(thickness) < 0);
  }

  private static BigDecimal difference(double a, double b) {
    return Decimals.exact(a).subtract(Decimals.exact(b));
  }
}
