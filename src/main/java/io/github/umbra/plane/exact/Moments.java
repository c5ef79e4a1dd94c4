package io.github.umbra.plane.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * The instants of a schedule that a node has named, and a partial order on them. They are numbered
 * from 0 in the order of their naming. Each moment and each edge of the order remembers the
 * decision that made it.
 */
final class Moments {
  static final int START = 0;
  static final int END = 1;

  /** The fact that one moment comes no later than another. */
  record Edge(int earlier, int later, int decision) {}

  /** The edges, newest first. The start and the end need none. */
  final List<Edge> edges = new ArrayList<>();

  /** For each moment, the bits of those known to come no sooner. */
  private long[][] later = {{1 << END}, {}};

  /** For each moment, the decision that named it. */
  private int[] creators = {Decisions.GIVEN, Decisions.GIVEN};

  /** For each moment, a hash of the pair and the corner that it was named for. */
  private long[] labels = {START, END};

  /** Returns a copy. It shares the labels and each moment's bits, which are only ever replaced. */
  Moments copy() {
    Moments copy = new Moments();
    copy.edges.addAll(edges);
    copy.later = later.clone();
    copy.creators = creators.clone();
    copy.labels = labels;
    return copy;
  }

  int size() {
    return creators.length;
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

  /** Names a moment between two that are in order, and returns it. */
  int insert(int first, int last, long label, int decision) {
    int moment = size();
    later = Arrays.copyOf(later, moment + 1);
    later[moment] = new long[0];
    creators = Arrays.copyOf(creators, moment + 1);
    creators[moment] = decision;
    labels = Arrays.copyOf(labels, moment + 1);
    labels[moment] = label;
    order(moment, last, decision);
    order(first, moment, decision);
    return moment;
  }

  /** Makes a moment count as named by a decision. */
  void restate(int moment, int decision) {
    creators[moment] = decision;
  }

  /** Adds an edge, and all that follows from it by transitivity. */
  void order(int first, int second, int decision) {
    edges.add(0, new Edge(first, second, decision));
    for (int moment = 0; moment < size(); moment++) {
      if (moment == first || isBefore(moment, first)) {
        later[moment] = Arrays.copyOf(later[moment], (size() + 63) >> 6);
        later[moment][second >> 6] |= 1L << second;
        for (int word = 0; word < later[second].length; word++) {
          later[moment][word] |= later[second][word];
        }
      }
    }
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
      for (Edge edge : edges) {
        if (edge.earlier == at && (edge.later == second || isBefore(edge.later, second))) {
          oldest = edge;
        }
      }
      decisions.add(Objects.requireNonNull(oldest).decision);
      at = oldest.later;
    }
  }
}
