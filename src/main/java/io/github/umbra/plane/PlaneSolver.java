package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Objective;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.initial.FourStepSchedule;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Router;
import io.github.umbra.plane.polish.Trimmer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
  private final LatticeHeuristic improver;
  private List<Group> groups = new ArrayList<>();
  private @Nullable Motion best;
  private double upper = Double.POSITIVE_INFINITY;
  private double lower;
  private long spent;
  private long patience = FIRST_PATIENCE;
  private boolean proves;

  /** Prepares a solve, and without bounds offers a first schedule. Exposure counts as makespan. */
  public PlaneSolver(Search search, Router router) {
    this.search = search;
    this.router = router;
    this.fleet = Fleet.of(search.instance());
    this.budget = search.budget();
    this.objective = search.objective();
    this.improver = new LatticeHeuristic(fleet, objective, budget);
    if (fleet.hasWholePlane()) {
      offer(FourStepSchedule.between(fleet, fleet.start(), fleet.target()));
    }
  }

  /** Searches to the end, telling the search its schedules and lower bounds. */
  public void solve() {
    proves = true;
    sketch(Long.MAX_VALUE);
    if (best != null && !Group.addsUp(objective) && fleet.size() > (fleet.hasWalls() ? 1 : 2)) {
      Motion trimmed = Trimmer.trim(best.simplified(), fleet, Trimmer.Shelter.NONE, budget);
      offer(Group.smoothed(trimmed, fleet, objective, budget));
    }
  }

  /** Searches for about so many linear programs, telling only schedules and infeasibility. */
  public void sketch(long work) {
    bound(Motion.of(fleet.start(), fleet.target()).cost(objective));
    for (int robot = groups.isEmpty() ? 0 : fleet.size(); robot < fleet.size(); robot++) {
      budget.check();
      groups.add(group(new int[] {robot}, List.of()));
    }
    bound(Group.lowerBound(groups, objective));
    // An early search goes on beside an optimal first schedule, to find one without detours.
    for (long began = spent;
        spent - began < work && !(isSolved() && spent > FIRST_PATIENCE) && !uniteOrFinish(); ) {
      for (Group group : groups) {
        advance(group);
        if (spent > patience && !isSolved()) {
          improve();
          patience = 3 * spent / 2;
        }
      }
    }
  }

  private boolean isSolved() {
    return upper <= lower + 2 * fleet.precision();
  }

  /** Gives a group another round unless it is finished. */
  private void advance(Group group) {
    BranchAndBound own = group.search;
    own.settleFor(Group.addsUp(objective) ? 0 : lower);
    if (own.isFinished() || (isSolved() && spent > FIRST_PATIENCE)) {
      return;
    }
    long before = own.spent();
    double others =
        Group.addsUp(objective) ? Group.lowerBound(groups, objective) - own.lowerBound() : 0;
    try {
      own.advance(Double.POSITIVE_INFINITY);
      if (!own.isFinished() && best != null) {
        own.offer(best.select(group.members));
      } else if (own.best().isEmpty()) {
        Router.Route route = route(group.fleet, 4 * own.spent());
        route.motion().ifPresent(own::offer);
      }
    } finally {
      // A search that is stopped still counts for what it has found.
      spent += own.spent() - before;
      bound(others + own.lowerBound());
      if (groups.size() == 1) {
        own.best().ifPresent(this::offer);
      }
    }
  }

  private void improve() {
    if (!fleet.hasWalls()) {
      improver.run(spent, lower, () -> upper, this::offer);
    }
    if (best == null && groups.size() > 1) {
      route(fleet, spent).motion().ifPresent(this::offer);
    }
  }

  private Router.Route route(Fleet some, long work) {
    if (some.hasWalls()) {
      return new Router.Route(Optional.empty(), false);
    }
    Router.Route route = router.route(some, some.start(), some.target(), work, budget);
    bound(route.isImpossible() ? Double.POSITIVE_INFINITY : 0);
    return route;
  }

  /** Unites finished groups that collide; returns whether nothing is left to do. */
  private boolean uniteOrFinish() {
    if (Double.isInfinite(lower)) {
      return true;
    }
    List<Group> ready = groups.stream().filter(group -> group.search.best().isPresent()).toList();
    HPRtree index = new HPRtree();
    ready.forEach(group -> index.insert(group.reach(), group));
    Set<Group> taken = new HashSet<>();
    List<Group> next = new ArrayList<>();
    boolean clear = ready.size() == groups.size();
    for (Group group : ready) {
      budget.check();
      for (Object near : taken.contains(group) ? List.of() : index.query(group.reach())) {
        Group other = (Group) near;
        boolean free = !other.equals(group) && !taken.contains(group) && !taken.contains(other);
        boolean finished = group.search.isFinished() && other.search.isFinished();
        if (free && (clear || finished) && group.meets(other, fleet)) {
          clear = false;
          if (finished) {
            int[] members =
                IntStream.concat(Arrays.stream(group.members), Arrays.stream(other.members))
                    .sorted()
                    .toArray();
            next.add(group(members, List.of(group, other)));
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

  private Group group(int[] members, List<Group> parts) {
    return new Group(
        fleet, members, parts, objective, budget, proves ? search::trace : event -> {});
  }

  private void bound(double proved) {
    lower = Math.max(lower, proved);
    if (proves || Double.isInfinite(lower)) {
      search.bound(lower);
    }
  }

  private void offer(Motion motion) {
    double cost = motion.cost(objective);
    if (!motion.equals(best) && cost <= upper + fleet.precision()) {
      best = motion;
      upper = cost;
      search.offer(motion.toSchedule(fleet));
    }
  }
}
