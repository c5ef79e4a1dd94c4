package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what keeps a {@link RelaxedMotion} from being a schedule. */
final class ConflictFinder {
  private final RelaxedMotion at;
  private final Relaxation node;
  private final Fleet fleet;
  private final List<Conflict> found = new ArrayList<>();

  private ConflictFinder(RelaxedMotion at) {
    this.at = at;
    this.node = at.node;
    this.fleet = node.fleet;
  }

  /**
   * Returns the conflicts; there are none only if the timeline is a schedule of its node's value.
   */
  static List<Conflict> of(RelaxedMotion at, Budget budget) {
    ConflictFinder conflicts = new ConflictFinder(at);
    conflicts.findOutside();
    if (conflicts.found.isEmpty()) {
      for (int first = 0; first < at.routes.length; first++) {
        conflicts.findUnordered(first);
        for (int second = first + 1; second < at.routes.length; second++) {
          conflicts.findCollisions(first, second);
        }
        if (first > 16) {
          budget.check();
        }
      }
    }
    return conflicts.found;
  }

  private void findOutside() {
    for (Relaxation.Confined confined : node.zones) {
      double[] end = at.waypoints[at.indexOf[confined.moment()]];
      if (!confined.zone().holds(end, 2 * fleet.tolerance())
          && !confined.zone().split().isEmpty()) {
        found.add(new Conflict.Outside(confined));
      }
    }
  }

  private void findUnordered(int robot) {
    WaypointVariables[] route = at.routes[robot];
    for (int leg = 1; leg < route.length; leg++) {
      double haste = route[leg - 1].haste(route[leg], node.values());
      if (haste > fleet.tolerance()
          && !node.moments.isBefore(route[leg - 1].moment(), route[leg].moment())) {
        found.add(
            new Conflict.Unordered(robot, route[leg - 1].moment(), route[leg].moment(), haste));
      }
    }
  }

  /** Adds a conflict for the deepest collision between each two moments that order the pair. */
  private void findCollisions(int first, int second) {
    for (int step = 1; step < at.waypoints.length; step++) {
      double depth = fleet.overlap(at.waypoints[step - 1], at.waypoints[step], first, second);
      if (depth > 0) {
        Relaxation.Kept from = nearest(first, second, step - 1, -1);
        Relaxation.Kept to = nearest(first, second, step, 1);
        int deepest = step;
        while (step < at.indexOf[to.moment()]) {
          step++;
          double next = fleet.overlap(at.waypoints[step - 1], at.waypoints[step], first, second);
          deepest = next > depth ? step : deepest;
          depth = Math.max(depth, next);
        }
        resolve(from, to, deepest, depth).ifPresent(found::add);
      }
    }
  }

  /** Returns nothing if the pair keeps an ordering throughout, and overlaps only by rounding. */
  private Optional<Conflict> resolve(
      Relaxation.Kept from, Relaxation.Kept to, int step, double depth) {
    int first = from.first();
    int second = from.second();
    if (from.orderings() == 0 || to.orderings() == 0) {
      return Optional.of(
          new Conflict.Unseparated(
              first, second, (from.orderings() == 0 ? from : to).moment(), 0b1111, depth));
    }
    int shared = from.orderings() & to.orderings();
    if (shared == 0) {
      return Optional.of(new Turn(from, to, step, depth));
    }
    // The pair leaves a convex set and returns, so one of the two bends at a stop outside it.
    Side ordering = Side.ALL.get(Integer.numberOfTrailingZeros(shared));
    int worst = from.moment();
    double least = -fleet.tolerance();
    for (int index = at.indexOf[from.moment()] + 1; index < at.indexOf[to.moment()]; index++) {
      int moment = at.momentAt[index];
      double clearance = fleet.clearance(at.waypoints[index], first, second, ordering);
      if (clearance < least
          && (node.find(first, moment) != null || node.find(second, moment) != null)) {
        least = clearance;
        worst = moment;
      }
    }
    if (worst == from.moment()) {
      return Optional.empty();
    }
    // The moments that concern a pair are kept in one order, so that its windows can apply.
    if (!node.moments.isBefore(from.moment(), worst)) {
      return Optional.of(new Conflict.Unordered(first, from.moment(), worst, depth));
    }
    if (!node.moments.isBefore(worst, to.moment())) {
      return Optional.of(new Conflict.Unordered(first, worst, to.moment(), depth));
    }
    return Optional.of(
        new Conflict.Unseparated(
            first, second, worst, Window.allowed(node, first, second, worst, null), depth));
  }

  /** Returns what the pair keeps at the nearest moment from an index on, forward or back. */
  private Relaxation.Kept nearest(int first, int second, int index, int way) {
    int end = way < 0 ? Moments.START : Moments.END;
    boolean given = node.stops[first][end].place() < 0 && node.stops[second][end].place() < 0;
    int orderings = given ? fleet.orderings(at.waypoints[at.indexOf[end]], first, second) : 0;
    Relaxation.Kept nearest = new Relaxation.Kept(first, second, end, orderings, -1, null);
    for (Relaxation.Kept kept = node.kept; kept != null; kept = kept.previous()) {
      if (kept.first() == first && kept.second() == second) {
        int distance = way * (at.indexOf[kept.moment()] - index);
        if (distance >= 0
            && (nearest.orderings() == 0
                || distance < way * (at.indexOf[nearest.moment()] - index))) {
          nearest = kept;
        }
      }
    }
    return nearest;
  }
}
