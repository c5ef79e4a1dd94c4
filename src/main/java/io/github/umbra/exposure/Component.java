package io.github.umbra.exposure;

import io.github.umbra.cells.Cluster;
import io.github.umbra.cells.Tuple;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Motion;
import java.util.List;

/**
 * A vertex of the {@link ComponentGraph}: a connected set of covered configurations, within which
 * moving costs no exposure. The start and the target are vertices too. Compared by identity.
 */
final class Component {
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
