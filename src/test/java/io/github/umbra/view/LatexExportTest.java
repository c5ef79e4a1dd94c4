package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Solution;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.RelativePath;
import io.github.umbra.view.plan.Snapshots;
import io.github.umbra.view.plan.Timeline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class LatexExportTest {
  private static final String SYMBOLS = "‖Δx₁‖ ± ε ∈ Σ ⊆ Ω, n² ≤ ½ ⌈ℓ⌉ ⇒ “§”";

  @TempDir Path folder;

  @Test
  void tikzHasTheScenesCoordinatesNamedStylesAndEscapedText() throws IOException {
    Figure figure =
        Figures.of(Pictures.trajectories(Samples.crossing())).titled("5% & $x_1 \\end{é} σ 猫");
    String tex = Files.readString(figure.save(folder.resolve("a.tex")));
    assertThat(tex)
        .contains(
            "umbra cover/.style={fill=",
            "\\path[umbra cover] (6,0) -- (8,0) -- (8,2) -- (6,2) -- cycle;",
            "\\path[umbra R1-trajectory] (0.5,0.5) -- (7.5,0.5);",
            "{5\\% \\& {\\char36}x\\_1 \\textbackslash{}end\\{\\'{e}\\} $\\sigma$ [U+732B]};")
        .matches("\\p{ASCII}*");
  }

  @Test
  void ipeHasALayerForEachKindOfShapeAndKeepsNamesAsText() throws Exception {
    Instance walled =
        Samples.islands().withName("</text>&").withObstacles(List.of(Cover.rectangle(3, 3, 4, 5)));
    Path file =
        Figures.of(Pictures.trajectories(Samples.crossing(walled))).save(folder.resolve("a.ipe"));
    Document ipe = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(elements(ipe, "layer").map(layer -> layer.getAttribute("name")))
        .contains("cover", "obstacle", "R1-trajectory", "labels");
    assertThat(elements(ipe, "path").filter(path -> path.getAttribute("layer").equals("obstacle")))
        .map(Element::getTextContent)
        .containsExactly("\n3 3 m\n4 3 l\n4 5 l\n3 5 l\nh\n");
    assertThat(elements(ipe, "text").map(Element::getTextContent))
        .contains("\\textbf{\\textless{}/text\\textgreater{}\\&}");
  }

  @Test
  void mapCoordinatesAndHugeCoversStayWithinWhatTexCanCount() throws IOException {
    Solution trip =
        Samples.straight(
            List.of(Samples.robot(733610, 3724700, 733616, 3724700)),
            List.of(Cover.rectangle(0, 0, 733612, 9e6)));
    String tex =
        Files.readString(Figures.of(Pictures.trajectories(trip)).save(folder.resolve("a.tex")));
    assertThat(tex)
        .contains("% The scene's coordinates, less (733600, 3724690).", "(10,10) -- (16,10)");
    assertThat(tex.lines().filter(line -> !line.startsWith("%")))
        .noneMatch(line -> line.matches(".*[^.\\d]\\d{4}.*"));
  }

  @Test
  void aZoomLeavesNothingOutsideItsWindow() throws IOException {
    for (Figure figure :
        List.of(
            Figures.of(Pictures.of(Samples.crossing(), Snapshots::of)),
            Figures.of(Pictures.trajectories(Samples.crossing())))) {
      // TeX has no length beyond 16,383 points, which the robots and arrowheads nearby would pass.
      String tex =
          Files.readString(figure.zoom(3.5, 0.5, 3.51, 0.51).save(folder.resolve("a.tex")));
      assertThat(tex.lines().filter(line -> !line.startsWith("%")))
          .noneMatch(line -> line.matches(".*[^.\\d]\\d{4}.*"));
    }
    Figure corner = Figures.of(Pictures.trajectories(Samples.crossing())).zoom(0, 0, 2, 2);
    assertThat(Files.readString(corner.save(folder.resolve("a.tex"))))
        .doesNotContainPattern("\\([3-7]\\.\\d+,[01]\\.\\d+\\)");
  }

  @Test
  void theSymbolsOfMathematicsHaveTheirCommands() throws IOException {
    String tex =
        Files.readString(
            Figures.of(Pictures.scene(Samples.islands()))
                .titled(SYMBOLS)
                .save(folder.resolve("a.tex")));
    assertThat(tex)
        .contains("$\\|$", "$\\Delta$", "$\\pm$", "\\textsubscript{1}")
        .doesNotContain("[U+");
  }

  @Test
  @Tag("slow")
  void pdflatexAndIpeCompileTheFiles() throws Exception {
    Figure plan = Figures.of(Pictures.trajectories(Samples.crossing()));
    for (Figure figure :
        List.of(
            plan.titled(SYMBOLS)
                .fontScale(1.5)
                .beside(Figures.of(RelativePath.of(Samples.crossing()))),
            plan.zoom(4, 0.49, 4.02, 0.51))) {
      figure.save(folder.resolve("figure.tex"));
      figure.save(folder.resolve("figure.ipe"));
      Files.writeString(
          folder.resolve("paper.tex"),
          "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{figure}\\end{document}");
      run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
      assertThat(folder.resolve("paper.log"))
          .content(StandardCharsets.ISO_8859_1)
          .doesNotContain("Missing character");
      run("ipetoipe", "-pdf", "-nozip", "figure.ipe", "figure.pdf");
      assertThat(folder.resolve("figure.pdf"))
          .content(StandardCharsets.ISO_8859_1)
          .contains("The scene's coordinates")
          .doesNotContain("/Annot");
    }
  }

  @Test
  void aTimelineIsRefusedWithAdvice() {
    assertThatThrownBy(
            () ->
                Figures.of(Pictures.of(Samples.crossing(), Timeline::of))
                    .save(folder.resolve("a.ipe")))
        .hasMessageContaining("save it as .pdf or .svg");
    assertThat(folder).isEmptyDirectory();
  }

  private static Stream<Element> elements(Document document, String tag) {
    NodeList all = document.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i));
  }

  private void run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
