package io.github.umbra.view.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.paper.State;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Draws a state, and the graph of states with its shortest path. */
public final class PaperStates {
  /** With more states off the path, they go unnamed, and only the path's edges are drawn. */
  private static final int FEW = 12;

  private static final Ink FREE = Ink.line(PaperShapes.INNER, 2);
  private static final Ink CROSSING = Ink.line(Ink.tint(Ink.GREY, 0.5), 1.2);
  private static final Ink PATH = Ink.line(Ink.DARK, 5);
  private static final Ink HULL = Ink.area(Ink.tint(Ink.GREY, 0.15), Ink.GREY, 1.5).dashed();

  private PaperStates() {}

  static Ink trapezoidInk(Color colour) {
    return Ink.area(Ink.translucent(colour, 70), colour, 2);
  }

  public static Figure state(State state) {
    List<Trapezoid> trapezoids = state.trapezoids();
    Drawing drawing = new Drawing();
    if (trapezoids.size() > 1 && trapezoids.stream().distinct().count() == 1) {
      // The robots' colours, one over the other, would mix to grey.
      Ink ink = trapezoidInk(PaperShapes.INNER);
      PaperShapes.shape(drawing, trapezoids.get(0), ink, 7);
      drawing.key("the trapezoid that the centres share", Legend.Sample.BOX, ink);
    } else {
      apart(drawing, trapezoids);
    }
    Optional<Configuration> sample = state.representative();
    sample.ifPresent(
        at -> {
          Instance squares = PaperShapes.squares(at.size());
          for (int i = 0; i < at.size(); i++) {
            int robot = i;
            outline(drawing, squares, robot, at.get(robot));
            drawing.annotateOnTop(pen -> nameRobot(pen, squares, robot, at.get(robot)));
          }
          drawing.key("a configuration in it", Legend.Sample.BOX, Ink.line(Ink.GREY, 2).dashed());
        });
    boolean numbered = trapezoids.stream().allMatch(trapezoid -> trapezoid.number() > 0);
    String sigmas = state.sigmas().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return Figures.of(
        "",
        "state "
            + (numbered ? state : sigmas.isEmpty() ? "of one robot" : "with σ = " + sigmas)
            + (sample.isEmpty() ? ", which holds no configuration" : ""),
        drawing);
  }

  public static Figure graph(StateGraph graph) {
    return Figures.of(
        graph.instance().name(),
        "graph of %s: distance %s\na teaching aid: the least exposure may be greater"
            .formatted(Words.count(graph.states().size(), "state"), Text.number(graph.distance())),
        plane(graph),
        ring(graph));
  }

  private static void apart(Drawing drawing, List<Trapezoid> trapezoids) {
    if (trapezoids.size() == 2) {
      hull(drawing, trapezoids);
    }
    for (int robot = 0; robot < trapezoids.size(); robot++) {
      Ink ink = trapezoidInk(Ink.robot(robot));
      PaperShapes.shape(drawing, trapezoids.get(robot), ink, 7 - robot);
      String name = trapezoids.size() == 2 ? "XY".substring(robot, robot + 1) : "X" + (robot + 1);
      drawing.key(name + ", for R" + (robot + 1) + "'s centre", Legend.Sample.BOX, ink);
    }
  }

  private static void hull(Drawing drawing, List<Trapezoid> trapezoids) {
    Coordinate[] corners =
        trapezoids.stream()
            .flatMap(trapezoid -> trapezoid.vertices().stream())
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new);
    List<Point> hull =
        Stream.of(new ConvexHull(corners, new GeometryFactory()).getConvexHull().getCoordinates())
            .map(corner -> new Point(corner.x, corner.y))
            .toList();
    drawing.named("hull").polygon(List.of(hull), HULL).key("their hull Z", Legend.Sample.BOX, HULL);
  }

  private static Drawing plane(StateGraph graph) {
    Instance instance = graph.instance();
    Drawing drawing = Scenery.of(instance).withoutGridLines();
    PaperShapes.numbered(drawing, graph.trapezoids());
    for (int robot = 0; robot < instance.robots().size(); robot++) {
      Robot one = instance.robots().get(robot);
      drawing.box(Robots.box(one, one.start()), Ink.line(Ink.robot(robot), 3));
    }
    for (int i = 0; i < instance.robots().size(); i++) {
      int robot = i;
      outline(drawing, instance, robot, instance.target().get(robot));
      Point start = instance.start().get(robot);
      drawing.annotateOnTop(pen -> nameRobot(pen, instance, robot, start));
      for (StateGraph.Step step : graph.path()) {
        List<Point> way = step.waypoints().stream().map(at -> at.get(robot)).distinct().toList();
        if (way.size() > 1) {
          // The first is widest, and so shows where another follows it.
          PaperShapes.way(drawing, way, Ink.robot(robot), robot == 0 ? 7 : 3.5);
          drawing.key("exposed crossing", Legend.Sample.LINE, Ink.line(Ink.GREY, 4));
        }
      }
    }
    return drawing
        .key("start", Legend.Sample.BOX, Ink.line(Ink.GREY, 2))
        .key("target", Legend.Sample.BOX, Ink.line(Ink.GREY, 2).dashed());
  }

  /** Writes a robot's name low in its box, where it hides no trapezoid that is a point. */
  private static void nameRobot(Pen pen, Instance instance, int robot, Point at) {
    Rectangle2D box = pen.viewport().box(Robots.box(instance.robots().get(robot), at));
    Text style = Text.LABEL.in(Ink.robot(robot).darker());
    String name = style.fit(instance.label(robot), 130);
    double y = box.getCenterY() + box.getHeight() / 4;
    if (style.width(name) > box.getWidth()
        || !pen.write(name, style, box.getCenterX(), y, Ink.PAPER)) {
      pen.writeBeside(name, style, box);
    }
  }

  /** Draws a robot with no fill and no name, so that the trapezoids beneath stay visible. */
  private static void outline(Drawing drawing, Instance instance, int robot, Point at) {
    Robots.body(drawing, instance, robot, at, Robots.Look.TARGET);
  }

  /** An ellipse with the path along its top, from A to B, and the other states along its bottom. */
  private static Drawing ring(StateGraph graph) {
    List<State> vertices = new ArrayList<>(List.of(graph.start()));
    graph.path().forEach(step -> vertices.add(step.to()));
    int onPath = vertices.size();
    List<State> path = List.copyOf(vertices);
    graph.freeGroups().stream()
        .flatMap(List::stream)
        .filter(s -> !path.contains(s))
        .forEach(vertices::add);
    int others = vertices.size() - onPath;
    List<Point> places = new ArrayList<>();
    for (int v = 0; v < vertices.size(); v++) {
      double x =
          v < onPath
              ? 2.0 * v / (onPath - 1) - 1
              : -Math.cos(Math.PI * (v - onPath + 1.5) / (others + 2));
      places.add(new Point(3 * x, (v < onPath ? 0.55 : -1.3) * Math.sqrt(1 - x * x)));
    }
    Drawing drawing = new Drawing().withoutAxes();
    drawing.include(new Envelope(-3.3, 3.3, others == 0 ? -0.3 : -1.7, 0.9));
    if (others <= FEW) {
      edges(drawing, graph, vertices, places);
    }
    Ink node = Ink.fill(Ink.GREY);
    for (Point at : places.subList(onPath, places.size())) {
      drawing.point(at, others <= FEW ? 7 : others <= 100 ? 4 : 2, node);
      drawing.key("other state", Legend.Sample.DOT, node);
    }
    for (int v = 0; v < onPath; v++) {
      String text = v == 0 ? "A" : v == onPath - 1 ? "B" : vertices.get(v).toString();
      name(drawing, text, places.get(v), text.length() == 1 ? Text.TITLE : Text.LABEL);
    }
    for (int v = 1; v < onPath; v++) {
      Point from = places.get(v - 1);
      Point to = places.get(v);
      drawing.arrow(from, Points.between(from, to, 1 - 0.08 / from.distance(to)), PATH);
      Point middle = Points.between(from, to, 0.45);
      drawing.label(
          new Point(middle.x(), middle.y() - 0.18),
          Text.number(graph.path().get(v - 1).weight()),
          Text.TITLE);
    }
    places.subList(0, onPath).forEach(at -> drawing.point(at, 8, Ink.area(Ink.PAPER, Ink.DARK, 3)));
    for (int v = onPath; v < vertices.size() && others <= FEW; v++) {
      name(drawing, vertices.get(v).toString(), places.get(v), Text.TICK);
    }
    return drawing.key("shortest path", Legend.Sample.LINE, PATH);
  }

  private static void edges(
      Drawing drawing, StateGraph graph, List<State> vertices, List<Point> places) {
    for (boolean free : new boolean[] {false, true}) {
      Ink ink = free ? FREE : CROSSING;
      for (int v = 0; v < vertices.size(); v++) {
        for (int u = 0; u < v; u++) {
          double weight = graph.weight(vertices.get(u), vertices.get(v));
          if (Double.isFinite(weight) && free == (weight == 0)) {
            drawing.segment(places.get(u), places.get(v), ink);
            drawing.key(free ? "weight 0" : "positive weight", Legend.Sample.LINE, ink);
          }
        }
      }
    }
  }

  /** Writes a name outside the ellipse, on a second line if its neighbour has taken the first. */
  private static void name(Drawing drawing, String text, Point at, Text style) {
    drawing.annotateOnTop(
        pen -> {
          Point2D pixel = pen.viewport().pixel(at);
          double x = pixel.getX() + (text.length() == 1 ? 0 : at.x() / 8 * style.width(text));
          double away = at.y() >= 0 ? -22 : 20;
          if (!pen.write(text, style, x, pixel.getY() + away, Ink.PAPER)
              && !pen.write(text, style, x, pixel.getY() + 2 * away, Ink.PAPER)) {
            pen.writeBeside(text, style, Pen.disc(pixel, 10).getBounds2D());
          }
        });
  }
}
