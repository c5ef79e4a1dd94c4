package io.github.umbra.plane.initial;

import io.github.umbra.plane.motion.Fleet;

/**
 * The places that one robot may take in a {@link LatticePlanner}: a square lattice through its
 * start, which drifts a little over time so that it also passes through its target.
 */
final class Lattice {
  static final int MOVES = 5;

  final double pitch;
  final int[] size = new int[2];
  final int start;
  final int target;
  final int distance;
  private final double[] origin = new double[2];
  private final double[] drift = new double[2];

  Lattice(Fleet fleet, int robot, double[] from, double[] to, double pitch, int margin) {
    this.pitch = pitch;
    int[] first = new int[2];
    int[] last = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      double begin = from[2 * robot + axis];
      double end = to[2 * robot + axis];
      int steps = (int) ((end - begin) / pitch + Math.signum(end - begin) * 1e-6);
      drift[axis] = end - begin - steps * pitch;
      int below = room(Math.min(begin, end) - fleet.freeSpace(robot).lowest(axis), margin);
      int above = room(fleet.freeSpace(robot).highest(axis) - Math.max(begin, end), margin);
      first[axis] = below + Math.max(0, -steps);
      last[axis] = first[axis] + steps;
      size[axis] = below + Math.abs(steps) + above + 1;
      origin[axis] = begin - first[axis] * pitch;
    }
    start = first[0] + size[0] * first[1];
    target = last[0] + size[0] * last[1];
    distance = Math.abs(last[0] - first[0]) + Math.abs(last[1] - first[1]);
  }

  static int dx(int move) {
    return move == 1 ? 1 : move == 2 ? -1 : 0;
  }

  static int dy(int move) {
    return move == 3 ? 1 : move == 4 ? -1 : 0;
  }

  int cells() {
    return size[0] * size[1];
  }

  /** Returns the coordinate of the first column or row after a share of the time. */
  double origin(int axis, double share) {
    return origin[axis] + share * drift[axis];
  }

  double coordinate(int cell, int axis, double share) {
    int line = axis == 0 ? cell % size[0] : cell / size[0];
    return origin(axis, share) + pitch * line;
  }

  private int room(double space, int margin) {
    return (int) Math.max(0, Math.min(margin, space / pitch + 1e-12));
  }
}
