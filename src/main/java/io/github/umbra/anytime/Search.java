package io.github.umbra.anytime;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Progress;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One anytime solve: its budget, its best verified schedule and its best lower bound. A solver
 * reports both as it goes, so it can be stopped anywhere.
 */
public final class Search {
  private static final double REPORT_EVERY_SECONDS = 0.2;

  private final Instance instance;
  private final Objective objective;
  private final Budget budget;
  private @Nullable Consumer<SearchEvent> tracer;
  private Solution best;
  private double lowerBound;
  private double nextReport = REPORT_EVERY_SECONDS;

  /** Prepares a solve. */
  public Search(Instance instance, Objective objective, Budget budget) {
    this.instance = instance;
    this.objective = objective;
    this.budget = budget;
    this.best = Solution.without(instance, objective, 0);
  }

  /** Tells a listener how the solve stands, five times a second. */
  public Search reportingTo(Consumer<Progress> listener) {
    budget.onHeartbeat(
        () -> {
          if (budget.elapsed() >= nextReport) {
            nextReport = budget.elapsed() + REPORT_EVERY_SECONDS;
            listener.accept(
                new Progress(
                    budget.elapsed(), budget.limit(), best(), Math.min(lowerBound, best())));
          }
        });
    return this;
  }

  /** Tells a listener each step of the search. */
  public Search tracingTo(Consumer<SearchEvent> tracer) {
    this.tracer = tracer;
    return this;
  }

  /** Runs a solver until it returns or is stopped, and returns what it established. */
  public Solution run(Consumer<Search> solver) {
    try {
      solver.accept(this);
    } catch (Stopped stopped) {
      // The best schedule and bound so far are the answer.
    } catch (OutOfMemoryError | StackOverflowError error) {
      // One allocation can outrun the heap guard; unwinding has freed the solver's data.
      budget.outOfHeap();
    }
    return best.withLowerBound(lowerBound).withSeconds(budget.elapsed());
  }

  /** Returns the instance. */
  public Instance instance() {
    return instance;
  }

  /** Returns the objective. */
  public Objective objective() {
    return objective;
  }

  /** Returns the budget. */
  public Budget budget() {
    return budget;
  }

  /** Returns the value of the best schedule, or infinity. */
  public double best() {
    return best.value();
  }

  /** Returns the best schedule. */
  public Optional<Schedule> schedule() {
    return best.schedule();
  }

  /** Returns the best lower bound. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns whether there is nothing left to prove. */
  public boolean isSolved() {
    return lowerBound >= best() - 5e-8;
  }

  /** Raises the lower bound; infinity means that no schedule exists. */
  public void bound(double proved) {
    lowerBound = Math.max(lowerBound, proved);
  }

  /**
   * Verifies a schedule and keeps it unless it is worse than the best, so that a polished copy
   * replaces its original.
   *
   * @throws IllegalStateException if it is invalid, which is a fault in the solver
   */
  public void offer(Schedule schedule) {
    double began = budget.elapsed();
    Solution offered;
    try {
      offered = Solution.of(instance, objective, schedule, 0);
    } catch (UmbraException e) {
      throw new IllegalStateException(
          "Umbra made an error, please report it: " + e.getMessage(), e);
    }
    budget.reserve(budget.elapsed() - began);
    if (offered.value() < best() - 1e-9) {
      trace(
          () ->
              new SearchEvent(
                  SearchEvent.Kind.IMPROVED,
                  0,
                  lowerBound,
                  "a schedule with " + objective + " " + Decimals.format(offered.value()),
                  IntStream.range(0, schedule.size()).mapToObj(schedule::configuration).toList()));
    }
    if (offered.value() <= best() + 1e-9 + offered.verdict().orElseThrow().noise()) {
      best = offered;
    }
  }

  /** Passes an event to the tracer; it is not even made if there is none. */
  public void trace(Supplier<SearchEvent> event) {
    if (tracer != null) {
      tracer.accept(event.get());
    }
  }
}
