package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.geometry.Points;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.paper.TransitionPath.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * The linear program of a path in the transition graph, which asks for the cheapest waypoints of
 * two robots. The waypoints are the two ends and, for each edge of the path, a diagonal
 * configuration that lies in both of the edge's orderings. Leg u runs from waypoint u to the next.
 *
 * <p>The variables are the coordinates of each waypoint in turn, and then the terms, each of which
 * is a duration or a length. The text, the ojAlgo model and the simplex method all get the same
 * rows. Names and text are made only on demand, since the graph G takes up to 28 programs for each
 * pair of states.
 */
final class TransitionProgram {
  /** The number of coordinates of a waypoint: x and y of R1, then of R2. */
  private static final int COORDINATES = 4;

  final LinearProgram linear = new LinearProgram();

  final TransitionGraph graph;
  final List<Ordering> path;
  final Objective objective;
  private final int legs;
  private final LocalFrame frame;
  private final List<String> terms = new ArrayList<>();
  private final int firstTerm;

  private final List<Supplier<Line>> constraints = new ArrayList<>();

  TransitionProgram(TransitionGraph graph, List<Ordering> path, Objective objective) {
    this(graph, path, objective, Double.POSITIVE_INFINITY);
  }

  /** Takes a limit on the makespan, if the objective is the sum. */
  private TransitionProgram(
      TransitionGraph graph, List<Ordering> path, Objective objective, double mostMakespan) {
    if (objective == Objective.EXPOSURE) {
      throw new UmbraException(
          "the transition graph serves MAKESPAN and SUM; for exposure, see the state graph");
    }
    this.graph = graph;
    this.path = path;
    this.objective = objective;
    this.legs = path.size();
    this.frame = graph.start().frame();
    this.firstTerm = x(legs + 1, 0);
    for (int u = 0; u <= legs; u++) {
      for (int robot = 0; robot < 2; robot++) {
        Point start = graph.start().trapezoids().get(robot).in(frame).centre();
        Point target = graph.target().trapezoids().get(robot).in(frame).centre();
        MotionRows.addPosition(linear, Points.between(start, target, (double) u / legs));
      }
    }
    if (objective == Objective.MAKESPAN || Double.isFinite(mostMakespan)) {
      addDurations(mostMakespan);
    }
    if (objective == Objective.SUM) {
      addLengths();
    }
    for (int u = 0; u <= legs; u++) {
      constrain(u);
    }
  }

  /**
   * Returns the program for the least sum within a makespan, whose waypoints make no needless
   * detour. A least sum may stand for the makespan, since no schedule lasts longer than its sum.
   */
  LinearProgram shortestWithin(double makespan) {
    return new TransitionProgram(graph, path, Objective.SUM, makespan).linear;
  }

  /** Returns a new ojAlgo model. */
  ExpressionsBasedModel model() {
    return linear.model(
        i -> i < firstTerm ? coordinate(i) : terms.get(i - firstTerm).replace("φ", "phi"));
  }

  /** Returns the program as mathematics. */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("minimise", String.join(" + ", terms), "", 0));
    constraints.forEach(constraint -> lines.add(constraint.get()));
    Line first = lines.get(1);
    lines.set(1, new Line("subject to", first.formula(), first.reason(), first.leg()));
    List<String> given = new ArrayList<>();
    for (int u : List.of(0, legs)) {
      given(u).ifPresent(at -> given.add(point(u, 0) + " = " + at.get(0)));
      given(u).ifPresent(at -> given.add(point(u, 1) + " = " + at.get(1)));
    }
    if (!given.isEmpty()) {
      lines.add(new Line("given", String.join(", ", given), "", 0));
    }
    return lines;
  }

  /** Returns the waypoints in the world, with any overlap that rounding has left pushed apart. */
  List<Configuration> waypoints(double[] optimum) {
    return IntStream.rangeClosed(0, legs)
        .mapToObj(u -> given(u).orElseGet(() -> waypoint(optimum, u)))
        .toList();
  }

  /** Of the waypoints that attain an optimum, returns those that make no needless detour. */
  List<Configuration> directWaypoints(double[] optimum, Budget budget) {
    return waypoints(shortestWithin(linear.cost(optimum)).solve(budget).orElse(optimum));
  }

  /** Returns A, then I, J and K for the diagonal configurations, and B for the last waypoint. */
  String name(int u) {
    return u == legs ? "B" : List.of("A", "I", "J", "K").get(u);
  }

  private Configuration waypoint(double[] optimum, int u) {
    double[] at = frame.world(Arrays.copyOfRange(optimum, x(u, 0), x(u + 1, 0)));
    for (Ordering ordering : orderingsAt(u)) {
      int axis = ordering.side.axis();
      if (ordering.side.sign() * (at[axis] - at[2 + axis]) < graph.gap(ordering)) {
        at[axis] = Decimals.add(at[2 + axis], ordering.side.sign() * graph.gap(ordering));
      }
    }
    return Configuration.of(at);
  }

  /** Adds the durations of the legs: as costs, or else with a limit on their total. */
  private void addDurations(double most) {
    Row.Builder total = Row.atLeast(-most);
    for (int u = 0; u < legs; u++) {
      terms.add("φ" + u);
      total.plus(-1, Double.isFinite(most) ? linear.addVariable(0) : linear.addCost(1));
      limitDistance(u, 0, "time");
      limitDistance(u, 1, "time");
    }
    if (Double.isFinite(most)) {
      linear.require(total.build(), () -> "makespan");
    }
  }

  private void addLengths() {
    for (int robot = 0; robot < 2; robot++) {
      for (int u = 0; u < legs; u++) {
        terms.add("d" + (robot * legs + u + 1));
        linear.addCost(1);
        limitDistance(u, robot, "distance");
      }
    }
  }

  /** Keeps the newest term at or above the length of a leg, by a row for each pair of signs. */
  private void limitDistance(int u, int robot, String what) {
    int term = terms.size() - 1;
    Supplier<String> reason =
        () -> "R%s's %s from %s to %s".formatted(robot + 1, what, name(u), name(u + 1));
    int from = x(u, robot);
    int to = x(u + 1, robot);
    int[] variables = {firstTerm + term, from, to, from + 1, to + 1};
    for (String signs : List.of("--", "-+", "+-", "++")) {
      int signX = signs.charAt(0) == '+' ? 1 : -1;
      int signY = signs.charAt(1) == '+' ? 1 : -1;
      require(() -> reason.get() + " " + signs, 0, variables, 1, signX, -signX, signY, -signY);
    }
    Supplier<String> formula =
        () -> "%s ≥ ‖%s − %s‖".formatted(terms.get(term), point(u + 1, robot), point(u, robot));
    constraints.add(() -> new Line("", formula.get(), reason.get(), u + 1));
  }

  /** Keeps a waypoint in its trapezoids or the bounds, and in its orderings. */
  private void constrain(int u) {
    List<Trapezoid> regions = end(u).map(State::trapezoids).orElseGet(graph::withinBounds);
    for (int robot = 0; robot < regions.size(); robot++) {
      Trapezoid region = regions.get(robot);
      keepInRange(u, robot, 0, region);
      keepInRange(u, robot, 1, region);
      for (Convex.HalfPlane side : region.in(frame).halfPlanes()) {
        if (side.a() != 0 && side.b() != 0) {
          keepInside(u, robot, side);
        }
      }
    }
    if (given(u).isEmpty()) {
      orderingsAt(u).forEach(ordering -> order(u, ordering));
    }
  }

  private void keepInRange(int u, int robot, int axis, Trapezoid region) {
    int variable = x(u, robot) + axis;
    Convex shape = region.in(frame);
    linear.require(Row.atLeast(shape.min(axis)).plus(1, variable).build());
    linear.require(Row.atLeast(-shape.max(axis)).plus(-1, variable).build());
    if (given(u).isEmpty()) {
      constraints.add(
          () -> {
            double origin = axis == 0 ? frame.x() : frame.y();
            String low = number(origin + shape.min(axis));
            String high = number(origin + shape.max(axis));
            String name = coordinate(variable);
            String range =
                low.equals(high) ? name + " = " + low : low + " ≤ " + name + " ≤ " + high;
            String unnumbered = end(u).isPresent() ? "its trapezoid" : "the bounds";
            String place = region.number() > 0 ? region.name() : unnumbered;
            return new Line("", range, axis == 0 ? point(u, robot) + " is in " + place : "", 0);
          });
    }
  }

  private void keepInside(int u, int robot, Convex.HalfPlane side) {
    int x = x(u, robot);
    Supplier<String> name = () -> point(u, robot) + (side.a() > 0 ? " left side" : " right side");
    require(name, side.c(), new int[] {x, x + 1}, side.a(), side.b());
    constraints.add(
        () -> {
          double slope = side.b() / side.a();
          String factor = number(Math.abs(slope));
          String y = (factor.equals("1") ? "" : factor + " ") + coordinate(x + 1);
          String sum = coordinate(x) + (slope < 0 ? " − " : " + ") + y;
          String limit = number(side.c() / side.a() + frame.x() + slope * frame.y());
          return new Line("", sum + (side.a() > 0 ? " ≥ " : " ≤ ") + limit, "", 0);
        });
  }

  private void order(int u, Ordering ordering) {
    int ahead = x(u, ordering.side.sign() > 0 ? 0 : 1) + ordering.side.axis();
    int behind = x(u, ordering.side.sign() > 0 ? 1 : 0) + ordering.side.axis();
    double gap = graph.gap(ordering);
    require(() -> name(u) + " is " + ordering, gap, new int[] {ahead, behind}, 1, -1);
    constraints.add(
        () -> {
          String formula = coordinate(ahead) + " ≥ " + coordinate(behind) + " + " + number(gap);
          String reason = name(u) + " is in the ordering " + ordering.arrow() + " " + ordering;
          return new Line("", formula, reason, path.indexOf(ordering) + 1);
        });
  }

  private void require(Supplier<String> name, double least, int[] variables, double... weights) {
    linear.require(new Row(variables, weights, least), name);
  }

  /** Returns the start or the target, if a waypoint is one of them. */
  private Optional<State> end(int u) {
    return 0 < u && u < legs
        ? Optional.empty()
        : Optional.of(u == 0 ? graph.start() : graph.target());
  }

  /** Returns a waypoint, if there is no choice in it. */
  private Optional<Configuration> given(int u) {
    return end(u).flatMap(State::given);
  }

  /** Returns the orderings of the one or two legs that meet at a waypoint. */
  private List<Ordering> orderingsAt(int u) {
    return path.subList(Math.max(u - 1, 0), Math.min(u + 1, legs));
  }

  /** Returns the variable for a robot's x at a waypoint. That for its y is the next. */
  private static int x(int u, int robot) {
    return COORDINATES * u + 2 * robot;
  }

  private String coordinate(int variable) {
    String point = point(variable / COORDINATES, variable / 2 % 2);
    return (variable % 2 == 0 ? "x(" : "y(") + point + ")";
  }

  private String point(int u, int robot) {
    return name(u).toLowerCase(Locale.ROOT) + (robot + 1);
  }

  private static String number(double value) {
    return Decimals.format(value).replace('-', '−');
  }
}
