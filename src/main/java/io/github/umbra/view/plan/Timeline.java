package io.github.umbra.view.plan;

import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Violation;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The charts that have a plan's time along x. */
public final class Timeline {
  /** The pixels of a lane, where there is room. */
  private static final int LANE = 30;

  private static final int LOWEST = 60;

  /** The share of its lane that a moving robot's bar fills, and a waiting robot's. */
  private static final double MOVING = 0.76;

  private static final double WAITING = 0.23;

  private Timeline() {}

  /** Returns when each robot moves and is exposed, when any is, and the exposure adding up. */
  public static Layout of(Playback playback) {
    if (playback.marksExposure()) {
      Drawing lanes = lanes(playback, 400);
      lanes.axes().xLabels = false;
      return Layout.of("", "", lanes, exposureSoFar(playback));
    }
    String note = playback.instance().grid().isPresent() ? "" : "no cover, so exposed throughout";
    return Layout.of("", note, lanes(playback, 480));
  }

  /**
   * Returns a lane for each robot, striped while exposed and thin while waiting, above the joint
   * lane. The robots' lanes are squeezed into so many pixels if they need more.
   */
  static Drawing lanes(Playback playback, int room) {
    int count = playback.robotCount();
    boolean joint = playback.marksExposure() && count > 1;
    double lane = Math.min(LANE, room / (double) Math.max(1, count));
    double lanes = lane * count + (joint ? LANE : 0);
    int height = Math.max(LOWEST, 8 + (int) lanes);
    // The y axis counts pixels, downward from the top of the first lane.
    Envelope window = window(playback, -(lanes + height) / 2, (height - lanes) / 2);
    Drawing drawing = Drawing.stretched(window, height).axisTitles("time", "");
    List<Interval> always = List.of(new Interval(playback.start(), playback.end()));
    List<List<Interval>> moves = IntStream.range(0, count).mapToObj(playback::moves).toList();
    for (int robot = 0; robot < count; robot++) {
      String name = playback.instance().label(robot);
      double y = -(robot + 0.5) * lane;
      drawing.axes().rows.put(y, name);
      Lane bars = new Lane(playback, name, y, Ink.robot(robot), playback.marked(robot));
      List<Interval> waits = Playback.gaps(moves.get(robot), playback.start(), playback.end());
      bars.draw(drawing, " waiting", waits, WAITING * lane);
      bars.draw(drawing, " moving", moves.get(robot), MOVING * lane);
    }
    if (joint) {
      double y = LANE / 2.0 - lanes;
      drawing.axes().rows.put(y, "any robot");
      new Lane(playback, "any robot", y, Ink.DARK, playback.verdict().exposedIntervals())
          .draw(drawing, "", always, MOVING * LANE);
    }
    List<List<Interval>> exposed = IntStream.range(0, count).mapToObj(playback::marked).toList();
    if (!exposed.stream().allMatch(List::isEmpty)) {
      drawing.key("exposed", Ink.fill(Ink.GREY).striped());
    }
    if (playback.marksExposure() && !exposed.stream().allMatch(always::equals)) {
      drawing.key("covered", Ink.fill(Ink.tint(Ink.GREY, 0.4)));
    }
    if (!moves.stream().allMatch(List::isEmpty)) {
      drawing.key("moving", Ink.fill(Ink.GREY));
    }
    if (!moves.stream().allMatch(always::equals)) {
      drawing.key("waiting", Legend.Sample.FLAT_BOX, Ink.fill(Ink.GREY));
    }
    for (Violation breach : Breaches.shown(playback)) {
      Point top = new Point(breach.time(), window.getMaxY());
      drawing.named("breach").segment(new Point(top.x(), window.getMinY()), top, Breaches.OUTLINE);
    }
    return drawing;
  }

  /** Returns an empty chart, so many pixels high, for a quantity from 0 to some highest value. */
  static Drawing chart(Playback playback, String quantity, double highest, int height) {
    double top = highest > Tolerances.VISIBLE ? highest : 1;
    return Drawing.stretched(window(playback, -0.04 * top, 1.12 * top), height)
        .axisTitles("time", quantity);
  }

  private static Drawing exposureSoFar(Playback playback) {
    List<Point> points = new ArrayList<>(List.of(new Point(playback.start(), 0)));
    double total = 0;
    for (Interval open : playback.verdict().exposedIntervals()) {
      points.add(new Point(open.start(), total));
      total += open.length();
      points.add(new Point(open.end(), total));
    }
    points.add(new Point(playback.end(), total));
    String name = "total " + Text.number(total);
    return chart(playback, "exposure so far", total, 190)
        .named(name)
        .path(points, Ink.line(Ink.DARK, 3.5))
        .key(name);
  }

  /** The lane at a height, and when it is exposed. */
  private record Lane(
      Playback playback, String name, double y, Color colour, List<Interval> exposed) {
    void draw(Drawing drawing, String activity, List<Interval> periods, double thickness) {
      Ink ink = Ink.fill(playback.marksExposure() ? Ink.tint(colour, 0.3) : colour);
      periods.forEach(period -> bar(drawing, name + activity, period, thickness, ink));
      for (Interval period : periods) {
        for (Interval open : Playback.within(exposed, period.start(), period.end())) {
          bar(drawing, name + activity + " exposed", open, thickness, Ink.fill(colour).striped());
        }
      }
    }

    /** Draws a bar, at least a pixel long. */
    private void bar(Drawing drawing, String series, Interval period, double thickness, Ink ink) {
      double from = period.start();
      drawing.atScale(
          (part, viewport) -> {
            double end = Math.max(period.end(), from + 1 / viewport.scale());
            part.named(series)
                .box(new Envelope(from, end, y - thickness / 2, y + thickness / 2), ink);
          });
    }
  }

  private static Envelope window(Playback playback, double low, double high) {
    double start = playback.start();
    double end = playback.end() > start + Tolerances.VISIBLE ? playback.end() : start + 1;
    // XChart leaves out a tick on the very edge, and 0 should show.
    double margin = 0.006 * (end - start);
    return new Envelope(start - margin, end + margin, low, high);
  }
}
