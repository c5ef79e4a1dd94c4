package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what keeps a {@link RelaxedMotion} from being a schedule.
 *
 * <p>It relies on one property of nodes, which its conflicts preserve: all moments at which a given
 * pair is separated are in a decided order.
 */
final class ConflictFinder {
  private final RelaxedMotion motion;
  private final Relaxation node;
  private final Fleet fleet;
  private final List<Conflict> found = new ArrayList<>();

  private ConflictFinder(RelaxedMotion motion) {
    this.motion = motion;
    this.node = motion.node;
    this.fleet = node.fleet;
  }

  /** Returns the conflicts, but for those about exposure. With none, the motion is a schedule. */
  static List<Conflict> of(RelaxedMotion motion, Budget budget) {
    ConflictFinder finder = new ConflictFinder(motion);
    finder.findOutsideRegions();
    if (!finder.found.isEmpty()) {
      return finder.found;
    }
    Crossings crossings = motion.node.crossings();
    if (crossings != null) {
      return crossings.conflicts(motion);
    }
    Motion straight = new Motion(Arrays.asList(motion.configurations));
    for (int robot = 0; robot < finder.fleet.size(); robot++) {
      finder.findUnordered(robot);
      finder.findWalls(robot);
      for (int other = robot + 1; other < finder.fleet.size(); other++) {
        if (straight.overlap(finder.fleet, robot, other) > 0) {
          finder.findCollisions(Pair.of(finder.fleet, robot, other));
        }
      }
      budget.spend(finder.fleet.size());
    }
    return finder.found;
  }

  private void findOutsideRegions() {
    for (Relaxation.Confinement confinement : node.confinements()) {
      double[] end = motion.configurations[motion.indexOf[confinement.moment()]];
      if (!confinement.region().holds(end, 2 * fleet.tolerance())
          && !confinement.region().split().isEmpty()) {
        found.add(new Conflict.OutsideRegion(confinement));
      }
    }
  }

  /**
   * Finds where a robot is too fast, because the program does not know the order of two moments.
   */
  private void findUnordered(int robot) {
    WaypointVariables[] route = motion.routes[robot];
    for (int leg = 1; leg < route.length; leg++) {
      int first = route[leg - 1].moment();
      int second = route[leg].moment();
      double excess = route[leg - 1].excessDistance(route[leg], node.values());
      if (excess > fleet.tolerance() && !node.moments().isBefore(first, second)) {
        found.add(new Conflict.Unordered(robot, first, second, excess));
      }
    }
  }

  private void findWalls(int robot) {
    FreeSpace space = fleet.freeSpace(robot);
    if (space.isConvex()) {
      return;
    }
    WaypointVariables[] route = motion.routes[robot];
    double[] values = node.values();
    Set<Integer> seen = new HashSet<>();
    for (int leg = 1; leg < route.length; leg++) {
      for (FreeSpace.Wall wall :
          space.wallsHit(route[leg - 1].position().at(values), route[leg].position().at(values))) {
        if (seen.add(wall.piece().number())) {
          findCollisions(Pair.of(fleet, robot, wall));
        }
      }
    }
  }

  /** Adds a conflict for the deepest collision between each two separations of a pair. */
  private void findCollisions(Pair pair) {
    double[][] at = motion.configurations;
    for (int step = 1; step < at.length; step++) {
      double depth = pair.overlap(at[step - 1], at[step], fleet);
      if (depth > 0) {
        Separation from = nearestSeparation(pair, step - 1, Moments.START);
        Separation to = nearestSeparation(pair, step, Moments.END);
        int deepest = step;
        while (step < motion.indexOf[to == null ? Moments.END : to.moment()]) {
          step++;
          double next = pair.overlap(at[step - 1], at[step], fleet);
          deepest = next > depth ? step : deepest;
          depth = Math.max(depth, next);
        }
        if (from == null || to == null) {
          int end = from == null ? Moments.START : Moments.END;
          found.add(new Conflict.Unseparated(pair, end, pair.obstacle().allSides(), depth));
        } else if ((from.sides() & to.sides()) == 0) {
          found.add(new Turn(pair, from, to, deepest, depth));
        } else {
          findStrayWaypoint(pair, from, to, depth);
        }
      }
    }
  }

  /**
   * Handles a collision between two separations with a side in common. A side is convex, so the
   * pair can leave it only if one of its robots bends at a waypoint where the pair lacks that side.
   * If there is no such waypoint, the overlap comes from rounding alone.
   */
  private void findStrayWaypoint(Pair pair, Separation from, Separation to, double depth) {
    int side = Integer.numberOfTrailingZeros(from.sides() & to.sides());
    int stray = from.moment();
    double least = -fleet.tolerance();
    for (int index = motion.indexOf[from.moment()] + 1;
        index < motion.indexOf[to.moment()];
        index++) {
      double clearance = pair.obstacle().side(side).room(pair.offset(motion.configurations[index]));
      if (clearance < least && hasWaypoint(pair, motion.momentAt[index])) {
        least = clearance;
        stray = motion.momentAt[index];
      }
    }
    if (stray == from.moment()) {
      return;
    }
    int robot = pair.robots().get(0);
    if (!node.moments().isBefore(from.moment(), stray)) {
      found.add(new Conflict.Unordered(robot, from.moment(), stray, depth));
    } else if (!node.moments().isBefore(stray, to.moment())) {
      found.add(new Conflict.Unordered(robot, stray, to.moment(), depth));
    } else {
      int possible = Window.possibleSides(node, pair, stray, new Decisions());
      found.add(new Conflict.Unseparated(pair, stray, possible, depth));
    }
  }

  private boolean hasWaypoint(Pair pair, int moment) {
    return pair.robots().stream().anyMatch(robot -> node.waypoint(robot, moment) != null);
  }

  /**
   * Returns the pair's separation that is nearest to an index of the motion, looking toward the
   * start or the end. There is none if nothing is decided that way and the robots' end is free.
   */
  private @Nullable Separation nearestSeparation(Pair pair, int index, int end) {
    int way = end == Moments.START ? -1 : 1;
    Separation nearest = givenAt(pair, end);
    for (Separation next : node.separations()) {
      if (next.pair() == pair.key()) {
        int distance = way * (motion.indexOf[next.moment()] - index);
        if (distance >= 0
            && (nearest == null || distance < way * (motion.indexOf[nearest.moment()] - index))) {
          nearest = next;
        }
      }
    }
    return nearest;
  }

  /**
   * Returns the sides that a pair has at the start or the end, wherever its robots may be there.
   */
  private @Nullable Separation givenAt(Pair pair, int end) {
    for (int robot : pair.robots()) {
      if (node.waypoints(robot)[end].position() instanceof Position.Free) {
        int sides = sidesThroughout(pair, end);
        return sides == 0 ? null : new Separation(pair.key(), end, sides, 0, Decisions.GIVEN);
      }
    }
    double[] at = motion.configurations[motion.indexOf[end]];
    int sides = pair.obstacle().sidesAt(pair.offset(at), fleet.touch());
    return new Separation(pair.key(), end, sides, ~sides, Decisions.GIVEN);
  }

  private int sidesThroughout(Pair pair, int end) {
    List<Integer> robots = pair.robots();
    int sides = 0;
    for (int side = 0; side < pair.obstacle().size(); side++) {
      Convex.HalfPlane beyond = pair.obstacle().side(side);
      double least = -node.end(robots.get(0), end).support(-beyond.a(), -beyond.b());
      least -= pair.hasWall() ? 0 : node.end(robots.get(1), end).support(beyond.a(), beyond.b());
      sides |= least >= beyond.c() - fleet.tolerance() ? 1 << side : 0;
    }
    return sides;
  }
}
