package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.Objective;
import java.util.List;

/**
 * Improves a motion in which every pair shares an ordering on every step. It fixes those orderings,
 * moves the waypoints to the optimum of the paper's linear program, and chooses orderings again.
 */
final class Tightener {
  private static final int MOST_VARIABLES = 500;

  private final Fleet fleet;
  private final Objective objective;
  private final Budget budget;
  private long work;

  Tightener(Fleet fleet, Objective objective, Budget budget) {
    this.fleet = fleet;
    this.objective = objective;
    this.budget = budget;
  }

  long work() {
    return work;
  }

  Motion tighten(Motion motion) {
    while (2L * fleet.size() * motion.waypoints().size() <= MOST_VARIABLES) {
      Motion tighter = solve(motion.waypoints());
      if (tighter.cost(objective) > motion.cost(objective) - 1e-6) {
        break;
      }
      motion = tighter;
    }
    return motion;
  }

  private Motion solve(List<double[]> path) {
    int last = path.size() - 1;
    Relaxation node =
        new Relaxation(
            new Trip(fleet, objective, Zone.at(path.get(0)), Zone.at(path.get(last)), List.of()));
    int[] moments = new int[path.size()];
    moments[last] = Moments.END;
    double[] times = new Motion(path).times();
    for (int i = 1; i < last; i++) {
      moments[i] = node.insert(moments[i - 1], Moments.END, times[i], -1);
      for (int robot = 0; robot < fleet.size(); robot++) {
        node.visit(robot, moments[i], path.get(i), times[i]);
      }
    }
    for (int first = 0; first < fleet.size(); first++) {
      for (int second = first + 1; second < fleet.size(); second++) {
        for (int i = 1, before = roomiest(path, 1, first, second); i < last; i++) {
          int after = roomiest(path, i + 1, first, second);
          node.keep(first, second, moments[i], before | after, -1);
          before = after;
        }
      }
    }
    work += 40L * node.variableCount() * node.variableCount();
    return node.solve(Double.POSITIVE_INFINITY, budget) == Simplex.Outcome.OPTIMAL
        ? new Timeline(node).motion()
        : new Motion(path);
  }

  private int roomiest(List<double[]> path, int step, int first, int second) {
    return fleet.roomiest(path.get(step - 1), path.get(step), first, second).bit();
  }
}
