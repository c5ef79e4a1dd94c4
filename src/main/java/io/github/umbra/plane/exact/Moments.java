package io.github.umbra.plane.exact;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The instants of a schedule that a node has named, and a partial order on them. They are numbered
 * from 0 in the order of their naming. Each moment and each edge of the order remembers the
 * decision that made it. Immutable.
 */
final class Moments {
  static final int START = 0;
  static final int END = 1;
  static final Moments ENDS =
      new Moments(
          new long[][] {{1 << END}, {}},
          new int[] {Decisions.GIVEN, Decisions.GIVEN},
          new long[] {START, END},
          null);

  /** The fact that one moment comes no later than another; a linked list of them. */
  record Edge(int earlier, int later, int decision, @Nullable Edge previous) {}

  /** For each moment, the bits of those known to come no sooner. */
  private final long[][] later;

  /** For each moment, the decision that named it. */
  private final int[] creators;

  /** For each moment, a hash of the pair and the corner that it was named for. */
  private final long[] labels;

  private final @Nullable Edge edges;

  private Moments(long[][] later, int[] creators, long[] labels, @Nullable Edge edges) {
    this.later = later;
    this.creators = creators;
    this.labels = labels;
    this.edges = edges;
  }

  int size() {
    return creators.length;
  }

  /** Returns the newest edge, which links to the others. The start and the end have none. */
  @Nullable Edge edges() {
    return edges;
  }

  /**
   * Returns a hash of what a conflict is about, which is the same in every branch of the tree. The
   * search counts dead ends by topic, to learn which conflicts matter. Topics never affect a bound.
   *
   * @param who a key for the robots or the wall concerned
   */
  long topic(long who, int one, int other) {
    return mix(
        mix(who, Math.min(labels[one], labels[other])), Math.max(labels[one], labels[other]));
  }

  /** Returns a hash of two numbers. */
  static long mix(long first, long second) {
    return new SplittableRandom(first).nextLong() + second;
  }

  /** Returns whether the first of two different moments is known to come no later. */
  boolean isBefore(int first, int second) {
    long[] bits = later[first];
    return second >> 6 < bits.length && (bits[second >> 6] & (1L << second)) != 0;
  }

  /** Returns these and one more, numbered {@link #size()}, between two that are in order. */
  Moments withOneBetween(int first, int last, long label, int decision) {
    long[][] grown = Arrays.copyOf(later, size() + 1);
    grown[size()] = new long[0];
    int[] madeBy = Arrays.copyOf(creators, size() + 1);
    madeBy[size()] = decision;
    long[] labelled = Arrays.copyOf(labels, size() + 1);
    labelled[size()] = label;
    return new Moments(grown, madeBy, labelled, edges)
        .ordered(size(), last, decision)
        .ordered(first, size(), decision);
  }

  /** Returns these moments, of which one now counts as named by a decision. */
  Moments restated(int moment, int decision) {
    int[] madeBy = creators.clone();
    madeBy[moment] = decision;
    return new Moments(later, madeBy, labels, edges);
  }

  /** Returns these moments with one more edge, and all that follows from it by transitivity. */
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
    return new Moments(closed, creators, labels, new Edge(first, second, decision, edges));
  }

  /** Adds the decision that named a moment. */
  void explainMoment(int moment, Decisions decisions) {
    decisions.add(creators[moment]);
  }

  /** Adds decisions that together put one moment before another. */
  void explainOrder(int first, int second, Decisions decisions) {
    explainMoment(first, decisions);
    explainMoment(second, decisions);
    // Follow a path of edges. Old edges allow the longest jumps back, so they are preferred.
    for (int at = first; at != second && first != START && second != END; ) {
      Edge oldest = null;
      for (Edge edge = edges; edge != null; edge = edge.previous) {
        if (edge.earlier == at && (edge.later == second || isBefore(edge.later, second))) {
          oldest = edge;
        }
      }
      decisions.add(Objects.requireNonNull(oldest).decision);
      at = oldest.later;
    }
  }
}
