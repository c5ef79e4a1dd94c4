package io.github.umbra.plane;

import io.github.umbra.model.Decimals;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Lists;
import java.util.Arrays;
import java.util.List;

/**
 * A motion that always exists in the open plane. The robots fan out until each has a column of its
 * own, change to rows of their own, slide along those, and close in on their targets.
 */
final class FourStepSchedule {
  private FourStepSchedule() {}

  /** Returns a collision-free motion of four steps, in O(k log k). It ignores the bounds. */
  static Motion between(Fleet fleet, double[] from, double[] to) {
    double[] columns = spread(fleet, from, 0);
    double[] rows = spread(fleet, to, 1);
    double[] both = new double[from.length];
    Arrays.setAll(both, i -> i % 2 == 0 ? columns[i] : rows[i]);
    return Motion.of(from, columns, both, rows, to);
  }

  private static double[] spread(Fleet fleet, double[] at, int axis) {
    List<Integer> order = Lists.ranked(fleet.size(), robot -> at[2 * robot + axis]);
    double[] spread = at.clone();
    double push = 0;
    for (int rank = 1; rank < order.size(); rank++) {
      int index = 2 * order.get(rank) + axis;
      double free =
          spread[2 * order.get(rank - 1) + axis]
              + fleet.gap(order.get(rank - 1), order.get(rank), axis);
      // Beyond the largest coordinates allowed, the verifier does not forgive rounding.
      free += Math.abs(free) > Decimals.LIMIT / 2 ? 4 * Math.ulp(free) : 0;
      spread[index] = Math.max(at[index], free);
      push = Math.max(push, spread[index] - at[index]);
    }
    for (int robot : order) {
      spread[2 * robot + axis] -= push / 2;
    }
    return spread;
  }
}
