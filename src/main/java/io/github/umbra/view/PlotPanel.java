package io.github.umbra.view;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;
import org.locationtech.jts.geom.Envelope;

/** Paints a {@link Plot}. Its series differ by marker as well as by colour. */
record PlotPanel(Axis x, Axis y, List<Series> series) implements Panel {
  record Series(String name, List<Point> points) {}

  record Axis(String title, boolean logarithmic) {
    void require(double value, String what) {
      if (!(Math.abs(value) < 1e300)) {
        throw new UmbraException(what + " is " + value + ", which cannot be plotted");
      }
      if (logarithmic && value < 1e-300) {
        throw new UmbraException(
            what + " is " + value + ", but a logarithmic axis needs positive numbers");
      }
    }
  }

  /**
   * The range of an axis, in the units given to XChart: decades on a logarithmic axis, and else a
   * power of ten near the range, since its search for ticks never ends on a range below 1e-10.
   */
  private record Scale(boolean logarithmic, double unit, double low, double high, boolean whole) {
    static Scale of(Axis axis, double[] values) {
      DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
      double low = all.getCount() == 0 ? 1 : all.getMin();
      double high = all.getCount() == 0 ? 1 : all.getMax();
      if (axis.logarithmic) {
        double bottom = Math.floor(Math.log10(low));
        double top = Math.max(bottom + 1, Math.ceil(Math.log10(high)));
        return new Scale(
            true, 1, bottom - 0.04 * (top - bottom), top + 0.04 * (top - bottom), true);
      }
      double far = Math.max(Math.abs(low), Math.abs(high));
      double span = high - low > 1e-9 * far + 1e-290 ? high - low : far > 1e-290 ? far : 1;
      double unit = Math.pow(10, Math.floor(Math.log10(span)));
      return new Scale(
          false,
          unit,
          (low - 0.05 * span) / unit,
          (high + 0.05 * span) / unit,
          unit == 1 && Arrays.stream(values).allMatch(value -> value == Math.rint(value)));
    }

    double place(double value) {
      return logarithmic ? Math.log10(value) : value / unit;
    }

    String tick(double place) {
      return Axes.tick(logarithmic ? Math.pow(10, place) : place * unit);
    }

    /** Returns the pixels between ticks, which keep to decades, or to whole numbers for counts. */
    int spacing(double pixels) {
      return (int) Math.max(64, whole ? 0.8 * pixels / (high - low) : 0);
    }
  }

  private static final int MOST_MARKERS = 60;

  @Override
  public Dimension size(int width, int height) {
    return new Dimension(Math.min(width, 800), 450);
  }

  @Override
  public void paint(Graphics2D g, Rectangle area) {
    Scale across = Scale.of(x, points().mapToDouble(Point::x).toArray());
    Scale up = Scale.of(y, points().mapToDouble(Point::y).toArray());
    XYChart chart = Axes.chart();
    XYStyler style = chart.getStyler();
    style.setXAxisTickLabelsFormattingFunction(across::tick);
    style.setYAxisTickLabelsFormattingFunction(up::tick);
    style.setXAxisTickMarkSpacingHint(across.spacing(area.width - 160));
    style.setYAxisTickMarkSpacingHint(up.spacing(area.height - 80));
    style.setXAxisMin(across.low).setXAxisMax(across.high).setYAxisMin(up.low).setYAxisMax(up.high);
    chart.setXAxisTitle(Text.BODY.fit(x.title, area.width - 160));
    chart.setYAxisTitle(Text.BODY.fit(y.title, area.height - 80));
    // The lines are ours: given evenly spaced series, XChart puts its ticks in the wrong places.
    g.translate(area.x, area.y);
    chart.paint(g, area.width, area.height);
    Envelope world = new Envelope(across.low, across.high, up.low, up.high);
    Frame frame = new Frame(world, Axes.plotArea(chart, world));
    for (int i = 0; i < series.size(); i++) {
      List<Point> placed =
          series.get(i).points.stream()
              .map(point -> new Point(across.place(point.x()), up.place(point.y())))
              .toList();
      Ink ink = Ink.line(Ink.colour(i), 3);
      ink.paint(g, frame.path(placed));
      for (int p = 0; p < placed.size(); p += 1 + placed.size() / MOST_MARKERS) {
        Ink.fill(Ink.colour(i)).paint(g, marker(i).around(frame.pixel(placed.get(p)), 6.5));
      }
    }
    g.translate(-area.x, -area.y);
  }

  @Override
  public List<Legend.Entry> legend(Rectangle area) {
    return IntStream.range(0, series.size())
        .mapToObj(i -> new Legend.Entry(series.get(i).name, marker(i), Ink.fill(Ink.colour(i))))
        .toList();
  }

  private Stream<Point> points() {
    return series.stream().flatMap(one -> one.points.stream());
  }

  private static Legend.Sample marker(int series) {
    List<Legend.Sample> markers =
        List.of(
            Legend.Sample.DOT,
            Legend.Sample.BOX,
            Legend.Sample.TRIANGLE,
            Legend.Sample.DIAMOND,
            Legend.Sample.WEDGE);
    return markers.get(series % markers.size());
  }
}
