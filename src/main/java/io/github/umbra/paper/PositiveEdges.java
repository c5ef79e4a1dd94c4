package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Weighs the positive exposure edges of G: the least makespan between two states, covers ignored.
 * Two robots get the linear program of every simple path. Three have far too many paths for that,
 * so the solvers' branch and bound finds the same value.
 */
final class PositiveEdges {
  /** A least makespan, and waypoints that attain it, which are worked out only if asked for. */
  record Crossing(double makespan, Supplier<List<Configuration>> waypoints) {}

  private final Fleet fleet;
  private final Budget budget;

  /** How many linear programs have been solved. */
  long programs;

  PositiveEdges(Instance instance, Budget budget) {
    this.fleet = Fleet.of(instance);
    this.budget = budget;
  }

  /** Returns the best way between two states that both hold a configuration. */
  Crossing between(State from, State to) {
    return fleet.size() == 2 ? byEveryPath(from, to) : byBranchAndBound(from, to);
  }

  private Crossing byEveryPath(State from, State to) {
    TransitionGraph graph = new TransitionGraph(from, to, Checks.PAIR);
    Crossing best = new Crossing(Double.POSITIVE_INFINITY, List::of);
    for (List<Ordering> path : graph.simplePaths()) {
      TransitionProgram program = new TransitionProgram(graph, path, Objective.MAKESPAN);
      budget.check();
      double[] optimum = program.linear.solve(budget).orElse(null);
      double cost = optimum == null ? Double.POSITIVE_INFINITY : program.linear.cost(optimum);
      programs++;
      if (optimum != null && cost < best.makespan - Tolerances.CONTACT) {
        best = new Crossing(cost, () -> program.directWaypoints(optimum, budget));
      }
    }
    return best;
  }

  private Crossing byBranchAndBound(State from, State to) {
    List<EndRegion> start = List.of(new StateRegion(from, fleet.frame()));
    List<EndRegion> target = List.of(new StateRegion(to, fleet.frame()));
    Subproblem trip = new Subproblem(fleet, Objective.MAKESPAN, start, target);
    BranchAndBound search = new BranchAndBound(trip, budget, event -> {});
    while (!search.isFinished()) {
      budget.check();
      search.advance(Double.POSITIVE_INFINITY);
    }
    programs += search.spent();
    Motion motion = search.best().orElse(null);
    return motion == null
        ? new Crossing(Double.POSITIVE_INFINITY, List::of)
        : new Crossing(motion.cost(Objective.MAKESPAN), () -> fleet.inWorld(motion.waypoints()));
  }

  /** A state as the branch and bound takes it: the region in which a motion begins or ends. */
  record StateRegion(State state, LocalFrame frame) implements EndRegion {
    @Override
    public int[] robots() {
      return IntStream.range(0, state.trapezoids().size()).toArray();
    }

    @Override
    public Convex hull(int slot) {
      return state.trapezoids().get(slot).in(frame);
    }

    @Override
    public int orderings(int slot, int laterSlot) {
      List<Ordering> allowed = state.orderings(slot, laterSlot);
      return allowed.size() == 1 ? allowed.get(0).side.bit() : 0;
    }
  }
}
