package io.github.umbra.plane;

import io.github.umbra.anytime.Search;
import io.github.umbra.model.Objective;
import io.github.umbra.motion.Fleet;
import org.jspecify.annotations.Nullable;

/**
 * Least makespan or sum between two configurations, for any number of robots.
 *
 * <p>A {@link BoxSearch} does the work, within a box round the robots' trips. The box is widened
 * until it is sure to hold an optimal schedule, so far walls cost next to nothing.
 */
public final class PlaneSolver {
  private final Incumbent incumbent;

  /** The search in the latest box, once there is one. */
  private @Nullable BoxSearch current;

  /** Prepares a solve, and in the open plane offers a schedule. Exposure counts as makespan. */
  public PlaneSolver(Search search) {
    incumbent = new Incumbent(search);
    Fleet fleet = incumbent.fleet;
    incumbent.bound(TripBox.straightCost(fleet, incumbent.objective));
    if (fleet.hasWholePlane()) {
      incumbent.offer(FourStepSchedule.between(fleet, fleet.start(), fleet.target()));
    }
  }

  /** Searches to the end, telling the search its schedules and lower bounds. */
  public void solve() {
    advance(Long.MAX_VALUE);
    // Robots that do not decide the makespan may have been left with needless detours.
    Fleet fleet = incumbent.fleet;
    if (incumbent.objective != Objective.SUM && fleet.size() > (fleet.hasWalls() ? 1 : 2)) {
      incumbent
          .best()
          .map(best -> Trimmer.trim(best, fleet, incumbent.budget))
          .ifPresent(trim -> incumbent.offer(Group.smoothed(trim, fleet, incumbent)));
    }
  }

  /** The same for about so many linear programs; returns whether the search has ended. */
  public boolean advance(long work) {
    incumbent.shareProofs();
    sketch(work);
    return inBoxThatSuffices().isDone();
  }

  /** Searches for about so many linear programs, telling only schedules and infeasibility. */
  public void sketch(long work) {
    for (long left = work; left > 0; ) {
      BoxSearch running = inBoxThatSuffices();
      if (running.isDone()) {
        return;
      }
      long before = running.spent;
      running.round();
      left -= running.spent - before;
    }
  }

  private BoxSearch inBoxThatSuffices() {
    while (current == null || !current.box.suffices(incumbent.upper())) {
      TripBox box =
          current == null
              ? TripBox.first(incumbent.fleet, incumbent.objective)
              : current.box.wider(incumbent.upper());
      current = new BoxSearch(box, incumbent);
    }
    return current;
  }
}
