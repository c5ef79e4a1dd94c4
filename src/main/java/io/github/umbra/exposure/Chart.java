package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One robot's islands as a complete graph, weighted by L1 distance. The shortest way to its target
 * is its least exposure alone, which no plan with other robots can beat.
 */
final class Chart {
  /** The numbers of the start and the target, which come after those of the true islands. */
  final int start;

  final int target;

  private final List<Island> islands;
  private final double[] toTarget;
  private final Map<Long, Double> distances = new HashMap<>();
  private final @Nullable Outlook[] outlooks;

  Chart(List<Island> covered, double[] from, double[] to, int robot, Budget budget) {
    islands = new ArrayList<>(covered);
    start = islands.size();
    target = start + 1;
    islands.add(Island.of(Convex.point(from[2 * robot], from[2 * robot + 1])));
    islands.add(Island.of(Convex.point(to[2 * robot], to[2 * robot + 1])));
    toTarget = new double[islands.size()];
    outlooks = new Outlook[islands.size()];
    measure(budget);
  }

  Island island(int index) {
    return islands.get(index);
  }

  double exposureAlone(int island) {
    return toTarget[island];
  }

  /** Returns a quick lower bound on {@link #distance}. */
  private double gap(int from, int to) {
    return island(from).hull().gap(island(to).hull());
  }

  double distance(int from, int to) {
    long key = (long) Math.min(from, to) * islands.size() + Math.max(from, to);
    return from == to ? 0 : distances.computeIfAbsent(key, k -> island(from).distance(island(to)));
  }

  /** Returns a rough length of the whole way between two islands, covered parts included. */
  double stride(int from, int to) {
    Convex a = island(from).hull();
    Convex b = island(to).hull();
    return Math.abs(a.centreX() - b.centreX()) + Math.abs(a.centreY() - b.centreY());
  }

  Outlook outlook(int from) {
    Outlook outlook = outlooks[from];
    if (outlook == null) {
      outlook = new Outlook(from);
      outlooks[from] = outlook;
    }
    return outlook;
  }

  /** The true islands as seen from one, ranked by gap plus exposure alone from there. */
  final class Outlook {
    final int[] ranked = new int[start];
    final double[] gaps = new double[start];
    private final double[] exact = new double[start];
    private final int from;

    private Outlook(int from) {
      this.from = from;
      double[] keys = new double[start];
      Arrays.setAll(keys, to -> gap(from, to) + toTarget[to]);
      Integer[] order = IntStream.range(0, start).boxed().toArray(Integer[]::new);
      Arrays.sort(order, (a, b) -> Double.compare(keys[a], keys[b]));
      Arrays.setAll(ranked, rank -> order[rank]);
      Arrays.setAll(gaps, rank -> gap(from, ranked[rank]));
      Arrays.fill(exact, -1);
    }

    double distanceTo(int rank) {
      if (exact[rank] < 0) {
        exact[rank] = distance(from, ranked[rank]);
      }
      return exact[rank];
    }
  }

  /** Dijkstra's algorithm, measuring an edge only when its gap alone could make it the next. */
  private void measure(Budget budget) {
    int count = islands.size();
    double[] hope = new double[count];
    Arrays.fill(hope, Double.POSITIVE_INFINITY);
    Arrays.fill(toTarget, Double.POSITIVE_INFINITY);
    hope[target] = 0;
    toTarget[target] = 0;
    int[] order = IntStream.range(0, count).toArray();
    int[] measured = new int[count];
    for (int settled = 0; settled < count; ) {
      budget.check();
      int least = settled;
      for (int i = settled; i < count; i++) {
        least = hope[order[i]] < hope[order[least]] ? i : least;
      }
      int next = order[least];
      if (hope[next] < toTarget[next]) {
        for (int i = settled - 1; i >= measured[next]; i--) {
          if (toTarget[order[i]] + gap(order[i], next) < toTarget[next]) {
            toTarget[next] =
                Math.min(toTarget[next], toTarget[order[i]] + distance(order[i], next));
          }
        }
        measured[next] = settled;
        hope[next] = toTarget[next];
      } else {
        order[least] = order[settled];
        order[settled++] = next;
        for (int i = settled; i < count; i++) {
          hope[order[i]] = Math.min(hope[order[i]], toTarget[next] + gap(next, order[i]));
        }
      }
    }
  }
}
