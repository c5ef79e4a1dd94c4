package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.plane.motion.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Answers whether robots can get from one configuration to another without leaving cover.
 *
 * <p>For one or two robots it is built in O(n^2) and answers in O(log n). For more, a question is a
 * search of cells.
 */
public final class Reachability {
  private final Instance instance;
  private final Fleet fleet;
  private final List<Terrain> terrains;
  private final Map<Terrain, Function<Point, Optional<Terrain.Place>>> locators = new HashMap<>();
  private final Map<List<Island>, PairCells> pairs = new HashMap<>();

  private Reachability(Instance instance, Budget budget) {
    this.instance = instance;
    fleet = Fleet.of(instance);
    terrains = Terrain.of(instance, fleet.frame(), budget);
    terrains.forEach(terrain -> locators.computeIfAbsent(terrain, t -> t.locator(budget)));
    for (Island first : fleet.size() == 2 ? terrains.get(0).islands : List.<Island>of()) {
      budget.check();
      for (Island second : terrains.get(1).islands) {
        if (first.isNear(second, fleet.gap(0, 1, 0), fleet.gap(0, 1, 1))) {
          pairs.put(List.of(first, second), new PairCells(fleet, List.of(first, second), budget));
        }
      }
    }
  }

  /** Builds the structure. The covers are the domain, and of the robots only the sizes matter. */
  public static Reachability of(Instance instance, Budget budget) {
    if (instance.robots().isEmpty() || instance.grid().isPresent()) {
      throw new UmbraException("feasibility needs one or more robots in the plane, not on a grid");
    }
    return new Reachability(instance, budget);
  }

  /**
   * Returns whether a covered motion joins two configurations; false if one is itself exposed.
   *
   * @throws UmbraException if robots overlap in one, or it has the wrong number of robots
   */
  public boolean connects(Configuration from, Configuration to, Budget budget) {
    Instance trip = instance.between(from, to);
    List<Terrain.Place> before = places(trip.start());
    List<Terrain.Place> after = places(trip.target());
    if (!shareIslands(before, after)) {
      return false;
    }
    if (fleet.size() > 2) {
      return itinerary(from, to, budget).isPresent();
    }
    PairCells cells = pairs.get(islands(before));
    return cells == null || component(cells, before, from) == component(cells, after, to);
  }

  /** Returns a verified schedule that stays in cover, if there is one. */
  public Optional<Schedule> witness(Configuration from, Configuration to, Budget budget) {
    Instance trip = instance.between(from, to);
    boolean isPossible =
        fleet.size() > 2 ? shareIslands(places(from), places(to)) : connects(from, to, budget);
    return (isPossible ? itinerary(from, to, budget) : Optional.<Itinerary>empty())
        .map(
            itinerary -> {
              Schedule schedule = itinerary.smoothed().toSchedule(fleet);
              Verdict verdict = Verifier.verify(trip, schedule);
              if (!verdict.isValid() || verdict.exposure() > verdict.noise() + 1e-9) {
                throw new IllegalStateException(
                    "Umbra made an error, please report it: a witness is " + verdict);
              }
              return schedule;
            });
  }

  private Optional<Itinerary> itinerary(Configuration from, Configuration to, Budget budget) {
    List<Island> islands = islands(places(from));
    List<Cluster> clusters =
        Cluster.partition(fleet, islands, budget).stream()
            .map(
                robots ->
                    new Cluster(
                        fleet,
                        robots,
                        Arrays.stream(robots).mapToObj(islands::get).toList(),
                        budget))
            .toList();
    Itinerary itinerary = new Itinerary(fleet, local(from), budget);
    return itinerary.addLeg(clusters, local(to), Long.MAX_VALUE)
        ? Optional.of(itinerary)
        : Optional.empty();
  }

  /** Returns where each robot is, or nothing if one is exposed. */
  private List<Terrain.Place> places(Configuration at) {
    List<Terrain.Place> places = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      Objects.requireNonNull(locators.get(terrains.get(robot)))
          .apply(at.get(robot))
          .ifPresent(places::add);
    }
    return places.size() == fleet.size() ? places : List.of();
  }

  /** Returns whether every robot is covered at both ends, and on one island. */
  private boolean shareIslands(List<Terrain.Place> before, List<Terrain.Place> after) {
    return !before.isEmpty() && islands(before).equals(islands(after));
  }

  private List<Island> islands(List<Terrain.Place> places) {
    return IntStream.range(0, places.size())
        .mapToObj(robot -> terrains.get(robot).islands.get(places.get(robot).island()))
        .toList();
  }

  private int component(PairCells cells, List<Terrain.Place> places, Configuration at) {
    return cells.component(
        places.get(0).piece(), places.get(1).piece(), fleet.roomiest(local(at), local(at), 0, 1));
  }

  private double[] local(Configuration at) {
    return fleet.frame().local(at.coordinates());
  }
}
