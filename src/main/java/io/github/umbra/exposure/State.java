package io.github.umbra.exposure;

import io.github.umbra.plane.exact.EndRegion;
import java.util.List;

/**
 * A vertex of the graph of states: a connected set of covered configurations, or the start or the
 * target. Moving within one costs no exposure. States are compared by identity.
 */
final class State {
  /** The number of each robot's island on its {@link Chart}. */
  final Tuple islands;

  final List<Cluster> clusters;
  final List<EndRegion> zones;

  State(Tuple islands, List<Cluster> clusters, List<EndRegion> zones) {
    this.islands = islands;
    this.clusters = clusters;
    this.zones = zones;
  }

  /** Returns whether a collision-free configuration is in this state. */
  boolean holds(double[] configuration, double tolerance) {
    return zones.stream().allMatch(zone -> zone.holds(configuration, tolerance));
  }

  /** Returns a configuration that shows about where the robots are; they may overlap in it. */
  double[] sample() {
    double[] sample = new double[2 * islands.size()];
    for (EndRegion zone : zones) {
      while (!zone.split().isEmpty()) {
        zone = zone.split().get(0);
      }
      for (int slot = 0; slot < zone.robots().length; slot++) {
        sample[2 * zone.robots()[slot]] = zone.hull(slot).centreX();
        sample[2 * zone.robots()[slot] + 1] = zone.hull(slot).centreY();
      }
    }
    return sample;
  }
}
