package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Least makespan or sum between two configurations, for any number of robots.
 *
 * <p>Each robot starts as a group of its own, and groups whose optimal motions collide are united
 * and solved again. What the groups need apart is a lower bound throughout. Between rounds of that,
 * a heuristic improves the schedule of the whole fleet.
 */
public final class PlaneSolver {
  private static final long FIRST_PATIENCE = 1000;

  private final Search search;
  private final Router router;
  private final Fleet fleet;
  private final Budget budget;
  private final Objective objective;
  private final Improver improver;
  private List<Group> groups = new ArrayList<>();
  private @Nullable Motion best;

  private PlaneSolver(Search search, Router router) {
    this.search = search;
    this.router = router;
    this.fleet = Fleet.of(search.instance());
    this.budget = search.budget();
    this.objective = search.objective();
    this.improver = new Improver(fleet, objective, budget);
  }

  /** Solves for the search's objective; exposure counts as makespan, as it does with no cover. */
  public static void solve(Search search, Router router) {
    new PlaneSolver(search, router).solve();
  }

  private void solve() {
    search.bound(Motion.of(fleet.start(), fleet.target()).cost(objective));
    if (!fleet.isBounded()) {
      offer(Lanes.between(fleet, fleet.start(), fleet.target()));
    }
    for (int robot = 0; robot < fleet.size(); robot++) {
      budget.check();
      groups.add(new Group(fleet, new int[] {robot}, List.of(), search));
    }
    long spent = 0;
    for (long patience = FIRST_PATIENCE; !uniteOrFinish(); ) {
      for (Group group : groups) {
        spent += advance(group);
        if (spent > patience && !search.isSolved()) {
          improve(spent);
          patience = 3 * spent / 2;
        }
        if (search.isSolved()) {
          break;
        }
      }
      if (search.isSolved() && spent > FIRST_PATIENCE) {
        break;
      }
    }
  }

  /** Gives a group another round unless it is finished, and returns the work done. */
  private long advance(Group group) {
    BranchAndBound own = group.search;
    own.settleFor(objective == Objective.SUM ? 0 : search.lowerBound());
    if (own.isFinished()) {
      return 0;
    }
    long before = own.spent();
    try {
      own.advance(Double.POSITIVE_INFINITY);
      if (!own.isFinished() && best != null) {
        own.offer(best.select(group.members));
      } else if (own.best().isEmpty() && fleet.isBounded()) {
        Router.Route route =
            router.route(
                group.fleet, group.fleet.start(), group.fleet.target(), 4 * own.spent(), budget);
        route.motion().ifPresent(own::offer);
        own.bound(route.isImpossible() ? Double.POSITIVE_INFINITY : 0);
      }
    } finally {
      search.bound(Group.lowerBound(groups, objective));
      if (groups.size() == 1 && own.best().isPresent()) {
        offer(own.best().get());
      }
    }
    return own.spent() - before;
  }

  private void improve(long work) {
    if (best == null && groups.size() > 1) {
      Router.Route route = router.route(fleet, fleet.start(), fleet.target(), work, budget);
      route.motion().ifPresent(this::offer);
      search.bound(route.isImpossible() ? Double.POSITIVE_INFINITY : 0);
    }
    improver.run(work, search::lowerBound, search::best, this::offer);
  }

  /** Unites finished groups that collide; returns whether nothing is left to do. */
  private boolean uniteOrFinish() {
    if (Double.isInfinite(search.lowerBound())) {
      return true;
    }
    List<Group> ready = groups.stream().filter(group -> group.search.best().isPresent()).toList();
    HPRtree index = new HPRtree();
    ready.forEach(group -> index.insert(group.reach(), group));
    Set<Group> taken = new HashSet<>();
    List<Group> next = new ArrayList<>();
    boolean clear = ready.size() == groups.size();
    for (Group group : ready) {
      for (Object near : taken.contains(group) ? List.of() : index.query(group.reach())) {
        Group other = (Group) near;
        boolean free = !taken.contains(group) && !taken.contains(other);
        boolean finished = group.search.isFinished() && other.search.isFinished();
        if (other != group && free && (clear || finished) && group.meets(other, fleet)) {
          clear = false;
          if (finished) {
            int[] members =
                IntStream.concat(Arrays.stream(group.members), Arrays.stream(other.members))
                    .sorted()
                    .toArray();
            next.add(new Group(fleet, members, List.of(group, other), search));
            Collections.addAll(taken, group, other);
          }
        }
      }
    }
    if (clear) {
      offer(
          Motion.together(
              groups.stream().map(Group::motion).toList(),
              groups.stream().map(g -> g.members).toList(),
              budget));
      return groups.stream().allMatch(group -> group.search.isFinished());
    }
    groups.stream().filter(group -> !taken.contains(group)).forEach(next::add);
    groups = next;
    return false;
  }

  private void offer(Motion motion) {
    if (best == null
        || (!motion.equals(best)
            && motion.cost(objective) <= best.cost(objective) + fleet.precision())) {
      best = motion;
      search.offer(motion.toSchedule(fleet));
    }
  }
}
