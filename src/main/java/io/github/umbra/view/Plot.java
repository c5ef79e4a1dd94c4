package io.github.umbra.view;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line chart for an experiment of your own. At the end of a notebook cell it draws itself.
 * Immutable: each method returns a new plot.
 */
public final class Plot {
  static {
    Notebook.register(Plot.class, Plot::figure);
  }

  private final PlotPanel.Axis x;
  private final PlotPanel.Axis y;
  private final List<PlotPanel.Series> series;
  private final String title;

  Plot(PlotPanel.Axis x, PlotPanel.Axis y, List<PlotPanel.Series> series, String title) {
    for (PlotPanel.Series one : series) {
      for (int i = 0; i < one.points().size(); i++) {
        Point point = one.points().get(i);
        x.require(point.x(), "series " + one.name() + ": x[" + i + "]");
        y.require(point.y(), "series " + one.name() + ": y[" + i + "]");
      }
    }
    this.x = x;
    this.y = y;
    this.series = List.copyOf(series);
    this.title = title;
  }

  /**
   * Returns this plot with one more line, through the points (xs[i], ys[i]) in the order given.
   *
   * @throws UmbraException if the name is taken, the lengths differ, or a value is not finite
   */
  public Plot series(String name, double[] xs, double[] ys) {
    if (xs.length != ys.length || xs.length == 0) {
      throw new UmbraException(
          "series %s needs one or more x and as many y, but has %s and %s"
              .formatted(name, xs.length, ys.length));
    }
    if (series.stream().anyMatch(one -> one.name().equals(name))) {
      throw new UmbraException("the plot already has a series named " + name);
    }
    List<PlotPanel.Series> more = new ArrayList<>(series);
    more.add(
        new PlotPanel.Series(
            name, IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList()));
    return new Plot(x, y, more, title);
  }

  /** Does what {@link #series(String, double[], double[])} does, for lists of numbers. */
  public Plot series(String name, List<? extends Number> xs, List<? extends Number> ys) {
    return series(name, values(xs), values(ys));
  }

  /** Returns this plot with a logarithmic x axis, for which every x must be positive. */
  public Plot logX() {
    return new Plot(new PlotPanel.Axis(x.title(), true), y, series, title);
  }

  /** Returns this plot with a logarithmic y axis, for which every y must be positive. */
  public Plot logY() {
    return new Plot(x, new PlotPanel.Axis(y.title(), true), series, title);
  }

  /** Returns this plot under a title. */
  public Plot titled(String title) {
    return new Plot(x, y, series, Figure.checked(title));
  }

  /** Returns the picture, which can be saved. */
  public Figure figure() {
    return Figure.of(title, "", new PlotPanel(x, y, series));
  }

  /** Saves the picture as {@link Figure#save(String)} does. */
  public Path save(String file) {
    return figure().save(file);
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    return figure().save(file);
  }

  private static double[] values(List<? extends Number> numbers) {
    return numbers.stream().mapToDouble(n -> n == null ? Double.NaN : n.doubleValue()).toArray();
  }

  @Override
  public String toString() {
    return (title.isEmpty() ? "" : title + ": ")
        + y.title()
        + " against "
        + x.title()
        + " for "
        + series.stream().map(PlotPanel.Series::name).toList();
  }
}
