package io.github.umbra.grid;

import java.util.List;

/**
 * A group of robots to be solved exactly, with all other robots taken off the board.
 *
 * @param floor a cost that is good enough, because the whole instance is known to need it
 * @param ceiling a cost that is of no interest, because a known schedule achieves it
 */
record GroupProblem(Board board, Goal goal, List<Integer> robots, long floor, long ceiling) {
  /**
   * What an exact search established.
   *
   * @param bound the greater of the floor and a lower bound on the group's cost, or the ceiling if
   *     nothing lies below it; for the goal ANY, only the latter means anything
   * @param routes routes that cost no more than the bound; empty if the search found none
   */
  record Result(long bound, List<Route> routes) {}
}
