package io.github.umbra;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded families of instances. {@link Random} is specified, so a seed means one scene for ever.
 */
final class RandomScenes {
  /** The most robots or islands in a scene. */
  private static final int MOST = 10_000;

  /** The side of the square plot that each island has to itself. */
  private static final int PLOT = 8;

  private final int robots;
  private final long seed;
  private final Random random;

  RandomScenes(int robots, long seed) {
    this.robots = inRange(robots, 1, MOST, "robots");
    this.seed = seed;
    // Neighbouring seeds would begin with nearly the same number.
    this.random = new Random(new Random(seed).nextLong());
  }

  /** One island on each plot of a square lattice, round a core of 2 x 2 cells. */
  Instance islands(int count) {
    int columns = (int) Math.ceil(Math.sqrt(inRange(count, 1, MOST, "islands")));
    List<Cover> covers = new ArrayList<>();
    List<Point> places = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int x = PLOT * (i % columns) + random.nextInt(3);
      int y = PLOT * (i / columns) + random.nextInt(3);
      covers.add(
          random.nextBoolean()
              ? Cover.rectangle(low(x), low(y), high(x), high(y))
              : Cover.polygon(low(x), low(y), high(x), low(y), high(x), high(y), low(x), high(y)));
      places.addAll(cells(x + 0.5, y + 0.5, 2, 2));
    }
    return named("islands", Instance.of(trips(places), covers));
  }

  Instance rooms(int count) {
    inRange(count, 2, 1000, "rooms");
    int least = Math.max(2, (int) Math.ceil(Math.sqrt(robots)));
    List<Cover> covers = new ArrayList<>();
    List<List<Point>> places = new ArrayList<>();
    int x = 0;
    for (int i = 0; i < count; i++) {
      int width = least + random.nextInt(2);
      int height = least + random.nextInt(3);
      int y = -random.nextInt(height);
      int gap = 1 + random.nextInt(3);
      covers.add(Cover.rectangle(x, y, x + width, y + height));
      if (i + 1 < count && random.nextInt(3) == 0) {
        covers.add(Cover.rectangle(x + width, 0, x + width + gap, 1));
      }
      places.add(pick(cells(x + 0.5, y + 0.5, width, height), robots));
      x += width + gap;
    }
    List<Robot> trips = new ArrayList<>();
    for (int i = 0; i < robots; i++) {
      Point west = places.get(0).get(i);
      Point east = places.get(count - 1).get(i);
      trips.add(i % 2 == 0 ? new Robot(west, east) : new Robot(east, west));
    }
    return named("rooms", Instance.of(trips, Cover.merge(covers)));
  }

  Instance crowd(int side) {
    inRange(side, 1, 1000, "the side");
    return named("crowd", Instance.of(trips(cells(0, 0, side, side)), List.of()));
  }

  Instance grid(int side, int blocked) {
    inRange(side, 1, 1000, "the side");
    inRange(blocked, 0, side * side, "blocked cells");
    List<Point> cells = pick(cells(0, 0, side, side), side * side);
    return named(
        "grid",
        Instance.of(trips(cells.subList(blocked, cells.size())), List.of())
            .withBounds(new Bounds(-0.5, -0.5, side - 0.5, side - 0.5))
            .withGrid(new Grid(Grid.Rule.SQUARES, new LinkedHashSet<>(cells.subList(0, blocked)))));
  }

  /** Returns a coordinate at or a little below the beginning of a core. */
  private double low(int core) {
    return core - random.nextInt(4) / 2.0;
  }

  private double high(int core) {
    return core + 2 + random.nextInt(4) / 2.0;
  }

  private List<Robot> trips(List<Point> places) {
    List<Point> starts = pick(places, robots);
    List<Point> targets = pick(places, robots);
    return IntStream.range(0, robots)
        .mapToObj(i -> new Robot(starts.get(i), targets.get(i)))
        .toList();
  }

  private List<Point> pick(List<Point> places, int count) {
    if (count > places.size()) {
      throw new UmbraException(
          "%s robots do not fit: this scene has places for %s".formatted(count, places.size()));
    }
    List<Point> shuffled = new ArrayList<>(places);
    for (int i = 0; i < count; i++) {
      Collections.swap(shuffled, i, i + random.nextInt(shuffled.size() - i));
    }
    return shuffled.subList(0, count);
  }

  private Instance named(String family, Instance instance) {
    return instance.withName("random " + family + ", seed " + seed);
  }

  private static List<Point> cells(double x, double y, int width, int height) {
    List<Point> cells = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        cells.add(new Point(x + column, y + row));
      }
    }
    return cells;
  }

  private static int inRange(int value, int least, int most, String what) {
    if (value < least || value > most) {
      throw new UmbraException(
          "%s must be between %s and %s, but got %s".formatted(what, least, most, value));
    }
    return value;
  }
}
