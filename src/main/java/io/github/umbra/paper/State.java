package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A trapezoid for each unit square, and a sigma for each pair: (X, Y, sigma) for two robots. Sigma
 * 1, -1, 2 and -2 keep the first of the pair left of, right of, below and above the second, by at
 * least 1 (the paper's definition has that 1 on the wrong side); sigma 0 only keeps them apart.
 *
 * @param trapezoids where each robot's centre may be
 * @param sigmas one for each pair, in the order (1, 2), (1, 3), ..., (2, 3), ...
 */
public record State(List<Trapezoid> trapezoids, List<Integer> sigmas) {
  static final int MOST_ROBOTS = 5;

  /** The sigmas that name an ordering. */
  static final List<Integer> ORDERED = List.of(1, -1, 2, -2);

  /** Creates a state from copies of the lists. */
  public State {
    trapezoids = List.copyOf(trapezoids);
    sigmas = List.copyOf(sigmas);
    int robots = trapezoids.size();
    Checks.requireAtMost(robots, MOST_ROBOTS, "robots", "a state");
    if (robots == 0 || sigmas.size() != robots * (robots - 1) / 2) {
      throw new UmbraException(
          "a state needs one or more trapezoids and a sigma for each pair, but got %s and %s"
              .formatted(Words.count(robots, "trapezoid"), Words.count(sigmas.size(), "sigma")));
    }
    if (sigmas.stream().anyMatch(sigma -> sigma < -2 || sigma > 2)) {
      throw new UmbraException("a sigma is one of -2, -1, 0, 1 and 2, but got " + sigmas);
    }
  }

  /** Returns the state that holds just one configuration: a point for each robot, and sigma 0. */
  public static State of(Configuration configuration) {
    return new State(
        configuration.positions().stream().map(p -> Trapezoid.of(p.x(), p.y())).toList(),
        Collections.nCopies(configuration.size() * (configuration.size() - 1) / 2, 0));
  }

  /**
   * Returns the states that the paper makes of two trapezoids. Sigma is 0 if their convex hull Z
   * holds a unit square; otherwise it is 1 and -1 if Z is at least 1 wide, and 2 and -2 if Z is at
   * least 1 high. Some of them may hold no configuration.
   */
  public static List<State> allOf(Trapezoid x, Trapezoid y) {
    return sigmasOf(x, y, Checks.budget("the states")).stream()
        .map(sigma -> new State(List.of(x, y), List.of(sigma)))
        .toList();
  }

  /** Returns the sigmas that the paper's rule gives two trapezoids, from the size of their hull. */
  static List<Integer> sigmasOf(Trapezoid x, Trapezoid y, Budget budget) {
    LocalFrame frame = LocalFrame.near(x.vertices().get(0));
    Convex hull = x.in(frame).hullWith(y.in(frame));
    double noise = Checks.noise(x.vertices().get(0));
    LinearProgram square = new LinearProgram();
    Position centre = MotionRows.addPosition(square, hull.centre());
    for (Convex.HalfPlane side : hull.halfPlanes()) {
      // The square's corners are inside if its centre is this far inside.
      double margin = (0.5 - noise) * (Math.abs(side.a()) + Math.abs(side.b()));
      square.require(MotionRows.inside(centre, side).plusConstant(-margin).build());
    }
    if (square.solve(budget).isPresent()) {
      return List.of(0);
    }
    return ORDERED.stream()
        .filter(s -> hull.max(Math.abs(s) - 1) - hull.min(Math.abs(s) - 1) >= 1 - noise)
        .toList();
  }

  /** Returns the sigma of two robots, counted from 0. */
  public int sigma(int first, int second) {
    int robots = trapezoids.size();
    if (first == second || Math.min(first, second) < 0 || Math.max(first, second) >= robots) {
      throw new UmbraException(
          "a sigma belongs to two different robots from 0 to %s, but got %s and %s"
              .formatted(robots - 1, first, second));
    }
    return first > second
        ? -sigma(second, first)
        : sigmas.get(first * (2 * robots - first - 1) / 2 + second - first - 1);
  }

  /** Returns whether a configuration is in this state. */
  public boolean contains(Configuration configuration) {
    Checks.requireCoordinates(configuration.positions(), "R");
    if (configuration.size() != trapezoids.size()) {
      return false;
    }
    for (int i = 0; i < trapezoids.size(); i++) {
      Point p = configuration.get(i);
      for (int j = i + 1; j < trapezoids.size(); j++) {
        Point q = configuration.get(j);
        if (orderings(i, j).stream().noneMatch(ordering -> ordering.holds(p, q, 1))) {
          return false;
        }
      }
      if (!trapezoids.get(i).contains(p)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the configuration that stands for this state in feasibility queries, if it has any. */
  public Optional<Configuration> representative() {
    return representative(Checks.budget("a representative"));
  }

  /**
   * Two robots go to opposite extremes of their trapezoids, as in the paper. For other numbers the
   * paper names no choice, so any will do.
   */
  Optional<Configuration> representative(Budget budget) {
    return trapezoids.size() == 2
        ? orderings(0, 1).stream().map(this::extremes).filter(this::contains).findFirst()
        : anyConfiguration(budget);
  }

  private Configuration extremes(Ordering ordering) {
    Comparator<Point> ahead = Comparator.comparingDouble(p -> ordering.along(p.x(), p.y()));
    Point first = Collections.max(trapezoids.get(0).vertices(), ahead);
    Point second = Collections.min(trapezoids.get(1).vertices(), ahead);
    return new Configuration(List.of(first, second));
  }

  /** Tries each ordering for the first sigma 0, as long as the other sigmas can hold together. */
  private Optional<Configuration> anyConfiguration(Budget budget) {
    budget.check();
    LinearProgram program = new LinearProgram();
    List<Position> centres = new ArrayList<>();
    for (Trapezoid trapezoid : trapezoids) {
      Convex shape = trapezoid.in(frame());
      Position centre = MotionRows.addPosition(program, shape.centre());
      MotionRows.keepInside(program, centre, shape.halfPlanes());
      centres.add(centre);
    }
    for (int i = 0; i < centres.size(); i++) {
      for (int j = i + 1; j < centres.size(); j++) {
        if (sigma(i, j) != 0) {
          Ordering kept = orderings(i, j).get(0);
          MotionRows.keepApart(program, centres.get(i), centres.get(j), kept.side, 1);
        }
      }
    }
    Optional<double[]> values = program.solve(budget);
    if (values.isEmpty() || !sigmas.contains(0)) {
      return values.map(v -> Configuration.of(frame().world(v)));
    }
    return Ordering.ALL.stream()
        .flatMap(ordering -> withFirstZeroAs(ordering).anyConfiguration(budget).stream())
        .findFirst();
  }

  private State withFirstZeroAs(Ordering ordering) {
    List<Integer> narrowed = new ArrayList<>(sigmas);
    narrowed.set(sigmas.indexOf(0), ordering.sigma());
    return new State(trapezoids, narrowed);
  }

  /** Returns the orderings that sigma leaves a pair: one, or all four. */
  List<Ordering> orderings(int first, int second) {
    int sigma = sigma(first, second);
    return Ordering.ALL.stream().filter(o -> sigma == 0 || o.sigma() == sigma).toList();
  }

  /** Returns the configuration from which it was made, if it was made from one. */
  Optional<Configuration> given() {
    if (trapezoids.stream().anyMatch(t -> t.number() > 0 || t.vertices().size() > 1)
        || sigmas.stream().anyMatch(sigma -> sigma != 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Configuration(trapezoids.stream().map(t -> t.vertices().get(0)).toList()));
  }

  /** Returns a frame in which its coordinates are small. */
  LocalFrame frame() {
    return LocalFrame.near(trapezoids.get(0).vertices().get(0));
  }

  /** Returns the paper's notation, such as (T1, T4, -1) or (T1, T1, T2; 0, 1, 1). */
  @Override
  public String toString() {
    String names = Words.joined(trapezoids.stream().map(Trapezoid::name).toList(), ", ");
    if (given().isPresent()) {
      return "[" + names + "]";
    }
    String between = sigmas.isEmpty() ? "" : sigmas.size() == 1 ? ", " : "; ";
    return "(" + names + between + Words.joined(sigmas, ", ") + ")";
  }
}
