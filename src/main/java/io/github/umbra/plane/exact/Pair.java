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
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Two things that must not overlap: two robots, or a robot and a piece of wall. In both cases they
 * are apart exactly when one point, their offset, is beyond some side of a convex obstacle. For two
 * robots the four sides are the paper's orderings.
 */
sealed interface Pair {
  /** Returns a number that no other pair has. */
  long key();

  /** Returns the one or two robots. */
  int[] robots();

  /** Returns the offsets at which the two overlap. */
  ConvexObstacle obstacle();

  /** Returns the offset in a configuration. */
  Point offset(double[] configuration);

  /** Returns the row that keeps the offset in a half-plane, given where each robot is. */
  Row.Builder offsetIn(Convex.HalfPlane region, IntFunction<Position> positions);

  /** Returns how deep the two overlap on a straight step, or 0 if they at most touch. */
  default double overlap(double[] from, double[] to, Fleet fleet) {
    return penetration(from, to, fleet).map(ConvexObstacle.Penetration::depth).orElse(0.0);
  }

  /** Returns where the two overlap on a straight step, if they do more than touch. */
  default Optional<ConvexObstacle.Penetration> penetration(
      double[] from, double[] to, Fleet fleet) {
    return obstacle().penetration(offset(from), offset(to), fleet.touch());
  }

  /** Returns what the first robot is apart from, in words. */
  String other(Fleet fleet);

  /** Two robots. The offset is the first centre less the second. */
  record Robots(int first, int second, ConvexObstacle obstacle) implements Pair {
    static Robots of(Fleet fleet, int first, int second) {
      return new Robots(first, second, fleet.overlaps(first, second));
    }

    /** Returns the key of two robots; a robot paired with itself has one too. */
    static long key(int first, int second) {
      return (long) first << Integer.SIZE | second;
    }

    @Override
    public long key() {
      return key(first, second);
    }

    @Override
    public int[] robots() {
      return new int[] {first, second};
    }

    @Override
    public Point offset(double[] configuration) {
      return Motion.offset(configuration, first, second);
    }

    @Override
    public Row.Builder offsetIn(Convex.HalfPlane region, IntFunction<Position> positions) {
      return MotionRows.offset(positions.apply(first), positions.apply(second), region);
    }

    @Override
    public double overlap(double[] from, double[] to, Fleet fleet) {
      return fleet.overlap(from, to, first, second);
    }

    @Override
    public String other(Fleet fleet) {
      return fleet.label(second);
    }
  }

  /** A robot and a piece of wall. The offset is the robot's centre. */
  record RobotAndWall(int robot, FreeSpace.Wall wall) implements Pair {
    @Override
    public long key() {
      return ~Robots.key(robot, wall.piece().number());
    }

    @Override
    public int[] robots() {
      return new int[] {robot};
    }

    @Override
    public ConvexObstacle obstacle() {
      return wall.shape();
    }

    @Override
    public Point offset(double[] configuration) {
      return Motion.place(configuration, robot);
    }

    @Override
    public Row.Builder offsetIn(Convex.HalfPlane region, IntFunction<Position> positions) {
      return MotionRows.inside(positions.apply(robot), region);
    }

    @Override
    public String other(Fleet fleet) {
      return wall.piece().name();
    }
  }
}
