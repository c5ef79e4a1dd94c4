package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cells of any number of robots, each on an island. A cell is a tuple: the piece of each robot,
 * and then the index of each pair's ordering. -1 leaves an entry open.
 *
 * <p>Cells that meet are joined by changing one entry at a time, since a configuration in two cells
 * is in every mixture of them.
 */
final class CellSpace {
  final Fleet fleet;
  final List<Island> islands;
  final Budget budget;

  CellSpace(Fleet fleet, List<Island> islands, Budget budget) {
    this.fleet = fleet;
    this.islands = islands;
    this.budget = budget;
  }

  /** Returns where a pair's ordering is in a cell. */
  int entry(int first, int second) {
    return fleet.size() + second * (second - 1) / 2 + first;
  }

  Tuple openCell() {
    budget.requireHeap(2.0 * fleet.size() * fleet.size());
    int[] entries = new int[entry(0, fleet.size())];
    Arrays.fill(entries, -1);
    return new Tuple(entries);
  }

  /** Returns a cell that holds a configuration, keeping of a given cell what still holds. */
  Tuple cellAt(double[] at, Tuple given) {
    int[] entries = given.toArray();
    for (int second = 0; second < fleet.size(); second++) {
      budget.check();
      if (entries[second] < 0) {
        entries[second] = islands.get(second).pieceAt(at[2 * second], at[2 * second + 1]);
      }
      for (int first = 0; first < second; first++) {
        int kept = entries[entry(first, second)];
        if (kept < 0 || !Side.ALL.get(kept).isIn(fleet.orderings(at, first, second))) {
          entries[entry(first, second)] = fleet.roomiest(at, at, first, second).index();
        }
      }
    }
    return new Tuple(entries);
  }

  /** Returns the region of each robot in a cell. */
  Convex[] regions(Tuple cell) {
    Convex[] regions = new Convex[fleet.size()];
    Arrays.setAll(
        regions, i -> cell.get(i) < 0 ? islands.get(i).hull() : islands.get(i).piece(cell.get(i)));
    return regions;
  }

  /** Returns the configuration nearest to one given, in regions and with two cells' orderings. */
  Optional<double[]> nearest(double[] to, Convex[] regions, Tuple cell, Tuple other) {
    budget.check();
    LinearProgram program = new LinearProgram();
    for (double coordinate : to) {
      program.addVariable(coordinate);
    }
    for (int i = 0; i < to.length; i++) {
      int[] movedAndPlace = {program.addCost(1), i};
      program.require(movedAndPlace, new double[] {1, -1}, -to[i]);
      program.require(movedAndPlace, new double[] {1, 1}, to[i]);
    }
    for (int second = 0; second < regions.length; second++) {
      int[] place = {2 * second, 2 * second + 1};
      for (Convex.HalfPlane side : regions[second].halfPlanes()) {
        program.require(place, new double[] {side.a(), side.b()}, side.c());
      }
      for (int first = 0; first < second; first++) {
        int entry = entry(first, second);
        require(program, first, second, cell.get(entry));
        require(
            program, first, second, other.get(entry) == cell.get(entry) ? -1 : other.get(entry));
      }
    }
    return program.solve(budget).map(values -> Arrays.copyOf(values, to.length));
  }

  /** Returns the components of all cells. Their number is exponential in the robots. */
  List<CellTree> components() {
    List<CellTree> components = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    for (int second = 0; second < fleet.size(); second++) {
      order.add(second);
      for (int first = 0; first < second; first++) {
        order.add(entry(first, second));
      }
    }
    collect(openCell(), new double[2 * fleet.size()], order, new HashSet<>(), components);
    return components;
  }

  private void collect(
      Tuple cell, double[] at, List<Integer> open, Set<Tuple> seen, List<CellTree> components) {
    if (open.isEmpty()) {
      List<Tuple> members = CellSearch.component(this, cell, at);
      seen.addAll(members);
      components.add(new CellTree(numbered(members), IntStream.range(0, members.size()).toArray()));
      return;
    }
    int entry = open.get(0);
    for (int choice = 0;
        choice < (entry < fleet.size() ? islands.get(entry).size() : 4);
        choice++) {
      Tuple narrower = cell.with(entry, choice);
      if (!seen.contains(narrower)) {
        nearest(at, regions(narrower), narrower, narrower)
            .ifPresent(
                inside ->
                    collect(narrower, inside, open.subList(1, open.size()), seen, components));
      }
    }
  }

  private Cells numbered(List<Tuple> members) {
    return new Cells() {
      @Override
      public List<Island> islands() {
        return islands;
      }

      @Override
      public int piece(int cell, int slot) {
        return members.get(cell).get(slot);
      }

      @Override
      public int orderings(int cell, int slot, int laterSlot) {
        return 1 << members.get(cell).get(entry(slot, laterSlot));
      }
    };
  }

  private void require(LinearProgram program, int first, int second, int index) {
    if (index >= 0) {
      Side ordering = Side.ALL.get(index);
      program.require(
          new int[] {2 * first + ordering.axis(), 2 * second + ordering.axis()},
          new double[] {ordering.sign(), -ordering.sign()},
          fleet.gap(first, second, ordering.axis()));
    }
  }
}
