package io.github.umbra.plane.polish;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.MotionRows;
import io.github.umbra.plane.motion.Position;
import java.util.ArrayList;
import java.util.Arrays;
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
  /** Says where a robot must stay on a step of the motion. */
  public interface Shelter {
    /** Leaves all robots free, and counts the time of every step. */
    Shelter NONE = (robot, step, from, to) -> Optional.empty();

    /** Returns a convex region round the robot's move, or nothing if the step's time counts. */
    Optional<Convex> around(int robot, int step, double[] from, double[] to);
  }

  /** What a program makes least. */
  private enum Goal {
    /** The total length, and a little the duration, without adding to the time that counts. */
    LENGTH_IN_TIME,
    LENGTH,
    DURATION
  }

  /** A program's cost grows with the cube of its size, so each takes only so many variables. */
  private static final int MOST_VARIABLES_TO_TRIM = 130;

  private static final int MOST_COORDINATES_TO_TIGHTEN = 200;

  /** In trimming, a unit of time is worth this much length. */
  private static final double WEIGHT_OF_TIME = 0.05;

  /** Tightening goes on while each sweep leaves less than this share of the cost. */
  private static final double WORTH_ANOTHER_SWEEP = 0.995;

  private final Fleet fleet;
  private final Shelter shelter;
  private final Goal goal;
  private final Budget budget;
  private long work;

  private Trimmer(Fleet fleet, Shelter shelter, Goal goal, Budget budget) {
    this.fleet = fleet;
    this.shelter = shelter;
    this.goal = goal;
    this.budget = budget;
  }

  /** Returns a shorter motion of as many steps, of which those that count take no longer in all. */
  public static Motion trim(Motion motion, Fleet fleet, Shelter shelter, Budget budget) {
    int span = MOST_VARIABLES_TO_TRIM / (3 * fleet.size() + 1);
    return span <= 2
        ? motion
        : new Trimmer(fleet, shelter, Goal.LENGTH_IN_TIME, budget)
            .sweep(motion, span, 2 * span / 3);
  }

  /**
   * Lowers a motion's makespan or sum in sweeps, and passes on the result of each.
   *
   * @return about how many arithmetic steps it took
   */
  public static long tighten(
      Motion motion, Fleet fleet, Objective objective, Budget budget, Consumer<Motion> found) {
    Goal goal =
        switch (objective) {
          case MAKESPAN, EXPOSURE -> Goal.DURATION;
          case SUM -> Goal.LENGTH;
        };
    Trimmer trimmer = new Trimmer(fleet, Shelter.NONE, goal, budget);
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
    Objective measure = goal == Goal.DURATION ? Objective.MAKESPAN : Objective.SUM;
    List<double[]> path = new ArrayList<>(motion.waypoints());
    for (int first = 0, last = 0; last < path.size() - 1; first += stride) {
      last = Math.min(first + span, path.size() - 1);
      List<double[]> stretch = path.subList(first, last + 1);
      double cost = new Motion(stretch).cost(measure);
      // In tightening, an equally good stretch may have other orderings, which help the next one.
      double wanted =
          cost + (goal == Goal.LENGTH_IN_TIME ? -Tolerances.VISIBLE : fleet.tolerance());
      if (Motion.of(path.get(first), path.get(last)).cost(measure) < cost - Tolerances.VISIBLE) {
        new StretchProgram(stretch, first)
            .solve()
            .filter(better -> better.cost(measure) < wanted)
            .ifPresent(better -> Collections.copy(stretch, better.waypoints()));
      }
    }
    return new Motion(path);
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
      positions = new Position[stretch.size()][fleet.size()];
      for (int index = 0; index < stretch.size(); index++) {
        for (int robot = 0; robot < fleet.size(); robot++) {
          Point at = Motion.place(stretch.get(index), robot);
          positions[index][robot] =
              index == 0 || index == stretch.size() - 1
                  ? new Position.Fixed(at.x(), at.y())
                  : MotionRows.addPosition(program, at.x(), at.y());
        }
      }
    }

    Optional<Motion> solve() {
      List<Integer> counted = new ArrayList<>();
      double allowed = 0;
      for (int step = 1; step < stretch.size(); step++) {
        budget.check();
        int duration = program.addCost(goal == Goal.LENGTH_IN_TIME ? WEIGHT_OF_TIME : 1);
        boolean isSheltered = false;
        for (int robot = 0; robot < fleet.size(); robot++) {
          limitMove(robot, step, duration);
          isSheltered = confine(robot, step);
          for (int other = 0; other < robot; other++) {
            separate(other, robot, step);
          }
        }
        if (goal == Goal.LENGTH_IN_TIME && !isSheltered) {
          counted.add(duration);
          allowed += Motion.duration(stretch.get(step - 1), stretch.get(step));
        }
      }
      program.require(
          counted.stream().mapToInt(duration -> duration).toArray(),
          counted.stream().mapToDouble(duration -> -1).toArray(),
          -allowed);
      Optional<Motion> result = program.attempt(budget).map(this::motion);
      work += program.work();
      return result;
    }

    private void limitMove(int robot, int step, int duration) {
      int limit = goal == Goal.DURATION ? duration : program.addCost(1);
      MotionRows.limitDistance(program, limit, positions[step - 1][robot], positions[step][robot]);
      if (goal == Goal.LENGTH_IN_TIME) {
        program.require(Row.atLeast(0).plus(1, duration).plus(-1, limit).build());
      }
    }

    /** Keeps a move in its shelter or else in free space, and returns whether it has a shelter. */
    private boolean confine(int robot, int step) {
      double[] from = stretch.get(step - 1);
      double[] to = stretch.get(step);
      Optional<Convex> region = shelter.around(robot, offset + step, from, to);
      List<Convex.HalfPlane> sides =
          region.isPresent()
              ? region.get().halfPlanes()
              : fleet.freeSpace(robot).around(Motion.place(from, robot), Motion.place(to, robot));
      for (int end = Math.max(1, step - 1); end <= Math.min(step, stretch.size() - 2); end++) {
        MotionRows.keepInside(program, positions[end][robot], sides);
      }
      return region.isPresent();
    }

    private void separate(int first, int second, int step) {
      double[] from = stretch.get(step - 1);
      double[] to = stretch.get(step);
      Convex.HalfPlane separator =
          fleet
              .overlaps(first, second)
              .separator(
                  from[2 * first] - from[2 * second],
                  from[2 * first + 1] - from[2 * second + 1],
                  to[2 * first] - to[2 * second],
                  to[2 * first + 1] - to[2 * second + 1],
                  fleet.touch());
      for (int end = Math.max(1, step - 1); end <= Math.min(step, stretch.size() - 2); end++) {
        program.require(
            MotionRows.offset(positions[end][first], positions[end][second], separator).build());
      }
    }

    private Motion motion(double[] values) {
      List<double[]> waypoints = new ArrayList<>();
      for (Position[] robots : positions) {
        double[] at = new double[2 * robots.length];
        Arrays.setAll(at, i -> robots[i / 2].coordinate(values, i % 2));
        waypoints.add(at);
      }
      return new Motion(waypoints);
    }
  }
}
