package io.github.umbra.view;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A figure laid out in pixels: title, subtitle, rows of panels and legend. */
final class Page {
  static final int WIDEST = 900;

  private static final int NARROWEST = 660;
  private static final int PADDING = 10;

  private final Map<Panel, Rectangle> areas = new LinkedHashMap<>();
  private final List<String> title;
  private final List<String> subtitle;
  private final Legend legend;
  private final int width;
  private final int height;

  Page(String title, String subtitle, List<List<Panel>> rows) {
    Text.requireFonts();
    int columns = rows.stream().mapToInt(List::size).max().orElse(1);
    List<Dimension> cells = rows.stream().map(row -> cell(row, columns, rows.size())).toList();
    int needed = NARROWEST;
    for (int r = 0; r < rows.size(); r++) {
      needed = Math.max(needed, cells.get(r).width * rows.get(r).size());
    }
    double heading = Math.max(Text.TITLE.width(title), Text.BODY.width(subtitle)) + 1;
    width = Math.min(WIDEST, Math.max(needed, (int) heading)) + 2 * PADDING;
    this.title = Text.TITLE.wrap(title, width - 2 * PADDING, 2);
    this.subtitle = Text.BODY.wrap(subtitle, width - 2 * PADDING, 3);
    int y = headingHeight();
    for (int r = 0; r < rows.size(); r++) {
      Dimension cell = cells.get(r);
      List<Panel> row = rows.get(r);
      int x = (width - cell.width * (row.get(0) instanceof Drawing ? columns : row.size())) / 2;
      for (Panel panel : row) {
        areas.put(panel, new Rectangle(x, y, cell.width, cell.height));
        x += cell.width;
      }
      y += cell.height + 4;
    }
    legend =
        new Legend(
            areas.keySet().stream().flatMap(p -> p.legend(areaOf(p)).stream()).toList(), width);
    height = y + legend.height() + PADDING;
  }

  /** Returns the size of each panel in a row; drawings keep to the columns of the whole page. */
  static Dimension cell(List<? extends Panel> row, int columns, int rows) {
    int offered = WIDEST / (row.get(0) instanceof Drawing ? columns : row.size());
    Dimension cell = new Dimension();
    for (Panel panel : row) {
      Dimension size = panel.size(offered, rows == 1 ? 560 : Math.max(200, 920 / rows));
      cell.setSize(Math.max(cell.width, size.width), Math.max(cell.height, size.height));
    }
    return cell;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  Rectangle areaOf(Panel panel) {
    return Objects.requireNonNull(areas.get(panel));
  }

  void paint(Graphics2D g) {
    Ink.fill(Ink.PAPER).paint(g, new Rectangle(width, height));
    double y = PADDING;
    for (String line : title) {
      Text.TITLE.draw(g, line, width / 2.0, y + Text.TITLE.lineHeight() / 2.0, 0.5);
      y += Text.TITLE.lineHeight();
    }
    for (String line : subtitle) {
      Text.BODY.draw(g, line, width / 2.0, y + Text.BODY.lineHeight() / 2.0, 0.5);
      y += Text.BODY.lineHeight();
    }
    areas.forEach((panel, area) -> panel.paint(g, area));
    legend.paint(g, height - PADDING - legend.height());
  }

  /** Paints it with so many image pixels to one of its own. */
  BufferedImage image(double zoom) {
    BufferedImage image =
        new BufferedImage((int) (zoom * width), (int) (zoom * height), BufferedImage.TYPE_INT_RGB);
    paint(graphics(image, zoom));
    return image;
  }

  static Graphics2D graphics(BufferedImage image, double zoom) {
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    // Letters are then spaced alike at every zoom, and as in SVG and PDF.
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.scale(zoom, zoom);
    return g;
  }

  private int headingHeight() {
    return PADDING
        + Text.TITLE.lineHeight() * title.size()
        + Text.BODY.lineHeight() * subtitle.size()
        + 2;
  }
}
