package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import java.util.List;
import java.util.Optional;

/**
 * A simple path in the transition graph with its linear program solved: the best that two robots
 * can do if they pass through these orderings in turn. Immutable.
 */
public final class TransitionPath {
  private final PathProgram program;
  private final double value;
  private final List<Configuration> waypoints;

  TransitionPath(PathProgram program, Budget budget) {
    this.program = program;
    Optional<PathProgram.Optimum> optimum =
        program.solve(budget).map(found -> program.shortened(found, budget));
    this.value = optimum.map(found -> tidy(found.value())).orElse(Double.POSITIVE_INFINITY);
    this.waypoints = optimum.map(program::configurations).orElse(List.of());
  }

  /** Returns the graph that this is a path of. */
  public TransitionGraph graph() {
    return new TransitionGraph(program.ends());
  }

  /** Returns the orderings, first to last. */
  public List<Ordering> orderings() {
    return program.orderings();
  }

  /** Returns what the linear program makes least. */
  public Objective objective() {
    return program.objective();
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

  /** Returns the linear program and its optimum as mathematics, on several lines. */
  public String program() {
    StringBuilder text = new StringBuilder(ProgramText.of(program));
    text.append("\noptimum     ").append(isFeasible() ? Decimals.format(value) : "none");
    for (int u = 0; u < waypoints.size(); u++) {
      text.append(u == 0 ? "\nat          " : "\n            ");
      text.append(ProgramText.waypoint(u, program.legs())).append(" = ").append(waypoints.get(u));
    }
    return text.toString();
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
    return program.ends().instance(waypoints.get(0), waypoints.get(waypoints.size() - 1));
  }

  /**
   * Returns the verified schedule that joins the waypoints by one-turn schedules.
   *
   * @throws UmbraException if the linear program has no solution
   */
  public Schedule schedule() {
    return Checks.verified(instance(), OneTurnSchedule.joining(waypoints, 0));
  }

  /** Drops rounding noise, so that 2.9999999999999996 reads 3. */
  static double tidy(double cost) {
    return cost < 1e4 ? Math.rint(cost * 1e11) / 1e11 + 0.0 : cost;
  }

  /** Returns the orderings and the optimum, such as "left, above, right: makespan 3". */
  @Override
  public String toString() {
    return Words.joined(orderings(), ", ")
        + ": "
        + (isFeasible() ? objective() + " " + Decimals.format(value) : "no solution");
  }
}
