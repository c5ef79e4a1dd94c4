package io.github.umbra.grid;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a joint search. Each is a configuration, the cost of a way to it, and the node
 * before it on that way. They are rows of ints, because millions of objects would keep the garbage
 * collector busier than the search.
 */
final class JointNodes {
  /** Stands for a node where there is none. */
  static final int NONE = -1;

  /** A node is the index at which its row begins: its cost, the node before, and then its cells. */
  private final IntArrayList rows = new IntArrayList();

  /** Nodes under the hashes of their configurations, or under the next free key on a collision. */
  private final LongIntHashMap byHash = new LongIntHashMap();

  int cost(int node) {
    return rows.get(node);
  }

  /** Returns the node before another, unless that is the first. */
  @Nullable Integer before(int node) {
    return rows.get(node + 1) == NONE ? null : rows.get(node + 1);
  }

  int cell(int node, int member) {
    return rows.get(node + 2 + member);
  }

  int add(int[] configuration, int cost, int before) {
    int node = rows.size();
    rows.add(cost, before);
    rows.add(configuration);
    return node;
  }

  /** Adds a node, unless this method has added its configuration at a cost of at most so much. */
  int addUnlessKnown(int[] configuration, int cost, int before, int most) {
    long key = 0;
    for (int cell : configuration) {
      key = (key + cell) * 0x9E3779B97F4A7C15L;
    }
    int known = byHash.getOrDefault(key, NONE);
    while (known != NONE && !holds(known, configuration)) {
      known = byHash.getOrDefault(++key, NONE);
    }
    if (known != NONE && cost(known) <= most) {
      return NONE;
    }
    byHash.put(key, rows.size());
    return add(configuration, cost, before);
  }

  private boolean holds(int node, int[] configuration) {
    int end = node + 2 + configuration.length;
    return Arrays.equals(rows.buffer, node + 2, end, configuration, 0, configuration.length);
  }
}
