package io.github.umbra.view.chart;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;

/**
 * The content of one chart, in world coordinates. It grows to show what is drawn, at equal aspect
 * unless it is {@link #stretched}.
 *
 * <p>It is painted in three layers, each in the order of the calls. Polygons, paths and points are
 * XChart series. Above them come annotations, which are painted in pixels, and then the labels. A
 * label that belongs beside something and finds no free place is left out.
 */
public final class Drawing implements Panel {
  /** An entry of the legend, and a mark that it explains. */
  private record Key(Legend.Entry entry, Mark mark, boolean isName) {}

  /** The three layers of a drawing and its keys, once its scale is known. */
  static final class Layers {
    final List<Mark> marks = new ArrayList<>();
    private final List<Consumer<Pen>> annotations = new ArrayList<>();
    private final List<Consumer<Pen>> labels = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();

    /** Paints the annotations and then the labels. */
    void annotate(Pen pen) {
      annotations.forEach(annotation -> annotation.accept(pen));
      labels.forEach(label -> label.accept(pen));
    }
  }

  /** Scenery is cut off if it is more than so many times as large as all else with its margin. */
  private static final int FAR = 4;

  private final List<BiConsumer<Layers, Viewport>> steps = new ArrayList<>();
  private final Envelope extent = new Envelope();
  private final Envelope scenery = new Envelope();
  private final Envelope trips = new Envelope();
  private double largestRobot;

  private String nextName = "";
  private String nextLeader = "";

  private Axes axes = new Axes();

  /**
   * Returns a chart that shows exactly this window, as wide as the page and so many pixels high.
   */
  public static Drawing stretched(Envelope window, int height) {
    Drawing drawing = new Drawing();
    drawing.axes.window = Optional.of(window.copy());
    drawing.axes.height = height;
    return drawing;
  }

  /**
   * Returns one window for drawings of about the same place, so that equal lengths look equal. For
   * others it is empty.
   */
  public static Envelope sharedWindow(List<Drawing> drawings) {
    Envelope all = new Envelope();
    drawings.forEach(drawing -> all.expandToInclude(drawing.extent()));
    boolean areAlike =
        drawings.stream().allMatch(d -> all.maxExtent() <= 3 * d.extent().maxExtent());
    return areAlike ? all : new Envelope();
  }

  /** Returns a drawing with the same content, which can be added to without changing this one. */
  Drawing copy() {
    Drawing copy = new Drawing().include(extent);
    copy.steps.addAll(steps);
    copy.scenery.init(scenery);
    copy.trips.init(trips);
    copy.largestRobot = largestRobot;
    copy.axes = axes;
    return copy;
  }

  /** Puts up to two lines of text above the plot. */
  public Drawing captioned(String caption) {
    axes.caption = caption;
    return this;
  }

  /** Returns the settings of the axes, to be changed. */
  public Axes axes() {
    return axes;
  }

  public Drawing axisTitles(String x, String y) {
    axes.xTitle = x;
    axes.yTitle = y;
    return this;
  }

  /** Leaves only a border, for small panels and for graphs. */
  public Drawing withoutAxes() {
    axes.visible = false;
    return withoutGridLines();
  }

  public Drawing withoutGridLines() {
    axes.gridLines = false;
    return this;
  }

  /** Says that it shows the plane of a scene, so that a user's zoom applies to it. */
  public Drawing zoomable() {
    axes.zoomable = true;
    return this;
  }

  /**
   * Makes scenery of all drawn so far: it is cut off if it reaches far beyond the robots' trips.
   */
  public Drawing asScenery() {
    scenery.expandToInclude(extent);
    extent.setToNull();
    return zoomable();
  }

  public Drawing include(Envelope box) {
    extent.expandToInclude(box);
    return this;
  }

  public Drawing include(List<Point> points) {
    return include(Points.box(points));
  }

  /** Includes the box of a robot on its way. */
  public Drawing includeTrip(Envelope box) {
    trips.expandToInclude(box);
    largestRobot = Math.max(largestRobot, box.maxExtent());
    return include(box);
  }

  /** Returns the part of the plane that it shows unless a user zooms. */
  public Envelope extent() {
    Envelope near = Points.union(extent, padded(trips));
    if (trips.isNull() || all().maxExtent() <= FAR * near.maxExtent()) {
      return all();
    }
    // A flat window is widened to show some of the scenery on both sides of a straight trip.
    double least = 0.4 * near.maxExtent();
    return Points.grown(
        near, Math.max(0, least - near.getWidth()) / 2, Math.max(0, least - near.getHeight()) / 2);
  }

  /** Returns the part of the plane that it shows in a style. */
  Envelope window(Style style) {
    return axes.zoomable
        ? style.zoom().window(extent(), trips.isNull() ? all() : padded(trips), all()).copy()
        : extent();
  }

  /** Names the series of the next polygon, path or point. */
  public Drawing named(String name) {
    return named(name, "");
  }

  /** Names the next series, which will change its colour along with another's line. */
  public Drawing named(String name, String leader) {
    nextName = name;
    nextLeader = leader;
    return this;
  }

  /** Draws a polygon: its outline and then its holes, each without a repeated first vertex. */
  public Drawing polygon(List<List<Point>> rings, Ink ink) {
    return add(Mark.Kind.AREA, rings, ink, Legend.Sample.BOX, 0);
  }

  public Drawing box(Envelope box, Ink ink) {
    return box.isNull() ? named("") : polygon(List.of(Points.corners(box)), ink);
  }

  /** Draws a convex shape. One that is a point or a segment gets a radius in pixels. */
  public Drawing convex(List<Point> corners, double radius, Ink ink) {
    return switch (corners.size()) {
      case 1 -> point(corners.get(0), radius, ink);
      case 2 -> path(corners, Ink.line(Objects.requireNonNull(ink.fill()), 2 * radius));
      default -> polygon(List.of(corners), ink);
    };
  }

  /** Draws a line through points. The ink's fill is not used. */
  public Drawing path(List<Point> points, Ink ink) {
    return add(
        Mark.Kind.LINE, List.of(points), ink.coloured(null, ink.line()), Legend.Sample.LINE, 0);
  }

  public Drawing segment(Point from, Point to, Ink ink) {
    return path(List.of(from, to), ink);
  }

  /** Draws a disc whose radius is in pixels. */
  public Drawing point(Point at, double radius, Ink ink) {
    return points(List.of(at), Legend.Sample.DOT, radius, ink);
  }

  /** Puts a symbol on each point; its radius is in pixels. */
  public Drawing points(List<Point> points, Legend.Sample symbol, double radius, Ink ink) {
    return add(Mark.Kind.POINTS, List.of(points), ink, symbol, radius);
  }

  /**
   * Draws what depends on the scale or the window, once these are known. It enlarges nothing. The
   * viewport's pixels are the page's, and an annotation's are the chart's: only lengths carry over.
   */
  public Drawing atScale(BiConsumer<Drawing, Viewport> draw) {
    steps.add(
        (layers, viewport) -> {
          Drawing part = new Drawing();
          draw.accept(part, viewport);
          part.steps.forEach(step -> step.accept(layers, viewport));
        });
    return this;
  }

  /** Paints in pixels, above all series. */
  public Drawing annotate(Consumer<Pen> annotation) {
    steps.add((layers, viewport) -> layers.annotations.add(annotation));
    return this;
  }

  /** Paints in pixels, among the labels and so above all else. */
  public Drawing annotateOnTop(Consumer<Pen> label) {
    steps.add((layers, viewport) -> layers.labels.add(label));
    return this;
  }

  /** Writes text on a point, or beside it if another label is there. */
  public Drawing label(Point at, String text, Text style) {
    return include(List.of(at)).annotateOnTop(pen -> pen.label(at, text, style));
  }

  /** Writes text beside a point, clear of a disc of this radius in pixels. */
  public Drawing labelBeside(Point at, double radius, String text, Text style) {
    return include(List.of(at))
        .annotateOnTop(pen -> pen.writeBeside(text, style, pen.around(at, radius)));
  }

  /** Explains the last mark in the legend, by a sample that looks like it. */
  public Drawing key(String text) {
    return key(mark -> new Legend.Entry(text, mark.symbol(), mark.ink()), false);
  }

  /** Explains the last mark in the legend, by a box in an ink. */
  public Drawing key(String text, Ink ink) {
    return key(text, Legend.Sample.BOX, ink);
  }

  /** Explains the last mark in the legend, which lists a text if any of its marks is in sight. */
  public Drawing key(String text, Legend.Sample sample, Ink ink) {
    return key(mark -> new Legend.Entry(text, sample, ink), false);
  }

  /** Says whose colour the last mark has. The legend lists such names first. */
  public Drawing keyName(String name, Color colour) {
    return key(mark -> new Legend.Entry(name, Legend.Sample.BOX, Ink.fill(colour)), true);
  }

  private Drawing key(Function<Mark, Legend.Entry> entry, boolean isName) {
    steps.add(
        (layers, viewport) -> {
          if (!layers.marks.isEmpty()) {
            Mark last = layers.marks.get(layers.marks.size() - 1);
            layers.keys.add(new Key(entry.apply(last), last, isName));
          }
        });
    return this;
  }

  @Override
  public Dimension size(Style style, int width, int height) {
    return new PlacedDrawing(this, style, new Rectangle(width, height)).needed();
  }

  @Override
  public void paint(Pen pen, Rectangle area) {
    new PlacedDrawing(this, pen.style(), area).paint(pen);
  }

  @Override
  public List<Legend.Entry> legend(Style style, Rectangle area) {
    Viewport viewport = new PlacedDrawing(this, style, area).viewport();
    return layers(viewport).keys.stream()
        .filter(key -> key.mark.isInSight(viewport))
        .sorted(Comparator.comparing(key -> !key.isName))
        .map(Key::entry)
        .distinct()
        .toList();
  }

  /**
   * Paints it shape by shape, without XChart and so without axes. It tells the name of each series
   * before that is painted.
   */
  public void sketch(Pen pen, Consumer<String> next) {
    Layers layers = layers(pen.viewport());
    pen.withinPlot(
        () -> {
          for (Mark mark : layers.marks) {
            next.accept(mark.name());
            mark.shapes(pen.viewport()).forEach(shape -> pen.paint(shape, mark.ink()));
          }
          next.accept("annotations");
          layers.annotate(pen);
        });
  }

  Layers layers(Viewport viewport) {
    Layers layers = new Layers();
    steps.forEach(step -> step.accept(layers, viewport));
    return layers;
  }

  private Drawing add(
      Mark.Kind kind, List<List<Point>> parts, Ink ink, Legend.Sample symbol, double radius) {
    Mark mark = new Mark(nextName, nextLeader, kind, parts, ink, symbol, radius);
    steps.add((layers, viewport) -> layers.marks.add(mark));
    return named("").include(parts.get(0));
  }

  private Envelope all() {
    return Points.union(extent, scenery);
  }

  private Envelope padded(Envelope box) {
    double margin = Math.max(0.15 * box.maxExtent(), 1.5 * largestRobot);
    return Points.grown(box, margin, margin);
  }
}
