package io.github.umbra.bench;

import io.github.umbra.Umbra;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Seeded scenes like the reference cases, which nothing has been tuned to. */
final class Families {
  private static final int FIRST_SEED = 1000;

  private Families() {}

  /** Robots that fill a share of a square, on integer points for even seeds and else on tenths. */
  static Case crowd(int robots, double density, Objective objective, int seed) {
    int side = (int) Math.max(2, Math.round(Math.sqrt(robots / density) - 1));
    return of(
        "crowd",
        objective,
        Instance.of(Scenes.robots(random(seed), robots, side, seed % 2 == 0 ? 1 : 10), List.of()));
  }

  /** The same within the least square round all the ends, as bounds or as a cover. */
  static Case room(int robots, double density, Objective objective, int seed) {
    Instance open = crowd(robots, density, objective, seed).instance();
    double side =
        Stream.of(open.start(), open.target())
            .flatMapToDouble(c -> Arrays.stream(c.coordinates()))
            .max()
            .orElseThrow();
    double far = Decimals.add(side, 0.5);
    return of(
        "room",
        objective,
        objective == Objective.EXPOSURE
            ? open.withCovers(List.of(Cover.rectangle(-0.5, -0.5, far, far)))
            : open.withBounds(new Bounds(-0.5, -0.5, far, far)));
  }

  /** Robots on a fifth of the cells of a bounded grid, of which a tenth are blocked. */
  static Case grid(int robots, Grid.Rule rule, Objective objective, int seed) {
    int side = (int) Math.ceil(Math.sqrt(5 * robots));
    Instance instance =
        Umbra.randomGrid(robots, side, side * side / 10, FIRST_SEED + seed).instance();
    return of(
        "grid",
        objective,
        instance.withGrid(new Grid(rule, instance.grid().orElseThrow().blocked())));
  }

  /** Robots among slanted covers of seven corners, which may overlap. */
  static Case stars(int robots, int vertices, int seed) {
    Random random = random(seed);
    int count = Math.round(vertices / 7f);
    int side = (int) Math.round(4 * Math.sqrt(Math.max(count, robots)));
    List<Cover> covers = new ArrayList<>();
    while (covers.size() < count) {
      covers.add(
          Scenes.star(random, side * random.nextDouble(), side * random.nextDouble(), 3, 7, 10));
    }
    return of(
        "stars", Objective.EXPOSURE, Instance.of(Scenes.robots(random, robots, side, 10), covers));
  }

  /**
   * Robots that start and end in corridors of width 1 or 2, with so many vertices give or take a
   * fifth.
   */
  static Case corridors(int robots, int vertices, int seed) {
    Random random = random(seed);
    int side = 2 + vertices / 5;
    while (true) {
      List<Cover> covers =
          List.of(
              Scenes.rooms(random, 0, 0, side, side), Scenes.rooms(random, 0, 0, side, side / 2));
      Optional<Instance> instance = Scenes.coveredRobots(random, robots, covers, side);
      if (instance.isPresent() && Math.abs(vertices(instance.get()) - vertices) <= vertices / 5) {
        return of("corridors", Objective.EXPOSURE, instance.get());
      }
    }
  }

  /** Two robots that cross a lattice of islands, on two diagonals or on one. */
  static Case archipelago(int vertices, boolean inConvoy, int seed) {
    Random random = random(seed);
    int side = (int) Math.round(Math.sqrt(vertices / 7.0));
    List<Cover> covers = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        covers.add(Scenes.star(random, 9 * x, 9 * y, 3.8, 7, 10));
      }
    }
    double far = 9 * (side - 1);
    Robot second = inConvoy ? Umbra.from(1, 0).to(far + 1, far) : Umbra.from(far, 0).to(0, far);
    return of(
        inConvoy ? "convoy" : "archipelago",
        Objective.EXPOSURE,
        Instance.of(List.of(Umbra.from(0, 0).to(far, far), second), covers));
  }

  /** Two robots that swap the corners of a square, six in ten of whose cells are cover. */
  static Case warren(int vertices, int seed) {
    Random random = random(seed);
    int side = (int) Math.round(Math.sqrt(vertices));
    List<Cover> cells = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        if (random.nextInt(10) < 6) {
          cells.add(Cover.rectangle(x, y, x + 1, y + 1));
        }
      }
    }
    double far = side - 0.5;
    return of(
        "warren",
        Objective.EXPOSURE,
        Instance.of(
            List.of(Umbra.from(0.5, 0.5).to(far, far), Umbra.from(far, far).to(0.5, 0.5)),
            Cover.merge(cells)));
  }

  /** Two robots in one square hall with a lattice of slanted pillars. */
  static Instance hall(int vertices, int seed) {
    Random random = random(seed);
    int side = (int) Math.round(Math.sqrt(vertices / 4.0));
    LinearRing[] pillars = new LinearRing[side * side];
    for (int i = 0; i < pillars.length; i++) {
      int row = i / side;
      pillars[i] =
          Scenes.star(random, 4 * (i % side) + 3, 4 * row + 3, 1.9, 4, 100)
              .toJts()
              .getExteriorRing();
    }
    Polygon floor = Cover.rectangle(0, 0, 4 * side + 2, 4 * side + 2).toJts();
    return Instance.of(
        List.of(Umbra.from(0.5, 0.5).to(1.5, 0.5), Umbra.from(1.5, 0.5).to(0.5, 0.5)),
        Cover.of(floor.getFactory().createPolygon(floor.getExteriorRing(), pillars)));
  }

  /** Robots among slanted obstacles; every second one takes the trip before it backward. */
  static Case rocks(int robots, int vertices, Objective objective, int seed) {
    return of("rocks", objective, Scenes.rocks(random(seed), robots, vertices));
  }

  /** Five robots on half units within bounds of 3 x 3. */
  static Case pack(int seed) {
    Instance open = Instance.of(Scenes.robots(random(seed), 5, 2, 2), List.of());
    return of("pack", Objective.MAKESPAN, open.withBounds(new Bounds(-0.5, -0.5, 2.5, 2.5)));
  }

  /** Four robots in a square of side 3, among three small slanted covers that overlap. */
  static Case overlap(int seed) {
    Random random = random(seed);
    List<Cover> covers = new ArrayList<>();
    while (covers.size() < 3) {
      covers.add(Scenes.star(random, 3 * random.nextDouble(), 3 * random.nextDouble(), 3, 4, 2));
    }
    return of("overlap", Objective.EXPOSURE, Instance.of(Scenes.robots(random, 4, 3, 4), covers));
  }

  /** Seven robots on the nine free cells of a 4 x 3 grid, under the vertex rule. */
  static Case puzzle(int seed) {
    Instance maze = Scenes.maze(random(seed), 7, 4, 3);
    Grid grid = new Grid(Grid.Rule.VERTEX, maze.grid().orElseThrow().blocked());
    return of("puzzle", seed % 2 == 0 ? Objective.MAKESPAN : Objective.SUM, maze.withGrid(grid));
  }

  /** Robots that go to the next house but one, in a square town of turned, L-shaped houses. */
  static Case town(int robots, int side, int seed) {
    Random random = random(seed);
    double[] shape = {-6, -5, 6, -5, 6, 1, 2, 1, 2, 5, -6, 5};
    List<Cover> houses = new ArrayList<>();
    for (int house = 0; house < side * side; house++) {
      double angle = 0.8 * random.nextDouble() - 0.4;
      int row = house / side;
      double[] ring = new double[shape.length];
      for (int i = 0; i < ring.length; i += 2) {
        double x = Math.cos(angle) * shape[i] - Math.sin(angle) * shape[i + 1];
        double y = Math.sin(angle) * shape[i] + Math.cos(angle) * shape[i + 1];
        ring[i] = Math.rint(100 * (25 * (house % side) + x)) / 100;
        ring[i + 1] = Math.rint(100 * (25 * row + y)) / 100;
      }
      houses.add(Cover.polygon(ring));
    }
    List<Robot> trips = new ArrayList<>();
    for (int robot = 0; robot < robots; robot++) {
      trips.add(Umbra.from(-2 * robot, 0).to(50 - 2 * robot, 0));
    }
    return of("town", Objective.EXPOSURE, Instance.of(trips, houses));
  }

  static int vertices(Instance instance) {
    return instance.covers().stream().mapToInt(Cover::vertexCount).sum();
  }

  private static Random random(int seed) {
    return new Random(new SplittableRandom(FIRST_SEED + seed).nextLong());
  }

  private static Case of(String family, Objective objective, Instance instance) {
    return new Case(family, objective, instance);
  }
}
