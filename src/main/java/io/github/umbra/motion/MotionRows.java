package io.github.umbra.motion;

import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The constraints of which every linear program about motion is made. */
public final class MotionRows {
  private MotionRows() {}

  /** Adds two variables that stay at a point unless a row moves them. */
  public static Position.Free addPosition(LinearProgram program, Point hint) {
    Position.Free position = new Position.Free(program.addVariable(hint.x()));
    program.addVariable(hint.y());
    return position;
  }

  /** Adds the position of each robot at each waypoint. Those at the two ends are fixed. */
  public static Position[][] addWaypoints(LinearProgram program, List<double[]> hints) {
    Position[][] positions = new Position[hints.size()][hints.get(0).length / 2];
    for (int index = 0; index < hints.size(); index++) {
      boolean isEnd = index == 0 || index == hints.size() - 1;
      for (int robot = 0; robot < positions[index].length; robot++) {
        Point hint = Motion.place(hints.get(index), robot);
        positions[index][robot] = isEnd ? new Position.Fixed(hint) : addPosition(program, hint);
      }
    }
    return positions;
  }

  /** Reads the motion from a solution, given the position of each robot at each waypoint. */
  public static Motion motion(Position[][] positions, double[] values) {
    List<double[]> waypoints = new ArrayList<>();
    for (Position[] robots : positions) {
      double[] at = new double[2 * robots.length];
      Arrays.setAll(at, i -> robots[i / 2].coordinate(values, i % 2));
      waypoints.add(at);
    }
    return new Motion(waypoints);
  }

  /** Returns the row that keeps a position in a half-plane. */
  public static Row.Builder inside(Position position, Convex.HalfPlane side) {
    Row.Builder row = Row.atLeast(side.c());
    position.addTo(row, side.a(), side.b());
    return row;
  }

  /** Returns the row that keeps the first position less the second in a half-plane. */
  public static Row.Builder offset(Position first, Position second, Convex.HalfPlane side) {
    Row.Builder row = inside(first, side);
    second.addTo(row, -side.a(), -side.b());
    return row;
  }

  /** Keeps a position in each of some half-planes. */
  public static void keepInside(
      LinearProgram program, Position position, List<Convex.HalfPlane> sides) {
    for (Convex.HalfPlane side : sides) {
      program.require(inside(position, side).build());
    }
  }

  /** Keeps the first robot on one side of the second, with their centres a gap apart. */
  public static void keepApart(
      LinearProgram program, Position first, Position second, Side side, double gap) {
    program.require(offset(first, second, side.halfPlane(gap)).build());
  }

  /** Makes a variable at least the L1 distance of two positions: one row for each pair of signs. */
  public static void limitDistance(
      LinearProgram program, int variable, Position from, Position to) {
    for (int signX = -1; signX <= 1; signX += 2) {
      for (int signY = -1; signY <= 1; signY += 2) {
        program.require(
            offset(from, to, new Convex.HalfPlane(signX, signY, 0)).plus(1, variable).build());
      }
    }
  }
}
