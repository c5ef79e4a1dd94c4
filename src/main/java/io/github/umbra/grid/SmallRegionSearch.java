package io.github.umbra.grid;

import java.util.Arrays;
import java.util.List;

/**
 * The joint search for a region so small that each configuration can have its place in an array.
 *
 * <p>It is A* over the same steps as {@link JointSearch}, but it completes all steps from a
 * configuration at once, and always runs to the end. Where most configurations must be visited,
 * that is many times faster, because no partial step is queued and nothing is hashed.
 */
final class SmallRegionSearch {
  /** The most configurations. Each takes 4 bytes, and once reached 12 more and 4 for each robot. */
  static final long MOST_CONFIGURATIONS = 4_000_000;

  private final GroupProblem problem;
  private final Goal goal;
  private final int members;
  private final int cells;
  private final JointStep step;

  /** For each configuration, by its rank, the least known cost. */
  private final int[] costs;

  /** Nodes by their estimates, and among equals the one that has come farthest first. */
  private final OpenList open = new OpenList();

  /** Prepares a search of the connected region, of so many cells, that holds all the trips. */
  SmallRegionSearch(GroupProblem problem, int cells) {
    this.problem = problem;
    this.cells = cells;
    goal = problem.goal();
    members = problem.robots().size();
    step = new JointStep(problem);
    int size = (int) configurations(cells, members);
    problem.board().budget.requireHeap((double) size * Integer.BYTES);
    costs = new int[size];
    Arrays.fill(costs, Integer.MAX_VALUE);
  }

  /** Returns the number of ways to put so many robots on so many cells. */
  static double configurations(int cells, int robots) {
    double ways = 1;
    for (int placed = 0; placed < robots; placed++) {
      ways *= cells - placed;
    }
    return ways;
  }

  GroupProblem.Result run() {
    reach();
    while (!open.isEmpty()) {
      problem.board().spend(members);
      int node = open.pop();
      step.begin(node);
      if (step.isAtTargets()) {
        long bound = goal == Goal.ANY ? problem.floor() : Math.max(problem.floor(), step.cost());
        return new GroupProblem.Result(bound, step.routesTo(node));
      }
      // A node is out of date if a cheaper way has been found since it was queued.
      int openers = costs[rank()] < step.cost() ? 0 : step.openers();
      for (int member = 0; member < openers; member++) {
        complete(member, member, 0);
      }
    }
    return new GroupProblem.Result(problem.ceiling(), List.of());
  }

  /**
   * Completes the step in every way in which a member chooses next.
   *
   * @param opener the member that chose first
   * @param rank for the makespan, the rank of the cells that the earlier members have chosen
   */
  private void complete(int member, int opener, int rank) {
    for (int direction = step.lastDirection(); direction >= 0; direction--) {
      if (!step.isAllowed(member, direction)) {
        continue;
      }
      // Nearly all steps for the makespan lead to a known configuration, so that is seen first.
      int longer =
          goal == Goal.MAKESPAN ? rank(rank, member, step.destination(member, direction)) : 0;
      if (goal == Goal.MAKESPAN && member == members - 1 && costs[longer] <= step.cost()) {
        continue;
      }
      step.choose(member, direction);
      int next = step.nextAfter(member);
      if (next == JointStep.NOBODY) {
        reach();
      } else if (next > opener) {
        // Any member of a cycle could open its rotation; only the first one does.
        complete(next, opener, longer);
      }
      step.undo(member);
    }
  }

  /** Queues the step's result, if this is the cheapest way to it so far. */
  private void reach() {
    int rank = rank();
    int cost = step.cost();
    if (cost < costs[rank]) {
      costs[rank] = cost;
      long left = 0;
      for (int member = 0; member < members; member++) {
        left = goal.combine(left, step.distance(member, step.result()[member]));
      }
      if (cost + left < problem.ceiling()) {
        open.push(((cost + left) << 32) - cost, step.save());
      }
    }
  }

  /** Returns the number of the step's result, among numbers that have no gaps. */
  private int rank() {
    int rank = 0;
    for (int member = 0; member < members; member++) {
      rank = rank(rank, member, step.result()[member]);
    }
    return rank;
  }

  /** Extends the rank of the earlier members by a digit: a cell's place among those not taken. */
  private int rank(int rank, int member, int cell) {
    int digit = cell;
    for (int earlier = 0; earlier < member; earlier++) {
      digit -= (step.result()[earlier] - cell) >>> 31;
    }
    return rank * (cells - member) + digit;
  }
}
