package io.github.umbra.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.umbra.kernel.KernelClient.Exchange;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fallback kernel behind a real Jupyter server. */
@Tag("jupyter")
class KernelInJupyterTest {
  @TempDir static Path home;
  private static Jupyter jupyter;
  private static KernelClient kernel;

  @BeforeAll
  static void start() throws Exception {
    jupyter = new Jupyter(home);
    kernel = jupyter.startKernel();
  }

  @AfterAll
  static void stop() {
    jupyter.close();
  }

  @Test
  void printsAndReturnsUnicode() throws Exception {
    Exchange cell =
        kernel.run("printf(\"σ = %d\", 1); System.err.write('!'); \"Größe\".toUpperCase()");
    assertThat(cell.text("stream", "text")).isEqualTo("σ = 1!");
    assertThat(cell.value("text/plain")).isEqualTo("GRÖSSE");
  }

  @Test
  void reportsAnErrorAsOne() throws Exception {
    Exchange cell = kernel.run("1 / 0");
    assertThat(cell.text("execute_reply", "status")).isEqualTo("error");
    assertThat(cell.text("error", "evalue")).isEqualTo("java.lang.ArithmeticException: / by zero");
  }

  @Test
  void anErrorOrTheStopButtonEndsRunAll() throws Exception {
    kernel.run("int reached = 0;");
    Exchange failing = queued("Thread.sleep(1000); 1 / 0");
    Exchange skipped = queued("reached++");
    assertThat(failing.finish().text("_reply", "status")).isEqualTo("error");
    assertThat(skipped.finish().text("_reply", "status")).isEqualTo("aborted");

    Exchange stopped =
        queued("Thread.sleep(1000); { printf(\"busy\"); while (!Thread.interrupted()) {} }");
    skipped = queued("reached++");
    stopped.await("stream");
    kernel.pressStop();
    assertThat(stopped.finish().text("_reply", "status")).isEqualTo("ok");
    assertThat(skipped.finish().text("_reply", "status")).isEqualTo("aborted");
    assertThat(queued("reached").finish().value("text/plain")).isEqualTo("0");
  }

  @Test
  void silentCodeRunsUnseenAndUncounted() throws Exception {
    int before = Integer.parseInt(kernel.run("1").text("_reply", "execution_count"));
    Exchange silent =
        kernel
            .send(
                "execute_request",
                Map.of("code", "int quiet = 4; printf(\"x\"); quiet", "silent", true))
            .finish();
    assertThat(List.of("execute_input", "stream", "execute_result"))
        .allMatch(type -> silent.all(type).isEmpty());
    Exchange after = kernel.run("quiet");
    assertThat(after.value("text/plain")).isEqualTo("4");
    assertThat(after.text("_reply", "execution_count")).isEqualTo(String.valueOf(before + 1));
  }

  @Test
  void knowsNothingOfTheLibraryBeforeClasspath() throws Exception {
    assertThat(kernel.run("import io.github.umbra.model.*;").text("error", "evalue"))
        .isEqualTo("package io.github.umbra.model does not exist");
  }

  @Test
  void displaysAndUpdatesInPlace() throws Exception {
    Exchange cell = kernel.run("updateDisplay(display(1), \"<b>2</b>\", \"text/html\")");
    JsonNode first = cell.all("display_data").get(0);
    JsonNode update = cell.all("update_display_data").get(0);
    assertThat(first.at("/data/text~1plain").asText()).isEqualTo("1");
    assertThat(update.at("/data/text~1html").asText()).isEqualTo("<b>2</b>");
    assertThat(update.at("/transient/display_id").asText())
        .isNotEmpty()
        .isEqualTo(first.at("/transient/display_id").asText());
  }

  @Test
  void completesAndInspects() throws Exception {
    Map<String, Object> request = Map.of("code", "Math.cbrt(8)", "cursor_pos", 7);
    assertThat(kernel.send("complete_request", request).finish().all("_reply").get(0).toString())
        .contains("\"matches\":[\"cbrt(\"]", "\"cursor_start\":5");
    assertThat(kernel.send("inspect_request", request).finish().all("_reply").get(0).toString())
        .contains("double Math.cbrt(double");
  }

  @Test
  void stoppedCodeMayStillPrintAndReturnItsValue() throws Exception {
    kernel.run(
        """
        int work() {
          System.out.println("working");
          while (!Thread.currentThread().isInterrupted()) {}
          for (int i = 0; i < 50; i++) System.out.print(".");
          return Thread.interrupted() ? 7 : 0;
        }""");
    Exchange cell = stopped("work()");
    assertThat(cell.text("stream", "text")).endsWith(".".repeat(50));
    assertThat(cell.value("text/plain")).isEqualTo("7");

    assertThat(stopped("int best = work();\nbest = 0;").text("error", "evalue"))
        .isEqualTo("Stopped before this statement.");
    assertThat(kernel.run("best").value("text/plain")).isEqualTo("7");
  }

  @Test
  void codeThatIgnoresTheStopButtonIsLeftBehind() throws Exception {
    kernel.run("var gate = new Semaphore(0);");
    assertThat(
            stopped("{ printf(\"waiting\"); gate.acquireUninterruptibly(); }")
                .text("error", "evalue"))
        .contains("ignores the stop button");
    assertThat(kernel.run("gate.getQueueLength()").value("text/plain")).isEqualTo("1");
  }

  @Test
  void aStopBetweenCellsDoesNothing() throws Exception {
    kernel.pressStop();
    // The server does not wait for the kernel to take the press.
    Thread.sleep(500);
    assertThat(kernel.run("Thread.interrupted()").value("text/plain")).isEqualTo("false");
  }

  private static Exchange queued(String code) throws Exception {
    return kernel.send("execute_request", Map.of("code", code, "stop_on_error", true));
  }

  private static Exchange stopped(String code) throws Exception {
    Exchange cell = kernel.begin(code).await("stream");
    kernel.pressStop();
    return cell.finish();
  }
}
