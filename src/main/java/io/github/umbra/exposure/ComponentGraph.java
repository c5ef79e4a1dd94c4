package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Cluster;
import io.github.umbra.cells.Island;
import io.github.umbra.cells.Islands;
import io.github.umbra.cells.SingleRobotBound;
import io.github.umbra.cells.SingleRobotBound.Neighbour;
import io.github.umbra.cells.Tuple;
import io.github.umbra.geometry.Convex;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The complete graph whose vertices are {@link Component}s and whose edges are {@link Hop}s. It
 * takes the place of the paper's graph of states. Both are made when a search first asks for them.
 */
final class ComponentGraph {
  final Fleet fleet;
  final Budget budget;
  final Component start;
  final Component target;

  /** Whether the choices of islands are so few that each has a {@link #key} of its own. */
  final boolean hasKeys;

  /** For each robot, its islands and its distances among them. */
  private final List<SingleRobotBound> alone = new ArrayList<>();

  private final Map<Tuple, List<Component>> componentsByIslands = new HashMap<>();

  /** By their robots and those robots' islands. Components share them, and so their cells. */
  private final Map<List<Tuple>, Cluster> clusters = new HashMap<>();

  /** The hops that need a search, so that none is searched twice. */
  private final Map<List<Component>, Hop> hopsByEnds = new HashMap<>();

  /** Prepares the graph, given the islands of each robot. */
  ComponentGraph(Fleet fleet, List<Islands> islands, Budget budget) {
    this.fleet = fleet;
    this.budget = budget;
    double[] from = fleet.start();
    double[] to = fleet.target();
    for (int robot = 0; robot < fleet.size(); robot++) {
      alone.add(
          new SingleRobotBound(
              islands.get(robot), Motion.place(from, robot), Motion.place(to, robot), budget));
    }
    hasKeys = alone.stream().mapToDouble(own -> Math.log(own.target() + 1)).sum() < Math.log(1e18);
    start = end(SingleRobotBound::start, from);
    target = end(SingleRobotBound::target, to);
    componentsByIslands.put(target.islands, List.of(target));
  }

  private Component end(ToIntFunction<SingleRobotBound> island, double[] at) {
    Tuple islands = new Tuple(alone.stream().mapToInt(island).toArray());
    return new Component(islands, List.of(), EndRegion.at(at));
  }

  /** Splits the components that took a cluster to be connected; returns false if none did. */
  boolean refine(Cluster cluster) {
    if (!cluster.refine()) {
      return false;
    }
    componentsByIslands
        .values()
        .removeIf(known -> !known.isEmpty() && known.get(0).clusters.contains(cluster));
    return true;
  }

  SingleRobotBound alone(int robot) {
    return alone.get(robot);
  }

  Island island(Tuple islands, int robot) {
    return alone(robot).island(islands.get(robot));
  }

  /** Returns an island for each robot as the digits of one number. */
  long key(int[] islands) {
    long key = 0;
    for (int robot = 0; robot < islands.length; robot++) {
      key = key * (alone(robot).target() + 1) + islands[robot];
    }
    return key;
  }

  /** Returns the most that any robot alone must be exposed from these islands on. */
  double estimate(Tuple islands) {
    double most = 0;
    for (int robot = 0; robot < fleet.size(); robot++) {
      most = Math.max(most, alone(robot).toTarget(islands.get(robot)));
    }
    return most;
  }

  /** Returns how long a hop would take if the robots could pass through each other. */
  double longestHopAlone(Tuple from, Tuple to) {
    double most = 0;
    for (int robot = 0; robot < fleet.size(); robot++) {
      most = Math.max(most, alone(robot).distance(from.get(robot), to.get(robot)));
    }
    return most;
  }

  /** Returns whether every pair is sure to keep one ordering on all shortest crossings. */
  boolean robotsStayApart(Tuple from, Tuple to) {
    if (fleet.hasWalls()) {
      // A crossing may bend away from the straight line, and into another robot's.
      return fleet.size() == 1;
    }
    for (int second = 1; second < fleet.size(); second++) {
      budget.spend(second);
      for (int first = 0; first < second; first++) {
        if ((certainOrderings(from, first, second) & certainOrderings(to, first, second)) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the orderings that a pair has wherever it is on its islands. */
  private int certainOrderings(Tuple islands, int first, int second) {
    Convex a = island(islands, first).hull();
    Convex b = island(islands, second).hull();
    return Island.certainOrderings(fleet, first, a, second, b);
  }

  /** Returns the sum of the distances between the centres of each robot's two islands. */
  double roughLength(Tuple from, Tuple to) {
    double total = 0;
    for (int robot = 0; robot < fleet.size(); robot++) {
      total += island(from, robot).centre().distance(island(to, robot).centre());
    }
    return total;
  }

  /**
   * Lists where a hop can take the robots, an island for each, in a band of prices above low and up
   * to high. The price of a choice is its longest single hop plus the weighted estimate from there
   * on. Both only grow as more robots choose, so a partial choice above the band is not completed.
   *
   * @param visitor gets each choice, in an array that is used again, and its longest single hop
   * @return whether some choice may cost more than high
   */
  boolean successors(
      Tuple from, double weight, double low, double high, ObjDoubleConsumer<int[]> visitor) {
    int robots = from.size();
    int[] islands = new int[robots];
    int[] nextRank = new int[robots];
    // Entry r is the greatest over the robots before r.
    double[] longest = new double[robots + 1];
    double[] left = new double[robots + 1];
    Neighbour[][] rankings = new Neighbour[robots][];
    Arrays.setAll(rankings, robot -> alone(robot).ranking(from.get(robot), high));
    boolean isMore = false;
    // Backtracking without recursion, since thousands of robots would overflow the stack.
    for (int robot = 0; robot >= 0; ) {
      Neighbour[] ranking = rankings[robot];
      int rank = nextRank[robot]++;
      if (rank == ranking.length || ranking[rank].distance() + ranking[rank].left() > high) {
        budget.spend(rank + 1);
        // The true islands are those with numbers below the start's.
        isMore |= rank < alone(robot).start();
        nextRank[robot--] = 0;
        continue;
      }
      Neighbour next = ranking[rank];
      islands[robot] = next.island();
      double rest = Math.max(left[robot], next.left());
      double hop = Math.max(longest[robot], next.distance());
      if (hop + weight * rest > high) {
        isMore = true;
      } else if (robot + 1 < robots) {
        robot++;
        longest[robot] = hop;
        left[robot] = rest;
      } else if (hop + weight * rest > low) {
        visitor.accept(islands, hop);
      }
    }
    return isMore;
  }

  /** Returns the components with each robot on a given island. */
  List<Component> components(Tuple islands) {
    return componentsByIslands.computeIfAbsent(islands, this::findComponents);
  }

  /** Returns the edge between two components, given their {@link #longestHopAlone}. */
  Hop hop(Component from, Component to, double least) {
    Hop fresh = new Hop(this, from, to, least);
    return fresh.isExact() ? fresh : hopsByEnds.computeIfAbsent(List.of(from, to), key -> fresh);
  }

  String describe(Component component) {
    if (component.isEnd()) {
      return component.equals(start) ? "the start" : "the target";
    }
    List<Component> siblings = components(component.islands);
    return IntStream.range(0, fleet.size())
            .mapToObj(
                robot -> fleet.label(robot) + " on island " + (component.islands.get(robot) + 1))
            .collect(Collectors.joining(", "))
        + (siblings.size() > 1 ? " (component " + (siblings.indexOf(component) + 1) + ")" : "");
  }

  /** Clusters do not affect each other, so a component is a choice of one component of each. */
  private List<Component> findComponents(Tuple numbers) {
    List<Island> islands =
        IntStream.range(0, fleet.size()).mapToObj(i -> island(numbers, i)).toList();
    List<Cluster> parts = new ArrayList<>();
    List<List<EndRegion>> products = List.of(List.of());
    for (int[] robots : Cluster.partition(fleet, islands, budget)) {
      Tuple own = new Tuple(Arrays.stream(robots).map(numbers::get).toArray());
      Cluster cluster =
          clusters.computeIfAbsent(
              List.of(new Tuple(robots), own), key -> new Cluster(fleet, robots, islands, budget));
      parts.add(cluster);
      List<List<EndRegion>> longer = new ArrayList<>();
      for (List<EndRegion> product : products) {
        for (List<EndRegion> component : cluster.components()) {
          budget.check();
          List<EndRegion> regions = new ArrayList<>(product);
          regions.addAll(component);
          longer.add(regions);
        }
      }
      products = longer;
    }
    // A large search holds many thousands of components, and copies of short lists are compact.
    List<Cluster> shared = List.copyOf(parts);
    return products.stream().map(all -> new Component(numbers, shared, List.copyOf(all))).toList();
  }

  /**
   * A vertex of the {@link ComponentGraph}: a connected set of covered configurations, within which
   * moving costs no exposure. The start and the target are vertices too. Compared by identity.
   */
  static final class Component {
    /** The number of each robot's island. */
    final Tuple islands;

    /** The robots in groups that cannot touch each other here; none at the start and the target. */
    final List<Cluster> clusters;

    /** The component is the collision-free configurations that lie in all of these. */
    final List<EndRegion> regions;

    Component(Tuple islands, List<Cluster> clusters, List<EndRegion> regions) {
      this.islands = islands;
      this.clusters = clusters;
      this.regions = regions;
    }

    /** Returns whether this is the start or the target, a single configuration. */
    boolean isEnd() {
      return clusters.isEmpty();
    }

    /** Returns whether a collision-free configuration is in this component. */
    boolean holds(double[] configuration, double tolerance) {
      return regions.stream().allMatch(region -> region.holds(configuration, tolerance));
    }

    /** Returns a configuration that shows about where the robots are; they may overlap in it. */
    double[] sample() {
      double[] sample = new double[2 * islands.size()];
      for (EndRegion region : regions) {
        while (!region.split().isEmpty()) {
          region = region.split().get(0);
        }
        for (int slot = 0; slot < region.robots().length; slot++) {
          Motion.put(sample, region.robots()[slot], region.hull(slot).centre());
        }
      }
      return sample;
    }
  }
}
