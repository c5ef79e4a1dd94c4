package io.github.umbra.plane.exact;

/**
 * A robot's place at a moment, in terms of the variables of a linear program.
 *
 * @param moment the moment
 * @param place the variable for x, followed by that for y; or -1 if the place is given
 * @param clock the variable for the time, or for the sum the distance so far; or -1 at the start
 * @param x the given x
 * @param y the given y
 */
public record WaypointVariables(int moment, int place, int clock, double x, double y) {
  double at(double[] values, int axis) {
    return place >= 0 ? values[place + axis] : axis == 0 ? x : y;
  }

  double clock(double[] values) {
    return clock >= 0 ? values[clock] : 0;
  }

  /** Returns by how much the way to a later stop is longer than the clock allows. */
  double haste(WaypointVariables next, double[] values) {
    return Math.abs(next.at(values, 0) - at(values, 0))
        + Math.abs(next.at(values, 1) - at(values, 1))
        - (next.clock(values) - clock(values));
  }
}
