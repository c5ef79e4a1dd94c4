package io.github.umbra.view;

import io.github.umbra.anytime.Budget;
import io.github.umbra.files.SafeFile;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.output.Html;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Stage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A plan in motion, above its timeline. At the end of a notebook cell it plays by mouse or
 * keyboard, with no network; where scripts do not run it is a still picture. Immutable.
 *
 * <p>Click it, and then: space plays or pauses, left and right step between the plan's key moments
 * (with shift, by a hundredth of its duration), Home and End jump, and + and - change the speed.
 */
public final class Player extends Styled<Player> {
  static {
    Host.show(Player.class, Player::picture, Player::html);
  }

  private final Optional<Playback> playback;

  /** Gives the headings and the style, and is all there is to show if there is no schedule. */
  private final Figure still;

  Player(Optional<Playback> playback, Figure still) {
    this.playback = playback;
    this.still = still;
  }

  /** Returns this player under another title. The plan's cost and status stay beneath it. */
  public Player titled(String title) {
    return new Player(playback, still.titled(title));
  }

  /**
   * Writes a self-contained HTML page or an animated GIF, by the file's extension, and returns its
   * path. An old file is replaced only once the new one is whole.
   *
   * @throws UmbraException if the extension is another, the file cannot be written, or a GIF meets
   *     the stop button or takes over 20 seconds
   */
  public Path save(String file) {
    return save(SafeFile.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    if (SafeFile.extension(file, "html", "gif", "htm").equals("gif")) {
      Budget budget = Encoders.budget("making the GIF", Encoders.USUAL_SECONDS);
      // Before any text is measured: the JDK forgets an interrupt when it opens a font.
      budget.check();
      return SafeFile.write(
          file,
          stage()
              .map(stage -> stage.gif(budget))
              .orElseGet(() -> Encoders.gif(1, i -> still.picture().image(1), i -> 0, budget)));
    }
    return SafeFile.write(file, Html.document(toString(), html()));
  }

  String html() {
    String image = Html.image(picture(), toString());
    return stage().map(stage -> stage.html(image)).orElse(image);
  }

  Picture picture() {
    return stage().map(stage -> stage.page().picture()).orElseGet(still::picture);
  }

  Optional<Stage> stage() {
    return playback.map(motion -> Stage.of(motion, still.layout));
  }

  @Override
  Player restyled(UnaryOperator<Style> change) {
    return new Player(playback, still.restyled(change));
  }

  /** Returns the title, and the plan's cost and status. */
  @Override
  public String toString() {
    return still.toString();
  }
}
