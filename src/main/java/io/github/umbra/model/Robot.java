package io.github.umbra.model;

/**
 * An axis-parallel rectangle, placed by its centre, with a trip to make.
 *
 * @param start where its centre starts
 * @param target where its centre must end
 * @param width its extent along x
 * @param height its extent along y
 * @param name its name, or empty to go by its number
 */
public record Robot(Point start, Point target, double width, double height, String name) {
  /** Creates an unnamed unit square. */
  public Robot(Point start, Point target) {
    this(start, target, 1, 1, "");
  }

  /** Returns this robot with another target. */
  public Robot to(double x, double y) {
    return new Robot(start, new Point(x, y), width, height, name);
  }

  /** Returns this robot with another size. */
  public Robot size(double width, double height) {
    return new Robot(start, target, width, height, name);
  }

  /** Returns this robot with a name. */
  public Robot named(String name) {
    return new Robot(start, target, width, height, name);
  }

  @Override
  public String toString() {
    String size = Decimals.format(width) + " x " + Decimals.format(height);
    return (name.isEmpty() ? "robot" : name) + " (" + size + ") from " + start + " to " + target;
  }
}
