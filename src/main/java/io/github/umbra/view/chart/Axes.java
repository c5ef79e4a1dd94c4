package io.github.umbra.view.chart;

import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.locationtech.jts.geom.Envelope;

/** The settings of a drawing's axes. */
public final class Axes {
  /** The pixels that the labels of the x axis need. */
  public static final int BELOW = 32;

  /** The pixels that the title of an axis needs. */
  public static final int TITLE = 28;

  /** The pixels left of a stretched plot. All have the same, so that stacked ones line up. */
  public static final int LEFT = 124;

  boolean visible = true;
  boolean gridLines = true;
  boolean xLabels = true;
  String xTitle = "";
  String yTitle = "";

  /** What a stretched plot shows; a plot at equal aspect has none. */
  Optional<Envelope> window = Optional.empty();

  /** The height of a stretched plot in pixels. */
  int height;

  /** The pixels left of a stretched plot. */
  int left = LEFT;

  /** The names that stand in place of the numbers on the y axis, from the top down. */
  final Map<Double, String> rows = new TreeMap<>(Comparator.reverseOrder());

  private BiConsumer<XYStyler, Viewport> adjustment = (styler, viewport) -> {};

  Axes() {}

  public boolean isStretched() {
    return window.isPresent();
  }

  /** Returns whether it is a timeline or a plot, which means nothing without its axes. */
  public boolean showsQuantities() {
    return isStretched() && (visible || !rows.isEmpty());
  }

  /** Leaves the x axis unlabelled, while the chart stands above another that has the same. */
  public Axes withoutXLabels() {
    xLabels = false;
    return this;
  }

  /** Writes a name at a height on the y axis, which then shows no numbers. */
  public Axes row(double y, String name) {
    rows.put(y, name);
    return this;
  }

  /** Makes room for y labels of so many characters. */
  public Axes fitting(int characters) {
    left = Math.max(LEFT, TITLE + 24 + 11 * characters);
    return this;
  }

  /** Changes XChart's settings, after ours are made. */
  public Axes adjusted(BiConsumer<XYStyler, Viewport> adjustment) {
    this.adjustment = adjustment;
    return this;
  }

  /** Formats a tick in at most 20 characters: XChart searches for ever for a longer one's place. */
  public static String tick(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return rounded.scale() > 12 || Math.abs(value) >= 1e10 || Math.abs(value) < 1e-4
        ? rounded.toString().replace("E+", "e").replace('E', 'e')
        : rounded.toPlainString();
  }

  /** Gives a chart our look, and the window and ticks of a drawing. */
  public void apply(XYChart chart, PlacedDrawing drawing, boolean alone) {
    Viewport viewport = drawing.viewport();
    Envelope world = viewport.world();
    Rectangle2D plot = viewport.plot();
    boolean shown = visible && drawing.hasAxes();
    XYStyler styler = chart.getStyler();
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Ink.translucent(Ink.PAPER, 0));
    styler.setPlotBackgroundColor(Ink.translucent(Ink.PAPER, 0));
    styler.setChartFontColor(Ink.DARK);
    styler.setLegendVisible(false);
    styler.setPlotBorderColor(Ink.GREY);
    styler.setPlotContentSize(1);
    styler.setPlotGridLinesColor(Ink.FAINT);
    styler.setPlotGridLinesStroke(new BasicStroke(1));
    styler.setPlotMargin(0);
    styler.setAxisTicksLineVisible(false);
    styler.setAxisTickMarksColor(Ink.GREY);
    styler.setAxisTickLabelsFont(Text.TICK.font());
    styler.setAxisTitleFont(Text.BODY.font());
    styler.setAxisTickPadding(6);
    styler.setYAxisLabelAlignment(TextAlignment.Right);
    styler.setXAxisTickLabelsFormattingFunction(Axes::tick);
    styler.setYAxisTickLabelsFormattingFunction(Axes::tick);
    styler.setXAxisMin(world.getMinX()).setXAxisMax(world.getMaxX());
    styler.setYAxisMin(world.getMinY()).setYAxisMax(world.getMaxY());
    boolean labelled = shown && (xLabels || alone);
    styler.setXAxisTicksVisible(labelled).setYAxisTicksVisible(shown && rows.isEmpty());
    styler.setPlotTicksMarksVisible(shown && !isStretched());
    styler.setPlotGridVerticalLinesVisible(shown && gridLines);
    styler.setPlotGridHorizontalLinesVisible(shown && gridLines && rows.isEmpty());
    styler.setYAxisLeftWidthHint(rows.isEmpty() ? 0 : LEFT - 10);
    chart.setXAxisTitle(labelled ? Text.printable(Text.BODY.fit(xTitle, plot.getWidth())) : "");
    chart.setYAxisTitle(shown ? Text.printable(Text.BODY.fit(yTitle, plot.getHeight() + 30)) : "");
    if (!isStretched()) {
      // One hint for both axes makes the grid lines squares, and whole units where a unit fits.
      double unit = viewport.scale() < 320 ? 0.8 * viewport.scale() : 0;
      int digits = Long.toString(-(long) Math.abs(world.centre().x)).length();
      int spacing = (int) Math.max(Math.max(52 + 5 * drawing.digits(), 16 * digits), unit);
      styler.setXAxisTickMarkSpacingHint(spacing).setYAxisTickMarkSpacingHint(spacing);
    }
    adjustment.accept(styler, viewport);
    // XChart puts no ticks at all on an axis that is shorter than their spacing.
    styler.setXAxisTickMarkSpacingHint(
        Math.min(styler.getXAxisTickMarkSpacingHint(), (int) plot.getWidth() / 2));
    styler.setYAxisTickMarkSpacingHint(
        Math.min(styler.getYAxisTickMarkSpacingHint(), (int) plot.getHeight() / 2));
  }

  /** Writes the names of the rows, as many as have room. */
  public void nameRows(Pen pen) {
    double free = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> row : rows.entrySet()) {
      double y = pen.viewport().y(row.getKey());
      if (y >= free) {
        String name = Text.TICK.fit(row.getValue(), LEFT - 10);
        pen.text(name, Text.TICK, pen.viewport().plot().getX() - 8, y, 1);
        free = y + Text.TICK.size() + (rows.size() > 24 ? 4 : -1);
      }
    }
  }
}
