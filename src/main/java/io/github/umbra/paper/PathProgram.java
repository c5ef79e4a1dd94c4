package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The linear program of a path in the transition graph. Its waypoints are the two ends and, for
 * each edge of the path, a diagonal configuration that lies in both of the edge's orderings.
 *
 * @param ends what the path joins
 * @param orderings the path; leg u, from waypoint u to the next, stays in ordering u
 * @param objective makespan or sum
 */
record PathProgram(Ends ends, List<Ordering> orderings, Objective objective) {
  /** The least cost, and the waypoints' coordinates in the ends' frame, four to a waypoint. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and made by the million.
  record Optimum(double value, double[] coordinates) {}

  Optional<Optimum> solve(Budget budget) {
    budget.check();
    Program program = waypoints();
    if (objective == Objective.SUM) {
      chargeLengths(program);
    } else {
      limitLegs(program, IntStream.range(0, legs()).map(leg -> program.cost()).toArray());
    }
    return program.solve(budget).map(values -> new Optimum(program.objective(values), values));
  }

  /** Of the waypoints with the least makespan, takes those that make no needless detour. */
  Optimum shortened(Optimum optimum, Budget budget) {
    if (objective == Objective.SUM) {
      return optimum;
    }
    Program program = waypoints();
    limitLegs(program, program.allowances(legs(), optimum.value));
    chargeLengths(program);
    return program.solve(budget).map(values -> new Optimum(optimum.value, values)).orElse(optimum);
  }

  /** Returns the waypoints in the world, with any overlap that rounding has left pushed apart. */
  List<Configuration> configurations(Optimum optimum) {
    List<Configuration> waypoints = new ArrayList<>();
    for (int u = 0; u <= legs(); u++) {
      State end = u == 0 ? ends.from : ends.to;
      if ((u == 0 || u == legs()) && end.isConfiguration()) {
        waypoints.add(Ends.configuration(end));
        continue;
      }
      double[] at = ends.frame.world(Arrays.copyOfRange(optimum.coordinates, 4 * u, 4 * u + 4));
      for (Ordering o : orderingsAt(u)) {
        if (o.sign * (at[o.axis] - at[2 + o.axis]) < ends.gap(o)) {
          at[o.axis] = Decimals.add(at[2 + o.axis], o.sign * ends.gap(o));
        }
      }
      waypoints.add(Configuration.of(at));
    }
    return List.copyOf(waypoints);
  }

  int legs() {
    return orderings.size();
  }

  /** Returns the orderings of the legs that meet at a waypoint. */
  List<Ordering> orderingsAt(int waypoint) {
    return orderings.subList(Math.max(waypoint - 1, 0), Math.min(waypoint + 1, legs()));
  }

  private Program waypoints() {
    Program program = new Program();
    for (int u = 0; u <= legs(); u++) {
      double share = (double) u / legs();
      for (int robot = 0; robot < 2; robot++) {
        Convex start = ends.starts.get(robot);
        Convex target = ends.targets.get(robot);
        int point =
            program.point(
                (1 - share) * start.centreX() + share * target.centreX(),
                (1 - share) * start.centreY() + share * target.centreY());
        if (u == 0 || u == legs()) {
          program.keepIn(point, u == 0 ? start : target, 0);
        } else if (!ends.rooms.isEmpty()) {
          program.keepIn(point, ends.rooms.get(robot).in(ends.frame), 0);
        }
      }
      for (Ordering ordering : orderingsAt(u)) {
        program.order(point(u, 0), point(u, 1), ordering, ends.gap(ordering));
      }
    }
    return program;
  }

  private void limitLegs(Program program, int[] durations) {
    for (int u = 0; u < legs(); u++) {
      for (int robot = 0; robot < 2; robot++) {
        program.atLeastDistance(durations[u], point(u, robot), point(u + 1, robot));
      }
    }
  }

  private void chargeLengths(Program program) {
    for (int u = 0; u < legs(); u++) {
      for (int robot = 0; robot < 2; robot++) {
        program.atLeastDistance(program.cost(), point(u, robot), point(u + 1, robot));
      }
    }
  }

  private static int point(int waypoint, int robot) {
    return 4 * waypoint + 2 * robot;
  }
}
