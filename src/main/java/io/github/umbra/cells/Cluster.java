package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.FloodFill;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Robots whose islands are close enough for them to get in each other's way, and the components of
 * their covered configurations.
 *
 * <p>Three or more robots are taken to have one component until {@link #refine} is called. That can
 * only lower a bound, and it spares listing their cells wherever they have room to move.
 */
public final class Cluster {
  /** The robots, by their rising numbers in the whole fleet. A slot is an index into these. */
  private final int[] robots;

  private final Fleet whole;

  /** The cells of these robots alone. */
  private final CellSpace space;

  /** Null until asked for. */
  private @Nullable List<List<EndRegion>> components;

  /** Whether the components are the true ones. */
  private boolean isExact;

  /** Creates the cluster of some robots of a fleet, given the island of every robot. */
  public Cluster(Fleet whole, int[] robots, List<Island> islands, Budget budget) {
    this.whole = whole;
    this.robots = robots;
    isExact = robots.length <= 2;
    List<Island> own =
        Arrays.stream(robots)
            .mapToObj(robot -> isExact ? islands.get(robot) : islands.get(robot).merged(budget))
            .toList();
    space = new CellSpace(whole.select(robots), own, budget);
  }

  /** Returns the robots in groups that can never touch each other, given each robot's island. */
  public static List<int[]> partition(Fleet fleet, List<Island> islands, Budget budget) {
    boolean[] isTaken = new boolean[fleet.size()];
    FloodFill.Graph canTouch =
        (robot, visitor) -> {
          for (int other = 0; other < fleet.size(); other++) {
            if (other != robot
                && !isTaken[other]
                && Island.canTouch(
                    fleet, robot, islands.get(robot), other, islands.get(other), budget)) {
              isTaken[other] = true;
              visitor.accept(other);
            }
          }
          budget.check();
        };
    List<int[]> groups = FloodFill.components(fleet.size(), canTouch);
    groups.forEach(Arrays::sort);
    return groups;
  }

  /**
   * Searches for a covered leg between two configurations, given the clusters of all the robots.
   *
   * @param blocked is told of the cluster whose part is proved impossible, if that ends the search
   */
  public static Optional<Itinerary.Stage> leg(
      List<Cluster> clusters, double[] from, double[] to, long work, Consumer<Cluster> blocked) {
    List<Motion> parts = new ArrayList<>();
    Island[] islands = new Island[from.length / 2];
    for (Cluster cluster : clusters) {
      CellRouter.Route route = cluster.route(from, to, work);
      if (route.isImpossible()) {
        blocked.accept(cluster);
      }
      if (route.motion().isEmpty()) {
        return Optional.empty();
      }
      parts.add(route.motion().get());
      for (int slot = 0; slot < cluster.robots.length; slot++) {
        islands[cluster.robots[slot]] = cluster.island(slot);
      }
    }
    List<int[]> members = clusters.stream().map(cluster -> cluster.robots).toList();
    Motion leg = Motion.together(parts, members, clusters.get(0).space.budget());
    return Optional.of(new Itinerary.Stage(leg.simplified(), List.of(islands)));
  }

  /**
   * Returns, for each component, regions whose collision-free configurations are that component.
   */
  public List<List<EndRegion>> components() {
    if (components == null && robots.length == 2) {
      PairCells pair = new PairCells(space.fleet(), island(0), island(1), space.budget());
      components = pair.componentCount() == 1 ? null : regions(pair.components(space.budget()));
    }
    if (components == null) {
      // With one component, each robot may be anywhere on its island.
      IntFunction<EndRegion> anywhere = slot -> island(slot).tree.region(whole, robots[slot]);
      components = List.of(IntStream.range(0, robots.length).mapToObj(anywhere).toList());
    }
    return components;
  }

  /** Finds the true components; returns false if they were known already. */
  public boolean refine() {
    if (isExact) {
      return false;
    }
    components = regions(space.components());
    isExact = true;
    return true;
  }

  /** Searches for these robots' part of a covered motion between two whole configurations. */
  public CellRouter.Route route(double[] from, double[] to, long work) {
    // The cells of two robots are few enough to search them all.
    return CellSearch.between(
        space,
        Motion.select(from, robots),
        Motion.select(to, robots),
        robots.length <= 2 ? Long.MAX_VALUE : work);
  }

  private Island island(int slot) {
    return space.islands().get(slot);
  }

  private List<List<EndRegion>> regions(List<CellTree> trees) {
    return trees.stream().map(tree -> List.of(tree.region(whole, robots))).toList();
  }
}
