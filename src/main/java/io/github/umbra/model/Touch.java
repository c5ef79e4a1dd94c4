package io.github.umbra.model;

import static io.github.umbra.model.Decimals.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The part of a straight step during which a robot slides or rests against an edge, within the
 * tolerance. The edge may also bear on the robot through a row of robots that touch each other, and
 * two edges between which a robot is wedged may act as one.
 *
 * @param row the robots from the edge to the one that is touched
 * @param use the cover that the edge belongs to; null for a wall or the bounds
 * @param a x of the unit normal, which points from the edge to the robot
 * @param b y of that normal
 * @param isWhole whether the line of contact is the edge's own, and not one through an end of it
 * @param clearance the exact total of the gaps along the row, which is seldom needed
 */
record Touch(
    List<Move> row,
    Pinches.@Nullable Use use,
    Overlap during,
    double a,
    double b,
    boolean isWhole,
    Supplier<Clearance> clearance) {
  /** Two unit normals whose dot product is below this point in opposite directions. */
  private static final double NEARLY_OPPOSITE = -1 + 1e-9;

  /** The directions of the lines that keep a robot to their right, above, left and below. */
  private static final List<LineSegment> AXES =
      List.of(
          new LineSegment(0, 0, 0, -1),
          new LineSegment(0, 0, 1, 0),
          new LineSegment(0, 0, 0, 1),
          new LineSegment(0, 0, -1, 0));

  /** Returns the touches of an edge: a side of the robot on it or its end, or a corner on it. */
  static List<Touch> all(LineSegment edge, Move move, Pinches.@Nullable Use use, double tolerance) {
    List<Touch> touches = new ArrayList<>();
    double dx = edge.p1.x - edge.p0.x;
    double dy = edge.p1.y - edge.p0.y;
    for (LineSegment line : AXES) {
      double a = -line.p1.y;
      double b = line.p1.x;
      Coordinate end = a * dx + b * dy > 0 ? edge.p1 : edge.p0;
      double extent = a * dx + b * dy == 0 ? b * dx + a * dy : 0;
      Overlap time = new Overlap(tolerance);
      move.within(time, end, a, b, move.reach(a, b), 2 * tolerance);
      move.within(time, end, b, a, extent / 2, move.reach(b, a) + Math.abs(extent) / 2);
      if (time.isNear()) {
        touches.add(
            new Touch(
                List.of(move), use, time, a, b, extent != 0, () -> Clearance.of(move, line, end)));
      }
    }
    for (int sign = -1; dx != 0 && dy != 0 && sign <= 1; sign += 2) {
      double a = -sign * dy / edge.getLength();
      double b = sign * dx / edge.getLength();
      // The corner must be within the edge's extent, which its longer coordinate shows best.
      int x = Math.abs(dx) >= Math.abs(dy) ? 1 : 0;
      double middle = (x * dx + (1 - x) * dy) / 2;
      double toCentre = Math.copySign(move.reach(x, 1 - x), x * a + (1 - x) * b);
      Overlap time = new Overlap(tolerance);
      move.within(time, edge.p0, a, b, move.reach(a, b), 2 * tolerance);
      move.within(time, edge.p0, x, 1 - x, middle + toCentre, Math.abs(middle) + 2 * tolerance);
      move.within(time, edge.p0, x, 1 - x, middle, Math.abs(middle) + move.reach(x, 1 - x));
      if (time.isNear()) {
        LineSegment line = sign > 0 ? edge : new LineSegment(edge.p1, edge.p0);
        touches.add(
            new Touch(
                List.of(move), use, time, a, b, true, () -> Clearance.of(move, line, edge.p0)));
      }
    }
    return touches;
  }

  /** Returns whether this bears on the robot along an axis, in the positive (1) or other way. */
  boolean pushes(int axis, int way) {
    return -way * (axis == 0 ? a : b) < NEARLY_OPPOSITE;
  }

  /** Returns this touch as it bears on another robot, if that touches the row's positive end. */
  Optional<Touch> passedTo(Move next, int axis, double tolerance) {
    Move last = row.get(row.size() - 1);
    Move relative = next.seenFrom(last);
    int x = 1 - axis;
    int y = axis;
    Overlap time = new Overlap(tolerance).and(during);
    Coordinate origin = AXES.get(axis).p0;
    relative.within(time, origin, x, y, last.reach(x, y) + next.reach(x, y), 2 * tolerance);
    relative.within(time, origin, y, x, 0, last.reach(y, x) + next.reach(y, x));
    if (!time.isNear()) {
      return Optional.empty();
    }
    Supplier<Clearance> total =
        () -> {
          Clearance own = clearance.get();
          Clearance gap =
              Clearance.of(next, AXES.get(axis), origin)
                  .plus(Clearance.of(last, AXES.get(axis + 2), origin));
          return own.plus(gap.times(own.scale()));
        };
    List<Move> longer = Stream.concat(row.stream(), Stream.of(next)).toList();
    return Optional.of(new Touch(longer, use, time, a, b, false, total));
  }

  /**
   * Returns the touch along an axis that this and another of the same robot amount to, if they push
   * against each other across that axis. It is their weighted sum in which those pushes cancel.
   */
  Optional<Touch> wedgeWith(Touch other, int axis, double tolerance) {
    // A robot needs only one cover, so the edges of two do not wedge it.
    boolean areTwoCovers = use != null && other.use != null && !use.equals(other.use);
    if (areTwoCovers || faces(other) || (axis == 0 ? b * other.b : a * other.a) >= 0) {
      return Optional.empty();
    }
    Supplier<Clearance> total =
        () -> {
          Clearance own = clearance.get();
          Clearance theirs = other.clearance.get();
          return own.times(theirs.across(axis)).plus(theirs.times(own.across(axis)));
        };
    double way = Math.signum((a * other.b - b * other.a) * (axis == 0 ? other.b : a));
    Overlap time = new Overlap(tolerance).and(during).and(other.during);
    return Optional.of(
        new Touch(
            row, use == null ? other.use : use, time, way * (1 - axis), way * axis, false, total));
  }

  /**
   * Returns when this touch and one with no row on the other side of the robot leave too little
   * room. The clearances are added in the typed decimals. The rounded positions cancel in that sum.
   */
  Optional<Overlap> pinchWith(Touch facing, double tolerance) {
    Overlap time = new Overlap(tolerance).and(during).and(facing.during);
    if (!time.isNear() || !faces(facing)) {
      return Optional.empty();
    }
    Clearance own = clearance.get();
    Clearance theirs = facing.clearance.get();
    // Where the lines are not parallel, rounding along them changes the room, and is forgiven.
    double tilt = row.size() == 1 ? own.sine(theirs) : tilt() + facing.tilt();
    Clearance sum = own.times(theirs.scale()).plus(theirs.times(own.scale()));
    BigDecimal scale = own.scale().multiply(theirs.scale());
    time.whileNegative(
        sum.before().divide(scale, MathContext.DECIMAL64).doubleValue() + 4 * tolerance * tilt,
        sum.after().divide(scale, MathContext.DECIMAL64).doubleValue() + 4 * tolerance * tilt);
    return time.isNear() ? Optional.of(time) : Optional.empty();
  }

  private boolean faces(Touch other) {
    return a * other.a + b * other.b < NEARLY_OPPOSITE;
  }

  /** Returns the sine of the angle to the nearer axis. */
  private double tilt() {
    return Math.min(Math.abs(a), Math.abs(b));
  }

  /**
   * How far a robot is beyond a line, before and after a step, in the decimals that were typed. It
   * is measured along the normal (a, b), and so is multiplied by the {@link #scale}.
   */
  record Clearance(BigDecimal a, BigDecimal b, BigDecimal before, BigDecimal after) {
    /** Measures to the left of the line that has some direction and runs through a point. */
    static Clearance of(Move move, LineSegment direction, Coordinate anchor) {
      BigDecimal a = exact(direction.p0.y).subtract(exact(direction.p1.y));
      BigDecimal b = exact(direction.p1.x).subtract(exact(direction.p0.x));
      BigDecimal thickness = project(a.abs(), b.abs(), move.robot().width(), move.robot().height());
      BigDecimal least = project(a, b, anchor.x, anchor.y).add(thickness.multiply(exact(0.5)));
      return new Clearance(
          a,
          b,
          project(a, b, move.from().x(), move.from().y()).subtract(least),
          project(a, b, move.to().x(), move.to().y()).subtract(least));
    }

    Clearance plus(Clearance other) {
      return new Clearance(
          a.add(other.a), b.add(other.b), before.add(other.before), after.add(other.after));
    }

    Clearance times(BigDecimal by) {
      return new Clearance(a.multiply(by), b.multiply(by), before.multiply(by), after.multiply(by));
    }

    BigDecimal scale() {
      return a.abs().max(b.abs());
    }

    /** Returns the size of the normal's part that is not along an axis. */
    BigDecimal across(int axis) {
      return (axis == 0 ? b : a).abs();
    }

    /** Returns the sine of the angle between two normals. It is 0 only if they are parallel. */
    double sine(Clearance other) {
      double cross = a.multiply(other.b).subtract(b.multiply(other.a)).doubleValue();
      return Math.abs(cross) / (length() * other.length());
    }

    private double length() {
      return Math.hypot(a.doubleValue(), b.doubleValue());
    }

    private static BigDecimal project(BigDecimal a, BigDecimal b, double x, double y) {
      return a.multiply(exact(x)).add(b.multiply(exact(y)));
    }
  }
}
