package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Objective;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.testing.ChildJvm;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.output.Html;
import io.github.umbra.view.output.Ipe;
import io.github.umbra.view.output.Pdf;
import io.github.umbra.view.output.Svg;
import io.github.umbra.view.output.Tikz;
import io.github.umbra.view.plan.CostTable;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.RelativePath;
import io.github.umbra.view.plan.Snapshots;
import io.github.umbra.view.plan.Stage;
import io.github.umbra.view.plan.Timeline;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knowm.xchart.SwingWrapper;

class SavingTest {
  private static final Figure FIGURE =
      Figures.of(Pictures.trajectories(Samples.crossingNamed(Samples.HOSTILE)));

  @TempDir Path folder;

  @Test
  void theExtensionChoosesTheFormat() throws IOException {
    assertThat(ImageIO.read(FIGURE.save(folder.resolve("a.PNG")).toFile()).getWidth())
        .isEqualTo(2 * FIGURE.picture().width());
    assertThat(Files.readString(FIGURE.save(folder.resolve("a.pdf")), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF-")
        .contains("%%EOF");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.PNG", "a.pdf");
  }

  @Test
  void svgIsWellFormedAndKeepsTextAsText() throws Exception {
    Path file = FIGURE.save(folder.resolve("a.svg"));
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var svg = parsers.newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(20);
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo(Samples.HOSTILE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theDefaultLocaleChangesNoByte(String tag) {
    Player player = Figures.player(Samples.crossing());
    Supplier<List<Object>> output =
        () ->
            List.of(
                Svg.of(FIGURE.picture()),
                Ipe.of(FIGURE.layout),
                Tikz.of(FIGURE.layout),
                Arrays.hashCode(Pdf.of(List.of(FIGURE.picture()), () -> {})),
                player.html().hashCode());
    List<Object> expected = output.get();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(output.get()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path old = Files.writeString(folder.resolve("old.png"), "old");
    Drawing failing =
        new Drawing()
            .annotate(
                pen -> {
                  throw new UmbraException("halfway");
                });
    assertThatThrownBy(() -> Figures.of("", "", failing).save(old)).hasMessage("halfway");
    assertThatThrownBy(() -> FIGURE.save(folder.resolve("a.jpg")))
        .hasMessageEndingWith("a.jpg: the name must end in one of .png .svg .pdf .ipe .tex");
    assertThatThrownBy(() -> FIGURE.save(folder.resolve("none/a.png")))
        .hasMessageContaining("there is no folder");
    Path taken = Files.createDirectory(folder.resolve("taken.png"));
    assertThatThrownBy(() -> FIGURE.save(taken)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> FIGURE.save("a\0.png")).isInstanceOf(UmbraException.class);
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old.png", "taken.png");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aSaveKeepsLinksAndPermissionsAndSurvivesTheStopButton() throws IOException {
    Path old = Files.writeString(folder.resolve("old.svg"), "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), old);
    Thread.currentThread().interrupt();
    try {
      FIGURE.save(link);
    } finally {
      Thread.interrupted();
    }
    assertThat(link).isSymbolicLink();
    assertThat(old).content(StandardCharsets.UTF_8).contains("<svg");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aGifEndsWithTheRobotAtItsTargetAndNoTraceOfItsWay() throws IOException {
    Player player = Figures.player(Samples.straight(List.of(Samples.robot(0, 0, 6, 0)), List.of()));
    Stage stage = player.stage().orElseThrow();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var stream =
        ImageIO.createImageInputStream(player.save(folder.resolve("a.gif")).toFile())) {
      reader.setInput(stream);
      int frames = reader.getNumImages(true);
      assertThat(frames).isGreaterThan(30);
      BufferedImage screen =
          new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
      IntFunction<Color> at =
          x -> new Color(screen.getRGB((int) stage.scene().x(x + 0.3), (int) stage.scene().y(0.3)));
      for (int i = 0; i < frames; i++) {
        var tree = reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
        IIOMetadataNode place = (IIOMetadataNode) tree.getFirstChild();
        screen
            .createGraphics()
            .drawImage(
                reader.read(i),
                Integer.parseInt(place.getAttribute("imageLeftPosition")),
                Integer.parseInt(place.getAttribute("imageTopPosition")),
                null);
        if (i == 0) {
          assertThat(List.of(at.apply(0), at.apply(6))).containsExactly(Ink.colour(0), Color.WHITE);
        }
      }
      assertThat(List.of(at.apply(3), at.apply(6))).containsExactly(Color.WHITE, Ink.colour(0));
    }
  }

  @Test
  void aPlayerWithNoScheduleSavesTheScene() throws IOException {
    Player player = Figures.player(Solution.without(Samples.islands(), Objective.SUM, 3));
    assertThat(ImageIO.read(player.save(folder.resolve("a.gif")).toFile()).getWidth())
        .isGreaterThan(600);
    assertThat(Files.readString(player.save(folder.resolve("a.html"))))
        .contains("<img", "unknown")
        .doesNotContain("<script");
  }

  @Test
  void fifteenPicturesAndAPlayerWeighUnderAMegabyte() {
    Solution plan = Samples.crossing();
    int five =
        Stream.of(
                Figures.of(Pictures.trajectories(plan)),
                Figures.of(Pictures.of(plan, Snapshots::of)),
                Figures.of(Pictures.of(plan, Timeline::of)),
                Figures.of(RelativePath.of(plan)),
                Figures.of(CostTable.compare(List.of(plan, plan, plan))))
            .mapToInt(figure -> Html.image(figure.picture(), "").length())
            .sum();
    int player =
        Figures.player(plan).html().length()
            + Html.image(Figures.player(plan).picture(), "").length();
    assertThat(3 * five + player).isLessThan(800_000);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsOrADisplayItSaysWhatToInstall() throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Map<String, String> bare = Map.of("FONTCONFIG_FILE", noFonts.toString(), "DISPLAY", "none");
    assertThat(
            ChildJvm.run(
                "-Duser.home=" + folder,
                bare,
                Draw.class,
                List.of(folder.resolve("a.png").toString())))
        .hasSize(2)
        .allMatch(line -> line.contains("apt install fontconfig"));
    assertThat(folder.resolve("a.png")).doesNotExist();
  }

  @Test
  @Tag("slow")
  @EnabledOnOs(OS.LINUX)
  void drawingLeavesARunningDisplayToTheUser() throws Exception {
    Process server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp").start();
    try (BufferedReader number = server.inputReader(StandardCharsets.UTF_8)) {
      Map<String, String> display = Map.of("DISPLAY", ":" + number.readLine());
      assertThat(ChildJvm.run("-Xmx256m", display, OpenWindow.class, List.of()))
          .containsExactly("shown");
    } finally {
      server.destroy();
    }
  }

  static final class OpenWindow {
    private OpenWindow() {}

    public static void main(String[] arguments) {
      new SwingWrapper<>(Figures.of(Pictures.scene(Samples.islands())).charts().get(0))
          .displayChart();
      System.out.println("shown");
      System.exit(0);
    }
  }

  /** Tries twice, since a class that failed to load fails differently the second time. */
  static final class Draw {
    private Draw() {}

    public static void main(String[] arguments) {
      for (int attempt = 0; attempt < 2; attempt++) {
        try {
          Figures.of(Pictures.of(Samples.crossing(), Snapshots::of)).save(arguments[0]);
        } catch (UmbraException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
