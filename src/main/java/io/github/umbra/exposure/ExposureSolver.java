package io.github.umbra.exposure;

import io.github.umbra.anytime.Search;
import io.github.umbra.exposure.cells.CellRouter;
import io.github.umbra.exposure.cells.Cluster;
import io.github.umbra.exposure.islands.Islands;
import io.github.umbra.exposure.path.ComponentGraph;
import io.github.umbra.exposure.path.ComponentSearch;
import io.github.umbra.exposure.path.Hop;
import io.github.umbra.exposure.path.Itinerary;
import io.github.umbra.plane.PlaneSolver;
import io.github.umbra.plane.motion.Fleet;
import java.util.List;
import java.util.Optional;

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

  /** More than any search lives to do; it keeps the doubling from overflowing. */
  private static final long MOST_WORK = 1L << 50;

  private final Search search;
  private final Fleet fleet;
  private final ComponentGraph graph;
  private ComponentSearch exact;
  private ComponentSearch greedy;

  /** Whether another greedy search would only find the same path again. */
  private boolean greedyHasEnded;

  private ExposureSolver(Search search, Fleet fleet, List<Islands> islands) {
    this.search = search;
    this.fleet = fleet;
    graph = new ComponentGraph(fleet, islands, search.budget());
    exact = ComponentSearch.exact(graph, search);
    greedy = ComponentSearch.greedy(graph, search);
  }

  /** Solves an instance with one or more robots and no grid. */
  public static void solve(Search search) {
    Fleet fleet = Fleet.of(search.instance());
    PlaneSolver direct = new PlaneSolver(search, new CellRouter());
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

  private void guess(long work) {
    if (!greedyHasEnded && !search.isSolved() && finishes(greedy, work)) {
      // A hop that is not yet exact may get shorter, which is worth another search.
      greedyHasEnded = greedy.path().stream().allMatch(Hop::isExact);
      greedy = ComponentSearch.greedy(graph, search);
    }
  }

  /** Advances a search; returns whether it has ended and its path, if any, has been offered. */
  private boolean finishes(ComponentSearch running, long work) {
    return running.advance(work) && (running.path().isEmpty() || follow(running.path(), work));
  }

  /** Offers the schedule along a path; returns false if it should be tried again. */
  private boolean follow(List<Hop> path, long work) {
    Itinerary itinerary = new Itinerary(fleet, fleet.start(), search.budget());
    for (Hop hop : path) {
      if (!itinerary.add(hop, work)) {
        Optional<Cluster> blocked = itinerary.blocked();
        if (blocked.isPresent() && graph.refine(blocked.get())) {
          exact = ComponentSearch.exact(graph, search);
          greedy = ComponentSearch.greedy(graph, search);
          return false;
        }
        // Known components that a leg cannot follow differ by rounding; the best so far stands.
        return blocked.isPresent();
      }
    }
    search.offer(itinerary.motion().toSchedule(fleet));
    search.offer(itinerary.smoothed().toSchedule(fleet));
    return true;
  }
}
