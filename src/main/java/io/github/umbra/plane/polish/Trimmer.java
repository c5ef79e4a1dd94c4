package io.github.umbra.plane.polish;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.model.Objective;
import io.github.umbra.plane.exact.ExplainedRow;
import io.github.umbra.plane.exact.WaypointVariables;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Shortens a motion by linear programs, a few steps at a time, without making it dearer. Unlike a
 * {@link Smoother} it moves all robots at once, so one can give way to let another go straight.
 */
public final class Trimmer {
  /** Says where a robot must stay on a step of the motion. */
  public interface Shelter {
    /** Returns a convex region round the robot's move, or nothing if the step's time counts. */
    Optional<Convex> around(int robot, int step, double[] from, double[] to);
  }

  private static final int MOST_VARIABLES = 130;
  private static final double WEIGHT_OF_TIME = 0.05;

  private final Fleet fleet;
  private final Shelter shelter;
  private final List<double[]> stretch;
  private final LinearProgram program = new LinearProgram();

  private Trimmer(Fleet fleet, Shelter shelter, List<double[]> stretch) {
    this.fleet = fleet;
    this.shelter = shelter;
    this.stretch = stretch;
    for (double[] waypoint : stretch.subList(1, stretch.size() - 1)) {
      Arrays.stream(waypoint).forEachOrdered(program::addVariable);
    }
  }

  /** Returns whether a program can hold enough steps of a fleet to be of use. */
  public static boolean suits(Fleet fleet) {
    return span(fleet) > 2;
  }

  private static int span(Fleet fleet) {
    return MOST_VARIABLES / (3 * fleet.size() + 1);
  }

  /** Returns a motion of as many steps, of which those that count take no longer in all. */
  public static Motion trim(Motion motion, Fleet fleet, Shelter shelter, Budget budget) {
    int span = span(fleet);
    List<double[]> path = new ArrayList<>(motion.waypoints());
    for (int first = 0, last = 0; suits(fleet) && last < path.size() - 1; first += 2 * span / 3) {
      last = Math.min(first + span, path.size() - 1);
      List<double[]> stretch = path.subList(first, last + 1);
      double length = new Motion(stretch).cost(Objective.SUM);
      if (length > Motion.of(path.get(first), path.get(last)).cost(Objective.SUM) + 1e-6) {
        new Trimmer(fleet, shelter, stretch)
            .solve(first, budget)
            .filter(shorter -> shorter.cost(Objective.SUM) < length - 1e-6)
            .ifPresent(shorter -> Collections.copy(stretch, shorter.waypoints()));
      }
    }
    return new Motion(path);
  }

  private Optional<Motion> solve(int offset, Budget budget) {
    List<Integer> counted = new ArrayList<>();
    double allowed = 0;
    for (int step = 1; step < stretch.size(); step++) {
      int duration = program.addCost(WEIGHT_OF_TIME);
      Optional<Convex> region = Optional.empty();
      for (int robot = 0; robot < fleet.size(); robot++) {
        region = shelter.around(robot, offset + step, stretch.get(step - 1), stretch.get(step));
        addMove(
            robot, step, duration, region.isPresent() ? region.get().halfPlanes() : bounds(robot));
        for (int other = 0; other < robot; other++) {
          addSeparator(other, robot, step);
        }
      }
      if (region.isEmpty()) {
        counted.add(duration);
        allowed += Motion.duration(stretch.get(step - 1), stretch.get(step));
      }
    }
    program.require(
        counted.stream().mapToInt(duration -> duration).toArray(),
        counted.stream().mapToDouble(duration -> -1).toArray(),
        -allowed);
    int size = 2 * fleet.size();
    return program
        .attempt(budget)
        .map(
            values -> {
              List<double[]> shorter = new ArrayList<>(stretch);
              for (int i = 1; i < shorter.size() - 1; i++) {
                shorter.set(i, Arrays.copyOfRange(values, (i - 1) * size, i * size));
              }
              return new Motion(shorter);
            });
  }

  private void addMove(int robot, int step, int duration, List<Convex.HalfPlane> region) {
    int length = program.addCost(1);
    program.require(new int[] {duration, length}, new double[] {1, -1}, 0);
    for (int a = -1; a <= 1; a += 2) {
      for (int b = -1; b <= 1; b += 2) {
        require(
            plus(
                plus(ExplainedRow.Sum.atLeast(0).plus(1, length), a, b, robot, step),
                -a,
                -b,
                robot,
                step - 1));
      }
    }
    for (int end = Math.max(1, step - 1); end <= Math.min(step, stretch.size() - 2); end++) {
      for (Convex.HalfPlane side : region) {
        require(plus(ExplainedRow.Sum.atLeast(side.c()), side.a(), side.b(), robot, end));
      }
    }
  }

  /** Keeps a pair in the ordering of a step, or else beyond the line on which it cuts a corner. */
  private void addSeparator(int first, int second, int step) {
    double[] from = stretch.get(step - 1);
    double[] to = stretch.get(step);
    Side ordering = fleet.roomiest(from, to, first, second);
    double a = ordering.axis() == 0 ? -ordering.sign() : 0;
    double b = ordering.axis() == 1 ? -ordering.sign() : 0;
    if ((fleet.orderings(from, first, second) & fleet.orderings(to, first, second)) == 0) {
      double x = from[2 * second] - from[2 * first];
      double y = from[2 * second + 1] - from[2 * first + 1];
      double dx = to[2 * second] - to[2 * first] - x;
      double dy = to[2 * second + 1] - to[2 * first + 1] - y;
      double scale = Math.copySign(Math.abs(dx) + Math.abs(dy), dy * x - dx * y);
      a = dy / scale;
      b = -dx / scale;
    }
    double gap =
        Math.abs(a) * fleet.gap(first, second, 0) + Math.abs(b) * fleet.gap(first, second, 1);
    for (int end = Math.max(1, step - 1); end <= Math.min(step, stretch.size() - 2); end++) {
      require(plus(plus(ExplainedRow.Sum.atLeast(gap), a, b, second, end), -a, -b, first, end));
    }
  }

  private List<Convex.HalfPlane> bounds(int robot) {
    return !fleet.isBounded() ? List.of() : fleet.box(robot).halfPlanes();
  }

  /** Adds a * x + b * y for a robot at a waypoint. */
  private ExplainedRow.Sum plus(ExplainedRow.Sum sum, double a, double b, int robot, int index) {
    boolean given = index == 0 || index == stretch.size() - 1;
    double[] at = stretch.get(index);
    WaypointVariables stop =
        new WaypointVariables(
            index,
            given ? -1 : 2 * ((index - 1) * fleet.size() + robot),
            -1,
            at[2 * robot],
            at[2 * robot + 1]);
    return sum.plus(a, stop, 0).plus(b, stop, 1);
  }

  private void require(ExplainedRow.Sum sum) {
    program.require(sum.decidedBy(-1));
  }
}
