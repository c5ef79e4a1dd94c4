package io.github.umbra.exposure;

import io.github.umbra.anytime.Search;
import io.github.umbra.plane.PlaneSolver;
import io.github.umbra.plane.motion.Fleet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Least exposure for any number of robots: a shortest path in the graph of states. While that
 * search is unfinished, a greedy one and a plan that ignores cover take turns to supply schedules.
 */
public final class ExposureSolver {
  private static final long FIRST_WORK = 20_000;
  private static final double GREED = 1.5;

  private final Search search;
  private final StateGraph graph;
  private @Nullable StateSearch exact;
  private @Nullable StateSearch greedy;
  private boolean greedyHasEnded;

  private ExposureSolver(Search search, StateGraph graph) {
    this.search = search;
    this.graph = graph;
  }

  /** Solves an instance with one or more robots and no grid. */
  public static void solve(Search search) {
    Fleet fleet = Fleet.of(search.instance());
    PlaneSolver direct = new PlaneSolver(search, new BoxRouter());
    List<Terrain> terrains = Terrain.of(search.instance(), fleet.frame(), search.budget());
    if (terrains.stream().anyMatch(terrain -> terrain.islands.isEmpty())) {
      direct.solve();
      return;
    }
    ExposureSolver solver =
        new ExposureSolver(search, new StateGraph(fleet, terrains, search.budget()));
    for (long work = FIRST_WORK / fleet.size(); !solver.proves(work); work *= 2) {
      direct.sketch(work / 8);
      solver.guess(work / 2);
      if (search.isSolved()) {
        return;
      }
    }
  }

  private boolean proves(long work) {
    StateSearch running = exact == null ? new StateSearch(graph, search, 1) : exact;
    exact = running;
    return running.advance(work) && (running.path().isEmpty() || follow(running.path(), work));
  }

  private void guess(long work) {
    if (!greedyHasEnded && !search.isSolved()) {
      StateSearch running = greedy == null ? new StateSearch(graph, search, GREED) : greedy;
      greedy = running;
      if (running.advance(work) && (running.path().isEmpty() || follow(running.path(), work))) {
        // A hop that is not yet exact may get shorter, which is worth another search.
        greedyHasEnded = running.path().stream().allMatch(Hop::isExact);
        greedy = null;
      }
    }
  }

  /** Offers the schedule along a path; returns false if it should be tried again. */
  private boolean follow(List<Hop> path, long work) {
    Itinerary itinerary = new Itinerary(graph.fleet, graph.fleet.start(), graph.budget);
    for (Hop hop : path) {
      if (!itinerary.add(hop, work)) {
        Optional<Cluster> blocked = itinerary.blocked();
        if (blocked.isPresent() && graph.refine(blocked.get())) {
          exact = null;
          greedy = null;
          return false;
        }
        // Known components that a leg cannot follow differ by rounding; the best so far stands.
        return blocked.isPresent();
      }
    }
    search.offer(itinerary.motion().toSchedule(graph.fleet));
    search.offer(itinerary.smoothed().toSchedule(graph.fleet));
    return true;
  }
}
