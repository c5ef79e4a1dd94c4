package io.github.umbra.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A position for each robot.
 *
 * @param positions the centres, in the order of the robots
 */
public record Configuration(List<Point> positions) {
  /** Creates a configuration from a copy of the list. */
  public Configuration {
    positions = List.copyOf(positions);
  }

  /** Creates a configuration from x and y of the first robot, x and y of the second, and so on. */
  public static Configuration of(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new UmbraException(
          "a configuration needs x and y for each robot, but got %s numbers"
              .formatted(coordinates.length));
    }
    return new Configuration(
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
            .toList());
  }

  /** Returns the position of a robot, counted from 0. */
  public Point get(int robot) {
    if (robot < 0 || robot >= size()) {
      throw new UmbraException("no robot has index " + robot + ": use 0 to " + (size() - 1));
    }
    return positions.get(robot);
  }

  /** Returns the number of robots. */
  public int size() {
    return positions.size();
  }

  /** Returns the coordinates in the order that {@link #of} takes them. */
  public double[] coordinates() {
    double[] coordinates = new double[2 * size()];
    for (int i = 0; i < size(); i++) {
      coordinates[2 * i] = positions.get(i).x();
      coordinates[2 * i + 1] = positions.get(i).y();
    }
    return coordinates;
  }

  @Override
  public String toString() {
    return positions.toString();
  }
}
