package io.github.umbra.view.paper;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Point;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.TransitionGraph;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Robots;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Draws the transition graph of two robots, with the pair in miniature at each ordering. */
final class FourCycle {
  /** How far an ordering is from the centre, and the radius of its disc. */
  private static final double RADIUS = 4;

  private static final double NODE = 2;

  private FourCycle() {}

  /** Marks where a path may begin and end. */
  static Drawing of(TransitionGraph graph) {
    Drawing drawing = new Drawing().withoutAxes();
    for (Ordering level : List.of(Ordering.LEFT, Ordering.RIGHT)) {
      for (Ordering upright : List.of(Ordering.ABOVE, Ordering.BELOW)) {
        drawing.segment(place(level), place(upright), Diagram.EDGE);
      }
    }
    for (Ordering ordering : Ordering.values()) {
      node(drawing, ordering);
    }
    graph.startOrderings().forEach(ordering -> tag(drawing, ordering, "A", Ordering.LEFT));
    graph.targetOrderings().forEach(ordering -> tag(drawing, ordering, "B", Ordering.RIGHT));
    return drawing;
  }

  private static void tag(Drawing drawing, Ordering ordering, String end, Ordering side) {
    drawing.label(moved(place(ordering), side, NODE + 0.5), end, Text.TITLE);
  }

  /** A disc with the two robots in this ordering, and its name. */
  private static void node(Drawing drawing, Ordering ordering) {
    Point centre = place(ordering);
    Point pair = moved(centre, Ordering.ABOVE, 0.5);
    Configuration robots =
        new Configuration(List.of(moved(pair, ordering, 0.55), moved(pair, ordering, -0.55)));
    Geometry disc = new GeometryFactory().createPoint(Points.toJts(centre)).buffer(NODE, 18);
    drawing.polygon(Points.lines(disc), Diagram.OPEN);
    Robots.draw(drawing, PaperShapes.squares(2), robots, Robots.Look.PRESENT);
    drawing.label(
        moved(centre, Ordering.BELOW, 1.1), ordering.arrow() + " " + ordering, Text.LABEL);
  }

  private static Point place(Ordering ordering) {
    return moved(new Point(0, 0), ordering, RADIUS);
  }

  private static Point moved(Point from, Ordering toward, double by) {
    return switch (toward) {
      case RIGHT -> new Point(from.x() + by, from.y());
      case ABOVE -> new Point(from.x(), from.y() + by);
      case LEFT -> new Point(from.x() - by, from.y());
      case BELOW -> new Point(from.x(), from.y() - by);
    };
  }
}
