package io.github.umbra.view.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Point;
import io.github.umbra.paper.CornerGraph;
import io.github.umbra.paper.Edge;
import io.github.umbra.paper.Normalisation;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.paper.internal.Dijkstra;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Shows the corner graph as a grid beside its cover, the way into it, and a search in it. */
public final class CornerSteps {
  private static final int MOST_NUMBERED = 60;
  private static final Ink VERTEX = Ink.area(Ink.DARK, Ink.PAPER, 1);
  private static final Ink EXTRA = Ink.area(Ink.PAPER, Ink.DARK, 2.5);
  private static final Ink TRACK = Ink.line(PaperShapes.INNER, 2);

  /** A larger grid would run together. */
  private static final int MOST_IN_GRID = 40;

  private static final int MOST_COMPONENTS = 8;
  private static final int ROW_PIXELS = 50;

  private final CornerGraph graph;
  private final Budget budget = Checks.budget("the picture of the corner graph");

  /** A vertex has the number of R1's stop times the number of stops, plus that of R2's stop. */
  private final List<Point> stops;

  private final Map<Point, Integer> stopAt = new HashMap<>();

  /** How the start and the target normalise, and to which vertices; none without a search. */
  private final List<Normalisation> normalisations;

  private final List<Integer> ends;

  /** R1's stop runs across and R2's down. It has no vertices if the graph is too large. */
  private final Diagram diagram;

  /** Prepares the pictures, with a start and a target if there is to be a search. */
  public CornerSteps(CornerGraph graph, List<Configuration> trip) {
    this.graph = graph;
    stops = graph.points();
    stops.forEach(stop -> stopAt.put(stop, stopAt.size()));
    normalisations =
        trip.stream().map(end -> Normalisation.of(graph.inner().cover(), end)).toList();
    ends = normalisations.stream().map(end -> numberOf(end.corner())).toList();
    Map<Integer, Point> places = new LinkedHashMap<>();
    for (int c = 1; c <= graph.componentCount() && stops.size() <= MOST_IN_GRID; c++) {
      for (Configuration at : graph.component(c)) {
        places.put(numberOf(at), new Point(stops.indexOf(at.get(0)), -stops.indexOf(at.get(1))));
      }
    }
    List<String> numbers =
        IntStream.rangeClosed(1, stops.size()).mapToObj(Integer::toString).toList();
    diagram = Diagram.grid(places, numbers, numbers, 1, ROW_PIXELS);
  }

  /** Returns the numbered stops and their tracks, beside the graph on pairs of stops. */
  public Figure figure() {
    return frame(stops(), List.of());
  }

  /** Returns a panel for each of the first components. */
  public Figure components() {
    int count = graph.componentCount();
    if (count == 0) {
      return figure();
    }
    List<Drawing> drawings = new ArrayList<>();
    for (int number = 1; number <= Math.min(count, MOST_COMPONENTS); number++) {
      List<Configuration> members = graph.component(number);
      Drawing drawing =
          PaperShapes.cover(graph.inner().cover()).withoutAxes().captioned("component " + number);
      PaperShapes.present(drawing, Checks.PAIR, members.get(members.size() / 2));
      drawings.add(drawing);
    }
    String first = count > drawings.size() ? "the first " + drawings.size() + " of " : "";
    String subtitle =
        "%s%s of the corner graph, with a sample configuration"
            .formatted(first, Words.count(count, "component"));
    return Figures.of(Layout.tiled("", subtitle, drawings));
  }

  /** Returns the normalisation of both ends, and then a step for each layer of the search. */
  public Stepper stepper() {
    Dijkstra search =
        new Dijkstra(
            stops.size() * stops.size(),
            (vertex, visitor) -> moves(vertex).forEach(visitor),
            (u, v) -> 1,
            ends.get(0),
            ends.get(1));
    // The scene follows the route or, if there is none, the way to a farthest vertex.
    List<Integer> path = search.pathTo(search.settled().get(search.settled().size() - 1));
    boolean connected = path.contains(ends.get(1));
    Storyboard board = new Storyboard();
    board.add(
        normalised(0),
        "A vertex of the graph puts each robot on a numbered stop, and an edge moves one robot along a track. Normalisation takes the start A to the vertex (%s) without leaving the cover."
            .formatted(name(ends.get(0))),
        "the start");
    board.add(
        normalised(1),
        "The target B normalises to the vertex (%s). Any motion can be run backwards, so B can be reached from A exactly if a path joins these two vertices."
            .formatted(name(ends.get(1))));
    for (int move : board.spread(path.size() - 1, "moves")) {
      // Of one robot's moves in a row, withoutRepeats() keeps the last.
      boolean goesOn = move + 1 < path.size() && mover(path, move) == mover(path, move + 1);
      board.add(
          frame(moved(path.subList(move - 1, move + 1)), path.subList(0, move + 1)),
          sentence(move, path),
          goesOn ? "the start" : "move " + move);
    }
    List<Integer> route = connected ? path : path.subList(0, 1);
    return board
        .add(
            frame(moved(route.subList(route.size() - 1, route.size())), route),
            connected
                ? "The search has reached B's vertex in %s. With the two normalisations, they make a motion from A to B that never leaves the cover."
                    .formatted(Words.count(path.size() - 1, "move"))
                : "No move leads to a new vertex, so the search has seen all of A's component: %s. B's vertex is in another, so no covered motion along these tracks leads from A to B."
                    .formatted(Words.count(search.settled().size(), "vertex", "vertices")))
        .stepper();
  }

  private Figure normalised(int end) {
    Drawing scene = stops();
    new NormalisationSteps(normalisations.get(end)).draw(scene, 2);
    return frame(scene, List.of(ends.get(end)));
  }

  private Drawing moved(List<Integer> path) {
    Drawing scene = stops();
    PaperShapes.moved(scene, Checks.PAIR, path.stream().map(this::configuration).toList());
    return scene;
  }

  private int mover(List<Integer> path, int move) {
    return path.get(move - 1) / stops.size() == path.get(move) / stops.size() ? 1 : 0;
  }

  private String sentence(int move, List<Integer> path) {
    List<Integer> before = stopsOf(path.get(move - 1));
    List<Integer> after = stopsOf(path.get(move));
    int mover = mover(path, move);
    return "Move %s leads to (%s): R%s goes from stop %s to stop %s. That is an edge of the graph, because the track stays clear of R%s on stop %s."
        .formatted(
            move,
            name(path.get(move)),
            mover + 1,
            before.get(mover),
            after.get(mover),
            2 - mover,
            after.get(1 - mover));
  }

  /** Marks a path in the graph, and its last vertex, which is the one that the scene shows. */
  private Figure frame(Drawing scene, List<Integer> path) {
    if (diagram.vertices().isEmpty()) {
      return Figures.of(
          "",
          summary() + (graph.vertexCount() == 0 ? "" : "\ntoo large to draw as a graph"),
          scene);
    }
    Drawing canvas = diagram.canvas("R1's stop across, R2's stop down");
    Ink edge = Ink.line(Ink.tint(Ink.GREY, 0.6), stops.size() <= 12 ? 1.5 : 0.5);
    for (int vertex : diagram.vertices()) {
      moves(vertex)
          .filter(next -> vertex < next)
          .forEach(next -> diagram.edge(canvas, "move", vertex, next, edge));
    }
    diagram.path(canvas, path, Diagram.PATH);
    for (int vertex : diagram.vertices()) {
      Ink ink = path.contains(vertex) ? Diagram.DONE : Diagram.OPEN;
      boolean isShown = !path.isEmpty() && path.indexOf(vertex) == path.size() - 1;
      String text = ends.contains(vertex) ? ends.get(0) == vertex ? "A" : "B" : name(vertex);
      diagram.vertex(canvas, vertex, text, isShown ? Diagram.CURRENT : ink);
    }
    return Figures.of(Layout.row("", summary(), scene, canvas));
  }

  private IntStream moves(int vertex) {
    budget.check();
    return graph.moves(configuration(vertex)).stream().mapToInt(this::numberOf);
  }

  private int numberOf(Configuration vertex) {
    return Objects.requireNonNull(stopAt.get(vertex.get(0))) * stops.size()
        + Objects.requireNonNull(stopAt.get(vertex.get(1)));
  }

  private Configuration configuration(int vertex) {
    return new Configuration(stopsOf(vertex).stream().map(stop -> stops.get(stop - 1)).toList());
  }

  /** Returns the two stops of a vertex, counted from 1 as in the picture. */
  private List<Integer> stopsOf(int vertex) {
    return List.of(vertex / stops.size() + 1, vertex % stops.size() + 1);
  }

  private String name(int vertex) {
    return Words.joined(stopsOf(vertex), ",");
  }

  private String summary() {
    return "corner graph on %s: %s, %s"
        .formatted(
            Words.count(stops.size(), "stop"),
            Words.count(graph.vertexCount(), "vertex", "vertices"),
            Words.count(graph.componentCount(), "component"));
  }

  private Drawing stops() {
    Drawing drawing = PaperShapes.cover(graph.inner().cover()).withoutAxes();
    for (Edge edge : graph.tracks()) {
      drawing.named("track").segment(edge.from(), edge.to(), TRACK).key("track");
    }
    Set<Point> vertices = new HashSet<>(graph.inner().vertices());
    boolean few = stops.size() <= MOST_NUMBERED;
    for (int i = 0; i < stops.size(); i++) {
      Ink ink = vertices.contains(stops.get(i)) ? VERTEX : EXTRA;
      String name = ink.equals(VERTEX) ? "stop at a vertex" : "stop where a cut ends";
      drawing.named(name).point(stops.get(i), few ? 5 : 2.5, ink).key(name);
      if (few) {
        drawing.labelBeside(stops.get(i), 5, Integer.toString(i + 1), Text.LABEL.sized(15));
      }
    }
    return drawing;
  }

  /** Shows two robots moving apart to the boundary of inner(S), and on to its vertices. */
  public record NormalisationSteps(Normalisation normalisation) {
    private static final Ink SEPARATOR = Ink.line(Ink.DARK, 2).dashed();

    /** Returns the whole way to the corner configuration. */
    public Figure figure() {
      return frame(2);
    }

    /** Returns the start, the boundary configuration and the corner configuration. */
    public Stepper stepper() {
      return new Storyboard()
          .add(
              frame(0),
              "R1 is %s R2, so the dashed line separates them. As long as neither moves toward that line, they cannot collide."
                  .formatted(PaperShapes.side(normalisation.ordering())))
          .add(
              frame(1),
              "Each robot moves straight away from the separator for as long as it stays covered. Both centres are now on the boundary of inner(S), at %s."
                  .formatted(Words.enumerated(normalisation.boundary().positions())))
          .add(
              frame(2),
              "Each robot follows the edge that it met, to an end that is no nearer the separator. Both centres are now on vertices of inner(S), at %s: a corner configuration."
                  .formatted(Words.enumerated(normalisation.corner().positions())))
          .stepper();
    }

    private Figure frame(int moves) {
      Drawing drawing = PaperShapes.cover(normalisation.inner().cover());
      PaperShapes.region(drawing, normalisation.inner(), 2.5);
      for (Configuration earlier : normalisation.steps().subList(0, moves)) {
        PaperShapes.earlier(drawing, Checks.PAIR, earlier);
      }
      draw(drawing, moves);
      return Figures.of(
          "",
          "normalisation: R1 stays " + PaperShapes.side(normalisation.ordering()) + " R2",
          drawing);
    }

    /** Adds the separator and the first so many moves to a drawing of the cover. */
    private void draw(Drawing drawing, int moves) {
      Configuration start = normalisation.start();
      Point middle = Points.between(start.get(0), start.get(1), 0.5);
      boolean upright = PaperShapes.side(normalisation.ordering()).axis() == 0;
      drawing
          .named("separator")
          .path(PaperShapes.across(drawing, middle, upright), SEPARATOR)
          .key("separator");
      PaperShapes.moved(drawing, Checks.PAIR, normalisation.steps().subList(0, moves + 1));
    }
  }
}
