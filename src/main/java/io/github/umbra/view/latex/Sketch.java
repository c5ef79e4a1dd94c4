package io.github.umbra.view.latex;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Axes;
import io.github.umbra.view.chart.Canvas;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Mark;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.PlacedDrawing;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Style;
import io.github.umbra.view.style.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A page as whole, named shapes and texts, which a person can edit. It records the marks and the
 * annotations that make the charts, and leaves out only their axes.
 */
public final class Sketch implements Canvas {
  /** A shape or a text. Its layer is a name of letters, digits and hyphens. */
  sealed interface Item {
    String layer();
  }

  /** A shape in one colour of fill and one of outline, with its stroke in pixels. */
  record Outline(
      String layer, Shape shape, @Nullable Color fill, @Nullable Color line, BasicStroke stroke)
      implements Item {}

  /**
   * A line of text, whose baseline has its left end (0), middle (0.5) or right end (1) at a point.
   */
  record Label(String layer, String text, Text style, Point2D at, double alignment)
      implements Item {}

  /**
   * The items that share coordinates: those of one drawing, or the headings and the legend.
   *
   * @param toPage takes the coordinates to the page's pixels, with y upward
   * @param note says what the coordinates are
   */
  record Group(AffineTransform toPage, String note, List<Item> items) {}

  /** Coordinates have so many decimals, which is also all that Ipe keeps. */
  static final int DECIMALS = 5;

  final List<Group> groups = new ArrayList<>();
  final double width;
  final double height;

  /** The pixels at which a notebook shows one pixel of the layout. */
  final double zoom;

  private final Group headings =
      new Group(new AffineTransform(), "Headings and legend, in pixels.", new ArrayList<>());
  private Group group = headings;
  private String layer = "legend";

  private Sketch(Page page) {
    width = page.width() / page.magnification();
    height = page.height() / page.magnification();
    zoom = page.shownWidth() / width;
  }

  public static Sketch of(Layout layout) {
    Page page = Page.of(layout.restyled(style -> style.with(Style.Option.NO_AXES)));
    Sketch sketch = new Sketch(page);
    page.paint(sketch);
    sketch.groups.add(sketch.headings);
    return sketch;
  }

  @Override
  public void paint(Shape shape, Ink ink) {
    add(fromPixels().createTransformedShape(shape), ink);
    if (ink.pattern() == Ink.Pattern.STRIPED && ink.fill() != null) {
      paint(Ink.stripes(shape.getBounds2D()), Ink.line(Ink.PAPER, 2));
    }
  }

  @Override
  public void text(
      String text, Text style, double x, double y, double alignment, @Nullable Color rim) {
    Point2D at = fromPixels().transform(new Point2D.Double(x, style.baseline(y)), null);
    group.items.add(
        new Label(group.equals(headings) ? "headings" : "labels", text, style, at, alignment));
  }

  @Override
  public void drawing(PlacedDrawing drawing) {
    if (drawing.drawing().axes().showsQuantities()) {
      throw new UmbraException(
          ".ipe and .tex hold drawings of the plane, but this figure has a timeline or a plot: save it as .pdf or .svg");
    }
    Viewport viewport = drawing.viewport();
    Envelope world = viewport.world();
    // TeX has no number beyond 16,383 and five decimals, and Ipe saves six digits.
    int magnitude = (int) Math.floor(Math.log10(world.maxExtent()));
    double unit = magnitude < -1 || magnitude > 2 ? Math.pow(10, magnitude - 1) : 1;
    double step = Math.pow(10, magnitude);
    Point origin = new Point(origin(world.getMinX(), step), origin(world.getMinY(), step));
    AffineTransform toPage =
        new AffineTransform(
            unit * viewport.scale(),
            0,
            0,
            unit * viewport.plot().getHeight() / world.getHeight(),
            viewport.x(origin.x()),
            height - viewport.y(origin.y()));
    String note =
        "The scene's coordinates"
            + (origin.equals(new Point(0, 0)) ? "" : ", less " + origin)
            + (unit == 1 ? "." : ", in units of " + Axes.tick(unit) + ".");
    group = new Group(toPage, note, new ArrayList<>());
    groups.add(group);
    Drawing.Layers layers = drawing.layers(false);
    for (Mark mark : layers.marks()) {
      layer = layerOf(mark);
      if (mark.kind() == Mark.Kind.POINTS) {
        mark.parts()
            .get(0)
            .forEach(
                at -> paint(mark.symbol().around(viewport.pixel(at), mark.radius()), mark.ink()));
      } else {
        add(
            visible(
                mark,
                world,
                p -> new Point((p.x() - origin.x()) / unit, (p.y() - origin.y()) / unit)),
            mark.ink());
      }
    }
    layer = "annotations";
    layers.annotate(new Pen(this, drawing.style(), viewport, null));
    layer = "frame";
    paint(viewport.plot(), Ink.line(Ink.GREY, 1));
    layer = "legend";
    group = headings;
  }

  /** Returns 0, unless the window is so far from it that its coordinates need many digits. */
  private static double origin(double low, double step) {
    return Math.abs(low) < 20 * step ? 0 : Math.floor(low / step) * step;
  }

  /** Returns a mark's name without its number, so that all covers share a layer. */
  private static String layerOf(Mark mark) {
    String name = mark.name().replaceAll(" \\d+\\b", "").replaceAll("[^A-Za-z0-9]+", " ").strip();
    return name.isEmpty()
        ? "shapes"
        : name.substring(Math.max(0, name.length() - 40)).replace(' ', '-');
  }

  /** Returns the part of a line or an area that lies in a window. */
  private static Shape visible(Mark mark, Envelope window, UnaryOperator<Point> moved) {
    boolean area = mark.kind() == Mark.Kind.AREA;
    List<List<Point>> parts = mark.parts();
    if (!window.covers(mark.extent()) && parts.get(0).size() >= (area ? 3 : 2)) {
      GeometryFactory factory = new GeometryFactory();
      Geometry whole =
          area
              ? GeometryFixer.fix(Points.polygon(parts))
              : factory.createLineString(Points.toJts(parts.get(0)));
      Geometry lines =
          LinearComponentExtracter.getGeometry(
              OverlayNGRobust.overlay(whole, factory.toGeometry(window), OverlayNG.INTERSECTION));
      parts =
          IntStream.range(0, lines.getNumGeometries())
              .mapToObj(i -> Points.of(lines.getGeometryN(i)))
              .toList();
    }
    Path2D path = new Path2D.Double();
    for (List<Point> part : parts) {
      List<Point> points = part.stream().map(moved).toList();
      if (points.size() > 1) {
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        if (area) {
          path.closePath();
        }
      }
    }
    return path;
  }

  private void add(Shape shape, Ink ink) {
    if (!shape.getPathIterator(null).isDone()) {
      group.items.add(new Outline(layer, shape, ink.fill(), ink.line(), ink.stroke()));
      if (ink.pattern() == Ink.Pattern.STRIPED && ink.fill() == null) {
        group.items.add(new Outline(layer + "-stripes", shape, null, Ink.PAPER, ink.bars()));
      }
    }
  }

  /**
   * Returns the map from the page's pixels, with y downward, to the current group's coordinates.
   */
  private AffineTransform fromPixels() {
    AffineTransform to = group.toPage;
    return new AffineTransform(
        1 / to.getScaleX(),
        0,
        0,
        -1 / to.getScaleY(),
        -to.getTranslateX() / to.getScaleX(),
        (height - to.getTranslateY()) / to.getScaleY());
  }
}
