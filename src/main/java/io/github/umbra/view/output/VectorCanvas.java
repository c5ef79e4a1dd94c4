package io.github.umbra.view.output;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import io.github.umbra.view.chart.Canvas;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A canvas that passes on each shape that XChart or a page paints. The library beneath keeps the
 * state of Java2D; its own writers have no second page, and no centred text.
 */
abstract class VectorCanvas extends VectorGraphics2D implements Canvas {
  /**
   * A shape that is filled, outlined or both, in the pixels of the finished picture.
   *
   * @param cap the kind of line end, which Java and PDF number alike
   * @param dashes the lengths of dashes and gaps; none for a solid line
   * @param clip the box that it is cut to, if it reaches beyond one
   */
  record Item(
      Shape shape,
      @Nullable Color fill,
      @Nullable Color line,
      double width,
      int cap,
      List<Double> dashes,
      @Nullable Rectangle2D clip) {}

  /** What has been written of the page. */
  final StringBuilder body = new StringBuilder();

  abstract void write(Item item);

  /** Adds an attribute to the XML tag that is open, unless its value is empty. */
  void set(String attribute, Object value) {
    body.append(value.equals("") ? "" : " " + attribute + "=\"" + value + '"');
  }

  /** Returns a length in the pixels of the finished picture. */
  double scaled(double length) {
    return length * getTransform().getScaleX();
  }

  /** Returns where a line of text has its baseline, in the same pixels. */
  Point2D anchor(Text style, double x, double y) {
    return getTransform().transform(new Point2D.Double(x, style.baseline(y)), null);
  }

  @Override
  public Graphics2D graphics() {
    return this;
  }

  @Override
  public void draw(Shape shape) {
    paint(shape, null, getColor(), (BasicStroke) getStroke());
  }

  @Override
  public void fill(Shape shape) {
    if (getColor().getAlpha() > 0) {
      paint(shape, Ink.fill(getColor()));
    }
  }

  @Override
  public void paint(Shape shape, @Nullable Color fill, @Nullable Color line, BasicStroke stroke) {
    Shape placed = getTransform().createTransformedShape(shape);
    double width = scaled(stroke.getLineWidth());
    Rectangle2D reach = Pen.grown(placed.getBounds2D(), 1 + width, 1 + width);
    // All our clips are rectangles.
    Rectangle2D clip =
        getClip() == null ? reach : getTransform().createTransformedShape(getClip()).getBounds2D();
    boolean isBlank = (fill == null && line == null) || placed.getPathIterator(null).isDone();
    if (!isBlank && clip.intersects(reach)) {
      float[] lengths = Objects.requireNonNullElse(stroke.getDashArray(), new float[0]);
      List<Double> dashes =
          IntStream.range(0, lengths.length).mapToObj(i -> scaled(lengths[i])).toList();
      // Most shapes lie well inside the plot, and are simpler to edit without a clip.
      Rectangle2D needed = clip.contains(reach) ? null : clip;
      write(new Item(placed, fill, line, width, stroke.getEndCap(), dashes, needed));
    }
  }
}
