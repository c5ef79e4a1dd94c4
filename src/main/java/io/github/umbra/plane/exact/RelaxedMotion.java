package io.github.umbra.plane.exact;

import io.github.umbra.motion.Motion;
import java.util.Arrays;

/**
 * The optimum of a {@link Relaxation} as a motion, in which robots may still collide. The moments
 * are put in one order that agrees with the node's partial order, and each robot moves evenly
 * between its own waypoints. An index is a place in that order, and step i leads to index i.
 */
final class RelaxedMotion {
  final Relaxation node;

  /** The moment at each index, and the index of each moment. */
  final int[] momentAt;

  final int[] indexOf;

  /** The time and the configuration at each index. */
  final double[] times;

  final double[][] configurations;

  /** For each robot, its waypoints in order. */
  final WaypointVariables[][] routes;

  RelaxedMotion(Relaxation node) {
    this.node = node;
    int count = node.moments().size();
    momentAt = new int[count];
    indexOf = new int[count];
    times = new double[count];
    configurations = new double[count][2 * node.fleet.size()];
    routes = new WaypointVariables[node.fleet.size()][];
    sortMoments();
    for (int robot = 0; robot < routes.length; robot++) {
      routes[robot] = node.waypoints(robot).clone();
      Arrays.sort(routes[robot], (a, b) -> indexOf[a.moment()] - indexOf[b.moment()]);
    }
    setTimes();
    for (int robot = 0; robot < routes.length; robot++) {
      interpolate(robot);
    }
  }

  Motion toMotion() {
    Crossings crossings = node.crossings();
    return crossings != null ? crossings.motion(configurations) : Motion.of(configurations);
  }

  /** Returns what a robot's clock reads at one of its own waypoints, counted in order. */
  double clock(int robot, int waypoint) {
    return routes[robot][waypoint].clockReading(node.values());
  }

  /** Returns how far a robot has come at an index. */
  double distanceAt(int robot, int index) {
    double distance = 0;
    for (int i = 1; i <= index; i++) {
      distance += Motion.distance(configurations[i - 1], configurations[i], robot);
    }
    return distance;
  }

  /** Sorts the moments topologically. Of those that are ready, the earliest comes next. */
  private void sortMoments() {
    int count = momentAt.length;
    // For each moment, how many must still come before it; negative once it is placed.
    int[] waitsFor = new int[count];
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < count; second++) {
        waitsFor[second] += node.moments().isBefore(first, second) ? 1 : 0;
      }
    }
    // With a clock for each robot, a moment is due when the slowest of its robots gets there.
    double[] due = new double[count];
    for (int robot = 0; robot < routes.length; robot++) {
      for (WaypointVariables waypoint : node.waypoints(robot)) {
        due[waypoint.moment()] =
            Math.max(due[waypoint.moment()], waypoint.clockReading(node.values()));
      }
    }
    for (int index = 0; index < count; index++) {
      int next = -1;
      for (int moment = 0; moment < count; moment++) {
        next = waitsFor[moment] == 0 && (next < 0 || due[moment] < due[next]) ? moment : next;
      }
      momentAt[index] = next;
      indexOf[next] = index;
      waitsFor[next] = -1;
      for (int moment = 0; moment < count; moment++) {
        waitsFor[moment] -= node.moments().isBefore(next, moment) ? 1 : 0;
      }
    }
  }

  /** Times the moments. With a clock for each robot, a moment waits for its slowest robot. */
  private void setTimes() {
    double[] values = node.values();
    int[] reached = new int[routes.length];
    for (int index = 1; index < times.length; index++) {
      times[index] = times[index - 1];
      for (int robot = 0; robot < routes.length; robot++) {
        WaypointVariables last = routes[robot][reached[robot]];
        WaypointVariables next = routes[robot][reached[robot] + 1];
        if (next.moment() == momentAt[index]) {
          double offset =
              node.sharesClock ? 0 : times[indexOf[last.moment()]] - last.clockReading(values);
          times[index] = Math.max(times[index], offset + next.clockReading(values));
          reached[robot]++;
        }
      }
    }
  }

  private void interpolate(int robot) {
    double[] values = node.values();
    for (int leg = 1; leg < routes[robot].length; leg++) {
      WaypointVariables from = routes[robot][leg - 1];
      WaypointVariables to = routes[robot][leg];
      int first = indexOf[from.moment()];
      int last = indexOf[to.moment()];
      double duration = times[last] - times[first];
      for (int axis = 0; axis < 2; axis++) {
        double begin = from.coordinate(values, axis);
        double end = to.coordinate(values, axis);
        for (int index = first; index < last; index++) {
          double share = duration > 0 ? (times[index] - times[first]) / duration : 0;
          configurations[index][2 * robot + axis] = begin + share * (end - begin);
        }
        configurations[last][2 * robot + axis] = end;
      }
    }
  }
}
