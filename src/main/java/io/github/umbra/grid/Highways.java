package io.github.umbra.grid;

import com.carrotsearch.hppc.LongHashSet;
import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A schedule for any number of robots on a grid without bounds or blocked cells, with no search.
 *
 * <p>The starts spread out to cells (4i, 4j) and the targets to cells (4i + 2, 4j + 2), first all
 * along x and then all along y. That leaves the odd rows and columns as one-way lanes. A robot
 * takes one row and then one column. On a row it passes a crossing (x, y) at a time of x + y modulo
 * 4, and on a column two steps off that, so crossing traffic never meets. It leaves when a place in
 * both streams is its own.
 */
final class Highways {
  /** One coordinate of each robot before and after spreading out, and the steps that this takes. */
  private static final class Spread {
    final long[] packed;
    final long[] apart;
    long steps;

    /** Maps coordinates, keeping their order, to nearby ones that are the offset modulo 4. */
    Spread(List<Robot> robots, ToDoubleFunction<Robot> coordinate, int offset) {
      packed = robots.stream().mapToDouble(coordinate).mapToLong(Math::round).toArray();
      long[] sorted = Arrays.stream(packed).sorted().distinct().toArray();
      long[] blocks = new long[sorted.length];
      long farthest = 0;
      for (int i = 0; i < sorted.length; i++) {
        blocks[i] = Math.max(sorted[i] >> 2, i == 0 ? Long.MIN_VALUE : blocks[i - 1] + 1);
        farthest = Math.max(farthest, blocks[i] - (sorted[i] >> 2));
      }
      apart = new long[packed.length];
      for (int i = 0; i < packed.length; i++) {
        apart[i] = 4 * (blocks[Arrays.binarySearch(sorted, packed[i])] - farthest / 2) + offset;
        steps = Math.max(steps, Math.abs(apart[i] - packed[i]));
      }
    }
  }

  /** The waits that may be tried before the budget counts, about a tenth of a second's worth. */
  private static final long UNCHECKED_WAITS = 2_000_000;

  private final Spread startX;
  private final Spread startY;
  private final Spread targetX;
  private final Spread targetY;

  /** For each robot, how long it waits before it enters its row. */
  private final long[] delays;

  /** The steps between the end of the spreading out and the beginning of the closing up. */
  private long stepsOnLanes;

  /**
   * Plans the schedule, but stops trying once it is sure to have more than so many steps. The
   * schedule is owed even to a search that is stopped at once, so the budget ends only a long
   * planning.
   */
  Highways(List<Robot> robots, long mostSteps, Budget budget) {
    startX = new Spread(robots, robot -> robot.start().x(), 0);
    startY = new Spread(robots, robot -> robot.start().y(), 0);
    targetX = new Spread(robots, robot -> robot.target().x(), 2);
    targetY = new Spread(robots, robot -> robot.target().y(), 2);
    delays = new long[robots.size()];
    // A place in a stream is a lane, and where on it the robot would have been at time 0.
    LongHashSet rowPlaces = new LongHashSet();
    LongHashSet columnPlaces = new LongHashSet();
    long waits = 0;
    for (int robot = 0; robot < delays.length && stepsOnLanes <= mostSteps; robot++) {
      long row = startY.apart[robot] + east(robot);
      long column = targetX.apart[robot] - north(robot);
      long toTurn = 1 + Math.abs(column - startX.apart[robot]);
      long rowPlace = PackedCells.of(row, column - east(robot) * toTurn);
      long columnPlace = PackedCells.of(column, row - north(robot) * (toTurn + 2));
      while (rowPlaces.contains(rowPlace) || columnPlaces.contains(columnPlace)) {
        delays[robot] += 4;
        rowPlace -= 4 * east(robot);
        columnPlace -= 4 * north(robot);
        if (++waits > UNCHECKED_WAITS) {
          budget.spend(1);
        }
      }
      rowPlaces.add(rowPlace);
      columnPlaces.add(columnPlace);
      long fromTurn = Math.abs(targetY.apart[robot] - row) + 1;
      stepsOnLanes = Math.max(stepsOnLanes, delays[robot] + toTurn + 2 + fromTurn);
    }
  }

  long steps() {
    return startX.steps + startY.steps + stepsOnLanes + targetY.steps + targetX.steps;
  }

  /** Returns the routes, if the steps are within the limit given. */
  List<Route> routes() {
    return IntStream.range(0, delays.length).mapToObj(this::route).toList();
  }

  private Route route(int robot) {
    long row = startY.apart[robot] + east(robot);
    long column = targetX.apart[robot] - north(robot);
    Route route = new Route(PackedCells.of(startX.packed[robot], startY.packed[robot]));
    drive(route, startX.apart[robot], startY.packed[robot], 0);
    drive(route, startX.apart[robot], startY.apart[robot], startX.steps);
    drive(route, startX.apart[robot], row, startX.steps + startY.steps + delays[robot]);
    drive(route, column, row, route.end());
    drive(route, column, targetY.apart[robot], route.end() + 2L);
    drive(route, targetX.apart[robot], targetY.apart[robot], route.end());
    long lastLeg = steps() - targetX.steps;
    drive(route, targetX.apart[robot], targetY.packed[robot], lastLeg - targetY.steps);
    drive(route, targetX.packed[robot], targetY.packed[robot], lastLeg);
    return route;
  }

  /** Extends a route along a row or a column to the cell (x, y). */
  private static void drive(Route route, long x, long y, long departure) {
    long from = route.lastCell();
    long step =
        PackedCells.of(Long.signum(x - PackedCells.x(from)), Long.signum(y - PackedCells.y(from)));
    for (int time = (int) departure + 1; route.lastCell() != PackedCells.of(x, y); time++) {
      route.arrive(route.lastCell() + step, time);
    }
  }

  private long east(int robot) {
    return Long.signum(targetX.apart[robot] - startX.apart[robot]);
  }

  private long north(int robot) {
    return Long.signum(targetY.apart[robot] - startY.apart[robot]);
  }
}
