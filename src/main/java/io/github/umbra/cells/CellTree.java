package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A bounding-volume hierarchy over cells. A node is a union of cells, bounded by the convex hull of
 * each robot's pieces and by the orderings that all its cells have. Its children are made when they
 * are first asked for, by halving one robot's pieces or by fixing one pair's ordering.
 *
 * <p>A leaf is normally one cell. But a search for a hop keeps its robots apart by itself, so the
 * tree of a component need only name enough orderings to rule out the other components. Given their
 * cells, the <i>rivals</i>, it becomes a decision tree in which one leaf stands for many cells.
 */
final class CellTree {
  /** Stands in place of an ordering's index if the pieces of a pair keep it apart. */
  static final int APART = 4;

  /**
   * Numbered cells of some robots. A slot is an index among these robots.
   *
   * @param islands the island of each slot
   * @param entries gives a cell's entry at an index, laid out as in a {@link CellSpace}
   */
  record Cells(List<Island> islands, IntBinaryOperator entries, Budget budget) {}

  /**
   * A way to split a node.
   *
   * @param child gives each cell's child, which is a half or an ordering
   * @param confusion the number of pairs of a member and a rival that go to the same child
   * @param spread how far apart the centres of the pieces lie that it halves
   */
  private record Split(IntUnaryOperator child, double confusion, double spread) {}

  private static final Comparator<Split> BEST_FIRST =
      Comparator.comparingDouble(Split::confusion).thenComparingDouble(split -> -split.spread);

  private final Cells cells;

  /** The numbers of the cells in this union. */
  private final int[] members;

  /** The rivals within this node's pieces and orderings; null if the tree was given none. */
  private final int @Nullable [] rivals;

  /** For each entry, the values that the members give it. */
  private final BitSet[] values;

  /** For each slot, the hull of its pieces. */
  private final Convex[] hulls;

  private @Nullable List<CellTree> children;

  /** Creates the union of one or more cells, given those of the other components or null. */
  CellTree(Cells cells, int[] members, int @Nullable [] others) {
    this.cells = cells;
    this.members = members;
    hulls = new Convex[cells.islands.size()];
    values = new BitSet[CellSpace.entry(hulls.length, 0, hulls.length)];
    for (int entry = 0; entry < values.length; entry++) {
      values[entry] = new BitSet();
      for (int cell : members) {
        values[entry].set(value(cell, entry));
      }
    }
    Arrays.setAll(hulls, slot -> cells.islands.get(slot).hullOf(values[slot]));
    rivals = others == null ? null : Arrays.stream(others).filter(this::admits).toArray();
  }

  /** Returns the hull of the first robot's pieces. */
  Convex hull() {
    return hulls[0];
  }

  /** Returns whether this is a single cell. */
  boolean isLeaf() {
    return members.length == 1;
  }

  /** Returns the cell of a leaf. */
  int cell() {
    return members[0];
  }

  /** Returns the children. In the tree of one robot, each inner node has two. */
  List<CellTree> children() {
    if (children == null) {
      List<Split> splits = splits();
      children = splits.isEmpty() ? List.of() : childrenBy(Collections.min(splits, BEST_FIRST));
    }
    return children;
  }

  /** Returns this union as an end region for some robots of a fleet. */
  EndRegion region(Fleet fleet, int... robots) {
    return new Region(this, fleet, robots);
  }

  private int value(int cell, int entry) {
    return cells.entries.applyAsInt(cell, entry);
  }

  /** Returns whether a cell has only pieces of the members, and their common orderings. */
  private boolean admits(int cell) {
    for (int entry = 0; entry < values.length; entry++) {
      if (!values[entry].get(value(cell, entry)) && (entry < hulls.length || isFixed(entry))) {
        return false;
      }
    }
    return true;
  }

  private boolean isFixed(int entry) {
    return values[entry].cardinality() == 1;
  }

  private List<Split> splits() {
    List<Split> splits = new ArrayList<>();
    for (int slot = 0; slot < hulls.length; slot++) {
      if (!isFixed(slot)) {
        splits.add(halving(slot));
      }
    }
    if (rivals == null ? splits.isEmpty() : rivals.length > 0) {
      IntStream.range(hulls.length, values.length)
          .filter(entry -> !isFixed(entry))
          .forEach(entry -> splits.add(split(cell -> value(cell, entry), 0)));
    }
    return splits;
  }

  /** Cuts a slot's pieces across the axis along which their centres are spread most. */
  private Split halving(int slot) {
    Island island = cells.islands.get(slot);
    int[] own = values[slot].stream().toArray();
    Envelope centres = new Envelope();
    for (int piece : own) {
      centres.expandToInclude(island.piece(piece).envelope().centre());
    }
    int axis = centres.getWidth() >= centres.getHeight() ? 0 : 1;
    double middle = centres.centre().getOrdinate(axis);
    BitSet lower = new BitSet();
    for (int piece : own) {
      lower.set(piece, island.piece(piece).envelope().centre().getOrdinate(axis) < middle);
    }
    if (lower.isEmpty()) {
      // The pieces have one centre, so their numbers decide.
      lower.set(0, own[own.length / 2]);
    }
    return split(cell -> lower.get(value(cell, slot)) ? 0 : 1, centres.maxExtent());
  }

  private Split split(IntUnaryOperator child, double spread) {
    if (rivals == null) {
      return new Split(child, 0, spread);
    }
    cells.budget.check();
    long[] sizes = new long[APART];
    Arrays.stream(members).forEach(cell -> sizes[child.applyAsInt(cell)]++);
    long confusion = Arrays.stream(rivals).mapToLong(cell -> sizes[child.applyAsInt(cell)]).sum();
    return new Split(child, (double) confusion, spread);
  }

  private List<CellTree> childrenBy(Split split) {
    List<IntStream.Builder> groups = Stream.generate(IntStream::builder).limit(APART).toList();
    Arrays.stream(members).forEach(cell -> groups.get(split.child.applyAsInt(cell)).add(cell));
    return groups.stream()
        .map(group -> group.build().toArray())
        .filter(group -> group.length > 0)
        .map(group -> new CellTree(cells, group, rivals))
        .toList();
  }

  @SuppressWarnings("ArrayRecordComponent") // Regions are compared by identity, if at all.
  private record Region(CellTree node, Fleet fleet, int[] robots) implements EndRegion {
    @Override
    public Convex hull(int slot) {
      return node.hulls[slot];
    }

    @Override
    public int orderings(int slot, int laterSlot) {
      int entry = CellSpace.entry(robots.length, slot, laterSlot);
      int index = node.values[entry].nextSetBit(0);
      return node.isFixed(entry) && index != APART ? 1 << index : 0;
    }

    @Override
    public boolean holds(double[] at, double tolerance) {
      if (!EndRegion.super.holds(at, tolerance)) {
        return false;
      }
      for (int slot = 0; slot < robots.length; slot++) {
        for (int later = slot + 1; later < robots.length; later++) {
          if ((orderings(slot, later) & ~fleet.orderings(at, robots[slot], robots[later])) != 0) {
            return false;
          }
        }
      }
      return node.children().isEmpty() || split().stream().anyMatch(it -> it.holds(at, tolerance));
    }

    @Override
    public List<EndRegion> split() {
      return node.children().stream().map(child -> child.region(fleet, robots)).toList();
    }
  }
}
