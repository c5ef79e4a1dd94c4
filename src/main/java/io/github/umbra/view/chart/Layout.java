package io.github.umbra.view.chart;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a figure holds, before it has a size: headings, tiles that are put in as many columns as
 * shows them largest, and given rows of panels below them. As a panel, it is a whole figure beside
 * another.
 *
 * @param sentence what a stepper says beneath the panels, or empty
 * @param footRoom the pixels of height that sentence and legend get even if they need fewer
 */
public record Layout(
    String title,
    String subtitle,
    List<? extends Panel> tiles,
    List<List<Panel>> below,
    String sentence,
    int footRoom,
    Style style)
    implements Panel {
  private static final int MOST_COLUMNS = 6;

  /** A drawing this many pixels long gains less from growing than from having a neighbour. */
  private static final int LARGE_ENOUGH = 380;

  /** The pixels of height that are set aside for each panel below the tiles. */
  private static final int ROW_BELOW = 160;

  /** Returns panels one above the other. The subtitle stays when a user changes the title. */
  public static Layout of(String title, String subtitle, Panel... panels) {
    return tiled(title, subtitle, List.of(), panels);
  }

  /** Returns panels side by side, which share the width equally. */
  public static Layout row(String title, String subtitle, Panel... panels) {
    return new Layout(title, subtitle, List.of(), List.of(List.of(panels)), "", 0, Style.USUAL);
  }

  /** Returns tiles, and further panels one above the other below them. */
  public static Layout tiled(
      String title, String subtitle, List<? extends Panel> tiles, Panel... below) {
    return new Layout(
        title, subtitle, tiles, Stream.of(below).map(List::of).toList(), "", 0, Style.USUAL);
  }

  public Layout titled(String otherTitle, String otherSubtitle) {
    return new Layout(otherTitle, otherSubtitle, tiles, below, sentence, footRoom, style);
  }

  public Layout withSentence(String other) {
    return new Layout(title, subtitle, tiles, below, other, footRoom, style);
  }

  Layout withFootRoom(int other) {
    return new Layout(title, subtitle, tiles, below, sentence, other, style);
  }

  /** Returns this layout, and the figures within it, in a changed style. */
  public Layout restyled(UnaryOperator<Style> change) {
    Layout inner = map(panel -> panel instanceof Layout part ? part.restyled(change) : panel);
    return new Layout(
        title, subtitle, inner.tiles, inner.below, sentence, footRoom, change.apply(style));
  }

  /**
   * Puts a mark on each drawing of the plane, or else on the first chart that can show it, or on
   * all such if it holds figures. Charts with numbers on both axes go first.
   */
  public Layout marked(List<List<Point>> parts, BiConsumer<Drawing, List<List<Point>>> mark) {
    List<Drawing> chosen = planes();
    if (chosen.isEmpty()) {
      chosen =
          drawings().stream()
              .filter(drawing -> drawing.axes().canShow(parts.get(0)))
              .sorted(Comparator.comparingInt(drawing -> drawing.axes().rows.size()))
              .limit(holdsFigures() ? Long.MAX_VALUE : 1)
              .toList();
    }
    if (chosen.isEmpty()) {
      throw new UmbraException(
          "the mark at "
              + parts.get(0).get(0)
              + " lies outside the axes, whose range follows the data alone");
    }
    return annotated(
        chosen,
        drawing -> mark.accept(drawing, parts.stream().map(drawing.axes()::inUnits).toList()));
  }

  /** Returns this layout with more drawn on some of its drawings. */
  public Layout annotated(List<Drawing> chosen, Consumer<Drawing> addition) {
    return map(
        panel -> {
          if (panel instanceof Drawing drawing && chosen.contains(drawing)) {
            Drawing copy = drawing.copy();
            addition.accept(copy);
            return copy;
          }
          return panel instanceof Layout part ? part.annotated(chosen, addition) : panel;
        });
  }

  /** Returns its drawings and those of the figures within it, in order. */
  List<Drawing> drawings() {
    return Stream.<Panel>concat(tiles.stream(), below.stream().flatMap(List::stream))
        .flatMap(
            panel -> panel instanceof Layout part ? part.drawings().stream() : Stream.of(panel))
        .filter(Drawing.class::isInstance)
        .map(Drawing.class::cast)
        .toList();
  }

  /** Returns those of its drawings that show the plane of a scene. */
  public List<Drawing> planes() {
    return drawings().stream().filter(drawing -> drawing.axes().zoomable).toList();
  }

  /** Returns the subtitle, unless the style hides it. */
  public String shownSubtitle() {
    return style.has(Style.Option.NO_SUBTITLE) ? "" : subtitle;
  }

  /** Returns whether its tiles are whole figures. */
  public boolean holdsFigures() {
    return !tiles.isEmpty() && tiles.get(0) instanceof Layout;
  }

  @Override
  public Dimension size(Style outer, int width, int height) {
    return Page.inset(this, outer, width, height).size;
  }

  @Override
  public void paint(Pen pen, Rectangle area) {
    Page.inset(this, pen.style(), area.width, area.height).paintIn(pen.canvas(), area);
  }

  /** Returns the title and the subtitle, or those of the figures within. */
  @Override
  public String toString() {
    String rest = holdsFigures() ? Words.joined(tiles, " | ") : shownSubtitle();
    return title.isEmpty() || rest.isEmpty() ? title + rest : title + ": " + rest;
  }

  /** Returns the number of columns that shows the tiles largest in so many pixels. */
  int columns(int width, int height) {
    if (tiles.isEmpty() || !(tiles.get(0) instanceof Drawing first)) {
      return tiles.size() == 4 ? 2 : Math.max(1, Math.min(3, tiles.size()));
    }
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= Math.min(tiles.size(), MOST_COLUMNS); columns++) {
      int rows = (tiles.size() + columns - 1) / columns;
      double room = Math.max(ROW_BELOW, height - ROW_BELOW * below.size());
      int offered =
          style.size().isPresent() ? (int) room / rows : Page.rowHeight(rows + below.size());
      Dimension cell = first.size(style, width / columns, offered);
      double scale = new PlacedDrawing(first, style, new Rectangle(cell)).viewport().scale();
      // A page too tall for one screen counts as shrunk to fit, and empty cells count against it.
      double shrunk =
          scale * first.window(style).maxExtent() * Math.min(1, room / (rows * cell.height));
      double merit = Math.min(shrunk, LARGE_ENOUGH) * tiles.size() / (rows * columns);
      if (merit >= largest) {
        best = columns;
        largest = merit;
      }
    }
    return best;
  }

  private Layout map(UnaryOperator<Panel> change) {
    return new Layout(
        title,
        subtitle,
        tiles.stream().map(change).toList(),
        below.stream().map(row -> row.stream().map(change).toList()).toList(),
        sentence,
        footRoom,
        style);
  }
}
