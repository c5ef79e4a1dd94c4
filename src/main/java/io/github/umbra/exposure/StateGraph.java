package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.plane.exact.EndRegion;
import io.github.umbra.plane.motion.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The graph of states, whose vertices and edges are made when a search first asks for them. */
final class StateGraph {
  final Fleet fleet;
  final Budget budget;
  final List<Chart> charts = new ArrayList<>();
  final State start;
  final State target;

  private final Map<Tuple, List<State>> states = new HashMap<>();
  private final Map<List<Tuple>, Cluster> clusters = new HashMap<>();
  private final Map<List<State>, Hop> hops = new HashMap<>();

  StateGraph(Fleet fleet, List<Terrain> terrains, Budget budget) {
    this.fleet = fleet;
    this.budget = budget;
    double[] from = fleet.start();
    double[] to = fleet.target();
    for (int robot = 0; robot < fleet.size(); robot++) {
      charts.add(new Chart(terrains.get(robot).islands, from, to, robot, budget));
    }
    start =
        new State(
            new Tuple(charts.stream().mapToInt(chart -> chart.start).toArray()),
            List.of(),
            EndRegion.at(from));
    target =
        new State(
            new Tuple(charts.stream().mapToInt(chart -> chart.target).toArray()),
            List.of(),
            EndRegion.at(to));
    states.put(target.islands, List.of(target));
  }

  Island island(Tuple islands, int robot) {
    return charts.get(robot).island(islands.get(robot));
  }

  /** Returns the most that any robot alone must be exposed from these islands on. */
  double exposureAlone(Tuple islands) {
    double most = 0;
    for (int robot = 0; robot < charts.size(); robot++) {
      most = Math.max(most, charts.get(robot).exposureAlone(islands.get(robot)));
    }
    return most;
  }

  /** Returns a rough total length of the robots' ways between two sets of islands. */
  double stride(Tuple from, Tuple to) {
    double total = 0;
    for (int robot = 0; robot < charts.size(); robot++) {
      total += charts.get(robot).stride(from.get(robot), to.get(robot));
    }
    return total;
  }

  /** Returns the states with each robot on a given island. */
  List<State> states(Tuple islands) {
    List<State> known = states.get(islands);
    if (known == null) {
      known = make(islands);
      states.put(islands, known);
    }
    return known;
  }

  /** Returns the edge between two states. */
  Hop hop(State from, State to) {
    return hops.computeIfAbsent(List.of(from, to), key -> new Hop(this, from, to));
  }

  /** Splits the states that took a cluster to be connected; returns false if none did. */
  boolean refine(Cluster cluster) {
    if (!cluster.refine()) {
      return false;
    }
    states.values().removeIf(known -> !known.isEmpty() && known.get(0).clusters.contains(cluster));
    return true;
  }

  private List<State> make(Tuple numbers) {
    List<Island> islands =
        IntStream.range(0, fleet.size()).mapToObj(robot -> island(numbers, robot)).toList();
    List<Cluster> parts = new ArrayList<>();
    List<List<EndRegion>> products = List.of(List.of());
    for (int[] robots : Cluster.partition(fleet, islands, budget)) {
      Cluster cluster =
          clusters.computeIfAbsent(
              List.of(
                  new Tuple(robots), new Tuple(Arrays.stream(robots).map(numbers::get).toArray())),
              key ->
                  new Cluster(
                      fleet,
                      robots,
                      Arrays.stream(robots).mapToObj(islands::get).toList(),
                      budget));
      parts.add(cluster);
      List<List<EndRegion>> longer = new ArrayList<>();
      for (List<EndRegion> product : products) {
        for (List<EndRegion> component : cluster.components()) {
          budget.check();
          List<EndRegion> zones = new ArrayList<>(product);
          zones.addAll(component);
          longer.add(zones);
        }
      }
      products = longer;
    }
    return products.stream().map(zones -> new State(numbers, parts, zones)).toList();
  }
}
