package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Status;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import io.github.umbra.testing.Symmetry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlanePropertiesTest {
  private static final List<Objective> BOTH = List.of(Objective.MAKESPAN, Objective.SUM);

  @Test
  void twoRobotsGetTheBestOfAllPathsInTheTransitionGraph() {
    Seeds.forEach(
        60,
        random -> {
          Instance instance = rectangles(random, 2);
          for (Objective objective : BOTH) {
            assertThat(Proved.value(instance, objective))
                .isCloseTo(AllPaths.optimum(instance, objective), within(1e-6));
          }
        });
  }

  @Test
  void theSumOnIntegerPointsIsThatOfTheSquaresGrid() {
    Seeds.forEach(
        40,
        random -> {
          Instance open =
              Instance.of(Scenes.robots(random, 2 + random.nextInt(3), 2, 1), List.of());
          Instance plane =
              random.nextBoolean() ? open : open.withBounds(new Bounds(-0.5, -0.5, 2.5, 2.5));
          Instance grid = plane.withGrid(new Grid(Grid.Rule.SQUARES, Set.of()));
          assertThat(Proved.value(plane, Objective.SUM))
              .isCloseTo(Proved.value(grid, Objective.SUM), within(1e-6));
          assertThat(Proved.value(plane, Objective.MAKESPAN))
              .isLessThanOrEqualTo(Proved.value(grid, Objective.MAKESPAN) + 1e-6);
        });
  }

  @Test
  void symmetriesChangeNoValue() {
    Seeds.forEach(
        20,
        random -> {
          Instance instance = rectangles(random, 3 + random.nextInt(2));
          for (Objective objective : BOTH) {
            double value = Proved.value(instance, objective);
            for (Symmetry symmetry : Symmetry.values()) {
              assertThat(Proved.value(symmetry.apply(instance), objective))
                  .as("%s after %s", objective, symmetry)
                  .isCloseTo(value, within(1e-5));
            }
          }
        });
  }

  /** Without last and first instants of turns, the bound here only crept toward the optimum. */
  @Test
  void twoPairsCannotPostponeTheirTurnsForEver() {
    assertThat(
            Proved.solution(Umbra.randomIslands(4, 3, 0).instance(), Objective.EXPOSURE).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void fiftyRobotsInPairsCostWhatThePairsDo() {
    List<Robot> robots = new ArrayList<>();
    for (int pair = 0; pair < 25; pair++) {
      Point left = new Point(0, 10 * pair);
      Point right = new Point(1 + pair % 5, 10 * pair);
      Collections.addAll(robots, new Robot(left, right), new Robot(right, left));
    }
    Instance instance = Instance.of(robots, List.of());
    assertThat(Proved.value(instance, Objective.MAKESPAN)).isCloseTo(6, within(1e-9));
    assertThat(Proved.value(instance, Objective.SUM))
        .isCloseTo(5 * (4 + 6 + 8 + 10 + 12), within(1e-9));
  }

  @Test
  void aRobotThatIsInNobodysWayStaysStill() {
    Instance instance =
        Instance.of(
            List.of(
                new Robot(new Point(0, 0), new Point(5, 0)),
                new Robot(new Point(5, 0), new Point(0, 0)),
                new Robot(new Point(2, 4), new Point(2, 4))),
            List.of());
    assertThat(Proved.solution(instance, Objective.MAKESPAN).verdict().orElseThrow().sum())
        .isCloseTo(12, within(1e-9));
  }

  /** Returns robots of mixed sizes close together, within bounds one time in three. */
  private static Instance rectangles(Random random, int count) {
    double[] sides = {1, 1, 1, 0.4, 0.8};
    List<Robot> robots =
        Scenes.robots(random, count, 2, random.nextBoolean() ? 10 : 2).stream()
            .map(robot -> robot.size(sides[random.nextInt(5)], sides[random.nextInt(5)]))
            .toList();
    Instance instance = Instance.of(robots, List.of());
    return random.nextInt(3) > 0 ? instance : instance.withBounds(new Bounds(-0.5, -0.5, 2.5, 2.5));
  }
}
