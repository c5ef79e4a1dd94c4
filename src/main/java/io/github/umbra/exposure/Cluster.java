package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.plane.exact.EndRegion;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Robots whose islands are close enough for them to get in each other's way, and the components of
 * their covered configurations.
 *
 * <p>Three or more robots are taken to have one component until {@link #refine} is called. That can
 * only lower a bound, and it spares listing their cells wherever they have room to move.
 */
final class Cluster {
  final int[] robots;
  final CellSpace space;

  private final Fleet whole;
  private @Nullable List<List<EndRegion>> components;

  private boolean isExact;

  Cluster(Fleet whole, int[] robots, List<Island> islands, Budget budget) {
    this.whole = whole;
    this.robots = robots;
    space = new CellSpace(whole.select(robots), islands, budget);
    isExact = robots.length <= 2;
  }

  /** Returns the robots in groups that can never touch each other, given each robot's island. */
  static List<int[]> partition(Fleet fleet, List<Island> islands, Budget budget) {
    List<int[]> groups = new ArrayList<>();
    boolean[] taken = new boolean[fleet.size()];
    for (int seed = 0; seed < taken.length; seed++) {
      List<Integer> group = new ArrayList<>(taken[seed] ? List.of() : List.of(seed));
      for (int i = 0; i < group.size(); i++) {
        budget.check();
        int robot = group.get(i);
        for (int other = seed + 1; other < taken.length; other++) {
          if (!taken[other]
              && islands
                  .get(robot)
                  .isNear(
                      islands.get(other), fleet.gap(robot, other, 0), fleet.gap(robot, other, 1))) {
            taken[other] = true;
            group.add(other);
          }
        }
      }
      if (!group.isEmpty()) {
        groups.add(group.stream().mapToInt(robot -> robot).sorted().toArray());
      }
    }
    return groups;
  }

  /** Returns, for each component, zones whose collision-free configurations are that component. */
  List<List<EndRegion>> components() {
    if (components == null) {
      PairCells pair =
          robots.length == 2 ? new PairCells(space.fleet, space.islands, space.budget) : null;
      components =
          pair == null || pair.componentCount() == 1
              ? List.of(
                  IntStream.range(0, robots.length)
                      .mapToObj(
                          slot ->
                              space.islands.get(slot).tree().zone(whole, new int[] {robots[slot]}))
                      .toList())
              : zones(pair.components(space.budget));
    }
    return components;
  }

  /** Finds the true components; returns false if they were known already. */
  boolean refine() {
    if (isExact) {
      return false;
    }
    components = zones(space.components());
    isExact = true;
    return true;
  }

  /** Searches for these robots' part of a covered motion between two whole configurations. */
  Router.Route route(double[] from, double[] to, long work) {
    return CellSearch.route(space, Motion.select(from, robots), Motion.select(to, robots), work);
  }

  private List<List<EndRegion>> zones(List<CellTree> trees) {
    return trees.stream().map(tree -> List.of(tree.zone(whole, robots))).toList();
  }
}
