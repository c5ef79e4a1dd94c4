package io.github.umbra;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.Reachability;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import java.util.Optional;
import java.util.function.Function;

/**
 * Answers whether a scene's robots can go from one configuration to another without ever leaving
 * cover. It is built once; for one or two robots a question then takes O(log n), and for more it is
 * a search.
 *
 * <p>Building and each question obey the scene's time limit. One that is stopped throws an {@link
 * UmbraException}, so "no" is always proved.
 */
public final class Feasibility {
  private final Scene scene;
  private final Reachability reachability;

  Feasibility(Scene scene) {
    this.scene = scene;
    this.reachability = within(budget -> new Reachability(scene.instance(), budget));
  }

  /**
   * Returns whether a covered motion joins two configurations. None does if one is itself exposed.
   *
   * @throws UmbraException if robots overlap in one, or it has the wrong number of robots
   */
  public boolean connects(Configuration from, Configuration to) {
    return within(budget -> reachability.connects(from, to, budget));
  }

  /**
   * Returns a verified plan with exposure 0 from one configuration to the other.
   *
   * @throws UmbraException if there is none; {@link #connects} tells beforehand
   */
  public Plan witness(Configuration from, Configuration to) {
    return within(budget -> witness(from, to, budget));
  }

  private Plan witness(Configuration from, Configuration to, Budget budget) {
    Optional<Schedule> schedule = reachability.witness(from, to, budget);
    if (schedule.isEmpty()) {
      throw new UmbraException("no motion stays in cover from " + from + " to " + to);
    }
    Scene trip = scene.between(from, to);
    Solution solution = Solution.of(trip.instance(), Objective.EXPOSURE, schedule.get(), 0);
    return new Plan(trip, solution.withSeconds(budget.elapsed()), "");
  }

  private <T> T within(Function<Budget, T> work) {
    Function<Budget, String> why =
        spent -> "feasibility is undecided: " + Settings.whyStopped(spent);
    try {
      return work.apply(Budget.allOrNothing(scene.settings().timeLimit(), why));
    } catch (OutOfMemoryError error) {
      throw new UmbraException("feasibility is undecided: stopped by the memory limit");
    }
  }

  @Override
  public String toString() {
    return "feasibility in " + scene.instance();
  }
}
