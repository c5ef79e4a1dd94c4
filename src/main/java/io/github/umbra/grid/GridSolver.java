package io.github.umbra.grid;

import io.github.umbra.anytime.Search;
import io.github.umbra.model.Instance;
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
  /** The effort of the first round, in search nodes, is this and some more for each move needed. */
  private static final long LEAST_EFFORT = 2000;

  private static final long EFFORT_A_MOVE = 8;

  /** Each round has so many times the effort of the last. Searches start anew in each round. */
  private static final double GROWTH = 1.4;

  /** Years of work. Beyond it a count could overflow, and a round never check the budget. */
  private static final double MOST_EFFORT = 1e15;

  /** The effort for proofs, and for the final polish, as multiples of a round's and the first's. */
  private static final int PROOF_SHARE = 2;

  private static final int POLISH_SHARE = 4;

  private final Search search;
  private final Goal goal;
  private final BestRoutes best;
  private final Board board;
  private long firstEffort = LEAST_EFFORT;

  private GridSolver(Search search, Goal goal, BestRoutes best) {
    this.search = search;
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
    Goal goal = Goal.of(search.objective());
    Instance instance = search.instance();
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
      new GridSolver(search, goal, best).run(fallback);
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

  private void run(@Nullable HighwayFallback fallback) {
    long bound = 0;
    for (int robot = 0; robot < board.robots() && board.trip(robot) < Board.FOREVER; robot++) {
      bound = goal.combine(bound, board.trip(robot));
      search.bound((double) bound);
      firstEffort += EFFORT_A_MOVE * (board.trip(robot) + 1);
    }
    Optional<String> obstruction = Obstructions.find(board, search.instance());
    obstruction.ifPresent(unused -> search.bound(Double.POSITIVE_INFINITY));
    String why = obstruction.orElse("each robot by itself takes its shortest way");
    search.trace(
        () -> new SearchEvent(SearchEvent.Kind.BOUNDED, 0, search.lowerBound(), why, List.of()));
    if (obstruction.isEmpty() && findAny(fallback)) {
      optimise();
    }
  }

  /** Finds a first schedule, or returns false when it has proved that there is none. */
  private boolean findAny(@Nullable HighwayFallback fallback) {
    IndependenceDetection groups = new IndependenceDetection(board, search, Goal.ANY);
    for (int round = 0; !best.exists() && groups.bound() < Goal.INFINITE; round++) {
      groups.fit(effort(round)).ifPresent(best::propose);
      if (!best.exists() && fallback != null) {
        fallback.afterFailedRound(round);
      }
      if (!best.exists()) {
        groups.merge(effort(round), Goal.INFINITE);
      }
    }
    return best.exists();
  }

  /** Lowers the best cost and raises the bound until they meet. */
  private void optimise() {
    IndependenceDetection groups = new IndependenceDetection(board, search, goal);
    LocalSearch localSearch = new LocalSearch(board, goal, best);
    for (int round = 0; best.cost() > groups.bound(); round++) {
      localSearch.improve(groups.bound(), effort(round));
      if (best.cost() > groups.bound()) {
        groups.fit(effort(round)).ifPresent(best::propose);
        groups.merge(PROOF_SHARE * effort(round), best.cost());
      }
    }
    localSearch.polish(POLISH_SHARE * firstEffort);
  }

  private long effort(int round) {
    return (long) Math.min(MOST_EFFORT, firstEffort * StrictMath.pow(GROWTH, round));
  }
}
