package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Island;
import io.github.umbra.cells.Itinerary;
import io.github.umbra.cells.Itinerary.Stage;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Improves a collision-free motion by linear programs. Each program takes a few steps, keeps every
 * pair of robots on its side of a separating line on each step, keeps each robot in a convex free
 * region, and moves the waypoints. Unlike a {@link Smoother} it moves all robots at once, so one
 * can give way to let another go straight.
 */
public final class Trimmer {
  /** What a program makes least: a weighted sum, in which a small weight only breaks ties. */
  private enum Goal {
    /** The duration and then the length, without adding to the time of hops. */
    TRIM(1, 1, 0.05),
    LENGTH(0, 0, 1),
    DURATION(1, 1, 0),
    LENGTH_THEN_EXPOSURE(1e-4, 0.01, 1),
    DURATION_THEN_EXPOSURE(1 / 1.01, 1, 1e-4 / 1.01);

    /** The weight of time on a leg, of time on a hop, and of length. The largest is 1. */
    final double legTime;

    final double hopTime;
    final double length;

    Goal(double legTime, double hopTime, double length) {
      this.legTime = legTime;
      this.hopTime = hopTime;
      this.length = length;
    }
  }

  /** A program's cost grows with the cube of its size, so each takes only so many variables. */
  private static final int MOST_VARIABLES_TO_TRIM = 130;

  private static final int MOST_COORDINATES_TO_TIGHTEN = 200;

  /** Tightening goes on while each sweep leaves less than this share of the cost. */
  private static final double WORTH_ANOTHER_SWEEP = 0.995;

  private final Fleet fleet;
  private final Goal goal;
  private final Budget budget;

  /** The stage of each step of the motion. */
  private final List<Stage> steps;

  private long work;

  private Trimmer(Fleet fleet, Itinerary itinerary, Goal goal, Budget budget) {
    this.fleet = fleet;
    this.steps = itinerary.stagesOfSteps();
    this.goal = goal;
    this.budget = budget;
  }

  /** Returns a motion that is shorter and no slower, whatever the covers. */
  static Motion trim(Motion motion, Fleet fleet, Budget budget) {
    return trim(Itinerary.of(Stage.hop(motion)), fleet, Objective.EXPOSURE, budget).motion();
  }

  /**
   * Improves an itinerary and keeps its legs covered. For exposure, its hops take no longer in all.
   * For the makespan or sum, that comes first and the time of the hops next.
   */
  public static Itinerary trim(
      Itinerary itinerary, Fleet fleet, Objective objective, Budget budget) {
    Goal goal =
        switch (objective) {
          case EXPOSURE -> Goal.TRIM;
          case MAKESPAN -> Goal.DURATION_THEN_EXPOSURE;
          case SUM -> Goal.LENGTH_THEN_EXPOSURE;
        };
    int span = MOST_VARIABLES_TO_TRIM / (3 * fleet.size() + 1);
    Trimmer trimmer = new Trimmer(fleet, itinerary, goal, budget);
    Motion motion = itinerary.motion();
    return itinerary.with(span <= 2 ? motion : trimmer.sweep(motion, span, 2 * span / 3));
  }

  /**
   * Lowers a motion's makespan or sum in sweeps, and passes on the result of each.
   *
   * @return about how many arithmetic steps it took
   */
  static long tighten(
      Motion motion, Fleet fleet, Objective objective, Budget budget, Consumer<Motion> found) {
    Goal goal = objective == Objective.SUM ? Goal.LENGTH : Goal.DURATION;
    Trimmer trimmer = new Trimmer(fleet, Itinerary.of(new Stage(motion, List.of())), goal, budget);
    int span = 1 + MOST_COORDINATES_TO_TIGHTEN / (2 * fleet.size());
    double before = Double.POSITIVE_INFINITY;
    while (span > 1 && motion.cost(objective) < WORTH_ANOTHER_SWEEP * before) {
      before = motion.cost(objective);
      motion = trimmer.sweep(motion, span, span / 2);
      found.accept(motion);
    }
    return trimmer.work;
  }

  /** Improves stretches of so many steps, which begin a stride apart. */
  private Motion sweep(Motion motion, int span, int stride) {
    List<double[]> path = new ArrayList<>(motion.waypoints());
    for (int first = 0, last = 0; last < path.size() - 1; first += stride) {
      last = Math.min(first + span, path.size() - 1);
      List<double[]> stretch = path.subList(first, last + 1);
      double cost = cost(new Motion(stretch));
      // In tightening, an equally good stretch may have other orderings, which help the next one.
      double wanted = cost + (goal == Goal.TRIM ? -Tolerances.VISIBLE : fleet.tolerance());
      if (goal.hopTime > goal.legTime
          || cost(Motion.of(path.get(first), path.get(last))) < cost - Tolerances.VISIBLE) {
        new StretchProgram(stretch, first)
            .solve()
            .filter(better -> cost(better) < wanted)
            .ifPresent(better -> Collections.copy(stretch, better.waypoints()));
      }
    }
    return new Motion(path);
  }

  private double cost(Motion motion) {
    return switch (goal) {
      case TRIM -> motion.makespan() + goal.length * motion.cost(Objective.SUM);
      case LENGTH, LENGTH_THEN_EXPOSURE -> motion.cost(Objective.SUM);
      case DURATION, DURATION_THEN_EXPOSURE -> motion.makespan();
    };
  }

  /** The program for some consecutive waypoints, of which the first and the last stay. */
  private final class StretchProgram {
    private final List<double[]> stretch;

    /** The number of the first waypoint in the whole motion. */
    private final int offset;

    private final LinearProgram program = new LinearProgram();

    /** For each waypoint and robot. */
    private final Position[][] positions;

    StretchProgram(List<double[]> stretch, int offset) {
      this.stretch = stretch;
      this.offset = offset;
      positions = MotionRows.addWaypoints(program, stretch);
    }

    Optional<Motion> solve() {
      List<Integer> counted = new ArrayList<>();
      double allowed = 0;
      for (int step = 1; step < stretch.size(); step++) {
        budget.check();
        boolean isCovered = steps.get(offset + step - 1).isCovered();
        for (int robot = 0; robot < fleet.size(); robot++) {
          confine(robot, step);
        }
        // A variable needs a positive cost, even if no row will use it.
        double weight = isCovered ? goal.legTime : goal.hopTime;
        int duration = program.addCost(weight > 0 ? weight : 1);
        for (int robot = 0; robot < fleet.size(); robot++) {
          limitMove(robot, step, duration);
          for (int other = 0; other < robot; other++) {
            separate(other, robot, step);
          }
        }
        if (goal == Goal.TRIM && !isCovered) {
          counted.add(duration);
          allowed += Motion.duration(stretch.get(step - 1), stretch.get(step));
        }
      }
      program.require(
          new Row(
              counted.stream().mapToInt(duration -> duration).toArray(),
              counted.stream().mapToDouble(duration -> -1).toArray(),
              -allowed));
      Optional<Motion> result =
          program.attempt(budget).map(values -> MotionRows.motion(positions, values));
      work += program.work();
      return result;
    }

    private void limitMove(int robot, int step, int duration) {
      int limit = goal.length == 0 ? duration : program.addCost(goal.length);
      MotionRows.limitDistance(program, limit, positions[step - 1][robot], positions[step][robot]);
      if (goal.length > 0 && goal.hopTime > 0) {
        program.require(Row.atLeast(0).plus(1, duration).plus(-1, limit).build());
      }
    }

    /** Keeps a move in a convex part of its island, or on a hop of free space. */
    private void confine(int robot, int step) {
      Point from = Motion.place(stretch.get(step - 1), robot);
      Point to = Motion.place(stretch.get(step), robot);
      Stage stage = steps.get(offset + step - 1);
      List<Convex.HalfPlane> sides =
          stage.isCovered()
              ? stage.islands().get(robot).around(from, to, Island.slack(fleet)).halfPlanes()
              : fleet.freeSpace(robot).around(from, to);
      for (int end = Math.max(1, step - 1); end <= Math.min(step, stretch.size() - 2); end++) {
        MotionRows.keepInside(program, positions[end][robot], sides);
      }
    }

    private void separate(int first, int second, int step) {
      Point from = Motion.offset(stretch.get(step - 1), first, second);
      Point to = Motion.offset(stretch.get(step), first, second);
      Convex.HalfPlane separator = fleet.overlaps(first, second).separator(from, to, fleet.touch());
      for (int end = Math.max(1, step - 1); end <= Math.min(step, stretch.size() - 2); end++) {
        program.require(
            MotionRows.offset(positions[end][first], positions[end][second], separator).build());
      }
    }
  }
}
