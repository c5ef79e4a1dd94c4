package io.github.umbra.view.paper;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.paper.Decomposition;
import io.github.umbra.paper.Inner;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.Trajectories;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Draws inner(S) and trapezoids, so that those that are mere segments or points show too. */
public final class PaperShapes {
  /** No robot of the first two has this colour. */
  static final Color INNER = Ink.colour(2);

  private static final Color SOLID = INNER.darker();
  private static final Ink SEGMENT = Ink.line(SOLID, 6);
  private static final Ink POINT = Ink.area(SOLID, Ink.PAPER, 1.5);
  private static final int MOST_NUMBERED = 200;

  private PaperShapes() {}

  public static Figure inner(Inner inner) {
    Drawing drawing = cover(inner.cover());
    region(drawing, inner, 3);
    thinPieces(drawing, inner.horizontal().trapezoids());
    if (inner.pieceCount() > 0 && inner.vertices().size() <= MOST_NUMBERED) {
      // One robot, on a vertex, shows what the margin is for.
      Point at = inner.vertices().get(0);
      Robot robot = new Robot(at, at).size(inner.robotWidth(), inner.robotHeight());
      Ink outline = Ink.line(Ink.robot(0), 3);
      drawing.box(Robots.box(robot, at), outline).point(at, 4, Ink.fill(Ink.robot(0)));
      drawing.key("a robot and its centre", Legend.Sample.BOX, outline);
    }
    return Figures.of("", inner.toString(), drawing);
  }

  public static String caption(Decomposition decomposition) {
    return (decomposition.isHorizontal() ? "horizontal: " : "vertical: ")
        + Words.count(decomposition.trapezoids().size(), "trapezoid");
  }

  public static Drawing pieces(Decomposition decomposition) {
    Drawing drawing = cover(decomposition.cover());
    numbered(drawing, decomposition.trapezoids());
    return drawing;
  }

  static Drawing cover(Cover cover) {
    return new Drawing()
        .zoomable()
        .withoutGridLines()
        .named("cover S")
        .polygon(cover.rings(), Ink.COVER)
        .key("cover S", Legend.Sample.BOX, Ink.COVER);
  }

  /** Draws inner(S) in one colour, with a boundary of a width in pixels. */
  static void region(Drawing drawing, Inner inner, double width) {
    Color fill = Ink.tint(INNER, 0.3);
    double thinned = inner.edges().size() > MOST_NUMBERED ? 1 : width;
    for (Trapezoid trapezoid : inner.horizontal().trapezoids()) {
      // The outline closes the seams between neighbours.
      shape(drawing, trapezoid, Ink.area(fill, fill, 1), 1);
    }
    inner.edges().forEach(e -> drawing.segment(e.from(), e.to(), Ink.line(SOLID, thinned)));
    inner.vertices().forEach(vertex -> drawing.point(vertex, thinned, Ink.fill(SOLID)));
    drawing.key("inner(S)", Legend.Sample.BOX, Ink.area(fill, SOLID, 2));
  }

  static void numbered(Drawing drawing, List<Trapezoid> trapezoids) {
    boolean few = trapezoids.size() <= MOST_NUMBERED;
    for (Trapezoid trapezoid : trapezoids) {
      Color fill = Ink.tint(INNER, 0.15 + 0.14 * (trapezoid.number() % 3));
      shape(drawing, trapezoid, Ink.area(fill, SOLID, few ? 2 : 0.6), 1);
    }
    drawing.key("trapezoid", Legend.Sample.BOX, Ink.area(Ink.tint(INNER, 0.3), SOLID, 2));
    thinPieces(drawing, trapezoids);
    for (Trapezoid trapezoid : few ? trapezoids : List.<Trapezoid>of()) {
      String text = Integer.toString(trapezoid.number());
      Text style = Text.LABEL.sized(trapezoids.size() <= 20 ? 20 : 16);
      if (trapezoid.vertices().size() > 2) {
        drawing.label(trapezoid.centre(), text, style);
      } else {
        drawing.annotateOnTop(
            pen -> {
              Rectangle2D spot =
                  Pen.disc(pen.viewport().pixel(trapezoid.centre()), 6).getBounds2D();
              // Above an upright segment, the number would lie on it.
              if (!isUpright(trapezoid)
                  || !pen.write(
                      text,
                      style,
                      spot.getMaxX() + 2 + style.width(text) / 2,
                      spot.getCenterY(),
                      Ink.PAPER)) {
                pen.writeBeside(text, style, spot);
              }
            });
      }
    }
  }

  /** Draws a trapezoid; a segment or a point is thickened by a radius in pixels. */
  static void shape(Drawing drawing, Trapezoid trapezoid, Ink ink, double radius) {
    List<Point> corners = trapezoid.vertices();
    drawing.named("trapezoid " + trapezoid.number());
    switch (corners.size()) {
      case 1 -> drawing.point(corners.get(0), radius, ink);
      case 2 -> drawing.path(corners, Ink.line(Objects.requireNonNull(ink.fill()), 2 * radius));
      default -> drawing.polygon(List.of(corners), ink);
    }
  }

  /** Draws a robot's way with arrowheads along it, where no robot or waypoint hides them. */
  static void way(Drawing drawing, List<Point> points, Color colour, double width) {
    drawing.path(points, Ink.line(colour, width));
    drawing.annotate(pen -> Trajectories.arrowheads(pen, points, colour, 12 + 2 * width));
  }

  /** Returns so many unit squares, which lend their size and names to {@link Robots}. */
  static Instance squares(int count) {
    return Instance.of(
        IntStream.range(0, count)
            .mapToObj(i -> new Robot(new Point(i, 0), new Point(i, 0)))
            .toList(),
        List.of());
  }

  private static boolean isUpright(Trapezoid thin) {
    Point first = thin.vertices().get(0);
    Point last = thin.vertices().get(thin.vertices().size() - 1);
    return Math.abs(first.y() - last.y()) > Math.abs(first.x() - last.x());
  }

  private static void thinPieces(Drawing drawing, List<Trapezoid> trapezoids) {
    for (Trapezoid trapezoid : trapezoids) {
      List<Point> corners = trapezoid.vertices();
      if (corners.size() == 2) {
        drawing.path(corners, SEGMENT).key("segment", Legend.Sample.LINE, SEGMENT);
      } else if (corners.size() == 1) {
        drawing.point(corners.get(0), 7, POINT).key("point", Legend.Sample.DOT, POINT);
      }
    }
  }
}
