package io.github.umbra.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.exposure.ExposureSolver;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IslandsTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void distancesAmongWallsAreThoseOfTheBranchAndBound() {
    int[] detours = {0};
    Seeds.forEach(
        12,
        random -> {
          int grain = random.nextBoolean() ? 1 : 10;
          List<Cover> rocks =
              switch (random.nextInt(5)) {
                case 0 -> List.of();
                case 1, 2 -> stars(random, 3, 14, 3, grain);
                default -> doors(random);
              };
          List<Cover> covers = stars(random, 2, 14, 3.5, grain);
          // The best point of a long straight side is often not its end.
          covers.add(Cover.rectangle(-2, random.nextInt(4), 0, 10 + random.nextInt(4)));
          covers.add(Cover.rectangle(14, random.nextInt(4), 16, 10 + random.nextInt(4)));
          covers.add(Cover.rectangle(random.nextInt(4), -2, 10 + random.nextInt(4), 0));
          Instance instance =
              Instance.of(List.of(robot(-5, 3, 19, 9)), covers).withObstacles(rocks);
          Fleet fleet = Fleet.of(instance);
          SingleRobotBound alone = alone(instance, Islands.of(instance, fleet, BUDGET).get(0));
          for (int to = 1; to <= alone.target(); to++) {
            for (int from = 0; from < to; from++) {
              double distance = alone.distance(from, to);
              if (Double.isFinite(distance)) {
                assertThat(distance)
                    .isCloseTo(search(fleet, alone.island(from), alone.island(to)), within(1e-6));
                detours[0] +=
                    distance > alone.island(from).distance(alone.island(to)) + 0.01 ? 1 : 0;
              }
            }
          }
        });
    assertThat(detours[0]).isGreaterThan(10);
  }

  @Test
  void leavingOutFarCoversChangesNoExposure() {
    Seeds.forEach(
        6,
        random -> {
          List<Cover> covers = stars(random, 80, 90, 4, 10);
          covers.add(Cover.rectangle(0, 40 + random.nextInt(10), 90, 52));
          Instance instance = Instance.of(List.of(robot(30, 38, 45, 35)), covers);
          Fleet fleet = Fleet.of(instance);
          Islands all = Islands.of(instance, fleet, BUDGET).get(0);
          SingleRobotBound alone = alone(instance, all);
          double least = alone.toTarget(alone.start());
          assertThat(exposure(instance)).isCloseTo(least, within(1e-6));
          assertThat(Islands.within(least, instance, fleet, BUDGET).get(0).all())
              .hasSizeLessThan(all.all().size() / 2);
        });
  }

  @Test
  void aFarCoverStillCountsIfLongOnesLeadToIt() {
    List<Cover> covers =
        new ArrayList<>(
            List.of(
                Cover.rectangle(0, 0, 1, 500),
                Cover.rectangle(0, 500, 21, 501),
                Cover.rectangle(20, 0, 21, 500)));
    for (int i = 0; i < 100; i++) {
      covers.add(Cover.rectangle(100 + 3 * i, 0, 102 + 3 * i, 2));
    }
    assertThat(exposure(Instance.of(List.of(robot(0.5, 0.5, 20.5, 0.5)), covers)))
        .isCloseTo(2, within(1e-6));
  }

  private static double search(Fleet fleet, Island from, Island to) {
    List<EndRegion> begin = List.of(from.tree.region(fleet, 0));
    List<EndRegion> end = List.of(to.tree.region(fleet, 0));
    BranchAndBound search =
        new BranchAndBound(
            new Subproblem(fleet, Objective.MAKESPAN, begin, end), BUDGET, event -> {});
    while (!search.isFinished()) {
      search.advance(Double.POSITIVE_INFINITY);
    }
    return search.lowerBound();
  }

  private static double exposure(Instance instance) {
    return new Search(instance, Objective.EXPOSURE, Budget.unlimited())
        .run(ExposureSolver::solve)
        .lowerBound();
  }

  private static SingleRobotBound alone(Instance instance, Islands islands) {
    return new SingleRobotBound(islands, instance.start().get(0), instance.target().get(0), BUDGET);
  }

  private static Robot robot(double x0, double y0, double x1, double y1) {
    return new Robot(new Point(x0, y0), new Point(x1, y1));
  }

  /** Returns an upright and a level wall, each with a door exactly one robot wide. */
  private static List<Cover> doors(Random random) {
    int x = 2 + random.nextInt(10);
    int y = 2 + random.nextInt(10);
    int level = random.nextInt(14);
    return List.of(
        Cover.rectangle(x, -3, x + 1, y),
        Cover.rectangle(x, y + 1, x + 1, 17),
        Cover.rectangle(-3, level, y, level + 1),
        Cover.rectangle(y + 1, level, 17, level + 1));
  }

  private static List<Cover> stars(Random random, int count, int side, double radius, int grain) {
    List<Cover> stars = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      stars.add(Scenes.star(random, random.nextInt(side), random.nextInt(side), radius, 4, grain));
    }
    return stars;
  }
}
