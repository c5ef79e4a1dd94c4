package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The four-cycle of two robots' orderings, with a start and a target. Some optimal schedule repeats
 * no ordering, so the best of the simple paths gives the least makespan or sum. Immutable.
 */
public final class TransitionGraph {
  private static final String NAME = "the transition graph";

  /** A simple path goes up to three steps round the four-cycle, in either direction. */
  private static final int[] QUARTER_TURNS = {0, 1, -1, 2, -2, 3, -3};

  /** Gives the sizes and the bounds. */
  final Instance instance;

  private final State from;
  private final State to;

  /** Kept, since printing and drawing ask for the same paths again and again. */
  private final Map<Objective, List<TransitionPath>> solvedPaths = new ConcurrentHashMap<>();

  TransitionGraph(State from, State to, Instance instance) {
    this.from = from;
    this.to = to;
    this.instance = instance;
  }

  /** Returns the graph for two robots of any size. Bounds count, and covers do not. */
  public static TransitionGraph of(Instance instance) {
    Checks.requirePlane(instance, NAME);
    requireTwo(instance.robots().size());
    return new TransitionGraph(State.of(instance.start()), State.of(instance.target()), instance);
  }

  /** Returns the graph for two unit squares that may begin and end anywhere in two states. */
  public static TransitionGraph between(State from, State to) {
    for (State end : List.of(from, to)) {
      requireTwo(end.trapezoids().size());
      end.given().ifPresent(Normalisation::requireApart);
    }
    return new TransitionGraph(from, to, Checks.PAIR);
  }

  /** Returns where the robots may begin. */
  public State start() {
    return from;
  }

  /** Returns where the robots may end. */
  public State target() {
    return to;
  }

  /** Returns where a path may begin: a configuration's orderings, or those that sigma allows. */
  public List<Ordering> startOrderings() {
    return orderings(from);
  }

  /** Returns where a path may end. */
  public List<Ordering> targetOrderings() {
    return orderings(to);
  }

  /** Returns each simple path from the start to the target, shortest first, with its optimum. */
  public List<TransitionPath> paths(Objective objective) {
    return solvedPaths.computeIfAbsent(objective, this::solve);
  }

  /** Returns the path through these orderings, which must be one of {@link #paths}. */
  public TransitionPath path(Objective objective, Ordering... orderings) {
    List<Ordering> wanted = List.of(orderings);
    int index = simplePaths().indexOf(wanted);
    if (index < 0) {
      throw new UmbraException(
          "%s is no simple path from the start to the target; these are: %s"
              .formatted(wanted, Words.joined(simplePaths(), ", ")));
    }
    return paths(objective).get(index);
  }

  /** Returns the first of the cheapest paths. If that has no solution, no schedule exists. */
  public TransitionPath best(Objective objective) {
    return Collections.min(paths(objective), Comparator.comparingDouble(TransitionPath::value));
  }

  /** Returns the rectangle in which the bounds keep each robot's centre; none without bounds. */
  List<Trapezoid> withinBounds() {
    if (instance.bounds().isEmpty()) {
      return List.of();
    }
    Bounds bounds = instance.bounds().orElseThrow();
    List<Trapezoid> rectangles = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      double left = Decimals.add(bounds.minX(), robot.width() / 2);
      double right = Decimals.add(bounds.maxX(), -robot.width() / 2);
      double bottom = Decimals.add(bounds.minY(), robot.height() / 2);
      double top = Decimals.add(bounds.maxY(), -robot.height() / 2);
      rectangles.add(Trapezoid.of(left, bottom, right, bottom, right, top, left, top));
    }
    return rectangles;
  }

  /** Returns how far apart an ordering keeps the centres. */
  double gap(Ordering ordering) {
    return Checks.gap(instance, 0, 1, ordering.side.axis());
  }

  /** Returns the orderings to try at an end: a configuration's own, or all that sigma allows. */
  private List<Ordering> orderings(State end) {
    return end.given().map(at -> Ordering.of(instance, at, 0, 1)).orElse(end.orderings(0, 1));
  }

  /** Returns the simple paths of the four-cycle between the ends' orderings, shortest first. */
  List<List<Ordering>> simplePaths() {
    List<Ordering> firsts = orderings(from);
    List<Ordering> lasts = orderings(to);
    List<List<Ordering>> paths = new ArrayList<>();
    for (int turns : QUARTER_TURNS) {
      for (Ordering first : firsts) {
        if (lasts.contains(first.turned(turns))) {
          paths.add(
              IntStream.rangeClosed(0, Math.abs(turns))
                  .mapToObj(step -> first.turned(step * Integer.signum(turns)))
                  .toList());
        }
      }
    }
    return paths;
  }

  private List<TransitionPath> solve(Objective objective) {
    Budget budget = Checks.budget(NAME);
    return simplePaths().stream()
        .map(path -> new TransitionPath(new TransitionProgram(this, path, objective), budget))
        .toList();
  }

  private static void requireTwo(int robots) {
    if (robots != 2) {
      throw new UmbraException(NAME + " is built for two robots, but got " + robots);
    }
  }

  /** Returns a table of the simple paths with their makespans and sums. */
  @Override
  public String toString() {
    List<TransitionPath> fastest = paths(Objective.MAKESPAN);
    List<TransitionPath> shortest = paths(Objective.SUM);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < fastest.size(); i++) {
      TransitionPath path = fastest.get(i);
      rows.add(
          path + (path.isFeasible() ? ", sum " + Decimals.format(shortest.get(i).value()) : ""));
    }
    return Words.listing(
        "transition graph from %s to %s: %s"
            .formatted(start(), target(), Words.count(rows.size(), "simple path")),
        rows);
  }
}
