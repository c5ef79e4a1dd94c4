package io.github.umbra.view;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.knowm.xchart.XYChart;
import org.locationtech.jts.geom.Envelope;

/** A panel with a plan's time along x. All keep the same margins, so that stacked ones line up. */
abstract class TimeChart implements Panel {
  static final int LEFT = 124;

  private static final int RIGHT = 24;
  private static final int ABOVE = 8;

  final Motion motion;
  private final boolean lowest;

  /** Only the lowest chart of a stack labels the time axis. */
  TimeChart(Motion motion, boolean lowest) {
    this.motion = motion;
    this.lowest = lowest;
  }

  abstract int plotHeight();

  /** Returns the value at the top of the plot; the bottom is 0. */
  abstract double ceiling();

  abstract void style(XYChart chart);

  abstract void draw(Pen pen);

  @Override
  public Dimension size(int width, int height) {
    return new Dimension(width, ABOVE + plotHeight() + (lowest ? Axes.BELOW + Axes.TITLE : 0));
  }

  Frame frame(Rectangle area) {
    double end = motion.end() > motion.start() + 1e-6 ? motion.end() : motion.start() + 1;
    Envelope world = new Envelope(motion.start(), end, 0, ceiling());
    // XChart leaves out a tick on the very edge, and 0 should show.
    world.expandBy(0.006 * world.getWidth(), 0.04 * world.getHeight());
    return new Frame(
        world,
        new Rectangle(area.x + LEFT, area.y + ABOVE, area.width - LEFT - RIGHT, plotHeight()));
  }

  @Override
  public void paint(Graphics2D g, Rectangle area) {
    Frame frame = frame(area);
    XYChart chart = Axes.chart();
    chart.getStyler().setXAxisTicksVisible(lowest).setPlotTicksMarksVisible(false);
    chart.setXAxisTitle(lowest ? "time" : "");
    style(chart);
    Axes.paint(g, chart, frame);
    draw(new Pen(g, frame));
  }
}
