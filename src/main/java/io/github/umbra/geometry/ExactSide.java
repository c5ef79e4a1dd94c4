package io.github.umbra.geometry;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A side of a piece of wall, in the decimals that were typed. All lengths are measured along the
 * outward normal (a, b), and so are multiplied by its length.
 *
 * @param a x of the normal
 * @param b y of the normal
 * @param furthest the greatest value of a * x + b * y on the piece
 */
record ExactSide(BigDecimal a, BigDecimal b, BigDecimal furthest) {
  /**
   * Returns the sides that a segment or a counterclockwise convex polygon has once it is grown by a
   * robot: the four of the robot, and one for each edge. Some may be the same.
   */
  static List<ExactSide> allOf(List<Point> corners) {
    List<ExactSide> sides = new ArrayList<>();
    for (BigDecimal sign : List.of(BigDecimal.ONE, BigDecimal.ONE.negate())) {
      sides.add(of(sign, BigDecimal.ZERO, corners));
      sides.add(of(BigDecimal.ZERO, sign, corners));
    }
    for (List<Point> edge : Points.edges(corners)) {
      BigDecimal a = Decimals.exact(edge.get(1).y()).subtract(Decimals.exact(edge.get(0).y()));
      BigDecimal b = Decimals.exact(edge.get(0).x()).subtract(Decimals.exact(edge.get(1).x()));
      // Rounding may have made the edge a point, which has no sides of its own.
      if (a.signum() != 0 || b.signum() != 0) {
        sides.add(of(a, b, corners));
      }
    }
    return sides;
  }

  /**
   * Returns by how much robots side by side lack room between some side of a piece and all of some
   * points. It is positive exactly if they do not fit.
   */
  static double shortfall(List<Point> piece, List<Point> points, List<Point> sizes) {
    double least = Double.POSITIVE_INFINITY;
    for (ExactSide side : allOf(piece)) {
      BigDecimal needed =
          sizes.stream().map(side::thickness).reduce(side.furthest, BigDecimal::add);
      ExactSide facing = of(side.a.negate(), side.b.negate(), points);
      least = Math.min(least, side.scaled(needed.add(facing.furthest)));
    }
    return least;
  }

  /** Returns the centres at which a robot is beyond this side. Each number is rounded once. */
  Convex.HalfPlane halfPlane(Point size, LocalFrame frame) {
    BigDecimal least =
        furthest
            .add(thickness(size).multiply(BigDecimal.valueOf(0.5)))
            .subtract(project(a, b, new Point(frame.x(), frame.y())));
    return new Convex.HalfPlane(scaled(a), scaled(b), scaled(least));
  }

  /** Returns the extent of a robot in this direction. */
  private BigDecimal thickness(Point size) {
    return project(a.abs(), b.abs(), size);
  }

  private double scaled(BigDecimal value) {
    return Rational.of(value).over(Rational.of(a.abs().max(b.abs()))).value();
  }

  private static ExactSide of(BigDecimal a, BigDecimal b, List<Point> corners) {
    return new ExactSide(
        a, b, Collections.max(corners.stream().map(at -> project(a, b, at)).toList()));
  }

  private static BigDecimal project(BigDecimal a, BigDecimal b, Point point) {
    return a.multiply(Decimals.exact(point.x())).add(b.multiply(Decimals.exact(point.y())));
  }
}
