package io.github.umbra.plane.exact;

import io.github.umbra.geometry.PlaceDistances;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.exact.CellGraph.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The facts that two robots pass some gates of a {@link CellGraph}, in order. A node with these
 * facts has no other moments, so the i-th crossing is at the index i of its {@link RelaxedMotion}.
 * The motion from one crossing to the next is a leg. On it each robot takes a shortest path.
 *
 * @param graph the cells
 * @param all the crossings, of which the first is at the start and the last at the end
 */
record Crossings(CellGraph graph, List<Crossing> all) {
  /** The fact that the robots are in a gate at a moment. */
  record Crossing(Gate gate, int moment) {}

  /** States in a root that the robots begin and end where they must. */
  static void begin(Relaxation root, CellGraph graph) {
    Crossing start = new Crossing(graph.end(Moments.START), Moments.START);
    Crossing end = new Crossing(graph.end(Moments.END), Moments.END);
    new Crossings(graph, List.of(start, end)).state(root, 1, Decisions.GIVEN);
  }

  /** Returns the child in which the robots pass a gate on a leg. */
  Relaxation through(RelaxedMotion motion, int leg, Gate gate, int decision) {
    Relaxation child = new Relaxation(motion.node);
    List<Crossing> more = new ArrayList<>(all);
    // A gate from the start or to the end names no new moment. It says where the robots are then.
    boolean isAtStart = gate.from().equals(graph.end(Moments.START).from());
    boolean isAtEnd = gate.to().equals(graph.end(Moments.END).to());
    int index = isAtStart ? 0 : leg + 1;
    if (isAtStart || isAtEnd) {
      more.set(index, new Crossing(gate, all.get(index).moment));
    } else {
      more.add(index, new Crossing(gate, addMoment(child, motion, leg, gate, decision)));
    }
    new Crossings(graph, more).state(child, index, decision);
    return child;
  }

  /** Names a moment on a leg, with waypoints whose first values are near the leg's middle. */
  private int addMoment(Relaxation child, RelaxedMotion motion, int leg, Gate gate, int decision) {
    int before = all.get(leg).moment;
    int after = all.get(leg + 1).moment;
    int moment = child.insert(before, after, gate.from().hashCode(), motion.times[leg], decision);
    double[] hint = Motion.between(motion.configurations[leg], motion.configurations[leg + 1], 0.5);
    for (int robot = 0; robot < 2; robot++) {
      Motion.put(hint, robot, gate.place(robot).shape().nearest(Motion.place(hint, robot)));
      child.addWaypoint(robot, moment, hint, motion.clock(robot, leg));
    }
    return moment;
  }

  /** Returns the motion through one configuration for each crossing. The robots may collide. */
  Motion motion(double[][] configurations) {
    Motion whole = Motion.of(configurations[0]);
    for (int leg = 0; leg + 1 < all.size(); leg++) {
      Motion straight = Motion.of(configurations[leg], configurations[leg + 1]);
      whole = whole.then(motion(configurations, leg).orElse(straight));
    }
    return whole;
  }

  /** Returns what keeps the optimum of a node with these facts from being a schedule. */
  List<Conflict> conflicts(RelaxedMotion motion) {
    List<Conflict> found = new ArrayList<>();
    // Where an end is free within a region, as on a hop, shortcuts cost more than they save.
    for (int leg = 0; motion.node.confinements().isEmpty() && leg + 1 < all.size(); leg++) {
      for (int robot = 0; robot < 2; robot++) {
        Optional<Conflict> ahead = shortcut(motion, robot, leg, leg + 1);
        (ahead.isPresent() ? ahead : shortcut(motion, robot, leg + 1, leg)).ifPresent(found::add);
      }
    }
    // A shortcut has far fewer cases than a passage, so those are removed first.
    boolean hasShortcuts = !found.isEmpty();
    for (int leg = 0; !hasShortcuts && leg + 1 < all.size(); leg++) {
      double severity = staysInOneCell(leg) ? 0 : shortfall(motion, leg);
      if (severity > 0) {
        found.add(new Passage(this, motion, leg, severity));
      }
    }
    return found;
  }

  /** Gives a node these facts, and the rows for the newest one and for the legs beside it. */
  private void state(Relaxation node, int newest, int decision) {
    Crossing added = all.get(newest);
    node.cross(this, added.gate, added.moment, decision);
    for (int beside : new int[] {newest - 1, newest + 1}) {
      for (int robot = 0; robot < 2 && beside >= 0 && beside < all.size(); robot++) {
        List<PlaceDistances.Bound> bounds =
            graph
                .distances(robot)
                .between(all.get(beside).gate.place(robot), added.gate.place(robot));
        node.limitLength(robot, all.get(beside).moment, added.moment, bounds, Decisions.GIVEN);
      }
    }
  }

  private boolean staysInOneCell(int leg) {
    return all.get(leg).gate.to().equals(all.get(leg + 1).gate.from());
  }

  private Optional<Motion> motion(double[][] at, int leg) {
    if (staysInOneCell(leg)) {
      return Optional.of(Motion.of(at[leg], at[leg + 1]));
    }
    return graph.sideBySide(all.get(leg).gate, at[leg], all.get(leg + 1).gate, at[leg + 1]);
  }

  /** Returns by how much the robots' paths on a leg are too long or overlap; 0 if they do not. */
  private double shortfall(RelaxedMotion motion, int leg) {
    Motion paths = motion(motion.configurations, leg).orElse(null);
    if (paths == null) {
      // An end that is free within its region lies in a wall, or is walled off.
      return 1;
    }
    double worst = paths.overlap(motion.node.fleet, 0, 1);
    for (int robot = 0; robot < 2; robot++) {
      double length = paths.select(new int[] {robot}).makespan();
      worst = Math.max(worst, length - allowed(motion, robot, leg));
    }
    return worst;
  }

  /** Looks at the ways from one crossing to one beside it, which may be the earlier. */
  private Optional<Conflict> shortcut(RelaxedMotion motion, int robot, int source, int other) {
    Crossing from = all.get(source);
    Crossing to = all.get(other);
    Point p = Motion.place(motion.configurations[source], robot);
    Point q = Motion.place(motion.configurations[other], robot);
    double length = allowed(motion, robot, Math.min(source, other));
    return graph
        .distances(robot)
        .waysLongerThan(length, from.gate.place(robot), p, to.gate.place(robot), q)
        .map(ways -> new Conflict.Shortcut(robot, from.moment, to.moment, ways));
  }

  /** Returns how far the program lets a robot go on a leg, with a margin for a few of its rows. */
  private static double allowed(RelaxedMotion motion, int robot, int leg) {
    return motion.clock(robot, leg + 1)
        - motion.clock(robot, leg)
        + 8 * motion.node.fleet.tolerance();
  }
}
