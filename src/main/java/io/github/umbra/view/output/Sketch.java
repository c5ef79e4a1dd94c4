package io.github.umbra.view.output;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Axes;
import io.github.umbra.view.chart.Canvas;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.chart.PlacedDrawing;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.chart.Viewport;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.awt.ShapeReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Writes a page as whole, named shapes and texts, which a person can edit. Drawings keep the
 * coordinates of their scene, and lose only their axes.
 */
abstract class Sketch extends VectorCanvas {
  /** Coordinates have so many decimals, which is also all that Ipe keeps. */
  static final int DECIMALS = 5;

  /** LaTeX's letters are narrower than ours, and so may be this much larger. */
  private static final double LARGER_LETTERS = 1.05;

  /** A curve that must be cut is replaced by segments within so many pixels of it. */
  private static final double FLATNESS = 0.05;

  private static final String IN_PIXELS = "Headings and legend, in pixels.";

  final Picture page;
  private final PathSyntax syntax;

  /** The points of the printed picture to a pixel. */
  private final double points;

  /** Takes the present coordinates to the page's pixels, with y upward. */
  AffineTransform toPage = new AffineTransform();

  /** Says what the present coordinates are. */
  String note = IN_PIXELS;

  /** The name for the shapes that are painted next, in letters, digits and hyphens. */
  String layer = "legend";

  /** Takes the points that a pixel should have, at the size at which a notebook shows it. */
  Sketch(Layout layout, PathSyntax syntax, double pointsAPixel) {
    this.syntax = syntax;
    page = Page.of(layout.restyled(style -> style.with(Style.Option.NO_AXES))).picture();
    points = pointsAPixel * page.shownWidth() / page.width();
  }

  /**
   * Writes a line of LaTeX, of a size in points, whose baseline has its left end (0), middle (0.5)
   * or right end (1) at a point.
   */
  abstract void label(String layer, String latex, Text style, double size, String at, double side);

  /** Formats a length, given in pixels, in points. */
  String length(double pixels) {
    return syntax.number(points * pixels);
  }

  /** Returns the path of a shape in the present coordinates. */
  String path(Item item) {
    return syntax.path(fromPixels().createTransformedShape(item.shape()));
  }

  /** Cuts a shape to the clip, since the part beyond could be too large for TeX. */
  @Override
  public void paint(Shape shape, @Nullable Color fill, @Nullable Color line, BasicStroke stroke) {
    Rectangle2D reach = Pen.grown(shape.getBounds2D(), 0.01, 0.01);
    Rectangle2D clip = getClip() == null ? reach : getClip().getBounds2D();
    if (clip.contains(reach)) {
      super.paint(shape, fill, line, stroke);
    } else if (clip.intersects(reach)) {
      Area inside = fill == null ? new Area() : new Area(shape);
      inside.intersect(new Area(clip));
      super.paint(inside, fill, null, stroke);
      super.paint(outlineWithin(shape, clip), null, line, stroke);
    }
  }

  @Override
  public void text(
      String text, Text style, double x, double y, double alignment, @Nullable Color rim) {
    Point2D at = fromPixels().transform(anchor(style, x, y), null);
    String kind = note.equals(IN_PIXELS) ? "headings" : "labels";
    double size = LARGER_LETTERS * points * scaled(style.size());
    label(kind, Latex.escape(text), style, size, syntax.point(at.getX(), at.getY()), alignment);
  }

  @Override
  public void drawing(PlacedDrawing placed) {
    if (placed.axes().showsQuantities()) {
      throw new UmbraException(
          ".ipe and .tex hold drawings of the plane, but this figure has a timeline or a plot: save it as .pdf or .svg");
    }
    Viewport viewport = placed.viewport();
    useCoordinatesOf(viewport);
    Pen pen = new Pen(this, placed.style(), viewport, null);
    placed.drawing().sketch(pen, name -> layer = layerOf(name));
    layer = "frame";
    paint(viewport.plot(), Ink.line(Ink.GREY, 1));
    layer = "legend";
    toPage = new AffineTransform();
    note = IN_PIXELS;
  }

  private void useCoordinatesOf(Viewport viewport) {
    Envelope world = viewport.world();
    // TeX has no number beyond 16,383 and five decimals, and Ipe saves six digits.
    int magnitude = (int) Math.floor(Math.log10(world.maxExtent()));
    double unit = magnitude < -1 || magnitude > 2 ? Math.pow(10, magnitude - 1) : 1;
    double step = Math.pow(10, magnitude);
    Point origin = new Point(origin(world.getMinX(), step), origin(world.getMinY(), step));
    Point2D at = getTransform().transform(viewport.pixel(origin), null);
    toPage.translate(at.getX(), page.height() - at.getY());
    toPage.scale(
        scaled(unit * viewport.scale()),
        scaled(unit * viewport.plot().getHeight() / world.getHeight()));
    note =
        "The scene's coordinates"
            + (origin.equals(new Point(0, 0)) ? "" : ", less " + origin)
            + (unit == 1 ? "." : ", in units of " + Axes.tick(unit) + ".");
  }

  /** Returns 0, unless the window is so far from it that its coordinates need many digits. */
  private static double origin(double low, double step) {
    return Math.abs(low) < 20 * step ? 0 : Math.floor(low / step) * step;
  }

  /** Returns a series' name without its number, so that all covers share a layer. */
  private static String layerOf(String series) {
    String name = series.replaceAll(" \\d+\\b", "").replaceAll("[^A-Za-z0-9]+", " ").strip();
    return name.isEmpty()
        ? "shapes"
        : name.substring(Math.max(0, name.length() - 40)).replace(' ', '-');
  }

  /** Returns the parts of a shape's outline that lie in a box. */
  private static Shape outlineWithin(Shape shape, Rectangle2D box) {
    GeometryFactory factory = new GeometryFactory();
    Geometry window =
        factory.toGeometry(
            new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
    List<List<Point>> parts = new ArrayList<>();
    for (Object part : ShapeReader.toCoordinates(shape.getPathIterator(null, FLATNESS))) {
      if (part instanceof Coordinate[] corners && corners.length > 1) {
        Geometry line = factory.createLineString(corners);
        parts.addAll(Points.lines(OverlayNGRobust.overlay(line, window, OverlayNG.INTERSECTION)));
      }
    }
    return Canvas.shape(parts, at -> new Point2D.Double(at.x(), at.y()), false);
  }

  /** Returns the map from the page's pixels, with y downward, to the present coordinates. */
  private AffineTransform fromPixels() {
    AffineTransform back =
        AffineTransform.getScaleInstance(1 / toPage.getScaleX(), -1 / toPage.getScaleY());
    back.translate(-toPage.getTranslateX(), toPage.getTranslateY() - page.height());
    return back;
  }
}
