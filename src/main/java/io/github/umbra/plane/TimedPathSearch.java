package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.ShortestPaths;
import io.github.umbra.geometry.TrapezoidGraph;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.Traffic.Ban;
import io.github.umbra.plane.Traffic.Move;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Takes one robot through the walls and the {@link Traffic}, by safe-interval path planning. A safe
 * interval is a longest time during which nobody else comes to a place.
 *
 * <p>The search is weighted A*. From a point of a trapezoid, the robot goes to the nearest point of
 * a door, or one stride along an axis, after waiting if it must. So no step can meet a wall. Nearby
 * points count as one place, which keeps the search small, and means that it may miss a way.
 */
final class TimedPathSearch {
  /** The weight of length for the makespan, and of time for the sum. */
  private static final double TIE_BREAK = 0.05;

  /** A robot's arrival at a point, having left the previous one at full speed. */
  private record Visit(
      int trapezoid, Point at, double time, double length, double key, @Nullable Visit previous) {}

  /** The points of a trapezoid in one square, which is a little smaller than a stride. */
  private record Place(int trapezoid, int column, int row) {}

  /** A time during which the robot can be at a place, in a linked list of such times. */
  private record Stay(double from, double until, @Nullable Stay other) {}

  private final int robot;
  private final FreeSpace space;
  private final Budget budget;
  private final TrapezoidGraph graph;
  private final Point start;
  private final Point target;
  private final double timeWeight;
  private final double lengthWeight;

  /** The shortest paths from the target. */
  private final ShortestPaths waysHome;

  /** How many visits all searches so far have expanded. */
  long visits;

  TimedPathSearch(Fleet fleet, int robot, Objective objective, Budget budget) {
    this.robot = robot;
    this.space = fleet.freeSpace(robot);
    this.budget = budget;
    this.graph = space.trapezoids(budget);
    this.start = Motion.place(fleet.start(), robot);
    this.target = Motion.place(fleet.target(), robot);
    this.timeWeight = objective == Objective.SUM ? TIE_BREAK : 1;
    this.lengthWeight = objective == Objective.SUM ? 1 : TIE_BREAK;
    this.waysHome = ShortestPaths.everywhere(graph, space.entriesAt(target, budget), budget);
  }

  /** Returns the length of the robot's shortest path. */
  double distance() {
    return space.entriesAt(start, budget).stream()
        .mapToDouble(entry -> distance(entry.trapezoid(), start))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns moves from the start at time 0 to a last wait at the target, if it finds some.
   *
   * @param greed the factor on the distance that is left; more gives worse paths sooner
   * @param deadline the latest arrival
   */
  Optional<List<Move>> find(
      Traffic traffic, double stride, double greed, double deadline, long mostVisits) {
    return new Run(traffic, stride, greed, deadline).find(visits + mostVisits);
  }

  private double distance(int trapezoid, Point at) {
    double least = Double.POSITIVE_INFINITY;
    for (ShortestPaths.Entry entry : waysHome.entriesOf(trapezoid)) {
      least = Math.min(least, entry.lengthTo(at));
    }
    return least;
  }

  /** One search. */
  private final class Run {
    private final Traffic traffic;
    private final double stride;
    private final double greed;
    private final double deadline;
    private final PriorityQueue<Visit> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Visit::key));
    private final Map<Place, Stay> stays = new HashMap<>();

    /** From this time on, nobody else comes to the target. */
    private final double targetFree;

    Run(Traffic traffic, double stride, double greed, double deadline) {
      this.traffic = traffic;
      this.stride = stride;
      this.greed = greed;
      this.deadline = deadline;
      targetFree =
          traffic.bans(target, target, 0, Double.POSITIVE_INFINITY).stream()
              .mapToDouble(Ban::end)
              .max()
              .orElse(0);
    }

    Optional<List<Move>> find(long lastVisit) {
      space.entriesAt(start, budget).forEach(entry -> add(entry.trapezoid(), start, 0, null));
      while (!queue.isEmpty() && visits < lastVisit) {
        budget.check();
        Visit visit = queue.remove();
        Place place = place(visit.trapezoid, visit.at);
        if (visit.at.equals(target) && visit.time >= targetFree - traffic.slack()) {
          return Optional.of(movesTo(visit));
        }
        if (!isKnown(place, visit.time, visit.time)) {
          visits++;
          double leaveBy = traffic.safeUntil(visit.at, visit.time);
          stays.put(place, new Stay(visit.time, leaveBy, stays.get(place)));
          expand(visit, leaveBy);
        }
      }
      return Optional.empty();
    }

    /** Returns whether the robot could already be at a place between two times, or nearly so. */
    private boolean isKnown(Place place, double from, double until) {
      Stay stay = stays.get(place);
      while (stay != null && (from + stride < stay.from || stay.until + traffic.slack() < until)) {
        stay = stay.other;
      }
      return stay != null;
    }

    private Place place(int trapezoid, Point at) {
      Convex shape = graph.shape(trapezoid);
      return new Place(trapezoid, square(shape, 0, at.x()), square(shape, 1, at.y()));
    }

    /** The trapezoid's extremes are kept apart, since passing someone may need all the room. */
    private int square(Convex shape, int axis, double at) {
      return at <= shape.min(axis)
          ? -1
          : at >= shape.max(axis) ? -2 : (int) (1.1 * (at - shape.min(axis)) / stride);
    }

    private void expand(Visit visit, double leaveBy) {
      double x = visit.at.x();
      double y = visit.at.y();
      for (TrapezoidGraph.Door door : graph.doors(visit.trapezoid)) {
        go(visit, door.neighbour(), door.shape().nearest(visit.at), leaveBy);
      }
      Convex shape = graph.shape(visit.trapezoid);
      for (int sign = -1; sign <= 1; sign += 2) {
        go(visit, visit.trapezoid, shape.nearest(new Point(x + sign * stride, y)), leaveBy);
        go(visit, visit.trapezoid, shape.nearest(new Point(x, y + sign * stride)), leaveBy);
      }
      List<ShortestPaths.Entry> entries = waysHome.entriesOf(visit.trapezoid);
      if (!entries.isEmpty() && entries.get(0).previous() == null) {
        go(visit, visit.trapezoid, target, leaveBy);
      }
    }

    /** Sets out at once if that is safe, and also at the end of each ban. */
    private void go(Visit from, int trapezoid, Point to, double leaveBy) {
      double length = from.at.distance(to);
      if (!to.equals(target)
          && isKnown(place(trapezoid, to), from.time + length, leaveBy + length)) {
        return;
      }
      double departure = from.time;
      for (Ban ban : traffic.bans(from.at, to, departure, leaveBy)) {
        if (departure <= Math.min(ban.begin(), leaveBy) + traffic.slack()) {
          add(trapezoid, to, departure + length, from);
        }
        departure = ban.end();
      }
      if (departure <= leaveBy + traffic.slack()) {
        add(trapezoid, to, departure + length, from);
      }
    }

    private void add(int trapezoid, Point at, double time, @Nullable Visit from) {
      double left = distance(trapezoid, at);
      double length = from == null ? 0 : from.length + from.at.distance(at);
      double arrival = Math.max(time + left, targetFree);
      if (Double.isFinite(arrival) && arrival <= deadline) {
        double key = timeWeight * arrival + lengthWeight * (length + left) + (greed - 1) * left;
        queue.add(new Visit(trapezoid, at, time, length, key, from));
      }
    }

    /**
     * Returns the moves that lead to a visit, with steps joined where one straight step will do.
     */
    private List<Move> movesTo(Visit last) {
      List<Move> moves = new ArrayList<>();
      moves.add(new Move(robot, target, target, last.time, Double.POSITIVE_INFINITY));
      for (Visit to = last; to.previous != null; ) {
        Visit from = to.previous;
        while (from.previous != null && isShortcut(from.previous, to)) {
          from = from.previous;
        }
        double departure = Math.max(from.time, to.time - from.at.distance(to.at));
        moves.add(new Move(robot, from.at, to.at, departure, to.time));
        moves.add(new Move(robot, from.at, from.at, from.time, departure));
        to = from;
      }
      moves.removeIf(move -> move.end() - move.begin() < traffic.slack());
      Collections.reverse(moves);
      return moves;
    }

    /** Returns whether the robot can wait at one visit, and then go straight to a later one. */
    private boolean isShortcut(Visit from, Visit to) {
      budget.check();
      double departure = to.time - from.at.distance(to.at);
      return traffic.allows(new Move(robot, from.at, from.at, from.time, departure))
          && traffic.allows(new Move(robot, from.at, to.at, departure, to.time))
          && space.isClear(from.at, to.at);
    }
  }
}
