package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Cluster;
import io.github.umbra.cells.Island;
import io.github.umbra.cells.Islands;
import io.github.umbra.cells.Itinerary;
import io.github.umbra.cells.Itinerary.Stage;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Objective;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.Smoother;
import io.github.umbra.plane.Trimmer;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a motion quicker and shorter without adding to its exposure, within a counted effort.
 * Nothing here is proved best. It has four means:
 *
 * <ul>
 *   <li>Shortcuts pull the trajectories taut, and robots that took turns in cover move at once.
 *   <li>Linear programs move the waypoints of legs and hops together.
 *   <li>A hop is moved to another {@link HopPlacement place}, and its two legs are routed again.
 *   <li>The search for the least makespan replaces a leg, with the covers as domains.
 * </ul>
 */
final class Hastener {
  /** Shortcuts are tried over this many stages at a time; longer ones almost never stay covered. */
  private static final int STAGES_TO_STRAIGHTEN = 7;

  /** The linear programs for searching the legs of a whole motion, times the robots. */
  private static final long LEG_EFFORT = 6000;

  /** How many other places are tried for one hop, and for all the hops of a motion. */
  private static final int PLACES_PER_HOP = 4;

  private static final int PLACES_IN_ALL = 12;

  /** The moves of a search of cells for the leg to or from a new place. */
  private static final long ROUTE_EFFORT = 300;

  /** With more robots than this, or on a leg with more waypoints, searching seldom pays. */
  private static final int MOST_ROBOTS = 6;

  private static final int MOST_WAYPOINTS = 40;

  /** Nothing is searched for a plan that is within this factor of going straight. */
  private static final double BRISK_ENOUGH = 1.04;

  private final Fleet fleet;
  private final Budget budget;
  private long programsLeft;
  private int placesLeft;

  /** Prepares to improve one motion. */
  Hastener(Fleet fleet, Budget budget) {
    this.fleet = fleet;
    this.budget = budget;
    if (fleet.size() <= MOST_ROBOTS) {
      programsLeft = LEG_EFFORT / fleet.size();
      placesLeft = PLACES_IN_ALL;
    }
  }

  /** Takes only the shortcuts, which is quick. */
  Itinerary smooth(Itinerary itinerary) {
    Smoother smoother = new Smoother(fleet, budget);
    for (int first = 0, end = 0; end < itinerary.stages().size(); first = end - 1) {
      end = first + STAGES_TO_STRAIGHTEN;
      itinerary = itinerary.replace(first, end, smoother.straighten(itinerary.part(first, end)));
    }
    // Robots that move at once still keep to their own trajectories.
    return mapLegs(itinerary, leg -> leg.with(smoother.overlap(leg.motion())));
  }

  /** Uses all four means on a motion that is already smooth, given each robot's islands. */
  Itinerary hasten(Itinerary smooth, List<Islands> islands) {
    List<Stage> stages = new ArrayList<>(smooth.stages());
    // A hop can move only between two legs, so the first and the last get one of no steps.
    if (!stages.get(0).isCovered()) {
      stages.add(0, standStill(smooth.motion().first(), islands));
      stages.add(standStill(smooth.motion().last(), islands));
    }
    Itinerary best = tighten(new Itinerary(stages));
    double before = makespan(best);
    for (int hop = 1; hop + 1 < stages.size() && placesLeft > 0 && dawdles(best); hop++) {
      Stage stage = best.stages().get(hop);
      if (!stage.isCovered() && stage.motion().makespan() > 0) {
        best = best.replace(hop - 1, hop + 2, moveHop(best.part(hop - 1, hop + 2)));
      }
    }
    best = dawdles(best) ? mapLegs(best, this::search) : best;
    return makespan(best) < before ? tighten(best) : best;
  }

  /** Returns a leg of no steps. Unless all robots are covered there, none may leave its point. */
  private Stage standStill(double[] at, List<Islands> islands) {
    Stage leg = Stage.legOrHop(Motion.of(at), at, islands, fleet);
    IntFunction<Island> point = robot -> Island.at(Motion.place(at, robot));
    return leg.isCovered()
        ? leg
        : new Stage(Motion.of(at), IntStream.range(0, fleet.size()).mapToObj(point).toList());
  }

  /** Runs the linear programs, and then takes the shortcuts that they open. */
  private Itinerary tighten(Itinerary itinerary) {
    return smooth(Trimmer.trim(itinerary, fleet, Objective.EXPOSURE, budget));
  }

  /** Returns the quickest version found of a leg, a hop and a leg. */
  private Itinerary moveHop(Itinerary given) {
    Itinerary best = given;
    Stage before = given.stages().get(0);
    Stage after = given.stages().get(2);
    double duration = given.stages().get(1).motion().makespan();
    HopPlacement placement = new HopPlacement(fleet, before, duration, after, budget);
    int tries = Math.min(PLACES_PER_HOP, placesLeft);
    for (HopPlacement.Place place : placement.places()) {
      if (tries > 0 && place.arrival() < makespan(best) - Tolerances.VISIBLE) {
        tries--;
        placesLeft--;
        Optional<Motion> hop = placement.motion(place);
        Optional<Stage> to = hop.flatMap(it -> route(before, before.motion().first(), it.first()));
        Optional<Stage> on = hop.flatMap(it -> route(after, it.last(), after.motion().last()));
        if (to.isPresent() && on.isPresent()) {
          Itinerary other =
              tighten(smooth(Itinerary.of(to.get(), Stage.hop(hop.orElseThrow()), on.get())));
          best = makespan(other) < makespan(best) - Tolerances.VISIBLE ? other : best;
        }
      }
    }
    return best;
  }

  private Optional<Stage> route(Stage leg, double[] from, double[] to) {
    int[] all = IntStream.range(0, fleet.size()).toArray();
    return new Cluster(fleet, all, leg.islands(), budget)
        .route(from, to, ROUTE_EFFORT)
        .motion()
        .map(leg::with);
  }

  /** Searches for a quicker leg, if each robot begins and ends it in one cover. */
  private Stage search(Stage stage) {
    Motion leg = stage.motion();
    if (programsLeft <= 0
        || leg.waypoints().size() > MOST_WAYPOINTS
        || leg.makespan() < Motion.duration(leg.first(), leg.last()) + Tolerances.VISIBLE) {
      return stage;
    }
    List<Cover> covers = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      Island island = stage.islands().get(robot);
      List<Cover> before = island.coversAt(Motion.place(leg.first(), robot), Island.slack(fleet));
      List<Cover> after = island.coversAt(Motion.place(leg.last(), robot), Island.slack(fleet));
      before.stream().filter(after::contains).findFirst().ifPresent(covers::add);
    }
    if (covers.size() < fleet.size()) {
      return stage;
    }
    Fleet inside = fleet.within(covers);
    BranchAndBound search =
        new BranchAndBound(
            Subproblem.between(inside, Objective.MAKESPAN, leg.first(), leg.last()),
            budget,
            event -> {});
    search.offer(leg);
    // Half is kept for the later legs. A round that solves no program would only be repeated.
    for (long before = -1; before < search.spent() && search.spent() < programsLeft / 2; ) {
      before = search.spent();
      search.advance(Double.POSITIVE_INFINITY);
    }
    programsLeft -= search.spent();
    return search.best().map(stage::with).orElse(stage);
  }

  private static Itinerary mapLegs(Itinerary itinerary, UnaryOperator<Stage> change) {
    return new Itinerary(
        itinerary.stages().stream().map(it -> it.isCovered() ? change.apply(it) : it).toList());
  }

  /** Returns whether an itinerary takes notably longer than the longest straight trip in it. */
  private static boolean dawdles(Itinerary itinerary) {
    Motion whole = itinerary.motion();
    return whole.makespan() > BRISK_ENOUGH * Motion.duration(whole.first(), whole.last());
  }

  private static double makespan(Itinerary itinerary) {
    return itinerary.motion().makespan();
  }
}
