package io.github.umbra;

import io.github.umbra.files.FileNames;
import io.github.umbra.files.SafeFile;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Notebook;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.widget.EditorHtml;
import io.github.umbra.view.widget.Html;
import java.nio.file.Path;

/**
 * A scene to change by mouse or keyboard, above the code that builds it. It needs no kernel and no
 * network, so the scene itself does not change: copy the code into a cell. Where scripts do not run
 * it is a still picture. Immutable.
 *
 * <p>Drag a start, a target, a shape or a corner; they snap to half units, or to cells on a grid.
 * With Shift, a corner of a rectangle moves alone. By keyboard, N and P select the next and the
 * previous part, the arrows move it, Delete removes it and U undoes a change. Overlaps are marked
 * in red, and the orderings of the last two robots selected are given in words.
 */
public final class Editor {
  static {
    Notebook.register(Editor.class, Editor::still, Editor::html);
  }

  private final Scene scene;

  Editor(Scene scene) {
    EditorHtml.requireSmall(scene.instance());
    this.scene = scene;
  }

  /**
   * Writes a self-contained HTML page, and returns its path. An old file is replaced only once the
   * new one is whole.
   *
   * @throws UmbraException if the extension is not .html, or the file cannot be written
   */
  public Path save(String file) {
    return save(FileNames.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    FileNames.extension(file, "html", "htm");
    return SafeFile.write(file, Html.document(toString(), html()));
  }

  private String html() {
    return EditorHtml.of(scene.instance(), Html.image(still(), toString()));
  }

  private Page still() {
    return Figures.page(scene.picture());
  }

  /** Returns what the scene holds. */
  @Override
  public String toString() {
    return "editor for " + scene.instance();
  }
}
