package io.github.umbra.model;

/**
 * A rectangle that every robot stays wholly inside.
 *
 * @param minX the left side
 * @param minY the bottom side
 * @param maxX the right side
 * @param maxY the top side
 */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  /** Creates bounds, which must have an area. */
  public Bounds {
    for (double side : new double[] {minX, minY, maxX, maxY}) {
      Decimals.requireCoordinate(side, "a side of the bounds");
    }
    if (minX >= maxX || minY >= maxY) {
      throw new UmbraException(
          "the bounds from %s to %s are empty: give xmin, ymin, xmax, ymax"
              .formatted(new Point(minX, minY), new Point(maxX, maxY)));
    }
  }

  @Override
  public String toString() {
    return "bounds " + new Point(minX, minY) + " to " + new Point(maxX, maxY);
  }
}
