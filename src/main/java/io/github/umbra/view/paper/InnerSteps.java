package io.github.umbra.view.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import io.github.umbra.paper.Edge;
import io.github.umbra.paper.Inner;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Shows how a robot that slides along the boundary of S leaves inner(S). */
public record InnerSteps(Inner inner) {
  private static final Ink RULED_OUT = Ink.fill(Ink.tint(Ink.ALARM, 0.22));
  private static final Ink SWEEPING = Ink.area(Ink.tint(Diagram.ACTIVE, 0.55), Diagram.ACTIVE, 1.5);
  private static final Ink ROBOT = Ink.line(Ink.robot(0), 3);

  /** Returns inner(S) inside S. */
  public Figure figure() {
    return finished(PaperShapes.cover(inner.cover()));
  }

  /** Returns a step for each edge of S. */
  public Stepper stepper() {
    List<Edge> edges = new ArrayList<>();
    for (List<Point> ring : inner.cover().rings()) {
      Points.edges(ring).forEach(ends -> edges.add(new Edge(ends.get(0), ends.get(1))));
    }
    Storyboard board = new Storyboard();
    board.add(
        Figures.of("", "the cover S, with " + Words.count(edges.size(), "edge"), swept(List.of())),
        "A robot whose centre is in S is covered unless an edge of S runs through it. So we slide the robot's centre along every edge, and rule out all that the robot sweeps over.");
    for (int count : board.spread(edges.size(), "edges")) {
      Edge edge = edges.get(count - 1);
      Drawing drawing = swept(edges.subList(0, count - 1));
      drawing.named("sweep").polygon(List.of(sweep(edge)), SWEEPING).key("swept in this step");
      outline(drawing).atScale((part, viewport) -> arrow(part, edge, viewport.scale()));
      drawing.named("robot before").box(box(edge.from()), ROBOT.dashed());
      robot(drawing, edge.to());
      boolean slanted = edge.from().x() != edge.to().x() && edge.from().y() != edge.to().y();
      board.add(
          Figures.of("", "edge %s of %s".formatted(count, edges.size()), drawing),
          "The robot slides from %s and sweeps a %s. A robot centred strictly inside that shape would lie across this edge, so those centres are ruled out."
              .formatted(edge, slanted ? "hexagon, since the edge is slanted" : "rectangle"),
          slanted ? "a slanted edge" : "a straight edge");
    }
    boolean thin = inner.horizontal().trapezoids().stream().anyMatch(t -> t.vertices().size() <= 2);
    board.add(
        finished(swept(edges)),
        inner.pieceCount() == 0
            ? "Nothing of S is left, so the robot is covered nowhere."
            : "What is left of S is inner(S), the centres at which the robot is covered. It has %s."
                    .formatted(Words.count(inner.pieceCount(), "piece"))
                + (thin
                    ? " Where swept shapes only touch, a segment or a point is left, since a robot may touch an edge."
                    : ""));
    return board.stepper();
  }

  private Figure finished(Drawing drawing) {
    PaperShapes.region(drawing, inner, 3);
    PaperShapes.thinPieces(drawing, inner.horizontal().trapezoids());
    if (inner.pieceCount() > 0 && inner.vertices().size() <= PaperShapes.MOST_NUMBERED) {
      // One robot, on a vertex, shows what the margin is for.
      robot(drawing, inner.vertices().get(0));
    }
    return Figures.of("", "inner(S): " + Words.count(inner.pieceCount(), "piece"), drawing);
  }

  /** Draws S with what some of its edges rule out. */
  private Drawing swept(List<Edge> edges) {
    Drawing drawing = PaperShapes.cover(inner.cover());
    inner.cover().rings().get(0).forEach(vertex -> drawing.include(box(vertex)));
    for (Edge edge : edges) {
      drawing.named("ruled out").polygon(List.of(sweep(edge)), RULED_OUT).key("centres ruled out");
    }
    return outline(drawing);
  }

  private Drawing outline(Drawing drawing) {
    return drawing.named("boundary of S").polygon(inner.cover().rings(), Ink.line(Ink.GREY, 2));
  }

  private void robot(Drawing drawing, Point at) {
    drawing.named("robot").box(box(at), ROBOT).key("a robot and its centre");
    drawing.point(at, 4, Ink.fill(Ink.robot(0)));
  }

  /** Draws an edge whose line ends within its arrowhead. */
  private static void arrow(Drawing drawing, Edge edge, double scale) {
    Point from = edge.from();
    Point to = edge.to();
    double length = scale * Math.hypot(to.x() - from.x(), to.y() - from.y());
    double head = Math.min(17, length);
    drawing.segment(from, Points.between(to, from, 0.8 * head / length), Ink.line(Ink.DARK, 4));
    drawing.annotate(pen -> pen.paint(pen.arrowhead(from, to, head), Ink.fill(Ink.DARK)));
  }

  private List<Point> sweep(Edge edge) {
    return Convex.hull(
            Lists.joined(Points.corners(box(edge.from())), Points.corners(box(edge.to()))))
        .vertices();
  }

  private Envelope box(Point centre) {
    return Points.grown(
        Points.box(centre, centre), inner.robotWidth() / 2, inner.robotHeight() / 2);
  }
}
