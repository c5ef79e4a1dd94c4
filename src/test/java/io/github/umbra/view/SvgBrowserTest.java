package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Solution;
import io.github.umbra.testing.Browser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;

@Tag("browser")
class SvgBrowserTest {
  @Test
  void aBrowserShowsTheSvgAsThePngLooks(@TempDir Path folder) throws IOException {
    Solution plan = Samples.crossing();
    Cover ring = Cover.rectangle(3, 2, 6, 5).withHole(Cover.rectangle(4, 3, 5, 4));
    try (Browser browser = new Browser()) {
      for (Figure figure :
          List.of(
              Figures.scene(plan.instance().withCovers(List.of(ring))),
              Figures.compare(List.of(plan, plan)),
              Figures.timeline(plan))) {
        browser.driver().get(figure.save(folder.resolve("figure.svg")).toUri().toString());
        byte[] screenshot = browser.driver().getScreenshotAs(OutputType.BYTES);
        BufferedImage shown = ImageIO.read(new ByteArrayInputStream(screenshot));
        BufferedImage expected = figure.page().image(1);
        int differing = 0;
        for (int y = 0; y < expected.getHeight(); y++) {
          for (int x = 0; x < expected.getWidth(); x++) {
            int difference = (expected.getRGB(x, y) & 255) - (shown.getRGB(x, y) & 255);
            // Edges are smoothed a little differently, but a filled hole would differ by more.
            differing += Math.abs(difference) > 25 ? 1 : 0;
          }
        }
        assertThat(differing).as("pixels that differ in %s", figure).isLessThan(1500);
      }
    }
  }
}
