package io.github.umbra.exposure;

import io.github.umbra.anytime.Search;
import io.github.umbra.cells.Cluster;
import io.github.umbra.cells.Islands;
import io.github.umbra.cells.Itinerary;
import io.github.umbra.cells.Itinerary.Stage;
import io.github.umbra.model.Schedule;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.PlaneSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Least exposure for any number of robots: a shortest path in the graph of components. It works in
 * rounds of doubling length. While the exact search is unfinished, a greedy one and a plan that
 * ignores cover each get part of a round to supply schedules.
 */
public final class ExposureSolver {
  /** The tasks and linear programs of the first round, times the robots. Most scenes need fewer. */
  private static final long FIRST_WORK = 20_000;

  /** The exact search gets this many times the work of the greedy one. */
  private static final int EXACT_TO_GREEDY = 2;

  /** The exact search gets this many times the work of the plan that ignores cover. */
  private static final int EXACT_TO_DIRECT = 8;

  /** Up to this many covers, it is quicker to prepare them all than to choose among them. */
  private static final int FEW_COVERS = 64;

  /** The linear programs for the plan that ignores cover, before the search begins. */
  private static final long FIRST_SKETCH = 100;

  /** A longer path is made quicker only when it is proved, as that takes a while. */
  private static final int FEW_HOPS = 8;

  /** More than any search lives to do; it keeps the doubling from overflowing. */
  static final long MOST_WORK = 1L << 50;

  private final Search search;
  private final Fleet fleet;
  private final List<Islands> islands;
  private final ComponentGraph graph;
  private ComponentSearch exact;
  private ComponentSearch greedy;

  /** The last itinerary offered, if there is one. */
  private @Nullable Itinerary offered;

  /** Whether another greedy search would only find the same path again. */
  private boolean greedyHasEnded;

  ExposureSolver(Search search, Fleet fleet, List<Islands> islands) {
    this.search = search;
    this.fleet = fleet;
    this.islands = islands;
    graph = new ComponentGraph(fleet, islands, search.budget());
    exact = new ComponentSearch(graph, search, /* isGreedy= */ false);
    greedy = new ComponentSearch(graph, search, /* isGreedy= */ true);
  }

  /** Solves an instance with one or more robots and no grid. */
  public static void solve(Search search) {
    Fleet fleet = Fleet.of(search.instance());
    PlaneSolver direct = new PlaneSolver(search);
    boolean hasManyCovers = search.instance().covers().size() > FEW_COVERS;
    if (hasManyCovers || fleet.hasWalls()) {
      // Any schedule limits which covers a better one can use, and how long a hop can take.
      direct.sketch(FIRST_SKETCH);
      if (Double.isInfinite(search.lowerBound())) {
        return;
      }
    }
    double limit = hasManyCovers ? search.best() : Double.POSITIVE_INFINITY;
    List<Islands> islands = Islands.within(limit, search.instance(), fleet, search.budget());
    if (islands.stream().anyMatch(own -> own.all().isEmpty())) {
      // Some robot is never covered, so the exposure is the makespan.
      direct.solve();
      return;
    }
    ExposureSolver solver = new ExposureSolver(search, fleet, islands);
    for (long work = Math.max(1, FIRST_WORK / fleet.size());
        !solver.finishes(solver.exact, work);
        work = Math.min(2 * work, MOST_WORK)) {
      search.budget().check();
      direct.sketch(work / EXACT_TO_DIRECT);
      solver.guess(work / EXACT_TO_GREEDY);
      if (search.isSolved()) {
        return;
      }
    }
  }

  /** Searches for so much work; returns the last itinerary offered, if there is one. */
  static Optional<Itinerary> sketch(Search search, Fleet fleet, List<Islands> islands, long work) {
    ExposureSolver solver = new ExposureSolver(search, fleet, islands);
    solver.advance(work);
    return Optional.ofNullable(solver.offered);
  }

  /** Searches for about so much work; returns whether the search has ended. */
  boolean advance(long work) {
    if (finishes(exact, work)) {
      return true;
    }
    guess(work / EXACT_TO_GREEDY);
    return search.isSolved();
  }

  private void guess(long work) {
    if (!greedyHasEnded && !search.isSolved() && finishes(greedy, work)) {
      // A hop that is not yet exact may get shorter, which is worth another search.
      greedyHasEnded = greedy.path().stream().allMatch(Hop::isExact);
      greedy = new ComponentSearch(graph, search, /* isGreedy= */ true);
    }
  }

  /** Advances a search; returns whether it has ended and its path, if any, has been offered. */
  private boolean finishes(ComponentSearch running, long work) {
    return running.advance(work) && (running.path().isEmpty() || follow(running.path(), work));
  }

  /** Offers the schedule along a path; returns false if it should be tried again. */
  private boolean follow(List<Hop> path, long work) {
    List<Stage> stages = new ArrayList<>();
    List<Cluster> blocked = new ArrayList<>();
    double[] at = fleet.start();
    for (Hop hop : path) {
      Motion exposed = hop.motionFrom(at);
      if (!hop.from.isEnd()) {
        Optional<Stage> leg =
            Cluster.leg(hop.from.clusters, at, exposed.first(), work, blocked::add);
        if (leg.isEmpty()) {
          // Known components that a leg cannot follow differ by rounding; the best so far stands.
          return !blocked.isEmpty() && !refine(blocked.get(0));
        }
        stages.add(leg.get());
      }
      stages.add(Stage.hop(exposed));
      at = exposed.last();
    }
    Optional<Schedule> earlier = search.schedule();
    Hastener hastener = new Hastener(fleet, search.budget());
    Itinerary plan = offer(hastener.smooth(offer(new Itinerary(stages))));
    if (search.isSolved() || path.size() <= FEW_HOPS) {
      plan = offer(hastener.hasten(plan, islands));
    }
    // The search keeps the last of equally exposed schedules, which should be the quickest.
    if (earlier.isPresent()
        && earlier.get().duration() < plan.motion().makespan() - Tolerances.VISIBLE) {
      search.offer(earlier.get());
    }
    return true;
  }

  /** Begins again with a cluster's true components; returns false if they were known already. */
  private boolean refine(Cluster cluster) {
    if (!graph.refine(cluster)) {
      return false;
    }
    exact = new ComponentSearch(graph, search, /* isGreedy= */ false);
    greedy = new ComponentSearch(graph, search, /* isGreedy= */ true);
    return true;
  }

  private Itinerary offer(Itinerary itinerary) {
    offered = itinerary;
    search.offer(itinerary.motion().toSchedule(fleet));
    return itinerary;
  }
}
