package io.github.umbra.grid;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Exact distances to one target round blocked cells, by a backward A* that resumes on demand.
 *
 * <p>It runs on the crossings of the rows and columns that hold or adjoin a blocked cell. The
 * strips between those lines are empty, so their width costs nothing.
 */
final class TargetDistances {
  /** The coordinates, along one axis, that hold or adjoin a blocked cell. */
  static final class Lines {
    private final int[] at;

    Lines(IntStream blocked) {
      IntStream beside = blocked.distinct().flatMap(line -> IntStream.of(line - 1, line, line + 1));
      at = beside.sorted().distinct().toArray();
    }

    /** Returns a line's index, or for a strip the complement of the index of the line after it. */
    private int locate(int coordinate) {
      long guess = (long) coordinate - at[0];
      return guess >= 0 && guess < at.length && at[(int) guess] == coordinate
          ? (int) guess
          : Arrays.binarySearch(at, coordinate);
    }

    private static boolean isLine(int place) {
      return place >= 0;
    }

    /** Returns the line at a place, or for a strip the nearest line before it if there is one. */
    private int first(int place) {
      return isLine(place) ? place : Math.max(0, ~place - 1);
    }

    /** Returns the line at a place, or for a strip the nearest line after it if there is one. */
    private int last(int place) {
      return isLine(place) ? place : Math.min(at.length - 1, ~place);
    }
  }

  /** What {@link #known} returns for a crossing whose distance is not yet final. */
  private static final int UNSETTLED = -1;

  private final Board board;
  private final Lines columns;
  private final Lines rows;

  /** The robot's start, towards which the A* is directed. */
  private final long start;

  private final long target;

  /** The target's place among the lines, as {@link Lines#locate} gives it. */
  private final int targetColumn;

  private final int targetRow;

  /** Crossings, each as its row and then its column, under their estimates. */
  private final OpenList open = new OpenList();

  /** Tiles of 8 x 8 crossings: one more than the distance, or 0 until that is settled. */
  private final LongObjectHashMap<int[]> tiles = new LongObjectHashMap<>();

  TargetDistances(Board board, Lines columns, Lines rows, long start, long target) {
    this.board = board;
    this.columns = columns;
    this.rows = rows;
    this.start = start;
    this.target = target;
    targetColumn = columns.locate(PackedCells.x(target));
    targetRow = rows.locate(PackedCells.y(target));
    for (int i = columns.first(targetColumn); i <= columns.last(targetColumn); i++) {
      for (int j = rows.first(targetRow); j <= rows.last(targetRow); j++) {
        reach(i, j, target, 0);
      }
    }
  }

  /** Returns the distance from a free cell, or FOREVER if there is no way. */
  int from(long cell) {
    int column = columns.locate(PackedCells.x(cell));
    int row = rows.locate(PackedCells.y(cell));
    if ((!Lines.isLine(column) && column == targetColumn)
        || (!Lines.isLine(row) && row == targetRow)) {
      // The cell shares an empty strip with the target.
      return (int) Math.min(Board.FOREVER, PackedCells.manhattan(cell, target));
    }
    long least = Board.FOREVER;
    for (int i = columns.first(column); i <= columns.last(column); i++) {
      for (int j = rows.first(row); j <= rows.last(row); j++) {
        least = Math.min(least, settle(i, j) + PackedCells.manhattan(cell, crossing(i, j)));
      }
    }
    return (int) least;
  }

  /** Resumes the search until the distance of a crossing is final, and returns it. */
  private int settle(int column, int row) {
    int known = known(column, row);
    for (; known == UNSETTLED && !open.isEmpty(); known = known(column, row)) {
      // This is not counted as the board's work.
      board.budget.spend(2);
      long estimate = open.leastKey();
      int i = open.pop();
      int j = open.pop();
      if (known(i, j) == UNSETTLED) {
        long cell = crossing(i, j);
        long distance = estimate - PackedCells.manhattan(cell, start);
        long tile = PackedCells.of(i >> 3, j >> 3);
        if (!tiles.containsKey(tile)) {
          tiles.put(tile, new int[64]);
        }
        tiles.get(tile)[(i & 7) * 8 + (j & 7)] = (int) Math.min(Board.FOREVER, distance) + 1;
        reach(i + 1, j, cell, distance);
        reach(i, j + 1, cell, distance);
        reach(i - 1, j, cell, distance);
        reach(i, j - 1, cell, distance);
      }
    }
    return known == UNSETTLED ? Board.FOREVER : known;
  }

  private void reach(int i, int j, long from, long distance) {
    boolean exists = i >= 0 && i < columns.at.length && j >= 0 && j < rows.at.length;
    if (exists && known(i, j) == UNSETTLED && board.isFree(crossing(i, j))) {
      long cell = crossing(i, j);
      long estimate =
          distance + PackedCells.manhattan(from, cell) + PackedCells.manhattan(cell, start);
      open.push(estimate, j);
      open.push(estimate, i);
    }
  }

  private long crossing(int i, int j) {
    return PackedCells.of(columns.at[i], rows.at[j]);
  }

  private int known(int i, int j) {
    int[] tile = tiles.get(PackedCells.of(i >> 3, j >> 3));
    return tile == null ? UNSETTLED : tile[(i & 7) * 8 + (j & 7)] - 1;
  }
}
