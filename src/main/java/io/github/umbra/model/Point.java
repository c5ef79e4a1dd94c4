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

  /**
   * The default hash gives the cells of a large map only a few values, since their low bits are 0.
   */
  @Override
  public int hashCode() {
    long mixed =
        (Long.rotateLeft(Double.doubleToLongBits(x), 32) ^ Double.doubleToLongBits(y))
            * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> 32);
  }

  @Override
  public String toString() {
    return "(" + Decimals.format(x) + ", " + Decimals.format(y) + ")";
  }
}
