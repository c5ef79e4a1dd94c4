package io.github.umbra.view.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How a file format writes the commands of a path. Each template takes its points as strings.
 *
 * @param point the template of a point, for x and y
 */
public record PathSyntax(String point, String move, String line, String curve, String close) {
  /** PostScript's postfix commands, which PDF and Ipe share. */
  public static final PathSyntax POSTFIX =
      new PathSyntax("%s %s", "%s m\n", "%s l\n", "%s %s %s c\n", "h\n");

  /** Formats a number with at most so many decimals, in any locale. */
  public static String number(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  public String point(double x, double y, int decimals) {
    return point.formatted(number(x, decimals), number(y, decimals));
  }

  public String path(Shape shape, int decimals) {
    StringBuilder text = new StringBuilder();
    double[] c = new double[6];
    Point2D last = new Point2D.Double();
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      int type = it.currentSegment(c);
      if (type == PathIterator.SEG_QUADTO) {
        // The cubic curve that is the same as this quadratic one.
        c =
            new double[] {
              (last.getX() + 2 * c[0]) / 3,
              (last.getY() + 2 * c[1]) / 3,
              (2 * c[0] + c[2]) / 3,
              (2 * c[1] + c[3]) / 3,
              c[2],
              c[3]
            };
      }
      boolean curved = type == PathIterator.SEG_QUADTO || type == PathIterator.SEG_CUBICTO;
      String first = point(c[0], c[1], decimals);
      text.append(
          switch (type) {
            case PathIterator.SEG_MOVETO -> move.formatted(first);
            case PathIterator.SEG_LINETO -> line.formatted(first);
            case PathIterator.SEG_CLOSE -> close;
            default ->
                curve.formatted(first, point(c[2], c[3], decimals), point(c[4], c[5], decimals));
          });
      last.setLocation(c[curved ? 4 : 0], c[curved ? 5 : 1]);
    }
    return text.toString();
  }
}
