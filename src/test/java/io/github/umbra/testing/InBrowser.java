package io.github.umbra.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** A test class that has one browser for all its tests, and a folder for each. */
@Tag("browser")
public abstract class InBrowser {
  protected static Browser browser;

  @TempDir protected Path folder;

  @BeforeAll
  protected static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  protected static void stopBrowser() {
    browser.close();
  }
}
