package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Solution;
import io.github.umbra.testing.Browser;
import io.github.umbra.view.plan.CostTable;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Timeline;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.OutputType;

@Tag("browser")
class SvgBrowserTest {
  private static final int BLOCK = 8;

  @Test
  void aBrowserShowsTheSvgAsThePngLooks(@TempDir Path folder) throws IOException {
    Solution plan = Samples.crossing();
    Cover ring = Cover.rectangle(3, 2, 6, 5).withHole(Cover.rectangle(4, 3, 5, 4));
    try (Browser browser = new Browser()) {
      for (Figure figure :
          List.of(
              Figures.of(Pictures.scene(plan.instance().withCovers(List.of(ring)))),
              Figures.of(CostTable.compare(List.of(plan, plan))),
              Figures.of(Pictures.of(plan, Timeline::of)))) {
        browser.driver().get(figure.save(folder.resolve("figure.svg")).toUri().toString());
        byte[] screenshot = browser.driver().getScreenshotAs(OutputType.BYTES);
        BufferedImage shown = ImageIO.read(new ByteArrayInputStream(screenshot));
        BufferedImage expected = figure.picture().image(1);
        for (int y = 0; y + BLOCK <= expected.getHeight(); y += BLOCK) {
          for (int x = 0; x + BLOCK <= expected.getWidth(); x += BLOCK) {
            assertThat(blue(shown, x, y))
                .as("%s at %s, %s", figure, x, y)
                .isCloseTo(blue(expected, x, y), within(20.0));
          }
        }
      }
    }
  }

  /** Averages a block, since the two smooth their edges differently. A cover takes 28 off white. */
  private static double blue(BufferedImage image, int x, int y) {
    return Arrays.stream(image.getRGB(x, y, BLOCK, BLOCK, null, 0, BLOCK))
        .map(rgb -> rgb & 255)
        .average()
        .orElseThrow();
  }
}
