package io.github.umbra.view;

import io.github.umbra.files.FileNames;
import io.github.umbra.files.SafeFile;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A plan in motion, above its timeline. At the end of a notebook cell it plays by mouse or
 * keyboard, with no network; where scripts do not run it is a still picture. Immutable.
 *
 * <p>Click it, and then: space plays or pauses, left and right step between the plan's key moments
 * (with shift, by a hundredth of its duration), Home and End jump, and + and - change the speed.
 */
public final class Player {
  static {
    Notebook.show(Player.class, Player::bundle);
  }

  private final Solution solution;
  private final String title;

  Player(Solution solution, String title) {
    this.solution = solution;
    this.title = title;
  }

  /** Returns this player under another title. The plan's cost and status stay beneath it. */
  public Player titled(String title) {
    return new Player(solution, Figure.checked(title));
  }

  /**
   * Writes a self-contained HTML page or an animated GIF, by the file's extension, and returns its
   * path. An old file is replaced only once the new one is whole.
   *
   * @throws UmbraException if the extension is another, the file cannot be written, or a GIF meets
   *     the stop button or takes over 20 seconds
   */
  public Path save(String file) {
    return save(FileNames.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    if (FileNames.extension(file, "html", "gif", "htm").equals("gif")) {
      Effort effort = new Effort("making the GIF", Effort.USUAL_SECONDS);
      // Before any text is measured: the JDK forgets an interrupt when it opens a font.
      effort.check();
      SafeFile.write(
          file, stage().map(stage -> Gif.of(stage, effort)).orElseGet(() -> Gif.still(scene())));
    } else {
      String body = Objects.requireNonNull(bundle().data().get("text/html"));
      SafeFile.write(file, PlayerHtml.document(toString(), body).getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  Host.Bundle bundle() {
    Optional<Stage> stage = stage();
    Page page = stage.map(Stage::page).orElseGet(this::scene);
    String png = Encoders.inline(page);
    String html = PlayerHtml.fragment(page, png, toString(), stage);
    return Notebook.picture(page, toString(), Map.of("image/png", png, "text/html", html));
  }

  Optional<Stage> stage() {
    return Motion.of(solution).map(motion -> Stage.of(motion, title, solution.toString()));
  }

  private Page scene() {
    return Figures.trajectories(solution).titled(title).page();
  }

  /** Returns the title, and the plan's cost and status. */
  @Override
  public String toString() {
    return (title.isEmpty() ? "" : title + ": ") + solution;
  }
}
