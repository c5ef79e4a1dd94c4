package io.github.umbra.grid;

import io.github.umbra.anytime.Search;
import io.github.umbra.grid.board.Board;
import io.github.umbra.grid.board.Goal;
import io.github.umbra.grid.board.Route;
import io.github.umbra.grid.exact.GroupResult;
import io.github.umbra.grid.exact.HorizonFormula;
import io.github.umbra.grid.exact.JointSearch;
import io.github.umbra.grid.heuristic.RipUpAndReroute;
import io.github.umbra.grid.heuristic.SafeIntervalSearch.Limits;
import io.github.umbra.model.SearchEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Independence detection. Each group of robots is solved as if it were alone, which gives a lower
 * bound, and a negotiation tries to fit all robots together at no further cost.
 * IndependenceDetection that keep evicting each other are merged; groups that never meet stay
 * apart.
 */
public final class IndependenceDetection {
  /** The ceiling when no schedule is known, and so the bound when none exists. */
  public static final long INFINITE = Long.MAX_VALUE / 2;

  private static final int EVICTIONS_TO_MERGE = 2;
  private static final int FEWEST_FOR_SAT = 3;
  private static final int LARGEST_CROWD = 48;

  /** Robots and their routes when alone. A single robot needs none: the negotiation finds it. */
  private static final class Group {
    final int[] robots;
    final long cost;
    final List<Route> routes;

    Group(int[] robots, long cost, List<Route> routes) {
      this.robots = robots;
      this.cost = cost;
      this.routes = routes;
    }
  }

  private record Quarrel(Group first, Group second, int evictions) {
    int size() {
      return first.robots.length + second.robots.length;
    }
  }

  private final Board board;
  private final Search search;
  private final Goal goal;
  private final Group[] groupOf;
  private final int[] mostMoves;
  private final List<Map<Integer, Integer>> evictions = new ArrayList<>();
  private final RipUpAndReroute negotiation;

  /** For the sum, the total of the groups' costs; an unfinished merge may prove a higher bound. */
  private long total;

  private long bound;
  private int longestTrip;

  IndependenceDetection(Board board, Search search, Goal goal) {
    this.board = board;
    this.search = search;
    this.goal = goal;
    groupOf = new Group[board.robots()];
    mostMoves = new int[board.robots()];
    for (int robot = 0; robot < board.robots(); robot++) {
      int trip = board.trip(robot);
      groupOf[robot] = new Group(new int[] {robot}, trip, List.of());
      mostMoves[robot] = goal == Goal.SUM ? trip : Board.FOREVER;
      evictions.add(new TreeMap<>());
      bound = goal.combine(bound, trip);
      longestTrip = Math.max(longestTrip, trip);
    }
    total = bound;
    negotiation =
        new RipUpAndReroute(
            board,
            (by, robot) -> {
              evictions.get(by).merge(robot, 1, Integer::sum);
              evictions.get(robot).merge(by, 1, Integer::sum);
            });
  }

  /** Returns a lower bound on the cost. For the goal ANY it counts only when INFINITE. */
  long bound() {
    return bound;
  }

  /** Tries, with so much work, to find routes for all robots that meet the goal. */
  Optional<List<Route>> fit(long effort) {
    for (Group group : unsettled()) {
      for (int member = 0; member < group.routes.size(); member++) {
        negotiation.impose(group.robots[member], group.routes.get(member));
      }
    }
    int horizon = goal == Goal.MAKESPAN ? (int) bound : Board.FOREVER;
    int deadline = goal == Goal.ANY ? longestTrip : Board.FOREVER;
    return negotiation.settle(
            robot -> new Limits(mostMoves[robot], horizon, deadline), board.work() + effort)
        ? Optional.of(negotiation.routes())
        : Optional.empty();
  }

  /**
   * Merges, with so much work, groups that did not fit, the smallest first.
   *
   * @param best the cost of the best schedule known, or INFINITE
   */
  void merge(long effort, long best) {
    List<Quarrel> quarrels =
        unsettled().stream()
            .flatMap(group -> worstQuarrel(group).stream())
            .sorted(Comparator.comparingInt(Quarrel::size).thenComparingInt(q -> -q.evictions))
            .toList();
    long until = board.work() + effort;
    Set<Group> tried = new HashSet<>();
    for (Quarrel quarrel : quarrels) {
      if (bound < best
          && board.work() < until
          && !tried.contains(quarrel.first)
          && !tried.contains(quarrel.second)) {
        tried.add(quarrel.first);
        tried.add(quarrel.second);
        merge(List.of(quarrel.first, quarrel.second), best, (board.work() + until) / 2);
      }
    }
    // In a sliding puzzle every subset is solvable, so merging in pairs would only delay the whole.
    List<Group> crowd = goal == Goal.ANY && bound < best ? crowd() : List.of();
    if (crowd.size() > 2) {
      merge(crowd, best, board.work() + effort);
    }
  }

  /** Returns the groups that evictions link to the first waiting robot, or none if too many. */
  private List<Group> crowd() {
    List<Integer> linked = new ArrayList<>(negotiation.waiting().stream().limit(1).toList());
    for (int i = 0; i < linked.size(); i++) {
      for (int other : evictions.get(linked.get(i)).keySet()) {
        if (linked.size() > LARGEST_CROWD) {
          return List.of();
        }
        if (!linked.contains(other)) {
          linked.add(other);
        }
      }
    }
    return linked.stream().map(robot -> groupOf[robot]).distinct().toList();
  }

  private List<Group> unsettled() {
    return negotiation.waiting().stream().map(robot -> groupOf[robot]).distinct().toList();
  }

  private Optional<Quarrel> worstQuarrel(Group group) {
    Map<Group, Integer> counts = new LinkedHashMap<>();
    for (int robot : group.robots) {
      board.spend(1);
      evictions.get(robot).forEach((other, n) -> counts.merge(groupOf[other], n, Integer::sum));
    }
    counts.remove(group);
    return counts.entrySet().stream()
        .map(entry -> new Quarrel(group, entry.getKey(), entry.getValue()))
        .filter(quarrel -> quarrel.evictions >= EVICTIONS_TO_MERGE)
        .max(Comparator.comparingInt(Quarrel::evictions));
  }

  private void merge(List<Group> parts, long best, long until) {
    int[] robots =
        parts.stream().flatMapToInt(part -> Arrays.stream(part.robots)).sorted().toArray();
    long floor = goal == Goal.SUM ? parts.stream().mapToLong(part -> part.cost).sum() : bound;
    long others = goal == Goal.SUM ? total - floor : 0;
    GroupResult outcome = solve(robots, floor, best - others, until);
    if (!outcome.routes().isEmpty()) {
      Group merged = new Group(robots, outcome.bound(), outcome.routes());
      total = others + outcome.bound();
      for (int member = 0; member < robots.length; member++) {
        groupOf[robots[member]] = merged;
        if (goal == Goal.SUM) {
          mostMoves[robots[member]] = merged.routes.get(member).moves();
        }
      }
      trace(SearchEvent.Kind.BRANCHED, robots, "keep meeting, so they are planned together");
    }
    if (others + outcome.bound() > bound) {
      bound = others + outcome.bound();
      search.bound(bound == INFINITE ? Double.POSITIVE_INFINITY : (double) bound);
      trace(
          SearchEvent.Kind.BOUNDED,
          robots,
          bound == INFINITE
              ? "cannot all reach their targets, even by themselves"
              : "need " + search.objective() + " " + outcome.bound() + ", even by themselves");
    }
  }

  private GroupResult solve(int[] robots, long floor, long ceiling, long until) {
    if (goal != Goal.MAKESPAN || robots.length < FEWEST_FOR_SAT) {
      return new JointSearch(board, goal, robots, floor, ceiling).run(until);
    }
    long quarter = board.work() + (until - board.work()) / 4;
    GroupResult listed = new JointSearch(board, goal, robots, floor, ceiling).run(quarter);
    return listed.routes().isEmpty()
        ? HorizonFormula.leastMakespan(board, robots, listed.bound(), ceiling, until)
        : listed;
  }

  private void trace(SearchEvent.Kind kind, int[] robots, String what) {
    search.trace(
        () ->
            new SearchEvent(
                kind,
                1,
                search.lowerBound(),
                Arrays.stream(robots)
                    .mapToObj(search.instance()::label)
                    .collect(Collectors.joining(", ", "", " " + what)),
                List.of()));
  }
}
