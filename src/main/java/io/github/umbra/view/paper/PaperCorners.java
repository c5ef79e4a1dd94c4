package io.github.umbra.view.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.paper.CornerGraph;
import io.github.umbra.paper.Normalisation;
import io.github.umbra.paper.Ordering;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/** Draws normalisation and the corner graph. */
public final class PaperCorners {
  private static final int MOST_TABULATED = 60;
  private static final int MOST_COMPONENTS = 8;
  private static final Ink VERTEX = Ink.area(Ink.DARK, Ink.PAPER, 1);
  private static final Ink EXTRA = Ink.area(Ink.PAPER, Ink.DARK, 2.5);
  private static final Ink TRACK = Ink.line(Ink.DARK, 2);
  private static final Ink SEPARATOR = Ink.line(Ink.DARK, 2).dashed();

  private PaperCorners() {}

  public static Figure normalisation(Normalisation normalisation) {
    Drawing drawing = PaperShapes.cover(normalisation.inner().cover());
    PaperShapes.region(drawing, normalisation.inner(), 2.5);
    Configuration start = normalisation.start();
    Point middle = Points.between(start.get(0), start.get(1), 0.5);
    boolean upright = List.of(Ordering.LEFT, Ordering.RIGHT).contains(normalisation.ordering());
    Envelope all = drawing.extent();
    drawing.segment(
        upright ? new Point(middle.x(), all.getMinY()) : new Point(all.getMinX(), middle.y()),
        upright ? new Point(middle.x(), all.getMaxY()) : new Point(all.getMaxX(), middle.y()),
        SEPARATOR);
    drawing.key("separator", Legend.Sample.LINE, SEPARATOR);
    Instance squares = PaperShapes.squares(2);
    Robots.draw(drawing, squares, start, Robots.Look.PAST);
    Robots.draw(drawing, squares, normalisation.corner(), Robots.Look.TARGET);
    for (int i = 0; i < 2; i++) {
      int robot = i;
      List<Point> way = normalisation.steps().stream().map(step -> step.get(robot)).toList();
      PaperShapes.way(drawing, way, Ink.robot(robot), 4);
      drawing.point(way.get(1), 7, Ink.area(Ink.PAPER, Ink.robot(robot), 3));
    }
    drawing
        .key("1: start", Legend.Sample.BOX, Robots.Look.PAST.ink(Ink.GREY))
        .key("2: boundary configuration", Legend.Sample.DOT, Ink.area(Ink.PAPER, Ink.GREY, 3))
        .key("3: corner configuration", Legend.Sample.BOX, Ink.line(Ink.GREY, 2).dashed());
    return Figures.of(
        "",
        "normalisation: R1 stays " + normalisation.ordering() + (upright ? " of R2" : " R2"),
        drawing);
  }

  public static Figure graph(CornerGraph graph) {
    Drawing skeleton = skeleton(graph, TRACK);
    List<Point> points = graph.points();
    Set<Point> vertices = new HashSet<>(graph.inner().vertices());
    boolean few = points.size() <= MOST_TABULATED;
    for (int i = 0; i < points.size(); i++) {
      boolean isVertex = vertices.contains(points.get(i));
      skeleton.point(points.get(i), few ? 5.5 : 2.5, isVertex ? VERTEX : EXTRA);
      skeleton.key(
          isVertex ? "vertex of inner(S)" : "extra point, where a cut ends",
          Legend.Sample.DOT,
          isVertex ? VERTEX : EXTRA);
      if (few) {
        skeleton.labelBeside(points.get(i), 6, Integer.toString(i + 1), Text.LABEL);
      }
    }
    return few && graph.componentCount() > 0
        ? Figures.of("", graph.toString(), skeleton, table(graph))
        : Figures.of("", graph.toString(), skeleton);
  }

  public static Figure components(CornerGraph graph) {
    int count = graph.componentCount();
    if (count == 0) {
      return graph(graph);
    }
    List<Drawing> drawings = new ArrayList<>();
    for (int number = 1; number <= Math.min(count, MOST_COMPONENTS); number++) {
      List<Configuration> members = graph.component(number);
      Drawing drawing = skeleton(graph, Ink.line(Ink.GREY, 1.5)).captioned("component " + number);
      Robots.draw(
          drawing, PaperShapes.squares(2), members.get(members.size() / 2), Robots.Look.PAST);
      for (int i = 0; i < 2; i++) {
        int robot = i;
        Ink ink = robot == 0 ? Ink.line(Ink.robot(0), 3) : Ink.fill(Ink.robot(1));
        members.stream()
            .map(member -> member.get(robot))
            .distinct()
            .forEach(at -> drawing.point(at, robot == 0 ? 8 : 4.5, ink));
        drawing.key("R" + (robot + 1) + " gets here", Legend.Sample.DOT, ink);
      }
      drawings.add(drawing);
    }
    return Figures.tiled(
        "",
        (count > MOST_COMPONENTS ? "the first " + MOST_COMPONENTS + " of " : "")
            + Words.count(count, "component")
            + " of the corner graph, with a sample configuration",
        drawings);
  }

  private static Drawing skeleton(CornerGraph graph, Ink track) {
    Drawing drawing = PaperShapes.cover(graph.inner().cover()).withoutAxes();
    PaperShapes.region(drawing, graph.inner(), 1);
    graph.tracks().forEach(edge -> drawing.segment(edge.from(), edge.to(), track));
    return drawing;
  }

  /** A cell for each pair of points, with its component's colour and number. */
  private static Drawing table(CornerGraph graph) {
    List<Point> points = graph.points();
    int size = points.size();
    Drawing table =
        new Drawing().withoutAxes().captioned("components: R1's point across, R2's point up");
    double margin = Math.max(1, size / 14.0);
    table.include(new Envelope(-margin, size, -margin, size));
    Ink overlap = Ink.area(Ink.PAPER, Ink.GREY, 1);
    table.include(new Envelope(0, size, 0, size));
    table.key("the robots overlap", Legend.Sample.BOX, overlap);
    for (int number = 1; number <= graph.componentCount(); number++) {
      Color colour = Ink.tint(Ink.colour(2 + (number - 1) % (Ink.COLOURS - 2)), 0.6);
      String text = Integer.toString(number);
      for (Configuration member : graph.component(number)) {
        int x = points.indexOf(member.get(0));
        int y = points.indexOf(member.get(1));
        table.box(new Envelope(x, x + 1, y, y + 1), Ink.area(colour, Ink.PAPER, 1));
        table.annotateOnTop(
            pen -> {
              Text style = Text.BODY.sized((int) Math.min(20, 0.75 * pen.viewport().scale()));
              if (style.size() >= 9 && style.width(text) < pen.viewport().scale()) {
                pen.text(text, style, pen.viewport().x(x + 0.5), pen.viewport().y(y + 0.5), 0.5);
              }
            });
      }
    }
    int every = (size + 13) / 14;
    for (int i = every; i <= size; i += every) {
      table.label(new Point(i - 0.5, -margin / 2), "" + i, Text.LABEL.sized(16).in(Ink.robot(0)));
      table.label(
          new Point(-margin / 2, i - 0.5), "" + i, Text.LABEL.sized(16).in(Ink.robot(1).darker()));
    }
    return table;
  }
}
