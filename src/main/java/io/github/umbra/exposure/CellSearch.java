package io.github.umbra.exposure;

import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Point;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Router;
import io.github.umbra.plane.motion.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a covered motion through cells, or proves that there is none by exhausting the component.
 * It heads for the target, enters each cell at the nearest point that it can, and solves a move's
 * linear program only when the move's turn comes.
 */
final class CellSearch {
  /** How much more the way ahead weighs than the way behind. */
  private static final double CAREFUL = 2;

  private static final double HASTY = 20;
  private static final long CAREFUL_MOVES = 2000;

  @SuppressWarnings("ArrayRecordComponent") // Visits are never compared.
  private record Visit(Tuple cell, double[] at, double cost, @Nullable Visit previous) {}

  /** A change of one entry of a cell: a piece through a door, or else an ordering. */
  private record Move(
      Visit from, int entry, int value, @Nullable Convex door, double promise, long age) {}

  private final CellSpace space;
  private final Fleet fleet;
  private final double[] target;
  private final double greed;
  private final List<Compass> compasses = new ArrayList<>();
  private final Set<Tuple> seen = new LinkedHashSet<>();
  private final PriorityQueue<Move> moves =
      new PriorityQueue<>(
          (a, b) ->
              a.promise != b.promise
                  ? Double.compare(a.promise, b.promise)
                  : Long.compare(b.age, a.age));
  private long age;

  private CellSearch(CellSpace space, double[] target, double greed) {
    this.greed = greed;
    this.space = space;
    this.fleet = space.fleet;
    this.target = target;
    for (int robot = 0; robot < fleet.size(); robot++) {
      compasses.add(
          new Compass(space.islands.get(robot), Motion.place(target, robot), space.budget));
    }
  }

  /** Searches between two configurations on the islands, for so many moves at most. */
  static Router.Route route(CellSpace space, double[] from, double[] to, long work) {
    // Care gives shorter motions, and haste gets a crowd through.
    long careful = Math.min(work / 2, CAREFUL_MOVES);
    Router.Route route = route(space, from, to, careful, CAREFUL);
    return route.motion().isPresent() || route.isImpossible()
        ? route
        : route(space, from, to, work - careful, HASTY);
  }

  private static Router.Route route(
      CellSpace space, double[] from, double[] to, long work, double greed) {
    CellSearch search = new CellSearch(space, to, greed);
    Visit found =
        search.run(
            new Visit(space.cellAt(from, space.openCell()), from, 0, null),
            work,
            search::seesTarget);
    List<double[]> waypoints = new ArrayList<>(List.of(to));
    for (Visit visit = found; visit != null; visit = visit.previous) {
      waypoints.add(visit.at);
    }
    Collections.reverse(waypoints);
    return found == null
        ? new Router.Route(Optional.empty(), search.moves.isEmpty())
        : new Router.Route(Optional.of(new Motion(waypoints).simplified()), false);
  }

  /** Returns the cells that are connected to one, given a configuration in it. */
  static List<Tuple> component(CellSpace space, Tuple cell, double[] at) {
    CellSearch search = new CellSearch(space, at, CAREFUL);
    search.run(new Visit(cell, at, 0, null), Long.MAX_VALUE, visit -> false);
    return List.copyOf(search.seen);
  }

  private @Nullable Visit run(Visit start, long work, Predicate<Visit> isGoal) {
    List<Visit> arrivals = List.of(start);
    for (long done = 0; ; done++) {
      for (Visit visit : arrivals) {
        if (isGoal.test(visit)) {
          return visit;
        }
        if (seen.add(visit.cell)) {
          expand(visit);
        }
      }
      if (moves.isEmpty() || done >= work) {
        return null;
      }
      space.budget.check();
      arrivals = make(moves.remove());
    }
  }

  private boolean seesTarget(Visit visit) {
    for (int robot = 0; robot < fleet.size(); robot++) {
      Convex piece = space.islands.get(robot).piece(visit.cell.get(robot));
      if (piece.excess(target[2 * robot], target[2 * robot + 1]) > 4 * fleet.tolerance()) {
        return false;
      }
    }
    return fleet.isClear(visit.at, target);
  }

  private void expand(Visit visit) {
    double[] at = visit.at;
    double[] left = new double[fleet.size()];
    double promise = visit.cost;
    for (int second = 0; second < fleet.size(); second++) {
      left[second] =
          compasses
              .get(second)
              .distance(visit.cell.get(second), at[2 * second], at[2 * second + 1]);
      promise += greed * left[second];
      for (int first = 0; first < second; first++) {
        promise += turnsLeft(first, second, ordering(visit, first, second));
      }
    }
    for (int second = 0; second < fleet.size(); second++) {
      space.budget.check();
      Point here = Motion.place(at, second);
      for (Island.Door door : space.islands.get(second).doors(visit.cell.get(second))) {
        Point next = door.shape().nearest(here.x(), here.y());
        double gain =
            left[second] - compasses.get(second).distance(door.neighbour(), next.x(), next.y());
        moves.add(
            new Move(
                visit,
                second,
                door.neighbour(),
                door.shape(),
                promise + here.distance(next) - greed * gain,
                age++));
      }
      for (int first = 0; first < second; first++) {
        Side now = ordering(visit, first, second);
        for (Side next : List.of(now.turned(1), now.turned(-1))) {
          double push = Math.max(0, -fleet.clearance(at, first, second, next));
          double gain = turnsLeft(first, second, now) - turnsLeft(first, second, next);
          moves.add(
              new Move(
                  visit,
                  space.entry(first, second),
                  next.index(),
                  null,
                  promise + push - gain,
                  age++));
        }
      }
    }
  }

  /** Returns where a move leads: with the others pushed aside, and past them if there is room. */
  private List<Visit> make(Move move) {
    Visit from = move.from;
    Tuple cell = from.cell.with(move.entry, move.value);
    List<Visit> arrivals = new ArrayList<>();
    Convex[] regions = space.regions(cell);
    double[] at = from.at;
    if (move.door != null) {
      regions[move.entry] = move.door;
      Point next = move.door.nearest(at[2 * move.entry], at[2 * move.entry + 1]);
      at = at.clone();
      at[2 * move.entry] = next.x();
      at[2 * move.entry + 1] = next.y();
    }
    Tuple reached = fleet.isClear(from.at, at) ? space.cellAt(at, cell) : null;
    if (reached != null && !seen.contains(reached)) {
      arrivals.add(visit(reached, at, from));
    }
    if (!cell.equals(reached) && !seen.contains(cell)) {
      space
          .nearest(from.at, regions, cell, from.cell)
          .ifPresent(pushed -> arrivals.add(visit(cell, pushed, from)));
    }
    return arrivals;
  }

  private static Visit visit(Tuple cell, double[] at, Visit from) {
    double cost = from.cost;
    for (int i = 0; i < at.length; i++) {
      cost += Math.abs(at[i] - from.at[i]);
    }
    return new Visit(cell, at, cost, from);
  }

  private Side ordering(Visit visit, int first, int second) {
    return Side.ALL.get(visit.cell.get(space.entry(first, second)));
  }

  /** Returns a price for the quarter turns from an ordering to one that the target has. */
  private double turnsLeft(int first, int second, Side ordering) {
    int wanted = fleet.orderings(target, first, second);
    boolean isNext = ordering.turned(1).isIn(wanted) || ordering.turned(-1).isIn(wanted);
    return ordering.isIn(wanted) ? 0 : (isNext ? 1 : 2) * greed * fleet.gap(first, second, 0);
  }
}
