package io.github.umbra.view.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.State;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.paper.internal.Dijkstra;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Scenery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows a state, and Dijkstra's search of the graph G beneath its scene. G is a grid of boxes, with
 * R1's trapezoid across and the others' down. Of its edges, only one shortest path is drawn.
 */
public final class StateSteps {
  /** The numbers of A and B among the vertices. The states follow. */
  private static final int A = 0;

  private static final int B = 1;

  private static final int MOST_STATES = 100;

  /** A box has so many places each way. */
  private static final int SIDE = 3;

  private static final int ROW_PIXELS = 22;
  private static final Ink HOP = Ink.line(Ink.colour(7), 3).dashed();
  private static final Ink HULL = Ink.area(Ink.PAPER, Ink.DARK, 1.5).dashed();

  /** The places in a box, seen from its middle. The first five are for the sigmas -2 to 2. */
  private static final int[][] PLACES = {
    {0, 1}, {1, 0}, {0, 0}, {-1, 0}, {0, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, -1}
  };

  private final StateGraph graph;
  private final Instance instance;
  private final List<State> vertices = new ArrayList<>();
  private final Dijkstra search;
  private final Diagram diagram;

  /** Prepares the pictures. */
  public StateSteps(StateGraph graph) {
    this.graph = graph;
    instance = graph.instance();
    vertices.addAll(List.of(graph.start(), graph.target()));
    vertices.addAll(graph.states());
    search = Dijkstra.dense(vertices.size(), this::weight, A, B, Checks.budget("the picture of G"));
    diagram = grid();
  }

  /** Returns the trapezoids, and the graph with its shortest path. */
  public Figure figure() {
    return frame(scene(graph.trapezoids()), search.settled());
  }

  /** Returns a state's trapezoids, and a configuration in it. */
  public static Figure figure(State state) {
    List<Trapezoid> trapezoids = state.trapezoids();
    Drawing drawing = new Drawing().zoomable();
    if (trapezoids.size() == 2 && !trapezoids.get(0).equals(trapezoids.get(1))) {
      List<Point> hull =
          Convex.hull(trapezoids.stream().flatMap(t -> t.vertices().stream()).toList()).vertices();
      drawing.named("hull").convex(hull, 1, HULL).key("their hull Z", HULL);
    }
    trapezoids.forEach(trapezoid -> PaperShapes.trapezoid(drawing, trapezoid.vertices()));
    Optional<Configuration> sample = state.representative();
    sample.ifPresent(at -> PaperShapes.present(drawing, Checks.squares(at.size()), at));
    boolean numbered = trapezoids.stream().allMatch(trapezoid -> trapezoid.number() > 0);
    String sigmas = Words.joined(state.sigmas(), ", ");
    return Figures.of(
        "",
        "state "
            + (numbered ? state : sigmas.isEmpty() ? "of one robot" : "with σ = " + sigmas)
            + (sample.isEmpty() ? ", which holds no configuration" : ""),
        drawing);
  }

  /**
   * Returns a step for each settled vertex. Of a long search, it keeps the first and the path's.
   */
  public Stepper stepper() {
    List<Integer> path = search.pathTo(B);
    List<Integer> settled = search.settled();
    Storyboard board = new Storyboard();
    int shown = 0;
    for (int count = 1; count <= settled.size(); count++) {
      int current = settled.get(count - 1);
      if (count + path.size() <= Storyboard.MOST || path.contains(current)) {
        // The steps off the path share A's topic, so that withoutRepeats() leaves just the path.
        board.add(
            frame(arrival(current), settled.subList(0, count)),
            sentence(current),
            name(path.contains(current) ? current : A));
        shown++;
      }
    }
    return board.shows(shown, settled.size(), "settled vertices").stepper();
  }

  private String sentence(int current) {
    if (current == A) {
      return "The search settles the start A first, at distance 0.";
    }
    String distance = Text.number(search.distance(current));
    if (current == B) {
      return "B is settled, so the distance from A to B is %s, along %s."
          .formatted(
              distance, Words.joined(search.pathTo(B).stream().map(this::name).toList(), " → "));
    }
    double weight = weight(search.parent(current), current);
    String edge =
        weight > 0
            ? "a hop of " + Text.number(weight) + ", the least makespan between the two"
            : edgeTo(current).waypoints().isEmpty()
                ? "a zero edge"
                : "an edge of weight 0, because the configuration shown lies in both";
    return "The search settles %s at distance %s. It is reached from %s by %s."
        .formatted(name(current), distance, name(search.parent(current)), edge);
  }

  /** Draws a vertex's trapezoids, and the robots as they arrive in it. */
  private Drawing arrival(int current) {
    State state = vertices.get(current);
    Drawing scene = scene(current <= B ? graph.trapezoids() : state.trapezoids());
    List<Configuration> way = current == A ? List.of() : edgeTo(current).waypoints();
    if (way.isEmpty()) {
      State shown = search.parent(current) == A && current != B ? graph.start() : state;
      way = List.of(shown.representative().orElseThrow());
    }
    Configuration end = way.get(way.size() - 1);
    PaperShapes.present(scene, instance, end);
    if (weight(search.parent(current), current) > 0) {
      PaperShapes.earlier(scene, instance, way.get(0));
      PaperShapes.ways(scene, instance.between(way.get(0), end), way);
    }
    return scene;
  }

  private Drawing scene(List<Trapezoid> trapezoids) {
    Drawing scene = Scenery.of(instance).withoutAxes().include(instance.start().positions());
    trapezoids.forEach(trapezoid -> PaperShapes.trapezoid(scene, trapezoid.vertices()));
    PaperShapes.names(scene, trapezoids.stream().distinct().toList());
    return scene;
  }

  /** Puts a scene above the graph, with the distances of some vertices and the path to the last. */
  private Figure frame(Drawing scene, List<Integer> settled) {
    List<Integer> path = search.pathTo(settled.get(settled.size() - 1));
    Drawing canvas = diagram.canvas("distances from A, and a shortest path");
    for (int v : path) {
      boolean isHop = weight(search.parent(v), v) > 0;
      String name = isHop ? "hop" : "edge of weight 0";
      diagram.edge(canvas, name, search.parent(v), v, isHop ? HOP : Diagram.PATH).key(name);
    }
    for (int v : diagram.vertices()) {
      String mark = v <= B ? name(v) : ordering(v).map(Ordering::arrow).orElse("");
      String distance = settled.contains(v) ? Text.number(search.distance(v)) : "";
      diagram.vertex(
          canvas,
          v,
          (mark + " " + distance).strip(),
          path.contains(v) ? Diagram.CURRENT : Diagram.OPEN);
    }
    int drawn = diagram.vertices().size();
    String subtitle =
        "graph of %s%s%s"
            .formatted(
                Words.count(vertices.size() - 2, graph.isOfCells() ? "cell" : "state"),
                drawn < vertices.size() ? " (" + (drawn - 2) + " shown)" : "",
                graph.isOfCells() ? "" : ", a teaching aid: the least exposure may be greater");
    return Storyboard.above(instance.name(), subtitle, scene, canvas);
  }

  /** Places the states of the shortest path, and then those nearest to A, while there is room. */
  private Diagram grid() {
    List<Integer> nearest = Lists.ranked(vertices.size(), search::distance);
    List<Integer> shown =
        Lists.joined(search.pathTo(B), nearest).stream()
            .filter(v -> v > B)
            .distinct()
            .limit(MOST_STATES)
            .toList();
    // The states are listed by R1's trapezoid, then by R2's, and so on.
    List<String> columns = shown.stream().sorted().map(v -> heading(v, 0, 1)).distinct().toList();
    int robots = instance.robots().size();
    List<String> rows =
        shown.stream()
            .map(v -> heading(v, 1, robots))
            .distinct()
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    Map<Integer, Point> places = new LinkedHashMap<>();
    places.put(A, new Point(-2, 2));
    places.put(B, new Point(SIDE * columns.size() - 1, 1 - SIDE * rows.size()));
    for (int v : shown) {
      int x = SIDE * columns.indexOf(heading(v, 0, 1));
      int y = -SIDE * rows.indexOf(heading(v, 1, robots));
      Stream.of(PLACES)
          .skip(robots == 2 ? vertices.get(v).sigma(0, 1) + 2 : 2)
          .map(place -> new Point(x + place[0], y + place[1]))
          .filter(place -> !places.containsValue(place))
          .findFirst()
          .ifPresent(place -> places.put(v, place));
    }
    return Diagram.grid(places, columns, rows, SIDE, ROW_PIXELS);
  }

  /** Returns the trapezoids of a range of robots, such as "R1 in T2" or "R2 T1, R3 T4". */
  private String heading(int vertex, int from, int to) {
    List<Trapezoid> trapezoids = vertices.get(vertex).trapezoids();
    return IntStream.range(from, to)
        .mapToObj(
            i -> "R" + (i + 1) + (to - from == 1 ? " in T" : " T") + trapezoids.get(i).number())
        .collect(Collectors.joining(", "));
  }

  /** Returns the ordering that a state of two robots names, if it names one. */
  private Optional<Ordering> ordering(int vertex) {
    List<Integer> sigmas = vertices.get(vertex).sigmas();
    return Stream.of(Ordering.values()).filter(o -> sigmas.equals(List.of(o.sigma()))).findAny();
  }

  private String name(int vertex) {
    String state = vertices.get(vertex).toString();
    return vertex <= B
        ? vertex == A ? "A" : "B"
        : ordering(vertex).map(o -> state.replaceFirst("-?\\d\\)$", o + ")")).orElse(state);
  }

  private StateGraph.Step edgeTo(int vertex) {
    return graph.edge(vertices.get(search.parent(vertex)), vertices.get(vertex));
  }

  private double weight(int u, int v) {
    return graph.weight(vertices.get(u), vertices.get(v));
  }
}
