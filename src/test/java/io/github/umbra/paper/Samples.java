package io.github.umbra.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.Plan;
import io.github.umbra.Umbra;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Scenes and seeded configurations for the tests of the constructions. */
final class Samples {
  static final double MAP_X = 666360.1;
  static final double MAP_Y = 429614.7;

  private Samples() {}

  static Instance named(String name) {
    return Case.read("named").stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow()
        .instance();
  }

  /** Returns unit squares, each given as x and y of its start and x and y of its target. */
  static Instance trips(double... ends) {
    return Instance.of(
        IntStream.range(0, ends.length / 4)
            .mapToObj(
                i -> Umbra.from(ends[4 * i], ends[4 * i + 1]).to(ends[4 * i + 2], ends[4 * i + 3]))
            .toList(),
        List.of());
  }

  static double optimum(Instance instance, Objective objective) {
    Plan plan = Umbra.scene(instance).solve(objective);
    assertThat(plan.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return plan.value();
  }

  /** Returns, by turns, corridors of width 1 and 2, a slanted star, and a star with a hole. */
  static Cover cover(Random random, int round) {
    if (round % 3 == 0) {
      return Scenes.rooms(random, 0, 0, 7, 7);
    }
    Cover star = Scenes.star(random, 4, 4, round % 3 == 1 ? 3 : 4, 5 + random.nextInt(6), 2);
    try {
      return round % 3 == 1 ? star : star.withHole(Scenes.star(random, 4, 4, 1, 3, 2));
    } catch (UmbraException holeCrossesTheOutline) {
      return star;
    }
  }

  /** Returns two robots at multiples of 1/4 inside a cover, unless it has hardly any room. */
  static Optional<Configuration> pairIn(Inner inner, Random random) {
    List<Point> points = new ArrayList<>();
    for (int tries = 0; tries < 3000 && points.size() < 2; tries++) {
      Point next = new Point(random.nextInt(33) / 4.0, random.nextInt(33) / 4.0);
      if (inner.contains(next.x(), next.y())
          && (points.isEmpty()
              || !Ordering.of(new Configuration(List.of(points.get(0), next))).isEmpty())) {
        points.add(next);
      }
    }
    return points.size() < 2 ? Optional.empty() : Optional.of(new Configuration(points));
  }

  static Point onMap(Point point) {
    return new Point(Decimals.add(point.x(), MAP_X), Decimals.add(point.y(), MAP_Y));
  }

  static Configuration onMap(Configuration configuration) {
    return new Configuration(configuration.positions().stream().map(Samples::onMap).toList());
  }

  static Cover onMap(Cover cover) {
    return cover.rings().stream()
        .map(ring -> Cover.polygon(onMap(new Configuration(ring)).coordinates()))
        .reduce(Cover::withHole)
        .orElseThrow();
  }

  static Instance onMap(Instance instance) {
    return Instance.of(
        instance.robots().stream()
            .map(r -> new Robot(onMap(r.start()), onMap(r.target()), r.width(), r.height(), ""))
            .toList(),
        instance.covers().stream().map(Samples::onMap).toList());
  }
}
