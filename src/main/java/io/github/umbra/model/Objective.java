package io.github.umbra.model;

import java.util.Locale;

/** What a plan makes least. */
public enum Objective {
  /** The time during which some robot is not wholly inside one cover. */
  EXPOSURE,
  /** The duration. */
  MAKESPAN,
  /** The total L1 length of all trajectories. */
  SUM;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
