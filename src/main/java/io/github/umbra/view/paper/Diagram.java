package io.github.umbra.view.paper;

import io.github.umbra.model.Point;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Draws graphs and trees on a canvas whose coordinates run from 0 to 1. */
public final class Diagram {
  /** The colour of what happens in the present step. Only a fifth robot has it too. */
  public static final Color ACTIVE = Ink.colour(4);

  /** A vertex that the search has not dealt with. */
  public static final Ink OPEN = Ink.area(Ink.PAPER, Ink.GREY, 1.5);

  /** A vertex that the search has dealt with. */
  public static final Ink DONE = Ink.area(Ink.GREY, Ink.GREY, 1.5);

  /** A vertex of the present step. */
  public static final Ink CURRENT = Ink.area(ACTIVE, Ink.DARK, 2);

  /** A region of the scene that the present step is about. */
  public static final Ink REGION = Ink.area(Ink.tint(ACTIVE, 0.45), ACTIVE, 2);

  public static final Ink EDGE = Ink.line(Ink.GREY, 1.5);
  public static final Ink PATH = Ink.line(Ink.DARK, 4);
  public static final Text SMALL = Text.TICK.sized(14);

  private Diagram() {}

  /** Returns an empty canvas, as wide as its place on the page and so many pixels high. */
  public static Drawing canvas(int height) {
    return Drawing.stretched(new Envelope(0, 1, 0, 1), height).withoutAxes();
  }

  /**
   * Draws a vertex as a rounded box with a text, or as a dot if the box would be larger than the
   * room. The room's x and y are the distances to the next vertices.
   */
  public static void vertex(Drawing canvas, Point at, Point room, String text, Ink ink) {
    canvas.atScale(
        (part, viewport) -> {
          double across = room.x() * viewport.plot().getWidth();
          double down = room.y() * viewport.plot().getHeight();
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
                Point2D pixel = pen.viewport().pixel(at);
                RoundRectangle2D box =
                    new RoundRectangle2D.Double(
                        pixel.getX() - width / 2,
                        pixel.getY() - height / 2,
                        width,
                        height,
                        height,
                        height);
                pen.paint(box, ink);
                pen.reserve(box.getBounds2D());
                pen.text(text, lettering, pixel.getX(), pixel.getY(), 0.5);
              });
        });
  }

  /**
   * The places of the nodes of some trees: the roots on top, and a column for each leaf.
   *
   * @param places where each node is
   * @param room the distances between columns and between levels
   * @param levels how many levels there are
   */
  public record Forest(List<Point> places, Point room, int levels) {
    /** Lays out nodes given by their parents, which come before them; a root is its own parent. */
    public static Forest of(List<Integer> parents) {
      int count = parents.size();
      int[] leaves = new int[count];
      for (int node = count - 1; node >= 0; node--) {
        leaves[node] = Math.max(1, leaves[node]);
        leaves[parents.get(node)] += parents.get(node) == node ? 0 : leaves[node];
      }
      int columns = 0;
      int[] firstColumn = new int[count];
      int[] nextColumn = new int[count];
      int[] depths = new int[count];
      for (int node = 0; node < count; node++) {
        int parent = parents.get(node);
        if (parent == node) {
          firstColumn[node] = columns;
          columns += leaves[node];
        } else {
          firstColumn[node] = nextColumn[parent];
          nextColumn[parent] += leaves[node];
          depths[node] = depths[parent] + 1;
        }
        nextColumn[node] = firstColumn[node];
      }
      int levels = 1 + Arrays.stream(depths).max().orElse(0);
      Point room = new Point(1.0 / Math.max(1, columns), 1.0 / levels);
      List<Point> places =
          IntStream.range(0, count)
              .mapToObj(
                  node ->
                      new Point(
                          room.x() * (firstColumn[node] + leaves[node] / 2.0),
                          1 - room.y() * (depths[node] + 0.5)))
              .toList();
      return new Forest(places, room, levels);
    }
  }
}
