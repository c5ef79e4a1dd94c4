package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.paper.State;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.paper.Trapezoid;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Draws a state, and the graph of states with its shortest path. */
final class PaperStates {
  /** Beyond so many states, only those on the path are named, and only its edges drawn. */
  private static final int FEW = 16;

  private static final Ink FREE = Ink.line(PaperShapes.INNER, 3);
  private static final Ink CROSSING = Ink.line(Ink.tint(Ink.GREY, 0.3), 1);
  private static final Ink PATH = Ink.line(Ink.DARK, 5);
  private static final Ink HULL = Ink.area(Ink.tint(Ink.GREY, 0.15), Ink.GREY, 1.5).dashed();

  private PaperStates() {}

  static Ink trapezoidInk(Color colour) {
    return Ink.area(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 50), colour, 2);
  }

  static Figure state(State state) {
    List<Trapezoid> trapezoids = state.trapezoids();
    Drawing drawing = new Drawing();
    if (trapezoids.size() == 2) {
      hull(drawing, trapezoids);
    }
    for (int robot = 0; robot < trapezoids.size(); robot++) {
      Ink ink = trapezoidInk(Ink.colour(robot));
      PaperShapes.shape(drawing, trapezoids.get(robot), ink, 7 - robot);
      String name = trapezoids.size() == 2 ? "XY".substring(robot, robot + 1) : "X" + (robot + 1);
      drawing.key(name + ", for R" + (robot + 1) + "'s centre", Legend.Sample.BOX, ink);
    }
    Optional<Configuration> sample = state.representative();
    sample.ifPresent(
        at -> {
          Robots.draw(drawing, PaperShapes.squares(at.size()), at, Robots.Look.TARGET);
          drawing.key("a configuration in it", Legend.Sample.BOX, Ink.line(Ink.GREY, 2).dashed());
        });
    boolean numbered = trapezoids.stream().allMatch(trapezoid -> trapezoid.number() > 0);
    String sigmas = state.sigmas().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return Figure.of(
        "",
        "state "
            + (numbered ? state : sigmas.isEmpty() ? "of one robot" : "with σ = " + sigmas)
            + (sample.isEmpty() ? ", which holds no configuration" : ""),
        drawing);
  }

  static Figure graph(StateGraph graph) {
    return Figure.of(
        graph.instance().name(),
        "graph of %s: distance %s\na teaching aid: the least exposure may be greater"
            .formatted(
                PaperShapes.count(graph.states().size(), "state"), Text.number(graph.distance())),
        plane(graph),
        ring(graph));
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
    drawing.path(hull, HULL).key("their hull Z", Legend.Sample.BOX, HULL);
  }

  private static Drawing plane(StateGraph graph) {
    Instance instance = graph.instance();
    Drawing drawing = Scenery.of(instance).withoutGridLines();
    PaperShapes.numbered(drawing, graph.trapezoids());
    for (int robot = 0; robot < instance.robots().size(); robot++) {
      // Outlines only, so that the trapezoids beneath stay visible.
      Robot one = instance.robots().get(robot);
      drawing.box(Robots.box(one, one.start()), Ink.line(Ink.colour(robot), 3));
      drawing.box(Robots.box(one, one.target()), Ink.line(Ink.colour(robot), 3).dashed());
      for (StateGraph.Step step : graph.path()) {
        for (int i = 1; i < step.waypoints().size(); i++) {
          drawing.arrow(
              step.waypoints().get(i - 1).get(robot),
              step.waypoints().get(i).get(robot),
              Ink.line(Ink.colour(robot), 4));
          drawing.key("crossing on the path", Legend.Sample.LINE, Ink.line(Ink.GREY, 4));
        }
      }
    }
    return drawing
        .key("start", Legend.Sample.BOX, Ink.line(Ink.GREY, 2))
        .key("target", Legend.Sample.BOX, Ink.line(Ink.GREY, 2).dashed());
  }

  /** The states on an ellipse, free groups together, with A to its left and B to its right. */
  private static Drawing ring(StateGraph graph) {
    List<State> states = graph.freeGroups().stream().flatMap(List::stream).toList();
    Map<State, Point> places = new LinkedHashMap<>();
    for (State state : states) {
      double angle =
          Math.PI * (1 - (2 * places.size() + 1.0) / (states.size() + states.size() % 2));
      places.put(state, new Point(2 * Math.cos(angle), Math.sin(angle)));
    }
    Point start = new Point(-3.2, 0);
    Point target = new Point(3.2, 0);
    Drawing drawing = new Drawing().withoutAxes().include(new Envelope(-3.35, 3.35, -1.25, 1.25));
    boolean few = states.size() <= FEW;
    for (Ink ink : few ? List.of(CROSSING, FREE) : List.<Ink>of()) {
      for (int v = 0; v < states.size(); v++) {
        for (State other : states.subList(0, v)) {
          if (ink.equals(graph.weight(other, states.get(v)) == 0 ? FREE : CROSSING)) {
            drawing.segment(placeOf(places, other), placeOf(places, states.get(v)), ink);
            drawing.key(
                ink.equals(FREE) ? "edge of weight 0" : "other edge", Legend.Sample.LINE, ink);
          }
        }
      }
    }
    Ink node = Ink.area(Ink.GREY, Ink.PAPER, states.size() > 100 ? 0 : 1);
    places.values().forEach(at -> drawing.point(at, few ? 7 : states.size() > 100 ? 2 : 5, node));
    drawing.key("state", Legend.Sample.DOT, node).key("shortest path", Legend.Sample.LINE, PATH);

    List<Point> route = new ArrayList<>(List.of(start));
    Set<State> named = new LinkedHashSet<>();
    for (StateGraph.Step step : graph.path().subList(1, graph.path().size())) {
      route.add(placeOf(places, step.from()));
      named.add(step.from());
    }
    route.add(target);
    for (int i = 1; i < route.size(); i++) {
      Point from = route.get(i - 1);
      Point to = route.get(i);
      drawing.arrow(
          from,
          PaperTransitions.between(
              from, to, Math.max(0.5, 1 - 0.07 / Math.hypot(to.x() - from.x(), to.y() - from.y()))),
          PATH);
    }
    route.forEach(at -> drawing.point(at, 8, Ink.area(Ink.PAPER, Ink.DARK, 3)));
    drawing.labelBeside(start, 12, "A", Text.TITLE).labelBeside(target, 12, "B", Text.TITLE);
    named.forEach(state -> name(drawing, state, placeOf(places, state), Text.LABEL));
    for (int i = 1; i < route.size(); i++) {
      Point middle = PaperTransitions.between(route.get(i - 1), route.get(i), 0.5);
      drawing.labelBeside(middle, 6, Text.number(graph.path().get(i - 1).weight()), Text.TITLE);
    }
    states.stream()
        .filter(state -> few && !named.contains(state))
        .forEach(state -> name(drawing, state, placeOf(places, state), Text.TICK.in(Ink.GREY)));
    return drawing;
  }

  /** Writes a state's name outside the ellipse. */
  private static void name(Drawing drawing, State state, Point at, Text style) {
    String text = state.toString();
    drawing.markOnTop(
        pen -> {
          Point2D pixel = pen.frame.pixel(at);
          double x = pixel.getX() + at.x() / 2 * style.width(text) / 2;
          if (!pen.write(text, style, x, pixel.getY() - 21 * Math.signum(at.y()), Ink.PAPER)) {
            pen.writeBeside(text, style, Pen.disc(pixel, 10).getBounds2D());
          }
        });
  }

  private static Point placeOf(Map<State, Point> places, State state) {
    return Objects.requireNonNull(places.get(state));
  }
}
