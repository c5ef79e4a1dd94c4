package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.output.Svg;
import io.github.umbra.view.plan.CostTable;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.RelativePath;
import io.github.umbra.view.plan.Separators;
import io.github.umbra.view.plan.Snapshots;
import io.github.umbra.view.plan.Timeline;
import io.github.umbra.view.plan.UncoveredArea;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** Each style call and each mark changes every kind of picture in every format, or says why not. */
class StyleMatrixTest {
  /** A picture, the calls that it must refuse, and those that ask for what it already is. */
  private record Kind(String name, Styled<?> picture, String refuses, String already) {}

  private static final String OF_THE_PLANE = "coverColours|zoom.*";
  private static final double[] XS = {1, 2, 3, 4};

  private static final Map<String, Function<Styled<?>, Object>> STYLES =
      Map.of(
          "forSlides",
          Styled::forSlides,
          "size",
          picture -> picture.size(520, 400),
          "fontScale",
          picture -> picture.fontScale(1.5),
          "robotColours",
          picture -> picture.robotColours("red"),
          "coverColours",
          picture -> picture.coverColours("green"),
          "withoutLegend",
          Styled::withoutLegend,
          "withoutAxes",
          Styled::withoutAxes,
          "withoutSubtitle",
          Styled::withoutSubtitle,
          "zoom",
          picture -> picture.zoom(0, 0, 2, 1),
          "zoomToTrips",
          Styled::zoomToTrips);

  private static final Map<String, Function<Figure, Object>> MARKS =
      Map.of(
          "withLine", figure -> figure.withLine("red", 1, 1, 2, 2),
          "withPolygon", figure -> figure.withPolygon("red", Cover.rectangle(1, 1, 2, 2)),
          "withLabel", figure -> figure.withLabel(2, 1.5, "mine"),
          "titled", figure -> figure.titled("Mine"));

  @TempDir Path folder;

  static Stream<Named<Kind>> kinds() {
    Solution plan = Samples.crossing();
    Figure picture = Figures.of(Pictures.trajectories(plan));
    Plot plot = Figures.plot("x", "y").series("a", XS, new double[] {1, 10, 100, 1000});
    return Stream.of(
            new Kind("scene", Figures.of(Pictures.scene(plan.instance())), "", ""),
            new Kind("picture", picture, "", ""),
            new Kind(
                "configuration",
                Figures.of(Separators.of(plan.instance(), plan.instance().start())),
                "",
                ""),
            new Kind("snapshots", Figures.of(Pictures.of(plan, Snapshots::of)), "", "withoutAxes"),
            new Kind("relative", Figures.of(RelativePath.of(plan)), "", "coverColours|zoomToTrips"),
            new Kind(
                "compare",
                Figures.of(CostTable.compare(List.of(plan))),
                "",
                "withoutAxes|withoutSubtitle"),
            new Kind("beside", picture.beside(Figures.of(Pictures.scene(plan.instance()))), "", ""),
            new Kind("timeline", Figures.of(Pictures.of(plan, Timeline::of)), OF_THE_PLANE, ""),
            new Kind(
                "uncovered area",
                Figures.of(Pictures.of(plan, UncoveredArea::of)),
                OF_THE_PLANE,
                ""),
            new Kind("plot", plot, OF_THE_PLANE, "withoutSubtitle"),
            new Kind(
                "logarithmic plot", plot.logX().logY().figure(), OF_THE_PLANE, "withoutSubtitle"),
            new Kind("player", Figures.player(plan), "", ""),
            new Kind("stepper", Figures.sweep("n", List.of(1), n -> picture), "", ""))
        .map(kind -> Named.of(kind.name, kind));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("kinds")
  void everyCallTakesEffectInEveryFormatOrIsRefused(Kind kind) throws IOException {
    Map<String, Supplier<Object>> calls = new TreeMap<>();
    STYLES.forEach((name, call) -> calls.put(name, () -> call.apply(kind.picture)));
    if (kind.picture instanceof Figure figure) {
      MARKS.forEach((name, call) -> calls.put(name, () -> call.apply(figure)));
    }
    for (String format : formats(kind)) {
      byte[] plain = saved(kind.picture, format);
      for (String call : calls.keySet()) {
        if (call.matches(kind.refuses)) {
          assertThatThrownBy(calls.get(call)::get)
              .isInstanceOf(UmbraException.class)
              .hasMessageContaining("applies to the plane");
        } else if (!call.matches(kind.already)
            && !(call + format).matches("withoutAxes(tex|ipe)")) {
          assertThat(Arrays.equals(saved(calls.get(call).get(), format), plain))
              .as("%s leaves the %s as it was", call, format)
              .isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 10, true", "1e8, 1.5, false", "1e-12, 1.5, false", "1e20, 10, true"})
  void aMarkOnAPlotLiesAtItsValue(double first, double ratio, boolean logarithmic) {
    double[] ys = DoubleStream.iterate(first, y -> y * ratio).limit(4).toArray();
    Plot plot = Figures.plot("x", "y").series("a", XS, ys).withoutLegend();
    Figure figure = (logarithmic ? plot.logY() : plot).figure();
    Rectangle line =
        DrawingTest.extentOf(
            figure.withLine("red", 1, ys[2], 3, ys[2]).picture().image(1), Color.RED);
    Rectangle datum =
        DrawingTest.extentOf(
            figure
                .picture()
                .image(1)
                .getSubimage((int) line.getMaxX() - 1, 0, 3, figure.picture().height()),
            Ink.colour(0));
    assertThat(line.getCenterY()).isCloseTo(datum.getCenterY(), within(2.0));
    Matcher label =
        Pattern.compile("x=\"(\\S+)\" y=\"(\\S+)\".*>here<")
            .matcher(Svg.of(figure.withLabel(3, ys[2], "here").picture()));
    assertThat(label.find()).isTrue();
    assertThat(Double.parseDouble(label.group(1))).isCloseTo(line.getMaxX(), within(3.0));
    assertThat(Double.parseDouble(label.group(2)))
        .isCloseTo(Text.LABEL.baseline(line.getCenterY()), within(2.0));
  }

  @Test
  void aMarkThatAPlotCannotShowIsRefused() {
    Plot plot = Figures.plot("x", "y").series("a", XS, XS);
    assertThatThrownBy(() -> plot.figure().withLabel(9, 9, "far"))
        .hasMessageContaining("the mark at (9, 9) lies outside the axes");
    assertThatThrownBy(() -> plot.logY().figure().withLine("red", 1, 0, 2, 2))
        .hasMessageContaining("y is 0.0, but a logarithmic axis needs positive numbers");
  }

  @Test
  void aFigureBesideAnotherKeepsItsTextSizeAndItsSize() {
    Figure picture = Figures.of(Pictures.trajectories(Samples.crossing()));
    assertThat(Svg.of(picture.titled("large").fontScale(2).beside(picture).picture()))
        .containsPattern("font-size=\"44\".*>large<")
        .containsPattern("font-size=\"22\".*>islands<");
    assertThat(picture.size(400, 900).beside(picture).picture().height()).isBetween(900, 940);
  }

  @Test
  void aSeriesMayHaveTheNameOfAnothersSymbols() {
    XYChart chart =
        Figures.plot("x", "y")
            .series("data", XS, XS)
            .series("data points", XS, new double[] {4, 3, 2, 1})
            .figure()
            .charts()
            .get(0);
    assertThat(chart.getSeries("data points").getYData()).containsExactly(4, 3, 2, 1);
    assertThat(chart.getSeries("data points points").getMarkerColor()).isEqualTo(Ink.colour(1));
    assertThat(chart.getSeries("data points (2)").getMarkerColor()).isEqualTo(Ink.colour(0));
  }

  @Test
  void aRemovedSeriesTakesItsHelpersAlong() {
    XYChart chart = Figures.of(Pictures.trajectories(Samples.crossing())).charts().get(0);
    List.of("cover 1", "R1 target", "R1 trajectory").forEach(chart::removeSeries);
    assertThat(chart.getSeriesCollection())
        .map(XYSeries::getName)
        .contains("cover 2 outline", "R1 start", "R2 target gaps")
        .noneMatch(name -> name.matches("(cover 1|R1 target|R1 exposed).*"));
  }

  private static List<String> formats(Kind kind) {
    if (kind.picture instanceof Player) {
      return List.of("html", "gif");
    } else if (kind.picture instanceof Stepper) {
      return List.of("html", "gif", "pdf");
    }
    return kind.refuses.isEmpty()
        ? List.of("png", "svg", "pdf", "tex", "ipe")
        : List.of("png", "svg", "pdf");
  }

  private byte[] saved(Object picture, String format) throws IOException {
    Path file = folder.resolve("a." + format);
    if (picture instanceof Player player) {
      player.save(file);
    } else if (picture instanceof Stepper stepper) {
      stepper.save(file);
    } else {
      (picture instanceof Plot plot ? plot.figure() : (Figure) picture).save(file);
    }
    return Files.readAllBytes(file);
  }
}
