package io.github.umbra.motion;

import io.github.umbra.geometry.Convex;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where some robots may begin or end: a union of convex cells. A linear program sees only its
 * convex hull, and the search splits the region when an optimum falls outside the union.
 */
public interface EndRegion {
  /** Returns the robots concerned, in rising order. A slot is an index into these. */
  int[] robots();

  /** Returns a convex region that holds every position of a slot. */
  Convex hull(int slot);

  /** Returns the orderings that hold throughout between a slot and a later one. */
  default int orderings(int slot, int laterSlot) {
    return 0;
  }

  /**
   * Returns whether these robots' part of a whole configuration is in it. This tests the hulls
   * alone, so a region with parts must override it.
   */
  default boolean holds(double[] configuration, double tolerance) {
    int[] robots = robots();
    for (int slot = 0; slot < robots.length; slot++) {
      if (hull(slot).excess(Motion.place(configuration, robots[slot])) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Returns regions whose union is this one, or none if it is convex. */
  default List<EndRegion> split() {
    return List.of();
  }

  /** Returns a region for each robot that pins it to its place in a configuration. */
  static List<EndRegion> at(double[] configuration) {
    return IntStream.range(0, configuration.length / 2)
        .<EndRegion>mapToObj(i -> new OfOne(i, Convex.point(Motion.place(configuration, i))))
        .toList();
  }

  /** The region that keeps one robot in a convex region. */
  record OfOne(int robot, Convex region) implements EndRegion {
    @Override
    public int[] robots() {
      return new int[] {robot};
    }

    @Override
    public Convex hull(int slot) {
      return region;
    }
  }
}
