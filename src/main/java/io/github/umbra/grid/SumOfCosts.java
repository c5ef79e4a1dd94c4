package io.github.umbra.grid;

import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;

/**
 * The cost that multi-agent path finding reports: each robot pays for every step, moving or
 * waiting, until it reaches its target for the last time. Umbra measures it, and never minimises
 * it.
 */
public final class SumOfCosts {
  private SumOfCosts() {}

  /** Returns whether a reader may take the sum for the sum of costs: under the vertex rule. */
  public static boolean applies(Instance instance) {
    return instance.grid().filter(grid -> grid.rule() == Grid.Rule.VERTEX).isPresent();
  }

  /** Returns the sum over the robots of the time at which each one's last move ends, on a grid. */
  public static int of(Schedule schedule) {
    double total = 0;
    for (int robot = 0; robot < schedule.robotCount(); robot++) {
      int last = schedule.size() - 1;
      while (last > 0
          && schedule.position(last, robot).equals(schedule.position(last - 1, robot))) {
        last--;
      }
      total += schedule.time(last) - schedule.time(0);
    }
    return (int) Math.round(total);
  }

  /**
   * Returns what to say beside a solution's sum after a separator, or "" if it cannot be misread.
   */
  public static String remark(String separator, Solution solution) {
    String remark = "the sum counts moves, not waiting; this schedule's sum of costs is ";
    return applies(solution.instance()) && solution.schedule().isPresent()
        ? separator + remark + of(solution.schedule().get())
        : "";
  }
}
