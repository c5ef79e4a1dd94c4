package io.github.umbra.view.plan;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.output.Encoders;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedPolygon;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Samples the area of the robots that lies outside all covers. No solver makes this least. */
public final class UncoveredArea {
  private static final int SAMPLES = 300;
  private static final int MOST_MEASUREMENTS = 20_000;
  private static final int MOST_CROSSINGS = 100;

  private final Playback motion;
  private final HPRtree covers = new HPRtree();
  private final Budget budget =
      Encoders.budget("measuring the uncovered area", Encoders.USUAL_SECONDS);

  UncoveredArea(Playback motion) {
    this.motion = motion;
    for (Cover cover : motion.instance().covers()) {
      Polygon polygon = cover.toJts();
      covers.insert(polygon.getEnvelopeInternal(), new PreparedPolygon(polygon));
    }
  }

  /** Plots the total, and each robot's area if there are few. */
  public static Layout of(Playback motion) {
    UncoveredArea sampler = new UncoveredArea(motion);
    int count = motion.robotCount();
    double[] times = sampler.times();
    double[][] areas = new double[count][];
    Arrays.setAll(
        areas, robot -> Arrays.stream(times).map(time -> sampler.at(robot, time)).toArray());
    double[] total = new double[times.length];
    Arrays.setAll(total, t -> Arrays.stream(areas).mapToDouble(area -> area[t]).sum());
    Drawing chart =
        Timeline.chart(motion, "uncovered area", Arrays.stream(total).max().orElse(0), 300);
    if (count != 1) {
      Ink broad = Ink.line(Ink.tint(Ink.GREY, 0.5), 11);
      chart.named("all robots").path(points(times, total), broad).key("all robots");
    }
    for (int robot = 0; robot < count && count <= Ink.COLOURS; robot++) {
      // Each is thinner than the one before, so that equal curves all show.
      Ink ink = Ink.line(Ink.robot(robot), 2.5 + Math.min(3, 6.0 / count) * (count - 1 - robot));
      String name = motion.instance().label(robot);
      chart.named(name).path(points(times, areas[robot]), ink).key(name);
    }
    double byTrapezoids =
        IntStream.range(1, times.length)
            .mapToDouble(t -> (times[t] - times[t - 1]) * (total[t] + total[t - 1]) / 2)
            .sum();
    double rounded = BigDecimal.valueOf(byTrapezoids).round(new MathContext(3)).doubleValue();
    String note = "uncovered area × time: about " + Text.number(rounded) + " (sampled)";
    return Layout.of("", note, chart);
  }

  /** Returns the area of all robots, integrated over time. */
  public static double overTime(Playback motion) {
    UncoveredArea sampler = new UncoveredArea(motion);
    Schedule schedule = motion.schedule();
    double integral = 0;
    for (int robot = 0; robot < motion.robotCount(); robot++) {
      for (int step = 1; step < schedule.size(); step++) {
        integral += sampler.integral(robot, schedule.time(step - 1), schedule.time(step));
      }
    }
    return integral;
  }

  /** Adaptive Simpson's rule. It is exact on each piece, as the area is piecewise quadratic. */
  private double integral(int robot, double from, double to) {
    Envelope box = motion.box(robot, from);
    Envelope swept = Points.union(box, motion.box(robot, to));
    double middle = (from + to) / 2;
    double halves = simpson(robot, from, middle) + simpson(robot, middle, to);
    // A robot that moves far could pass a small cover between two samples.
    boolean mayMissACover = swept.getArea() > 1.5 * box.getArea() && !covers.query(swept).isEmpty();
    boolean hasConverged =
        Math.abs(halves - simpson(robot, from, to))
            < Tolerances.COST * box.getArea() * (1 + to - from);
    return (hasConverged && !mayMissACover) || to - from < Tolerances.VISIBLE
        ? halves
        : integral(robot, from, middle) + integral(robot, middle, to);
  }

  private double simpson(int robot, double from, double to) {
    return (to - from) * (at(robot, from) + 4 * at(robot, (from + to) / 2) + at(robot, to)) / 6;
  }

  double at(int robot, double time) {
    budget.check();
    if (motion.marksExposure() && motion.look(robot, time) == Robots.Look.PRESENT) {
      return 0;
    }
    Envelope box = motion.box(robot, time);
    Geometry rest = new GeometryFactory().toGeometry(box);
    for (Object near : covers.query(box)) {
      budget.check();
      PreparedPolygon cover = (PreparedPolygon) near;
      // The test is indexed, whereas an overlay reads the whole cover.
      if (!rest.isEmpty() && cover.intersects(rest)) {
        rest = OverlayNGRobust.overlay(rest, cover.getGeometry(), OverlayNG.DIFFERENCE);
      }
    }
    return rest.getArea();
  }

  /** Returns even times, and for few robots more where one crosses a cover's edge, if briefly. */
  private double[] times() {
    int even =
        Math.max(20, Math.min(SAMPLES, MOST_MEASUREMENTS / Math.max(1, motion.robotCount())));
    DoubleStream.Builder times = DoubleStream.builder();
    IntStream.rangeClosed(0, even)
        .forEach(i -> times.add(motion.start() + i * motion.schedule().duration() / even));
    for (int i = 0; i < motion.robotCount() && motion.robotCount() <= Ink.COLOURS; i++) {
      Robot robot = motion.instance().robots().get(i);
      List<Interval> exposed = motion.verdict().exposedIntervals(i);
      for (Interval open : exposed.size() <= MOST_CROSSINGS ? exposed : List.<Interval>of()) {
        double crossing = Math.min(open.length(), robot.width() + robot.height());
        for (double share : new double[] {0, 0.5, 1}) {
          times.add(open.start() + share * crossing).add(open.end() - share * crossing);
        }
      }
    }
    return times.build().sorted().distinct().toArray();
  }

  private static List<Point> points(double[] times, double[] values) {
    return IntStream.range(0, times.length).mapToObj(t -> new Point(times[t], values[t])).toList();
  }
}
