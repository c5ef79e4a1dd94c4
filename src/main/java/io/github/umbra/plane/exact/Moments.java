package io.github.umbra.plane.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The instants that a search has named, and what it has decided about their order. Immutable. Each
 * fact carries its decision: the depth of the branch that made it, or -1 if it is given.
 */
public final class Moments {
  static final int START = 0;
  public static final int END = 1;
  static final Moments ENDS = new Moments(new long[][] {{1 << END}, {}}, new int[] {-1, -1}, null);

  private record Edge(int earlier, int later, int decision, @Nullable Edge previous) {}

  /** For each moment, the bits of those known to come no sooner. */
  private final long[][] later;

  private final int[] creators;
  private final @Nullable Edge edges;

  private Moments(long[][] later, int[] creators, @Nullable Edge edges) {
    this.later = later;
    this.creators = creators;
    this.edges = edges;
  }

  int size() {
    return creators.length;
  }

  boolean isBefore(int first, int second) {
    long[] bits = later[first];
    return second >> 6 < bits.length && (bits[second >> 6] & (1L << second)) != 0;
  }

  /** Returns these and one more, numbered {@link #size()}, between two that are in order. */
  Moments withOneBetween(int first, int last, int decision) {
    long[][] grown = Arrays.copyOf(later, size() + 1);
    grown[size()] = new long[0];
    int[] madeBy = Arrays.copyOf(creators, size() + 1);
    madeBy[size()] = decision;
    return new Moments(grown, madeBy, edges)
        .ordered(size(), last, decision)
        .ordered(first, size(), decision);
  }

  Moments ordered(int first, int second, int decision) {
    long[][] closed = later.clone();
    for (int moment = 0; moment < size(); moment++) {
      if (moment == first || isBefore(moment, first)) {
        closed[moment] = Arrays.copyOf(later[moment], (size() + 63) >> 6);
        closed[moment][second >> 6] |= 1L << second;
        for (int word = 0; word < later[second].length; word++) {
          closed[moment][word] |= later[second][word];
        }
      }
    }
    return new Moments(closed, creators, new Edge(first, second, decision, edges));
  }

  /** Adds the decision that named a moment. */
  void explain(int moment, BitSet decisions) {
    if (creators[moment] >= 0) {
      decisions.set(creators[moment]);
    }
  }

  /** Adds decisions that together put one moment before another. */
  void explain(int first, int second, BitSet decisions) {
    explain(first, decisions);
    explain(second, decisions);
    for (int at = first; at != second && first != START && second != END; ) {
      Edge oldest = null;
      for (Edge edge = edges; edge != null; edge = edge.previous) {
        if (edge.earlier == at && (edge.later == second || isBefore(edge.later, second))) {
          oldest = edge;
        }
      }
      decisions.set(Objects.requireNonNull(oldest).decision);
      at = oldest.later;
    }
  }
}
