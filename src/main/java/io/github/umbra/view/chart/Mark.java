package io.github.umbra.view.chart;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A shape in world coordinates, which becomes a series of the chart.
 *
 * @param name the name of the series; empty if it has none of its own
 * @param leader the series whose line colour this one takes, or empty
 * @param kind how its points are read
 * @param parts the points: one list, or for an area its outline and then its holes
 * @param ink how it is painted
 * @param symbol what is put on each point, for the kind POINTS
 * @param radius the symbol's radius in pixels
 */
record Mark(
    String name,
    String leader,
    Kind kind,
    List<List<Point>> parts,
    Ink ink,
    Legend.Sample symbol,
    double radius) {
  /** The kinds of series. */
  enum Kind {
    AREA,
    LINE,
    POINTS
  }

  /** Returns the box round its points. */
  Envelope extent() {
    return Points.box(parts.get(0));
  }

  /** Returns its shapes in pixels: a symbol for each point, or else one line or area. */
  List<Shape> shapes(Viewport viewport) {
    return kind == Kind.POINTS
        ? parts.get(0).stream().map(at -> symbol.around(viewport.pixel(at), radius)).toList()
        : List.of(Canvas.shape(parts, viewport::pixel, kind == Kind.AREA));
  }

  /** Returns whether some of it shows in a viewport. */
  boolean isInSight(Viewport viewport) {
    return viewport.world().covers(extent())
        || shapes(viewport).stream()
            .map(shape -> ink.fill() == null ? new BasicStroke().createStrokedShape(shape) : shape)
            .anyMatch(shape -> shape.intersects(viewport.plot()));
  }

  /** Returns it without its points. Marks that are then equal can be one series. */
  Mark look() {
    return new Mark(name, leader, kind, List.of(), ink, symbol, radius);
  }

  Mark in(Style style) {
    return new Mark(name, leader, kind, parts, style.resolve(ink), symbol, radius);
  }
}
