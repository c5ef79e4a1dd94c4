package io.github.umbra.view.chart;

import io.github.umbra.model.Point;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/**
 * Paints in pixels and in a style's colours, and keeps labels off each other and off paths.
 *
 * @param chart the chart that it annotates; none on a page or in an exported file
 */
public record Pen(
    Canvas canvas,
    Style style,
    Viewport viewport,
    @Nullable XYChart chart,
    List<Rectangle2D> taken,
    List<Shape> avoided) {
  /** Where a label may go, as steps away from its box, best first. */
  private static final int[][] SIDES = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  /** Its tip is at the origin, and its sides are 100 long. */
  private static final Shape ARROWHEAD =
      new Polygon(new int[] {0, 90, 90}, new int[] {0, -43, 43}, 3);

  public Pen(Canvas canvas, Style style, Viewport viewport, @Nullable XYChart chart) {
    this(canvas, style, viewport, chart, new ArrayList<>(), new ArrayList<>());
  }

  /** Returns an arrowhead that points from one point to another and has its tip there. */
  public Shape arrowhead(Point tail, Point to, double length) {
    Point2D from = viewport.pixel(tail);
    Point2D tip = viewport.pixel(to);
    AffineTransform backward = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    backward.rotate(from.getX() - tip.getX(), from.getY() - tip.getY());
    backward.scale(length / 100, length / 100);
    return backward.createTransformedShape(ARROWHEAD);
  }

  /** Returns a box of pixels with a margin at its sides, and one above and below. */
  public static Rectangle2D grown(Rectangle2D box, double x, double y) {
    return new Rectangle2D.Double(
        box.getX() - x, box.getY() - y, box.getWidth() + 2 * x, box.getHeight() + 2 * y);
  }

  /** Returns the square that reaches so many pixels from a point. */
  public Rectangle2D around(Point at, double radius) {
    return Legend.Sample.BOX.around(viewport.pixel(at), radius).getBounds2D();
  }

  /** Returns a series' line colour, which a user may have changed, or nothing if it is hidden. */
  public Optional<Color> lineColour(String name, Color original) {
    return chart == null
        ? Optional.of(original)
        : Optional.ofNullable(chart.getSeries(name))
            .filter(XYSeries::isEnabled)
            .map(XYSeries::getLineColor);
  }

  /** Returns whether a series is in the chart, where a user may have hidden or removed it. */
  public boolean shows(String name) {
    return lineColour(name, Ink.DARK).isPresent();
  }

  public void paint(Shape shape, Ink ink) {
    canvas.paint(shape, style.resolve(ink));
  }

  /**
   * Writes a line around the height y; at x lies its left end (0), middle (0.5) or right end (1).
   */
  public void text(String text, Text lettering, double x, double y, double alignment) {
    if (!text.isEmpty()) {
      canvas.text(text, lettering.in(style.resolve(lettering.colour())), x, y, alignment, null);
    }
  }

  /** Writes lines downward from a height, aligned as by {@link #text}; returns where they end. */
  public double lines(List<String> lines, Text lettering, double x, double top, double alignment) {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), lettering, x, top + (i + 0.5) * lettering.lineHeight(), alignment);
    }
    return top + lines.size() * lettering.lineHeight();
  }

  /** Writes a line centred on a pixel of the plot, with a rim that keeps it legible anywhere. */
  public void rimmed(String text, Text lettering, double x, double y, Color rim) {
    if (!text.isEmpty() && viewport.plot().contains(x, y)) {
      canvas.text(
          text, lettering.in(style.resolve(lettering.colour())), x, y, 0.5, style.resolve(rim));
    }
  }

  /** Keeps later labels out of a box of pixels. */
  public void reserve(Rectangle2D box) {
    taken.add(box);
  }

  /** Keeps later labels off a path, where they have another place to go. */
  public void avoid(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      avoided.add(new Line2D.Double(viewport.pixel(path.get(i - 1)), viewport.pixel(path.get(i))));
    }
  }

  /** Keeps later labels off a small shape in pixels, in the same way. */
  public void avoid(Shape shape) {
    avoided.add(shape);
  }

  /** Returns whether a box lies in the plot and meets no label. */
  public boolean isFree(Rectangle2D box) {
    return viewport.plot().contains(box) && taken.stream().noneMatch(box::intersects);
  }

  /** Returns whether a path that is to be avoided runs through a box or close by it. */
  public boolean isCrossed(Rectangle2D box) {
    return avoided.stream().anyMatch(shape -> shape.intersects(grown(box, 3, 2)));
  }

  /** Writes text on a point, or else beside it. With no place free, it goes on the point. */
  void label(Point at, String text, Text lettering) {
    Point2D pixel = viewport.pixel(at);
    if (!write(text, lettering, pixel.getX(), pixel.getY(), Ink.PAPER)
        && !writeBeside(text, lettering, around(at, 8))) {
      rimmed(text, lettering, pixel.getX(), pixel.getY(), Ink.PAPER);
    }
  }

  /** Writes text centred on a pixel, unless the place is taken or off the plot; says which. */
  public boolean write(String text, Text lettering, double x, double y, Color rim) {
    Rectangle2D box = lettering.box(text, x, y);
    if (!isFree(box)) {
      return false;
    }
    reserve(box);
    if (isCrossed(box)) {
      // A rim alone would let the path show between the letters.
      paint(grown(box, 1, 0), Ink.fill(rim));
    }
    rimmed(text, lettering, x, y, rim);
    return true;
  }

  /** Writes text in a place beside a box of pixels; says whether there was one. */
  public boolean writeBeside(String text, Text lettering, Rectangle2D box) {
    Optional<Rectangle2D> place = placeBeside(text, lettering, box);
    place.ifPresent(at -> write(text, lettering, at.getCenterX(), at.getCenterY(), Ink.PAPER));
    return place.isPresent();
  }

  /** Returns the box of a text on a free side of a box of pixels, off all paths if it can be. */
  public Optional<Rectangle2D> placeBeside(String text, Text lettering, Rectangle2D box) {
    Rectangle2D plot = viewport.plot();
    double half = lettering.width(text) / 2 + 2;
    List<Rectangle2D> places = new ArrayList<>();
    for (int[] side : SIDES) {
      double x = box.getCenterX() + side[0] * (box.getWidth() / 2 + half + 2);
      double y = box.getCenterY() + side[1] * ((box.getHeight() + lettering.size()) / 2 + 3);
      if (side[0] == 0 && plot.intersects(box)) {
        x = Math.max(plot.getMinX() + half, Math.min(plot.getMaxX() - half, x));
      }
      places.add(lettering.box(text, x, y));
    }
    return places.stream().filter(this::isFree).min(Comparator.comparing(this::isCrossed));
  }

  /** Paints something, and cuts off what lies outside the plot. */
  void withinPlot(Runnable painting) {
    Shape clip = canvas.graphics().getClip();
    canvas.graphics().clip(viewport.plot());
    painting.run();
    canvas.graphics().setClip(clip);
  }
}
