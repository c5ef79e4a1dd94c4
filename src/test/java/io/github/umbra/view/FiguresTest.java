package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.output.Svg;
import io.github.umbra.view.plan.CostTable;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.RelativePath;
import io.github.umbra.view.plan.Separators;
import io.github.umbra.view.plan.Snapshots;
import io.github.umbra.view.plan.Timeline;
import io.github.umbra.view.plan.UncoveredArea;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FiguresTest {
  private static final List<Function<Solution, Figure>> OF_A_SOLUTION =
      List.of(
          s -> Figures.of(Pictures.trajectories(s)),
          s -> Figures.of(Pictures.of(s, Snapshots::of)),
          s -> Figures.of(Pictures.of(s, Timeline::of)),
          s -> Figures.of(Pictures.of(s, UncoveredArea::of)));

  static Stream<Named<Solution>> extremes() {
    List<Cover> room = List.of(Cover.rectangle(-1, -1, 2, 2));
    return Stream.of(
        Named.of("no length", Samples.straight(List.of(Samples.robot(0, 0, 0, 0)), room)),
        Named.of("no robots", Samples.straight(List.of(), room)),
        Named.of("very tall", Samples.straight(List.of(Samples.robot(0, 0, 0, 9e8)), room)),
        Named.of(
            "very small, far away",
            Samples.straight(
                List.of(Samples.robot(8e8, 8e8, 8e8 + 1e-5, 8e8).size(1e-6, 1e-6)), List.of())),
        Named.of(
            "a crowd",
            Samples.straight(
                IntStream.range(0, 160)
                    .mapToObj(i -> new Point(i % 16, Math.floorDiv(i, 16)))
                    .map(at -> new Robot(at, new Point(at.x() + 20, at.y())))
                    .toList(),
                room)),
        Named.of("a long name", Samples.crossingNamed(Samples.HOSTILE.repeat(5000))));
  }

  @ParameterizedTest
  @MethodSource("extremes")
  void everyPictureFitsAScreenAndKeepsOffItsEdges(Solution solution) {
    Stream.concat(
            OF_A_SOLUTION.stream().map(figure -> figure.apply(solution)),
            Stream.of(
                Figures.of(Pictures.scene(solution.instance())),
                Figures.of(CostTable.compare(List.of(solution)))))
        .forEach(
            figure -> {
              BufferedImage image = figure.picture().image(0.5);
              assertThat(image.getWidth()).isBetween(300, 470);
              assertThat(image.getHeight()).isBetween(60, 650);
              for (int y = 0; y < image.getHeight(); y++) {
                assertThat(image.getRGB(0, y) & image.getRGB(image.getWidth() - 1, y))
                    .isEqualTo(-1);
              }
            });
  }

  @Test
  void everyPictureSaysWhatWasProvedEvenUnderAnotherTitle() {
    Instance islands = Samples.islands();
    Map<Solution, String> expected =
        Map.of(
            Samples.crossing(), "exposure 5, optimal",
            Samples.crossing().withLowerBound(4), "not proved optimal (lower bound 4)",
            Solution.without(islands, Objective.SUM, Double.POSITIVE_INFINITY), "infeasible",
            Solution.without(islands, Objective.SUM, 3), "unknown");
    expected.forEach(
        (solution, words) -> {
          OF_A_SOLUTION.forEach(
              figure ->
                  assertThat(figure.apply(solution).titled("Mine").toString())
                      .startsWith("Mine")
                      .contains(words));
          assertThat(Figures.of(RelativePath.of(solution)).toString()).contains(words);
          assertThat(Figures.player(solution).titled("Mine").toString()).contains(words);
        });
  }

  @Test
  void aLegendListsOnlyWhatItsPictureShows() {
    Instance far = Samples.islands().withObstacles(List.of(Cover.rectangle(3, 9, 4, 10)));
    Figure all = Figures.of(Pictures.trajectories(Samples.crossing(far)));
    assertThat(Svg.of(all.picture()))
        .contains(">wall<", ">cover<", ">start<", ">target<", ">exposed<");
    assertThat(Svg.of(all.zoom(3, 0.2, 5, 0.8).picture()))
        .contains(">R1<", ">exposed<")
        .doesNotContain(">R2<", ">wall<", ">cover<", ">start<", ">target<");
    Solution hidden =
        Samples.straight(List.of(Samples.robot(1, 1, 3, 1)), List.of(Cover.rectangle(0, 0, 4, 2)));
    OF_A_SOLUTION.forEach(
        figure ->
            assertThat(Svg.of(figure.apply(hidden).picture()))
                .doesNotContain(">exposed<", ">waiting<"));
    Solution seen =
        Samples.straight(List.of(Samples.robot(1, 3, 3, 3)), List.of(Cover.rectangle(0, 0, 4, 2)));
    OF_A_SOLUTION.forEach(
        figure -> assertThat(Svg.of(figure.apply(seen).picture())).doesNotContain(">covered<"));
  }

  @Test
  void eachStepHasItsOwnLegendInPagesOfOneSize() {
    Figure bare = Figures.of(Pictures.scene(Samples.islands().withCovers(List.of())));
    List<Picture> pages =
        Page.alike(
            List.of(bare.layout, Figures.of(Pictures.scene(Samples.islands())).layout), () -> {});
    assertThat(pages).map(page -> Svg.of(page).contains(">cover<")).containsExactly(false, true);
    assertThat(pages.get(0).height()).isEqualTo(pages.get(1).height());
  }

  @ParameterizedTest
  @CsvSource({
    "1.3, 0, 2.3, 0.5, R1 is left of R2",
    "3, 2, 0, 0, R1 is right of and above R2",
    "0, 0, 0.5, 1, R1 is below R2",
    "0, 0, 0.999, 0, R1 overlaps R2"
  })
  void aConfigurationNamesItsOrderings(double x0, double y0, double x1, double y1, String words) {
    assertThat(Figures.of(Separators.of(Samples.islands(), Configuration.of(x0, y0, x1, y1))))
        .hasToString("islands: " + words);
  }

  @Test
  void aConfigurationMustFitItsScene() {
    assertThatThrownBy(() -> Figures.of(Separators.of(Samples.islands(), Configuration.of(0, 0))))
        .hasMessage("the configuration places 1 robot, but the scene has 2");
    assertThatThrownBy(
            () ->
                Figures.of(Separators.of(Samples.islands(), Configuration.of(0, 0, Double.NaN, 0))))
        .hasMessageContaining("x of robot R2 is NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "1e-14, 7e-14",
    "3, 3",
    "1, 1e200",
    "1e15, 1.000000001e15",
    "0.1, 0.30000000000000004"
  })
  void aPlotDrawsAnyRangeOnEitherKindOfAxis(double low, double high) {
    double[] ends = {low, high};
    Plot plot = Figures.plot("x", "y").series("a", ends, ends);
    for (Plot kind : List.of(plot, plot.logX().logY())) {
      // The legend's sample lies below the axis, so a taller extent means that the line is there.
      assertThat(DrawingTest.extentOf(kind.figure().picture().image(1), Ink.colour(0)).height)
          .isGreaterThan(60);
    }
  }

  @Test
  void aPlotRefusesWhatItCannotShow() {
    Plot plot = Figures.plot("x", "y").series("a", List.of(1, 2), List.of(0, 1));
    assertThatThrownBy(plot::logY).hasMessageContaining("series a: y[0] is 0.0");
    assertThatThrownBy(() -> plot.series("a", List.of(1), List.of(1)))
        .hasMessageContaining("already has a series named a");
    assertThatThrownBy(() -> plot.series("b", List.of(1), List.of(1, 2)))
        .hasMessageContaining("has 1 and 2");
    assertThatThrownBy(() -> plot.series("b", List.of(1), List.of(Double.POSITIVE_INFINITY)))
        .hasMessageContaining("series b: y[0] is Infinity");
  }
}
