package io.github.umbra.grid;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import java.util.HashSet;
import java.util.Set;

/**
 * A grid instance in packed cells. It also counts the work done on it: effort is shared out by that
 * count and never by the clock, which can only stop the whole search.
 */
final class Board {
  /** Later than any step, and farther than any trip, of a schedule that fits in memory. */
  static final int FOREVER = 1 << 30;

  private static final int CHECK_EVERY = 512;

  private final Grid.Rule rule;
  private final long[] starts;
  private final long[] targets;
  private final Budget budget;
  private final CellMap<Boolean> blocked = new CellMap<>();
  private final long lowest;
  private final long highest;
  private final Distances.Lines columns;
  private final Distances.Lines rows;
  private final Distances[] distances;
  private long work;
  private long nextCheck = CHECK_EVERY;

  Board(Instance instance, Budget budget) {
    Grid grid = instance.grid().orElseThrow();
    this.rule = grid.rule();
    this.budget = budget;
    starts = instance.robots().stream().mapToLong(robot -> Cells.of(robot.start())).toArray();
    targets = instance.robots().stream().mapToLong(robot -> Cells.of(robot.target())).toArray();
    Bounds bounds = instance.bounds().orElse(null);
    long far = Integer.MAX_VALUE - 1;
    lowest =
        bounds == null
            ? Cells.of(-far, -far)
            : Cells.of(firstInside(bounds.minX()), firstInside(bounds.minY()));
    highest =
        bounds == null
            ? Cells.of(far, far)
            : Cells.of(-firstInside(-bounds.maxX()), -firstInside(-bounds.maxY()));
    Set<Integer> xs = new HashSet<>();
    Set<Integer> ys = new HashSet<>();
    for (Point point : grid.blocked()) {
      spend(1);
      long cell = Cells.of(point);
      if (isFree(cell)) {
        blocked.put(cell, true);
        xs.add(Cells.x(cell));
        ys.add(Cells.y(cell));
      }
    }
    columns = new Distances.Lines(xs, Cells.x(lowest), Cells.x(highest));
    rows = new Distances.Lines(ys, Cells.y(lowest), Cells.y(highest));
    distances = new Distances[starts.length];
  }

  /** The least coordinate at which a robot clears a wall below it, as the verifier judges that. */
  private static long firstInside(double wall) {
    long nearest = Math.round(wall + 0.5);
    return nearest - wall - 0.5 >= -2 * Math.ulp(Math.abs(wall) + 1) ? nearest : nearest + 1;
  }

  Grid.Rule rule() {
    return rule;
  }

  Budget budget() {
    return budget;
  }

  int robots() {
    return starts.length;
  }

  long start(int robot) {
    return starts[robot];
  }

  long target(int robot) {
    return targets[robot];
  }

  boolean isFree(long cell) {
    int x = Cells.x(cell);
    int y = Cells.y(cell);
    return x >= Cells.x(lowest)
        && x <= Cells.x(highest)
        && y >= Cells.y(lowest)
        && y <= Cells.y(highest)
        && !blocked.contains(cell);
  }

  /** Whether a robot may enter a cell in one direction while its occupant leaves in another. */
  boolean mayFollow(int entering, int leaving) {
    return rule == Grid.Rule.SQUARES
        ? entering == leaving
        : leaving != Cells.STAY && entering != (leaving ^ 2);
  }

  /** Returns the moves that a robot alone needs from a cell to its target, or FOREVER. */
  int distance(int robot, long cell) {
    if (columns.isEmpty()) {
      return (int) Math.min(FOREVER, Cells.manhattan(cell, targets[robot]));
    }
    if (distances[robot] == null) {
      distances[robot] = new Distances(this, columns, rows, starts[robot], targets[robot]);
    }
    return distances[robot].from(cell);
  }

  /** Returns the moves that a robot alone needs for its trip, or FOREVER. */
  int trip(int robot) {
    return distance(robot, starts[robot]);
  }

  long work() {
    return work;
  }

  /** Counts work, in units of about one search node, and stops when the budget is spent. */
  void spend(int units) {
    work += units;
    if (work >= nextCheck) {
      nextCheck = work + CHECK_EVERY;
      budget.check();
    }
  }
}
