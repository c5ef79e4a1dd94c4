package io.github.umbra;

import static io.github.umbra.Umbra.VERTEX;
import static io.github.umbra.Umbra.polygon;
import static io.github.umbra.Umbra.rectangle;
import static io.github.umbra.Umbra.scene;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.model.Instance;
import io.github.umbra.testing.InBrowser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Drives the editor, and compiles the code that it shows. */
class EditorBrowserTest extends InBrowser {
  private static final Scene ROOMS =
      scene()
          .cover(rectangle(0, 0, 3, 3))
          .obstacle(rectangle(5, 0, 6, 2))
          .robot(Umbra.from(1, 1).to(8, 1))
          .robot(Umbra.from(2, 2).to(8, 2.5));

  @Test
  void theCodeBuildsTheVerySameScene() throws Exception {
    String awkward = "\"\\u0022 </script><img src=x> $a$ \n\t\u00e9\ud83d\ude00";
    Scene triangles =
        scene()
            .covers(
                IntStream.range(0, 333)
                    .mapToObj(i -> polygon(i + 0.1, 0.1, i + 0.9, 0.2, i + 0.3, 0.7))
                    .toList())
            .robots(
                IntStream.range(0, 100)
                    .mapToObj(i -> Umbra.from(i, 2).to(i, 4).size(0.5, 1).named("r" + i))
                    .toList());
    for (Scene scene :
        List.of(
            scene(),
            triangles,
            scene()
                .named(awkward)
                .bounds(-9, -9, 1e9, 20.1)
                .domain(polygon(-8, -8, 30, -8, 30, 19, -8, 12).withHole(rectangle(20, 0, 21, 1)))
                .cover(rectangle(4, 4, 0, 0).withHole(polygon(1, 1, 2, 1, 1, 2 + 1.0 / 3)))
                .cover(polygon(0, 0, 0, 1, 1, 1, 1, 0))
                .obstacle(polygon(10, 0, 12, 1e-7, 11, 3))
                .robot(Umbra.from(0.1 + 0.2, -2).to(7, 7).size(2, 0.5).named(awkward)),
            scene().grid(VERTEX, 5, 4).blocked(3, 1, 0, 2).robot(Umbra.from(0, 0).to(4, 3)))) {
      WebElement editor = open(scene);
      assertThat(compiled(editor)).isEqualTo(scene.instance());
      assertThat(part(editor, "faults").getText()).isEmpty();
      assertThat(browser.driver().findElements(By.tagName("img"))).hasSize(1);
    }
  }

  @Test
  void dragsRobotsCornersAndShapesToHalfUnits() throws Exception {
    WebElement editor = open(ROOMS);
    drag(editor, "target of R1", 0.9, -1.4, false);
    drag(editor, "corner of cover 1", -1.1, 0.4, false);
    drag(editor, "corner of obstacle 1", -0.6, 0, true);
    drag(editor, "obstacle 1", 0, 1.1, false);
    assertThat(compiled(editor))
        .isEqualTo(
            scene()
                .cover(rectangle(-1, 0.5, 3, 3))
                .obstacle(polygon(4.5, 1, 6, 1, 6, 3, 5, 3))
                .robot(Umbra.from(1, 1).to(9, -0.5))
                .robot(Umbra.from(2, 2).to(8, 2.5))
                .instance());
    editor.sendKeys("uuuu");
    assertThat(compiled(editor)).isEqualTo(ROOMS.instance());
  }

  @Test
  void flagsOverlapsAndTellsTheOrderingsByKeyboard() {
    WebElement editor = open(ROOMS);
    assertThat(part(editor, "readout").getText())
        .contains("At the start, R1 is left of and below R2.", "At the target, R1 is below R2.");
    editor.sendKeys(Keys.ARROW_UP);
    assertThat(part(editor, "readout").getText())
        .contains("start of R1 (1, 1.5)", "R1 is left of R2.");
    editor.sendKeys(Keys.ARROW_RIGHT);
    assertThat(part(editor, "faults").getText()).isEqualTo("R1 and R2 overlap at their starts.");
    assertThat(editor.findElements(By.className("umbra-faulty"))).hasSize(2);
    editor.sendKeys("un", Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertThat(part(editor, "faults").getText()).as("touching a wall is allowed").isEmpty();
    editor.sendKeys(Keys.ARROW_LEFT);
    assertThat(part(editor, "faults").getText()).isEqualTo("The target of R1 overlaps obstacle 1.");
  }

  @Test
  void addsAndRemovesRobotsAndWalls() throws Exception {
    WebElement editor = open(scene());
    for (String button :
        List.of(
            "add-cover",
            "add-robot",
            "add-robot",
            "add-obstacle",
            "add-domain",
            "add-robot",
            "remove")) {
      part(editor, button).click();
    }
    Scene built =
        scene()
            .cover(rectangle(3, 1, 5, 3))
            .obstacle(rectangle(3, 1, 5, 3))
            .domain(rectangle(1, 1, 7, 4))
            .robot(Umbra.from(2, 2).to(6, 2))
            .robot(Umbra.from(2, 3).to(6, 3));
    assertThat(compiled(editor)).isEqualTo(built.instance());
    editor.sendKeys("n", Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertThat(part(editor, "faults").getText())
        .isEqualTo("The start of R1 is not inside the domain.");
  }

  @Test
  void aTargetUnderAStartIsReachedByItsName() {
    WebElement editor =
        open(scene().robot(Umbra.from(0, 0).to(4, 0)).robot(Umbra.from(4, 0).to(0, 0)));
    editor.findElement(By.xpath(".//*[text()='\u2192R1']")).click();
    assertThat(part(editor, "readout").getText()).startsWith("Selected: target of R1 (4, 0)");
  }

  @Test
  void movesByWholeCellsOnAGrid() throws Exception {
    Scene board = scene().grid(VERTEX, 5, 5);
    WebElement editor = open(board.robot(Umbra.from(0, 0).to(4, 3)));
    drag(editor, "start of R1", 1.3, 0.6, false);
    part(editor, "add-blocked").click();
    editor.sendKeys(Keys.ARROW_DOWN);
    assertThat(compiled(editor))
        .isEqualTo(board.blocked(2, 1).robot(Umbra.from(1, 1).to(4, 3)).instance());
  }

  @Test
  void theCopyButtonPutsTheCodeOnTheClipboard() {
    WebElement editor = open(ROOMS);
    part(editor, "copy").click();
    WebElement cell =
        (WebElement)
            ((JavascriptExecutor) browser.driver())
                .executeScript(
                    "return document.body.appendChild(document.createElement('textarea'))");
    cell.sendKeys(Keys.CONTROL, "v");
    assertThat(cell.getDomProperty("value"))
        .startsWith("var edited = scene()")
        .isEqualTo(part(editor, "code").getDomProperty("value"));
  }

  private WebElement open(Scene scene) {
    browser.driver().get(scene.editor().save(folder.resolve("editor.html")).toUri().toString());
    return browser.driver().findElement(By.className("umbra-editor"));
  }

  /** Drags the first part of a name by so many units, which the unit square of R1 measures. */
  private static void drag(WebElement editor, String name, double dx, double dy, boolean shift) {
    double unit =
        Double.parseDouble(
            editor
                .findElement(By.cssSelector("[aria-label='start of R1'] rect"))
                .getDomAttribute("width"));
    Actions actions = new Actions(browser.driver(), Duration.ZERO);
    (shift ? actions.keyDown(Keys.SHIFT) : actions)
        .clickAndHold(editor.findElement(By.cssSelector("[aria-label='" + name + "']")))
        .moveByOffset((int) (dx * unit), (int) (-dy * unit))
        .release()
        .keyUp(Keys.SHIFT)
        .perform();
  }

  private Instance compiled(WebElement editor) throws IOException, ReflectiveOperationException {
    Path source =
        Files.writeString(
            folder.resolve("Edited.java"),
            "import static io.github.umbra.Umbra.*;\npublic class Edited { public static Object get() {\n"
                + part(editor, "code").getDomProperty("value")
                + "\nreturn edited.instance(); } }");
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    classPath,
                    source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return (Instance) loader.loadClass("Edited").getMethod("get").invoke(null);
    }
  }

  private static WebElement part(WebElement editor, String name) {
    return editor.findElement(By.className("umbra-" + name));
  }
}
