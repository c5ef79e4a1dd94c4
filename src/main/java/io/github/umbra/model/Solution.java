package io.github.umbra.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an instance. A schedule gets in only by passing the verifier, and the status is
 * derived: optimal means that the verified cost meets the lower bound.
 */
public final class Solution {
  /** A cost that is this close to its lower bound is called optimal. */
  private static final double PROVED_WITHIN = 1e-7;

  /** A schedule may miss its deadline by this much, which comes from rounding. */
  private static final double LATENESS = 1e-8;

  private static final double NO_DEADLINE = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final Objective objective;
  private final @Nullable Verdict verdict;

  /** The lower bound as the caller gave it, which the schedule may refute. */
  private final double bound;

  private final double seconds;

  /** Infinite if there is none. */
  private final double deadline;

  private Solution(
      Instance instance,
      Objective objective,
      @Nullable Verdict verdict,
      double bound,
      double seconds,
      double deadline) {
    this.instance = instance;
    this.objective = objective;
    this.verdict = verdict;
    this.bound = bound;
    this.seconds = seconds;
    this.deadline = deadline;
  }

  /**
   * Verifies a schedule and sets it beside a lower bound, which the caller vouches for.
   *
   * @throws UmbraException if the schedule is invalid
   */
  public static Solution of(
      Instance instance, Objective objective, Schedule schedule, double lowerBound) {
    Verdict verdict = Verifier.verify(instance, schedule);
    if (!verdict.isValid()) {
      throw new UmbraException("the schedule is " + verdict);
    }
    return new Solution(instance, objective, verdict, 0, 0, NO_DEADLINE).withLowerBound(lowerBound);
  }

  /** Returns an answer with no schedule: infeasible if the bound is infinite, else unknown. */
  public static Solution without(Instance instance, Objective objective, double lowerBound) {
    return new Solution(instance, objective, null, lowerBound, 0, NO_DEADLINE);
  }

  /**
   * Returns this solution beside another lower bound, which the caller vouches for. A negative one
   * vouches for nothing, so that not even a cost of 0 is called optimal.
   */
  public Solution withLowerBound(double bound) {
    Verdict measured = verdict;
    if (objective == Objective.EXPOSURE && verdict != null && value() < bound - slack()) {
      // A cover that misses the robot by less than the tolerance hides it from the first verdict.
      measured = new Verifier(instance, verdict.schedule).verdict(0);
    }
    return new Solution(instance, objective, measured, bound, seconds, deadline);
  }

  /** Returns this solution with the wall time that it took. */
  public Solution withSeconds(double seconds) {
    return new Solution(instance, objective, verdict, bound, seconds, deadline);
  }

  /**
   * Returns this solution as the answer under a deadline, which its status and bound then refer to.
   * Infinity means that there is none.
   *
   * @throws UmbraException if the deadline is negative or not a number, the problem is not one of
   *     exposure in the plane, or the verified schedule is too late
   */
  public Solution withDeadline(double deadline) {
    if (!(deadline >= 0)) {
      throw new UmbraException(
          "the deadline must be 0 or more, but is " + Decimals.formatDeadline(deadline));
    }
    if (deadline < NO_DEADLINE && instance.grid().isPresent()) {
      throw new UmbraException(
          "a deadline limits a plan of least exposure in the plane, but this scene is on a grid");
    }
    if (deadline < NO_DEADLINE && !objective.equals(Objective.EXPOSURE)) {
      throw new UmbraException(
          "a deadline limits a plan of least exposure, but the objective is " + objective);
    }
    if (verdict != null && verdict.makespan() > deadline + LATENESS + verdict.noise()) {
      throw new UmbraException(
          "the schedule is invalid: it ends at %s, after the deadline %s"
              .formatted(verdict.makespan(), deadline));
    }
    return new Solution(instance, objective, verdict, bound, seconds, deadline + 0.0);
  }

  /** Returns the greatest makespan that was allowed, if there was a deadline. */
  public OptionalDouble deadline() {
    return deadline < NO_DEADLINE ? OptionalDouble.of(deadline) : OptionalDouble.empty();
  }

  /** Returns the instance solved. */
  public Instance instance() {
    return instance;
  }

  /** Returns what was made least. */
  public Objective objective() {
    return objective;
  }

  /** Returns what was established. */
  public Status status() {
    if (verdict == null) {
      return bound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    boolean isProved = Math.abs(value() - bound) <= slack() && !verdict.isOnlyPinched();
    return isProved ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Returns the schedule, if the status is optimal or feasible. */
  public Optional<Schedule> schedule() {
    return verdict().map(measured -> measured.schedule);
  }

  /** Returns the verifier's measurements of the schedule, if there is one. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  /** Returns the schedule's cost under the objective, or infinity if there is no schedule. */
  public double value() {
    return verdict == null ? Double.POSITIVE_INFINITY : verdict.cost(objective);
  }

  /** Returns what no schedule can beat; infinity if there is none. */
  public double lowerBound() {
    // A bound that the schedule beats is refuted, which leaves only that costs are not negative.
    double kept = bound <= value() + slack() ? Math.max(0, Math.min(bound, value())) : 0;
    return status() == Status.OPTIMAL ? value() : kept;
  }

  /** Returns the wall time of the solve. */
  public double seconds() {
    return seconds;
  }

  private double slack() {
    return PROVED_WITHIN + (verdict == null ? 0 : verdict.noise());
  }

  @Override
  public String toString() {
    String cost = objective + " " + Decimals.format(value());
    String under =
        deadline < NO_DEADLINE ? " under the deadline " + Decimals.formatDeadline(deadline) : "";
    String least = Decimals.formatBound(lowerBound());
    return switch (status()) {
      case OPTIMAL -> cost + ", optimal" + under;
      case FEASIBLE -> "%s, not proved optimal%s (lower bound %s)".formatted(cost, under, least);
      case INFEASIBLE -> "infeasible: no schedule exists" + under;
      case UNKNOWN ->
          "unknown: stopped before finding a schedule%s (lower bound on the %s %s)"
              .formatted(under, objective, least);
    };
  }
}
