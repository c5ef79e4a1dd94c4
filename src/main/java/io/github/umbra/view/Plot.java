package io.github.umbra.view;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.chart.Axes;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Legend.Sample;
import io.github.umbra.view.chart.Style;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A line chart for an experiment of your own. At the end of a notebook cell it draws itself.
 * Immutable: each method returns a new plot.
 */
public final class Plot extends Styled<Plot> {
  static {
    Figures.register(Plot.class, Plot::figure);
  }

  /** A line through points, broken at each x in {@code jumps}. */
  private record Line(String name, List<Point> points, List<Double> jumps) {}

  /** An axis, whose title is the user's. */
  private record Axis(String title, boolean logarithmic) {
    /** Refuses a value that this axis cannot show. */
    void require(double value, String what) {
      if (!(Math.abs(value) < HUGE)) {
        throw new UmbraException(what + " is " + value + ", which cannot be plotted");
      }
      if (logarithmic && value < 1 / HUGE) {
        throw new UmbraException(
            what + " is " + value + ", but a logarithmic axis needs positive numbers");
      }
    }
  }

  /**
   * The range of an axis, in the unit in which XChart gets the values. That is 1 unless the range
   * is tiny or huge, where XChart's search for ticks would never end.
   */
  private record Range(boolean logarithmic, double unit, double low, double high, boolean whole) {
    static Range of(Axis axis, double[] values) {
      double low = Arrays.stream(values).min().orElse(1);
      double high = Arrays.stream(values).max().orElse(1);
      if (axis.logarithmic) {
        double bottom = Math.floor(Math.log10(low));
        double top = Math.max(bottom + 1, Math.ceil(Math.log10(high)));
        double margin = Math.min(2, 0.04 * (top - bottom));
        return new Range(true, 1, Math.pow(10, bottom - margin), Math.pow(10, top + margin), false);
      }
      double far = Math.max(Math.abs(low), Math.abs(high));
      double least = 1e10 / HUGE;
      double span = high - low > Tolerances.COST * far + least ? high - low : far > least ? far : 1;
      double exponent = Math.floor(Math.log10(span));
      double unit = Math.abs(exponent) <= 7 ? 1 : Math.pow(10, exponent);
      return new Range(
          false,
          unit,
          (low - 0.05 * span) / unit,
          (high + 0.05 * span) / unit,
          exponent == 0 && Arrays.stream(values).allMatch(value -> value == Math.rint(value)));
    }

    /** Labels at most about eight decades of a logarithmic axis. */
    String tick(double value) {
      long every = logarithmic ? 1 + (long) (decades() / 9) : 1;
      return every > 1 && Math.round(Math.log10(value)) % every != 0
          ? " "
          : Axes.tick(value * unit);
    }

    /** Returns whether there is room for a grid line at each of XChart's ticks. */
    boolean hasGrid() {
      return !logarithmic || decades() < 9;
    }

    /** Returns the pixels between ticks, which keep to whole numbers for counts. */
    int spacing(double pixels) {
      return (int) Math.max(64, whole ? 0.8 * pixels / (high - low) : 0);
    }

    private double decades() {
      return Math.log10(high) - Math.log10(low);
    }
  }

  private static final double HUGE = 1e300;
  private static final int MOST_SYMBOLS = 60;
  private static final double RADIUS = 6.5;
  private static final List<Sample> SYMBOLS =
      List.of(Sample.DOT, Sample.BOX, Sample.TRIANGLE, Sample.DIAMOND, Sample.WEDGE);

  private final Axis x;
  private final Axis y;
  private final List<Line> series;
  private final String title;
  private final Style style;

  Plot(String xTitle, String yTitle) {
    this(
        new Axis(checked(xTitle, "the title of x"), false),
        new Axis(checked(yTitle, "the title of y"), false),
        List.of(),
        "",
        Style.USUAL);
  }

  private Plot(Axis x, Axis y, List<Line> series, String title, Style style) {
    for (Line one : series) {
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
    this.style = style;
  }

  /**
   * Returns this plot with one more line, through the points (xs[i], ys[i]) in the order given.
   *
   * @throws UmbraException if the name is taken, the lengths differ, or a value is not finite
   */
  public Plot series(String name, double[] xs, double[] ys) {
    checked(name, "the name of a series");
    if (xs.length != ys.length || xs.length == 0) {
      throw new UmbraException(
          "series %s needs one or more x and as many y, but has %s and %s"
              .formatted(name, xs.length, ys.length));
    }
    if (series.stream().anyMatch(one -> one.name().equals(name))) {
      throw new UmbraException("the plot already has a series named " + name);
    }
    List<Point> points =
        IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
    return with(series, new Line(name, points, List.of()));
  }

  /** Does what {@link #series(String, double[], double[])} does, for lists of numbers. */
  public Plot series(String name, List<? extends Number> xs, List<? extends Number> ys) {
    return series(name, values(xs), values(ys));
  }

  /**
   * Returns this plot with its last series broken where the value jumps. A point at that very x
   * belongs to the right side. If there are two, the first is the limit from the left, and is
   * hollow.
   */
  public Plot jumpAt(double at) {
    if (series.isEmpty()) {
      throw new UmbraException("the plot has no series yet: call series before jumpAt");
    }
    x.require(at, "the x of the jump");
    Line last = series.get(series.size() - 1);
    List<Double> jumps = Lists.joined(last.jumps(), List.of(at));
    return with(series.subList(0, series.size() - 1), new Line(last.name(), last.points(), jumps));
  }

  private Plot with(List<Line> lines, Line last) {
    return new Plot(x, y, Lists.joined(lines, List.of(last)), title, style);
  }

  /** Returns this plot with a logarithmic x axis, for which every x must be positive. */
  public Plot logX() {
    return new Plot(new Axis(x.title(), true), y, series, title, style);
  }

  /** Returns this plot with a logarithmic y axis, for which every y must be positive. */
  public Plot logY() {
    return new Plot(x, new Axis(y.title(), true), series, title, style);
  }

  /** Returns this plot under a title. */
  public Plot titled(String title) {
    return new Plot(x, y, series, checked(title, "the title"), style);
  }

  /** Returns the picture, which can be saved. */
  public Figure figure() {
    return new Figure(Layout.of(title, "", chart()).restyled(usual -> style));
  }

  @Override
  Plot restyled(UnaryOperator<Style> change) {
    return new Plot(x, y, series, title, change.apply(style));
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
    List<String> names = series.stream().map(Line::name).toList();
    String heading = title.isEmpty() ? "" : title + ": ";
    return "%s%s against %s for %s".formatted(heading, y.title, x.title, names);
  }

  /** The series differ by symbol as well as by colour. */
  private Drawing chart() {
    List<Point> all = series.stream().flatMap(line -> line.points.stream()).toList();
    Range across = Range.of(x, all.stream().mapToDouble(Point::x).toArray());
    Range up = Range.of(y, all.stream().mapToDouble(Point::y).toArray());
    Drawing drawing =
        Drawing.stretched(new Envelope(across.low, across.high, up.low, up.high), 390)
            .axisTitles(x.title, y.title);
    double far = Math.max(Math.abs(up.low), Math.abs(up.high));
    int digits =
        (int) Math.max(Math.log10(far), 0) + (int) Math.max(0, -Math.log10(up.high - up.low));
    int linearLabel = Math.min(17, digits + (up.unit == 1 ? 4 : 9));
    int logarithmicLabel = far > 1e6 || up.low < 1e-3 ? 10 : 6;
    Axes axes = drawing.axes();
    axes.digits = up.logarithmic ? logarithmicLabel : linearLabel;
    axes.adjustment =
        (styler, viewport) -> {
          styler.setXAxisLogarithmic(across.logarithmic).setYAxisLogarithmic(up.logarithmic);
          styler.setXAxisTickLabelsFormattingFunction(across::tick);
          styler.setYAxisTickLabelsFormattingFunction(up::tick);
          styler.setXAxisTickMarkSpacingHint(across.spacing(viewport.plot().getWidth()));
          styler.setYAxisTickMarkSpacingHint(up.spacing(viewport.plot().getHeight()));
          if (!across.hasGrid() || !up.hasGrid()) {
            styler.setPlotGridLinesVisible(false).setAxisTicksMarksVisible(false);
          }
        };
    axes.units =
        point -> {
          x.require(point.x(), "x");
          y.require(point.y(), "y");
          return new Point(point.x() / across.unit, point.y() / up.unit);
        };
    // All lines come first, so that each gets its name even if that is the name of another's
    // symbols.
    IntStream.range(0, series.size()).forEach(i -> drawLine(drawing, series.get(i), i));
    IntStream.range(0, series.size()).forEach(i -> drawSymbols(drawing, series.get(i), i));
    return drawing;
  }

  private static void drawLine(Drawing drawing, Line line, int index) {
    List<Point> points = drawing.axes().inUnits(line.points);
    for (List<Point> run : Lists.runs(points, i -> !jumpsBefore(line, i))) {
      drawing.named(line.name).path(run, Ink.line(Ink.robot(index), 3));
    }
  }

  private static void drawSymbols(Drawing drawing, Line line, int index) {
    Color colour = Ink.robot(index);
    Sample symbol = SYMBOLS.get(index % SYMBOLS.size());
    List<Point> points = drawing.axes().inUnits(line.points);
    int every = 1 + points.size() / MOST_SYMBOLS;
    List<Point> marked =
        IntStream.iterate(0, p -> p < points.size(), p -> p + every).mapToObj(points::get).toList();
    List<Point> limits =
        IntStream.range(1, points.size())
            .filter(p -> points.get(p).x() == points.get(p - 1).x() && jumpsBefore(line, p))
            .mapToObj(p -> points.get(p - 1))
            .toList();
    drawing
        .named(line.name + " points", line.name)
        .points(marked, symbol, RADIUS, Ink.fill(colour))
        .key(line.name);
    drawing
        .named(line.name + " limits", line.name)
        .points(limits, symbol, RADIUS, Ink.area(Ink.PAPER, colour, 2.5));
  }

  /**
   * A point at a jump belongs to the right side; of two there, the first is the left side's limit.
   */
  private static boolean jumpsBefore(Line line, int index) {
    double before = line.points.get(index - 1).x();
    double at = line.points.get(index).x();
    boolean twice = index + 1 < line.points.size() && line.points.get(index + 1).x() == at;
    return line.jumps.stream()
        .anyMatch(x -> x == at ? before == x || (before < x && !twice) : before < x != at < x);
  }
}
