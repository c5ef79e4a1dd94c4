package io.github.umbra.plane;

import io.github.umbra.cells.CellRouter;
import io.github.umbra.geometry.BoxIndex;
import io.github.umbra.model.Objective;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.exact.BranchAndBound;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The search within one {@link TripBox}, by independence detection.
 *
 * <p>Each robot starts as a group of its own, and groups whose optimal motions collide are united
 * and solved again. What the groups need apart is a lower bound throughout, and once their optimal
 * motions do not collide, they are together an optimal schedule. Between rounds of that, {@link
 * Heuristics} improve the schedule of the whole fleet.
 */
final class BoxSearch {
  /** A group with no motion yet lets the router work this many times as long as it has itself. */
  private static final long ROUTER_SHARE = 4;

  final TripBox box;

  private final Incumbent incumbent;
  private final Heuristics heuristics;
  private final CellRouter router = new CellRouter();

  private List<Group> groups = new ArrayList<>();

  /** The programs that the exact searches have solved. */
  long spent;

  /** Whether the groups' optimal motions are known not to collide. */
  private boolean areIndependent;

  /** Finds each robot's shortest path, and among walls looks for a first schedule. */
  BoxSearch(TripBox box, Incumbent incumbent) {
    this.box = box;
    this.incumbent = incumbent;
    this.heuristics = new Heuristics(box.fleet, incumbent);
    for (int robot = 0; robot < box.fleet.size(); robot++) {
      incumbent.budget.check();
      groups.add(Group.of(robot, box.fleet, incumbent));
    }
    double apart = Group.lowerBound(groups, incumbent.objective);
    bound(apart);
    if (box.isAmongWalls() && Double.isFinite(apart)) {
      combine();
      heuristics.findFirst();
      routeAll(Heuristics.FIRST_PATIENCE);
    }
  }

  /** An optimal first schedule may be full of detours, so the search goes on a little beside it. */
  boolean isDone() {
    return areIndependent
        || Double.isInfinite(incumbent.lower())
        || (incumbent.isSolved() && (spent > Heuristics.FIRST_PATIENCE || box.isAmongWalls()));
  }

  /** Gives each unfinished group a round, and the heuristics their turn if it is due. */
  void round() {
    combine();
    for (Group group : groups) {
      advance(group);
      if (heuristics.isDue(spent)) {
        heuristics.takeTurn(spent);
        if (groups.size() > 1) {
          routeAll(spent);
        }
      }
    }
  }

  /**
   * Offers the groups' motions side by side, if all have one and none collide. Otherwise it unites
   * pairs of finished groups that collide.
   */
  private void combine() {
    List<Group> ready = groups.stream().filter(group -> group.search.best().isPresent()).toList();
    BoxIndex<Group> index = new BoxIndex<>();
    ready.forEach(group -> index.add(group.reach(), group));
    Set<Group> taken = new HashSet<>();
    List<Group> next = new ArrayList<>();
    boolean clear = ready.size() == groups.size();
    for (Group group : ready) {
      incumbent.budget.check();
      for (Group other : taken.contains(group) ? List.<Group>of() : index.near(group.reach())) {
        boolean free = !other.equals(group) && !taken.contains(group) && !taken.contains(other);
        boolean finished = group.search.isFinished() && other.search.isFinished();
        if (free && (clear || finished) && group.meets(other, box.fleet)) {
          clear = false;
          if (finished) {
            next.add(group.unitedWith(other, box.fleet));
            Collections.addAll(taken, group, other);
          }
        }
      }
    }
    groups.stream().filter(group -> !taken.contains(group)).forEach(next::add);
    groups = next;
    if (clear) {
      List<Motion> motions = groups.stream().map(Group::motion).toList();
      List<int[]> members = groups.stream().map(group -> group.members).toList();
      incumbent.offer(Motion.together(motions, members, incumbent.budget));
    }
    areIndependent = clear && groups.stream().allMatch(group -> group.search.isFinished());
  }

  private void advance(Group group) {
    BranchAndBound own = group.search;
    boolean addsUp = incumbent.objective == Objective.SUM;
    own.settleFor(addsUp ? 0 : incumbent.lower());
    if (own.isFinished() || isDone()) {
      return;
    }
    long before = own.spent();
    double others = addsUp ? Group.lowerBound(groups, incumbent.objective) - own.lowerBound() : 0;
    Optional<Motion> known = incumbent.best().map(best -> best.select(group.members));
    try {
      // In the open plane the first schedule is so roundabout that a search does better without.
      known.filter(motion -> box.isAmongWalls()).ifPresent(own::offer);
      own.advance(Double.POSITIVE_INFINITY);
      if (!own.isFinished() && known.isPresent()) {
        own.offer(known.get());
      } else if (own.best().isEmpty()) {
        route(group.fleet, ROUTER_SHARE * own.spent()).ifPresent(own::offer);
      }
    } finally {
      // A search that is stopped still counts for what it has found.
      spent += own.spent() - before;
      bound(others + own.lowerBound());
      if (groups.size() == 1) {
        own.best().ifPresent(incumbent::offer);
      }
    }
  }

  /** If no schedule is known, searches the cells for one, or for a proof that there is none. */
  private void routeAll(long work) {
    if (incumbent.best().isEmpty()) {
      route(box.fleet, work).ifPresent(incumbent::offer);
    }
  }

  private Optional<Motion> route(Fleet some, long work) {
    CellRouter.Route route =
        router.route(some, some.start(), some.target(), work, incumbent.budget);
    bound(route.isImpossible() ? Double.POSITIVE_INFINITY : 0);
    return route.motion();
  }

  private void bound(double withinBox) {
    incumbent.bound(box.everywhere(withinBox));
  }
}
