package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.SolverFault;
import io.github.umbra.cells.Cluster;
import io.github.umbra.cells.Island;
import io.github.umbra.cells.Islands;
import io.github.umbra.cells.Islands.Place;
import io.github.umbra.cells.Itinerary;
import io.github.umbra.cells.PairCells;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.motion.Fleet;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers whether robots can get from one configuration to another without leaving cover.
 *
 * <p>For one or two robots it is built in O(n^2) and answers in O(log n). For more, a question is a
 * search of cells.
 */
public final class Reachability {
  /**
   * What all the configurations of a component share. For up to two robots, no other component has
   * the same.
   *
   * @param islands the island of each robot
   * @param component for two robots that can touch, the label that their {@link PairCells} give
   */
  private record Label(List<Island> islands, int component) {}

  private final Instance instance;
  private final Fleet fleet;

  /** The islands of each robot. */
  private final List<Islands> islandsOf;

  /** For two robots, the cells of each pair of islands on which they can touch. */
  private final Map<List<Island>, PairCells> pairs = new HashMap<>();

  /** Builds the structure. The covers are the domain, and of the robots only the sizes matter. */
  public Reachability(Instance instance, Budget budget) {
    if (instance.robots().isEmpty() || instance.grid().isPresent()) {
      throw new UmbraException("feasibility needs one or more robots in the plane, not on a grid");
    }
    this.instance = instance;
    fleet = Fleet.of(instance);
    islandsOf = Islands.of(instance, fleet, budget);
    for (int robot = 0; robot < fleet.size(); robot++) {
      // This builds the index of each, so that no question has to.
      islandsOf.get(robot).locate(instance.robots().get(robot).start(), fleet.frame(), budget);
    }
    for (Island first : fleet.size() == 2 ? islandsOf.get(0).all() : List.<Island>of()) {
      budget.check();
      for (Island second : islandsOf.get(1).all()) {
        if (Island.canTouch(fleet, 0, first, 1, second, budget)) {
          pairs.put(List.of(first, second), new PairCells(fleet, first, second, budget));
        }
      }
    }
  }

  /**
   * Returns whether a covered motion joins two configurations; false if one is itself exposed.
   *
   * @throws UmbraException if robots overlap in one, or it has the wrong number of robots
   */
  public boolean connects(Configuration from, Configuration to, Budget budget) {
    Instance trip = instance.between(from, to);
    return fleet.size() > 2
        ? leg(trip, budget).map(leg -> firstCovered(trip, leg)).isPresent()
        : sharedLabel(trip, budget).isPresent();
  }

  /** Returns a verified schedule that stays in cover, if there is one. */
  public Optional<Schedule> witness(Configuration from, Configuration to, Budget budget) {
    Instance trip = instance.between(from, to);
    Optional<Itinerary> leg = leg(trip, budget);
    if (leg.isEmpty()) {
      return Optional.empty();
    }
    Hastener hastener = new Hastener(fleet, budget);
    Itinerary smooth = hastener.smooth(leg.get());
    // A search within a cover can take a gap that is too narrow by a rounding error.
    return Optional.of(firstCovered(trip, hastener.hasten(smooth, islandsOf), smooth, leg.get()));
  }

  /** Returns the verified schedule of the first itinerary that is neither exposed nor pinched. */
  private Schedule firstCovered(Instance trip, Itinerary... itineraries) {
    for (Itinerary itinerary : itineraries) {
      Schedule schedule = itinerary.motion().toSchedule(fleet);
      Verdict verdict = Verifier.verify(trip, schedule);
      if (!verdict.isValid() && !verdict.isOnlyPinched()) {
        throw new SolverFault("a witness is " + verdict);
      }
      if (verdict.isValid() && verdict.exposure() <= verdict.noise() + Tolerances.COST) {
        return schedule;
      }
    }
    throw new UmbraException(
        "feasibility is undecided: the only way found takes a gap that is too narrow by a hair;"
            + " see rounded(decimals)");
  }

  private Optional<Itinerary> leg(Instance trip, Budget budget) {
    Optional<Label> label = sharedLabel(trip, budget);
    if (label.isEmpty()) {
      return Optional.empty();
    }
    List<Cluster> clusters =
        Cluster.partition(fleet, label.get().islands, budget).stream()
            .map(robots -> new Cluster(fleet, robots, label.get().islands, budget))
            .toList();
    return Cluster.leg(
            clusters, local(trip.start()), local(trip.target()), Long.MAX_VALUE, it -> {})
        .map(Itinerary::of);
  }

  /** Returns the label of both ends of a trip, if they are covered and have the same. */
  private Optional<Label> sharedLabel(Instance trip, Budget budget) {
    Optional<Label> label = label(trip.start(), budget);
    return label.equals(label(trip.target(), budget)) ? label : Optional.empty();
  }

  /** Returns the label of a configuration, or nothing if a robot is exposed. */
  private Optional<Label> label(Configuration at, Budget budget) {
    List<Island> islands = new ArrayList<>();
    int[] pieces = new int[fleet.size()];
    for (int robot = 0; robot < fleet.size(); robot++) {
      Optional<Place> place = islandsOf.get(robot).locate(at.get(robot), fleet.frame(), budget);
      if (place.isEmpty()) {
        return Optional.empty();
      }
      islands.add(islandsOf.get(robot).all().get(place.get().island()));
      pieces[robot] = place.get().piece();
    }
    PairCells cells = pairs.get(islands);
    int component = cells == null ? 0 : cells.component(pieces[0], pieces[1], local(at));
    return Optional.of(new Label(islands, component));
  }

  private double[] local(Configuration at) {
    return fleet.frame().local(at.coordinates());
  }
}
