package io.github.umbra.model;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Times with a configuration at each, and straight motion between them. Immutable. */
public final class Schedule {
  private final double[] times;
  private final double[][] coordinates;

  private Schedule(double[] times, double[][] coordinates) {
    if (times.length == 0 || times.length != coordinates.length) {
      throw new UmbraException(
          "a schedule needs one or more times and a configuration for each, but has %s times and %s configurations"
              .formatted(times.length, coordinates.length));
    }
    for (int step = 0; step < times.length; step++) {
      if (!Double.isFinite(times[step]) || (step > 0 && times[step] < times[step - 1])) {
        throw new UmbraException(
            "times[%s] is %s, but times must be finite and never decrease"
                .formatted(step, times[step]));
      }
      if (coordinates[step].length != coordinates[0].length || coordinates[step].length % 2 != 0) {
        throw new UmbraException(
            "positions[" + step + "] must hold x and y for as many robots as positions[0]");
      }
      for (int i = 0; i < coordinates[step].length; i++) {
        if (!Double.isFinite(coordinates[step][i])) {
          throw new UmbraException(
              "positions[%s][%s] holds %s".formatted(step, i / 2, coordinates[step][i]));
        }
      }
    }
    this.times = times;
    this.coordinates = coordinates;
  }

  /** Returns the schedule with, at each time, the coordinates x0, y0, x1, y1 and so on. */
  public static Schedule of(double[] times, double[][] coordinates) {
    return new Schedule(
        times.clone(), Arrays.stream(coordinates).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns the schedule through these configurations, each step as fast as its longest move. */
  public static Schedule through(List<Configuration> configurations) {
    double[][] coordinates =
        configurations.stream().map(Configuration::coordinates).toArray(double[][]::new);
    double[] times = new double[coordinates.length];
    // Built once with zero times, which checks the shapes before any distance is taken.
    Schedule untimed = new Schedule(times.clone(), coordinates);
    for (int step = 1; step < times.length; step++) {
      double longest = 0;
      for (int robot = 0; robot < untimed.robotCount(); robot++) {
        Point from = untimed.position(step - 1, robot);
        longest = Math.max(longest, from.distance(untimed.position(step, robot)));
      }
      times[step] = times[step - 1] + longest;
    }
    return new Schedule(times, coordinates);
  }

  /** Returns the number of times. */
  public int size() {
    return times.length;
  }

  /** Returns the number of robots. */
  public int robotCount() {
    return coordinates[0].length / 2;
  }

  /** Returns the time at an index. */
  public double time(int index) {
    return times[index];
  }

  /** Returns the configuration at an index. */
  public Configuration configuration(int index) {
    return Configuration.of(coordinates[index]);
  }

  /** Returns one robot's position at an index. */
  public Point position(int index, int robot) {
    return new Point(coordinates[index][2 * robot], coordinates[index][2 * robot + 1]);
  }

  /** Returns the time from the first configuration to the last. */
  public double duration() {
    return times[times.length - 1] - times[0];
  }

  /** Returns the configuration at any time. Before the start and after the end, robots rest. */
  public Configuration at(double time) {
    if (Double.isNaN(time)) {
      throw new UmbraException("the time is NaN");
    }
    int found = Arrays.binarySearch(times, time + 0.0);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == size()) {
      return configuration(Math.min(next, size() - 1));
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    double[] from = coordinates[next - 1];
    double[] between = new double[from.length];
    Arrays.setAll(between, i -> from[i] + share * (coordinates[next][i] - from[i]));
    return Configuration.of(between);
  }

  /** Returns the greatest magnitude of a coordinate, which sets the size of rounding errors. */
  double largestCoordinate() {
    return Arrays.stream(coordinates)
        .flatMapToDouble(Arrays::stream)
        .reduce(0, (largest, x) -> Math.max(largest, Math.abs(x)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && Arrays.equals(times, that.times)
        && Arrays.deepEquals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(times) + Arrays.deepHashCode(coordinates);
  }

  @Override
  public String toString() {
    int shown = robotCount() > 8 ? 0 : Math.min(size(), 20);
    StringJoiner lines = new StringJoiner("\n");
    for (int i = 0; i < shown; i++) {
      lines.add("t = " + Decimals.format(times[i]) + ": " + configuration(i));
    }
    if (shown < size()) {
      lines.add("... %s configurations of %s robots in all".formatted(size(), robotCount()));
    }
    return lines.toString();
  }
}
