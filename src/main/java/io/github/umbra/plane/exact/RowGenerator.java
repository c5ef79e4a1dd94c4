package io.github.umbra.plane.exact;

import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.Row;
import io.github.umbra.lp.Simplex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the row of a {@link Relaxation} that is violated most, making rows only on demand. */
final class RowGenerator implements Simplex.Oracle {
  private final Relaxation node;
  private final List<Row> rows;
  private double most;

  RowGenerator(Relaxation node, List<Row> rows) {
    this.node = node;
    this.rows = rows;
  }

  @Override
  public @Nullable Row violated(double[] values) {
    most = node.fleet.tolerance();
    Row worst = null;
    for (int i = rows.size() - 1; i >= 0; i--) {
      worst = isWorse(rows.get(i).shortfall(values)) ? rows.get(i) : worst;
    }
    for (Relaxation.Confined confined : node.zones) {
      worst = outsideZone(confined, values, worst);
    }
    for (int robot = 0; node.fleet.isBounded() && robot < node.stops.length; robot++) {
      worst = outOfBounds(robot, values, worst);
    }
    return tooFast(values, worst);
  }

  private @Nullable Row outsideZone(
      Relaxation.Confined confined, double[] values, @Nullable Row worst) {
    int[] robots = confined.zone().robots();
    for (int slot = 0; slot < robots.length; slot++) {
      WaypointVariables stop = node.stops[robots[slot]][confined.moment()];
      double x = stop.at(values, 0);
      double y = stop.at(values, 1);
      for (Convex.HalfPlane side : confined.zone().hull(slot).halfPlanes()) {
        if (isWorse(side.c() - side.a() * x - side.b() * y - 4 * Math.ulp(side.c()))) {
          worst =
              ExplainedRow.Sum.atLeast(side.c())
                  .plus(side.a(), stop, 0)
                  .plus(side.b(), stop, 1)
                  .decidedBy(confined.decision());
        }
      }
    }
    return worst;
  }

  private @Nullable Row outOfBounds(int robot, double[] values, @Nullable Row worst) {
    for (int axis = 0; axis < 2; axis++) {
      double lowest = node.fleet.lowest(robot, axis);
      double highest = node.fleet.highest(robot, axis);
      for (WaypointVariables stop : node.stops[robot]) {
        if (stop.place() >= 0 && isWorse(lowest - stop.at(values, axis))) {
          worst = ExplainedRow.Sum.atLeast(lowest).plus(1, stop, axis).decidedBy(-1);
        } else if (stop.place() >= 0 && isWorse(stop.at(values, axis) - highest)) {
          worst = ExplainedRow.Sum.atLeast(-highest).plus(-1, stop, axis).decidedBy(-1);
        }
      }
    }
    return worst;
  }

  private @Nullable Row tooFast(double[] values, @Nullable Row worst) {
    WaypointVariables from = null;
    WaypointVariables to = null;
    for (WaypointVariables[] stops : node.stops) {
      for (WaypointVariables earlier : stops) {
        for (WaypointVariables later : stops) {
          if (node.moments.isBefore(earlier.moment(), later.moment())
              && isWorse(earlier.haste(later, values))) {
            from = earlier;
            to = later;
          }
        }
      }
    }
    if (from == null || to == null) {
      return worst;
    }
    ExplainedRow.Sum sum = ExplainedRow.Sum.atLeast(0).plus(1, to.clock()).plus(-1, from.clock());
    for (int axis = 0; axis < 2; axis++) {
      double sign = to.at(values, axis) >= from.at(values, axis) ? 1 : -1;
      sum.plus(-sign, to, axis).plus(sign, from, axis);
    }
    return sum.impliedByOrder(from.moment(), to.moment());
  }

  private boolean isWorse(double shortfall) {
    if (shortfall <= most) {
      return false;
    }
    most = shortfall;
    return true;
  }
}
