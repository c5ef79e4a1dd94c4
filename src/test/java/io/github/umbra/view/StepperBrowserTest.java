package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.testing.InBrowser;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.output.Html;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Snapshots;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class StepperBrowserTest extends InBrowser {
  private static final Stepper STEPPER = Samples.stepper();

  @Test
  void stepsByButtonKeyAndSliderAndShowsEachStepsOwnPicture() throws IOException {
    WebElement stepper = open("", 1).get(0);
    assertShows(stepper, 1);
    part(stepper, "next").click();
    assertShows(stepper, 2);
    stepper.sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertShows(stepper, 3);
    part(stepper, "back").click();
    assertShows(stepper, 2);
    stepper.sendKeys(Keys.HOME);
    assertShows(stepper, 1);
    part(stepper, "time").click();
    assertShows(stepper, 2);
    assertThat(browser.driver().findElements(By.tagName("script"))).hasSize(1);
  }

  @Test
  void playsToTheEndAndLeavesItsNeighbourAlone() throws IOException {
    List<WebElement> steppers = open("", 2);
    steppers.get(1).sendKeys("+", "+", Keys.SPACE);
    assertShows(steppers.get(1), 3);
    assertThat(part(steppers.get(1), "play").getText()).isEqualTo("Play");
    assertShows(steppers.get(0), 1);
    assertThat(
            browser
                .driver()
                .executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void tallStepsFitALaptopsScreenWithTheirSentenceAndButtons() {
    Figure tall =
        Figures.of(
            Pictures.of(
                Samples.straight(List.of(Samples.robot(0, 0, 4, 3)), List.of()), Snapshots::of));
    assertThat(tall.picture().height()).isGreaterThan(560);
    Stepper stepper = Stepper.of(List.of(new Stepper.Step(tall, "A long sentence. ".repeat(18))));
    for (Stepper one : List.of(stepper, stepper.forSlides())) {
      browser.driver().get(one.save(folder.resolve("tall.html")).toUri().toString());
      assertThat(browser.driver().findElement(By.className("umbra-stepper")).getRect().height)
          .isBetween(560, 660);
    }
  }

  @Test
  void isAPictureAboveAllTheSentencesWhereScriptsDoNotRun() throws IOException {
    WebElement still =
        open("<meta http-equiv=\"Content-Security-Policy\" content=\"script-src 'none'\">", 1)
            .get(0);
    assertThat(still.findElement(By.tagName("img")).getRect().width).isGreaterThan(600);
    assertThat(still.getText()).contains("step 3 of", "Sentence 0", Samples.HOSTILE, "Sentence 2");
    assertThat(still.findElements(By.tagName("button"))).isEmpty();
  }

  /** Checks the sentence, and the patched canvas against the step's page painted whole. */
  private static void assertShows(WebElement stepper, int number) throws IOException {
    browser.await(
        "step " + number + " shows",
        () -> String.valueOf(number).equals(stepper.getDomAttribute("data-step")));
    assertThat(part(stepper, "readout").getText())
        .isEqualTo("Step " + number + " of 3. " + STEPPER.steps().get(number - 1).sentence());
    String url =
        (String)
            browser
                .driver()
                .executeScript("return arguments[0].querySelector('canvas').toDataURL()", stepper);
    BufferedImage shown =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
    List<Picture> pages = STEPPER.shownPages(Encoders.budget("drawing", 120));
    BufferedImage expected = Encoders.inlineImage(pages.get(number - 1));
    int worst = 0;
    for (int y = 0; y < expected.getHeight(); y++) {
      for (int x = 0; x < expected.getWidth(); x++) {
        worst =
            Math.max(
                worst,
                Math.abs((shown.getRGB(x, y) >> 16 & 255) - (expected.getRGB(x, y) >> 16 & 255)));
      }
    }
    assertThat(worst).as("the error that a palette may make").isLessThanOrEqualTo(22);
  }

  private List<WebElement> open(String head, int copies) throws IOException {
    String body = "<div>" + STEPPER.html().repeat(copies) + "</div>";
    Path page =
        Files.writeString(folder.resolve("steps.html"), head + Html.document("steps", body));
    browser.driver().get(page.toUri().toString());
    return browser.driver().findElements(By.className("umbra-stepper"));
  }

  private static WebElement part(WebElement stepper, String name) {
    return stepper.findElement(By.className("umbra-" + name));
  }
}
