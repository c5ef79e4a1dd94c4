package io.github.umbra.view.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The key under a figure. XChart's own serves one chart, lists series only, and does not wrap. */
public final class Legend {
  /** The shape of an entry's sample. */
  public enum Sample {
    BOX,
    FLAT_BOX,
    LINE,
    DOT,
    TRIANGLE,
    DIAMOND,
    WEDGE;

    Shape around(Point2D centre, double radius) {
      double x = centre.getX();
      double y = centre.getY();
      return switch (this) {
        case BOX -> new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        case FLAT_BOX ->
            new Rectangle2D.Double(x - radius, y - radius / 3, 2 * radius, radius / 1.5);
        case LINE -> new Line2D.Double(x - 1.6 * radius, y, x + 1.6 * radius, y);
        case DOT -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        case TRIANGLE -> regular(centre, 1.35 * radius, 3, -1);
        case DIAMOND -> regular(centre, 1.25 * radius, 4, 1);
        case WEDGE -> regular(centre, 1.35 * radius, 3, 1);
      };
    }

    private static Shape regular(Point2D centre, double radius, int corners, int down) {
      Path2D path = new Path2D.Double();
      path.moveTo(centre.getX(), centre.getY() + down * radius);
      for (int i = 1; i < corners; i++) {
        double angle = 2 * Math.PI * i / corners;
        path.lineTo(
            centre.getX() + radius * Math.sin(angle),
            centre.getY() + down * radius * Math.cos(angle));
      }
      path.closePath();
      return path;
    }
  }

  /** A text beside a sample of the ink that it explains. */
  public record Entry(String text, Sample sample, Ink ink) {}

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
    List<Entry> distinct = entries.stream().filter(entry -> seen.add(entry.text)).toList();
    double total = distinct.stream().mapToDouble(Legend::width).sum();
    double even = total / Math.ceil(total / width);
    double used = width;
    for (Entry entry : distinct) {
      if (used >= even || used + width(entry) > width) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += width(entry);
    }
  }

  int height() {
    return ROW * rows.size();
  }

  void paint(Pen pen, double top) {
    double y = top + ROW / 2.0;
    for (List<Entry> row : rows) {
      double x = (width + GAP - row.stream().mapToDouble(Legend::width).sum()) / 2;
      for (Entry entry : row) {
        pen.paint(entry.sample.around(new Point2D.Double(x + 14, y), 9.5), entry.ink);
        pen.text(Text.BODY.fit(entry.text, LONGEST), Text.BODY, x + SAMPLE, y, 0);
        x += width(entry);
      }
      y += ROW;
    }
  }

  private static double width(Entry entry) {
    return SAMPLE + Math.min(Text.BODY.width(entry.text), LONGEST) + GAP;
  }
}
