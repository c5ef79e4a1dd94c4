package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import io.github.umbra.motion.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cells of any number of robots, each on an island. A cell is a tuple: the piece of each robot,
 * and then the index of each pair's ordering.
 *
 * <p>Cells that meet are joined by changing one entry at a time, since a configuration in two cells
 * is in every mixture of them.
 */
record CellSpace(Fleet fleet, List<Island> islands, Budget budget) {
  /** An entry that is not chosen yet. A tuple with one stands for all the cells that agree. */
  private static final int OPEN = -1;

  /** Returns where a pair's ordering is in a cell; the first robot has the lower number. */
  int entry(int first, int second) {
    return entry(fleet.size(), first, second);
  }

  static int entry(int robots, int first, int second) {
    return robots + second * (second - 1) / 2 + first;
  }

  Side ordering(Tuple cell, int first, int second) {
    return Side.ALL.get(cell.get(entry(first, second)));
  }

  /** Returns a cell that holds a configuration. */
  Tuple cellAt(double[] at) {
    return cellAt(at, openCell());
  }

  /**
   * Returns a cell that holds a configuration, with the pieces and, if they hold, the orderings
   * given.
   */
  Tuple cellAt(double[] at, Tuple given) {
    budget.requireHeap(4.0 * given.size());
    int[] entries = given.toArray();
    for (int second = 0; second < fleet.size(); second++) {
      budget.check();
      if (entries[second] == OPEN) {
        entries[second] = islands.get(second).pieceAt(Motion.place(at, second));
      }
      for (int first = 0; first < second; first++) {
        int kept = entries[entry(first, second)];
        if (kept == OPEN || !Side.ALL.get(kept).isIn(fleet.orderings(at, first, second))) {
          Convex own = islands.get(first).piece(entries[first]);
          Convex other = islands.get(second).piece(entries[second]);
          entries[entry(first, second)] = orderingAt(at, first, own, second, other).index();
        }
      }
    }
    return widest(new Tuple(entries));
  }

  /** Returns the roomiest ordering, or another that holds if that one is pinched. */
  private Side orderingAt(double[] at, int first, Convex own, int second, Convex other) {
    Side roomiest = fleet.roomiest(at, at, first, second);
    for (Side side : List.of(roomiest, roomiest.turned(1), roomiest.turned(-1))) {
      if (side.isIn(fleet.orderings(at, first, second))
          && !fleet.isPinched(first, own, second, other, side)) {
        return side;
      }
    }
    return roomiest;
  }

  /** Returns the set of orderings that a pair has all over its pieces. */
  int certainOrderings(Tuple cell, int first, int second) {
    return cell.get(first) == OPEN || cell.get(second) == OPEN
        ? 0
        : Island.certainOrderings(fleet, first, region(cell, first), second, region(cell, second));
  }

  /**
   * Returns a cell that contains a given one, by giving each pair its certain ordering if it has
   * one. Such a pair's other cells add no configuration, and would multiply the search.
   */
  Tuple widest(Tuple cell) {
    int[] entries = cell.toArray();
    for (int second = 1; second < fleet.size(); second++) {
      budget.spend(second);
      for (int first = 0; first < second; first++) {
        int certain = certainOrderings(cell, first, second);
        if (certain != 0) {
          entries[entry(first, second)] = Integer.numberOfTrailingZeros(certain);
        }
      }
    }
    return new Tuple(entries);
  }

  /**
   * Returns whether no two robots collide on a straight step from a cell, which ends in some
   * regions. Their pieces keep them off walls. A pair that could slip through a pinched ordering
   * must keep the ordering that it has.
   */
  boolean isClear(Tuple cell, double[] from, double[] to, Convex[] ends) {
    Convex[] pieces = regions(cell);
    for (int second = 1; second < fleet.size(); second++) {
      budget.spend(second);
      for (int first = 0; first < second; first++) {
        Side now = ordering(cell, first, second);
        if (fleet.overlap(from, to, first, second) > 0
            || (now.isIn(fleet.orderings(to, first, second))
                ? isPinched(ends, first, second, now)
                : hasPinch(pieces, first, second) || hasPinch(ends, first, second))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isPinched(Convex[] regions, int first, int second, Side ordering) {
    return fleet.isPinched(first, regions[first], second, regions[second], ordering);
  }

  private boolean hasPinch(Convex[] regions, int first, int second) {
    return Side.ALL.stream().anyMatch(side -> isPinched(regions, first, second, side));
  }

  /** Returns the region of each robot in a cell. */
  Convex[] regions(Tuple cell) {
    Convex[] regions = new Convex[fleet.size()];
    Arrays.setAll(regions, robot -> region(cell, robot));
    return regions;
  }

  Convex region(Tuple cell, int robot) {
    Island island = islands.get(robot);
    return cell.get(robot) == OPEN ? island.hull() : island.piece(cell.get(robot));
  }

  /** Returns the configuration nearest to one given, in regions and with two cells' orderings. */
  Optional<double[]> nearest(double[] to, Convex[] regions, Tuple cell, Tuple other) {
    if (!boxesAllow(regions, cell, other, 0) || !boxesAllow(regions, cell, other, 1)) {
      return Optional.empty();
    }
    LinearProgram program = new LinearProgram();
    Position[] places = new Position[fleet.size()];
    Arrays.setAll(places, i -> MotionRows.addPosition(program, Motion.place(to, i)));
    for (int second = 0; second < places.length; second++) {
      budget.check();
      Position given = new Position.Fixed(Motion.place(to, second));
      MotionRows.limitDistance(program, program.addCost(1), given, places[second]);
      MotionRows.keepInside(program, places[second], regions[second].halfPlanes());
      for (int first = 0; first < second; first++) {
        int entry = entry(first, second);
        for (Side side : Side.ALL) {
          if (side.index() == cell.get(entry) || side.index() == other.get(entry)) {
            // Starts may overlap by rounding, and robots must be able to leave such a cell.
            if (isPinched(regions, first, second, side)
                && (cell.equals(other)
                    || !isPinched(regions(other), first, second, ordering(other, first, second)))) {
              return Optional.empty();
            }
            double gap = fleet.gap(first, second, side.axis());
            MotionRows.keepApart(program, places[first], places[second], side, gap);
          }
        }
      }
    }
    return program.solve(budget).map(values -> Arrays.copyOf(values, to.length));
  }

  /**
   * Returns the components of all cells, whose number is exponential in the robots. It chooses the
   * entries depth first, and floods from each cell that it has not yet seen.
   */
  List<CellTree> components() {
    // A tuple with so many entries chosen, and a configuration near it.
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Partial(Tuple cell, int chosen, double[] near) {}

    List<Integer> order = new ArrayList<>();
    for (int second = 0; second < fleet.size(); second++) {
      budget.check();
      order.add(second);
      for (int first = 0; first < second; first++) {
        order.add(entry(first, second));
      }
    }
    // The cells are numbered as they are seen, so those of a component have consecutive numbers.
    Set<Tuple> seen = new LinkedHashSet<>();
    List<int[]> components = new ArrayList<>();
    Deque<Partial> stack = new ArrayDeque<>();
    stack.push(new Partial(openCell(), 0, new double[2 * fleet.size()]));
    while (!stack.isEmpty()) {
      budget.check();
      Partial next = stack.pop();
      Optional<double[]> inside =
          seen.contains(next.cell)
              ? Optional.empty()
              : nearest(next.near, regions(next.cell), next.cell, next.cell);
      if (inside.isPresent() && next.chosen == order.size()) {
        int first = seen.size();
        seen.addAll(CellSearch.component(this, next.cell, inside.get()));
        components.add(IntStream.range(first, seen.size()).toArray());
      } else if (inside.isPresent()) {
        int entry = order.get(next.chosen);
        int choices = entry < fleet.size() ? islands.get(entry).size() : Side.ALL.size();
        for (int choice = choices - 1; choice >= 0; choice--) {
          Tuple narrower = next.cell.with(entry, choice);
          if (entry < fleet.size() || widest(narrower).get(entry) == choice) {
            stack.push(new Partial(narrower, next.chosen + 1, inside.get()));
          }
        }
      }
    }
    return trees(List.copyOf(seen), components);
  }

  private List<CellTree> trees(List<Tuple> all, List<int[]> components) {
    CellTree.Cells cells = new CellTree.Cells(islands, (cell, i) -> all.get(cell).get(i), budget);
    List<CellTree> trees = new ArrayList<>();
    for (int[] own : components) {
      IntStream others =
          IntStream.range(0, all.size()).filter(c -> Arrays.binarySearch(own, c) < 0);
      trees.add(new CellTree(cells, own, others.toArray()));
    }
    return trees;
  }

  /**
   * Returns false if two cells' orderings along an axis do not even fit the regions' boxes. That
   * settles most empty cells at a small part of the cost of a linear program. It is the
   * Bellman-Ford algorithm: each robot pushes those that must be beyond it.
   */
  private boolean boxesAllow(Convex[] regions, Tuple cell, Tuple other, int axis) {
    double[] least = new double[fleet.size()];
    Arrays.setAll(least, robot -> regions[robot].min(axis));
    int before = (axis == 0 ? Side.LEFT : Side.BELOW).index();
    int beyond = (axis == 0 ? Side.RIGHT : Side.ABOVE).index();
    boolean hasPushed = true;
    for (int pass = 0; hasPushed && pass < fleet.size(); pass++) {
      hasPushed = false;
      for (int second = 1; second < fleet.size(); second++) {
        budget.spend(second);
        for (int first = 0; first < second; first++) {
          int entry = entry(first, second);
          boolean isBefore = cell.get(entry) == before || other.get(entry) == before;
          if (isBefore || cell.get(entry) == beyond || other.get(entry) == beyond) {
            int pushed = isBefore ? second : first;
            double needed = least[isBefore ? first : second] + fleet.gap(first, second, axis);
            if (needed > regions[pushed].max(axis) + fleet.precision()) {
              return false;
            }
            hasPushed |= needed > least[pushed];
            least[pushed] = Math.max(least[pushed], needed);
          }
        }
      }
    }
    return true;
  }

  private Tuple openCell() {
    // An int for each pair, and the count of them must be an int too.
    double bytes = 2.0 * fleet.size() * fleet.size();
    budget.requireHeap(bytes < Integer.MAX_VALUE ? bytes : Double.POSITIVE_INFINITY);
    int[] entries = new int[entry(0, fleet.size())];
    Arrays.fill(entries, OPEN);
    return new Tuple(entries);
  }
}
