package io.github.umbra.view.chart;

import io.github.umbra.model.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a page is painted on, in pixels. Everything comes down to Java2D, but the writer of a vector
 * file may take shapes, texts and drawings whole.
 */
public interface Canvas {
  /** The pixels from one stripe to the next, along the side of a box. */
  int STRIPE_GAP = 10;

  Graphics2D graphics();

  /** Returns the canvas that a surface is, or else one that paints on it. */
  static Canvas of(Graphics2D g) {
    return g instanceof Canvas canvas ? canvas : () -> g;
  }

  /** Returns a canvas on an image that has so many pixels to one of the canvas. */
  static Canvas on(BufferedImage image, double zoom) {
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    // The labels of the axes are then spaced alike at every zoom, and as in SVG and PDF.
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.scale(zoom, zoom);
    return of(g);
  }

  /** Fills a shape and outlines it, each if it has a colour. */
  default void paint(Shape shape, @Nullable Color fill, @Nullable Color line, BasicStroke stroke) {
    Graphics2D g = graphics();
    if (fill != null) {
      g.setColor(fill);
      g.fill(shape);
    }
    if (line != null) {
      g.setColor(line);
      g.setStroke(stroke);
      g.draw(shape);
    }
  }

  default void paint(Shape shape, Ink ink) {
    paint(shape, ink.fill(), ink.line(), ink.stroke());
    if (ink.isStriped() && ink.fill() == null) {
      paint(shape, null, Ink.PAPER, ink.bars());
    } else if (ink.isStriped()) {
      stripe(shape, ink);
    }
  }

  /** Puts diagonal stripes on the visible part of a box, and its outline above them. */
  default void stripe(Shape shape, Ink ink) {
    Shape clip = Objects.requireNonNullElse(graphics().getClip(), shape);
    Rectangle2D box = shape.getBounds2D().createIntersection(clip.getBounds2D());
    Path2D stripes = new Path2D.Double();
    double end = box.isEmpty() ? 0 : box.getWidth() + box.getHeight();
    for (double sum = STRIPE_GAP / 2.0; sum < end; sum += STRIPE_GAP) {
      double left = Math.max(0, sum - box.getHeight());
      double right = Math.min(box.getWidth(), sum);
      stripes.moveTo(box.getX() + left, box.getY() + sum - left);
      stripes.lineTo(box.getX() + right, box.getY() + sum - right);
    }
    paint(stripes, Ink.line(Ink.PAPER, 2));
    paint(shape, null, ink.line(), ink.stroke());
  }

  /**
   * Writes a line where {@link Text#outline} puts it, with a rim round the letters if one is given.
   */
  default void text(
      String text, Text style, double x, double y, double alignment, @Nullable Color rim) {
    Shape outline = style.outline(text, x, y, alignment);
    paint(outline, null, rim, Ink.line(Ink.PAPER, style.rim()).stroke());
    paint(outline, Ink.fill(style.colour()));
  }

  /** Paints a drawing: its axes, its series and its annotations. */
  default void drawing(PlacedDrawing drawing) {
    PanelChart.paintInPlace(drawing, graphics());
  }

  /** Returns the lines through some lists of points, or the area within them, in pixels. */
  static Shape shape(List<List<Point>> parts, Function<Point, Point2D> pixel, boolean isArea) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> part : parts.stream().filter(part -> part.size() > 1).toList()) {
      List<Point2D> pixels = part.stream().map(pixel).toList();
      path.moveTo(pixels.get(0).getX(), pixels.get(0).getY());
      pixels.stream().skip(1).forEach(next -> path.lineTo(next.getX(), next.getY()));
      if (isArea) {
        path.closePath();
      }
    }
    return path;
  }
}
