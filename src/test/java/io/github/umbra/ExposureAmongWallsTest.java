package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import io.github.umbra.testing.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExposureAmongWallsTest {
  static Stream<Case> cases() {
    return Case.read("walls").stream().filter(c -> c.objective() == Objective.EXPOSURE);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesEveryReferenceCase(Case reference) {
    double value = exposure(reference.instance());
    assertThat(value).isLessThanOrEqualTo(reference.atMost() + 1e-6);
    if (!Double.isNaN(reference.expected())) {
      assertThat(value).isCloseTo(reference.expected(), within(1e-6));
    }
  }

  @Test
  void symmetriesChangeNothingAndAnObstacleNeverHelps() {
    Seeds.forEach(
        8,
        random -> {
          Instance instance = scene(random, 1 + random.nextInt(2));
          double value = exposure(instance);
          for (Symmetry symmetry : Symmetry.values()) {
            assertThat(exposure(symmetry.apply(instance)))
                .as("after %s", symmetry)
                .isCloseTo(value, within(symmetry == Symmetry.FAR_AWAY ? 1e-4 : 1e-6));
          }
          assertThat(exposure(instance.withObstacles(instance.obstacles().subList(0, 1))))
              .isLessThanOrEqualTo(value + 1e-6);
        });
  }

  @Test
  void aRobotGoesRoundAWallToACoverFarBeyondIt() {
    Instance instance =
        Instance.of(
                List.of(Umbra.from(-2, 0).to(2, 0)),
                List.of(Cover.polygon(-3, -1, -2, -1, -2, 90, 2, 90, 2, -1, 3, -1, 3, 91, -3, 91)))
            .withObstacles(List.of(Cover.rectangle(-1, -5, 1, 5)));
    assertThat(exposure(instance)).isCloseTo(1, within(1e-6));
  }

  @Test
  void aRobotLeavesCoverLevelWithADoorThatIsExactlyAsWide() {
    Instance instance =
        Instance.of(
                List.of(Umbra.from(1.5, 1.5).to(6.5, 1.5)),
                List.of(Cover.rectangle(0, 0, 2, 2), Cover.rectangle(6, 0, 8, 2)))
            .withBounds(new Bounds(0, -1, 8, 3))
            .withObstacles(
                List.of(Cover.rectangle(3.5, -1, 4.5, 0.5), Cover.rectangle(3.5, 1.5, 4.5, 3)));
    assertThat(exposure(instance)).isCloseTo(5, within(1e-6));
  }

  @Test
  void robotsThatCannotPassInACorridorAreInfeasible() {
    Instance corridor =
        Instance.of(
                List.of(Umbra.from(0.5, 0.5).to(4.5, 3.5), Umbra.from(4.5, 3.5).to(0.5, 0.5)),
                List.of(Cover.rectangle(0, 0, 2, 1), Cover.rectangle(4, 2, 5, 4)))
            .withBounds(new Bounds(0, 0, 5, 4))
            .withObstacles(List.of(Cover.rectangle(0, 1, 4, 4)));
    assertThat(Proved.solution(corridor, Objective.EXPOSURE).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aWallAcrossACoverPartsItForFeasibility() {
    Instance open =
        Instance.of(
            List.of(Umbra.from(0.5, 0.5).to(6.5, 0.5)), List.of(Cover.rectangle(0, 0, 7, 3)));
    assertThat(connects(open.withObstacles(List.of(Cover.rectangle(3, -1, 4, 2))))).isTrue();
    assertThat(connects(open.withObstacles(List.of(Cover.rectangle(3, -1, 4, 2.001))))).isFalse();
  }

  private static boolean connects(Instance instance) {
    return Umbra.scene(instance).feasibility().connects(instance.start(), instance.target());
  }

  private static double exposure(Instance instance) {
    return Proved.value(instance, Objective.EXPOSURE);
  }

  /** Returns robots among slanted covers and two slanted rocks. */
  private static Instance scene(Random random, int count) {
    while (true) {
      List<Cover> shapes = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        shapes.add(Scenes.star(random, random.nextInt(9), random.nextInt(9), i < 3 ? 3 : 2, 4, 2));
      }
      List<Robot> robots = Scenes.robots(random, count, 8, 2);
      try {
        return Instance.of(robots, shapes.subList(0, 3)).withObstacles(shapes.subList(3, 5));
      } catch (UmbraException anEndIsInARock) {
        // Draw again.
      }
    }
  }
}
