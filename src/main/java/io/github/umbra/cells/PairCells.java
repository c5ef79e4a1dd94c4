package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Side;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cells of two robots on two islands and their components, found with no linear program in time
 * and space proportional to the pairs of pieces. Pieces that are far apart make one cell.
 */
public final class PairCells {
  /** The parent of a cell that holds no configuration. */
  private static final int EMPTY = Integer.MIN_VALUE;

  private final Fleet fleet;
  private final Island first;
  private final Island second;

  /**
   * The number of pairs of pieces. Pieces r and c make the pair r * second.size() + c. Those too
   * far apart to collide are cells with their number.
   */
  private final int pairs;

  /** The other pairs. Each has a cell for each ordering, numbered after all the pairs. */
  private final int[] nearPairs;

  /**
   * The union-find parent of each cell. Numbers that are no cell are negative: an empty cell has
   * {@link #EMPTY}, and a near pair the complement of its first cell. One array holds all three, as
   * it can have millions of entries.
   */
  private final int[] parents;

  public PairCells(Fleet fleet, Island first, Island second, Budget budget) {
    this.fleet = fleet;
    this.first = first;
    this.second = second;
    double wanted = (double) first.size() * second.size();
    budget.requireHeap(wanted < Integer.MAX_VALUE / 5.0 ? 8 * wanted : Double.POSITIVE_INFINITY);
    pairs = (int) wanted;
    IntStream.Builder near = IntStream.builder();
    for (int row = 0; row < first.size(); row++) {
      budget.check();
      for (int column = 0; column < second.size(); column++) {
        if (Island.certainOrderings(fleet, 0, first.piece(row), 1, second.piece(column)) == 0) {
          near.add(pair(row, column));
        }
      }
    }
    nearPairs = near.build().toArray();
    budget.requireHeap(4.0 * pairs + 16.0 * nearPairs.length);
    parents = IntStream.range(0, pairs + 4 * nearPairs.length).toArray();
    for (int i = 0; i < nearPairs.length; i++) {
      budget.check();
      parents[nearPairs[i]] = ~(pairs + 4 * i);
      joinOrderings(pairs + 4 * i);
    }
    for (int row = 0; row < first.size(); row++) {
      budget.check();
      for (int column = 0; column < second.size(); column++) {
        joinNeighbours(row, column);
      }
    }
    Arrays.setAll(parents, cell -> isCell(cell) ? parents[parents[cell]] : parents[cell]);
  }

  /** Returns a label that connected configurations share, given their pieces, in constant time. */
  public int component(int firstPiece, int secondPiece, double[] at) {
    return parents[cell(pair(firstPiece, secondPiece), fleet.roomiest(at, at, 0, 1))];
  }

  long componentCount() {
    return IntStream.range(0, parents.length).filter(cell -> parents[cell] == cell).count();
  }

  List<CellTree> components(Budget budget) {
    budget.requireHeap(12.0 * parents.length);
    Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
    for (int cell = 0; cell < parents.length; cell++) {
      budget.spend(1);
      if (isCell(cell)) {
        members.computeIfAbsent(parents[cell], root -> IntStream.builder()).add(cell);
      }
    }
    CellTree.Cells cells = new CellTree.Cells(List.of(first, second), this::entry, budget);
    return members.values().stream()
        .map(own -> new CellTree(cells, own.build().toArray(), null))
        .toList();
  }

  /** Returns a cell's first piece (index 0), its second piece (1) or its ordering (2). */
  private int entry(int cell, int index) {
    if (index == 2) {
      return cell < pairs ? CellTree.APART : (cell - pairs) % 4;
    }
    int pair = cell < pairs ? cell : nearPairs[(cell - pairs) / 4];
    return index == 0 ? pair / second.size() : pair % second.size();
  }

  private int pair(int row, int column) {
    return row * second.size() + column;
  }

  private boolean isCell(int number) {
    return parents[number] >= 0;
  }

  private int cell(int pair, Side ordering) {
    return isCell(pair) ? pair : ~parents[pair] + ordering.index();
  }

  /** Marks the empty cells of a near pair, and joins those that meet at a diagonal. */
  private void joinOrderings(int firstCell) {
    Convex own = first.piece(entry(firstCell, 0));
    Convex other = second.piece(entry(firstCell, 1));
    for (Side ordering : Side.ALL) {
      if (!allows(own, other, ordering)) {
        parents[firstCell + ordering.index()] = EMPTY;
      }
    }
    for (Side ordering : Side.ALL) {
      int one = firstCell + ordering.index();
      int next = firstCell + ordering.turned(1).index();
      if (isCell(one) && isCell(next) && allowsDiagonal(own, other, ordering)) {
        join(one, next);
      }
    }
  }

  private void joinNeighbours(int row, int column) {
    int pair = pair(row, column);
    for (Door door : first.doors(row)) {
      if (door.neighbour() < row) {
        joinPairs(pair, pair(door.neighbour(), column), door.shape(), second.piece(column));
      }
    }
    for (Door door : second.doors(column)) {
      if (door.neighbour() < column) {
        joinPairs(pair, pair(row, door.neighbour()), first.piece(row), door.shape());
      }
    }
  }

  /** Joins the cells of two pairs that meet where the robots are in these two regions. */
  private void joinPairs(int pair, int neighbour, Convex own, Convex other) {
    if (isCell(pair) && isCell(neighbour)) {
      join(pair, neighbour);
      return;
    }
    for (Side ordering : Side.ALL) {
      int one = cell(pair, ordering);
      int next = cell(neighbour, ordering);
      if (isCell(one) && isCell(next) && allows(own, other, ordering)) {
        join(one, next);
      }
    }
  }

  private boolean allows(Convex own, Convex other, Side ordering) {
    int axis = ordering.axis();
    Convex before = ordering.sign() < 0 ? own : other;
    Convex beyond = ordering.sign() < 0 ? other : own;
    return spans(before.min(axis), beyond.max(axis), fleet.gap(0, 1, axis), 0)
        && !fleet.isPinched(0, own, 1, other, ordering);
  }

  /**
   * Returns whether the second piece less the first reaches the quadrant after an ordering, given
   * that it reaches both half-planes. Only the line of a slanted edge could still part them.
   */
  private boolean allowsDiagonal(Convex own, Convex other, Side ordering) {
    int signX = -(ordering.axis() == 0 ? ordering : ordering.turned(1)).sign();
    int signY = -(ordering.axis() == 1 ? ordering : ordering.turned(1)).sign();
    double size = Math.max(own.magnitude(), other.magnitude());
    for (Convex piece : List.of(own, other)) {
      for (Convex.HalfPlane side : piece.halfPlanes()) {
        double a = signX * Math.abs(side.a());
        double b = signY * Math.abs(side.b());
        double gap = Math.abs(a) * fleet.gap(0, 1, 0) + Math.abs(b) * fleet.gap(0, 1, 1);
        if (a != 0 && b != 0 && !spans(-own.support(-a, -b), other.support(a, b), gap, 4 * size)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether high - low is at least a gap, but for the rounding of numbers of a size. */
  private static boolean spans(double low, double high, double gap, double size) {
    double largest = Math.max(Math.max(size, gap), Math.max(Math.abs(low), Math.abs(high)));
    return high - low >= gap - 4 * Math.ulp(largest);
  }

  /** The smaller root wins, so a parent never comes after its child. */
  private void join(int cell, int other) {
    int a = root(cell);
    int b = root(other);
    parents[Math.max(a, b)] = Math.min(a, b);
  }

  private int root(int cell) {
    while (parents[cell] != cell) {
      parents[cell] = parents[parents[cell]];
      cell = parents[cell];
    }
    return cell;
  }
}
