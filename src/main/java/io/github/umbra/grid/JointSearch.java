package io.github.umbra.grid;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * A* over the configurations of a group of robots, with all other robots taken off the board.
 *
 * <p>Each choice within a {@link JointStep} is a node of its own (operator decomposition), so the
 * many steps that begin with a poor choice are never completed.
 */
final class JointSearch {
  /**
   * When any schedule will do, the distance left counts so many more times (weighted A*). A larger
   * weight finds a schedule sooner, and a longer one.
   */
  private static final int GREED = 6;

  /** A choice is stored as this times the member, plus the direction. */
  private static final int CHOICES_A_MEMBER = 8;

  private final GroupProblem problem;
  private final Goal goal;
  private final JointStep step;

  /** The choices still to be taken up, under their estimates. */
  private final OpenList open = new OpenList();

  /**
   * Pairs of a link and a choice. The link is the choice before this one in the step, or the
   * complement of the node that the step leaves.
   */
  private final IntArrayList choices = new IntArrayList();

  /** For each member, the distance to its target after the choices so far. */
  private final int[] left;

  JointSearch(GroupProblem problem) {
    this.problem = problem;
    goal = problem.goal();
    step = new JointStep(problem);
    left = new int[problem.robots().size()];
  }

  /** Searches until it has an answer or the work reaches a count. */
  GroupProblem.Result run(long until) {
    long bound = problem.floor();
    int node = step.saveUnlessKnown(0);
    while (node == JointNodes.NONE || !step.isAtTargets()) {
      if (node != JointNodes.NONE) {
        expand(node);
      }
      if (open.isEmpty()) {
        return new GroupProblem.Result(problem.ceiling(), List.of());
      }
      bound = goal == Goal.ANY ? problem.floor() : Math.max(bound, open.leastKey() >> 32);
      if (problem.board().work() >= until) {
        return new GroupProblem.Result(bound, List.of());
      }
      node = resume(open.pop());
    }
    return new GroupProblem.Result(bound, step.routesTo(node));
  }

  private void expand(int node) {
    step.begin(node);
    measure();
    long least = goal == Goal.SUM ? step.cost() + leastMovesLeft() : 0;
    for (int member = 0; member < step.openers(); member++) {
      branch(member, ~node, least);
    }
  }

  /** Takes up a step after a choice. Returns a node if that ends it somewhere new or cheaper. */
  private int resume(int choice) {
    spendNode();
    int next = step.nextAfter(replay(choice));
    if (next == JointStep.NOBODY) {
      return step.saveUnlessKnown(goal == Goal.ANY ? Integer.MAX_VALUE : step.cost());
    }
    measure();
    branch(next, choice, 0);
    return JointNodes.NONE;
  }

  /** Makes a step's choices up to this one, and returns whose it is. */
  private int replay(int choice) {
    int link = choices.get(choice);
    if (link < 0) {
      step.begin(~link);
    } else {
      replay(link);
    }
    int member = choices.get(choice + 1) / CHOICES_A_MEMBER;
    step.choose(member, choices.get(choice + 1) % CHOICES_A_MEMBER);
    return member;
  }

  /** Counts one node, which takes longer in a large group. */
  private void spendNode() {
    problem.board().spend(1 + left.length / 8);
  }

  private void measure() {
    Arrays.setAll(left, member -> step.distance(member, step.result()[member]));
  }

  /**
   * Returns the distances left, plus the linear conflicts. Of the robots that are in their target's
   * row, those that never leave it keep their order. Each of the others makes two vertical moves
   * that its L1 distance does not count. Columns likewise add horizontal moves, so the two add up.
   */
  private long leastMovesLeft() {
    int leavers =
        leavers(cell -> cell)
            + leavers(cell -> PackedCells.of(PackedCells.y(cell), PackedCells.x(cell)));
    return Arrays.stream(left).asLongStream().sum() + 2L * leavers;
  }

  /** Returns how many robots must leave their target's column, once the board is turned. */
  private int leavers(LongUnaryOperator turn) {
    // Pairs of a cell and its target, which sort by column and then along it.
    List<long[]> inLine = new ArrayList<>();
    for (int member = 0; member < left.length; member++) {
      long cell = turn.applyAsLong(step.cell(step.result()[member]));
      long target = turn.applyAsLong(problem.board().target(problem.robots().get(member)));
      if (PackedCells.x(cell) == PackedCells.x(target)
          && left[member] == PackedCells.manhattan(cell, target)) {
        inLine.add(new long[] {cell, target});
      }
    }
    inLine.sort(Comparator.comparingLong(pair -> pair[0]));
    // Columns do not interleave, so one longest increasing subsequence serves them all.
    long[] tails = new long[inLine.size()];
    int staying = 0;
    for (long[] pair : inLine) {
      int length = ~Arrays.binarySearch(tails, 0, staying, pair[1]);
      tails[length] = pair[1];
      staying = Math.max(staying, length + 1);
    }
    return inLine.size() - staying;
  }

  /** Queues each choice that a member has after a link, with an estimate of at least so much. */
  private void branch(int member, int link, long least) {
    spendNode();
    long othersLeft = 0;
    long othersEnd = 0;
    for (int other = 0; other < left.length; other++) {
      if (other != member) {
        othersLeft += left[other];
        othersEnd = Math.max(othersEnd, left[other] + (step.hasChosen(other) ? 1 : 0));
      }
    }
    for (int direction = step.lastDirection(); direction >= 0; direction--) {
      if (step.isAllowed(member, direction)) {
        long own = step.distance(member, step.destination(member, direction));
        long allLeft = othersLeft + own;
        long estimate =
            goal == Goal.MAKESPAN
                ? step.originCost() + Math.max(othersEnd, 1 + own)
                : Math.max(least, step.cost() + 1 + allLeft);
        if (estimate < problem.ceiling()) {
          // Among equals, the nearest to the targets first, and then the step nearest completion.
          long rank = Math.max(problem.floor(), estimate);
          long key = (rank << 32) + Math.min(allLeft, Integer.MAX_VALUE);
          open.push(goal == Goal.ANY ? estimate + GREED * allLeft : key, choices.size());
          choices.add(link, CHOICES_A_MEMBER * member + direction);
        }
      }
    }
  }
}
