package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Verdict;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Seeds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The costs that a plan does not make least, but should keep low. */
class BriskPlansTest {
  static List<Case> cases() {
    return Case.read("brisk");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aPlanOfLeastExposureIsWithinFivePercentOfTheKnownMakespan(Case reference) {
    Verdict verdict = verdict(reference.instance(), Objective.EXPOSURE);
    double known = Double.isNaN(reference.expected()) ? reference.atMost() : reference.expected();
    assertThat(verdict.exposure()).isLessThanOrEqualTo(known + 1e-6);
    if (verdict.exposure() > known - 1e-6) {
      assertThat(verdict.makespan()).isLessThanOrEqualTo(1.05 * reference.makespanAtMost());
    }
  }

  @Test
  void aWitnessIsBriskToo() {
    Scene hall =
        Umbra.scene()
            .cover(Cover.rectangle(0, 0, 8, 3))
            .robot(Umbra.from(0.5, 0.5).to(7.5, 0.5))
            .robot(Umbra.from(7.5, 0.5).to(0.5, 0.5));
    assertThat(hall.feasibility().witness(hall.start(), hall.target()).makespan())
        .isCloseTo(9, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"MAKESPAN", "SUM"})
  void aShortestPathKeepsToACorridorThatIsNoLonger(Objective objective) {
    Instance corner =
        Instance.of(
            List.of(Umbra.from(0.5, 0.5).to(9.5, 9.5)),
            List.of(Cover.polygon(0, 0, 10, 0, 10, 10, 9, 10, 9, 1, 0, 1)));
    Verdict verdict = verdict(corner, objective);
    assertThat(verdict.cost(objective)).isCloseTo(18, within(1e-6));
    assertThat(verdict.exposure()).isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"MAKESPAN, 30, 22", "SUM, 30, 22", "EXPOSURE, 32, 16"})
  void onlyThePlanOfLeastExposureMakesADetourForCover(
      Objective objective, double length, double exposure) {
    // The first cover is on a shortest path, and the second is one step beyond all of them.
    Instance instance =
        Instance.of(
            List.of(Umbra.from(0, 0).to(20, 10)),
            List.of(Cover.rectangle(-0.5, 1.5, 0.5, 10.5), Cover.rectangle(5.5, 10.5, 14.5, 11.5)));
    Verdict verdict = verdict(instance, objective);
    assertThat(verdict.sum()).isCloseTo(length, within(1e-6));
    assertThat(verdict.exposure()).isCloseTo(exposure, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"MAKESPAN", "SUM"})
  void coversChangeNoMakespanOrSumAndNeverAddExposure(Objective objective) {
    Seeds.forEach(
        12,
        random -> {
          Scene scene = Umbra.randomIslands(1 + random.nextInt(3), 5, random.nextInt(1000));
          Plan blind = scene.plan(scene.withoutCovers().solve(objective).schedule());
          Verdict verdict = verdict(scene.instance(), objective);
          assertThat(verdict.cost(objective))
              .isCloseTo(scene.verify(blind.schedule()).cost(objective), within(1e-6));
          assertThat(verdict.exposure()).isLessThanOrEqualTo(blind.exposure() + 1e-6);
        });
  }

  private static Verdict verdict(Instance instance, Objective objective) {
    return Proved.solution(instance, objective).verdict().orElseThrow();
  }
}
