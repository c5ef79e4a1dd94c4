package io.github.umbra.anytime;

import com.carrotsearch.hppc.BufferAllocationException;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Progress;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.numeric.Tolerances;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One anytime solve: its budget, its best verified schedule and its best lower bound. A solver
 * reports both as it goes, so it can be stopped anywhere.
 *
 * <p>An invalid schedule, or a bound that a verified schedule beats, shows a fault in Umbra. The
 * search then keeps its best verified schedule, but trusts no bound, and so proves nothing.
 */
public final class Search {
  private static final double REPORT_EVERY_SECONDS = 0.2;

  private final Instance instance;
  private final Objective objective;
  private final Budget budget;
  private @Nullable Consumer<SearchEvent> tracer;
  private Consumer<SolverFault> faultListener;
  private boolean hasDroppedPinched;
  private Solution best;
  private double lowerBound;
  private double nextReport = REPORT_EVERY_SECONDS;

  /** Prepares a solve. */
  public Search(Instance instance, Objective objective, Budget budget) {
    this.instance = instance;
    this.objective = objective;
    this.budget = budget;
    this.faultListener = fault -> fault.warn(instance.name());
    this.best = Solution.without(instance, objective, 0);
  }

  /** Returns the objective for when none is given. */
  public static Objective usualObjective(Instance instance) {
    return instance.covers().isEmpty() ? Objective.MAKESPAN : Objective.EXPOSURE;
  }

  /** Tells a listener how the solve stands, five times a second. */
  public Search reportingTo(Consumer<Progress> listener) {
    budget.onHeartbeat(
        () -> {
          if (budget.elapsed() >= nextReport) {
            nextReport = budget.elapsed() + REPORT_EVERY_SECONDS;
            double bound = Math.min(lowerBound, best());
            listener.accept(new Progress(budget.elapsed(), budget.limit(), best(), bound));
          }
        });
    return this;
  }

  /** Tells a listener each step of the search. */
  public Search tracingTo(Consumer<SearchEvent> tracer) {
    this.tracer = tracer;
    return this;
  }

  /** Tells a listener of a fault, in place of the warning. */
  public Search reportingFaultsTo(Consumer<SolverFault> listener) {
    faultListener = listener;
    return this;
  }

  /** Runs a solver until it returns or is stopped, and returns what it established. */
  public Solution run(Consumer<Search> solver) {
    SolverFault fault = null;
    try {
      solver.accept(this);
    } catch (Budget.Stopped stopped) {
      // The best schedule and bound so far are the answer.
    } catch (OutOfMemoryError | BufferAllocationException error) {
      // One allocation can outrun the heap guard; unwinding has freed the solver's data.
      // HPPC's tables report that with an exception of their own.
      budget.stop(Budget.MEMORY_LIMIT);
    } catch (StackOverflowError error) {
      budget.stop("the size of the stack (see java -Xss)");
    } catch (SolverFault thrown) {
      fault = thrown;
    }
    Solution result = best.withLowerBound(lowerBound);
    boolean isRefuted = result.status() == Status.FEASIBLE && lowerBound > result.value();
    if (fault == null && isRefuted && isCertain(result)) {
      String what = "a verified schedule with %s %s beats the lower bound %s";
      fault = new SolverFault(what.formatted(objective, result.value(), lowerBound));
    }
    if (fault != null) {
      faultListener.accept(fault);
      budget.stop(Budget.FAULT);
      result = best.withLowerBound(-1);
    }
    double proved = result.lowerBound();
    budget.stopReason().ifPresent(reason -> trace(() -> SearchEvent.cutShort(reason, proved)));
    return result.withSeconds(budget.elapsed());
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
    return lowerBound >= best() - Tolerances.CLOSED_GAP;
  }

  /** Returns whether {@link #offer} has dropped a schedule for a gap that is too narrow. */
  public boolean hasDroppedPinched() {
    return hasDroppedPinched;
  }

  /** Raises the lower bound; infinity means that no schedule exists. */
  public void bound(double proved) {
    lowerBound = Math.max(lowerBound, proved);
  }

  /**
   * Verifies a schedule and keeps it unless it is worse than the best, so that a polished copy
   * replaces its original. One that takes a gap which is too narrow by a hair is dropped: linear
   * programs cannot see such a gap, and their bounds hold all the same.
   *
   * @throws SolverFault if it is invalid, which ends the search
   */
  public void offer(Schedule schedule) {
    double began = budget.elapsed();
    Solution offered;
    try {
      offered = Solution.of(instance, objective, schedule, 0);
    } catch (UmbraException e) {
      if (Verifier.verify(instance, schedule).isOnlyPinched()) {
        hasDroppedPinched = true;
        return;
      }
      throw new SolverFault(String.valueOf(e.getMessage()));
    }
    budget.reserve(budget.elapsed() - began);
    if (offered.value() < best() - Tolerances.COST) {
      trace(
          () ->
              new SearchEvent(
                  SearchEvent.Kind.IMPROVED,
                  0,
                  lowerBound,
                  "a schedule with " + objective + " " + Decimals.format(offered.value()),
                  IntStream.range(0, schedule.size()).mapToObj(schedule::configuration).toList(),
                  Double.POSITIVE_INFINITY,
                  new SearchEvent.Detail.Found(offered.value())));
    }
    double slack = Tolerances.COST + offered.verdict().orElseThrow().noise();
    boolean losesCertainty = isCertain(best) && !isCertain(offered);
    if (offered.value() <= best() + (losesCertainty ? -slack : slack)) {
      best = offered;
    }
  }

  /** Passes an event to the tracer; it is not even made if there is none. */
  public void trace(Supplier<SearchEvent> event) {
    if (tracer != null) {
      tracer.accept(event.get());
    }
  }

  private static boolean isCertain(Solution solution) {
    return solution.verdict().filter(Verdict::isOnlyPinched).isEmpty();
  }
}
