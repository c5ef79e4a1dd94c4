package io.github.umbra.view.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.Samples;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PicturesTest {
  @Test
  void snapshotsShowTheEndsTheChangesOfExposureAndAMomentInTheOpen() {
    Playback motion = Playback.of(Samples.crossing()).orElseThrow();
    assertThat(Snapshots.keyMoments(motion)).hasSize(6).contains(0.0, 1.0, 3.5, 6.0, 7.0);
    assertThat(DoubleStream.of(0, 1, 3.5, 6, 7).mapToObj(t -> motion.look(0, t)))
        .map(look -> look == Robots.Look.EXPOSED)
        .containsExactly(false, false, true, false, false);
  }

  @Test
  void aRobotShowsExposedAtAnEndOnlyIfItIsUncoveredThere() {
    List<Cover> snug = List.of(Cover.rectangle(-0.5, -0.5, 0.5, 0.5));
    Playback leaving =
        Playback.of(Samples.straight(List.of(Samples.robot(0, 0, 3, 0)), snug)).orElseThrow();
    assertThat(leaving.look(0, 0)).isEqualTo(Robots.Look.PRESENT);
    assertThat(leaving.look(0, 3)).isEqualTo(Robots.Look.EXPOSED);
  }

  @Test
  void uncoveredAreaIsMeasuredAgainstTheUnionOfTheCovers() {
    List<Cover> overlapping = List.of(Cover.rectangle(-1, -1, 1, 1), Cover.rectangle(0, -1, 2, 0));
    Solution trip = Samples.straight(List.of(Samples.robot(0, 0, 4, 0)), overlapping);
    UncoveredArea area = new UncoveredArea(Playback.of(trip).orElseThrow());
    assertThat(DoubleStream.of(0, 1, 1.5, 2, 4).map(t -> area.at(0, t)).toArray())
        .containsExactly(new double[] {0, 0.25, 0.5, 0.75, 1}, within(1e-12));
    assertThat(Pictures.of(Samples.crossing(), UncoveredArea::of).toString()).contains("about 8 ");
  }

  @Test
  void theRelativePathIsTheFirstRobotLessTheSecond() {
    assertThat(RelativePath.path(Playback.of(Samples.crossing()).orElseThrow(), new Interval(0, 7)))
        .containsExactly(new Point(-1, -1), new Point(1, -1));
    assertThatThrownBy(
            () -> RelativePath.of(Samples.straight(List.of(Samples.robot(0, 0, 1, 0)), List.of())))
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("exactly two robots");
  }

  @Test
  void aPlanIsCalledByWhatTellsItFromTheOthers() {
    Solution mine = Samples.crossingNamed("mine");
    CostTable alike = new CostTable(List.of(mine, Samples.crossingNamed("")));
    CostTable unlike =
        new CostTable(List.of(mine, Solution.without(Samples.islands(), Objective.SUM, 0)));

    assertThat(List.of(alike.name(0), alike.name(1))).containsExactly("A: mine", "B: for exposure");
    assertThat(unlike.name(0)).isEqualTo("A: mine, for exposure");
  }

  @Test
  void theTableGivesThreeCostsAndNeverRoundsABoundUp() {
    List<Solution> plans =
        List.of(
            Samples.crossing(),
            Samples.crossing().withLowerBound(11 / 3.0),
            Solution.without(Samples.islands(), Objective.SUM, Double.POSITIVE_INFINITY));
    assertThat(new CostTable(plans).cells())
        .containsExactly(
            List.of("plan", "exposure", "makespan", "sum", "status"),
            List.of("A: for exposure", "5", "7", "12", "optimal"),
            List.of("B: for exposure", "5", "7", "12", "not proved optimal (≥ 3.666)"),
            List.of("C: for sum", "–", "–", "–", "infeasible"));
    assertThat(CostTable.compare(plans)).hasToString("islands: not all are proved optimal");
    assertThatThrownBy(() -> CostTable.compare(List.of())).isInstanceOf(UmbraException.class);
  }

  @Test
  void onlyAGreatCrowdGetsFewerFrames() {
    assertThat(Stage.steps(15, 2)).isEqualTo(187);
    assertThat(Stage.steps(15, 500)).isEqualTo(187);
    assertThat(Stage.steps(15, 2_000)).isEqualTo(50);
    assertThat(Stage.steps(15, 10_000)).isEqualTo(10);
  }
}
