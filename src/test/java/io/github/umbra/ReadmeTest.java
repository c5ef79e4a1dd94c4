package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theExampleGivesWhatItsCommentsSay(@TempDir Path folder) throws IOException {
    Matcher block =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("README.md")));
    assertThat(block.find()).isTrue();
    assertThat(block.group(1).lines()).hasSizeLessThanOrEqualTo(10);
    Path picture = folder.resolve("example.png");
    int checked = 0;
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      String pending = "";
      for (String line :
          block
              .group(1)
              .replace("docs/example.png", picture.toString().replace('\\', '/'))
              .lines()
              .toList()) {
        pending += line + "\n";
        if (shell.sourceCodeAnalysis().analyzeCompletion(pending).completeness()
            == SourceCodeAnalysis.Completeness.COMPLETE) {
          SnippetEvent event = shell.eval(pending).get(0);
          assertThat(event.status()).as(pending).isEqualTo(Snippet.Status.VALID);
          assertThat(event.exception()).isNull();
          if (line.contains("// ")) {
            assertThat(event.value()).isEqualTo(line.substring(line.indexOf("// ") + 3));
            checked++;
          }
          pending = "";
        }
      }
    }
    assertThat(checked).isPositive();
    assertThat(picture).isNotEmptyFile();
  }
}
