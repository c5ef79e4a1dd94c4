package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.Umbra;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verifier;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.output.Svg;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.plan.Timeline;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

class ChartsTest {
  private static final Figure CROSSING = Figures.of(Pictures.trajectories(Samples.crossing()));

  @Test
  void coversRobotsAndTrajectoriesAreNamedSeriesInTheScenesCoordinates() {
    XYChart chart = CROSSING.charts().get(0);
    assertThat(names(chart)).contains("cover 1", "cover 2", "R1 start", "R2 target", "R2 exposed");
    assertThat(chart.getSeries("R1 trajectory").getXData()).containsExactly(0.5, 7.5);
    assertThat(chart.getSeries("R1 trajectory").getYData()).containsExactly(0.5, 0.5);
    assertThat(chart.getSeries("R1 exposed").getXData()).containsExactly(1.5, 6.5);
    assertThat(chart.getSeries("cover 2").getXData()).containsOnly(6, 8);
  }

  @Test
  void timelineBarsAndPlottedDataAreSeriesToo() {
    List<XYChart> timeline = Figures.of(Pictures.of(Samples.crossing(), Timeline::of)).charts();
    assertThat(timeline).hasSize(2);
    assertThat(timeline.get(0).getSeries("R2 moving").getXData()).containsOnly(1, 6);
    Plot plot = Figures.plot("x", "y").series("mine", List.of(10, 2000), List.of(0.5, 3e4)).logY();
    XYSeries mine = plot.figure().charts().get(0).getSeries("mine");
    assertThat(mine.getXData()).containsExactly(10, 2000);
    assertThat(mine.getYData()).containsExactly(0.5, 3e4);
  }

  @Test
  void recolouringATrajectoryTakesItsStripesAndArrowheadsAlongAndLeavesTheFigure() {
    XYChart chart = CROSSING.withoutLegend().charts().get(0);
    chart.getSeries("R1 trajectory").setLineColor(Color.RED);
    BufferedImage image = BitmapEncoder.getBufferedImage(chart);
    int left = (int) chart.getScreenXFromChart(1.1);
    BufferedImage between =
        image.getSubimage(left, 0, (int) chart.getScreenXFromChart(6.9) - left, image.getHeight());
    assertThat(DrawingTest.extentOf(between, Color.RED).height)
        .as("an arrowhead")
        .isGreaterThan(10);
    assertThat(DrawingTest.extentOf(between, Ink.colour(0)).width).isNegative();
    assertThat(CROSSING.charts().get(0).getSeries("R1 trajectory").getLineColor())
        .isEqualTo(Ink.colour(0));
  }

  @Test
  void squaresStaySquareUnderAUsersSeriesLimitsAndSize() throws IOException {
    XYChart chart = CROSSING.charts().get(0);
    chart.addSeries("a series of mine, with a long name", new double[] {0, 4}, new double[] {0, 2});
    chart.getStyler().setXAxisMax(4.0);
    chart.getSeries("R1 start").setFillColor(Color.GREEN);
    BufferedImage image = new BufferedImage(700, 700, BufferedImage.TYPE_INT_RGB);
    chart.paint(image.createGraphics(), 700, 700);
    Rectangle robot = DrawingTest.extentOf(image, Color.GREEN);
    assertThat(robot.width).isGreaterThan(50).isCloseTo(robot.height, within(2));
    assertThat(new String(ChartEncoder.getBytes(chart, "svg"), StandardCharsets.UTF_8))
        .contains("rgb(0,255,0)");
  }

  @Test
  void theLegendOfAChartLiesBesideThePlot() {
    XYChart chart = CROSSING.charts().get(0);
    chart.getStyler().setLegendBackgroundColor(Color.GREEN).setPlotBorderColor(Color.RED);
    chart.getStyler().setAntiAlias(false);
    BufferedImage image = BitmapEncoder.getBufferedImage(chart);
    assertThat(DrawingTest.extentOf(image, Color.GREEN).getX())
        .isGreaterThan(DrawingTest.extentOf(image, Color.RED).getMaxX());
  }

  @Test
  void aJumpBreaksTheLine() {
    Plot once = Figures.plot("x", "y").series("a", List.of(0, 1, 2), List.of(5, 0, 0)).jumpAt(1);
    assertThat(once.figure().charts().get(0).getSeries("a").getYData())
        .containsExactly(5, Double.NaN, 0, 0);
    Plot twice =
        Figures.plot("x", "y").series("a", List.of(0, 1, 1, 2), List.of(5, 5, 0, 0)).jumpAt(1);
    XYChart chart = twice.figure().charts().get(0);
    assertThat(chart.getSeries("a").getYData()).containsExactly(5, 5, Double.NaN, 0, 0);
    assertThat(chart.getSeries("a limits").getYData()).containsExactly(5);
    assertThatThrownBy(() -> Figures.plot("x", "y").jumpAt(1))
        .hasMessageContaining("no series yet");
  }

  @Test
  void aSharedStretchShowsBothColoursSideBySideOnTheTrueLine() {
    Figure following =
        Figures.of(
            Pictures.trajectories(
                Samples.straight(
                    List.of(Samples.robot(0, 0, 8, 0), Samples.robot(1, 0, 9, 0)), List.of())));
    Page page = Page.of(following.layout);
    Viewport viewport = page.viewport(following.layout.planes().get(0));
    BufferedImage image = page.picture().image(1);
    IntFunction<int[]> row =
        down -> image.getRGB((int) viewport.x(2), (int) viewport.y(0) + down, 100, 1, null, 0, 100);
    // Unbroken, since only exposure is striped.
    assertThat(row.apply(-2)).containsOnly(Ink.colour(0).getRGB());
    assertThat(row.apply(1)).containsOnly(Ink.colour(1).getRGB());
    assertThat(row.apply(4)).doesNotContain(Ink.colour(0).getRGB(), Ink.colour(1).getRGB());
    assertThat(row.apply(-4)).doesNotContain(Ink.colour(0).getRGB(), Ink.colour(1).getRGB());
  }

  @Test
  void aNamedRobotKeepsItsNameHoweverSmallAndEachOfTwoDozenHasItsOwnColour() {
    for (double length : new double[] {3, 40, 4000}) {
      Solution trip =
          Samples.straight(List.of(Samples.robot(0, 0, length, 0).named("watchdog")), List.of());
      assertThat(Svg.of(Figures.of(Pictures.trajectories(trip)).withoutLegend().picture()))
          .contains(">watchdog<")
          .doesNotContain(">1<");
    }
    assertThat(IntStream.range(0, Robots.TOLD_APART).mapToObj(Ink::robot)).doesNotHaveDuplicates();
  }

  @Test
  void aCollisionIsDrawnAsAnOverlapAndNotAsATouch() {
    Instance swap =
        Instance.of(List.of(Samples.robot(0, 0, 4, 0), Samples.robot(4, 0, 0, 0)), List.of());
    Figure collision = Figures.of(Pictures.trajectories(Playback.of(swap, Samples.straight(swap))));
    assertThat(collision.toString()).startsWith("invalid: ").contains("collide", "1.5");
    assertThat(collision.charts().get(0).getSeries("overlap").getXData()).containsOnly(1.75, 2.25);
    assertThat(Svg.of(collision.picture())).contains("collision at t = 1.75");

    Instance walled =
        swap.withRobots(swap.robots().subList(0, 1))
            .withObstacles(List.of(Cover.rectangle(3, 0.3, 3.2, 2)));
    Figure crash = Figures.of(Pictures.trajectories(Playback.of(walled, Samples.straight(walled))));
    XYChart chart = crash.charts().get(0);
    assertThat(chart.getSeries("obstacle 1").getFillColor()).isEqualTo(Scenery.WALL.fill());
    assertThat(chart.getSeries("overlap").getXData()).containsOnly(3, 3.2);
    assertThat(chart.getSeries("overlap").getYData()).containsOnly(0.3, 0.5);
    assertThat(Svg.of(crash.picture())).contains("in a wall at t = 2.7");
    Instance grazed = walled.withObstacles(List.of(Cover.rectangle(3, 0.499, 3.2, 2)));
    assertThat(
            Figures.of(Pictures.trajectories(Playback.of(grazed, Samples.straight(grazed))))
                .charts()
                .get(0)
                .getSeries("breach spot")
                .getXData())
        .containsExactly(new double[] {3.1}, within(0.01));
    assertThatThrownBy(() -> Figures.player(walled, Samples.straight(swap)))
        .hasMessageContaining("moves 2 robots");
  }

  @Test
  void anyScheduleAmongWallsAndOnAGridCanBeDrawn() {
    Random random = new Random(3);
    for (String name : List.of("door", "rockfall", "loading-dock", "warehouse")) {
      Instance instance = Umbra.example(name).instance();
      for (int round = 0; round < 10; round++) {
        Configuration anywhere =
            Configuration.of(
                random
                    .ints(2L * instance.robots().size(), -4, 16)
                    .mapToDouble(i -> i / 2.0)
                    .toArray());
        Schedule wild = Schedule.through(List.of(instance.start(), anywhere, instance.target()));
        Figure figure = Figures.of(Pictures.trajectories(Playback.of(instance, wild)));
        boolean breached =
            Verifier.verify(instance, wild).violations().stream()
                .limit(3)
                .anyMatch(breach -> !breach.robots().isEmpty());
        assertThat(names(figure.charts().get(0)).contains("breach")).isEqualTo(breached);
      }
    }
  }

  private static List<String> names(XYChart chart) {
    return chart.getSeriesCollection().stream().map(XYSeries::getName).toList();
  }
}
