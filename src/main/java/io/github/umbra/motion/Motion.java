package io.github.umbra.motion;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.numeric.Tolerances;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Configurations joined by straight steps, each as fast as its longest move.
 *
 * @param waypoints one or more configurations
 */
public record Motion(List<double[]> waypoints) {
  /** Returns the motion through these configurations. */
  public static Motion of(double[]... waypoints) {
    return new Motion(List.of(waypoints));
  }

  /** Returns a schedule of all the robots as a motion in their frame. */
  public static Motion of(Schedule schedule, Fleet fleet) {
    return new Motion(
        IntStream.range(0, schedule.size())
            .mapToObj(at -> fleet.frame().local(schedule.configuration(at).coordinates()))
            .toList());
  }

  /** Returns the motion of one robot along a path. */
  public static Motion along(List<Point> path) {
    return new Motion(path.stream().map(point -> new double[] {point.x(), point.y()}).toList());
  }

  /** Returns where a robot is in a configuration. */
  public static Point place(double[] configuration, int robot) {
    return new Point(configuration[2 * robot], configuration[2 * robot + 1]);
  }

  /** Returns where the first robot is in a configuration, seen from the second. */
  public static Point offset(double[] at, int first, int second) {
    return Points.offset(place(at, first), place(at, second));
  }

  /** Puts a robot at a point in a configuration that is not yet shared. */
  public static void put(double[] configuration, int robot, Point at) {
    configuration[2 * robot] = at.x();
    configuration[2 * robot + 1] = at.y();
  }

  /** Returns how far a robot is from one configuration to another. */
  public static double distance(double[] from, double[] to, int robot) {
    return Math.abs(to[2 * robot] - from[2 * robot])
        + Math.abs(to[2 * robot + 1] - from[2 * robot + 1]);
  }

  /** Returns the longest move of a straight step. */
  public static double duration(double[] from, double[] to) {
    double longest = 0;
    for (int robot = 0; 2 * robot < from.length; robot++) {
      longest = Math.max(longest, distance(from, to, robot));
    }
    return longest;
  }

  /** Returns the positions of some robots, numbered afresh. */
  public static double[] select(double[] configuration, int[] robots) {
    double[] chosen = new double[2 * robots.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = configuration[2 * robots[i / 2] + i % 2];
    }
    return chosen;
  }

  /** Returns the motion of some robots, numbered afresh. */
  public Motion select(int[] robots) {
    return new Motion(waypoints.stream().map(at -> select(at, robots)).toList());
  }

  /** Runs motions side by side, each slowed to end with the slowest. */
  public static Motion together(List<Motion> motions, Budget budget) {
    return timed(motions, motions.stream().map(Motion::shares).toList(), budget);
  }

  /** Does the same, given the numbers that the robots of each motion have in the result. */
  public static Motion together(List<Motion> motions, List<int[]> members, Budget budget) {
    int[] order = members.stream().flatMapToInt(Arrays::stream).toArray();
    int[] places = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
    return together(motions, budget).select(places);
  }

  /**
   * Runs motions side by side, given when each reaches its waypoints. The robots keep their order.
   */
  public static Motion timed(List<Motion> motions, List<double[]> timetables, Budget budget) {
    double[] all =
        timetables.stream().flatMapToDouble(Arrays::stream).sorted().distinct().toArray();
    int coordinates = motions.stream().mapToInt(motion -> motion.first().length).sum();
    // The schedule and the verifier will need copies.
    budget.requireHeap(4 * 8.0 * coordinates * all.length);
    List<double[]> waypoints = new ArrayList<>();
    for (double time : all) {
      budget.check();
      DoubleBuffer whole = DoubleBuffer.allocate(coordinates);
      for (int i = 0; i < motions.size(); i++) {
        whole.put(motions.get(i).at(timetables.get(i), time));
      }
      waypoints.add(whole.array());
    }
    return new Motion(waypoints);
  }

  /** Returns the first configuration. */
  public double[] first() {
    return waypoints.get(0);
  }

  /** Returns the last configuration. */
  public double[] last() {
    return waypoints.get(waypoints.size() - 1);
  }

  /** Returns the duration. */
  public double makespan() {
    return times()[waypoints.size() - 1];
  }

  /** Returns a cost. A motion knows no covers, so all of its time counts as exposed. */
  public double cost(Objective objective) {
    return objective == Objective.SUM ? sum() : makespan();
  }

  private double sum() {
    double sum = 0;
    for (int step = 1; step < waypoints.size(); step++) {
      for (int robot = 0; 2 * robot < first().length; robot++) {
        sum += distance(waypoints.get(step - 1), waypoints.get(step), robot);
      }
    }
    return sum;
  }

  /** Returns the part between two times, which may lie before the start or after the end. */
  public Motion during(double from, double to) {
    double[] times = times();
    List<double[]> part = new ArrayList<>(List.of(at(times, from)));
    for (int i = 0; i < times.length; i++) {
      if (from < times[i] && times[i] < to) {
        part.add(waypoints.get(i));
      }
    }
    part.add(at(times, to));
    return new Motion(part);
  }

  /** Returns this motion followed by one that begins where it ends. */
  public Motion then(Motion next) {
    return new Motion(Stream.concat(waypoints.stream(), next.waypoints.stream().skip(1)).toList());
  }

  /** Returns the same motion without the waypoints at which nothing changes. */
  public Motion simplified() {
    List<double[]> kept = new ArrayList<>(List.of(first()));
    for (int i = 1; i < waypoints.size() - 1; i++) {
      double[] before = kept.get(kept.size() - 1);
      double[] here = waypoints.get(i);
      double[] after = waypoints.get(i + 1);
      double share =
          duration(before, here) / Math.max(duration(before, after), Tolerances.ROUNDING);
      if (duration(between(before, after, Math.min(share, 1)), here) > Tolerances.ROUNDING) {
        kept.add(here);
      }
    }
    if (kept.size() > 1 || duration(first(), last()) > 0) {
      kept.add(last());
    }
    return new Motion(kept);
  }

  /** Returns whether no robot meets another or a wall. */
  public boolean isClear(Fleet fleet, Budget budget) {
    return IntStream.range(0, waypoints.size())
        .allMatch(i -> fleet.isClear(waypoints.get(Math.max(0, i - 1)), waypoints.get(i), budget));
  }

  /** Returns the deepest overlap of two robots, or 0 if they at most touch. */
  public double overlap(Fleet fleet, int first, int second) {
    double deepest = 0;
    for (int i = 0; i < waypoints.size(); i++) {
      double[] before = waypoints.get(Math.max(0, i - 1));
      deepest = Math.max(deepest, fleet.overlap(before, waypoints.get(i), first, second));
    }
    return deepest;
  }

  /** Returns the schedule in the world; the fleet must be all the robots. */
  public Schedule toSchedule(Fleet fleet) {
    return Schedule.through(fleet.inWorld(simplified().waypoints));
  }

  /** Returns the time of each waypoint. */
  public double[] times() {
    double[] times = new double[waypoints.size()];
    for (int i = 1; i < times.length; i++) {
      times[i] = times[i - 1] + duration(waypoints.get(i - 1), waypoints.get(i));
    }
    return times;
  }

  /** Returns the time of each waypoint as a share of the duration. */
  public double[] shares() {
    double[] times = times();
    double total = times[times.length - 1];
    return Arrays.stream(times).map(time -> total == 0 ? 0 : time / total).toArray();
  }

  /** Returns the configuration at a time, given the time of each waypoint. */
  public double[] at(double[] times, double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      return waypoints.get(Math.min(next, times.length - 1));
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return between(waypoints.get(next - 1), waypoints.get(next), share);
  }

  /** Returns the configuration at a share of the way from one to another. */
  public static double[] between(double[] from, double[] to, double share) {
    double[] between = new double[from.length];
    for (int i = 0; i < between.length; i++) {
      between[i] = from[i] + share * (to[i] - from[i]);
    }
    return between;
  }
}
