package io.github.umbra.view;

import io.github.umbra.files.FileNames;
import io.github.umbra.files.SafeFile;
import io.github.umbra.model.UmbraException;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A picture. At the end of a notebook cell it draws itself. Immutable.
 *
 * <p>Drawing needs no display: the first picture sets {@code java.awt.headless} to true unless it
 * is set already.
 */
public final class Figure {
  static {
    Notebook.register(Figure.class, figure -> figure);
  }

  /** A drawing this many pixels long gains less from growing than from having a neighbour. */
  private static final int LARGE_ENOUGH = 380;

  private final String title;
  private final String subtitle;
  private final Supplier<List<List<Panel>>> rows;

  private Figure(String title, String subtitle, Supplier<List<List<Panel>>> rows) {
    this.title = title;
    this.subtitle = subtitle;
    this.rows = rows;
  }

  /** Returns panels one above the other. The subtitle stays when a user changes the title. */
  static Figure of(String title, String subtitle, Panel... panels) {
    return new Figure(title, subtitle, () -> Stream.of(panels).map(List::of).toList());
  }

  /** Returns drawings in as many columns as shows them largest, and further panels below. */
  static Figure tiled(String title, String subtitle, List<Drawing> drawings, Panel... below) {
    return new Figure(
        title,
        subtitle,
        () -> {
          int columns = bestColumns(drawings, below.length);
          List<List<Panel>> rows = new ArrayList<>();
          for (int i = 0; i < drawings.size(); i += columns) {
            rows.add(List.copyOf(drawings.subList(i, Math.min(i + columns, drawings.size()))));
          }
          Stream.of(below).forEach(panel -> rows.add(List.of(panel)));
          return rows;
        });
  }

  /** Returns this picture under another title. A plan's cost and status stay beneath it. */
  public Figure titled(String title) {
    return new Figure(checked(title), subtitle, rows);
  }

  static String checked(@Nullable String title) {
    if (title == null) {
      throw new UmbraException("the title is null: use \"\" for none");
    }
    return title;
  }

  /**
   * Writes the picture as PNG, SVG or PDF, by the file's extension, and returns its path. An old
   * file is replaced only once the new one is whole.
   *
   * @throws UmbraException if the extension is another, or the file cannot be written
   */
  public Path save(String file) {
    return save(FileNames.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    return SafeFile.write(
        file,
        switch (FileNames.extension(file, "png", "svg", "pdf")) {
          case "svg" -> Encoders.svg(page());
          case "pdf" -> Encoders.pdf(page());
          default -> Encoders.png(page().image(2));
        });
  }

  Page page() {
    Text.requireFonts();
    return new Page(title, subtitle, rows.get());
  }

  private static int bestColumns(List<Drawing> drawings, int rowsBelow) {
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= Math.min(drawings.size(), 6); columns++) {
      int rows = (drawings.size() + columns - 1) / columns;
      Dimension cell = Page.cell(drawings.subList(0, 1), columns, rows + rowsBelow);
      // A page too tall for one screen counts as shrunk to fit, and empty cells count against it.
      double pixels = drawings.get(0).scaleIn(cell) * drawings.get(0).extent().maxExtent();
      double shrunk = pixels * Math.min(1, (620.0 - 160 * rowsBelow) / (rows * cell.height));
      double merit = Math.min(shrunk, LARGE_ENOUGH) * drawings.size() / (rows * columns);
      if (merit >= largest) {
        best = columns;
        largest = merit;
      }
    }
    return best;
  }

  /** Returns the title and what stands beneath it. */
  @Override
  public String toString() {
    return title.isEmpty() || subtitle.isEmpty() ? title + subtitle : title + ": " + subtitle;
  }
}
