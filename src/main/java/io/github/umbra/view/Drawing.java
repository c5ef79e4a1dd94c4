package io.github.umbra.view;

import io.github.umbra.model.Point;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.knowm.xchart.XYChart;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A chart at equal aspect, drawn on in world coordinates. It grows to show what is drawn. Marks are
 * painted in order and labels after them; a label that finds no free place is left out.
 */
final class Drawing implements Panel {
  private static final int MARGIN = 22;
  private static final int SMALLEST_PLOT = 90;

  private final Envelope extent = new Envelope();
  private final List<Consumer<Pen>> marks = new ArrayList<>();
  private final List<Consumer<Pen>> labels = new ArrayList<>();
  private final Map<Legend.Entry, Predicate<Frame>> legend = new LinkedHashMap<>();
  private String caption = "";
  private String xTitle = "";
  private String yTitle = "";
  private boolean axes = true;
  private boolean gridLines = true;

  /** Puts up to two lines of text above the plot. */
  Drawing captioned(String caption) {
    this.caption = caption;
    return this;
  }

  Drawing axisTitles(String x, String y) {
    xTitle = x;
    yTitle = y;
    return this;
  }

  /** Leaves only a border, for small panels and for graphs. */
  Drawing withoutAxes() {
    axes = false;
    return withoutGridLines();
  }

  Drawing withoutGridLines() {
    gridLines = false;
    return this;
  }

  Drawing include(Envelope box) {
    extent.expandToInclude(box);
    return this;
  }

  Drawing include(List<Point> points) {
    points.forEach(point -> extent.expandToInclude(point.x(), point.y()));
    return this;
  }

  Envelope extent() {
    return extent.copy();
  }

  /** Adds a mark that needs the scale, or that should not enlarge the picture. */
  Drawing mark(Consumer<Pen> mark) {
    marks.add(mark);
    return this;
  }

  /** Adds a mark that is painted among the labels, above all other marks. */
  Drawing markOnTop(Consumer<Pen> mark) {
    labels.add(mark);
    return this;
  }

  /** Draws a polygon: its outline and then its holes, each without a repeated first vertex. */
  Drawing polygon(List<List<Point>> rings, Ink ink) {
    rings.forEach(this::include);
    return mark(
        pen -> {
          // SVG export knows only the non-zero rule, so holes must run against the outline.
          Path2D path = new Path2D.Double();
          for (int i = 0; i < rings.size(); i++) {
            path.append(pen.frame.path(oriented(rings.get(i), i == 0)), false);
            path.closePath();
          }
          pen.paint(path, ink);
        });
  }

  Drawing box(Envelope box, Ink ink) {
    return include(box).mark(pen -> pen.paint(pen.frame.box(box), ink));
  }

  Drawing path(List<Point> points, Ink ink) {
    return include(points).mark(pen -> pen.paint(pen.frame.path(points), ink));
  }

  Drawing segment(Point from, Point to, Ink ink) {
    return path(List.of(from, to), ink);
  }

  /** Draws a disc, whose radius is in pixels. */
  Drawing point(Point at, double radius, Ink ink) {
    return include(List.of(at)).mark(pen -> pen.paint(Pen.disc(pen.frame.pixel(at), radius), ink));
  }

  /** Draws an arrow in the ink's line colour, or nothing if it is too short to see. */
  Drawing arrow(Point from, Point to, Ink ink) {
    return include(List.of(from, to))
        .mark(
            pen -> {
              Point2D tail = pen.frame.pixel(from);
              Point2D tip = pen.frame.pixel(to);
              double head = Math.min(9 + 2 * ink.width(), tail.distance(tip));
              if (head > 1) {
                pen.paint(new Line2D.Double(tail, Pen.toward(tip, tail, 0.8 * head)), ink);
                Color colour = Objects.requireNonNullElse(ink.line(), Ink.DARK);
                pen.paint(Pen.arrowhead(tail, tip, head), Ink.fill(colour));
              }
            });
  }

  /** Writes text on a point, or beside it if another label is there. */
  Drawing label(Point at, String text, Text style) {
    return include(List.of(at))
        .markOnTop(
            pen -> {
              Point2D pixel = pen.frame.pixel(at);
              if (!pen.write(text, style, pixel.getX(), pixel.getY(), Ink.PAPER)) {
                pen.writeBeside(text, style, Pen.disc(pixel, 8).getBounds2D());
              }
            });
  }

  /** Writes text beside a point, clear of a disc of this radius in pixels. */
  Drawing labelBeside(Point at, double radius, String text, Text style) {
    return include(List.of(at))
        .markOnTop(
            pen ->
                pen.writeBeside(text, style, Pen.disc(pen.frame.pixel(at), radius).getBounds2D()));
  }

  Drawing key(String text, Legend.Sample sample, Ink ink) {
    return keyIf(frame -> true, text, sample, ink);
  }

  /** Adds an entry to the legend that only some scales call for. */
  Drawing keyIf(Predicate<Frame> needed, String text, Legend.Sample sample, Ink ink) {
    legend.put(new Legend.Entry(text, sample, ink), needed);
    return this;
  }

  @Override
  public List<Legend.Entry> legend(Rectangle area) {
    Frame frame = frame(area);
    return legend.entrySet().stream()
        .filter(e -> e.getValue().test(frame))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public Dimension size(int width, int height) {
    int across = left() + right();
    int down = top(width) + bottom();
    double scale = scale(width - across, Math.max(height - down, SMALLEST_PLOT));
    int narrowest = Math.min(width, Math.max(across + 2 * SMALLEST_PLOT, captionWidth()));
    return new Dimension(
        Math.max(narrowest, across + (int) (scale * shown().getWidth() + 2 * margin())),
        down + Math.max(SMALLEST_PLOT, (int) (scale * shown().getHeight() + 2 * margin())));
  }

  /** Returns the pixels to a unit in a panel of this size. */
  double scaleIn(Dimension size) {
    return frame(new Rectangle(size)).scale();
  }

  Frame frame(Rectangle area) {
    int top = top(area.width);
    Rectangle plot =
        new Rectangle(
            area.x + left(),
            area.y + top,
            area.width - left() - right(),
            area.height - top - bottom());
    double scale = scale(plot.width, plot.height);
    Envelope world = new Envelope(shown().centre());
    world.expandBy(plot.width / scale / 2, plot.height / scale / 2);
    return new Frame(world, plot);
  }

  @Override
  public void paint(Graphics2D g, Rectangle area) {
    Frame frame = frame(area);
    XYChart chart = Axes.chart();
    // One hint for both axes makes the grid lines squares, and whole units where a unit fits.
    int spacing = (int) Math.max(52 + 5 * digits(), frame.scale() < 320 ? 0.8 * frame.scale() : 0);
    chart.getStyler().setXAxisTickMarkSpacingHint(spacing).setYAxisTickMarkSpacingHint(spacing);
    chart.getStyler().setAxisTicksVisible(axes).setPlotTicksMarksVisible(axes);
    chart.getStyler().setPlotGridLinesVisible(gridLines);
    chart.setXAxisTitle(Text.BODY.fit(xTitle, frame.plot().getWidth()));
    chart.setYAxisTitle(Text.BODY.fit(yTitle, frame.plot().getHeight()));
    Axes.paint(g, chart, frame);
    double y = area.y + Text.BODY.lineHeight() / 2.0;
    for (String line : captionLines(area.width)) {
      Text.BODY.draw(g, line, frame.plot().getCenterX(), y, 0.5);
      y += Text.BODY.lineHeight();
    }
    g.setClip(frame.plot());
    Pen pen = new Pen(g, frame);
    marks.forEach(mark -> mark.accept(pen));
    labels.forEach(label -> label.accept(pen));
    g.setClip(null);
  }

  /** Returns the extent with some width and height, even if it is empty or one point. */
  private Envelope shown() {
    Envelope shown = extent.isNull() ? new Envelope(0, 1, 0, 1) : extent.copy();
    double longer = Math.max(shown.getWidth(), shown.getHeight());
    double far = Math.abs(shown.getMinX()) + Math.abs(shown.getMinY());
    shown.expandBy(longer == 0 ? 1 : Math.max(1e-3 * longer, 1e-10 * far + 1e-8));
    return shown;
  }

  private double scale(int width, int height) {
    return Math.min(
        Math.max(1, width - 2 * margin()) / shown().getWidth(),
        Math.max(1, height - 2 * margin()) / shown().getHeight());
  }

  private int margin() {
    return axes ? MARGIN : MARGIN / 2;
  }

  private int left() {
    return axes ? 24 + 11 * digits() + (yTitle.isEmpty() ? 0 : Axes.TITLE) : 4;
  }

  /** Returns about how many characters a tick of the y axis has. */
  private int digits() {
    Envelope shown = shown();
    double longer = Math.max(shown.getWidth(), shown.getHeight());
    double far = Math.max(Math.abs(shown.getMinY()), Math.abs(shown.getMaxY())) + longer / 4;
    int decimals = longer > 25 ? 0 : 1 + Math.max(1, (int) Math.ceil(0.7 - Math.log10(longer)));
    return Long.toString((long) far).length() + decimals;
  }

  private int right() {
    return axes ? 14 : 4;
  }

  private int top(int width) {
    return 6 + Text.BODY.lineHeight() * captionLines(width).size();
  }

  private int bottom() {
    return (axes ? Axes.BELOW : 6) + (xTitle.isEmpty() ? 0 : Axes.TITLE);
  }

  private List<String> captionLines(int width) {
    return Text.BODY.wrap(caption, width - left() - right(), 2);
  }

  private int captionWidth() {
    double widest = caption.lines().mapToDouble(Text.BODY::width).max().orElse(0);
    return left() + right() + 1 + (int) widest;
  }

  private static List<Point> oriented(List<Point> ring, boolean counterclockwise) {
    Coordinate[] closed = new Coordinate[ring.size() + 1];
    Arrays.setAll(
        closed, i -> new Coordinate(ring.get(i % ring.size()).x(), ring.get(i % ring.size()).y()));
    List<Point> oriented = new ArrayList<>(ring);
    if (Orientation.isCCWArea(closed) != counterclockwise) {
      Collections.reverse(oriented);
    }
    return oriented;
  }
}
