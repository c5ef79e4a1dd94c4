package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Objective;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Finds good schedules quickly, with no proof: plans on lattices, and tightens what it finds. */
final class Improver {
  private final Fleet fleet;
  private final Objective objective;
  private final Budget budget;
  private final SplittableRandom random = new SplittableRandom(0);
  private final double[] from;
  private final double[] to;
  private @Nullable LatticePlanner planner;
  private int attempts;
  private long credit;

  Improver(Fleet fleet, Objective objective, Budget budget) {
    this.fleet = fleet;
    this.objective = objective;
    this.budget = budget;
    this.from = fleet.start();
    this.to = fleet.target();
  }

  /** Works about as long as so many small linear programs take, or until the bounds meet. */
  void run(long work, double lower, DoubleSupplier upper, Consumer<Motion> found) {
    credit += work * Long.getLong("heur", 3000);
    while (credit > 0 && lower < upper.getAsDouble() - fleet.precision()) {
      if (planner == null) {
        planner = new LatticePlanner(fleet, from, to, 1 + attempts++ % 2, random, budget);
      }
      long before = planner.work();
      Optional<Motion> motion = planner.repair();
      credit -= planner.work() - before;
      if (motion.isPresent()) {
        found.accept(motion.get());
        if (motion.get().cost(objective) < 1.35 * upper.getAsDouble()) {
          Tightener tightener = new Tightener(fleet, objective, budget);
          Motion tight = tightener.tighten(motion.get());
          credit -= tightener.work();
          if (tight.cost(objective) <= upper.getAsDouble() + fleet.precision()) {
            found.accept(tight);
            found.accept(Group.smoothed(tight, fleet, objective, budget));
          }
        }
        planner.shorten();
      }
      if (planner.isStuck()) {
        planner = null;
      }
    }
  }
}
