package io.github.umbra.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Breadth-first search on a graph whose vertices are numbered from 0. */
final class Components {
  /** The edges. */
  interface Graph {
    void forEachNeighbour(int vertex, IntConsumer visitor);
  }

  private Components() {}

  /** Returns the component of each vertex, counted from 1; those that do not exist get 0. */
  static int[] label(int size, IntPredicate exists, Graph graph) {
    int[] labels = new int[size];
    int[] parents = unreached(size);
    int count = 0;
    for (int root = 0; root < size; root++) {
      if (labels[root] == 0 && exists.test(root)) {
        count++;
        for (int vertex : search(root, graph, parents)) {
          labels[vertex] = count;
        }
      }
    }
    return labels;
  }

  /** Returns a path with the fewest edges between two vertices of one component. */
  static List<Integer> path(int size, int from, int to, Graph graph) {
    int[] parents = unreached(size);
    search(to, graph, parents);
    List<Integer> path = new ArrayList<>(List.of(from));
    for (int vertex = from; vertex != to; vertex = parents[vertex]) {
      path.add(parents[vertex]);
    }
    return path;
  }

  private static List<Integer> search(int root, Graph graph, int[] parents) {
    List<Integer> reached = new ArrayList<>(List.of(root));
    parents[root] = root;
    for (int head = 0; head < reached.size(); head++) {
      int vertex = reached.get(head);
      graph.forEachNeighbour(
          vertex,
          next -> {
            if (parents[next] < 0) {
              parents[next] = vertex;
              reached.add(next);
            }
          });
    }
    return reached;
  }

  private static int[] unreached(int size) {
    int[] parents = new int[size];
    Arrays.fill(parents, -1);
    return parents;
  }
}
