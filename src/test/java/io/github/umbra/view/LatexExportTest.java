package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class LatexExportTest {
  @TempDir Path folder;

  @Test
  void tikzHasTheScenesCoordinatesNamedStylesAndEscapedText() throws IOException {
    Figure figure = Figures.trajectories(Samples.crossing()).titled("5% & $x_1 \\end{é} σ 猫");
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
    Path file = Figures.trajectories(Samples.crossing(walled)).save(folder.resolve("a.ipe"));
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
    String tex = Files.readString(Figures.trajectories(trip).save(folder.resolve("a.tex")));
    assertThat(tex)
        .contains("% The scene's coordinates, less (733600, 3724690).", "(10,10) -- (16,10)");
    assertThat(tex.lines().filter(line -> !line.startsWith("%")))
        .noneMatch(line -> line.matches(".*[^.\\d]\\d{4}.*"));
  }

  @Test
  void aTimelineIsRefusedWithAdvice() {
    assertThatThrownBy(() -> Figures.timeline(Samples.crossing()).save(folder.resolve("a.ipe")))
        .hasMessageContaining("save it as .pdf or .svg");
    assertThat(folder).isEmptyDirectory();
  }

  private static Stream<Element> elements(Document document, String tag) {
    NodeList all = document.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i));
  }
}
