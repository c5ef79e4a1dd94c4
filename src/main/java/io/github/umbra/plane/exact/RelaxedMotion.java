package io.github.umbra.plane.exact;

import io.github.umbra.plane.motion.Motion;
import java.util.Arrays;

/**
 * The optimum of a {@link Relaxation} played out: its moments in one order, and where every robot
 * is at each, moving evenly between its own stops. An index here is a place in that order.
 */
public final class RelaxedMotion {
  final Relaxation node;
  final int[] momentAt;
  final int[] indexOf;
  final double[] times;
  final double[][] waypoints;

  /** For each robot, its stops in order. */
  final WaypointVariables[][] routes;

  public RelaxedMotion(Relaxation node) {
    this.node = node;
    int count = node.moments.size();
    momentAt = new int[count];
    indexOf = new int[count];
    times = new double[count];
    waypoints = new double[count][2 * node.stops.length];
    routes = new WaypointVariables[node.stops.length][];
    sortMoments();
    for (int robot = 0; robot < routes.length; robot++) {
      routes[robot] = node.stops[robot].clone();
      Arrays.sort(routes[robot], (a, b) -> indexOf[a.moment()] - indexOf[b.moment()]);
    }
    setTimes();
    for (int robot = 0; robot < routes.length; robot++) {
      interpolate(robot);
    }
  }

  public Motion motion() {
    return Motion.of(waypoints);
  }

  /** Returns how far a robot has come at an index. */
  double odometer(int robot, int index) {
    double distance = 0;
    for (int i = 1; i <= index; i++) {
      distance += Motion.distance(waypoints[i - 1], waypoints[i], robot);
    }
    return distance;
  }

  /** Extends the decided order, taking next the moment that jumps its robots' queues least. */
  private void sortMoments() {
    int count = momentAt.length;
    int[] waitsFor = new int[count];
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < count; second++) {
        waitsFor[second] += node.moments.isBefore(first, second) ? 1 : 0;
      }
    }
    double[] urgency = new double[count];
    for (int index = 0; index < count; index++) {
      if (index == 0 || !node.sharesClock) {
        rank(waitsFor, urgency);
      }
      int next = -1;
      for (int moment = 0; moment < count; moment++) {
        next =
            waitsFor[moment] == 0 && (next < 0 || urgency[moment] < urgency[next]) ? moment : next;
      }
      momentAt[index] = next;
      indexOf[next] = index;
      waitsFor[next] = -1;
      for (int moment = 0; moment < count; moment++) {
        waitsFor[moment] -= node.moments.isBefore(next, moment) ? 1 : 0;
      }
    }
  }

  private void rank(int[] waitsFor, double[] urgency) {
    double[] values = node.values();
    Arrays.fill(urgency, 0);
    for (WaypointVariables[] stops : node.stops) {
      double soonest = Double.POSITIVE_INFINITY;
      for (WaypointVariables stop : stops) {
        soonest = waitsFor[stop.moment()] >= 0 ? Math.min(soonest, stop.clock(values)) : soonest;
      }
      for (WaypointVariables stop : stops) {
        urgency[stop.moment()] = Math.max(urgency[stop.moment()], stop.clock(values) - soonest);
      }
    }
  }

  private void setTimes() {
    double[] values = node.values();
    int[] reached = new int[routes.length];
    for (int index = 1; index < times.length; index++) {
      times[index] = times[index - 1];
      for (int robot = 0; robot < routes.length; robot++) {
        WaypointVariables last = routes[robot][reached[robot]];
        WaypointVariables next = routes[robot][reached[robot] + 1];
        if (next.moment() == momentAt[index]) {
          double offset = node.sharesClock ? 0 : times[indexOf[last.moment()]] - last.clock(values);
          times[index] = Math.max(times[index], offset + next.clock(values));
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
        double begin = from.at(values, axis);
        double end = to.at(values, axis);
        for (int index = first; index < last; index++) {
          double share = duration > 0 ? (times[index] - times[first]) / duration : 0;
          waypoints[index][2 * robot + axis] = begin + share * (end - begin);
        }
        waypoints[last][2 * robot + axis] = end;
      }
    }
  }
}
