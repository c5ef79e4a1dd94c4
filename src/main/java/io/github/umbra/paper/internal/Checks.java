package io.github.umbra.paper.internal;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the constructions refuse, how long they may take, and how exact they are. */
public final class Checks {
  /** The two unit squares that most constructions are about. */
  public static final Instance PAIR = squares(2);

  /** The time limit of a construction that takes none of its own. */
  private static final double USUAL_SECONDS = 30;

  private Checks() {}

  /** Returns how far apart two robots' centres must be along an axis: 0 for x and 1 for y. */
  public static double gap(Instance instance, int first, int second, int axis) {
    Robot a = instance.robots().get(first);
    Robot b = instance.robots().get(second);
    return (axis == 0 ? a.width() + b.width() : a.height() + b.height()) / 2;
  }

  /** Returns how far a position near a point may miss a constraint through rounding alone. */
  public static double noise(Point near) {
    return Tolerances.CONTACT + 2 * Math.ulp(Math.max(Math.abs(near.x()), Math.abs(near.y())));
  }

  /** Returns the budget for building something within the usual time limit. */
  public static Budget budget(String what) {
    return budget(what, USUAL_SECONDS);
  }

  /** Does the same for another limit. Half a construction is of no use, so stopping is an error. */
  public static Budget budget(String what, double seconds) {
    Budget.requireLimit(seconds);
    String message = "building %s was stopped by %s after %s s";
    Budget budget =
        Budget.allOrNothing(
            seconds,
            spent ->
                message.formatted(
                    what, spent.stopReason().orElse(""), Math.round(spent.elapsed())));
    budget.check();
    return budget;
  }

  /** Returns the item that pictures and texts show under a number, counted from 1. */
  public static <T> T numbered(List<T> items, int number, String noun) {
    if (number < 1 || number > items.size()) {
      throw new UmbraException(
          "no %s has number %s: %s"
              .formatted(
                  noun, number, items.isEmpty() ? "there are none" : "use 1 to " + items.size()));
    }
    return items.get(number - 1);
  }

  public static void requireAtMost(double count, int most, String things, String construction) {
    if (count > most) {
      throw new UmbraException(
          "%s is a teaching aid for up to %s %s, but this one needs %s; the scene's own solvers have no such limit"
              .formatted(construction, most, things, Decimals.format(count)));
    }
  }

  /** Refuses a scene with no robots, on a grid, or with walls. */
  public static void requirePlane(Instance instance, String construction) {
    if (instance.robots().isEmpty()) {
      throw new UmbraException("the scene has no robots: add one with robot(from(x, y).to(x, y))");
    }
    if (instance.grid().isPresent()) {
      throw new UmbraException(construction + " is for the plane: call inPlane() on the scene");
    }
    if (instance.hasWalls()) {
      throw new UmbraException(
          construction
              + " does not handle walls, but the scene has "
              + (instance.obstacles().isEmpty() ? "a domain" : "obstacles")
              + "; minMakespan(), minSum() and minExposure() do");
    }
  }

  public static void requirePair(Configuration configuration) {
    if (configuration.size() != 2) {
      throw new UmbraException(
          "this needs a configuration of two robots, but got one of " + configuration.size());
    }
    requireCoordinates(configuration.positions(), "R");
  }

  public static void requireCoordinates(List<Point> points, String each) {
    for (int i = 0; i < points.size(); i++) {
      Decimals.requireCoordinate(points.get(i).x(), "x of " + each + (i + 1));
      Decimals.requireCoordinate(points.get(i).y(), "y of " + each + (i + 1));
    }
  }

  /** Returns so many unit squares, which lend their size and names where there is no scene. */
  public static Instance squares(int count) {
    Stream<Point> row = IntStream.range(0, count).mapToObj(i -> new Point(i, 0));
    return Instance.of(row.map(at -> new Robot(at, at)).toList(), List.of());
  }

  /** Returns a schedule once it has passed the verifier. An invalid one is a fault in Umbra. */
  public static Schedule verified(Instance instance, Schedule schedule, double mostExposure) {
    Verdict verdict = Verifier.verify(instance, schedule);
    if (!verdict.isValid()) {
      throw new IllegalStateException(
          "Umbra made an error, please report it: the schedule is " + verdict);
    }
    // The constructions forgive rounding, but the verifier measures a gap exactly.
    if (verdict.exposure() > mostExposure) {
      throw new UmbraException(
          "the way found takes a gap in the cover that is too narrow by a hair; round its corners' coordinates, as the scene's rounded(9) does");
    }
    return schedule;
  }

  /** Returns the verified schedule through configurations, which must stay inside a cover. */
  public static Schedule verifiedInside(Cover cover, List<Configuration> stops) {
    Instance trip = PAIR.between(stops.get(0), stops.get(stops.size() - 1));
    return verified(trip.withCovers(List.of(cover)), through(stops), 0);
  }

  /** Returns the straight motion through some stops, without any that equals the one before it. */
  public static Schedule through(List<Configuration> stops) {
    return Schedule.through(
        Lists.runs(stops, i -> stops.get(i).equals(stops.get(i - 1))).stream()
            .map(run -> run.get(0))
            .toList());
  }
}
