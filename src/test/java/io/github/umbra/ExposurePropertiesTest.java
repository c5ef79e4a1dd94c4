package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.Reachability;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import io.github.umbra.testing.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExposurePropertiesTest {
  @Test
  void symmetriesChangeNoValue() {
    Seeds.forEach(
        40,
        random -> {
          Instance instance = scene(random, 1 + random.nextInt(3));
          double value = exposure(instance);
          for (Symmetry symmetry : Symmetry.values()) {
            assertThat(exposure(symmetry.apply(instance)))
                .as("after %s", symmetry)
                .isCloseTo(value, within(symmetry == Symmetry.FAR_AWAY ? 1e-4 : 1e-6));
          }
        });
  }

  @Test
  void aChangeOfUnitScalesEveryValue() {
    Seeds.forEach(
        30,
        random -> {
          Instance instance = scene(random, 2 + random.nextInt(2));
          for (Objective objective : Objective.values()) {
            double value = Proved.value(instance, objective);
            for (int digits : new int[] {-3, 3, 7}) {
              assertThat(
                      Proved.value(Symmetry.scaled(instance, digits), objective)
                          / Math.pow(10, digits))
                  .as("%s times 1e%s", objective, digits)
                  .isCloseTo(value, within(1e-5));
            }
          }
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 9e8})
  void robotsFarApartStillPassExactly(double far) {
    Instance swap =
        Instance.of(
            List.of(
                new Robot(new Point(0.3, 0.5), new Point(far, 0.5)),
                new Robot(new Point(far, 0.5), new Point(0.3, 0.5))),
            List.of(Cover.rectangle(-1, 0, far + 1, 1.5)));
    assertThat(exposure(swap)).isCloseTo(1.5, within(1e-5));
    assertThat(Proved.value(swap, Objective.MAKESPAN)).isCloseTo(far + 0.7, within(1e-5));
    assertThat(Proved.value(swap, Objective.SUM)).isCloseTo(2 * far + 1.4, within(1e-5));
  }

  @Test
  void addedCoverNeverRaisesExposure() {
    Seeds.forEach(
        40,
        random -> {
          Instance instance = scene(random, 2);
          double before = Proved.value(instance, Objective.MAKESPAN);
          for (int count = 0; count <= instance.covers().size(); count++) {
            double after = exposure(instance.withCovers(instance.covers().subList(0, count)));
            assertThat(after).isLessThanOrEqualTo(before + 1e-7);
            before = after;
          }
        });
  }

  @Test
  void noWalkOnTheLatticeIsLessExposedAndCoveredWalksAgree() {
    Seeds.forEach(
        30,
        random -> {
          List<Cover> rooms =
              List.of(Scenes.rooms(random, 0, 0, 4, 4), Scenes.rooms(random, 0, 0, 4, 2));
          Optional<Instance> covered =
              Scenes.coveredRobots(random, 2 + random.nextInt(2), rooms, 4);
          if (covered.isPresent()) {
            Instance instance = covered.get().withBounds(new Bounds(0, 0, 4, 4));
            double walk = LatticeWalk.leastExposure(instance);
            double exposure = exposure(instance);
            assertThat(exposure).isLessThanOrEqualTo(walk + 1e-7);
            assertThat(exposure < 1e-7).isEqualTo(walk == 0);
            Reachability structure = new Reachability(instance, Budget.unlimited());
            assertThat(structure.connects(instance.start(), instance.target(), Budget.unlimited()))
                .isEqualTo(walk == 0);
            assertThat(
                    structure
                        .witness(instance.start(), instance.target(), Budget.unlimited())
                        .isPresent())
                .isEqualTo(walk == 0);
          }
        });
  }

  @Test
  void inOneRoomRobotsGoStraightAndTogether() {
    Instance instance =
        Instance.of(
            List.of(
                new Robot(new Point(1, 1), new Point(9, 2)),
                new Robot(new Point(1, 4), new Point(7, 4))),
            List.of(Cover.polygon(0, 0, 10, 0, 11, 3, 10, 6, 0, 5, -1, 2)));
    assertThat(costs(instance)).containsExactly(0, 9, 15);
  }

  @Test
  void betweenTwoIslandsNobodyMakesADetour() {
    Instance instance =
        Instance.of(
            List.of(
                new Robot(new Point(0.5, 0.5), new Point(7.5, 0.5)),
                new Robot(new Point(1.5, 1.5), new Point(6.5, 1.5))),
            List.of(Cover.rectangle(0, 0, 2, 2), Cover.rectangle(6, 0, 8, 2)));
    assertThat(costs(instance)).containsExactly(5, 7, 12);
  }

  @Test
  void aConvoyRoundsACornerTogether() {
    Instance instance =
        Instance.of(
            List.of(
                new Robot(new Point(0.5, 0.5), new Point(9.5, 7.5)),
                new Robot(new Point(2.5, 0.5), new Point(9.5, 9.5))),
            List.of(Cover.polygon(0, 0, 10, 0, 10, 10, 9, 10, 9, 1, 0, 1)));
    assertThat(costs(instance)).containsExactly(0, 16, 32);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0", "0.301, 5", "0.3000000001, 5", "0.30000000000000004, 5"})
  void aCorridorHidesARobotOnlyIfItsDecimalsLeaveRoom(double floor, double expected) {
    Cover rooms =
        Cover.polygon(
            0, -1, 2, -1, 2, floor, 6, floor, 6, -1, 8, -1, 8, 3, 6, 3, 6, 1.3, 2, 1.3, 2, 3, 0, 3);
    Instance instance =
        Instance.of(List.of(new Robot(new Point(1, 0.8), new Point(7, 0.8))), List.of(rooms));
    Schedule straight = Schedule.through(List.of(instance.start(), instance.target()));
    assertThat(Verifier.verify(instance, straight).exposure()).isCloseTo(expected, within(1e-9));
    assertThat(exposure(instance)).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aHopBeginsWhereTheRobotsStandIfThatCostsNothing() {
    assertThat(costs(Umbra.example("three-in-a-room").instance())).startsWith(2, 2);
  }

  @Test
  void aSentryStepsAsideAndBackAndNoFurther() {
    assertThat(costs(Umbra.example("sentry-box").instance())).containsExactly(2.25, 6.25, 6.5);
  }

  private static double[] costs(Instance instance) {
    Verdict verdict = Proved.solution(instance, Objective.EXPOSURE).verdict().orElseThrow();
    return new double[] {verdict.exposure(), verdict.makespan(), verdict.sum()};
  }

  private static double exposure(Instance instance) {
    return Proved.value(instance, Objective.EXPOSURE);
  }

  /** Returns robots among slanted covers and corridors that overlap, sometimes within bounds. */
  private static Instance scene(Random random, int robots) {
    List<Cover> covers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      covers.add(
          random.nextBoolean()
              ? Scenes.star(
                  random,
                  random.nextInt(7),
                  random.nextInt(7),
                  2.5,
                  5,
                  random.nextBoolean() ? 10 : 1)
              : Scenes.rooms(random, random.nextInt(4), random.nextInt(4), 4, 3));
    }
    Instance instance =
        Instance.of(
            Scenes.robots(random, robots, 6, 2).stream()
                .map(r -> random.nextInt(5) == 0 ? r.size(0.6, 1) : r)
                .toList(),
            covers);
    return random.nextInt(4) > 0 ? instance : instance.withBounds(new Bounds(-0.5, -0.5, 6.5, 6.5));
  }
}
