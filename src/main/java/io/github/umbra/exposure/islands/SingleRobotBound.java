package io.github.umbra.exposure.islands;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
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
public final class SingleRobotBound {
  /** The true islands, and then the start and the target as islands of one point. */
  private final List<Island> islands;

  private final Budget budget;

  /** For each island, the least exposure from there on. */
  private final double[] toTarget;

  /** The distances measured so far, by pair of islands. */
  private final Map<Long, Double> distances = new HashMap<>();

  /** For each island, its ranking once that has been asked for. */
  private final @Nullable Ranking[] rankings;

  /** Finds the least exposure to the target from every island. */
  public SingleRobotBound(List<Island> covered, Point start, Point target, Budget budget) {
    this.budget = budget;
    islands = new ArrayList<>(covered);
    islands.add(Island.at(start));
    islands.add(Island.at(target));
    toTarget = new double[islands.size()];
    rankings = new Ranking[islands.size()];
    runDijkstra();
  }

  /** Returns the number of the start. */
  public int start() {
    return islands.size() - 2;
  }

  /** Returns the number of the target. */
  public int target() {
    return islands.size() - 1;
  }

  /** Returns the island with a number. */
  public Island island(int number) {
    return islands.get(number);
  }

  /** Returns the robot's least exposure from an island to its target. */
  public double toTarget(int island) {
    return toTarget[island];
  }

  /** Returns the distance between two islands. */
  public double distance(int from, int to) {
    budget.check();
    long key = (long) Math.min(from, to) * islands.size() + Math.max(from, to);
    return from == to ? 0 : distances.computeIfAbsent(key, k -> island(from).distance(island(to)));
  }

  /** Returns where the robot can hop from an island. */
  public Ranking ranking(int from) {
    Ranking ranking = rankings[from];
    if (ranking == null) {
      budget.check();
      ranking = new Ranking(from);
      rankings[from] = ranking;
    }
    return ranking;
  }

  /** The true islands as seen from one, by rising gap plus exposure from there on. */
  public final class Ranking {
    private final int from;
    private final int[] ranked = new int[start()];
    private final double[] gaps = new double[start()];

    /** The distance at each rank; not a number until it has been asked for. */
    private final double[] measured = new double[start()];

    private Ranking(int from) {
      this.from = from;
      double[] keys = new double[size()];
      Arrays.setAll(keys, to -> gapBetween(from, to) + toTarget[to]);
      Integer[] order = IntStream.range(0, size()).boxed().toArray(Integer[]::new);
      Arrays.sort(order, (a, b) -> Double.compare(keys[a], keys[b]));
      Arrays.setAll(ranked, rank -> order[rank]);
      Arrays.setAll(gaps, rank -> gapBetween(from, ranked[rank]));
      Arrays.fill(measured, Double.NaN);
    }

    /** Returns the number of ranks. */
    public int size() {
      return ranked.length;
    }

    /** Returns the number of the island at a rank. */
    public int island(int rank) {
      return ranked[rank];
    }

    /** Returns a lower bound on the distance to the island at a rank. */
    public double gap(int rank) {
      return gaps[rank];
    }

    /** Returns the distance to the island at a rank. */
    public double distance(int rank) {
      if (Double.isNaN(measured[rank])) {
        measured[rank] = SingleRobotBound.this.distance(from, ranked[rank]);
      }
      return measured[rank];
    }
  }

  /** Returns a quick lower bound on {@link #distance}. */
  private double gapBetween(int from, int to) {
    return island(from).hull().gap(island(to).hull());
  }

  /** Dijkstra's algorithm, measuring an edge only when its gap alone could make it the next. */
  private void runDijkstra() {
    int count = islands.size();
    // What each island's exposure would be if gaps were distances.
    double[] atLeast = new double[count];
    Arrays.fill(atLeast, Double.POSITIVE_INFINITY);
    Arrays.fill(toTarget, Double.POSITIVE_INFINITY);
    atLeast[target()] = 0;
    toTarget[target()] = 0;
    // The settled islands come first. Each other one has been measured against so many of them.
    int[] order = IntStream.range(0, count).toArray();
    int[] measured = new int[count];
    for (int settled = 0; settled < count; ) {
      budget.check();
      int least = settled;
      for (int i = settled; i < count; i++) {
        least = atLeast[order[i]] < atLeast[order[least]] ? i : least;
      }
      int next = order[least];
      if (atLeast[next] < toTarget[next]) {
        for (int i = settled - 1; i >= measured[next]; i--) {
          if (toTarget[order[i]] + gapBetween(order[i], next) < toTarget[next]) {
            toTarget[next] =
                Math.min(toTarget[next], toTarget[order[i]] + distance(order[i], next));
          }
        }
        measured[next] = settled;
        atLeast[next] = toTarget[next];
      } else {
        order[least] = order[settled];
        order[settled++] = next;
        for (int i = settled; i < count; i++) {
          atLeast[order[i]] =
              Math.min(atLeast[order[i]], toTarget[next] + gapBetween(next, order[i]));
        }
      }
    }
  }
}
