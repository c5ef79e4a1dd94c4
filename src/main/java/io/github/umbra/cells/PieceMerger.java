package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.Points;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Unites the pieces of an island wherever two together are convex, as when one holds the other. The
 * cells of k robots grow with the kth power of the pieces, so this saves a great deal. Which pieces
 * meet is taken from the old doors, and so stays exact.
 */
final class PieceMerger {
  /** A union counts as convex if its hull exceeds it by no more than so many rounding errors. */
  private static final int ULPS = 8;

  private PieceMerger() {}

  /** Returns the same set of points, in fewer pieces if it can. */
  static Island merge(Island island, Budget budget) {
    // Each old piece's leader is the least one that it has been united with, and holds the union.
    int[] leaders = IntStream.range(0, island.size()).toArray();
    Convex[] unions = island.pieces.toArray(Convex[]::new);
    for (boolean hasMerged = true; hasMerged; ) {
      hasMerged = false;
      for (int piece = 0; piece < island.size(); piece++) {
        for (Door door : island.doors(piece)) {
          int leader = leaders[piece];
          int other = leaders[door.neighbour()];
          if (leader < other && isUnionConvex(unions[leader], unions[other], budget)) {
            unions[leader] = unions[leader].hullWith(unions[other]);
            Arrays.setAll(leaders, old -> leaders[old] == other ? leader : leaders[old]);
            hasMerged = true;
          }
        }
      }
    }
    List<Integer> kept = Arrays.stream(leaders).distinct().boxed().toList();
    int[] numbers = Arrays.stream(leaders).map(kept::indexOf).toArray();
    return new Island(
        kept.stream().map(leader -> unions[leader]).toList(),
        IntStream.range(0, kept.size()).mapToObj(union -> doors(island, numbers, union)).toList(),
        island.origins);
  }

  /** Two convex sets that meet enclose no hole, so only the outline needs a test. */
  private static boolean isUnionConvex(Convex one, Convex other, Budget budget) {
    budget.check();
    Island both = new Island(List.of(one, other), List.of(), List.of());
    double tolerance = ULPS * Math.ulp(both.hull().magnitude());
    return Points.edges(both.hull().vertices()).stream()
        .allMatch(edge -> both.holds(edge.get(0), edge.get(1), tolerance));
  }

  /** What two convex unions share is convex, so it is the hull of their old doors. */
  private static List<Door> doors(Island island, int[] numbers, int union) {
    Map<Integer, Convex> shared = new LinkedHashMap<>();
    for (int piece = 0; piece < island.size(); piece++) {
      for (Door door : numbers[piece] == union ? island.doors(piece) : List.<Door>of()) {
        shared.merge(numbers[door.neighbour()], door.shape(), Convex::hullWith);
      }
    }
    shared.remove(union);
    return shared.entrySet().stream().map(it -> new Door(it.getKey(), it.getValue())).toList();
  }
}
