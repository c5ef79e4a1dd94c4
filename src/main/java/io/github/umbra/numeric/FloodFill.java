package io.github.umbra.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The connected components of an undirected graph, by breadth-first search. */
public final class FloodFill {
  /** The edges of a graph whose vertices are numbered from 0. */
  public interface Graph {
    /** Lists a vertex's neighbours. It is called once a vertex, so it can check a budget. */
    void forEachNeighbour(int vertex, IntConsumer visitor);
  }

  private FloodFill() {}

  /** Returns the components by their least vertex, each in breadth-first order from that vertex. */
  public static List<int[]> components(int size, Graph graph) {
    List<int[]> components = new ArrayList<>();
    boolean[] isReached = new boolean[size];
    for (int root = 0; root < size; root++) {
      if (!isReached[root]) {
        isReached[root] = true;
        List<Integer> members = new ArrayList<>(List.of(root));
        for (int head = 0; head < members.size(); head++) {
          graph.forEachNeighbour(
              members.get(head),
              next -> {
                if (!isReached[next]) {
                  isReached[next] = true;
                  members.add(next);
                }
              });
        }
        components.add(members.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return components;
  }
}
