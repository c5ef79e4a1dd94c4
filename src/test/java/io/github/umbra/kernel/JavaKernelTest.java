package io.github.umbra.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.spencerpark.jupyter.kernel.ReplacementOptions;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kernel's answers, asked for directly. {@link KernelInJupyterTest} adds the wire. */
class JavaKernelTest {
  private static final JavaKernel KERNEL = new JavaKernel();

  private static Object shown(String cell) {
    DisplayData data = KERNEL.eval(cell);
    return data == null ? "nothing" : data.getData(MIMEType.TEXT_PLAIN);
  }

  private static List<String> error(String cell) {
    return KERNEL.formatError(catchThrowableOfType(CellError.class, () -> KERNEL.eval(cell)));
  }

  @Test
  void onlyALastExpressionIsShown() {
    assertThat(shown("int six = 6; six + 1;\nsix * 7 // the answer")).isEqualTo("42");
    assertThat(shown("six")).isEqualTo("6");
    assertThat(shown("six = 5")).isEqualTo("nothing");
    assertThat(shown("six; var word = \"text\"")).isEqualTo("nothing");
    assertThat(shown("(Object) null")).isEqualTo("nothing");
    assertThat(shown(" /* empty */\r\n// cell")).isEqualTo("nothing");
  }

  @Test
  void methodsAndRecordsCanBeDeclaredAgain() {
    assertThat(shown("record Box(int n) {}\nBox box() { return new Box(1); }\nbox()"))
        .isEqualTo("Box[n=1]");
    assertThat(shown("record Box(long size) {}\nbox()")).isEqualTo("Box[size=1]");
  }

  @Test
  void importsNoMoreThanIJavaDoes() {
    assertThat(shown("List.of(BigDecimal.ONE, TimeUnit.DAYS, new File(\"f\"))"))
        .isEqualTo("[1, DAYS, f]");
    for (String type : List.of("Path", "IntStream", "Function", "Duration")) {
      assertThat(error(type + ".class").get(0)).isEqualTo("cannot find symbol");
    }
  }

  @Test
  void aCompileErrorPointsAtItsPlaceAndEndsTheCell() {
    assertThat(error("int ran = 1;\n\nint wrong =\n  ran + true;\nran = 2;"))
        .endsWith("line 4:   ran + true;", "          ^");
    assertThat(shown("ran")).isEqualTo("1");
    assertThat(error("ran = 3;\nList.of(1,"))
        .startsWith("The cell ends before this statement does.", "line 2: List.of(1,");
    assertThat(error("ran ) 4")).contains("line 1: ran ) 4");
    assertThat(error("int later() { return absent(); }\nlater()").get(0))
        .isEqualTo("later needs what is not declared yet: method absent()");
  }

  @Test
  void anExceptionShowsItsCauseAndNoneOfTheKernelsFrames() {
    List<String> lines =
        error("void boom() { throw new Error(\"outer\", new IOException(\"inner\")); }\nboom()");
    assertThat(lines)
        .startsWith("java.lang.Error: outer", "line 2: boom()")
        .contains("caused by java.io.IOException: inner")
        .anyMatch(line -> line.startsWith("  at boom("))
        .noneMatch(line -> line.contains("umbra.kernel"));
  }

  @Test
  void anErrorWhileShowingAValueFailsOnlyItsCell() {
    assertThat(error("new Object() { public String toString() { return \"\" + this; } }"))
        .startsWith("java.lang.StackOverflowError", "while showing the cell's value")
        .hasSizeLessThan(20);
    assertThat(shown("1 + 1")).isEqualTo("2");
  }

  @Test
  void classpathLoadsClassesAndSaysWhenThereAreNone(@TempDir Path temp) throws IOException {
    Path folder = Files.createDirectory(temp.resolve("my classes"));
    Path source = temp.resolve("Gift.java");
    Files.writeString(source, "package gifts; public class Gift { public static int size = 9; }");
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString());

    assertThat(error("import gifts.*;").get(0)).isEqualTo("package gifts does not exist");
    assertThat(shown("// load\n%classpath \"" + temp + "/my c*\"\r\nimport gifts.*;\nGift.size"))
        .isEqualTo("9");
    assertThat(error("%classpath absent.jar").get(0)).startsWith("Nothing matches absent.jar from");
    assertThat(error("%classpath").get(0)).contains("needs a jar");
    assertThat(error("%maven a:b:1").get(0)).contains("only magic");
    assertThat(shown("\"\"\"\n%jars is text\"\"\"")).isEqualTo("%jars is text");
  }

  @Test
  void completesTheStatementAtTheCursor() {
    String before = "%classpath x.jar\nvar face = \"\uD83D\uDE00\";\nMath.toRad";
    int cursor = before.codePointCount(0, before.length());
    ReplacementOptions options = KERNEL.complete(before + "\nface", cursor);
    assertThat(options.getReplacements()).containsExactly("toRadians(");
    assertThat(options.getSourceStart()).isEqualTo(cursor - "toRad".length());
    assertThat(options.getSourceEnd()).isEqualTo(cursor);
    assertThat(KERNEL.complete("1; new ArrayDe", 14).getReplacements()).hasSize(1);
    assertThat(KERNEL.complete("1; new ", 7).getSourceStart()).isEqualTo(7);
  }

  @Test
  void inspectsTheNameUnderTheCursor() {
    assertThat(
            (String) KERNEL.inspect("1; Math.hypot(3, 4)", 10, false).getData(MIMEType.TEXT_PLAIN))
        .startsWith("double Math.hypot(double");
    assertThat(KERNEL.inspect("unheardOf", 3, false)).isNull();
    assertThat(KERNEL.inspect("", 0, false)).isNull();
  }

  @Test
  void tellsAConsoleWhetherToReadMore() {
    assertThat(KERNEL.isComplete("int a = 1; a + 1")).isEqualTo("complete");
    assertThat(KERNEL.isComplete("int a = 1; if (a > 0) {")).isBlank();
    assertThat(KERNEL.isComplete("a )")).isEqualTo("invalid");
  }
}
