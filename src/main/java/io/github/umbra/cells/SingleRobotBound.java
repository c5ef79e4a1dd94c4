package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Motion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One robot's islands as a complete graph, weighted by L1 distance in free space. The shortest way
 * to its target is its least exposure alone, which no plan with other robots can beat.
 */
public final class SingleRobotBound {
  /** A ranking goes at least this share of the whole exposure beyond what was asked for. */
  private static final double AHEAD = 0.05;

  /**
   * A true island as seen from some other.
   *
   * @param island its number
   * @param distance the distance to it
   * @param left the least exposure from there on
   */
  public record Neighbour(int island, double distance, double left) {}

  private final Islands covered;

  /** The true islands, and then the start and the target as islands of one point. */
  private final List<Island> islands;

  private final Convex[] hulls;
  private final Budget budget;

  /** For each island, the least exposure from there on. */
  private final double[] toTarget;

  /** The distances measured so far, by pair of islands. */
  private final Map<Long, Double> distances = new HashMap<>();

  /** For each island, its ranking once that has been asked for, and the key up to which it goes. */
  private final Neighbour[] @Nullable [] rankings;

  private final double[] rankedUpTo;

  /** Finds the least exposure to the target from every island. */
  public SingleRobotBound(Islands covered, Point start, Point target, Budget budget) {
    this.budget = budget;
    this.covered = covered;
    islands = new ArrayList<>(covered.all());
    islands.add(Island.at(start));
    islands.add(Island.at(target));
    hulls = islands.stream().map(Island::hull).toArray(Convex[]::new);
    toTarget = new double[islands.size()];
    rankings = new Neighbour[islands.size()][];
    rankedUpTo = new double[islands.size()];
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

  /** Returns the distance between two islands; infinity if walls part them. */
  public double distance(int from, int to) {
    if (from == to) {
      return 0;
    }

    // Most islands face each other corner to corner, and then the quick bound is attained.
    if (covered.space.isConvex() && hulls[from].isGapAttained(hulls[to])) {
      return gapBetween(from, to);
    }
    long key = (long) Math.min(from, to) * islands.size() + Math.max(from, to);
    return distances.computeIfAbsent(key, k -> measure(island(from), island(to)));
  }

  /** Returns the robot's shortest motion between two islands, or single points, that are joined. */
  public Motion crossing(Island from, Island to) {
    return Motion.along(
        covered.space.straightened(covered.crossing(from, to, budget).orElseThrow(), budget));
  }

  /**
   * Returns where the robot can hop from an island, by rising key: the distance plus the exposure
   * that is left. At least all true islands with a key up to some value are listed.
   */
  public Neighbour[] ranking(int from, double upTo) {
    if (rankings[from] == null || rankedUpTo[from] < upTo) {
      budget.check();
      // Listing more than is asked for makes the scans few.
      double most = upTo + Math.max(upTo - toTarget[from], AHEAD * toTarget[start()]);
      List<Neighbour> near = new ArrayList<>();
      for (int to = 0; to < start(); to++) {
        if (toTarget[to] <= most && gapBetween(from, to) + toTarget[to] <= most) {
          near.add(new Neighbour(to, distance(from, to), toTarget[to]));
        }
      }
      near.sort((a, b) -> Double.compare(a.distance + a.left, b.distance + b.left));
      rankings[from] = near.toArray(new Neighbour[0]);
      rankedUpTo[from] = near.size() == start() ? Double.POSITIVE_INFINITY : most;
    }
    return rankings[from];
  }

  private double measure(Island from, Island to) {
    budget.check();
    return covered.space.isConvex()
        ? from.distance(to)
        : covered
            .crossing(from, to, budget)
            .map(path -> Motion.along(path).makespan())
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns a quick lower bound on {@link #distance}. */
  private double gapBetween(int from, int to) {
    return hulls[from].gap(hulls[to]);
  }

  /** Dijkstra's algorithm, measuring an edge only if its gap alone would shorten a way. */
  private void runDijkstra() {
    Arrays.fill(toTarget, Double.POSITIVE_INFINITY);
    toTarget[target()] = 0;
    int[] open = IntStream.range(0, islands.size()).toArray();
    for (int count = open.length, nearest = target(); count > 0; ) {
      budget.check();
      int settled = open[nearest];
      open[nearest] = open[--count];
      nearest = 0;
      for (int i = 0; i < count; i++) {
        int next = open[i];
        if (toTarget[settled] + gapBetween(settled, next) < toTarget[next]) {
          toTarget[next] = Math.min(toTarget[next], toTarget[settled] + distance(settled, next));
        }
        nearest = toTarget[next] < toTarget[open[nearest]] ? i : nearest;
      }
    }
  }
}
