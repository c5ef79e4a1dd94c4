package io.github.umbra.plane.exact;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.ConvexObstacle;

/**
 * The fact that a pair is apart at a moment in a certain way.
 *
 * @param pair the key of the pair
 * @param moment the moment
 * @param sides consecutive sides, each of which the pair's offset is on or beyond
 * @param notBeyond sides that the offset is on or short of
 * @param decision the decision that states this fact
 */
record Separation(long pair, int moment, int sides, int notBeyond, int decision) {
  boolean has(int side) {
    return (sides >> side & 1) != 0;
  }

  /**
   * Returns whether the offset might be strictly beyond another side too. The arc of its sides
   * would then run from that side to these, going a given way round the obstacle. Two things rule
   * it out.
   */
  boolean mayBeStrictlyBeyond(int other, int way, ConvexObstacle obstacle) {
    Convex.HalfPlane first = obstacle.side(other);
    int side = other;
    do {
      // It would be strictly beyond each side in between too.
      if (!has(side) && (notBeyond >> side & 1) != 0) {
        return false;
      }
      side = obstacle.next(side, way);
      // No point is beyond sides whose normals span half a turn or more.
      if (way * (first.a() * obstacle.side(side).b() - first.b() * obstacle.side(side).a()) <= 0) {
        return false;
      }
    } while (!has(side) || has(obstacle.next(side, way)));
    return true;
  }
}
