package io.github.umbra.view;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;

/** One chart or table of a figure. */
interface Panel {
  /** Returns the pixels that it takes when offered these; it may need more height. */
  Dimension size(int width, int height);

  /**
   * Paints it in an area that is at least its size. It must undo its own transforms and clips, and
   * not by {@code create} and {@code dispose}, which the SVG writer gets wrong.
   */
  void paint(Graphics2D g, Rectangle area);

  /** Returns what it adds to the figure's legend. */
  default List<Legend.Entry> legend(Rectangle area) {
    return List.of();
  }
}
