package io.github.umbra.paper;

import static io.github.umbra.numeric.Tolerances.tidy;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.FloodFill;
import io.github.umbra.numeric.Lists;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.paper.internal.Dijkstra;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The graph G for least exposure, built in full and searched by Dijkstra's algorithm. Its vertices
 * are A, B and the states that hold a configuration. Immutable.
 *
 * <p><b>In the paper's graph, {@link #distance} can be less than the least exposure.</b> It moves
 * within a state for nothing, though a state need not be connected, and it lets robots in different
 * covers pass through each other. The graph {@link #ofCells} has neither fault.
 */
public final class StateGraph {
  /**
   * An edge of G, as a step of a path.
   *
   * @param from the state that it leaves
   * @param to the state that it reaches
   * @param weight the exposure that G charges
   * @param waypoints the crossing that attains a least makespan; none on a zero exposure edge
   */
  public record Step(State from, State to, double weight, List<Configuration> waypoints) {
    /** Creates a step from a copy of the list. */
    public Step {
      waypoints = List.copyOf(waypoints);
    }

    @Override
    public String toString() {
      return from + " to " + to + ": " + (waypoints.isEmpty() ? "free" : Decimals.format(weight));
    }
  }

  private static final String NAME = "the graph of states";

  private static final int MOST_STATES = 4000;
  private static final int MOST_CANDIDATES = 50_000;

  /** Weighing gives up once it has run this long and is on course for many times its limit. */
  private static final double SECONDS_BEFORE_ESTIMATE = 3;

  private static final double HOPELESS_FACTOR = 10;

  /** The numbers of the start and the target among the vertices. The states follow. */
  private static final int A = 0;

  private static final int B = 1;

  private final Instance instance;
  private final boolean isOfCells;
  private final List<Trapezoid> trapezoids;
  private final List<State> vertices = new ArrayList<>();
  private final Map<State, Integer> indices = new HashMap<>();
  private final List<Configuration> representatives = new ArrayList<>();

  /** Each state's class under zero exposure edges; empty for A, B and all cells. */
  private final List<List<Integer>> classes = new ArrayList<>();

  /** At [v][u] for u less than v; infinite where there is no edge. */
  private final double[][] weights;

  private final Dijkstra search;
  private final long programs;

  private StateGraph(Instance instance, boolean isOfCells, double seconds) {
    requireUnitSquaresInOpenPlane(instance);
    Budget budget = Checks.budget(NAME, seconds);
    this.instance = instance;
    this.isOfCells = isOfCells;
    ZeroEdges zeroEdges = new ZeroEdges(instance, budget);
    this.trapezoids = List.copyOf(zeroEdges.trapezoids);
    add(State.of(instance.start()), instance.start());
    add(State.of(instance.target()), instance.target());
    for (State state : candidates(budget)) {
      budget.check();
      state.representative(budget).ifPresent(at -> add(state, at));
    }
    Checks.requireAtMost(states().size(), MOST_STATES, "states", NAME);
    for (int v = 0; v < vertices.size(); v++) {
      budget.check();
      State state = vertices.get(v);
      classes.add(
          v <= B || isOfCells ? List.of() : zeroEdges.classOf(state, representatives.get(v)));
    }

    PositiveEdges positiveEdges = new PositiveEdges(instance, budget);
    this.weights = new double[vertices.size()][];
    weighEdges(positiveEdges, budget);
    this.programs = positiveEdges.programs;
    this.search = Dijkstra.dense(vertices.size(), this::weight, A, B, budget);
  }

  /**
   * Builds and searches the paper's G for unit squares in the open plane, within a time limit in
   * seconds.
   *
   * @throws UmbraException if the scene is too large for the limit, or on the stop button
   */
  public static StateGraph of(Instance instance, double seconds) {
    return new StateGraph(instance, false, seconds);
  }

  /**
   * Does the same for the graph of cells, which are the states in which no sigma is 0. Every edge
   * weighs a least makespan, and the distance is the least exposure in every scene.
   */
  public static StateGraph ofCells(Instance instance, double seconds) {
    return new StateGraph(instance, true, seconds);
  }

  private static void requireUnitSquaresInOpenPlane(Instance instance) {
    Checks.requirePlane(instance, NAME);
    Checks.requireAtMost(instance.robots().size(), State.MOST_ROBOTS, "robots", NAME);
    if (instance.bounds().isPresent()) {
      throw new UmbraException(NAME + " is for the open plane, but the scene has bounds");
    }
    for (int i = 0; i < instance.robots().size(); i++) {
      Robot robot = instance.robots().get(i);
      if (robot.width() != 1 || robot.height() != 1) {
        throw new UmbraException(
            NAME + " is for unit squares, but robot " + instance.label(i) + " has another size");
      }
    }
  }

  /** Returns whether this is the graph of cells, and not the paper's. */
  public boolean isOfCells() {
    return isOfCells;
  }

  /** Returns the scene. */
  public Instance instance() {
    return instance;
  }

  /** Returns W: the trapezoids of every cover's horizontal decomposition, numbered through. */
  public List<Trapezoid> trapezoids() {
    return trapezoids;
  }

  /** Returns the trapezoid that the picture shows under a number, counted from 1. */
  public Trapezoid trapezoid(int number) {
    return Checks.numbered(trapezoids, number, "trapezoid");
  }

  /** Returns the vertex A. */
  public State start() {
    return vertices.get(A);
  }

  /** Returns the vertex B. */
  public State target() {
    return vertices.get(B);
  }

  /** Returns the vertices other than A and B. States with no configuration are left out. */
  public List<State> states() {
    return List.copyOf(vertices.subList(B + 1, vertices.size()));
  }

  /** Returns the states in the groups that zero exposure edges, or touching cells, connect. */
  public List<List<State>> freeGroups() {
    List<State> states = states();
    FloodFill.Graph free =
        (u, visitor) ->
            IntStream.range(0, states.size())
                .filter(v -> isFree(B + 1 + u, B + 1 + v))
                .forEach(visitor);
    return FloodFill.components(states.size(), free).stream()
        .map(group -> Arrays.stream(group).sorted().mapToObj(states::get).toList())
        .toList();
  }

  /** Returns the weight of the edge between two vertices, or infinity if there is none. */
  public double weight(State from, State to) {
    return weight(indexOf(from), indexOf(to));
  }

  /**
   * Returns the edge between two vertices, with the motion that attains its weight.
   *
   * @throws UmbraException if there is no such edge
   */
  public Step edge(State from, State to) {
    if (Double.isInfinite(weight(from, to))) {
      throw new UmbraException("G has no edge from " + from + " to " + to);
    }
    List<Configuration> waypoints =
        isZeroEdge(indexOf(from), indexOf(to))
            ? List.of()
            : new PositiveEdges(instance, Checks.budget(NAME)).between(from, to).waypoints().get();
    return new Step(from, to, weight(from, to), waypoints);
  }

  /**
   * Returns the distance from A to B. In the paper's graph it may be less than the least exposure.
   */
  public double distance() {
    return tidy(search.distance(B));
  }

  /** Returns the edges of a shortest path from A to B, as few as possible. */
  public List<Step> path() {
    List<State> route = search.pathTo(B).stream().map(vertices::get).toList();
    return IntStream.range(1, route.size())
        .mapToObj(i -> edge(route.get(i - 1), route.get(i)))
        .toList();
  }

  /** Returns the vertices that Dijkstra's algorithm settled, in order. */
  public Trace trace() {
    List<SearchEvent> events = new ArrayList<>();
    for (int v : search.settled()) {
      String text = name(v) + (v == A ? "" : ", reached from " + name(search.parent(v)));
      List<Configuration> at = List.of(representatives.get(v));
      events.add(new SearchEvent(SearchEvent.Kind.SETTLED, 0, search.distance(v), text, at));
    }
    return new Trace(instance, events);
  }

  /** Returns how many linear programs weighing the edges took. */
  public long linearProgramCount() {
    return programs;
  }

  /** Returns all cells or the paper's states, those that hold no configuration included. */
  private List<State> candidates(Budget budget) {
    int robots = instance.robots().size();
    requireFew(Math.pow(trapezoids.size(), robots));
    List<State> states = new ArrayList<>();
    for (List<Trapezoid> tuple : product(Collections.nCopies(robots, trapezoids))) {
      budget.check();
      List<List<Integer>> choices = new ArrayList<>();
      for (int i = 0; i < robots; i++) {
        for (Trapezoid y : tuple.subList(i + 1, robots)) {
          choices.add(isOfCells ? State.ORDERED : State.sigmasOf(tuple.get(i), y, budget));
        }
      }
      requireFew(
          states.size() + choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b));
      product(choices).forEach(sigmas -> states.add(new State(tuple, sigmas)));
    }
    return states;
  }

  private static void requireFew(double candidates) {
    Checks.requireAtMost(candidates, MOST_CANDIDATES, "candidate states", NAME);
  }

  /** Returns every way to take one item from each list. */
  private static <T> List<List<T>> product(List<List<T>> choices) {
    if (choices.isEmpty()) {
      return List.of(List.of());
    }
    List<List<T>> tuples = new ArrayList<>();
    for (List<T> begun : product(choices.subList(0, choices.size() - 1))) {
      for (T last : choices.get(choices.size() - 1)) {
        tuples.add(Lists.joined(begun, List.of(last)));
      }
    }
    return tuples;
  }

  private void add(State state, Configuration representative) {
    indices.putIfAbsent(state, vertices.size());
    vertices.add(state);
    representatives.add(representative);
  }

  private void weighEdges(PositiveEdges positiveEdges, Budget budget) {
    // A covered end is joined only to its own states, and to the other end.
    boolean[] covered = new boolean[vertices.size()];
    for (int end : new int[] {A, B}) {
      covered[end] = IntStream.range(B + 1, vertices.size()).anyMatch(v -> isZeroEdge(end, v));
    }
    double began = budget.elapsed();
    for (int v = 0; v < vertices.size(); v++) {
      weights[v] = new double[v];
      for (int u = 0; u < v; u++) {
        if (isZeroEdge(u, v)) {
          weights[v][u] = 0;
        } else if (covered[u] && v > B) {
          weights[v][u] = Double.POSITIVE_INFINITY;
        } else {
          double makespan = positiveEdges.between(vertices.get(u), vertices.get(v)).makespan();
          weights[v][u] = tidy(makespan);
        }
      }
      refuseIfHopeless(budget.elapsed() - began, Math.pow((v + 1.0) / vertices.size(), 2), budget);
    }
  }

  /** Spares the user a wait that can only end at the time limit. */
  private void refuseIfHopeless(double seconds, double share, Budget budget) {
    if (seconds > SECONDS_BEFORE_ESTIMATE && seconds / share > HOPELESS_FACTOR * budget.limit()) {
      throw new UmbraException(
          "%s has %s and would take about %s s, but may take %s s; allow more, or use minExposure()"
              .formatted(
                  NAME,
                  Words.count(vertices.size() - 2, "state"),
                  Math.round(seconds / share),
                  Decimals.format(budget.limit())));
    }
  }

  private boolean isZeroEdge(int u, int v) {
    int low = Math.min(u, v);
    int high = Math.max(u, v);
    return !isOfCells
        && (low > B
            ? classes.get(u).equals(classes.get(v))
            : high > B && vertices.get(high).contains(representatives.get(low)));
  }

  private boolean isFree(int u, int v) {
    return isOfCells ? weight(u, v) == 0 : isZeroEdge(u, v);
  }

  private double weight(int u, int v) {
    return u == v ? 0 : weights[Math.max(u, v)][Math.min(u, v)];
  }

  private int indexOf(State state) {
    Integer index = indices.get(state);
    if (index == null) {
      throw new UmbraException(state + " is no vertex of this graph: see states()");
    }
    return index;
  }

  private String name(int vertex) {
    return vertex == A ? "A" : vertex == B ? "B" : vertices.get(vertex).toString();
  }

  /** Returns the size of G, its distance with any warning, and the path. */
  @Override
  public String toString() {
    List<Integer> route = search.pathTo(B);
    List<String> edges = new ArrayList<>();
    for (int v : route.subList(1, route.size())) {
      int u = search.parent(v);
      edges.add("%s to %s: %s".formatted(name(u), name(v), Decimals.format(weight(u, v))));
    }
    return Words.listing(
        "graph of %s: %s, %s, %s\ndistance from A to B: %s%s"
            .formatted(
                isOfCells ? "cells" : "states (a teaching aid)",
                Words.count(trapezoids.size(), "trapezoid"),
                Words.count(vertices.size() - 2, isOfCells ? "cell" : "state"),
                Words.count(programs, "linear program"),
                Decimals.format(distance()),
                isOfCells ? "" : ", which may be less than the least exposure"),
        edges);
  }
}
