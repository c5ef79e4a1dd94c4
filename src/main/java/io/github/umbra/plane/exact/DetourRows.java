package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.DistanceBounds;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Position;
import org.jspecify.annotations.Nullable;

/**
 * Rows that tell a linear program about the walls that no decision has mentioned yet. A robot that
 * is beyond some sides of a wall has come at least the shortest path from its start, and has at
 * least the shortest path to its target left. Without these rows, every branch of the search would
 * have to find the whole way round the walls again.
 */
final class DetourRows {
  /** Preparing the rows takes about as long as so many programs for each piece of wall. */
  private static final long PROGRAMS_PER_PIECE = 4;

  private final Fleet fleet;
  private final Budget budget;

  /** For each robot, the bounds from its start and from its target, once they are needed. */
  private final @Nullable DistanceBounds[][] bounds;

  DetourRows(Fleet fleet, Budget budget) {
    this.fleet = fleet;
    this.budget = budget;
    this.bounds = new DistanceBounds[fleet.size()][2];
  }

  /** Returns whether a search of so many programs repays a pass over all of free space. */
  boolean areWorth(long programs) {
    for (int robot = 0; robot < fleet.size(); robot++) {
      FreeSpace space = fleet.freeSpace(robot);
      if (!space.isConvex() && space.pieceCount() * PROGRAMS_PER_PIECE > programs) {
        return false;
      }
    }
    return true;
  }

  /** Adds the rows for a waypoint beyond some sides of a wall. A free end gives none. */
  void addTo(Relaxation node, Pair.RobotAndWall pair, int moment, int sides, int decision) {
    for (int end : new int[] {Moments.START, Moments.END}) {
      if (node.waypoints(pair.robot())[end].position() instanceof Position.Fixed fixed) {
        DistanceBounds lengths = from(pair.robot(), end, fixed);
        node.limitLength(pair.robot(), end, moment, lengths.beyond(pair.wall(), sides), decision);
      }
    }
  }

  private DistanceBounds from(int robot, int end, Position.Fixed point) {
    DistanceBounds known = bounds[robot][end];
    if (known == null) {
      Point source = point.at();
      known = new DistanceBounds(fleet.freeSpace(robot), source, fleet.touch(), budget);
      bounds[robot][end] = known;
    }
    return known;
  }
}
