package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.DistanceInIsland;
import io.github.umbra.cells.Island;
import io.github.umbra.cells.Itinerary.Stage;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Suggests other places for a hop, which take no longer. There are often many: two islands may be
 * equally near at both ends, and every robot but the slowest has time to spare for its own way.
 *
 * <p>Each robot lists its jumps from a piece of one island to a piece of the next. For each time at
 * which the hop might begin, it takes a jump that brings it soonest to the end of the next leg, as
 * if it were alone.
 */
final class HopPlacement {
  /** A robot whose islands have more pairs of pieces than this makes no suggestion. */
  private static final int MOST_PAIRS = 1000;

  /** About the most times tried for the beginning of the hop. */
  private static final int MOST_TIMES = 12;

  /** How often each time is tried, with another draw among equally good jumps. */
  private static final int DRAWS = 8;

  /** The linear programs for a hop whose robots cannot go straight. */
  private static final int DIVE = 100;

  /**
   * A place for the hop.
   *
   * @param begins where each robot leaves its first island
   * @param ends where it is on its second island when the hop is over
   * @param arrival when the last robot would end the next leg if none were in another's way
   */
  record Place(Configuration begins, Configuration ends, double arrival) {}

  /** A straight move between two pieces, and the lengths of the ways in cover before and after. */
  private record Jump(int from, int to, Point begin, Point end, double before, double after) {
    /** Returns when the robot arrives, if it may leave cover only from some time on. */
    double arrival(double hopBegins) {
      return Math.max(before, hopBegins) + begin.distance(end) + after;
    }
  }

  /**
   * One robot's ways back to the first leg's beginning and on to the second's end, and its jumps.
   */
  private record Options(DistanceInIsland back, DistanceInIsland on, List<Jump> jumps) {}

  private final Fleet fleet;
  private final Stage before;
  private final Stage after;
  private final double duration;
  private final Budget budget;
  private final List<Options> options = new ArrayList<>();

  /** The seed is fixed, so that a solve is repeatable. */
  private final SplittableRandom random = new SplittableRandom(0);

  /** Prepares to place a hop of some duration between two legs, whose other ends stay. */
  HopPlacement(Fleet fleet, Stage before, double duration, Stage after, Budget budget) {
    this.fleet = fleet;
    this.before = before;
    this.after = after;
    this.duration = duration;
    this.budget = budget;
  }

  /** Returns the places, the most promising first. */
  List<Place> places() {
    for (int robot = 0; robot < fleet.size(); robot++) {
      if ((long) before.islands().get(robot).size() * after.islands().get(robot).size()
          > MOST_PAIRS) {
        return List.of();
      }
      options.add(options(robot));
    }
    double[] times =
        options.stream()
            .flatMap(own -> own.jumps.stream())
            .mapToDouble(this::earliest)
            .sorted()
            .distinct()
            .toArray();
    Set<Place> places = new LinkedHashSet<>();
    for (int i = 0; i < times.length; i += 1 + times.length / MOST_TIMES) {
      budget.check();
      double time = times[i];
      List<List<Jump>> best = options.stream().map(own -> bestJumps(own, time)).toList();
      for (int draw = 0; draw < DRAWS && !best.contains(List.<Jump>of()); draw++) {
        places.add(draw(best, time));
      }
    }
    return places.stream()
        .sorted(Comparator.comparingDouble(place -> place.arrival + overlaps(place)))
        .toList();
  }

  /** Returns a collision-free hop at about a place, if one is found that is quick enough. */
  Optional<Motion> motion(Place place) {
    double[] begin = place.begins.coordinates();
    double[] end = place.ends.coordinates();
    if (fleet.isClear(begin, end, budget)) {
      return Optional.of(Motion.of(begin, end));
    }
    Subproblem nearby =
        new Subproblem(
            fleet, Objective.MAKESPAN, pieces(before, place.begins), pieces(after, place.ends));
    BranchAndBound search = new BranchAndBound(nearby, budget, event -> {});
    search.settleFor(duration);
    search.dive(duration + 2 * fleet.precision(), DIVE);
    return search.best();
  }

  private Options options(int robot) {
    Island from = before.islands().get(robot);
    Island to = after.islands().get(robot);
    Options own =
        new Options(
            new DistanceInIsland(from, Motion.place(before.motion().first(), robot), budget),
            new DistanceInIsland(to, Motion.place(after.motion().last(), robot), budget),
            new ArrayList<>());
    for (int i = 0; i < from.size(); i++) {
      budget.check();
      for (int j = 0; j < to.size(); j++) {
        if (from.piece(i).gap(to.piece(j)) <= duration + fleet.tolerance()) {
          Point lands = to.piece(j).nearest(own.back.entry(i));
          Point leaps = from.piece(i).nearest(own.on.entry(j));
          addJump(own, robot, i, j, from.piece(i).nearest(lands), lands);
          addJump(own, robot, i, j, leaps, to.piece(j).nearest(leaps));
        }
      }
    }
    return own;
  }

  private void addJump(Options own, int robot, int from, int to, Point begin, Point end) {
    if (begin.distance(end) <= duration + fleet.tolerance()
        && fleet.freeSpace(robot).isClear(begin, end)) {
      own.jumps.add(
          new Jump(from, to, begin, end, own.back.from(from, begin), own.on.from(to, end)));
    }
  }

  /** Returns the earliest beginning of the hop at which a robot can make a jump within it. */
  private double earliest(Jump jump) {
    return Math.max(0, jump.before + jump.begin.distance(jump.end) - duration);
  }

  private List<Jump> bestJumps(Options own, double time) {
    List<Jump> possible = own.jumps.stream().filter(jump -> earliest(jump) <= time).toList();
    double soonest = possible.stream().mapToDouble(jump -> jump.arrival(time)).min().orElse(0);
    return possible.stream()
        .filter(jump -> jump.arrival(time) <= soonest + Tolerances.VISIBLE)
        .toList();
  }

  /** Draws a jump for each robot, and lengthens it along the robot's way to fill the hop. */
  private Place draw(List<List<Jump>> best, double time) {
    List<Point> begins = new ArrayList<>();
    List<Point> ends = new ArrayList<>();
    double arrival = time + duration;
    for (int robot = 0; robot < fleet.size(); robot++) {
      Jump jump = best.get(robot).get(random.nextInt(best.get(robot).size()));
      double late = Math.max(0, jump.before - time);
      double spare = duration - late - jump.begin.distance(jump.end);
      begins.add(options.get(robot).back.after(jump.from, jump.begin, late));
      ends.add(options.get(robot).on.after(jump.to, jump.end, spare));
      arrival = Math.max(arrival, jump.arrival(time));
    }
    return new Place(new Configuration(begins), new Configuration(ends), arrival);
  }

  /** Returns how deep the robots would get into each other if they went straight, in all. */
  private double overlaps(Place place) {
    Motion straight =
        Motion.of(
            before.motion().first(),
            place.begins.coordinates(),
            place.ends.coordinates(),
            after.motion().last());
    double total = 0;
    for (int second = 1; second < fleet.size(); second++) {
      for (int first = 0; first < second; first++) {
        total += straight.overlap(fleet, first, second);
      }
    }
    return total;
  }

  private static List<EndRegion> pieces(Stage leg, Configuration points) {
    List<EndRegion> regions = new ArrayList<>();
    for (Island island : leg.islands()) {
      Point at = points.get(regions.size());
      regions.add(new EndRegion.OfOne(regions.size(), island.piece(island.pieceAt(at))));
    }
    return regions;
  }
}
