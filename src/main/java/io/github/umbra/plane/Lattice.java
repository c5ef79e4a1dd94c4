package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The places that one robot may take in a {@link LatticePlanner}: a square lattice through its
 * start, which drifts a little over time so that it also passes through its target. Its points are
 * numbered row by row.
 */
final class Lattice {
  /** The columns and rows by which each move advances: wait, right, left, up and down. */
  static final int[][] ADVANCES = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  static final int MOVES = ADVANCES.length;

  static final int WAIT = 0;

  /** A length that falls short of a multiple of the pitch by this share of it is that multiple. */
  private static final double NEARLY = 1e-12;

  /** The distance between neighbouring points. */
  final double pitch;

  /** The numbers of columns and of rows. */
  final int[] size = new int[2];

  final int start;
  final int target;

  /** The fewest moves from the start to the target; negative if there is no way. */
  final int distance;

  /** The first point at the start, and how far it has drifted by the end. */
  private final double[] origin = new double[2];

  private final double[] drift = new double[2];

  /** For each point and move, whether the move meets a wall. */
  private final BitSet meetsWall = new BitSet();

  /** Lays a lattice over a robot's path and a margin of so many points round it. */
  Lattice(FreeSpace space, List<Point> path, double pitch, int margin, Budget budget) {
    this.pitch = pitch;
    int[] first = new int[2];
    int[] last = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      double[] along = path.stream().mapToDouble(axis == 0 ? Point::x : Point::y).toArray();
      double begin = along[0];
      double end = along[along.length - 1];
      int steps = (int) ((end - begin) / pitch + Math.signum(end - begin) * Tolerances.VISIBLE);
      drift[axis] = end - begin - steps * pitch;
      double low =
          Math.max(space.lowest(axis), Arrays.stream(along).min().orElseThrow() - margin * pitch);
      double high =
          Math.min(space.highest(axis), Arrays.stream(along).max().orElseThrow() + margin * pitch);
      first[axis] = pointsIn(Math.min(begin, end) - low) + Math.max(0, -steps);
      last[axis] = first[axis] + steps;
      size[axis] = Math.max(first[axis], last[axis]) + pointsIn(high - Math.max(begin, end)) + 1;
      origin[axis] = begin - first[axis] * pitch;
    }
    start = first[0] + size[0] * first[1];
    target = last[0] + size[0] * last[1];
    for (int point = 0; point < points() && !space.isConvex(); point++) {
      budget.check();
      for (int move = 0; move < MOVES; move++) {
        // The lattice drifts, so the move is tried at the start and at the end.
        int next = after(point, move);
        meetsWall.set(
            MOVES * point + move,
            isOpen(point, move)
                && !(space.isClear(place(point, 0), place(next, 0))
                    && space.isClear(place(point, 1), place(next, 1))));
      }
    }
    int straight = Math.abs(last[0] - first[0]) + Math.abs(last[1] - first[1]);
    distance = meetsWall.isEmpty() ? straight : breadthFirst();
  }

  int points() {
    return size[0] * size[1];
  }

  boolean isOpen(int point, int move) {
    int column = point % size[0] + ADVANCES[move][0];
    int next = after(point, move);
    return column >= 0
        && column < size[0]
        && next >= 0
        && next < points()
        && !meetsWall.get(MOVES * point + move);
  }

  int after(int point, int move) {
    return point + ADVANCES[move][0] + size[0] * ADVANCES[move][1];
  }

  /** Returns the fewest moves from the start to the target, or -1 if the walls leave no way. */
  private int breadthFirst() {
    int[] moves = new int[points()];
    Arrays.fill(moves, -1);
    moves[start] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && moves[target] < 0) {
      int point = queue.remove();
      for (int move = 0; move < MOVES; move++) {
        if (isOpen(point, move) && moves[after(point, move)] < 0) {
          moves[after(point, move)] = moves[point] + 1;
          queue.add(after(point, move));
        }
      }
    }
    return moves[target];
  }

  /** Returns the coordinate of the first column or row after a share of the time. */
  double origin(int axis, double share) {
    return origin[axis] + share * drift[axis];
  }

  /** Returns where a point is after a share of the time. */
  Point place(int point, double share) {
    int row = point / size[0];
    return new Point(origin(0, share) + pitch * (point % size[0]), origin(1, share) + pitch * row);
  }

  private int pointsIn(double length) {
    return (int) Math.max(0, length / pitch + NEARLY);
  }
}
