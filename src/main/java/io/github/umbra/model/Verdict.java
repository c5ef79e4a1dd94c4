package io.github.umbra.model;

import io.github.umbra.text.Words;
import java.util.Comparator;
import java.util.List;

/** What the verifier found: a schedule's violations and its three costs. */
public final class Verdict {
  final Schedule schedule;
  private final List<Violation> violations;
  private final double sum;
  private final double exposure;
  private final double noise;
  private final boolean isOnlyPinched;
  private final List<List<Interval>> exposedByRobot;
  private final List<Interval> exposed;

  Verdict(
      Schedule schedule,
      List<Violation> violations,
      double sum,
      List<List<Interval>> exposedByRobot,
      double noise,
      boolean isOnlyPinched) {
    this.schedule = schedule;
    this.isOnlyPinched = isOnlyPinched;
    this.noise = noise;
    this.violations =
        violations.stream().sorted(Comparator.comparingDouble(Violation::time)).toList();
    this.sum = sum;
    this.exposedByRobot = List.copyOf(exposedByRobot);
    this.exposed =
        Interval.union(
            exposedByRobot.stream().flatMap(List::stream).toList(), ExposureMeter.INSTANT);
    this.exposure = exposed.stream().mapToDouble(Interval::length).sum();
  }

  /** Returns whether the schedule keeps every rule. */
  public boolean isValid() {
    return violations.isEmpty();
  }

  /**
   * Returns whether the schedule keeps every rule but for a gap that is too narrow by a hair. If it
   * takes the gap, it is invalid. If several robots only graze it, it is valid but never optimal.
   */
  public boolean isOnlyPinched() {
    return isOnlyPinched;
  }

  /** Returns the violations in order of time; the verifier stops listing after 100. */
  public List<Violation> violations() {
    return violations;
  }

  /** Returns the duration. */
  public double makespan() {
    return tidy(schedule.duration());
  }

  /** Returns the total L1 length. */
  public double sum() {
    return tidy(sum);
  }

  /** Returns the time during which some robot is not wholly inside one cover. */
  public double exposure() {
    return tidy(exposure);
  }

  /** Returns one of the three costs. */
  public double cost(Objective objective) {
    return switch (objective) {
      case EXPOSURE -> exposure();
      case MAKESPAN -> makespan();
      case SUM -> sum();
    };
  }

  /** Returns when some robot is exposed, as sorted, disjoint intervals. */
  public List<Interval> exposedIntervals() {
    return exposed;
  }

  /** Returns when the robot at an index is exposed. */
  public List<Interval> exposedIntervals(int robot) {
    if (robot < 0 || robot >= exposedByRobot.size()) {
      String robots = Words.count(exposedByRobot.size(), "robot");
      throw new UmbraException(
          "no robot has index %s: the schedule moves %s, counted from 0".formatted(robot, robots));
    }
    return exposedByRobot.get(robot);
  }

  /** Returns how far rounding the positions to doubles may have moved a cost. */
  public double noise() {
    return noise;
  }

  /** Drops rounding noise, so that 4.999999999999999 reads 5. */
  private static double tidy(double cost) {
    return cost < 1e4 ? Math.rint(cost * 1e11) / 1e11 : cost;
  }

  @Override
  public String toString() {
    if (isValid()) {
      return "valid: exposure %s, makespan %s, sum %s"
          .formatted(
              Decimals.format(exposure()), Decimals.format(makespan()), Decimals.format(sum()));
    }
    return "invalid:\n  " + Words.joined(violations, "\n  ");
  }
}
