package io.github.umbra.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.testing.Scenes;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OneTurnScheduleTest {
  @Test
  void aDiagonalConfigurationHasTwoOrderingsAndAnOverlapNone() {
    assertThat(Ordering.of(Configuration.of(1, 0.5, 0, 0))).containsExactly(Ordering.RIGHT);
    assertThat(Ordering.of(Configuration.of(0.3, 1.3, 1.3, 2.3)))
        .containsExactly(Ordering.LEFT, Ordering.BELOW);
    assertThat(Ordering.of(Configuration.of(0, 0, 0.999, 0.999))).isEmpty();
  }

  @Test
  void orderingsFormAFourCycleAndNameTheirSigmas() {
    assertThat(Ordering.ALL.stream().filter(Ordering.LEFT::isAdjacentTo))
        .containsExactly(Ordering.ABOVE, Ordering.BELOW);
    assertThat(Ordering.ALL).extracting(Ordering::sigma).containsExactly(-1, -2, 1, 2);
  }

  @Test
  void eachRobotGoesAlongXWaitsAndGoesAlongY() {
    OneTurnSchedule schedule = OneTurnSchedule.of(Samples.trips(0, 0, 5, 2, 2, 1, 7, -2), 9);

    assertThat(schedule)
        .hasToString(
            """
            one-turn schedule: makespan 9 (diameter 8), sum 15
              R1: along x to (5, 0) during [0, 5]; wait at (5, 0) during [5, 7]; along y to (5, 2) during [7, 9]
              R2: along x to (7, 1) during [0, 5]; wait at (7, 1) during [5, 6]; along y to (7, -2) during [6, 9]""");
    assertThat(schedule.at(6.5)).isEqualTo(Configuration.of(5, 0, 7, 0.5));
  }

  @Test
  void itMatchesTheSolversWhereverTheEndsAreCommonlyOrdered() {
    Random random = new Random(1);
    int tried = 0;
    for (int round = 0; round < 600; round++) {
      Instance near = Instance.of(Scenes.robots(random, 1 + round % 4, 6, 10), List.of());
      Instance instance = round % 3 == 0 ? Samples.onMap(near) : near;
      OneTurnSchedule schedule;
      try {
        schedule = OneTurnSchedule.of(instance);
      } catch (UmbraException e) {
        assertThat(e).hasMessageContaining("commonly ordered");
        continue;
      }
      Verdict verdict = Verifier.verify(instance, schedule.schedule());
      assertThat(verdict.makespan())
          .isCloseTo(schedule.diameter(), within(1e-9))
          .isCloseTo(Samples.optimum(instance, Objective.MAKESPAN), within(1e-6));
      assertThat(verdict.sum())
          .isCloseTo(schedule.sum(), within(1e-6))
          .isCloseTo(Samples.optimum(instance, Objective.SUM), within(1e-6));
      assertThat(OneTurnSchedule.of(instance, 20.5).schedule().duration()).isEqualTo(20.5);
      tried += instance.robots().size() > 2 ? 1 : 0;
    }
    assertThat(tried).isGreaterThan(10);
  }

  @Test
  void itNamesThePairWithNoCommonOrderingAndRefusesTooShortADuration() {
    assertThatThrownBy(() -> OneTurnSchedule.of(Samples.named("swap-neighbours")))
        .hasMessageContaining("seen from R2, R1 starts left and ends right");
    assertThatThrownBy(() -> OneTurnSchedule.of(Samples.trips(0, 0, 3, 1), 3.5))
        .hasMessageContaining("less than the diameter 4");
    assertThatThrownBy(() -> OneTurnSchedule.of(Samples.trips(0, 0, 3, 1), Double.NaN))
        .isInstanceOf(UmbraException.class);
  }
}
