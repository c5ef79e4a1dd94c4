package io.github.umbra.grid.exact;

import io.github.umbra.grid.board.Board;
import io.github.umbra.grid.board.Goal;
import io.github.umbra.grid.board.LongList;
import io.github.umbra.grid.board.OpenList;
import io.github.umbra.grid.board.PackedCells;
import io.github.umbra.grid.board.Route;
import io.github.umbra.grid.board.WaitRemoval;
import io.github.umbra.model.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * A* over the configurations of a group of robots, with all other robots taken off the board.
 *
 * <p>A step from one configuration to the next is built one robot's choice at a time (operator
 * decomposition). For the makespan every robot chooses, and the step costs 1. Otherwise waiting is
 * free, so a step is one move into an empty cell or, under the vertex rule, the rotation of a fully
 * occupied cycle: every legal step falls apart into those.
 */
public final class JointSearch {

  /**
   * When any schedule will do, the distance left counts so many more times (weighted A*). A larger
   * weight finds a schedule sooner, and a longer one.
   */
  private static final int GREED = 6;

  /** The direction of a member that has not yet chosen. */
  private static final int UNDECIDED = -1;

  /** The occupant of an empty cell. */
  private static final int NOBODY = -1;

  /** A choice is stored as this times the member, plus the direction. */
  private static final int CHOICES_A_MEMBER = 8;

  private final Board board;
  private final Goal goal;

  /** The robots of the group. An index into this array is called a member. */
  private final int[] robots;

  private final long[] targets;
  private final long floor;
  private final long ceiling;
  private final ConfigurationTable configurations;

  /** The choices still to be taken up, under their estimates. */
  private final OpenList open = new OpenList();

  /** For each configuration, its least known cost and the configuration before it, as a pair. */
  private final LongList reached = new LongList();

  /**
   * Pairs of a link and a choice . The link is the choice before this one in the step, or the
   * complement of the configuration that the step leaves.
   */
  private final LongList choices = new LongList();

  /** For each member, its cell before and after the step being built, and its direction. */
  private final long[] from;

  private final long[] to;
  private final int[] directions;

  /** For each member, the distance to its target from its cell after the step. */
  private final int[] left;

  /** How many members have chosen in this step. */
  private int decided;

  /** The cost of reaching the configuration that the step leaves. */
  private int cost;

  /** For the sum, a lower bound on every schedule through that configuration. */
  private long least;

  /** Prepares a search between a floor and a ceiling, as {@link GroupResult} explains. */
  public JointSearch(Board board, Goal goal, int[] robots, long floor, long ceiling) {
    this.board = board;
    this.goal = goal;
    this.robots = robots;
    this.targets = Arrays.stream(robots).mapToLong(board::target).toArray();
    this.floor = floor;
    this.ceiling = ceiling;
    configurations = new ConfigurationTable(board, robots.length);
    from = new long[robots.length];
    to = new long[robots.length];
    directions = new int[robots.length];
    left = new int[robots.length];
  }

  /** Searches until it has an answer or the work reaches a count. */
  public GroupResult run(long until) {

    Arrays.setAll(to, member -> board.start(robots[member]));
    long bound = floor;
    OptionalInt entered = enter(0, 0);
    while (entered.isEmpty() || !Arrays.equals(to, targets)) {
      entered.ifPresent(this::beginStep);
      if (open.isEmpty()) {
        return GroupResult.atLeast(ceiling);
      }
      bound = goal == Goal.ANY ? floor : Math.max(bound, open.leastKey() >> 32);
      if (board.work() >= until) {
        return GroupResult.atLeast(bound);
      }
      entered = resume((int) open.pop());
    }
    return GroupResult.solved(bound, routesTo(entered.getAsInt()));
  }

  /** Records that {@code to} is reached, and returns its number if it is new or now cheaper. */
  private OptionalInt enter(int newCost, int before) {
    int number = configurations.number(to);
    if (number == reached.size()) {
      reached.add(PackedCells.of(newCost, before));
    } else if (goal != Goal.ANY && newCost < PackedCells.x(reached.get(number))) {
      reached.set(number, PackedCells.of(newCost, before));
    } else {
      return OptionalInt.empty();
    }
    return OptionalInt.of(number);
  }

  private void beginStep(int configuration) {
    load(configuration);
    measure();
    if (goal == Goal.SUM) {
      least =
          cost
              + Arrays.stream(left).asLongStream().sum()
              + LinearConflicts.extraMoves(from, targets, left);
    }
    for (int member = 0; member < (goal == Goal.MAKESPAN ? 1 : robots.length); member++) {
      branch(member, ~configuration);
    }
  }

  /** Takes up a step after a choice. If that completes the step, returns as {@link #enter}. */
  private OptionalInt resume(int choice) {
    spendNode();
    int link = choice;
    while (link >= 0) {
      link = PackedCells.x(choices.get(link));
    }
    int origin = ~link;
    load(origin);
    for (link = choice; link >= 0; link = PackedCells.x(choices.get(link))) {
      int member = chooser(link);
      directions[member] = PackedCells.y(choices.get(link)) % CHOICES_A_MEMBER;
      to[member] = PackedCells.step(from[member], directions[member]);
      decided++;
    }
    int next = goal == Goal.MAKESPAN ? decided : occupant(to[chooser(choice)]);
    if (decided == robots.length || next == NOBODY || directions[next] != UNDECIDED) {
      return enter(cost + (goal == Goal.MAKESPAN ? 1 : decided), origin);
    }
    measure();
    branch(next, choice);
    return OptionalInt.empty();
  }

  private int chooser(int choice) {
    return PackedCells.y(choices.get(choice)) / CHOICES_A_MEMBER;
  }

  /** Counts one node, which takes longer in a large group. */
  private void spendNode() {
    board.spend(1 + robots.length / 8);
  }

  private void load(int configuration) {
    for (int member = 0; member < robots.length; member++) {
      from[member] = configurations.cell(configuration, member);
      to[member] = from[member];
      directions[member] = UNDECIDED;
    }
    decided = 0;
    cost = PackedCells.x(reached.get(configuration));
    least = 0;
  }

  private void measure() {
    Arrays.setAll(left, member -> board.distance(robots[member], to[member]));
  }

  /** Queues each choice that a member has, after the choices that a link leads to. */
  private void branch(int member, int link) {
    spendNode();
    long othersLeft = 0;
    long othersEnd = 0;
    for (int other = 0; other < robots.length; other++) {
      if (other != member) {
        othersLeft += left[other];
        othersEnd = Math.max(othersEnd, left[other] + (directions[other] == UNDECIDED ? 0 : 1));
      }
    }
    for (int direction = goal == Goal.MAKESPAN ? PackedCells.STAY : 3;
        direction >= 0;
        direction--) {
      long cell = PackedCells.step(from[member], direction);
      if (board.isFree(cell) && isAllowed(member, direction, cell)) {
        long own = board.distance(robots[member], cell);
        long allLeft = othersLeft + own;
        long estimate =
            goal == Goal.MAKESPAN
                ? cost + Math.max(othersEnd, 1 + own)
                : Math.max(least, cost + decided + 1 + allLeft);
        if (estimate < ceiling) {
          // Among equals, the nearest to the targets first, and then the step nearest completion.
          long nearness = Math.min(allLeft, Integer.MAX_VALUE);
          open.push(
              goal == Goal.ANY
                  ? estimate + GREED * allLeft
                  : (Math.max(floor, estimate) << 32) + nearness,
              choices.size());
          choices.add(PackedCells.of(link, (long) CHOICES_A_MEMBER * member + direction));
        }
      }
    }
  }

  private boolean isAllowed(int member, int direction, long cell) {
    for (int other = 0; decided > 0 && other < robots.length; other++) {
      if (directions[other] != UNDECIDED
          && (to[other] == cell
              || (from[other] == cell && !board.mayFollow(direction, directions[other]))
              || (to[other] == from[member] && !board.mayFollow(directions[other], direction)))) {
        return false;
      }
    }
    if (goal == Goal.MAKESPAN) {
      return true;
    }
    // A move into an empty cell stands alone, and a move into an occupied one is part of a
    // rotation.
    return occupant(cell) == NOBODY ? decided == 0 : board.rule() == Grid.Rule.VERTEX;
  }

  /** Returns the member that is in a cell when the step begins, or NOBODY. */
  private int occupant(long cell) {
    for (int member = 0; member < robots.length; member++) {
      if (from[member] == cell) {
        return member;
      }
    }
    return NOBODY;
  }

  private List<Route> routesTo(int last) {
    List<Integer> path = new ArrayList<>();
    for (int number = last; number != 0; number = PackedCells.y(reached.get(number))) {
      path.add(number);
    }
    List<Route> routes = new ArrayList<>();
    for (int member = 0; member < robots.length; member++) {
      Route.Builder route = new Route.Builder(board.start(robots[member]));
      for (int time = 1; time <= path.size(); time++) {
        board.spend(1);
        route.arrive(configurations.cell(path.get(path.size() - time), member), time);
      }
      routes.add(route.build());
    }
    return WaitRemoval.of(board, routes);
  }
}
