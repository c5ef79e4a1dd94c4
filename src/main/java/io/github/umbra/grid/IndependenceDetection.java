package io.github.umbra.grid;

import io.github.umbra.anytime.Search;
import io.github.umbra.grid.GroupProblem.Result;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Independence detection. The robots are split into groups, and each group is solved exactly with
 * all other robots taken off the board. That can only make its task easier, so the greatest of the
 * groups' makespans, or the total of their sums, is a lower bound. Rip-up and reroute then tries to
 * fit all robots together at that cost. Groups that keep evicting each other are merged, which may
 * raise the bound; groups that never meet stay apart.
 */
final class IndependenceDetection {
  /** Two groups are merged after so many evictions, since one alone is often chance. */
  private static final int EVICTIONS_TO_MERGE = 2;

  /** From so many robots on, the SAT solver takes over a makespan that A* has not found. */
  private static final int FEWEST_FOR_SAT = 3;

  /** The robots of two groups, and how often a robot of one has evicted a robot of the other. */
  private record Interference(List<Integer> robots, int evictions) {}

  private final Board board;
  private final Search search;
  private final Goal goal;

  /** For each robot, the robots of its group in ascending order. */
  private final List<List<Integer>> groupOf = new ArrayList<>();

  /** The routes of the groups when alone. A single robot's route is left to the router. */
  private final Map<Integer, Route> alone = new HashMap<>();

  private final RipUpAndReroute router;

  /** The greatest lower bound proved on the cost of all robots. */
  private long bound;

  IndependenceDetection(Board board, Search search, Goal goal) {
    this.board = board;
    this.search = search;
    this.goal = goal;
    for (int robot = 0; robot < board.robots(); robot++) {
      groupOf.add(List.of(robot));
      bound = goal.combine(bound, board.trip(robot));
    }
    router = new RipUpAndReroute(board);
  }

  /** Returns a lower bound on the cost. For the goal ANY it counts only when INFINITE. */
  long bound() {
    return bound;
  }

  /** Tries, with so much work, to find routes for all robots that meet the goal. */
  Optional<List<Route>> fit(long effort) {
    for (int robot : waitingGroups().stream().flatMap(List::stream).toList()) {
      if (alone.containsKey(robot)) {
        router.impose(robot, alone.get(robot));
      }
    }
    int horizon = goal == Goal.MAKESPAN ? (int) bound : Board.FOREVER;
    int deadline = goal == Goal.ANY ? board.longestTrip() : Board.FOREVER;
    IntUnaryOperator mostMoves = goal == Goal.SUM ? this::moves : robot -> Board.FOREVER;
    boolean fits = router.settle(mostMoves, horizon, deadline, board.work() + effort);
    return fits ? Optional.of(router.routes()) : Optional.empty();
  }

  /** Returns a robot's moves when its group is alone. For the sum, it may make no more. */
  private int moves(int robot) {
    Route route = alone.get(robot);
    return route == null ? board.trip(robot) : route.moves();
  }

  /**
   * Merges, with so much work, groups that did not fit, the smallest first.
   *
   * @param best the cost of the best schedule known, or INFINITE
   */
  void merge(long effort, long best) {
    for (List<Integer> group : waitingGroups()) {
      if (bound < best) {
        mergeRegionIfSmall(group.get(0), best);
      }
    }
    List<Interference> interferences =
        waitingGroups().stream()
            .flatMap(group -> worstInterference(group).stream())
            .sorted(Comparator.comparingInt(pair -> -pair.evictions))
            .sorted(Comparator.comparingInt(pair -> pair.robots.size()))
            .toList();
    long until = board.work() + effort;
    Set<Integer> tried = new HashSet<>();
    for (Interference pair : interferences) {
      if (bound < best && board.work() < until && Collections.disjoint(tried, pair.robots)) {
        tried.addAll(pair.robots);
        long halfway = (board.work() + until) / 2;
        merge(pair.robots, best, problem -> solve(problem, halfway));
      }
    }
  }

  /**
   * Solves all robots of a robot's connected region together, once the work done exceeds the number
   * of their configurations. Waiting so long keeps easy instances quick, and costs about as much as
   * visiting them all.
   */
  private void mergeRegionIfSmall(int robot, long best) {
    long most = Math.min(SmallRegionSearch.MOST_CONFIGURATIONS, board.work());
    List<Integer> robots = new ArrayList<>();
    List<Long> cells = new ArrayList<>();
    board.budget.check();
    LongPredicate isSmall =
        cell -> {
          cells.add(cell);
          Optional.ofNullable(board.startingIn(cell)).ifPresent(robots::add);
          // Only a region with two robots or more is of interest.
          return SmallRegionSearch.configurations(cells.size(), Math.max(2, robots.size())) <= most;
        };
    if (board.region(board.start(robot), isSmall).isPresent()
        && !groupOf.get(robot).containsAll(robots)) {
      merge(robots, best, problem -> new SmallRegionSearch(problem, cells.size()).run());
    }
  }

  private List<List<Integer>> waitingGroups() {
    return router.waiting().stream().map(groupOf::get).distinct().toList();
  }

  private Optional<Interference> worstInterference(List<Integer> group) {
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    for (int robot : group) {
      board.spend(1);
      router.rivals(robot).forEach((other, n) -> counts.merge(groupOf.get(other), n, Integer::sum));
    }
    counts.remove(group);
    return counts.entrySet().stream()
        .filter(other -> other.getValue() >= EVICTIONS_TO_MERGE)
        .max(Map.Entry.comparingByValue())
        .map(other -> new Interference(Lists.joined(group, other.getKey()), other.getValue()));
  }

  /** Solves whole groups as one, merges them if that succeeds, and raises the bound either way. */
  private void merge(List<Integer> members, long best, Function<GroupProblem, Result> exact) {
    List<Integer> group = members.stream().sorted().toList();
    long floor = goal == Goal.SUM ? group.stream().mapToLong(this::moves).sum() : bound;
    long others =
        goal == Goal.SUM
            ? IntStream.range(0, board.robots()).mapToLong(this::moves).sum() - floor
            : 0;
    Result result = exact.apply(new GroupProblem(board, goal, group, floor, best - others));
    if (!result.routes().isEmpty()) {
      for (int member = 0; member < group.size(); member++) {
        groupOf.set(group.get(member), group);
        alone.put(group.get(member), result.routes().get(member));
      }
      trace(SearchEvent.Kind.BRANCHED, group, "keep meeting, so they are planned together");
    }
    if (others + result.bound() > bound) {
      bound = others + result.bound();
      boolean isStuck = bound == Goal.INFINITE;
      search.bound(isStuck ? Double.POSITIVE_INFINITY : (double) bound);
      String need = "need " + search.objective() + " " + result.bound();
      String what = isStuck ? "cannot all reach their targets" : need;
      trace(SearchEvent.Kind.BOUNDED, group, what + ", even by themselves");
    }
  }

  /** Solves until the work reaches a count. Where SAT may help, A* gets the first quarter. */
  private Result solve(GroupProblem problem, long until) {
    boolean hasSat = goal == Goal.MAKESPAN && problem.robots().size() >= FEWEST_FOR_SAT;
    long share = hasSat ? board.work() + (until - board.work()) / 4 : until;
    Result listed = new JointSearch(problem).run(share);
    return hasSat && listed.routes().isEmpty()
        ? HorizonFormula.leastMakespan(problem, listed.bound(), until)
        : listed;
  }

  private void trace(SearchEvent.Kind kind, List<Integer> group, String what) {
    String names = String.join(", ", group.stream().map(search.instance()::label).toList());
    search.trace(
        () -> new SearchEvent(kind, 1, search.lowerBound(), names + " " + what, List.of()));
  }
}
