package io.github.umbra;

import static io.github.umbra.Umbra.polygon;
import static io.github.umbra.Umbra.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Verifier;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import io.github.umbra.testing.Symmetry;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Makespan and sum among walls. */
class WallsTest {
  private static final List<Objective> BOTH = List.of(Objective.MAKESPAN, Objective.SUM);

  /** These take seconds each. */
  private static final Set<String> HARD =
      Set.of("three-through-a-door makespan", "rocks-8 makespan");

  static Stream<Case> quickCases() {
    return Case.read("walls").stream()
        .filter(c -> c.objective() != Objective.EXPOSURE && !HARD.contains(c.toString()));
  }

  static Stream<Case> hardCases() {
    return Stream.concat(
        Case.read("walls").stream().filter(c -> HARD.contains(c.toString())),
        Case.read("gates").stream());
  }

  @ParameterizedTest
  @MethodSource("quickCases")
  void provesAReferenceCase(Case reference) {
    double value = Proved.value(reference.instance(), reference.objective());
    assertThat(value).isLessThanOrEqualTo(reference.atMost() + 1e-5);
    if (!Double.isNaN(reference.expected())) {
      assertThat(value).isCloseTo(reference.expected(), within(1e-5));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("hardCases")
  void provesAHardReferenceCase(Case reference) {
    provesAReferenceCase(reference);
  }

  @Test
  void symmetriesAndMapCoordinatesChangeNoValue() {
    Seeds.forEach(
        10,
        random -> {
          Instance instance = Scenes.rocks(random, 2, 10);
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

  @Test
  void aRectangularDomainOrAFrameOfObstacleEqualsBounds() {
    Cover room = rectangle(-0.5, -0.5, 2.5, 2.5);
    Seeds.forEach(
        15,
        random -> {
          Instance open = Instance.of(Scenes.robots(random, 3, 2, 2), List.of());
          for (Objective objective : BOTH) {
            double value =
                Proved.value(open.withBounds(new Bounds(-0.5, -0.5, 2.5, 2.5)), objective);
            assertThat(Proved.value(open.withDomain(room), objective))
                .isCloseTo(value, within(1e-6));
            Instance framed = open.withObstacles(List.of(rectangle(-1, -1, 3, 3).withHole(room)));
            assertThat(Proved.value(framed, objective)).isCloseTo(value, within(1e-6));
          }
        });
  }

  @Test
  void anAddedObstacleNeverHelps() {
    Seeds.forEach(
        15,
        random -> {
          Instance all = Scenes.rocks(random, 2, 15);
          for (Objective objective : BOTH) {
            double before = 0;
            for (int count = 0; count <= all.obstacles().size(); count++) {
              double value =
                  Proved.value(all.withObstacles(all.obstacles().subList(0, count)), objective);
              assertThat(value).isGreaterThanOrEqualTo(before - 1e-6);
              before = value;
            }
          }
        });
  }

  @Test
  void inAnIntegerMazeTheSumAndFeasibilityAreThoseOfTheSquaresGrid() {
    Seeds.forEach(
        40,
        random -> {
          Instance grid = Scenes.maze(random, 2, 4, 3);
          Instance plane = Umbra.scene(grid).blockedCellsAsObstacles().instance();
          assertThat(Proved.value(plane, Objective.SUM))
              .isCloseTo(Proved.value(grid, Objective.SUM), within(1e-6));
          assertThat(Proved.value(plane, Objective.MAKESPAN))
              .isLessThanOrEqualTo(Proved.value(grid, Objective.MAKESPAN) + 1e-6);
        });
  }

  /** Two robots swap through a gap between two walls, two spikes, or a wall and the bounds. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.999, 0.9999999999, 0.9999999999999999})
  void aGapIsOpenOnlyIfItIsAsWideAsTheRobot(double width) {
    Instance swap =
        Instance.of(
            List.of(Umbra.from(0, 0.5).to(6, 0.5), Umbra.from(6, 0.5).to(0, 0.5)), List.of());
    List<List<Cover>> gaps =
        List.of(
            List.of(rectangle(2, -3, 4, 0), rectangle(2, width, 4, 4)),
            List.of(polygon(2, -3, 4, -3, 3, 0), polygon(2, 4, 4, 4, 3, width)));
    for (List<Cover> gap : gaps) {
      assertThat(Proved.value(swap.withObstacles(gap), Objective.SUM))
          .isCloseTo(width == 1 ? 14 : 28, within(1e-6));
      Instance single = swap.withRobots(swap.robots().subList(0, 1)).withObstacles(gap);
      assertThat(Proved.value(single, Objective.SUM)).isCloseTo(width == 1 ? 6 : 14, within(1e-6));
    }
    Instance alongBounds =
        swap.withBounds(new Bounds(-1, 0, 7, 6)).withObstacles(List.of(rectangle(2, width, 4, 4)));
    assertThat(Proved.value(alongBounds, Objective.SUM))
        .isCloseTo(width == 1 ? 14 : 28, within(1e-6));
  }

  /** Turns round the wall and round the other robot could call for each other without end. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-10, 1e-6, 1e-4, 1e-3})
  void aWallThatIsAlmostUprightCostsAlmostWhatAnUprightOneDoes(double slope) {
    assertThat(Proved.value(swapRoundAWall(slope), Objective.MAKESPAN))
        .isBetween(17.0 - 1e-6, 17 + 16 * slope + 1e-6);
  }

  /** At these slopes some programs are too ill-conditioned to solve, and must prove nothing. */
  @ParameterizedTest
  @ValueSource(doubles = {5e-10, 9e-10, 3e-9, 1e-7})
  void aTinySlopeNeverGivesAFalseBound(double slope) {
    Scene scene = Umbra.scene(swapRoundAWall(slope)).timeLimit(0.2);
    assertThat(scene.minMakespan().lowerBound()).isLessThan(17 + 1e-4);
    assertThat(scene.minSum().lowerBound()).isLessThan(31 + 1e-4);
  }

  /** The grown wall has two almost parallel sides, and a start touches one of them. */
  private static Instance swapRoundAWall(double slope) {
    return Instance.of(
            List.of(Umbra.from(-0.5, 8.5).to(4, 1), Umbra.from(4, 1).to(-0.5, 8.5)), List.of())
        .withObstacles(List.of(polygon(-8 * slope, 0, 3, 0, 3, 30, 22 * slope, 30)));
  }

  /** Two corners are a hair too close for the robot, at the bend of a corridor as wide as it. */
  @ParameterizedTest
  @ValueSource(doubles = {0.4999999999999999, 0.4999999999})
  void aSeamAtABendClosesTheSeamAndNotTheBend(double half) {
    List<Cover> walls =
        List.of(
            rectangle(-5, 0.5, -0.5, 5),
            rectangle(-5, -3, -half, -0.5),
            rectangle(0.5, half, 3, 5));
    Instance bend =
        Instance.of(List.of(Umbra.from(-1, 0).to(0, 2), Umbra.from(-2, 0).to(0, 1)), List.of())
            .withObstacles(walls)
            .withBounds(new Bounds(-5, -3, 3, 5));
    assertThat(Proved.value(bend, Objective.SUM)).isCloseTo(6, within(1e-6));
    assertThat(Proved.value(bend.withRobots(List.of(Umbra.from(0, 0).to(2, -2))), Objective.SUM))
        .isInfinite();
  }

  @Test
  void whereNoCoverCanHelpTheExposureIsProvedToBeTheMakespan() {
    Instance trip = Instance.of(List.of(Umbra.from(0, 0).to(3, 0)), List.of());
    Instance walled = trip.withObstacles(List.of(rectangle(1, -1, 2, 1)));
    assertThat(Proved.value(walled, Objective.EXPOSURE)).isCloseTo(6, within(1e-9));
    List<Cover> farAway =
        IntStream.range(0, 100).mapToObj(i -> rectangle(100 + 3 * i, 0, 102 + 3 * i, 2)).toList();
    assertThat(Proved.value(trip.withCovers(farAway), Objective.EXPOSURE))
        .isCloseTo(3, within(1e-9));
  }

  @Test
  void anEndInAWallIsRefusedWithItsPlace() {
    Instance trip = Instance.of(List.of(Umbra.from(0, 0).to(5, 0).named("cart")), List.of());
    assertThatThrownBy(
            () -> trip.withObstacles(List.of(rectangle(1, 1, 2, 2), rectangle(3, -3, 9, 3))))
        .hasMessage("robot cart: at its target (5, 0) it overlaps obstacle 2");
    assertThatThrownBy(() -> trip.withDomain(polygon(-0.5, -0.5, 9, -0.5, 9, 9)))
        .hasMessage("robot cart: at its start (0, 0) it is not wholly inside the domain");
  }

  @Test
  void theVerifierSaysWhoMeetsWhichWallAndWhen() {
    Instance trip = Instance.of(List.of(Umbra.from(0, 0.5).to(6, 0.5)), List.of());
    Schedule straight = Schedule.through(List.of(trip.start(), trip.target()));
    Function<Instance, String> verdict = instance -> Verifier.verify(instance, straight).toString();
    assertThat(
            verdict.apply(
                trip.withObstacles(List.of(rectangle(1, 1, 2, 2), polygon(3, 2, 4, 0, 5, 2)))))
        .endsWith("R1 overlaps obstacle 2 at time 3");
    assertThat(
            verdict.apply(
                trip.withDomain(rectangle(-1, -1, 7, 2).withHole(rectangle(2, 0.4, 2.1, 0.6)))))
        .endsWith("R1 is not wholly inside the domain at time 1.5");
    Cover below = rectangle(2, -1, 4, 0);
    assertThat(verdict.apply(trip.withObstacles(List.of(below, rectangle(2, 1, 4, 2)))))
        .startsWith("valid");
    assertThat(verdict.apply(trip.withObstacles(List.of(below, rectangle(2, 0.9999999999, 4, 2)))))
        .endsWith("R1 is in a gap between walls that is too narrow at time 1.5");
  }
}
