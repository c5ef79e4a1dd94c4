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
  int orderings(int slot, int laterSlot);

  /** Returns whether the union holds these robots' part of a whole configuration. */
  boolean holds(double[] configuration, double tolerance);

  /** Returns regions whose union is this one, or none if it is convex. */
  List<? extends EndRegion> split();

  /** Returns a region for each robot that pins it to its place in a configuration. */
  static List<EndRegion> at(double[] configuration) {
    return IntStream.range(0, configuration.length / 2)
        .mapToObj(i -> of(i, Convex.point(Motion.place(configuration, i))))
        .toList();
  }

  /** Returns the region that keeps one robot in a convex region. */
  static EndRegion of(int robot, Convex region) {
    int[] robots = {robot};
    return new EndRegion() {
      @Override
      public int[] robots() {
        return robots;
      }

      @Override
      public Convex hull(int slot) {
        return region;
      }

      @Override
      public int orderings(int slot, int laterSlot) {
        return 0;
      }

      @Override
      public boolean holds(double[] configuration, double tolerance) {
        return region.excess(Motion.place(configuration, robot)) <= tolerance;
      }

      @Override
      public List<EndRegion> split() {
        return List.of();
      }
    };
  }
}
