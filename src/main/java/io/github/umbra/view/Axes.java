package io.github.umbra.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.locationtech.jts.geom.Envelope;

/** XChart charts in our style, and the way to lay one exactly under a {@link Frame}. */
final class Axes {
  /** The pixels that the labels of the x axis need. */
  static final int BELOW = 32;

  /** The pixels that the title of an axis needs. */
  static final int TITLE = 28;

  private Axes() {}

  static XYChart chart() {
    XYChart chart = new XYChart(1, 1);
    XYStyler style = chart.getStyler();
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(new Color(255, 255, 255, 0));
    style.setChartFontColor(Ink.DARK);
    style.setLegendVisible(false);
    style.setPlotBorderColor(Ink.GREY);
    style.setPlotContentSize(1);
    style.setPlotGridLinesColor(Ink.FAINT);
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setPlotMargin(0);
    style.setAxisTicksLineVisible(false);
    style.setAxisTickMarksColor(Ink.GREY);
    style.setAxisTickLabelsFont(Text.TICK.font());
    style.setAxisTitleFont(Text.BODY.font());
    style.setAxisTickPadding(6);
    style.setYAxisLabelAlignment(TextAlignment.Right);
    style.setXAxisTickLabelsFormattingFunction(Axes::tick);
    style.setYAxisTickLabelsFormattingFunction(Axes::tick);
    return chart;
  }

  /** Formats a tick in at most 20 characters: XChart searches for ever for a longer one's place. */
  static String tick(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return rounded.scale() > 12 || Math.abs(value) >= 1e10 || Math.abs(value) < 1e-4
        ? rounded.toString().replace("E+", "e").replace('E', 'e')
        : rounded.toPlainString();
  }

  /** Paints a chart so that its plot area and ranges are the frame's, to half a pixel. */
  static void paint(Graphics2D g, XYChart chart, Frame frame) {
    Envelope world = frame.world();
    XYStyler style = chart.getStyler();
    style.setXAxisMin(world.getMinX()).setXAxisMax(world.getMaxX());
    style.setYAxisMin(world.getMinY()).setYAxisMax(world.getMaxY());
    // XChart sizes the whole chart and not its plot area, so trial runs measure the margins.
    Graphics2D trial = Page.graphics(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), 1);
    Rectangle2D wanted = frame.plot();
    Rectangle2D found = wanted;
    int width = (int) wanted.getWidth() + 200;
    int height = (int) wanted.getHeight() + 100;
    // It puts no ticks at all on an axis that is shorter than their spacing.
    style.setXAxisTickMarkSpacingHint(
        Math.min(style.getXAxisTickMarkSpacingHint(), (int) wanted.getWidth() / 2));
    style.setYAxisTickMarkSpacingHint(
        Math.min(style.getYAxisTickMarkSpacingHint(), (int) wanted.getHeight() / 2));
    for (int round = 0; round < 4; round++) {
      chart.paint(trial, width, height);
      found = plotArea(chart, world);
      int wider = (int) Math.round(wanted.getWidth() - found.getWidth());
      int higher = (int) Math.round(wanted.getHeight() - found.getHeight());
      if ((wider == 0 && higher == 0) || round == 3) {
        break;
      }
      width += wider;
      height += higher;
    }
    AffineTransform before = g.getTransform();
    g.translate(wanted.getX(), wanted.getY());
    g.scale(wanted.getWidth() / found.getWidth(), wanted.getHeight() / found.getHeight());
    g.translate(-found.getX(), -found.getY());
    chart.paint(g, width, height);
    g.setTransform(before);
  }

  static Rectangle2D plotArea(XYChart chart, Envelope world) {
    // XChart's conversions give up on either axis if it is shorter than the spacing of the x ticks.
    int spacing = chart.getStyler().getXAxisTickMarkSpacingHint();
    chart.getStyler().setXAxisTickMarkSpacingHint(1);
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(
        chart.getScreenXFromChart(world.getMinX()),
        chart.getScreenYFromChart(world.getMinY()),
        chart.getScreenXFromChart(world.getMaxX()),
        chart.getScreenYFromChart(world.getMaxY()));
    chart.getStyler().setXAxisTickMarkSpacingHint(spacing);
    return area;
  }
}
