package io.github.umbra.paper.internal;

import io.github.umbra.anytime.Budget;
import io.github.umbra.numeric.FloodFill;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm on vertices numbered from 0, run until the target is settled or no vertex is
 * open. Of equally short paths it takes one with the fewest edges.
 */
public final class Dijkstra {
  /** The weights of a graph's edges. */
  public interface Weights {
    /** Returns the weight of an edge, or infinity if there is none. */
    double between(int from, int to);
  }

  /** A path to a vertex: its length, its number of edges and its last vertex but one. */
  private record Arrival(int vertex, double distance, int edges, int parent) {}

  /** Distances are rounded, so that noise does not decide between paths of one length. */
  private static final Comparator<Arrival> BEST_FIRST =
      Comparator.<Arrival>comparingDouble(arrival -> Math.rint(arrival.distance / Tolerances.COST))
          .thenComparingInt(Arrival::edges);

  private final @Nullable Arrival[] best;
  private final List<Integer> settled = new ArrayList<>();

  /** Searches a graph. With weights of 1, this is breadth-first search. */
  public Dijkstra(int size, FloodFill.Graph graph, Weights weights, int source, int target) {
    best = new Arrival[size];
    Queue<Arrival> open =
        new PriorityQueue<>(
            BEST_FIRST.thenComparingInt(arrival -> arrival.vertex == target ? -1 : arrival.vertex));
    open.add(new Arrival(source, 0, 0, source));
    best[source] = open.element();
    while (!open.isEmpty()) {
      Arrival from = open.remove();
      // A better arrival may have replaced this one while it waited.
      if (!from.equals(best[from.vertex])) {
        continue;
      }
      settled.add(from.vertex);
      if (from.vertex == target) {
        return;
      }
      graph.forEachNeighbour(
          from.vertex,
          next -> {
            double distance = from.distance + weights.between(from.vertex, next);
            Arrival arrival = new Arrival(next, distance, from.edges + 1, from.vertex);
            Arrival known = best[next];
            if (Double.isFinite(distance)
                && (known == null || BEST_FIRST.compare(arrival, known) < 0)) {
              best[next] = arrival;
              open.add(arrival);
            }
          });
    }
  }

  /** Searches a graph in which any two vertices may be joined. */
  public static Dijkstra dense(int size, Weights weights, int source, int target, Budget budget) {
    FloodFill.Graph complete =
        (vertex, visitor) -> {
          budget.check();
          IntStream.range(0, size).forEach(visitor);
        };
    return new Dijkstra(size, complete, weights, source, target);
  }

  /** Returns the length of the best path found to a vertex, or infinity if there is none. */
  public double distance(int vertex) {
    Arrival arrival = best[vertex];
    return arrival == null ? Double.POSITIVE_INFINITY : arrival.distance;
  }

  /** Returns the vertex before a reached one on its best path. The source is its own parent. */
  public int parent(int vertex) {
    return Objects.requireNonNull(best[vertex]).parent;
  }

  /** Returns the settled vertices, in order. */
  public List<Integer> settled() {
    return Collections.unmodifiableList(settled);
  }

  /** Returns the vertices of the best path from the source to a reached vertex. */
  public List<Integer> pathTo(int vertex) {
    return Lists.pathTo(vertex, at -> parent(at) == at ? null : parent(at));
  }
}
