package io.github.umbra.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The schedule between commonly ordered configurations: each robot moves along x at once, waits,
 * and moves along y so as to arrive at the very end. Its sum is the least possible, and so is its
 * makespan if the duration is the diameter. Immutable.
 */
public final class OneTurnSchedule {
  /**
   * One of a robot's three phases. It may take no time.
   *
   * @param name "along x", "wait" or "along y"
   * @param start when it begins
   * @param end when it ends
   * @param from where the robot is at its beginning
   * @param to where the robot is at its end
   */
  public record Phase(String name, double start, double end, Point from, Point to) {
    @Override
    public String toString() {
      return "%s %s during [%s, %s]"
          .formatted(
              name,
              (name.equals("wait") ? "at " : "to ") + to,
              Decimals.format(start),
              Decimals.format(end));
    }
  }

  private static final int MOST_ROBOTS = 100;

  private final Instance instance;
  private final double duration;
  private final Schedule schedule;

  private OneTurnSchedule(Instance instance, double duration) {
    Checks.requirePlane(instance, "the one-turn schedule");
    Checks.requireAtMost(instance.robots().size(), MOST_ROBOTS, "robots", "the one-turn schedule");
    requireCommonlyOrdered(instance);
    Decimals.requireCoordinate(duration, "the duration");
    double diameter = diameter(instance.start(), instance.target());
    if (duration < diameter - Tolerances.COST) {
      throw new UmbraException(
          "the duration %s is less than the diameter %s, which some robot needs for its trip"
              .formatted(Decimals.format(duration), Decimals.format(diameter)));
    }
    this.instance = instance;
    this.duration = Math.max(duration, diameter);
    this.schedule = joining(instance, List.of(instance.start(), instance.target()), this.duration);
  }

  /**
   * Returns the schedule whose duration is the diameter.
   *
   * @throws UmbraException if some pair of robots has no ordering that holds at both ends
   */
  public static OneTurnSchedule of(Instance instance) {
    return of(instance, diameter(instance.start(), instance.target()));
  }

  /** Returns the schedule of a duration, which must be at least the diameter. */
  public static OneTurnSchedule of(Instance instance, double duration) {
    return new OneTurnSchedule(instance, duration);
  }

  /** Returns the robots and their trips. */
  public Instance instance() {
    return instance;
  }

  /** Returns d(A, B), the longest L1 distance from a start to its target. */
  public double diameter() {
    return diameter(instance.start(), instance.target());
  }

  /** Returns the duration. */
  public double makespan() {
    return duration;
  }

  /** Returns D(A, B), the sum of the L1 distances from the starts to their targets. */
  public double sum() {
    return instance.robots().stream().mapToDouble(r -> distance(r.start(), r.target())).sum();
  }

  /** Returns the three phases of a robot, counted from 0. */
  public List<Phase> phases(int robot) {
    return phases(instance.start().get(robot), instance.target().get(robot), duration);
  }

  /** Returns the configuration at any time. */
  public Configuration at(double time) {
    return schedule.at(time);
  }

  /** Returns the verified schedule, with a configuration wherever some phase ends. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns verified one-turn motion through waypoints, each leg of at least a duration. */
  static Schedule joining(Instance instance, List<Configuration> waypoints, double shortestLeg) {
    NavigableMap<Double, double[]> moments = new TreeMap<>();
    moments.put(0.0, waypoints.get(0).coordinates());
    for (int leg = 1; leg < waypoints.size(); leg++) {
      Configuration from = waypoints.get(leg - 1);
      Configuration to = waypoints.get(leg);
      double began = moments.lastKey();
      double duration = Math.max(shortestLeg, diameter(from, to));
      List<List<Phase>> robots =
          IntStream.range(0, from.size())
              .mapToObj(i -> phases(from.get(i), to.get(i), duration))
              .toList();
      for (Phase phase : robots.stream().flatMap(List::stream).toList()) {
        List<Point> at = robots.stream().map(phases -> position(phases, phase.end)).toList();
        moments.put(Decimals.add(began, phase.end), new Configuration(at).coordinates());
      }
    }
    double[] times = moments.keySet().stream().mapToDouble(time -> time).toArray();
    Schedule schedule = Schedule.of(times, moments.values().toArray(double[][]::new));
    return Checks.verified(instance, schedule, Double.POSITIVE_INFINITY);
  }

  private static List<Phase> phases(Point from, Point to, double duration) {
    Point turn = new Point(to.x(), from.y());
    double stops = distance(from, turn);
    double resumes = Math.max(stops, Decimals.add(duration, -distance(turn, to)));
    return List.of(
        new Phase("along x", 0, stops, from, turn),
        new Phase("wait", stops, resumes, turn, turn),
        new Phase("along y", resumes, duration, turn, to));
  }

  private static Point position(List<Phase> phases, double time) {
    for (Phase phase : phases) {
      if (time < phase.end) {
        double gone = Decimals.add(time, -phase.start);
        return new Point(
            Decimals.add(phase.from.x(), gone * Math.signum(phase.to.x() - phase.from.x())),
            Decimals.add(phase.from.y(), gone * Math.signum(phase.to.y() - phase.from.y())));
      }
    }
    return phases.get(2).to;
  }

  private static double diameter(Configuration from, Configuration to) {
    return IntStream.range(0, from.size())
        .mapToDouble(i -> distance(from.get(i), to.get(i)))
        .max()
        .orElse(0);
  }

  private static double distance(Point a, Point b) {
    return Decimals.add(
        Math.abs(Decimals.add(a.x(), -b.x())), Math.abs(Decimals.add(a.y(), -b.y())));
  }

  private static void requireCommonlyOrdered(Instance instance) {
    Configuration start = instance.start();
    Configuration target = instance.target();
    for (int i = 0; i < start.size(); i++) {
      for (int j = i + 1; j < start.size(); j++) {
        List<Ordering> before = Ordering.of(instance, start, i, j);
        List<Ordering> after = Ordering.of(instance, target, i, j);
        if (Collections.disjoint(before, after)) {
          throw new UmbraException(
              "the one-turn schedule needs commonly ordered ends, but seen from %s, %s starts %s and ends %s"
                  .formatted(
                      instance.label(j),
                      instance.label(i),
                      Words.joined(before, " and "),
                      Words.joined(after, " and ")));
        }
      }
    }
  }

  /** Returns the costs and each robot's phases. */
  @Override
  public String toString() {
    return Words.listing(
        "one-turn schedule: makespan %s (diameter %s), sum %s"
            .formatted(
                Decimals.format(duration), Decimals.format(diameter()), Decimals.format(sum())),
        IntStream.range(0, instance.robots().size())
            .mapToObj(i -> instance.label(i) + ": " + Words.joined(phases(i), "; "))
            .toList());
  }
}
