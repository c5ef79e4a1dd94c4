package io.github.umbra.model;

/**
 * A point of the plane, or a cell of a grid.
 *
 * @param x the horizontal coordinate
 * @param y the vertical coordinate
 */
public record Point(double x, double y) {
  /** Creates a point; -0 becomes 0, so that equal points compare equal. */
  public Point {
    x += 0.0;
    y += 0.0;
  }

  /** Returns the L1 distance to another point. */
  public double distance(Point other) {
    return Math.abs(x - other.x) + Math.abs(y - other.y);
  }

  @Override
  public String toString() {
    return "(" + Decimals.format(x) + ", " + Decimals.format(y) + ")";
  }
}
