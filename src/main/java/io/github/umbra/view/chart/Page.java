package io.github.umbra.view.chart;

import io.github.umbra.numeric.Lists;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.locationtech.jts.geom.Envelope;

/** A figure laid out in pixels: title, subtitle, rows of panels, sentence and legend. */
public final class Page {
  private static final int WIDEST = 900;
  private static final int NARROWEST = 660;
  private static final int PADDING = 10;

  /** The height of a screen, which the tiles should fit. */
  private static final int SCREEN = 620;

  /** What each of several figures side by side is offered. */
  private static final Dimension INSET = new Dimension(600, 640);

  /** A notebook shows a wider picture at this width. */
  private static final int WIDEST_SHOWN = 1200;

  /** The height that a row on a slide should have. */
  private static final int SLIDE_ROW = 250;

  private static final int SENTENCE_LINES = 8;

  private final Layout layout;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Rectangle> areas = new ArrayList<>();
  private final List<String> title;
  private final List<String> subtitle;
  private final List<String> sentence;
  private final Legend legend;
  private final int footTop;
  private final Dimension extent;
  Dimension size;
  private double magnification = 1;

  /** Lays out at a width between two, with so many pixels of height offered to each row. */
  private Page(Layout layout, int narrowest, int widest, int columns, int rowHeight) {
    this.layout = layout;
    Style style = layout.style();
    List<List<? extends Panel>> rows =
        new ArrayList<>(Lists.runs(layout.tiles(), i -> i % columns != 0));
    int tileRows = rows.size();
    rows.addAll(layout.below());
    String note = layout.shownSubtitle();
    double heading = Math.max(Text.TITLE.width(layout.title()), Text.BODY.width(note)) + 1;
    int width = Math.max(narrowest, Math.min(widest, (int) heading));
    width = layout.sentence().isEmpty() ? width : widest;
    List<Dimension> cells = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      int across = r < tileRows ? columns : rows.get(r).size();
      Dimension cell = new Dimension();
      for (Panel panel : rows.get(r)) {
        Dimension wanted = panel.size(style, widest / across, rowHeight);
        cell.setSize(Math.max(cell.width, wanted.width), Math.max(cell.height, wanted.height));
      }
      cells.add(cell);
      width = Math.max(width, cell.width * across);
    }
    title = Text.TITLE.wrap(layout.title(), width, 2);
    subtitle = Text.BODY.wrap(note, width, 3);
    sentence = Text.BODY.wrap(layout.sentence(), width - 2 * PADDING, SENTENCE_LINES);
    width += 2 * PADDING;
    int y = PADDING + Text.TITLE.lineHeight() * title.size() + 2;
    y += Text.BODY.lineHeight() * subtitle.size();

    List<Legend.Entry> keys = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Dimension cell = cells.get(r);
      int x = (width - cell.width * (r < tileRows ? columns : rows.get(r).size())) / 2;
      for (Panel panel : rows.get(r)) {
        Rectangle area = new Rectangle(x, y, cell.width, cell.height);
        panels.add(panel);
        areas.add(area);
        keys.addAll(style.has(Style.Option.NO_LEGEND) ? List.of() : panel.legend(style, area));
        x += cell.width;
      }
      y += cell.height + 4;
    }
    legend = new Legend(keys, width);
    footTop = y;
    extent = new Dimension(width, y + Math.max(footHeight(), layout.footRoom()) + PADDING);
    size = extent;
  }

  /** Lays a figure out in the size that its style gives, or else in the size that it needs. */
  public static Page of(Layout layout) {
    Text.requireFonts();
    return layout.style().size().map(size -> sized(layout, size)).orElseGet(() -> free(layout));
  }

  private static Page sized(Layout layout, Dimension size) {
    double scale = layout.style().magnification();
    if (layout.style().has(Style.Option.SLIDE) && layout.below().size() > 1) {
      // Stacked drawings get some of the room that large text would take.
      int width = (int) (size.width / scale) - 2 * PADDING;
      double room = new Page(layout, width, width, 1, SLIDE_ROW).room(size);
      scale = Math.max(0.7 * scale, Math.min(scale, room));
    }
    // What does not fit is laid out again with smaller text, and at the last is simply shrunk.
    Page page = fitted(layout, (int) (size.width / scale), (int) (size.height / scale));
    if (page.room(size) < scale) {
      scale = Math.max(0.95 * page.room(size), scale / 4);
      page = fitted(layout, (int) (size.width / scale), (int) (size.height / scale));
    }
    page.magnification = Math.min(scale, page.room(size));
    page.size = size;
    return page;
  }

  private static Page free(Layout layout) {
    double scale = layout.style().magnification();
    int widest = (int) Math.max(NARROWEST / 2, WIDEST / scale);
    int columns = layout.columns(widest, (int) (SCREEN / scale));
    int rows = (layout.tiles().size() + columns - 1) / columns + layout.below().size();
    int inset = Math.min(widest, (int) (INSET.width / scale));
    int rowHeight = (int) (rowHeight(rows) / scale);
    Page page =
        layout.holdsFigures()
            ? new Page(layout, 0, columns * inset, columns, INSET.height)
            : new Page(layout, widest * NARROWEST / WIDEST, widest, columns, rowHeight);
    return page.magnified(scale);
  }

  /** Lays out a figure that stands beside others. It keeps a size or a font scale of its own. */
  static Page inset(Layout layout, Style outer, int width, int height) {
    if (layout.style().size().isPresent() && !layout.style().size().equals(outer.size())) {
      return of(layout);
    }
    double scale = layout.style().fontScale() / outer.fontScale();
    return fitted(layout, (int) (width / scale), (int) (height / scale)).magnified(scale);
  }

  private Page magnified(double scale) {
    magnification = scale;
    size = new Dimension((int) (scale * extent.width), (int) (scale * extent.height));
    return this;
  }

  /**
   * Returns pictures of one size and with equal room for their sentences and legends, so that
   * nothing jumps from one to the next. {@code check} is run before each, and may throw.
   */
  public static List<Picture> alike(List<Layout> layouts, Runnable check) {
    Function<Layout, Page> checked =
        one -> {
          check.run();
          return of(one);
        };
    int room = layouts.stream().map(checked).mapToInt(Page::footHeight).max().orElse(0);
    List<Page> pages = layouts.stream().map(one -> checked.apply(one.withFootRoom(room))).toList();
    Dimension largest =
        new Dimension(
            pages.stream().mapToInt(page -> page.size.width).max().orElseThrow(),
            pages.stream().mapToInt(page -> page.size.height).max().orElseThrow());
    pages.forEach(page -> page.size = largest);
    return pages.stream().map(Page::picture).toList();
  }

  /** Returns the pixels that each of so many rows is offered. */
  static int rowHeight(int rows) {
    return rows == 1 ? 560 : Math.max(200, 920 / rows);
  }

  /** Returns the page with the highest rows that fit a size. It overflows if low ones do not. */
  private static Page fitted(Layout layout, int width, int height) {
    int inner = Math.max(NARROWEST / 2, width - 2 * PADDING);
    int columns = layout.columns(inner, height - 110);
    IntFunction<Page> page = rowHeight -> new Page(layout, inner, inner, columns, rowHeight);
    int tooHigh = Lists.firstIndex(height, row -> page.apply(row).extent.height > height);
    return page.apply(Math.max(0, tooHigh - 1));
  }

  public Style style() {
    return layout.style();
  }

  public Picture picture() {
    int shownWidth =
        Math.min(size.width, layout.holdsFigures() ? WIDEST_SHOWN : WIDEST + 6 * PADDING);
    return new Picture(
        size.width, size.height, shownWidth, canvas -> paintIn(canvas, new Rectangle(size)));
  }

  /** Returns the pixels of the finished picture to one pixel of the layout. */
  public double magnification() {
    return magnification;
  }

  /** Returns where a drawing of this page lies, in pixels of the layout. */
  public Viewport viewport(Drawing drawing) {
    Rectangle area = new Rectangle(areas.get(panels.indexOf(drawing)));
    area.translate(left(), top());
    return new PlacedDrawing(drawing, style(), area).viewport();
  }

  /** Paints it at the top of an area, in the middle. */
  void paintIn(Canvas canvas, Rectangle area) {
    Graphics2D g = canvas.graphics();
    AffineTransform before = g.getTransform();
    g.translate(area.x + Math.max(0, area.width - size.width) / 2, area.y);
    g.scale(magnification, magnification);
    g.translate(left(), top());
    Pen pen = new Pen(canvas, style(), new Viewport(new Envelope(), new Rectangle(extent)), null);
    double belowTitle = pen.lines(title, Text.TITLE, extent.width / 2.0, PADDING, 0.5);
    pen.lines(subtitle, Text.BODY, extent.width / 2.0, belowTitle, 0.5);
    Lists.range(panels.size()).forEach(i -> panels.get(i).paint(pen, areas.get(i)));
    pen.lines(sentence, Text.BODY, 2 * PADDING, footTop + PADDING, 0);
    legend.paint(pen, extent.height - PADDING - legend.height());
    g.setTransform(before);
  }

  /** Returns a new chart for each drawing, in reading order. */
  public List<XYChart> charts() {
    List<XYChart> charts = new ArrayList<>();
    String heading =
        String.join(
            ": ", Stream.of(title, subtitle).flatMap(lines -> lines.stream().limit(1)).toList());
    for (int i = 0; i < panels.size(); i++) {
      if (panels.get(i) instanceof Drawing drawing) {
        charts.add(
            PanelChart.standalone(new PlacedDrawing(drawing, style(), areas.get(i)), heading));
      } else if (panels.get(i) instanceof Layout part) {
        charts.addAll(of(part).charts());
      }
    }
    return charts;
  }

  /** Returns the greatest magnification at which it fits a size. */
  private double room(Dimension size) {
    return Math.min(size.getWidth() / extent.width, size.getHeight() / extent.height);
  }

  /** Returns the pixels of height that the sentence and the legend need. */
  private int footHeight() {
    int text = sentence.isEmpty() ? 0 : 2 * PADDING + Text.BODY.lineHeight() * sentence.size();
    return text + legend.height();
  }

  /** Returns the pixels of the layout that lie left of the content, which is in the middle. */
  private int left() {
    return (int) Math.max(0, (size.width / magnification - extent.width) / 2);
  }

  /** Returns those above it. Unless the size was given, it is at the top. */
  private int top() {
    double spare = size.height / magnification - extent.height;
    return style().size().isEmpty() ? 0 : (int) Math.max(0, spare / 2);
  }
}
