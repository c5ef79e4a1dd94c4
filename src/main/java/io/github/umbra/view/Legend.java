package io.github.umbra.view;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The key under a figure. XChart's own lists series only, and does not wrap. */
final class Legend {
  /** The shape of an entry's sample. */
  enum Sample {
    BOX,
    LINE,
    DOT
  }

  record Entry(String text, Sample sample, Ink ink) {}

  private static final int SAMPLE = 34;
  private static final int GAP = 22;
  private static final int ROW = 28;
  private static final int LONGEST = 400;

  private final List<List<Entry>> rows = new ArrayList<>();
  private final int width;

  /** Lays entries out in rows of a width; of those with the same text, the first counts. */
  Legend(List<Entry> entries, int width) {
    this.width = width;
    Set<String> seen = new HashSet<>();
    double used = width;
    for (Entry entry : entries) {
      if (seen.add(entry.text)) {
        if (used + width(entry) > width) {
          rows.add(new ArrayList<>());
          used = 0;
        }
        rows.get(rows.size() - 1).add(entry);
        used += width(entry);
      }
    }
  }

  int height() {
    return ROW * rows.size();
  }

  void paint(Graphics2D g, int top) {
    double y = top + ROW / 2.0;
    for (List<Entry> row : rows) {
      double x = (width + GAP - row.stream().mapToDouble(Legend::width).sum()) / 2;
      for (Entry entry : row) {
        entry.ink.paint(g, sample(entry.sample, x, y));
        Text.BODY.draw(g, Text.BODY.fit(entry.text, LONGEST), x + SAMPLE, y, 0);
        x += width(entry);
      }
      y += ROW;
    }
  }

  private static double width(Entry entry) {
    return SAMPLE + Math.min(Text.BODY.width(entry.text), LONGEST) + GAP;
  }

  private static Shape sample(Sample sample, double x, double y) {
    return switch (sample) {
      case BOX -> new Rectangle2D.Double(x + 6, y - 10, 20, 20);
      case LINE -> new Line2D.Double(x - 2, y, x + 28, y);
      case DOT -> Pen.disc(new Point2D.Double(x + 17, y), 8);
    };
  }
}
