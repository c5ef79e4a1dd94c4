package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @TempDir Path folder;

  @Test
  void theExampleGivesWhatItsCommentsSay() throws IOException {
    List<String> lines = code("README.md");
    assertThat(lines).hasSizeLessThanOrEqualTo(10);
    assertThat(run(lines)).isPositive();
    assertThat(folder.resolve("example.gif")).isNotEmptyFile();
  }

  @Test
  @Tag("slow")
  void soDoTheExamplesOfTheManual() throws IOException {
    assertThat(run(code("docs/dsl.md"))).isPositive();
    assertThat(folder.resolve("gallery.png")).isNotEmptyFile();
  }

  /** Returns the lines of a page's Java blocks, changed to save their pictures in the folder. */
  private List<String> code(String page) throws IOException {
    return Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of(page)))
        .results()
        .flatMap(block -> block.group(1).lines())
        .map(line -> line.replace("docs/", folder.toString().replace('\\', '/') + "/"))
        .toList();
  }

  /** Runs statements, and returns how many of their values it compared with a comment. */
  private static int run(List<String> lines) {
    int checked = 0;
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      shell.eval("import java.util.*;");
      String pending = "";
      for (String line : lines) {
        pending += line + "\n";
        if (line.matches(".*;( +//.*)?")) {
          SnippetEvent event = shell.eval(pending).get(0);
          assertThat(event.status()).as(pending).isEqualTo(Snippet.Status.VALID);
          assertThat(event.exception()).as(pending).isNull();
          if (line.contains("// ")) {
            assertThat(event.value()).isEqualTo(line.substring(line.indexOf("// ") + 3));
            checked++;
          }
          pending = "";
        }
      }
      assertThat(pending).isBlank();
    }
    return checked;
  }
}
