package io.github.umbra.grid;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/** Dijkstra over whole configurations and all simultaneous steps, straight from the rules. */
final class PlainSearch {
  private record Entry(List<Point> cells, int cost) {}

  private static final int[][] STEPS = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  /** Several tests ask about the same instances, and this search is their slowest part. */
  private static final Map<List<Object>, Double> KNOWN = new HashMap<>();

  private PlainSearch() {}

  /** Returns the optimum of a bounded instance, or infinity. */
  static double optimum(Instance instance, Objective objective) {
    return KNOWN.computeIfAbsent(List.of(instance, objective), key -> search(instance, objective));
  }

  private static double search(Instance instance, Objective objective) {
    List<Point> start = instance.start().positions();
    List<Point> target = instance.target().positions();
    Map<List<Point>, Integer> costs = new HashMap<>(Map.of(start, 0));
    Queue<Entry> queue = new PriorityQueue<>(Comparator.comparingInt(Entry::cost));
    queue.add(new Entry(start, 0));
    while (!queue.isEmpty()) {
      Entry entry = queue.remove();
      if (entry.cells.equals(target)) {
        return entry.cost;
      }
      if (entry.cost == costs.get(entry.cells)) {
        steps(
            instance,
            entry.cells,
            new ArrayList<>(),
            next -> {
              int cost = entry.cost + (objective == Objective.SUM ? moves(entry.cells, next) : 1);
              if (cost < costs.getOrDefault(next, Integer.MAX_VALUE)) {
                costs.put(next, cost);
                queue.add(new Entry(next, cost));
              }
            });
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static int moves(List<Point> from, List<Point> to) {
    int moves = 0;
    for (int i = 0; i < from.size(); i++) {
      moves += from.get(i).equals(to.get(i)) ? 0 : 1;
    }
    return moves;
  }

  private static void steps(
      Instance instance, List<Point> from, List<Point> to, Consumer<List<Point>> each) {
    Grid grid = instance.grid().orElseThrow();
    if (to.size() == from.size()) {
      if (isLegal(grid.rule(), from, to)) {
        each.accept(List.copyOf(to));
      }
      return;
    }
    Bounds bounds = instance.bounds().orElseThrow();
    for (int[] step : STEPS) {
      double x = from.get(to.size()).x() + step[0];
      double y = from.get(to.size()).y() + step[1];
      Point cell = new Point(x, y);
      boolean inside =
          x > bounds.minX() && x < bounds.maxX() && y > bounds.minY() && y < bounds.maxY();
      if (inside && !grid.blocked().contains(cell) && !to.contains(cell)) {
        to.add(cell);
        steps(instance, from, to, each);
        to.remove(to.size() - 1);
      }
    }
  }

  private static boolean isLegal(Grid.Rule rule, List<Point> from, List<Point> to) {
    for (int i = 0; i < from.size(); i++) {
      int occupant = from.indexOf(to.get(i));
      if (occupant >= 0 && occupant != i) {
        boolean sameWay =
            from.get(i).distance(to.get(occupant)) == 2
                && (from.get(i).x() == to.get(occupant).x()
                    || from.get(i).y() == to.get(occupant).y());
        if (to.get(occupant).equals(from.get(i)) || (rule == Grid.Rule.SQUARES && !sameWay)) {
          return false;
        }
      }
    }
    return true;
  }
}
