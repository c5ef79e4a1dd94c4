package io.github.umbra.view.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.internal.chartpart.AxisPair;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.locationtech.jts.geom.Envelope;

/** The XChart chart of a drawing. It paints the panels of a page, and users get it as it is. */
final class PanelChart extends XYChart {
  /** Margins change with ticks and ticks with margins; so many rounds settle both. */
  private static final int ROUNDS = 4;

  private static final int MOST_IN_LEGEND = 14;

  /**
   * Whether the axes are being laid out. Our series then show no values, because XChart reads every
   * value several times to choose its ticks, and if the values are evenly spaced it puts the ticks
   * on them, and not on round numbers.
   */
  private boolean measuring;

  /** Whether it widens an axis as it is painted, so that squares stay square at any size. */
  private boolean keepsAspect;

  private PanelChart(PlacedDrawing placed, boolean alone) {
    super(placed.area().width, placed.area().height);
    setUpAxes(placed, alone);
    Drawing.Layers layers = placed.layers(alone);
    new MarkSeries(seriesMap, new HashMap<>(), () -> measuring).addAll(layers.marks);
    axisPair =
        new AxisPair<>(this) {
          @Override
          public void paint(Graphics2D g) {
            measuring = true;
            try {
              super.paint(g);
            } finally {
              measuring = false;
            }
          }
        };
    addAnnotation(
        new Annotation(false) {
          @Override
          public void paint(Graphics2D g) {
            Pen pen = new Pen(Canvas.of(g), placed.style(), viewport(), PanelChart.this);
            nameRows(placed.axes().rows, pen);
            pen.withinPlot(() -> annotate(layers, pen));
          }
        });
  }

  /** Paints a drawing so that XChart's plot area is the drawing's viewport, to half a pixel. */
  static void paintInPlace(PlacedDrawing placed, Graphics2D g) {
    PanelChart chart = new PanelChart(placed, false);
    Rectangle2D wanted = placed.viewport().plot();
    Rectangle2D found = chart.resizePlot(wanted);
    // Not by create and dispose, which the SVG writer gets wrong.
    AffineTransform before = g.getTransform();
    g.translate(wanted.getX(), wanted.getY());
    g.scale(wanted.getWidth() / found.getWidth(), wanted.getHeight() / found.getHeight());
    g.translate(-found.getX(), -found.getY());
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.setTransform(before);
  }

  /** Returns a chart that stands alone, with XChart's own title and legend. */
  static XYChart standalone(PlacedDrawing placed, String title) {
    PanelChart chart = new PanelChart(placed, true);
    String caption = placed.axes().caption.replace("\n", ", ");
    chart.setTitle(
        Text.printable(Text.LABEL.fit(caption.isEmpty() ? title : caption, placed.area().width)));
    chart.styler.setChartTitleFont(Text.LABEL.font()).setChartBackgroundColor(Ink.PAPER);
    chart.styler.setLegendFont(Text.TICK.font()).setLegendBorderColor(Ink.FAINT);
    chart.styler.setLegendPosition(LegendPosition.OutsideE);
    boolean stretched = placed.axes().isStretched();
    int listed = 0;
    for (Legend.Entry entry : placed.drawing().legend(placed.style(), placed.area())) {
      for (String suffix : stretched ? List.of("") : List.of(" trajectory", "", " 1", " start")) {
        XYSeries series = chart.getSeries(entry.text() + suffix);
        if (series != null && listed++ < MOST_IN_LEGEND) {
          series.setShowInLegend(true).setLabel(Text.printable(Text.TICK.fit(entry.text(), 200)));
          break;
        }
      }
    }
    chart.styler.setLegendVisible(listed > 0 && !placed.style().has(Style.Option.NO_LEGEND));
    chart.resizePlot(placed.viewport().plot());
    chart.keepsAspect = !stretched;
    return chart;
  }

  @Override
  public void paint(Graphics2D g, int width, int height) {
    // Else Java2D moves each line to the nearest pixel, and not the fill that it borders.
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (!keepsAspect || !hasLimits()) {
      super.paint(g, width, height);
      return;
    }
    Envelope asked = limits();
    for (int round = 1; round < ROUNDS; round++) {
      Rectangle2D area = plotArea(width, height);
      double scale =
          Math.min(area.getWidth() / asked.getWidth(), area.getHeight() / asked.getHeight());
      if (scale > 0 && Double.isFinite(scale)) {
        Envelope widened = new Envelope(asked.centre());
        widened.expandBy(area.getWidth() / scale / 2, area.getHeight() / scale / 2);
        limit(widened);
      }
    }
    super.paint(g, width, height);
    limit(asked);
  }

  /** Gives it our look, and the window and ticks of a drawing. */
  private void setUpAxes(PlacedDrawing drawing, boolean alone) {
    Axes axes = drawing.axes();
    Viewport viewport = drawing.viewport();
    Envelope world = viewport.world();
    Rectangle2D plot = viewport.plot();
    boolean shown = drawing.hasAxes();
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
    limit(world);
    boolean labelled = shown && (axes.xLabels || alone);
    styler.setXAxisTicksVisible(labelled).setYAxisTicksVisible(shown && axes.rows.isEmpty());
    styler.setPlotTicksMarksVisible(shown && !axes.isStretched());
    styler.setPlotGridVerticalLinesVisible(shown && axes.gridLines);
    styler.setPlotGridHorizontalLinesVisible(shown && axes.gridLines && axes.rows.isEmpty());
    styler.setYAxisLeftWidthHint(axes.rows.isEmpty() ? 0 : Axes.LEFT - 10);
    setXAxisTitle(labelled ? Text.printable(Text.BODY.fit(axes.xTitle, plot.getWidth())) : "");
    setYAxisTitle(shown ? Text.printable(Text.BODY.fit(axes.yTitle, plot.getHeight() + 30)) : "");
    if (!axes.isStretched()) {
      // One hint for both axes makes the grid lines squares, and whole units where a unit fits.
      double unit = viewport.scale() < 320 ? 0.8 * viewport.scale() : 0;
      int digits = Long.toString(-(long) Math.abs(world.centre().x)).length();
      int spacing = (int) Math.max(Math.max(52 + 5 * drawing.digits(), 16 * digits), unit);
      styler.setXAxisTickMarkSpacingHint(spacing).setYAxisTickMarkSpacingHint(spacing);
    }
    axes.adjustment.accept(styler, viewport);
    // XChart puts no ticks at all on an axis that is shorter than their spacing.
    styler.setXAxisTickMarkSpacingHint(
        Math.min(styler.getXAxisTickMarkSpacingHint(), (int) plot.getWidth() / 2));
    styler.setYAxisTickMarkSpacingHint(
        Math.min(styler.getYAxisTickMarkSpacingHint(), (int) plot.getHeight() / 2));
  }

  /** Paints what no series can: the stripes of boxes, and a drawing's annotations. */
  private static void annotate(Drawing.Layers layers, Pen pen) {
    for (Mark mark : layers.marks) {
      boolean isStriped = mark.kind() == Mark.Kind.AREA && mark.ink().isStriped();
      if (isStriped && (mark.name().isEmpty() || pen.shows(mark.name()))) {
        pen.canvas().stripe(pen.viewport().box(mark.extent()), mark.ink());
      }
    }
    layers.annotate(pen);
  }

  /** Writes the names of the rows, as many as have room. */
  private static void nameRows(Map<Double, String> rows, Pen pen) {
    double free = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> row : rows.entrySet()) {
      double y = pen.viewport().y(row.getKey());
      if (y >= free) {
        String name = Text.TICK.fit(row.getValue(), Axes.LEFT - 10);
        pen.text(name, Text.TICK, pen.viewport().plot().getX() - 8, y, 1);
        free = y + Text.TICK.size() + (rows.size() > 24 ? 4 : -1);
      }
    }
  }

  /** Removes a series, and with it those that it leads, such as its outline. */
  @Override
  public @Nullable XYSeries removeSeries(String name) {
    List<XYSeries> shown = seriesMap.values().stream().filter(XYSeries::isEnabled).toList();
    XYSeries removed = super.removeSeries(name);
    if (removed != null) {
      removed.setEnabled(false);
      seriesMap.values().removeIf(series -> !series.isEnabled() && shown.contains(series));
    }
    return removed;
  }

  /** XChart sizes the whole chart and not its plot area, so trial runs measure the margins. */
  private Rectangle2D resizePlot(Rectangle2D wanted) {
    Rectangle2D found = plotArea((int) wanted.getWidth() + 400, (int) wanted.getHeight() + 100);
    for (int round = 1; round < ROUNDS; round++) {
      int wider = (int) Math.round(wanted.getWidth() - found.getWidth());
      int higher = (int) Math.round(wanted.getHeight() - found.getHeight());
      if (wider != 0 || higher != 0) {
        found = plotArea(getWidth() + wider, getHeight() + higher);
      }
    }
    return found;
  }

  /** Takes a size, lays out the axes, and returns the area that they leave for the plot. */
  private Rectangle2D plotArea(int width, int height) {
    setWidth(width);
    setHeight(height);
    Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    // Only the legend's series affect the margins, and many others would make this slow.
    Map<String, XYSeries> all = new LinkedHashMap<>(seriesMap);
    seriesMap.values().removeIf(series -> !series.isShowInLegend());
    axisPair.paint(nowhere);
    seriesMap.clear();
    plot.paint(nowhere);
    seriesMap.putAll(all);
    return plot.getBounds();
  }

  /** Returns where XChart has put the world, under whatever limits a user has set. */
  private Viewport viewport() {
    boolean logX = styler.isXAxisLogarithmic();
    boolean logY = styler.isYAxisLogarithmic();
    if (hasLimits() && styler.getPlotContentSize() == 1) {
      return new Viewport(limits(), plot.getBounds(), logX, logY);
    }
    // XChart converts only whole pixels.
    Rectangle area = plot.getBounds().getBounds();
    // Its conversions give up on either axis if that is shorter than the spacing of the x ticks.
    int spacing = styler.getXAxisTickMarkSpacingHint();
    styler.setXAxisTickMarkSpacingHint(1);
    Envelope world =
        new Envelope(
            getChartXFromCoordinate(area.x),
            getChartXFromCoordinate(area.x + area.width),
            getChartYFromCoordinate(area.y),
            getChartYFromCoordinate(area.y + area.height));
    styler.setXAxisTickMarkSpacingHint(spacing);
    return new Viewport(world, area, logX, logY);
  }

  private boolean hasLimits() {
    return Stream.of(
            styler.getXAxisMin(), styler.getXAxisMax(), styler.getYAxisMin(), styler.getYAxisMax())
        .allMatch(Objects::nonNull);
  }

  private Envelope limits() {
    return new Envelope(
        styler.getXAxisMin(), styler.getXAxisMax(), styler.getYAxisMin(), styler.getYAxisMax());
  }

  private void limit(Envelope world) {
    styler.setXAxisMin(world.getMinX()).setXAxisMax(world.getMaxX());
    styler.setYAxisMin(world.getMinY()).setYAxisMax(world.getMaxY());
  }
}
