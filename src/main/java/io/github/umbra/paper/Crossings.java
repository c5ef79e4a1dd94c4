package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.EndRegion;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Weighs the positive exposure edges of G: the least makespan between two states, covers ignored.
 * Two robots get the linear program of every simple path. Three have far too many paths for that,
 * so the solvers' branch and bound finds the same value.
 */
final class Crossings {
  /** A least makespan, and waypoints that attain it, which are worked out only if asked for. */
  record Crossing(double makespan, Supplier<List<Configuration>> waypoints) {}

  private final Fleet fleet;
  private final Budget budget;
  private long programs;

  Crossings(Instance instance, Budget budget) {
    this.fleet = Fleet.of(instance);
    this.budget = budget;
  }

  /** Returns the best way between two states that both hold a configuration. */
  Crossing between(State from, State to) {
    return fleet.size() == 2 ? byEveryPath(from, to) : byBranchAndBound(from, to);
  }

  /** Returns how many linear programs have been solved. */
  long programs() {
    return programs;
  }

  private Crossing byEveryPath(State from, State to) {
    Ends ends = new Ends(from, to, null);
    Crossing best = new Crossing(Double.POSITIVE_INFINITY, List::of);
    for (List<Ordering> path : ends.simplePaths()) {
      PathProgram program = new PathProgram(ends, path, Objective.MAKESPAN);
      PathProgram.Optimum optimum = program.solve(budget).orElse(null);
      programs++;
      if (optimum != null && optimum.value() < best.makespan - 1e-10) {
        best =
            new Crossing(
                optimum.value(), () -> program.configurations(program.shortened(optimum, budget)));
      }
    }
    return best;
  }

  /** Returns the finished branch and bound between two states. */
  static BranchAndBound search(
      Fleet fleet, Objective objective, State from, State to, Budget budget) {
    Subproblem trip =
        new Subproblem(
            fleet,
            objective,
            List.of(new StateZone(from, fleet.frame())),
            List.of(new StateZone(to, fleet.frame())),
            List.of());
    BranchAndBound search = new BranchAndBound(trip, budget, event -> {});
    while (!search.isFinished()) {
      budget.check();
      search.advance(Double.POSITIVE_INFINITY);
    }
    return search;
  }

  private Crossing byBranchAndBound(State from, State to) {
    BranchAndBound search = search(fleet, Objective.MAKESPAN, from, to, budget);
    programs += search.spent();
    Motion motion = search.best().orElse(null);
    return motion == null
        ? new Crossing(Double.POSITIVE_INFINITY, List::of)
        : new Crossing(motion.cost(Objective.MAKESPAN), () -> fleet.inWorld(motion.waypoints()));
  }

  private record StateZone(State state, LocalFrame frame) implements EndRegion {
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

    @Override
    public boolean holds(double[] configuration, double tolerance) {
      // The relaxation of a convex zone is the zone itself.
      return true;
    }

    @Override
    public List<EndRegion> split() {
      return List.of();
    }
  }
}
