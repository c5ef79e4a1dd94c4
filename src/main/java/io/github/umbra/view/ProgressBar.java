package io.github.umbra.view;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Progress;
import io.github.umbra.view.widget.Host;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Shows how a solve stands once it has taken a second. Closing it clears the bar. Internal: not
 * part of the supported API.
 */
public final class ProgressBar implements Consumer<Progress>, AutoCloseable {
  private static final double SILENT_SECONDS = 1;
  private static final int CELLS = 20;

  /** The state of the bar in a notebook; without progress it shows nothing. */
  private record Shown(Optional<Progress> progress) {}

  static {
    Notebook.show(Shown.class, (shown, types) -> bundle(shown));
  }

  private final Consumer<Optional<Progress>> screen;
  private boolean showing;

  private ProgressBar(Consumer<Optional<Progress>> screen) {
    this.screen = screen;
  }

  /** Returns a bar below the running cell; outside a notebook it shows nothing. */
  public static ProgressBar inNotebook() {
    String[] id = {""};
    return new ProgressBar(
        progress -> {
          if (id[0].isEmpty()) {
            Host.find().ifPresent(kernel -> id[0] = kernel.display(new Shown(progress)));
          } else {
            Host.find().orElseThrow().update(id[0], new Shown(progress));
          }
        });
  }

  /** Returns a bar that rewrites one line of a terminal. */
  public static ProgressBar onTerminal(PrintStream terminal) {
    int[] length = {0};
    return new ProgressBar(
        progress -> {
          String line = progress.map(ProgressBar::line).orElse("");
          terminal.print("\r" + line + " ".repeat(Math.max(0, length[0] - line.length())));
          terminal.print(line.isEmpty() ? "\r" : "");
          terminal.flush();
          length[0] = line.length();
        });
  }

  @Override
  public void accept(Progress progress) {
    if (progress.elapsed() >= SILENT_SECONDS) {
      showing = true;
      show(Optional.of(progress));
    }
  }

  @Override
  public void close() {
    if (showing) {
      showing = false;
      show(Optional.empty());
    }
  }

  private void show(Optional<Progress> progress) {
    // After the stop button the thread is interrupted, and a kernel's socket would refuse to send.
    boolean interrupted = Thread.interrupted();
    try {
      screen.accept(progress);
    } catch (IllegalStateException e) {
      // A bar that cannot be shown must not cost the solve its result.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static double share(Progress progress) {
    return Math.min(1, progress.elapsed() / progress.timeLimit());
  }

  private static String line(Progress progress) {
    int full = (int) (CELLS * share(progress));
    return "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + progress;
  }

  private static Host.Bundle bundle(Shown shown) {
    Function<Progress, String> html =
        progress ->
            "<progress max=\"1\" value=\"%s\" style=\"width:16em\"></progress> %s"
                .formatted(Decimals.format(share(progress)), progress);
    return new Host.Bundle(
        Map.of(
            "text/plain", shown.progress.map(ProgressBar::line).orElse(""),
            "text/html", shown.progress.map(html).orElse("")),
        Map.of());
  }
}
