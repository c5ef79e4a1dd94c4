package io.github.umbra.plane.polish;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.Objective;
import io.github.umbra.plane.exact.EndRegion;
import io.github.umbra.plane.exact.Moments;
import io.github.umbra.plane.exact.Relaxation;
import io.github.umbra.plane.exact.RelaxedMotion;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Improves a motion in which every pair shares an ordering on every step. It fixes those orderings,
 * moves the waypoints to the optimum of the paper's linear program, and chooses orderings again.
 */
public final class Tightener {
  private static final int MOST_VARIABLES = 200;

  private final Fleet fleet;
  private final Objective objective;
  private final Budget budget;
  private long work;

  public Tightener(Fleet fleet, Objective objective, Budget budget) {
    this.fleet = fleet;
    this.objective = objective;
    this.budget = budget;
  }

  public long work() {
    return work;
  }

  /** Tightens a few steps at a time, since a program's cost grows with the cube of its size. */
  public void tighten(Motion motion, Consumer<Motion> afterEachSweep) {
    int span = 1 + MOST_VARIABLES / (2 * fleet.size());
    List<double[]> path = new ArrayList<>(motion.waypoints());
    double before = Double.POSITIVE_INFINITY;
    for (double cost = motion.cost(objective); span > 1 && cost < 0.995 * before; ) {
      for (int first = 0, last = 0; last < path.size() - 1; first += Math.max(1, span / 2)) {
        last = Math.min(first + span, path.size() - 1);
        List<double[]> stretch = path.subList(first, last + 1);
        solve(stretch).ifPresent(tight -> Collections.copy(stretch, tight.waypoints()));
      }
      before = cost;
      cost = new Motion(path).cost(objective);
      afterEachSweep.accept(new Motion(List.copyOf(path)));
    }
  }

  private Optional<Motion> solve(List<double[]> path) {
    int last = path.size() - 1;
    Relaxation node =
        new Relaxation(
            new Subproblem(
                fleet,
                objective,
                EndRegion.at(path.get(0)),
                EndRegion.at(path.get(last)),
                List.of()));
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
    boolean solved = node.solve(Double.POSITIVE_INFINITY, budget) == Simplex.Outcome.OPTIMAL;
    work += node.work();
    return solved ? Optional.of(new RelaxedMotion(node).motion()) : Optional.empty();
  }

  private int roomiest(List<double[]> path, int step, int first, int second) {
    return fleet.roomiest(path.get(step - 1), path.get(step), first, second).bit();
  }
}
