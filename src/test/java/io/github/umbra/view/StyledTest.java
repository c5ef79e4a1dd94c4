package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Cover;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.output.Svg;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Snapshots;
import io.github.umbra.view.plan.Stage;
import io.github.umbra.view.plan.Timeline;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class StyledTest {
  private static final Figure CROSSING = Figures.of(Pictures.trajectories(Samples.crossing()));

  @Test
  void aSizeIsMetExactlyEvenWhenTheContentMustShrink(@TempDir Path folder) throws IOException {
    Figure small =
        Figures.of(Pictures.of(Samples.crossing(), Snapshots::of)).fontScale(2).size(300, 120);
    BufferedImage image = ImageIO.read(small.save(folder.resolve("a.png")).toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 120);
    assertThat(image.getRGB(0, 119, 300, 1, null, 0, 300)).containsOnly(Color.WHITE.getRGB());
    Stage slide = Figures.player(Samples.crossing()).forSlides().stage().orElseThrow();
    assertThat(List.of(slide.page().picture().width(), slide.page().picture().height()))
        .containsExactly(1920, 1080);
    assertThat(slide.page().magnification()).isGreaterThan(1.9);
  }

  @Test
  void coloursReachEveryPartOfEveryPictureSideBySide() {
    Figure both = CROSSING.beside(Figures.of(Pictures.of(Samples.crossing(), Timeline::of)));
    String svg = Svg.of(both.robotColours("red").coverColours("#00ff00").picture());
    assertThat(svg).contains("#ff0000", "#00ff00", Ink.hex(Ink.colour(1)));
    assertThat(svg)
        .doesNotContain(
            Ink.hex(Ink.colour(0)),
            Ink.hex(Ink.colour(0).darker()),
            Ink.hex(Ink.tint(Ink.colour(0), 0.3)));
    assertThat(both.charts()).hasSize(3);
    assertThat(Figures.player(Samples.crossing()).robotColours("red").html()).contains("#ff0000");
  }

  @Test
  void namesAndShortDigitsMeanWhatTheyDoInHtml() {
    assertThat(Stream.of("Purple", "green", "gray", "#f80").map(Ink::parse).map(Ink::hex))
        .containsExactly("#800080", "#008000", "#808080", "#ff8800");
  }

  @Test
  void theLegendTheSubtitleAndTheAxesCanGo() {
    assertThat(Svg.of(CROSSING.picture())).contains(">cover<", "optimal");
    assertThat(Svg.of(CROSSING.withoutLegend().withoutSubtitle().picture()))
        .contains(">islands<")
        .doesNotContain(">cover<", "optimal");
    assertThat(CROSSING.withoutSubtitle()).hasToString("islands");
    assertThat(CROSSING.withoutAxes().charts().get(0).getStyler().isXAxisTicksVisible()).isFalse();
  }

  @Test
  void aFarCoverIsLeftOutUnlessAskedFor() {
    List<Cover> covers =
        List.of(Cover.rectangle(-1, -1, 1, 1), Cover.rectangle(900, 900, 910, 910));
    Figure trip =
        Figures.of(
            Pictures.trajectories(Samples.straight(List.of(Samples.robot(0, 0, 6, 0)), covers)));
    assertThat(window(trip).covers(new Envelope(-1, 6.5, -1, 1))).isTrue();
    assertThat(window(trip).maxExtent()).isLessThan(15);
    assertThat(window(trip.zoomToAll()).covers(910, 910)).isTrue();
    assertThat(window(trip.zoomToAll().zoomToTrips()).maxExtent()).isLessThan(15);
    Envelope zoomed = window(trip.zoom(910, 910, 900, 900));
    assertThat(zoomed.covers(new Envelope(900, 910, 900, 910))).isTrue();
    assertThat(zoomed.maxExtent()).isLessThan(12);
  }

  @Test
  void marksOfOnesOwnGoOnACopy() {
    Figure marked =
        CROSSING
            .withLine("red", 0, 0, 20, 1)
            .withPolygon("blue", Cover.rectangle(3, 0, 4, 1))
            .withLabel(4, 2, "mine");
    assertThat(window(marked).covers(20, 1)).isTrue();
    assertThat(Svg.of(marked.picture())).contains("#ff0000", "#0000ff", ">mine<");
    assertThat(CROSSING.charts().get(0).getSeries("line")).isNull();
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    assertThatThrownBy(() -> CROSSING.size(0, 500)).hasMessageContaining("but got 0 by 500");
    assertThatThrownBy(() -> CROSSING.fontScale(Double.NaN)).hasMessageContaining("but is NaN");
    assertThatThrownBy(() -> CROSSING.robotColours("opaque"))
        .hasMessageContaining("\"opaque\" is not a colour");
    assertThatThrownBy(() -> CROSSING.withPolygon("red", null)).hasMessage("the polygon is null");
    assertThatThrownBy(() -> Figures.plot(null, "y")).hasMessage("the title of x is null");
    assertThatThrownBy(() -> CROSSING.zoom(1, 1, 1, 2)).hasMessageContaining("has no area");
    assertThatThrownBy(() -> CROSSING.withLine("red", 1, 2, 3)).hasMessageContaining("3 numbers");
  }

  private static Envelope window(Figure figure) {
    return Page.of(figure.layout).viewport(figure.layout.planes().get(0)).world();
  }
}
