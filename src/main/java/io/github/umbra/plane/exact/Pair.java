package io.github.umbra.plane.exact;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.ConvexObstacle;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Two things that must not overlap: two robots, or a robot and a piece of wall. In both cases they
 * are apart exactly when one point, their offset, is beyond some side of a convex obstacle. For two
 * robots the four sides are the paper's orderings.
 *
 * @param key a number that no other pair has
 * @param robots the one or two robots
 * @param obstacle the offsets at which the two overlap
 * @param name what a person calls the first robot
 * @param otherName the same for what it is apart from
 */
record Pair(
    long key, List<Integer> robots, ConvexObstacle obstacle, String name, String otherName) {
  static Pair of(Fleet fleet, int first, int second) {
    List<Integer> robots = List.of(first, second);
    ConvexObstacle overlaps = fleet.overlaps(first, second);
    return new Pair(key(first, second), robots, overlaps, fleet.label(first), fleet.label(second));
  }

  static Pair of(Fleet fleet, int robot, FreeSpace.Wall wall) {
    long key = ~key(robot, wall.piece().number());
    return new Pair(key, List.of(robot), wall.shape(), fleet.label(robot), wall.piece().name());
  }

  /** Returns the key of two robots; a robot paired with itself has one too. */
  static long key(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  boolean hasWall() {
    return robots.size() == 1;
  }

  /** Returns the first robot's centre in a configuration, less the second's if there is one. */
  Point offset(double[] configuration) {
    return hasWall()
        ? Motion.place(configuration, robots.get(0))
        : Motion.offset(configuration, robots.get(0), robots.get(1));
  }

  /** Returns the row that keeps the offset in a half-plane, given where each robot is. */
  Row.Builder offsetIn(Convex.HalfPlane region, IntFunction<Position> positions) {
    Position first = positions.apply(robots.get(0));
    return hasWall()
        ? MotionRows.inside(first, region)
        : MotionRows.offset(first, positions.apply(robots.get(1)), region);
  }

  /** Returns how deep the two overlap on a straight step, or 0 if they at most touch. */
  double overlap(double[] from, double[] to, Fleet fleet) {
    return hasWall()
        ? penetration(from, to, fleet).map(ConvexObstacle.Penetration::depth).orElse(0.0)
        : fleet.overlap(from, to, robots.get(0), robots.get(1));
  }

  /** Returns where the two overlap on a straight step, if they do more than touch. */
  Optional<ConvexObstacle.Penetration> penetration(double[] from, double[] to, Fleet fleet) {
    return obstacle.penetration(offset(from), offset(to), fleet.touch());
  }
}
