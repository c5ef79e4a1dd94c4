package io.github.umbra.view.chart;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.series.AxesChartSeries;
import org.knowm.xchart.internal.series.Series;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;

/**
 * Makes the XChart series that show marks. XChart gives a series one stroke and paints its fill
 * over its outline, so a mark may need helpers, such as "cover 1 outline".
 *
 * @param uses how often each name has been asked for
 * @param measuring whether the chart is laying out its axes, for which the series show no values
 */
record MarkSeries(
    Map<String, XYSeries> chart, Map<String, Integer> uses, BooleanSupplier measuring) {
  /** XChart draws a line segment by segment. Up to this width, round ends close the corners. */
  private static final double THIN = 4;

  /** XChart breaks a series at a point that is not a number. */
  private static final Point BREAK = new Point(Double.NaN, Double.NaN);

  /** A series that is hidden with its leader, and takes its line colour unless it has its own. */
  private final class Led extends XYSeries {
    private @Nullable XYSeries leader;

    Led(String name, List<Point> points, @Nullable XYSeries leader) {
      super(
          name,
          points.stream().mapToDouble(Point::x).toArray(),
          points.stream().mapToDouble(Point::y).toArray(),
          null,
          Series.DataType.Number);
      this.leader = leader;
      setShowInLegend(false);
      setMarker(SeriesMarkers.NONE);
      setLineStyle(SeriesLines.NONE);
    }

    @Override
    public double[] getXData() {
      return measuring.getAsBoolean() ? new double[0] : super.getXData();
    }

    @Override
    public double[] getYData() {
      return measuring.getAsBoolean() ? new double[0] : super.getYData();
    }

    @Override
    public boolean isEnabled() {
      return super.isEnabled() && (leader == null || leader.isEnabled());
    }

    @Override
    public Color getLineColor() {
      return super.getLineColor() == null && leader != null
          ? leader.getLineColor()
          : super.getLineColor();
    }

    @Override
    public Color getMarkerColor() {
      return super.getMarkerColor() == null ? getLineColor() : super.getMarkerColor();
    }

    /** XChart applies a width only to a stroke that is set after it. */
    @Override
    public AxesChartSeries setLineWidth(float width) {
      super.setLineWidth(width);
      return setLineStyle(getLineStyle());
    }
  }

  /** Adds marks to the chart. Neighbours that differ only in their points share a series. */
  void addAll(List<Mark> marks) {
    Lists.runs(marks, i -> marks.get(i).look().equals(marks.get(i - 1).look())).forEach(this::add);
  }

  private void add(List<Mark> marks) {
    Mark mark = marks.get(0);
    Ink ink = mark.ink();
    String name = mark.name().isEmpty() ? mark.kind().name().toLowerCase(Locale.ROOT) : mark.name();
    XYSeries leader = chart.get(mark.leader());
    List<List<Point>> parts = marks.stream().flatMap(m -> m.parts().stream()).toList();
    switch (mark.kind()) {
      case POINTS -> {
        XYSeries series = points(name, parts.stream().flatMap(List::stream).toList(), leader);
        series.setMarker(marker(mark.symbol(), mark.radius(), ink));
        if (leader == null) {
          series.setLineColor(isHollow(ink) ? ink.line() : ink.fill());
        }
      }
      case LINE -> line(name, parts, ink, leader);
      case AREA -> {
        if (ink.fill() != null) {
          leader = series(name, marks.stream().map(m -> withoutHoles(m.parts())).toList(), leader);
          leader.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea).setFillColor(ink.fill());
          leader.setLineColor(Objects.requireNonNullElse(ink.line(), ink.fill()));
          name = leader.getName() + " outline";
        }
        line(name, parts.stream().map(Points::closed).toList(), ink, leader);
      }
    }
  }

  private @Nullable Led line(
      String name, List<List<Point>> parts, Ink ink, @Nullable XYSeries leader) {
    if (ink.line() == null) {
      return null;
    }
    Led gaps =
        ink.pattern() == Ink.Pattern.DASHED_ON_WHITE
            ? line(name + " gaps", parts, Ink.line(Ink.PAPER, ink.width()), null)
            : null;
    Led series = series(name, parts, leader);
    if (gaps != null) {
      gaps.leader = series;
    }
    series.setLineColor(leader == null ? ink.line() : null);
    series.setLineStyle(ink.stroke());
    if (ink.stroke().getDashArray() == null && ink.width() <= THIN) {
      series.setLineStyle(
          new BasicStroke((float) ink.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    } else if (ink.stroke().getDashArray() == null) {
      // Round ends would make a thick line look longer than it is.
      List<Point> corners =
          parts.stream().flatMap(p -> p.stream().limit(p.size() - 1).skip(1)).toList();
      if (!corners.isEmpty()) {
        points(series.getName() + " corners", corners, series)
            .setMarker(marker(Legend.Sample.DOT, ink.width() / 2, Ink.fill(ink.line())));
      }
    }
    if (ink.isStriped() && ink.fill() == null) {
      series(series.getName() + " stripes", parts, series)
          .setLineStyle(ink.bars())
          .setLineColor(Ink.PAPER);
    }
    return series;
  }

  private XYSeries points(String name, List<Point> points, @Nullable XYSeries leader) {
    return series(name, List.of(points), leader)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  private Led series(String name, List<List<Point>> parts, @Nullable XYSeries leader) {
    List<Point> points = new ArrayList<>();
    for (List<Point> part : parts) {
      points.addAll(part);
      points.add(BREAK);
    }
    String unique = name;
    while (chart.containsKey(unique)) {
      unique = name + " (" + (1 + uses.merge(name, 1, Integer::sum)) + ")";
    }
    Led series = new Led(unique, points.subList(0, points.size() - 1), leader);
    chart.put(unique, series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Line));
    return series;
  }

  /** Returns one ring that reaches each hole along a slit, since a series cannot have holes. */
  private static List<Point> withoutHoles(List<List<Point>> rings) {
    return rings.size() == 1
        ? rings.get(0)
        : Points.of(PolygonHoleJoiner.joinAsPolygon(Points.polygon(rings)));
  }

  /**
   * Returns a symbol in an ink, whose fill (or if it is hollow, its line) takes the series' marker
   * colour.
   */
  private static Marker marker(Legend.Sample symbol, double radius, Ink ink) {
    return new Marker() {
      @Override
      public void paint(Graphics2D g, double x, double y, int size) {
        Ink chosen =
            isHollow(ink)
                ? ink.coloured(ink.fill(), g.getColor())
                : ink.coloured(g.getColor(), ink.line());
        Canvas.of(g).paint(symbol.around(new Point2D.Double(x, y), radius), chosen);
      }
    };
  }

  private static boolean isHollow(Ink ink) {
    return ink.fill() == null || (ink.fill().equals(Ink.PAPER) && ink.line() != null);
  }
}
