package io.github.umbra.view.paper;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Text;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/**
 * A node-link diagram: the places of some numbered vertices, as a forest or as a grid, and the
 * means to draw a graph on them. An edge to a vertex that has no place is left out.
 */
final class Diagram {
  /** The colour of what happens in the present step. Only a fifth robot has it too. */
  static final Color ACTIVE = Ink.colour(4);

  /** A vertex that the search has not dealt with. */
  static final Ink OPEN = Ink.area(Ink.PAPER, Ink.GREY, 1.5);

  /** A vertex that the search has dealt with. */
  static final Ink DONE = Ink.area(Ink.GREY, Ink.GREY, 1.5);

  /** A vertex of the present step. */
  static final Ink CURRENT = Ink.area(ACTIVE, Ink.DARK, 2);

  static final Ink EDGE = Ink.line(Ink.GREY, 1.5);
  static final Ink PATH = Ink.line(Ink.DARK, 4);
  static final Text SMALL = Text.TICK.sized(14);

  private static final int MOST_PIXELS = 460;
  private static final int CURVE_PIECES = 12;
  private static final Ink BOX = Ink.line(Ink.tint(Ink.GREY, 0.35), 1);

  /** The places, on a canvas on which the columns and the rows are 1 apart. */
  private final Map<Integer, Point> places;

  private final Map<Point, String> headings = new LinkedHashMap<>();
  private final List<Envelope> boxes = new ArrayList<>();
  private final Envelope window;
  private final int height;

  private Diagram(Map<Integer, Point> places, Envelope window, int rowPixels) {
    this.places = places;
    this.window = window;
    this.height = (int) Math.min(MOST_PIXELS, rowPixels * Math.max(2, window.getHeight()));
  }

  /**
   * Lays out trees, with the roots on top and a column for each leaf. The vertices are numbered in
   * preorder, and each is given by its path from its root.
   */
  static Diagram forest(List<List<Integer>> paths, int levelPixels) {
    Map<Integer, Point> places = new LinkedHashMap<>();
    Envelope window = new Envelope(0, 1, -0.5, 0.5);
    int[] firstColumn = new int[paths.size()];
    for (int v = 0, columns = 0; v < paths.size(); v++) {
      List<Integer> path = paths.get(v);
      boolean isFirstChild = v > 0 && path.contains(v - 1);
      columns += isFirstChild ? 0 : 1;
      firstColumn[v] = columns - 1;
      for (int above : path) {
        places.put(above, new Point((firstColumn[above] + columns) / 2.0, -path.indexOf(above)));
      }
      window.expandToInclude(columns, 0.5 - path.size());
    }
    return new Diagram(places, window, levelPixels);
  }

  /**
   * Lays out vertices in a grid of boxes with headings. A box has so many places each way, and the
   * middle of the one in column c and row r is the place (side * c, -side * r).
   */
  static Diagram grid(
      Map<Integer, Point> places,
      List<String> columns,
      List<String> rows,
      int side,
      int rowPixels) {
    double half = side / 2.0;
    Envelope window =
        new Envelope(
            -half - 0.5 * side, side * columns.size() - half, half - side * rows.size(), half + 1);
    places.values().forEach(at -> window.expandToInclude(at.x() + 0.6, at.y() - 0.6));
    Diagram grid = new Diagram(places, window, rowPixels);
    for (int c = 0; c < columns.size(); c++) {
      grid.headings.put(new Point(side * c, half + 0.5), columns.get(c));
      for (int r = 0; r < rows.size(); r++) {
        grid.headings.put(new Point(-half - 0.25 * side, -side * r), rows.get(r));
        if (side > 1) {
          grid.boxes.add(
              new Envelope(side * c - half, side * c + half, -side * r - half, -side * r + half));
        }
      }
    }
    return grid;
  }

  Set<Integer> vertices() {
    return places.keySet();
  }

  Point placeOf(int vertex) {
    return Objects.requireNonNull(places.get(vertex));
  }

  /** Returns a canvas with nothing but the headings, as wide as its place on the page. */
  Drawing canvas(String caption) {
    Drawing canvas = Drawing.stretched(window, height).withoutAxes();
    boxes.forEach(box -> canvas.named("box").box(box, BOX));
    Text lettering =
        SMALL.sized((int) Math.max(6, Math.min(SMALL.size(), height / window.getHeight() - 2)));
    canvas.annotate(
        pen ->
            headings.forEach(
                (at, heading) -> {
                  Point2D pixel = pen.viewport().pixel(at);
                  pen.text(heading, lettering, pixel.getX(), pixel.getY(), 0.5);
                }));
    return canvas.captioned(caption);
  }

  Drawing edge(Drawing canvas, String name, int from, int to, Ink ink) {
    boolean isShown = from != to && places.containsKey(from) && places.containsKey(to);
    return canvas.named(name).path(isShown ? curve(placeOf(from), placeOf(to)) : List.of(), ink);
  }

  /** Draws the edges between some vertices in turn, in bold. */
  void path(Drawing canvas, List<Integer> path, Ink ink) {
    for (int i = 1; i < path.size(); i++) {
      edge(canvas, "path", path.get(i - 1), path.get(i), ink);
    }
  }

  /** Draws a vertex as a rounded box with a text, or as a dot if the box has no room. */
  void vertex(Drawing canvas, int vertex, String text, Ink ink) {
    Point at = placeOf(vertex);
    canvas.atScale(
        (part, viewport) -> {
          double across = viewport.x(1) - viewport.x(0);
          double down = viewport.y(0) - viewport.y(1);
          Color fill = Objects.requireNonNull(ink.fill());
          Text lettering =
              Text.LABEL.sized(down < 26 || across < 50 ? 12 : 15).in(Ink.onTopOf(fill));
          double height = lettering.size() + 5;
          double width = Math.max(height, lettering.width(text) + 9);
          if (width > across || height > down) {
            double radius = Math.max(2, Math.min(6, 0.4 * Math.min(across, down)));
            part.named("vertex").point(at, radius, ink);
            return;
          }
          part.named("vertex").point(at, 2, ink);
          part.annotate(
              pen -> {
                RoundRectangle2D box = new RoundRectangle2D.Double(0, 0, 0, 0, height, height);
                box.setFrame(Pen.grown(pen.around(at, 0), width / 2, height / 2));
                pen.paint(box, ink);
                pen.reserve(box.getBounds2D());
                pen.text(text, lettering, box.getCenterX(), box.getCenterY(), 0.5);
              });
        });
  }

  /** Writes a text above a vertex in up to two lines, if there is room for all of it. */
  void note(Drawing canvas, int vertex, String text) {
    Point at = placeOf(vertex);
    Text lettering = SMALL.sized(13);
    canvas.annotateOnTop(
        pen -> {
          double across = pen.viewport().x(1) - pen.viewport().x(0);
          List<String> lines = lettering.wrap(text, Math.min(130, across), 2);
          if (pen.viewport().y(0) - pen.viewport().y(1) >= 26 + 16 * lines.size()
              && String.join(" ", lines).equals(text)) {
            for (int i = 0; i < lines.size(); i++) {
              double y = pen.viewport().y(at.y()) - 6 - 15 * (lines.size() - i);
              double x = pen.viewport().x(at.x());
              pen.paint(lettering.box(lines.get(i), x, y), Ink.area(Ink.PAPER, Ink.PAPER, 2));
              pen.text(lines.get(i), lettering, x, y, 0.5);
            }
          }
        });
  }

  /** In a grid an edge bends, or it would run through the vertices that lie between its ends. */
  private List<Point> curve(Point from, Point to) {
    double across = Math.abs(to.x() - from.x());
    double down = Math.abs(to.y() - from.y());
    double bulge = headings.isEmpty() ? 0 : 2.8 * (1 - 1 / Math.max(across, down));
    List<Point> curve = new ArrayList<>();
    for (int i = 0; i <= CURVE_PIECES; i++) {
      double share = (double) i / CURVE_PIECES;
      Point at = Points.between(from, to, share);
      double bend = bulge * share * (1 - share);
      curve.add(
          across > down ? new Point(at.x(), at.y() + bend) : new Point(at.x() + bend, at.y()));
    }
    return curve;
  }
}
