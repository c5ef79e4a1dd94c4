package io.github.umbra.view;

import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYChart;

/** Quantities over a plan's time, each a line through points (time, value). */
final class Curves extends TimeChart {
  record Curve(String name, List<Point> points, Ink ink) {}

  private final String quantity;
  private final int height;
  private final List<Curve> curves;

  Curves(Motion motion, String quantity, int height, List<Curve> curves) {
    super(motion, true);
    this.quantity = quantity;
    this.height = height;
    this.curves = curves;
  }

  static Curves exposureSoFar(Motion motion) {
    List<Point> points = new ArrayList<>(List.of(new Point(motion.start(), 0)));
    double total = 0;
    for (Interval open : motion.verdict().exposedIntervals()) {
      points.add(new Point(open.start(), total));
      total += open.length();
      points.add(new Point(open.end(), total));
    }
    points.add(new Point(motion.end(), total));
    return new Curves(
        motion,
        "exposure so far",
        190,
        List.of(new Curve("total " + Text.number(total), points, Ink.line(Ink.DARK, 3.5))));
  }

  @Override
  int plotHeight() {
    return height;
  }

  @Override
  double ceiling() {
    double highest =
        curves.stream().flatMap(c -> c.points.stream()).mapToDouble(Point::y).max().orElse(0);
    return highest > 1e-7 ? 1.08 * highest : 1;
  }

  @Override
  void style(XYChart chart) {
    chart.setYAxisTitle(quantity);
  }

  @Override
  public List<Legend.Entry> legend(Rectangle area) {
    return curves.stream()
        .map(curve -> new Legend.Entry(curve.name, Legend.Sample.LINE, curve.ink))
        .toList();
  }

  @Override
  void draw(Pen pen) {
    curves.forEach(curve -> pen.paint(pen.frame.path(curve.points), curve.ink));
  }
}
