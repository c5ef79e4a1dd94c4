package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.view.plan.Pictures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class StepperTest {
  @TempDir Path folder;

  @Test
  void aPdfHasAPageAndAGifAFrameForEachStep() throws IOException {
    Stepper stepper = Samples.stepper().size(400, 300);
    String pdf =
        Files.readString(stepper.save(folder.resolve("a.pdf")), StandardCharsets.ISO_8859_1);
    assertThat(pdf).contains("/Count 3").doesNotContain("/Font");
    assertThat(pdf.split("/Type /Page ", -1)).hasSize(4);
    int table =
        Integer.parseInt(
            pdf.substring(pdf.lastIndexOf("startxref") + 9, pdf.lastIndexOf("%%EOF")).strip());
    List<String> offsets = pdf.substring(table).lines().skip(3).limit(8).toList();
    for (int i = 0; i < offsets.size(); i++) {
      assertThat(pdf.substring(Integer.parseInt(offsets.get(i).substring(0, 10))))
          .startsWith((i + 1) + " 0 obj");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var stream =
        ImageIO.createImageInputStream(stepper.save(folder.resolve("a.gif")).toFile())) {
      reader.setInput(stream);
      assertThat(List.of(reader.getNumImages(true), reader.getWidth(0))).containsExactly(3, 400);
    }
  }

  @Test
  void aSweepNamesEachValueSharesAWindowAndCostsLittleAStep() {
    Stepper sweep =
        Figures.sweep(
            "height",
            List.of(0.1 + 0.2, 1.0, 2.0, 3.0),
            y ->
                Figures.of(
                    Pictures.trajectories(
                        Samples.straight(List.of(Samples.robot(0, 0, 6, y)), List.of()))));
    assertThat(sweep.steps().get(0).sentence()).startsWith("height = 0.3: makespan 6.3");
    assertThat(sweep.steps().stream().map(step -> step.figure().layout.planes().get(0).extent()))
        .containsOnly(new Envelope(-0.5, 6.5, -0.5, 3.5));
    assertThat(sweep.html().length()).isLessThan(40_000 + 4 * 15_000);
  }

  @Test
  void anyStepCanBeTheStill() {
    String html = Samples.stepper().size(300, 200).stillAt(2).html();
    assertThat(html).contains("The picture shows step 2 of these 3");
  }

  @Test
  void badStepsAreRefused() {
    assertThatThrownBy(() -> Stepper.of(List.of())).hasMessageContaining("but got 0");
    assertThatThrownBy(() -> Samples.stepper().step(4)).hasMessageContaining("use 1 to 3");
    assertThatThrownBy(() -> Samples.stepper().save(folder.resolve("a.png")))
        .hasMessageContaining(".html .gif .pdf");
  }

  @Test
  void theStopButtonEndsTheDrawing() {
    Stepper stepper = Samples.stepper();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> stepper.save(folder.resolve("a.html")))
          .hasMessage("drawing the steps was stopped by the stop button");
    } finally {
      Thread.interrupted();
    }
    assertThat(folder).isEmptyDirectory();
  }
}
