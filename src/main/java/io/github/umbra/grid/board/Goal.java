package io.github.umbra.grid.board;

import java.util.List;

/** What a group of robots is planned for. */
public enum Goal {
  /** Any schedule at all, or the proof that there is none. */
  ANY,
  MAKESPAN,
  SUM;

  /** Returns the cost of two sets of robots that do not hinder each other. */
  public long combine(long first, long second) {
    return this == MAKESPAN ? Math.max(first, second) : first + second;
  }

  public long cost(List<Route> routes) {
    return this == MAKESPAN ? Route.makespan(routes) : Route.sum(routes);
  }
}
