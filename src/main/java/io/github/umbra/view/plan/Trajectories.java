package io.github.umbra.view.plan;

import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.style.Ink;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Draws the paths of the robots' centres exactly where they run, with arrowheads, thick and striped
 * where exposed. A stretch that several robots use shows their colours in turn.
 */
public final class Trajectories {
  private static final double COVERED_WIDTH = 3;
  private static final double EXPOSED_WIDTH = 8;
  private static final int ARROW_EVERY = 110;

  private Trajectories() {}

  public static void draw(Drawing drawing, Playback playback, double from, double to) {
    draw(drawing, playback, playback.robotCount(), from, to, List.of());
  }

  /**
   * Draws the paths of the first so many robots between two times, with no arrowhead in the boxes.
   */
  static void draw(
      Drawing drawing, Playback playback, int count, double from, double to, List<Envelope> boxes) {
    double weight = count <= Ink.COLOURS ? 1 : 0.75;
    double head = (playback.marksExposure() ? 21 : 16) * weight;
    SharedStretches shared = new SharedStretches();
    for (int robot = 0; robot < count; robot++) {
      String name = playback.instance().label(robot);
      String series = name + " trajectory";
      Color colour = Ink.robot(robot);
      Ink thin = Ink.line(colour, COVERED_WIDTH * weight);
      Ink thick = Ink.line(colour, EXPOSED_WIDTH * weight).striped();
      List<Point> path = playback.path(robot, from, to);
      drawing.named(series).path(path, thin);
      double covered = from;
      List<Interval> exposed = playback.exposedWithin(robot, new Interval(from, to));
      for (Interval open : playback.marksExposure() ? exposed : List.<Interval>of()) {
        List<Point> inTheOpen = playback.path(robot, open.start(), open.end());
        drawing.named(name + " exposed", series).path(inTheOpen, thick);
        shared.add(robot, series, playback.path(robot, covered, open.start()), thin);
        shared.add(robot, series, inTheOpen, thick);
        covered = open.end();
      }
      shared.add(robot, series, playback.path(robot, covered, to), thin);
      // Past the middle, so that the heads of opposite trips do not meet.
      double along = 0.56 + 0.07 * (robot % 3);
      drawing.annotate(
          pen ->
              pen.lineColour(series, colour)
                  .ifPresent(c -> arrowheads(pen, path, c, head, along, boxes)));
    }
    drawing.atScale(shared::draw);
  }

  static void key(Drawing drawing, Playback playback) {
    if (playback.marksExposure()) {
      drawing.key("covered", Legend.Sample.LINE, Ink.line(Ink.GREY, COVERED_WIDTH));
      drawing.key("exposed", Legend.Sample.LINE, Ink.line(Ink.GREY, EXPOSED_WIDTH).striped());
    }
  }

  /**
   * Puts a head on the longest leg, so far along it, and on others that are long enough, but in
   * none of the boxes. It also keeps labels off the path.
   */
  static void arrowheads(
      Pen pen, List<Point> path, Color colour, double size, double along, List<Envelope> boxes) {
    Viewport viewport = pen.viewport();
    pen.avoid(path);
    List<Point2D> pixels = path.stream().map(viewport::pixel).toList();
    IntToDoubleFunction length = leg -> pixels.get(leg - 1).distance(pixels.get(leg));
    double longest = IntStream.range(1, pixels.size()).mapToDouble(length).max().orElse(0);
    double since = ARROW_EVERY;
    for (int leg = 1; leg < pixels.size(); leg++) {
      double pixelsLong = length.applyAsDouble(leg);
      since += pixelsLong;
      if (pixelsLong > size
          && (pixelsLong == longest || (pixelsLong > 3 * size && since > ARROW_EVERY))) {
        // A head that would lie under a robot moves back along its leg.
        for (double tip = Math.min(pixelsLong, along * pixelsLong + 0.4 * size);
            tip > 0.7 * size && since > 0;
            tip -= Math.max(3, pixelsLong / 50)) {
          Point at = Points.between(path.get(leg - 1), path.get(leg), tip / pixelsLong);
          Shape head = pen.arrowhead(path.get(leg - 1), at, size);
          if (boxes.stream().map(viewport::box).noneMatch(head::intersects)) {
            pen.paint(head, Ink.area(colour, Ink.PAPER, 1));
            pen.avoid(head);
            since = 0;
          }
        }
      }
    }
  }
}
