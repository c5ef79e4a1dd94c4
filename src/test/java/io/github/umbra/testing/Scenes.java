package io.github.umbra.testing;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** Seeded random covers and robots. */
public final class Scenes {
  private Scenes() {}

  /** Returns a star-shaped cover whose coordinates are multiples of 1 / grain. */
  public static Cover star(
      Random random, double x, double y, double radius, int corners, int grain) {
    while (true) {
      double[] ring = new double[2 * corners];
      for (int i = 0; i < corners; i++) {
        double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / corners;
        double reach = radius * (0.3 + 0.7 * random.nextDouble());
        ring[2 * i] = Math.rint((x + reach * Math.cos(angle)) * grain) / grain;
        ring[2 * i + 1] = Math.rint((y + reach * Math.sin(angle)) * grain) / grain;
      }
      try {
        return Cover.polygon(ring);
      } catch (UmbraException roundedOntoItself) {
        // Draw again.
      }
    }
  }

  /** Returns the largest part of a union of thin integer rectangles in a square. */
  public static Cover rooms(Random random, int x, int y, int side, int count) {
    List<Cover> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int length = 1 + random.nextInt(side);
      int breadth = 1 + random.nextInt(5) / 4;
      int width = i % 2 == 0 ? length : breadth;
      int height = i % 2 == 0 ? breadth : length;
      int left = x + random.nextInt(side - width + 1);
      int bottom = y + random.nextInt(side - height + 1);
      parts.add(Cover.rectangle(left, bottom, left + width, bottom + height));
    }
    return Collections.max(
        Cover.merge(parts), Comparator.comparingDouble(c -> c.toJts().getArea()));
  }

  /** Returns unit robots with ends in [0, side] squared, at multiples of 1 / grain. */
  public static List<Robot> robots(Random random, int count, int side, int grain) {
    List<Point> starts = apart(random, count, side, grain);
    List<Point> targets = apart(random, count, side, grain);
    return IntStream.range(0, count)
        .mapToObj(i -> new Robot(starts.get(i), targets.get(i)))
        .toList();
  }

  /** Returns unit robots on covered squares of [0, side] squared, if there are enough of those. */
  public static Optional<Instance> coveredRobots(
      Random random, int count, List<Cover> covers, int side) {
    List<Point> squares = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        Polygon square = Cover.rectangle(x, y, x + 1, y + 1).toJts();
        if (covers.stream().anyMatch(cover -> cover.toJts().covers(square))) {
          squares.add(new Point(x + 0.5, y + 0.5));
        }
      }
    }
    List<Point> targets = new ArrayList<>(squares);
    Collections.shuffle(squares, random);
    Collections.shuffle(targets, random);
    return squares.size() < count
        ? Optional.empty()
        : Optional.of(
            Instance.of(
                IntStream.range(0, count)
                    .mapToObj(i -> new Robot(squares.get(i), targets.get(i)))
                    .toList(),
                covers));
  }

  /**
   * Returns unit robots with ends anywhere in a square, among slanted rocks of five corners that
   * may overlap. Every second robot takes the trip of the one before it backward.
   */
  public static Instance rocks(Random random, int count, int vertices) {
    int side = (int) Math.round(4.5 * Math.sqrt(vertices / 5.0));
    List<Cover> rocks = new ArrayList<>();
    while (5 * rocks.size() < vertices) {
      rocks.add(star(random, side * random.nextDouble(), side * random.nextDouble(), 2, 5, 10));
    }
    while (true) {
      List<Robot> robots = new ArrayList<>(robots(random, count, side, 10));
      for (int i = 1; i < count; i += 2) {
        Point there = robots.get(i - 1).target();
        Point back = robots.get(i - 1).start();
        robots.set(i, new Robot(there, back));
      }
      try {
        return Instance.of(robots, List.of()).withObstacles(rocks);
      } catch (UmbraException inARockOrAnotherRobot) {
        // Draw again.
      }
    }
  }

  /** Returns robots on a bounded grid under the squares rule, a quarter of which is blocked. */
  public static Instance maze(Random random, int count, int width, int height) {
    List<Point> cells = new ArrayList<>();
    for (int cell = 0; cell < width * height; cell++) {
      int row = cell / width;
      cells.add(new Point(cell % width, row));
    }
    Collections.shuffle(cells, random);
    List<Point> starts = cells.subList(cells.size() / 4, cells.size());
    List<Point> targets = new ArrayList<>(starts);
    Collections.shuffle(targets, random);
    return Instance.of(
            IntStream.range(0, count)
                .mapToObj(i -> new Robot(starts.get(i), targets.get(i)))
                .toList(),
            List.of())
        .withBounds(new Bounds(-0.5, -0.5, width - 0.5, height - 0.5))
        .withGrid(
            new Grid(Grid.Rule.SQUARES, new LinkedHashSet<>(cells.subList(0, cells.size() / 4))));
  }

  private static List<Point> apart(Random random, int count, int side, int grain) {
    List<Point> points = new ArrayList<>();
    for (int tries = 1; points.size() < count; tries++) {
      if (tries % (200 * count) == 0) {
        points.clear();
      }
      Point next =
          new Point(
              random.nextInt(side * grain + 1) / (double) grain,
              random.nextInt(side * grain + 1) / (double) grain);
      if (points.stream()
          .allMatch(
              p -> Math.max(Math.abs(p.x() - next.x()), Math.abs(p.y() - next.y())) > 1 - 1e-9)) {
        points.add(next);
      }
    }
    return points;
  }
}
