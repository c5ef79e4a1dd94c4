package io.github.umbra.plane.exact;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.lp.Row;
import io.github.umbra.lp.Simplex;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most violated row of a {@link Relaxation}. Most rows for regions, bounds and speed are
 * never violated, so each is made only when it is the worst.
 */
final class RowGenerator implements Simplex.Oracle {
  private final Relaxation node;
  private final List<Row> writtenOut;

  /** The most violated row found so far in this call, and by how much it is violated. */
  private @Nullable Row worst;

  private double worstShortfall;

  RowGenerator(Relaxation node, List<Row> writtenOut) {
    this.node = node;
    this.writtenOut = writtenOut;
  }

  @Override
  public @Nullable Row violated(double[] values) {
    worst = null;
    worstShortfall = node.fleet.tolerance();
    for (int i = writtenOut.size() - 1; i >= 0; i--) {
      worst = isNewWorst(writtenOut.get(i).shortfall(values)) ? writtenOut.get(i) : worst;
    }
    for (Relaxation.Confinement confinement : node.confinements()) {
      checkRegion(confinement, values);
    }
    for (int robot = 0; !node.fleet.hasWholePlane() && robot < node.fleet.size(); robot++) {
      checkBounds(robot, values);
    }
    checkSpeeds(values);
    if (node.deadline != null) {
      checkSecondClock(Moments.START, Moments.END);
      for (Moments.Edge edge = node.moments().edges(); edge != null; edge = edge.previous()) {
        checkSecondClock(edge.earlier(), edge.later());
      }
    }
    return worst;
  }

  private void checkRegion(Relaxation.Confinement confinement, double[] values) {
    int[] robots = confinement.region().robots();
    for (int slot = 0; slot < robots.length; slot++) {
      Position position = node.waypoints(robots[slot])[confinement.moment()].position();
      double x = position.coordinate(values, 0);
      double y = position.coordinate(values, 1);
      for (Convex.HalfPlane side : confinement.region().hull(slot).halfPlanes()) {
        if (isNewWorst(side.c() - side.a() * x - side.b() * y - 4 * Math.ulp(side.c()))) {
          worst =
              new ExplainedRow.Decided(confinement.decision(), MotionRows.inside(position, side));
        }
      }
    }
  }

  private void checkBounds(int robot, double[] values) {
    FreeSpace space = node.fleet.freeSpace(robot);
    for (int axis = 0; axis < 2; axis++) {
      for (WaypointVariables waypoint : node.waypoints(robot)) {
        if (waypoint.position() instanceof Position.Free free) {
          int variable = free.variable() + axis;
          if (isNewWorst(space.lowest(axis) - values[variable])) {
            worst = Row.atLeast(space.lowest(axis)).plus(1, variable).build();
          } else if (isNewWorst(values[variable] - space.highest(axis))) {
            worst = Row.atLeast(-space.highest(axis)).plus(-1, variable).build();
          }
        }
      }
    }
  }

  private void checkSpeeds(double[] values) {
    WaypointVariables from = null;
    WaypointVariables to = null;
    for (int robot = 0; robot < node.fleet.size(); robot++) {
      WaypointVariables[] own = node.waypoints(robot);
      for (WaypointVariables earlier : own) {
        for (WaypointVariables later : own) {
          if (node.moments().isBefore(earlier.moment(), later.moment())
              && isNewWorst(earlier.excessDistance(later, values))) {
            from = earlier;
            to = later;
          }
        }
      }
    }
    if (from != null && to != null) {
      worst = new ExplainedRow.SpeedLimit(from, to, values);
    }
  }

  /** The exposure so far never falls, and never rises faster than time. */
  private void checkSecondClock(int from, int to) {
    if (isNewWorst(-node.paid(from, to))) {
      worst =
          new ExplainedRow.Decided(
              from, to, Decisions.GIVEN, node.clocksAtLeast(0, 0, 1, from, to));
    }
    if (isNewWorst(-node.free(from, to))) {
      worst =
          new ExplainedRow.Decided(
              from, to, Decisions.GIVEN, node.clocksAtLeast(0, 1, -1, from, to));
    }
  }

  /** Returns whether a shortfall is the largest so far, and remembers it if so. */
  private boolean isNewWorst(double shortfall) {
    if (shortfall <= worstShortfall) {
      return false;
    }
    worstShortfall = shortfall;
    return true;
  }
}
