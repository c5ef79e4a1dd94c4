package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import io.github.umbra.model.Progress;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.output.ProgressBar;
import io.github.umbra.view.plan.Pictures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

public class NotebookTest {
  /** A kernel with IJava's own renderer, and its overloads of the display methods. */
  public static final class Stub {
    public static final List<String> SHOWN = new ArrayList<>();

    private final Renderer renderer = new Renderer();

    public Renderer getRenderer() {
      return renderer;
    }

    public static String display(Object value, String... types) {
      return "the wrong overload";
    }

    public static String display(Object value) {
      SHOWN.add("new " + value);
      return "id";
    }

    public static void updateDisplay(String id, Object value) {
      SHOWN.add(id + " " + value);
    }
  }

  private final Stub kernel = new Stub();
  private final Host host = new Host(kernel, Stub.class);

  @Test
  void aPlayerArrivesAsHtmlAsAPictureAndAsText() throws IOException {
    host.register(Player.class, Player::toString, Player::picture, Player::html);
    DisplayData shown =
        kernel.renderer.render(Figures.player(Samples.crossingNamed("<script>\"&")));
    assertThat(shown.getData(MIMEType.TEXT_PLAIN)).isEqualTo("<script>\"&: exposure 5, optimal");
    assertThat((String) shown.getData(MIMEType.TEXT_HTML))
        .containsOnlyOnce("<script>")
        .contains("alt=\"&lt;script&gt;&quot;&amp;: exposure 5, optimal\"");
    byte[] png = Base64.getDecoder().decode((String) shown.getData(MIMEType.IMAGE_PNG));
    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isGreaterThan(900);
  }

  @Test
  void onlyTheTypesThatAreAskedForAreDrawn() {
    host.register(Figure.class, Figure::toString, Figure::picture, null);
    Figure figure = Figures.of(Pictures.scene(Samples.islands()));
    assertThat(kernel.renderer.render(figure).hasDataForType(MIMEType.IMAGE_SVG)).isFalse();
    DisplayData text = kernel.renderer.renderAs(figure, "text/plain");
    assertThat(text.getData(MIMEType.TEXT_PLAIN)).isEqualTo("islands: 2 robots, 2 covers");
    assertThat(text.hasDataForType(MIMEType.IMAGE_PNG)).isFalse();
    DisplayData svg = kernel.renderer.renderAs(figure, "image/svg+xml");
    assertThat((String) svg.getData(MIMEType.IMAGE_SVG)).startsWith("<svg");
    assertThat(svg.hasDataForType(MIMEType.IMAGE_PNG)).isFalse();
  }

  @Test
  void aTerminalBarIsSilentForASecondAndClearsItsLine() {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    String line = "[#####---------------] 2.5 s: best 7, lower bound 5";
    try (ProgressBar bar =
        ProgressBar.onTerminal(new PrintStream(terminal, true, StandardCharsets.UTF_8))) {
      bar.accept(new Progress(0.9, 10, 7, 5));
      assertThat(terminal.size()).isZero();
      bar.accept(new Progress(2.5, 10, 7, 5));
      Thread.currentThread().interrupt();
    }
    assertThat(Thread.interrupted()).as("the stop button is still pressed").isTrue();
    assertThat(terminal.toString(StandardCharsets.UTF_8))
        .isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
