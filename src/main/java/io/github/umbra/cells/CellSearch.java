package io.github.umbra.cells;

import io.github.umbra.cells.CellRouter.Route;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.Side;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a motion through cells by weighted A*, or proves that there is none by exhausting the
 * component. It enters each cell at the nearest point that it can, and solves a move's linear
 * program only when the move reaches the front of the queue.
 */
final class CellSearch {
  /** The factor on the estimate in a first try. A low one gives short motions. */
  static final double LOW_WEIGHT = 2;

  /** The factor in a second try. A high one gets a crowd through in fewer moves, but by detours. */
  private static final double HIGH_WEIGHT = 20;

  /** The most moves of the first try. */
  private static final long FIRST_TRY = 2000;

  /**
   * A configuration in a cell.
   *
   * @param cost how far the robots have gone in all
   * @param previous where they came from in one straight step; null at the start
   */
  @SuppressWarnings("ArrayRecordComponent") // Visits are compared by identity, if at all.
  record Visit(Tuple cell, double[] at, double cost, @Nullable Visit previous) {
    Visit then(Tuple next, double[] to) {
      return new Visit(next, to, cost + Motion.of(at, to).cost(Objective.SUM), this);
    }
  }

  /**
   * A change of one entry of a cell to a value.
   *
   * @param door the way to a robot's new piece; empty if a pair's ordering changes
   * @param key the cost so far, plus the weighted estimate of what is left
   * @param serial breaks ties in favour of the newest move
   */
  private record Move(
      Visit from, int entry, int value, Optional<Convex> door, double key, long serial) {}

  private final CellSpace space;
  private final Fleet fleet;
  private final double[] target;

  /** The factor on the estimate. */
  private final double weight;

  /** For each robot, how far it is from its target. */
  private final List<DistanceInIsland> distances = new ArrayList<>();

  /**
   * For each robot, by how much a piece may miss its target: rounding can put it off the island.
   */
  private final double[] slack;

  /** The cells entered so far. */
  private final Set<Tuple> seen = new LinkedHashSet<>();

  private final PriorityQueue<Move> moves =
      new PriorityQueue<>(
          (a, b) ->
              a.key != b.key ? Double.compare(a.key, b.key) : Long.compare(b.serial, a.serial));

  /** The number of moves ever queued. */
  private long serial;

  CellSearch(CellSpace space, double[] target, double weight) {
    this.weight = weight;
    this.space = space;
    this.fleet = space.fleet();
    this.target = target;
    slack = new double[fleet.size()];
    for (int robot = 0; robot < fleet.size(); robot++) {
      Island island = space.islands().get(robot);
      Point goal = Motion.place(target, robot);
      distances.add(new DistanceInIsland(island, goal, space.budget()));
      double miss = island.piece(island.pieceAt(goal)).excess(goal);
      slack[robot] = Island.slack(fleet) + Math.max(0, miss);
    }
  }

  /** Searches between two configurations on the islands, for so many moves at most. */
  static Route between(CellSpace space, double[] from, double[] to, long work) {
    long first = Math.min(work / 2, FIRST_TRY);
    Route route = new CellSearch(space, to, LOW_WEIGHT).routeFrom(from, first);
    return route.motion().isPresent() || route.isImpossible()
        ? route
        : new CellSearch(space, to, HIGH_WEIGHT).routeFrom(from, work - first);
  }

  /** Returns the cells that are connected to one, given a configuration in it. */
  static List<Tuple> component(CellSpace space, Tuple cell, double[] at) {
    CellSearch search = new CellSearch(space, at, LOW_WEIGHT);
    search.run(new Visit(cell, at, 0, null), Long.MAX_VALUE, visit -> false);
    return List.copyOf(search.seen);
  }

  private Route routeFrom(double[] from, long work) {
    Optional<Visit> found =
        run(new Visit(space.cellAt(from), from, 0, null), work, this::seesTarget);
    if (found.isEmpty()) {
      return new Route(Optional.empty(), moves.isEmpty());
    }
    List<double[]> waypoints =
        Lists.pathTo(found.get(), Visit::previous).stream().map(Visit::at).toList();
    return new Route(
        Optional.of(new Motion(Lists.joined(waypoints, List.of(target))).simplified()), false);
  }

  /** Asks about each cell as it is entered, and returns the first visit that is a goal. */
  Optional<Visit> run(Visit start, long work, Predicate<Visit> isGoal) {
    List<Visit> arrivals = List.of(start);
    for (long done = 0; ; done++) {
      for (Visit visit : arrivals) {
        if (isGoal.test(visit)) {
          return Optional.of(visit);
        }
        seen.add(visit.cell);
        expand(visit);
      }
      if (moves.isEmpty() || done >= work) {
        return Optional.empty();
      }
      space.budget().check();
      arrivals = make(moves.remove());
    }
  }

  /** Returns whether one straight step within the visit's pieces reaches the target. */
  boolean seesTarget(Visit visit) {
    for (int robot = 0; robot < fleet.size(); robot++) {
      if (space.region(visit.cell, robot).excess(Motion.place(target, robot)) > slack[robot]) {
        return false;
      }
    }
    return space.isClear(visit.cell, visit.at, target, space.regions(visit.cell));
  }

  private void expand(Visit visit) {
    double[] left = new double[fleet.size()];
    double key = visit.cost;
    for (int second = 0; second < fleet.size(); second++) {
      space.budget().check();
      left[second] =
          distances.get(second).from(visit.cell.get(second), Motion.place(visit.at, second));
      key += weight * left[second];
      for (int first = 0; first < second; first++) {
        key += turnsLeft(first, second, space.ordering(visit.cell, first, second));
      }
    }
    for (int second = 0; second < fleet.size(); second++) {
      space.budget().check();
      Point here = Motion.place(visit.at, second);
      for (Door door : space.islands().get(second).doors(visit.cell.get(second))) {
        Point next = door.shape().nearest(here);
        double gain = left[second] - distances.get(second).from(door.neighbour(), next);
        double after = key + here.distance(next) - weight * gain;
        moves.add(
            new Move(visit, second, door.neighbour(), Optional.of(door.shape()), after, serial++));
      }
      for (int first = 0; first < second; first++) {
        if (space.certainOrderings(visit.cell, first, second) != 0) {
          continue;
        }
        Side now = space.ordering(visit.cell, first, second);
        for (Side next : List.of(now.turned(1), now.turned(-1))) {
          double push = Math.max(0, -fleet.clearance(visit.at, first, second, next));
          double gain = turnsLeft(first, second, now) - turnsLeft(first, second, next);
          int entry = space.entry(first, second);
          moves.add(
              new Move(visit, entry, next.index(), Optional.empty(), key + push - gain, serial++));
        }
      }
    }
  }

  /**
   * Returns the new cells to which a move leads. One is the neighbouring cell, with the other
   * robots pushed aside to keep their orderings. A robot with a free way to its door also just goes
   * there, whatever that does to the orderings.
   */
  private List<Visit> make(Move move) {
    Visit from = move.from;
    Tuple cell = space.widest(from.cell.with(move.entry, move.value));
    Convex[] regions = space.regions(cell);
    double[] at = from.at.clone();
    if (move.door.isPresent()) {
      regions[move.entry] = move.door.get();
      Motion.put(at, move.entry, move.door.get().nearest(Motion.place(at, move.entry)));
    }
    List<Visit> arrivals = new ArrayList<>();
    Tuple reached = space.isClear(from.cell, from.at, at, regions) ? space.cellAt(at, cell) : null;
    if (reached != null && !seen.contains(reached)) {
      arrivals.add(from.then(reached, at));
    }
    if (!cell.equals(reached) && !seen.contains(cell)) {
      space
          .nearest(from.at, regions, cell, from.cell)
          .ifPresent(pushed -> arrivals.add(from.then(cell, pushed)));
    }
    return arrivals;
  }

  /** Returns a price for the quarter turns from an ordering to one that the target has. */
  private double turnsLeft(int first, int second, Side ordering) {
    int wanted = fleet.orderings(target, first, second);
    boolean isNext = ordering.turned(1).isIn(wanted) || ordering.turned(-1).isIn(wanted);
    return ordering.isIn(wanted) ? 0 : (isNext ? 1 : 2) * weight * fleet.gap(first, second, 0);
  }
}
