package io.github.umbra.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Dijkstra's algorithm on a dense graph. Of equally short paths it takes one with fewest edges. */
final class Dijkstra {
  /** The edges; a missing one weighs infinity. */
  interface Weights {
    double between(int from, int to);
  }

  private static final double SAME = 1e-9;

  private final double[] distances;
  private final int[] edges;
  private final int[] parents;
  private final List<Integer> settled = new ArrayList<>();

  /** Searches until the target, which must be reachable, is settled. */
  Dijkstra(int size, Weights weights, int source, int target) {
    distances = new double[size];
    edges = new int[size];
    parents = new int[size];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    boolean[] done = new boolean[size];
    for (int u = source; u != target; ) {
      settled.add(u);
      done[u] = true;
      int next = target;
      for (int v = 0; v < size; v++) {
        double through = distances[u] + weights.between(u, v);
        if (!done[v] && beats(through, edges[u] + 1, v)) {
          distances[v] = through;
          edges[v] = edges[u] + 1;
          parents[v] = u;
        }
      }
      for (int v = 0; v < size; v++) {
        next = !done[v] && beats(distances[v], edges[v], next) ? v : next;
      }
      u = next;
    }
    settled.add(target);
  }

  double distance(int vertex) {
    return distances[vertex];
  }

  int parent(int vertex) {
    return parents[vertex];
  }

  List<Integer> settled() {
    return settled;
  }

  /** Returns the vertices from the source to the target. */
  List<Integer> path() {
    Deque<Integer> path = new ArrayDeque<>(List.of(settled.get(settled.size() - 1)));
    while (edges[path.getFirst()] > 0) {
      path.addFirst(parents[path.getFirst()]);
    }
    return List.copyOf(path);
  }

  private boolean beats(double distance, int edgeCount, int vertex) {
    return distance < distances[vertex] - SAME
        || (distance < distances[vertex] + SAME && edgeCount < edges[vertex]);
  }
}
