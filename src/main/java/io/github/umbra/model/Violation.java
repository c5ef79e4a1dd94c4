package io.github.umbra.model;

import java.util.List;

/**
 * One way in which a schedule breaks the rules.
 *
 * @param kind which rule
 * @param robots the indices of the robots involved
 * @param time when it first happens
 * @param message all this in words
 */
public record Violation(Kind kind, List<Integer> robots, double time, String message) {
  /** The rules. */
  public enum Kind {
    /** The schedule has the instance's robots and takes them from their starts to their targets. */
    ENDS,
    /** L1 speed is at most 1. */
    SPEED,
    /** Robots touch at most. */
    COLLISION,
    /** Robots stay wholly inside the bounds and the domain, and overlap no obstacle. */
    BOUNDS,
    /** On a grid, robots take unit steps between free cells at whole times. */
    GRID
  }

  /** Creates a violation from a copy of the list. */
  public Violation {
    robots = List.copyOf(robots);
  }

  @Override
  public String toString() {
    return message;
  }
}
