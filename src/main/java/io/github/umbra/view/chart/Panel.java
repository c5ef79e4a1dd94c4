package io.github.umbra.view.chart;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;

/** One chart or table of a figure. */
public interface Panel {
  /** Returns the pixels that it takes when offered these; it may need more. */
  Dimension size(Style style, int width, int height);

  /** Paints it in an area that is at least its size. */
  void paint(Pen pen, Rectangle area);

  /** Returns what it adds to the figure's legend. */
  default List<Legend.Entry> legend(Style style, Rectangle area) {
    return List.of();
  }
}
