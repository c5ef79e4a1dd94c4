package io.github.umbra.model;

import java.util.Locale;

/** What a solver established. */
public enum Status {
  /** The schedule is proved best. */
  OPTIMAL,
  /** Stopped early: the optimum lies between the lower bound and the schedule's value. */
  FEASIBLE,
  /** Proved to have no schedule. */
  INFEASIBLE,
  /** Stopped with no schedule, which is possible only with bounds or blocked cells. */
  UNKNOWN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
