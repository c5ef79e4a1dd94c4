package io.github.umbra.view;

import io.github.umbra.model.Interval;
import io.github.umbra.model.Schedule;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.knowm.xchart.XYChart;

/** A lane for each robot, striped while exposed and thin while waiting, and the joint lane. */
final class Lanes extends TimeChart {
  private static final int LANE = 30;
  private static final int LOWEST = 60;
  private static final double WAITING_SHARE = 0.3;

  private final double lane;

  /** Squeezes the robots' lanes into so many pixels if they need more. */
  Lanes(Motion motion, int room, boolean lowest) {
    super(motion, lowest);
    lane = Math.min(LANE, room / (double) Math.max(1, motion.robotCount()));
  }

  @Override
  int plotHeight() {
    return Math.max(LOWEST, 8 + lanesHeight());
  }

  @Override
  double ceiling() {
    return 1;
  }

  @Override
  void style(XYChart chart) {
    chart.getStyler().setYAxisTicksVisible(false).setPlotGridHorizontalLinesVisible(false);
  }

  @Override
  public List<Legend.Entry> legend(Rectangle area) {
    Ink moving = Ink.fill(motion.marksExposure() ? Ink.tint(Ink.GREY, 0.4) : Ink.GREY);
    List<Legend.Entry> legend = new ArrayList<>();
    if (motion.marksExposure()) {
      legend.add(new Legend.Entry("exposed", Legend.Sample.BOX, Ink.fill(Ink.GREY).striped()));
    }
    legend.add(
        new Legend.Entry(motion.marksExposure() ? "covered" : "moving", Legend.Sample.BOX, moving));
    legend.add(new Legend.Entry("waiting (thin)", Legend.Sample.LINE, Ink.line(Ink.GREY, 7)));
    return legend;
  }

  @Override
  void draw(Pen pen) {
    double top = pen.frame.plot().getCenterY() - lanesHeight() / 2.0;
    int labelEvery = (int) Math.ceil((Text.TICK.size() + (lane < 16 ? 6 : 0)) / lane);
    for (int robot = 0; robot < motion.robotCount(); robot++) {
      double y = top + (robot + 0.5) * lane;
      if (robot % labelEvery == 0) {
        name(pen, motion.instance().label(robot), y);
      }
      List<Interval> exposed = motion.verdict().exposedIntervals(robot);
      double thick = 0.76 * lane;
      bar(pen, whole(), exposed, y, WAITING_SHARE * thick, Ink.colour(robot));
      for (Interval move : moves(robot)) {
        bar(pen, move, exposed, y, thick, Ink.colour(robot));
      }
    }
    if (hasJointLane()) {
      double y = top + motion.robotCount() * lane + LANE / 2.0;
      name(pen, "any robot", y);
      bar(pen, whole(), motion.verdict().exposedIntervals(), y, 0.76 * LANE, Ink.DARK);
    }
  }

  private int lanesHeight() {
    return (int) (lane * motion.robotCount()) + (hasJointLane() ? LANE : 0);
  }

  private boolean hasJointLane() {
    return motion.marksExposure() && motion.robotCount() > 1;
  }

  private Interval whole() {
    return new Interval(motion.start(), motion.end());
  }

  private List<Interval> moves(int robot) {
    Schedule schedule = motion.schedule();
    List<Interval> moves = new ArrayList<>();
    for (int step = 1; step < schedule.size(); step++) {
      if (schedule.position(step - 1, robot).distance(schedule.position(step, robot)) > 1e-9) {
        double began = schedule.time(step - 1);
        if (!moves.isEmpty() && moves.get(moves.size() - 1).end() == began) {
          began = moves.remove(moves.size() - 1).start();
        }
        moves.add(new Interval(began, schedule.time(step)));
      }
    }
    return moves;
  }

  private static void name(Pen pen, String name, double y) {
    Text.TICK.draw(pen.g, Text.TICK.fit(name, LEFT - 10), pen.frame.plot().getX() - 8, y, 1);
  }

  private void bar(
      Pen pen, Interval during, List<Interval> exposed, double y, double height, Color colour) {
    BiFunction<Double, Double, Rectangle2D> box =
        (from, to) ->
            new Rectangle2D.Double(
                pen.frame.x(from),
                y - height / 2,
                Math.max(1, pen.frame.x(to) - pen.frame.x(from)),
                height);
    boolean marked = motion.marksExposure();
    pen.paint(
        box.apply(during.start(), during.end()), Ink.fill(marked ? Ink.tint(colour, 0.3) : colour));
    for (Interval open : marked ? exposed : List.<Interval>of()) {
      double from = Math.max(open.start(), during.start());
      double to = Math.min(open.end(), during.end());
      if (from < to) {
        pen.paint(box.apply(from, to), Ink.fill(colour).striped());
      }
    }
  }
}
