package io.github.umbra.plane.initial;

import io.github.umbra.anytime.Budget;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans on a {@link Lattice} per robot with a fixed number of steps. Each robot in turn takes the
 * path that collides least, and collisions weigh more the longer they last, until none is left.
 */
public final class LatticePlanner {
  private static final int REPAIRS_PER_ROBOT = 40;
  private static final double MOST_STATES = 4e6;

  private final Fleet fleet;
  private final double[] from;
  private final double[] to;
  private final SplittableRandom random;
  private final Budget budget;
  private final Lattice[] lattices;
  private final float[] weights;
  private final int fewestSteps;
  private final Set<Integer> waiting = new LinkedHashSet<>();

  /** For each robot that has a path, x and y at each time. */
  private final double[] @Nullable [] paths;

  private float[] tolls = new float[0];
  private int steps;
  private int repairs;
  private boolean succeeded;
  private long work;

  /** Prepares lattices with so many points along the smallest robot, or fewer if they are vast. */
  public LatticePlanner(
      Fleet fleet,
      double[] from,
      double[] to,
      int fineness,
      SplittableRandom random,
      Budget budget) {
    this.fleet = fleet;
    this.from = from;
    this.to = to;
    this.random = random;
    this.budget = budget;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int i = 0; i < from.length; i++) {
      smallest = Math.min(smallest, fleet.extent(i / 2, i % 2));
      largest = Math.max(largest, fleet.extent(i / 2, i % 2));
    }
    double margin = largest * (1 + Math.sqrt(fleet.size()) / 2);
    double span = Motion.duration(from, to) + 4 * margin;
    double pitch = Math.max(smallest / fineness, span / Math.cbrt(4 * MOST_STATES));
    lattices = new Lattice[fleet.size()];
    Arrays.setAll(
        lattices,
        robot -> new Lattice(fleet, robot, from, to, pitch, (int) Math.ceil(margin / pitch)));
    fewestSteps = Arrays.stream(lattices).mapToInt(lattice -> lattice.distance).max().orElse(0);
    paths = new double[fleet.size()][];
    weights = new float[fleet.size()];
    restart(fewestSteps + (int) Math.ceil(margin / pitch));
  }

  public long work() {
    return work;
  }

  /** Returns whether more repairs are unlikely to find a shorter motion. */
  public boolean isStuck() {
    return steps < Math.max(1, fewestSteps)
        || (repairs > patience() && (succeeded || steps > 4 * fewestSteps + 40));
  }

  /** Aims at a motion of one step less than the last. */
  public void shorten() {
    succeeded = true;
    restart(steps - 1);
  }

  /** Plans one robot again, and returns the motion if no collision is left. */
  public Optional<Motion> repair() {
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
    return waiting.isEmpty() ? Optional.of(motion()) : Optional.empty();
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
    IntStream.range(0, paths.length)
        .boxed()
        .sorted(Comparator.comparingDouble(robot -> -priority[robot] * lattices[robot].distance))
        .forEachOrdered(waiting::add);
  }

  private double[] cheapestPath(int robot) {
    Lattice lattice = lattices[robot];
    int cells = lattice.cells();
    int width = lattice.size[0];
    float[] cost = new float[cells];
    byte[][] arrivals = new byte[steps + 1][cells];
    Arrays.fill(cost, Float.POSITIVE_INFINITY);
    cost[lattice.start] = 0;
    for (int step = 1; step <= steps; step++) {
      budget.check();
      setTolls(robot, step);
      float[] next = new float[cells];
      Arrays.fill(next, Float.POSITIVE_INFINITY);
      for (int cell = 0; cell < cells; cell++) {
        long noise = cost[cell] < Float.POSITIVE_INFINITY ? random.nextLong() : 0;
        for (int move = 0; move < Lattice.MOVES && noise != 0; move++) {
          int column = cell % width + Lattice.dx(move);
          int reached = cell + Lattice.dx(move) + width * Lattice.dy(move);
          float effort = (move == 0 ? 0 : 0.01f) + ((noise >> (8 * move)) & 255) * 1e-5f;
          float total = cost[cell] + tolls[Lattice.MOVES * cell + move] + effort;
          if (column >= 0
              && column < width
              && reached >= 0
              && reached < cells
              && total < next[reached]) {
            next[reached] = total;
            arrivals[step][reached] = (byte) move;
          }
        }
      }
      cost = next;
    }
    work += (long) steps * (8L * cells + 100L * paths.length);
    double[] path = new double[2 * steps + 2];
    for (int step = steps, cell = lattice.target; step >= 0; step--) {
      path[2 * step] = lattice.coordinate(cell, 0, step / (double) steps);
      path[2 * step + 1] = lattice.coordinate(cell, 1, step / (double) steps);
      cell -= Lattice.dx(arrivals[step][cell]) + width * Lattice.dy(arrivals[step][cell]);
    }
    return path;
  }

  /** Prices each move of a step by the robots with which it would share no ordering. */
  private void setTolls(int robot, int step) {
    Lattice lattice = lattices[robot];
    if (tolls.length < Lattice.MOVES * lattice.cells()) {
      tolls = new float[Lattice.MOVES * lattice.cells()];
    }
    Arrays.fill(tolls, 0, Lattice.MOVES * lattice.cells(), 0);
    int[] low = new int[2];
    int[] high = new int[2];
    for (int other = 0; other < paths.length; other++) {
      double[] path = other == robot ? null : paths[other];
      for (int move = 0; path != null && move < Lattice.MOVES; move++) {
        for (int axis = 0; axis < 2; axis++) {
          int advance = axis == 0 ? Lattice.dx(move) : Lattice.dy(move);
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
    double[][] waypoints = new double[steps + 1][from.length];
    for (int step = 0; step <= steps; step++) {
      for (int robot = 0; robot < paths.length; robot++) {
        System.arraycopy(
            Objects.requireNonNull(paths[robot]), 2 * step, waypoints[step], 2 * robot, 2);
      }
    }
    waypoints[0] = from;
    waypoints[steps] = to;
    return Motion.of(waypoints);
  }
}
