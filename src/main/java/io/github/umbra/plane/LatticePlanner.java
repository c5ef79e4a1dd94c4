package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Prioritised planning with negotiated congestion, on a {@link Lattice} for each robot and with a
 * fixed number of steps. Each robot in turn takes the path that collides least. A robot that is hit
 * must plan again, and hitting it costs more from then on, until no collision is left.
 */
final class LatticePlanner {
  /** A number of steps is given up after so many new paths for each robot. */
  private static final int REPAIRS_PER_ROBOT = 40;

  /** Lattices are made coarser until points times steps stays near this. */
  private static final double MOST_STATES = 4e6;

  /** A move costs this much, where a first collision costs 1, so that robots do not wander. */
  private static final float COST_OF_A_MOVE = 0.01f;

  /** A random byte times this is added to each cost, so that equal paths are tried in turn. */
  private static final float TIE_BREAK = 1e-5f;

  /** Finding the open moves of a point among walls counts as so many arithmetic steps. */
  private static final long STEPS_TO_LOOK_FOR_WALLS = 2000;

  private final Fleet fleet;

  private final SplittableRandom random;
  private final Budget budget;
  private final Lattice[] lattices;

  /** For each robot, what it costs to collide with it. */
  private final float[] weights;

  /** The most moves that any robot needs alone. */
  private final int fewestSteps;

  /** The robots that must plan again, in order. */
  private final Set<Integer> waiting = new LinkedHashSet<>();

  /** For each robot that has a path, x and y at each time. */
  private final double[] @Nullable [] paths;

  /** For each point and move, what its collisions cost in the step that is being planned. */
  private float[] tolls = new float[0];

  private int steps;

  /** The paths planned since the number of steps last changed. */
  private int repairs;

  /** Whether any number of steps has given a motion. */
  private boolean succeeded;

  /** Whether the walls leave some robot no way on its lattice. */
  private boolean isBlocked;

  private long work;

  /** Prepares lattices with so many points along the smallest robot, or fewer if they are vast. */
  LatticePlanner(Fleet fleet, int fineness, SplittableRandom random, Budget budget) {
    this.fleet = fleet;
    this.random = random;
    this.budget = budget;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int i = 0; i < 2 * fleet.size(); i++) {
      smallest = Math.min(smallest, fleet.extent(i / 2, i % 2));
      largest = Math.max(largest, fleet.extent(i / 2, i % 2));
    }
    double margin = largest * (1 + Math.sqrt(fleet.size()) / 2);
    List<List<Point>> alone = new ArrayList<>();
    double longest = 0;
    for (int robot = 0; robot < fleet.size(); robot++) {
      alone.add(fleet.shortestPath(robot, budget).orElseThrow());
      longest = Math.max(longest, Motion.along(alone.get(robot)).makespan());
    }
    double span = longest + 4 * margin;
    double pitch = Math.max(smallest / fineness, span / Math.cbrt(4 * MOST_STATES));
    int spare = (int) Math.ceil(margin / pitch);
    lattices = new Lattice[fleet.size()];
    for (int robot = 0; robot < lattices.length; robot++) {
      FreeSpace space = fleet.freeSpace(robot);
      lattices[robot] = new Lattice(space, alone.get(robot), pitch, spare, budget);
      isBlocked |= lattices[robot].distance < 0;
      work += space.isConvex() ? 0 : STEPS_TO_LOOK_FOR_WALLS * lattices[robot].points();
    }
    fewestSteps = Arrays.stream(lattices).mapToInt(lattice -> lattice.distance).max().orElse(0);
    paths = new double[fleet.size()][];
    weights = new float[fleet.size()];
    restart(fewestSteps + spare);
  }

  /** Returns about how many arithmetic steps the planner has taken. */
  long work() {
    return work;
  }

  /** Returns whether more repairs are unlikely to find a shorter motion. */
  boolean isStuck() {
    return isBlocked
        || steps < Math.max(1, fewestSteps)
        || (repairs > patience() && (succeeded || steps > 4 * fewestSteps + 40));
  }

  /**
   * Plans one robot again. If no collision is left, it returns the motion and aims a step lower.
   */
  Optional<Motion> repair() {
    if (isBlocked) {
      return Optional.empty();
    }
    if (++repairs > patience() + 1) {
      restart(steps + 1 + steps / 2);
    }
    int robot = waiting.iterator().next();
    waiting.remove(robot);
    paths[robot] = cheapestPath(robot);
    for (int other = 0; other < paths.length; other++) {
      if (other != robot && collide(robot, other)) {
        weights[other]++;
        waiting.add(other);
      }
    }
    if (!waiting.isEmpty()) {
      return Optional.empty();
    }
    Motion motion = motion();
    // A drifting lattice can brush a wall between the two times at which its moves were tried.
    isBlocked = fleet.hasWalls() && !motion.isClear(fleet, budget);
    succeeded = true;
    restart(steps - 1);
    return isBlocked ? Optional.empty() : Optional.of(motion);
  }

  private int patience() {
    return REPAIRS_PER_ROBOT * paths.length;
  }

  private void restart(int stepCount) {
    steps = stepCount;
    repairs = 0;
    Arrays.fill(paths, null);
    Arrays.fill(weights, 1);
    double[] priority = random.doubles(paths.length, 1, 1.5).toArray();
    waiting.clear();
    waiting.addAll(
        Lists.ranked(paths.length, robot -> -priority[robot] * lattices[robot].distance));
  }

  /** Dynamic programming over the steps. */
  private double[] cheapestPath(int robot) {
    Lattice lattice = lattices[robot];
    int points = lattice.points();
    float[] cost = new float[points];
    byte[][] arrivals = new byte[steps + 1][points];
    Arrays.fill(cost, Float.POSITIVE_INFINITY);
    cost[lattice.start] = 0;
    for (int step = 1; step <= steps; step++) {
      budget.check();
      setTolls(robot, step);
      float[] next = new float[points];
      Arrays.fill(next, Float.POSITIVE_INFINITY);
      for (int point = 0; point < points; point++) {
        if (cost[point] == Float.POSITIVE_INFINITY) {
          continue;
        }
        long noise = random.nextLong();
        for (int move = 0; move < Lattice.MOVES; move++) {
          int reached = lattice.after(point, move);
          float effort =
              (move == Lattice.WAIT ? 0 : COST_OF_A_MOVE)
                  + ((noise >> (8 * move)) & 255) * TIE_BREAK;
          float total = cost[point] + tolls[Lattice.MOVES * point + move] + effort;
          if (lattice.isOpen(point, move) && total < next[reached]) {
            next[reached] = total;
            arrivals[step][reached] = (byte) move;
          }
        }
      }
      cost = next;
    }
    work += (long) steps * (8L * points + 100L * paths.length);
    double[] path = new double[2 * steps + 2];
    for (int step = steps, point = lattice.target; step >= 0; step--) {
      Motion.put(path, step, lattice.place(point, step / (double) steps));
      point -= lattice.after(0, arrivals[step][point]);
    }
    return path;
  }

  /** Prices each move of a step by the robots with which it would share no ordering. */
  private void setTolls(int robot, int step) {
    Lattice lattice = lattices[robot];
    if (tolls.length < Lattice.MOVES * lattice.points()) {
      tolls = new float[Lattice.MOVES * lattice.points()];
    }
    Arrays.fill(tolls, 0, Lattice.MOVES * lattice.points(), 0);
    int[] low = new int[2];
    int[] high = new int[2];
    for (int other = 0; other < paths.length; other++) {
      double[] path = other == robot ? null : paths[other];
      for (int move = 0; path != null && move < Lattice.MOVES; move++) {
        for (int axis = 0; axis < 2; axis++) {
          int advance = Lattice.ADVANCES[move][axis];
          double before = path[2 * step - 2 + axis] - lattice.origin(axis, (step - 1.0) / steps);
          double after =
              path[2 * step + axis]
                  - lattice.origin(axis, step / (double) steps)
                  - advance * lattice.pitch;
          double gap = fleet.gap(robot, other, axis) - fleet.touch() / 2;
          low[axis] = (int) Math.max(0, Math.ceil((Math.min(before, after) - gap) / lattice.pitch));
          high[axis] =
              (int)
                  Math.min(
                      lattice.size[axis] - 1,
                      Math.floor((Math.max(before, after) + gap) / lattice.pitch));
        }
        for (int row = low[1]; row <= high[1]; row++) {
          for (int column = low[0]; column <= high[0]; column++) {
            tolls[Lattice.MOVES * (column + lattice.size[0] * row) + move] += weights[other];
          }
        }
      }
    }
  }

  private boolean collide(int robot, int other) {
    double[] a = paths[robot];
    double[] b = paths[other];
    int before = ~0;
    for (int i = 0; a != null && b != null && i < a.length; i += 2) {
      int now = fleet.orderings(robot, other, b[i] - a[i], b[i + 1] - a[i + 1]);
      if ((before & now) == 0) {
        return true;
      }
      before = now;
    }
    return false;
  }

  private Motion motion() {
    double[][] waypoints = new double[steps + 1][2 * fleet.size()];
    for (int robot = 0; robot < paths.length; robot++) {
      double[] path = Objects.requireNonNull(paths[robot]);
      for (int step = 0; step <= steps; step++) {
        Motion.put(waypoints[step], robot, Motion.place(path, step));
      }
    }
    waypoints[0] = fleet.start();
    waypoints[steps] = fleet.target();
    return Motion.of(waypoints);
  }
}
