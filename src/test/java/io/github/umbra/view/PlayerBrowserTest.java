package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Solution;
import io.github.umbra.testing.InBrowser;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.output.Html;
import io.github.umbra.view.plan.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class PlayerBrowserTest extends InBrowser {

  @Test
  void playsPausesAndStopsAtTheTargets() {
    WebElement player = open(Samples.crossing());
    assertThat(time(player)).isZero();
    part(player, "play").click();
    browser.await("it has moved", () -> time(player) > 0);
    player.sendKeys(Keys.HOME);
    assertThat(part(player, "play").getText()).isEqualTo("Play");

    // In one script, so that a slow machine cannot let it reach the end in between.
    script(
        "const p = arguments[0], b = p.querySelector('.umbra-play'); b.click();"
            + " return new Promise(done => { const look = () => +p.dataset.time > 0.5"
            + " ? done(b.click()) : requestAnimationFrame(look); look(); })",
        player);
    double paused = time(player);
    script("return new Promise(done => setTimeout(done, 150))");
    assertThat(time(player)).isEqualTo(paused).isStrictlyBetween(0.5, 7.0);
    assertShows(player, Samples.crossing());

    player.sendKeys("+", "+", Keys.SPACE);
    assertThat(part(player, "speed").getDomProperty("value")).isEqualTo("4");
    browser.await("it has ended", () -> time(player) == 7);
    assertShows(player, Samples.crossing());
    assertThat(part(player, "play").getText()).isEqualTo("Play");
  }

  @Test
  void stepsBetweenKeyMomentsByButtonAndKey() {
    WebElement player = open(Samples.crossing());
    part(player, "next").click();
    assertThat(time(player)).isEqualTo(1);
    player.sendKeys(Keys.ARROW_RIGHT);
    assertThat(time(player)).isEqualTo(6);
    assertThat(part(player, "readout").getText())
        .isEqualTo("t = 6.00 · exposure so far 5.00 · R1 (6.50, 0.50) · R2 (6.50, 1.50)");
    assertThat(striped(player)).containsExactly(false, false);
    player.sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_LEFT));
    assertThat(time(player)).isCloseTo(5.93, within(1e-9));
    assertThat(striped(player)).containsExactly(true, true);
    part(player, "back").click();
    assertThat(time(player)).isEqualTo(1);
    player.sendKeys(Keys.END, Keys.ARROW_RIGHT);
    assertThat(time(player)).isEqualTo(7);
  }

  @Test
  void scrubsByTheSliderAndOnTheTimeline() {
    WebElement player = open(Samples.crossing());
    part(player, "time").click();
    assertThat(time(player)).isCloseTo(3.5, within(0.05));
    assertShows(player, Samples.crossing());

    WebElement lanes = part(player, "lanes");
    new Actions(browser.driver())
        .clickAndHold(lanes)
        .moveByOffset(lanes.getRect().width / 4, 0)
        .release()
        .perform();
    assertThat(time(player)).isCloseTo(5.25, within(0.05));
    assertShows(player, Samples.crossing());
    assertThat(Double.parseDouble(part(player, "cursor").getDomAttribute("x")) + 2)
        .isCloseTo(stage(Samples.crossing()).timeline().x(time(player)), within(1e-3));
  }

  @Test
  void keepsItsPrecisionAtMapCoordinates() {
    Solution trip =
        Samples.straight(
            List.of(Samples.robot(733610.25, 3724700.5, 733614.25, 3724702.5)), List.of());
    WebElement player = open(trip);
    part(player, "time").click();
    assertShows(player, trip);
  }

  @Test
  void severalOnAPageAreIndependentAndLoadNothing() throws IOException {
    String one = fragment(Samples.crossing());
    List<WebElement> players = open(one + one);
    players.get(1).sendKeys(Keys.END);
    assertThat(players.stream().map(PlayerBrowserTest::time)).containsExactly(0.0, 7.0);
    assertThat(players.get(0).findElements(By.className("umbra-play"))).hasSize(1);
    assertThat(script("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
  }

  @Test
  void anInvalidSchedulePlaysAndShowsItsCollisionFromItsTime() {
    Instance swap =
        Instance.of(List.of(Samples.robot(0, 0, 4, 0), Samples.robot(4, 0, 0, 0)), List.of());
    Path page =
        Figures.player(swap, Samples.straight(swap))
            .forSlides()
            .save(folder.resolve("invalid.html"));
    browser.driver().get(page.toUri().toString());
    WebElement player = browser.driver().findElement(By.className("umbra-player"));
    assertThat(player.findElements(By.className("umbra-breach")))
        .noneMatch(WebElement::isDisplayed);
    part(player, "next").click();
    assertThat(time(player)).isCloseTo(1.5, within(1e-6));
    assertThat(part(player, "readout").getText()).contains("collide");
    assertThat(player.findElements(By.className("umbra-breach")))
        .hasSize(2)
        .allMatch(WebElement::isDisplayed);
  }

  @Test
  void namesStayText() {
    WebElement player = open(Samples.crossingNamed(Samples.HOSTILE));
    assertThat(browser.driver().getTitle()).isEqualTo(Samples.HOSTILE + ": exposure 5, optimal");
    assertThat(part(player, "readout").getText()).contains(Samples.HOSTILE + " (0.50, 0.50)");
    assertThat(browser.driver().findElements(By.tagName("script"))).hasSize(1);
  }

  @Test
  void isAStillPictureWhereScriptsDoNotRun() throws IOException {
    String forbidding =
        "<meta http-equiv=\"Content-Security-Policy\" content=\"script-src 'none'\">";
    Path page = folder.resolve("still.html");
    Files.writeString(page, forbidding + fragment(Samples.crossing()));
    browser.driver().get(page.toUri().toString());
    WebElement image = browser.driver().findElement(By.tagName("img"));
    assertThat(Integer.parseInt(image.getDomProperty("naturalWidth"))).isGreaterThan(600);
    assertThat(browser.driver().findElements(By.tagName("button"))).isEmpty();
  }

  @Test
  void aPlanOfNoLengthStaysPut() {
    Solution rest = Samples.straight(List.of(Samples.robot(1, 2, 1, 2)), List.of());
    WebElement player = open(rest);
    player.sendKeys(Keys.SPACE, Keys.ARROW_RIGHT);
    assertThat(time(player)).isZero();
    assertShows(player, rest);
  }

  /** Checks where the browser has put each robot against the schedule and the picture's axes. */
  private static void assertShows(WebElement player, Solution solution) {
    Configuration expected = solution.schedule().orElseThrow().at(time(player));
    Viewport frame = stage(solution).scene();
    List<WebElement> boxes = player.findElements(By.cssSelector(".umbra-robot > :first-child"));
    assertThat(boxes).hasSize(expected.size());
    var picture = player.findElement(By.tagName("img")).getRect();
    for (int i = 0; i < boxes.size(); i++) {
      var box = boxes.get(i).getRect();
      assertThat(box.x + box.width / 2.0 - picture.x)
          .isCloseTo(frame.x(expected.get(i).x()), within(2.0));
      assertThat(box.y + box.height / 2.0 - picture.y)
          .isCloseTo(frame.y(expected.get(i).y()), within(2.0));
      assertThat((double) box.width).isCloseTo(frame.scale(), within(1.5));
    }
  }

  private static Stage stage(Solution solution) {
    return Figures.player(solution).stage().orElseThrow();
  }

  private static String fragment(Solution solution) {
    return Figures.player(solution).html();
  }

  private WebElement open(Solution solution) {
    Path page = folder.resolve("player.html");
    Figures.player(solution).save(page);
    browser.driver().get(page.toUri().toString());
    return browser.driver().findElement(By.className("umbra-player"));
  }

  private List<WebElement> open(String body) throws IOException {
    Path page = folder.resolve("players.html");
    Files.writeString(page, Html.document("players", "<div>" + body + "</div>"));
    browser.driver().get(page.toUri().toString());
    return browser.driver().findElements(By.className("umbra-player"));
  }

  private static Object script(String source, Object... arguments) {
    return browser.driver().executeScript(source, arguments);
  }

  private static WebElement part(WebElement player, String name) {
    return player.findElement(By.className("umbra-" + name));
  }

  private static double time(WebElement player) {
    return Double.parseDouble(player.getDomAttribute("data-time"));
  }

  private static List<Boolean> striped(WebElement player) {
    return player.findElements(By.className("umbra-exposed")).stream()
        .map(WebElement::isDisplayed)
        .toList();
  }
}
