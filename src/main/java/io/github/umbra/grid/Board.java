package io.github.umbra.grid;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A grid instance in packed cells. It also counts the work done on it: effort is shared out by that
 * count and never by the clock, which can only stop the whole search.
 */
final class Board {
  /** Later than any step, and farther than any trip, of a schedule that fits in memory. */
  static final int FOREVER = 1 << 30;

  final Grid.Rule rule;
  final Budget budget;
  private final long[] starts;
  private final long[] targets;
  // A boxed Long would hash each diagonal to a few buckets.
  private final LongObjectHashMap<Integer> startingIn = new LongObjectHashMap<>();
  private final LongHashSet blocked = new LongHashSet();

  /** The range of the cells within the bounds, or within the range of an int. */
  private final Envelope inside;

  /** The columns and rows that hold or adjoin a blocked cell. */
  private final TargetDistances.Lines columns;

  private final TargetDistances.Lines rows;

  /** For each robot, the distances to its target, made when they are first asked for. */
  private final TargetDistances[] distances;

  /** The work done so far. */
  private long work;

  Board(Instance instance, Budget budget) {
    Grid grid = instance.grid().orElseThrow();
    this.rule = grid.rule();
    this.budget = budget;
    starts = instance.robots().stream().mapToLong(robot -> PackedCells.of(robot.start())).toArray();
    targets =
        instance.robots().stream().mapToLong(robot -> PackedCells.of(robot.target())).toArray();
    for (int robot = 0; robot < starts.length; robot++) {
      startingIn.put(starts[robot], robot);
    }
    int far = Integer.MAX_VALUE - 1;
    inside = instance.bounds().map(Board::cellsInside).orElse(new Envelope(-far, far, -far, far));
    long[] walls =
        grid.blocked().stream().mapToLong(PackedCells::of).filter(this::isFree).toArray();
    blocked.addAll(walls);
    spend(walls.length);
    columns = new TargetDistances.Lines(Arrays.stream(walls).mapToInt(PackedCells::x));
    rows = new TargetDistances.Lines(Arrays.stream(walls).mapToInt(PackedCells::y));
    distances = new TargetDistances[starts.length];
  }

  private static Envelope cellsInside(Bounds b) {
    return new Envelope(
        firstInside(b.minX()),
        -firstInside(-b.maxX()),
        firstInside(b.minY()),
        -firstInside(-b.maxY()));
  }

  /** The least coordinate at which a robot clears a wall below it, as the verifier judges that. */
  private static double firstInside(double wall) {
    double nearest = Math.rint(wall + 0.5);
    return nearest - wall - 0.5 >= -2 * Math.ulp(Math.abs(wall) + 1) ? nearest : nearest + 1;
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

  /** Returns the robot that starts in a cell, if one does. */
  @Nullable Integer startingIn(long cell) {
    return startingIn.get(cell);
  }

  boolean isFree(long cell) {
    return inside.covers(PackedCells.x(cell), PackedCells.y(cell)) && !blocked.contains(cell);
  }

  /**
   * Returns the region of a cell in breadth-first order, or nothing as soon as one of its cells
   * fails a test. The test sees each cell once, and must check the budget if the region can be
   * large.
   */
  Optional<List<Long>> region(long first, LongPredicate test) {
    List<Long> cells = new ArrayList<>(List.of(first));
    LongHashSet discovered = LongHashSet.from(first);
    for (int i = 0; i < cells.size(); i++) {
      if (!test.test(cells.get(i))) {
        return Optional.empty();
      }
      for (int direction = 0; direction < PackedCells.DIRECTIONS; direction++) {
        long beside = PackedCells.step(cells.get(i), direction);
        if (isFree(beside) && discovered.add(beside)) {
          cells.add(beside);
        }
      }
    }
    return Optional.of(cells);
  }

  /** Whether a robot may enter a cell in one direction while its occupant leaves in another. */
  boolean mayFollow(int entering, int leaving) {
    return switch (rule) {
      case SQUARES -> entering == leaving;
      case VERTEX -> leaving != PackedCells.STAY && entering != PackedCells.opposite(leaving);
    };
  }

  /** Returns the moves that a robot alone needs from a cell to its target, or FOREVER. */
  int distance(int robot, long cell) {
    if (blocked.isEmpty()) {
      return (int) Math.min(FOREVER, PackedCells.manhattan(cell, targets[robot]));
    }
    if (distances[robot] == null) {
      distances[robot] = new TargetDistances(this, columns, rows, starts[robot], targets[robot]);
    }
    return distances[robot].from(cell);
  }

  /** Returns the moves that a robot alone needs for its trip, or FOREVER. */
  int trip(int robot) {
    return distance(robot, starts[robot]);
  }

  int longestTrip() {
    return IntStream.range(0, robots()).map(this::trip).max().orElse(0);
  }

  long work() {
    return work;
  }

  /** Counts work, in units of about one search node, and stops when the budget is spent. */
  void spend(int units) {
    work += units;
    budget.spend(units);
  }
}
