package io.github.umbra.paper;

import static io.github.umbra.numeric.Tolerances.tidy;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * A simple path in the transition graph with its linear program solved: the best that two robots
 * can do if they pass through these orderings in turn. ojAlgo solves the program, and Umbra's own
 * simplex method checks the answer. Immutable.
 */
public final class TransitionPath {
  /**
   * A line of the linear program, as mathematics.
   *
   * @param keyword such as "minimise" or "subject to"; empty if the previous one still applies
   * @param formula the objective, a constraint or a value
   * @param reason why the constraint holds; may be empty
   * @param leg the leg that it constrains, counted from 1; or 0 if it belongs to none
   */
  public record Line(String keyword, String formula, String reason, int leg) {}

  private final TransitionProgram program;
  private final double value;
  private final List<Configuration> waypoints;

  TransitionPath(TransitionProgram program, Budget budget) {
    this.program = program;
    budget.check();
    Optional<double[]> optimum = program.linear.solve(budget);
    this.value =
        optimum.map(found -> tidy(program.linear.cost(found))).orElse(Double.POSITIVE_INFINITY);
    this.waypoints = optimum.map(found -> waypoints(found, budget)).orElse(List.of());
  }

  /**
   * Returns ojAlgo's waypoints if it finds the same value as the simplex method. Otherwise the
   * simplex method decides, since its tolerance is known to be within the verifier's.
   */
  private List<Configuration> waypoints(double[] bySimplex, Budget budget) {
    double least = program.linear.cost(bySimplex);
    Optional<double[]> found =
        program
            .linear
            .attemptByOjAlgo(budget)
            .filter(it -> Math.abs(program.linear.cost(it) - least) <= Tolerances.COST);
    if (found.isPresent() && objective() == Objective.MAKESPAN) {
      found = program.shortestWithin(program.linear.cost(found.get())).attemptByOjAlgo(budget);
    }
    return found
        .map(program::waypoints)
        .orElseGet(() -> program.directWaypoints(bySimplex, budget));
  }

  /** Returns the graph that this is a path of. */
  public TransitionGraph graph() {
    return program.graph;
  }

  /** Returns the orderings, first to last. */
  public List<Ordering> orderings() {
    return program.path;
  }

  /** Returns what the linear program makes least. */
  public Objective objective() {
    return program.objective;
  }

  /** Returns whether the linear program has a solution. Trapezoids or bounds may leave it none. */
  public boolean isFeasible() {
    return !waypoints.isEmpty();
  }

  /** Returns the optimum of this path's linear program, or infinity if it has no solution. */
  public double value() {
    return value;
  }

  /** Returns A, the diagonal configuration of each edge, and B; or none without a solution. */
  public List<Configuration> waypoints() {
    return waypoints;
  }

  /** Returns the name of a waypoint, counted from 0: A, then I, J and K, and B for the last. */
  public String waypointName(int waypoint) {
    if (waypoint < 0 || waypoint > orderings().size()) {
      throw new UmbraException(
          "this path has waypoints 0 to " + orderings().size() + ", but got " + waypoint);
    }
    return program.name(waypoint);
  }

  /** Returns the lines of the linear program, and last its optimum. */
  public List<Line> lines() {
    Line optimum = new Line("optimum", isFeasible() ? Decimals.format(value) : "none", "", 0);
    return Lists.joined(program.lines(), List.of(optimum));
  }

  /** Returns the linear program and its optimum as mathematics, on several lines. */
  public String program() {
    List<Line> lines = new ArrayList<>(lines());
    String note = "t ≥ ‖p − q‖ stands for four rows, t ≥ ±(x(p) − x(q)) ± (y(p) − y(q))";
    lines.add(lines.size() - 1, new Line("note", note, "", 0));
    for (int u = 0; u < waypoints.size(); u++) {
      lines.add(new Line(u == 0 ? "at" : "", waypointName(u) + " = " + waypoints.get(u), "", 0));
    }
    int width =
        lines.stream()
            .mapToInt(line -> line.reason.isEmpty() ? 0 : line.formula.length())
            .max()
            .orElse(0);
    String columns = "%-12s%-" + (width + 4) + "s%s";
    return lines.stream()
        .map(line -> columns.formatted(line.keyword, line.formula, line.reason).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /**
   * Returns the linear program as a new ojAlgo model, to change and solve at will.
   *
   * <p>Its variables are the coordinates, named as in {@link #program} ("x(i1)"), and the terms of
   * the objective ("phi0" or "d1"). A row such as "I is left" keeps a waypoint in an ordering. Far
   * from the origin, coordinates are measured from the multiples of 1,024 nearest to R1's start.
   */
  public ExpressionsBasedModel model() {
    return program.model();
  }

  /**
   * Returns the trip from the first waypoint to the last.
   *
   * @throws UmbraException if the linear program has no solution
   */
  public Instance instance() {
    if (!isFeasible()) {
      throw new UmbraException("no schedule follows the path " + this);
    }
    return graph().instance.between(waypoints.get(0), waypoints.get(waypoints.size() - 1));
  }

  /**
   * Returns the verified schedule that joins the waypoints by one-turn schedules.
   *
   * @throws UmbraException if the linear program has no solution
   */
  public Schedule schedule() {
    return OneTurnSchedule.joining(instance(), waypoints, 0);
  }

  /** Returns the orderings and the optimum, such as "left, above, right: makespan 3". */
  @Override
  public String toString() {
    return Words.joined(orderings(), ", ")
        + ": "
        + (isFeasible() ? objective() + " " + Decimals.format(value) : "no solution");
  }
}
