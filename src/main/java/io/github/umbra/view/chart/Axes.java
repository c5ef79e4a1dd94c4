package io.github.umbra.view.chart;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.knowm.xchart.style.XYStyler;
import org.locationtech.jts.geom.Envelope;

/** The settings of a drawing's axes, its caption, and whether a user's zoom applies. */
public final class Axes {
  /** The pixels that the labels of the x axis need. */
  public static final int BELOW = 32;

  /** The pixels that the title of an axis needs. */
  public static final int TITLE = 28;

  /** The pixels left of a stretched plot. All have the same, so that stacked ones line up. */
  public static final int LEFT = 124;

  boolean visible = true;
  boolean gridLines = true;
  boolean zoomable;
  String caption = "";
  String xTitle = "";
  String yTitle = "";

  /** False to leave the x axis unlabelled while the chart stands above another with the same. */
  public boolean xLabels = true;

  /** What a stretched plot shows; a plot at equal aspect has none. */
  Optional<Envelope> window = Optional.empty();

  /** The height of a stretched plot in pixels. */
  int height;

  /** The characters of a y label for which a stretched plot makes room. */
  public int digits;

  /** The names that stand in place of the numbers on the y axis, from the top down. */
  public final Map<Double, String> rows = new TreeMap<>(Comparator.reverseOrder());

  /** Changes XChart's settings after ours. */
  public BiConsumer<XYStyler, Viewport> adjustment = (styler, viewport) -> {};

  /** Turns a user's point into one of the chart, or throws if it cannot. */
  public UnaryOperator<Point> units =
      point -> {
        Decimals.requireCoordinate(point.x(), "x");
        Decimals.requireCoordinate(point.y(), "y");
        return point;
      };

  /** Returns a user's points in the units of the chart. */
  public List<Point> inUnits(List<Point> points) {
    return points.stream().map(units).toList();
  }

  boolean isStretched() {
    return window.isPresent();
  }

  /** Returns whether it is a timeline or a plot, which means nothing without its axes. */
  public boolean showsQuantities() {
    return isStretched() && (visible || !rows.isEmpty());
  }

  /** Returns whether the window grows to show a user's points, or else meets the box round them. */
  boolean canShow(List<Point> points) {
    return window.stream().allMatch(Points.box(inUnits(points))::intersects);
  }

  /** Formats a tick in at most 20 characters: XChart searches for ever for a longer one's place. */
  public static String tick(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return rounded.scale() > 12 || Math.abs(value) >= 1e10 || Math.abs(value) < 1e-4
        ? rounded.toString().replace("E+", "e").replace('E', 'e')
        : rounded.toPlainString();
  }
}
