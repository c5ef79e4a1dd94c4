package io.github.umbra.grid;

import io.github.umbra.anytime.Search;
import io.github.umbra.grid.board.Board;
import io.github.umbra.grid.board.Goal;
import io.github.umbra.grid.board.Route;
import io.github.umbra.grid.exact.Obstructions;
import io.github.umbra.grid.heuristic.BestRoutes;
import io.github.umbra.grid.heuristic.HighwayFallback;
import io.github.umbra.grid.heuristic.LocalSearch;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.UmbraException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Least makespan and least sum on the integer grid, under either rule. It works in rounds of
 * growing effort, in which local search lowers the best cost and {@link IndependenceDetection}
 * raises the bound.
 *
 * <p>Internal: not part of the supported API.
 */
public final class GridSolver {
  private static final long LEAST_EFFORT = 2000;

  private final Search search;
  private final Goal goal;
  private final BestRoutes best;
  private final @Nullable HighwayFallback fallback;
  private final Board board;
  private long firstEffort = LEAST_EFFORT;

  private GridSolver(
      Search search, Goal goal, BestRoutes best, @Nullable HighwayFallback fallback) {
    this.search = search;
    this.fallback = fallback;
    this.goal = goal;
    this.best = best;
    this.board = new Board(search.instance(), search.budget());
  }

  /**
   * Solves a search whose instance has a grid, reporting schedules and bounds to it.
   *
   * @throws UmbraException if the objective is exposure, or a schedule is too long to write out
   */
  public static void solve(Search search) {
    if (search.objective() == Objective.EXPOSURE) {
      throw new UmbraException(
          "least exposure is not available on a grid: ask for the makespan or the sum, or take the instance into the plane");
    }
    Instance instance = search.instance();
    Goal goal = search.objective() == Objective.MAKESPAN ? Goal.MAKESPAN : Goal.SUM;
    BestRoutes best = new BestRoutes(search, goal);
    long[] trips =
        instance.robots().stream().mapToLong(r -> (long) r.start().distance(r.target())).toArray();
    long longest = Arrays.stream(trips).max().orElse(0);
    boolean open = instance.bounds().isEmpty() && instance.grid().orElseThrow().blocked().isEmpty();
    if (longest > (open ? best.mostSteps() : best.mostStepsInHeap())) {
      throw best.tooLong("this one needs at least", longest);
    }
    search.bound((double) Arrays.stream(trips).reduce(0, goal::combine));
    HighwayFallback fallback =
        open ? new HighwayFallback(search, best, Arrays.stream(trips).sum()) : null;
    try {
      new GridSolver(search, goal, best, fallback).run();
    } finally {
      // However the search ended, its heap is now free for writing out the best routes.
      best.offer();
      if (fallback != null) {
        fallback.guarantee();
      }
    }
    if (best.exists() && search.schedule().isEmpty()) {
      throw best.tooLong("the best one has", Route.makespan(best.routes()));
    }
  }

  private void run() {
    long bound = 0;
    for (int robot = 0; robot < board.robots() && board.trip(robot) < Board.FOREVER; robot++) {
      bound = goal.combine(bound, board.trip(robot));
      search.bound((double) bound);
      firstEffort += 8L * (board.trip(robot) + 1);
    }
    Optional<String> obstruction = Obstructions.find(board, search.instance());
    if (obstruction.isPresent()) {
      search.bound(Double.POSITIVE_INFINITY);
    }
    search.trace(
        () ->
            new SearchEvent(
                SearchEvent.Kind.BOUNDED,
                0,
                search.lowerBound(),
                obstruction.orElse("each robot by itself takes its shortest way"),
                List.of()));
    if (obstruction.isEmpty() && findAny()) {
      optimise();
    }
  }

  /** Finds a first schedule, or returns false when it has proved that there is none. */
  private boolean findAny() {
    IndependenceDetection groups = new IndependenceDetection(board, search, Goal.ANY);
    for (int round = 0;
        !best.exists() && groups.bound() < IndependenceDetection.INFINITE;
        round++) {
      groups.fit(effort(round)).ifPresent(best::propose);
      if (!best.exists() && fallback != null) {
        fallback.afterFailedRound(round);
      }
      if (!best.exists()) {
        groups.merge(effort(round), IndependenceDetection.INFINITE);
      }
    }
    return best.exists();
  }

  private void optimise() {
    IndependenceDetection groups = new IndependenceDetection(board, search, goal);
    LocalSearch improver = new LocalSearch(board, goal, best);
    for (int round = 0; best.cost() > groups.bound(); round++) {
      improver.improve(groups.bound(), effort(round));
      if (best.cost() > groups.bound()) {
        groups.fit(effort(round)).ifPresent(best::propose);
        groups.merge(2 * effort(round), best.cost());
      }
    }
    improver.polish(4 * firstEffort);
  }

  private long effort(int round) {
    return (long) (firstEffort * StrictMath.pow(1.4, round));
  }
}
