package io.github.umbra.grid;

import io.github.umbra.anytime.Search;
import io.github.umbra.model.SearchEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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

  /** Solves a group between a floor and a ceiling, as {@link GroupResult} explains. */
  private interface ExactSearch {
    GroupResult solve(int[] robots, long floor, long ceiling);
  }

  private final Board board;
  private final Search search;
  private final Goal goal;

  /** For each robot, the robots of its group in ascending order. */
  private final List<List<Integer>> groupOf = new ArrayList<>();

  /** The routes of the groups when alone. A single robot's route is left to the router. */
  private final Map<Integer, Route> alone = new HashMap<>();

  /** For each robot, the number of evictions between it and each other robot. */
  private final List<Map<Integer, Integer>> evictions = new ArrayList<>();

  private final RipUpAndReroute router;

  /** The greatest lower bound proved on the cost of all robots. */
  private long bound;

  IndependenceDetection(Board board, Search search, Goal goal) {
    this.board = board;
    this.search = search;
    this.goal = goal;
    for (int robot = 0; robot < board.robots(); robot++) {
      groupOf.add(List.of(robot));
      evictions.add(new TreeMap<>());
      bound = goal.combine(bound, board.trip(robot));
    }
    router = new RipUpAndReroute(board, this::countEviction);
  }

  private void countEviction(int by, int robot) {
    evictions.get(by).merge(robot, 1, Integer::sum);
    evictions.get(robot).merge(by, 1, Integer::sum);
  }

  /** Returns a lower bound on the cost. For the goal ANY it counts only when INFINITE. */
  long bound() {
    return bound;
  }

  /** Tries, with so much work, to find routes for all robots that meet the goal. */
  Optional<List<Route>> fit(long effort) {
    for (int robot : robotsOf(groupsOf(router.waiting()))) {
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
    for (List<Integer> group : groupsOf(router.waiting())) {
      if (bound < best) {
        mergeRegionIfSmall(group.get(0), best);
      }
    }
    List<Interference> interferences =
        groupsOf(router.waiting()).stream()
            .flatMap(group -> worstInterference(group).stream())
            .sorted(Comparator.comparingInt(pair -> -pair.evictions))
            .sorted(Comparator.comparingInt(pair -> pair.robots.size()))
            .toList();
    long until = board.work() + effort;
    Set<Integer> tried = new HashSet<>();
    for (Interference pair : interferences) {
      if (bound < best && board.work() < until && Collections.disjoint(tried, pair.robots)) {
        tried.addAll(pair.robots);
        merge(pair.robots, best, within((board.work() + until) / 2));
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
    if (board.region(board.start(robot), isSmall).isPresent() && groupsOf(robots).size() > 1) {
      ExactSearch all =
          (members, floor, ceiling) ->
              new SmallRegionSearch(board, goal, members, cells.size(), ceiling).run(floor);
      merge(robots, best, all);
    }
  }

  private List<List<Integer>> groupsOf(Collection<Integer> robots) {
    return robots.stream().map(groupOf::get).distinct().toList();
  }

  private static List<Integer> robotsOf(List<List<Integer>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }

  private Optional<Interference> worstInterference(List<Integer> group) {
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    for (int robot : group) {
      board.spend(1);
      evictions.get(robot).forEach((other, n) -> counts.merge(groupOf.get(other), n, Integer::sum));
    }
    counts.remove(group);
    return counts.entrySet().stream()
        .filter(other -> other.getValue() >= EVICTIONS_TO_MERGE)
        .max(Map.Entry.comparingByValue())
        .map(other -> new Interference(robotsOf(List.of(group, other.getKey())), other.getValue()));
  }

  /** Solves whole groups as one, merges them if that succeeds, and raises the bound either way. */
  private void merge(List<Integer> members, long best, ExactSearch exact) {
    List<Integer> group = members.stream().sorted().toList();
    int[] robots = group.stream().mapToInt(Integer::intValue).toArray();
    long floor = goal == Goal.SUM ? Arrays.stream(robots).mapToLong(this::moves).sum() : bound;
    long others =
        goal == Goal.SUM
            ? IntStream.range(0, board.robots()).mapToLong(this::moves).sum() - floor
            : 0;
    GroupResult result = exact.solve(robots, floor, best - others);
    if (result.routes().isPresent()) {
      for (int member = 0; member < robots.length; member++) {
        groupOf.set(robots[member], group);
        alone.put(robots[member], result.routes().get().get(member));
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

  /**
   * Returns the exact search that stops at a count of work. Where the SAT solver may help, A* gets
   * the first quarter.
   */
  private ExactSearch within(long until) {
    return (robots, floor, ceiling) -> {
      boolean hasSat = goal == Goal.MAKESPAN && robots.length >= FEWEST_FOR_SAT;
      long share = hasSat ? board.work() + (until - board.work()) / 4 : until;
      GroupResult listed = new JointSearch(board, goal, robots, floor, ceiling).run(share);
      return hasSat && listed.routes().isEmpty()
          ? HorizonFormula.leastMakespan(board, robots, listed.bound(), ceiling, until)
          : listed;
    };
  }

  private void trace(SearchEvent.Kind kind, List<Integer> group, String what) {
    String names = String.join(", ", group.stream().map(search.instance()::label).toList());
    search.trace(
        () -> new SearchEvent(kind, 1, search.lowerBound(), names + " " + what, List.of()));
  }
}
