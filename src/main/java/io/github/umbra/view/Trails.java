package io.github.umbra.view;

import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineSegment;

/** Draws the paths of the robots' centres, with arrowheads, thick and striped where exposed. */
final class Trails {
  private static final double EXPOSED_WIDTH = 8;
  private static final int MOST_LANES = 4;
  private static final int ARROW_EVERY = 110;

  private Trails() {}

  static void draw(Drawing drawing, Motion motion, double from, double to) {
    draw(drawing, motion, motion.robotCount(), from, to);
  }

  /** Draws the paths of the first so many robots between two times. */
  static void draw(Drawing drawing, Motion motion, int count, double from, double to) {
    List<List<Point>> paths =
        IntStream.range(0, count).mapToObj(robot -> motion.path(robot, from, to)).toList();
    double weight = count <= Ink.COLOURS ? 1 : 0.75;
    double lane = count <= MOST_LANES && overlap(paths) ? (motion.marksExposure() ? 9 : 6) : 0;
    for (int i = 0; i < count; i++) {
      int robot = i;
      Robot body = motion.instance().robots().get(robot);
      Color colour = Ink.colour(robot);
      drawing.include(paths.get(robot));
      drawing.mark(
          pen -> {
            AffineTransform before = pen.g.getTransform();
            // Never so far aside that the line leaves the robot, or a cover that it keeps to.
            double side = pen.frame.scale() * Math.min(body.width(), body.height());
            double shift = Math.min(lane, side / count) * (robot - (count - 1) / 2.0);
            pen.g.translate(shift, 0.9 * shift);
            pen.paint(pen.frame.path(paths.get(robot)), Ink.line(colour, 3 * weight));
            for (Interval open : exposed(motion, robot)) {
              double begins = Math.max(from, open.start());
              double ends = Math.min(to, open.end());
              if (begins < ends) {
                Ink ink = Ink.line(colour, EXPOSED_WIDTH * weight).striped();
                pen.paint(pen.frame.path(motion.path(robot, begins, ends)), ink);
              }
            }
            arrowheads(pen, paths.get(robot), colour, (motion.marksExposure() ? 21 : 16) * weight);
            pen.g.setTransform(before);
          });
    }
  }

  static void key(Drawing drawing, Motion motion) {
    if (motion.marksExposure()) {
      drawing.key("covered", Legend.Sample.LINE, Ink.line(Ink.GREY, 3));
      drawing.key("exposed", Legend.Sample.LINE, Ink.line(Ink.GREY, EXPOSED_WIDTH).striped());
    }
  }

  /** Puts a head on the longest leg, and on others as far as they are long enough and apart. */
  static void arrowheads(Pen pen, List<Point> path, Color colour, double size) {
    List<Point2D> pixels = path.stream().map(pen.frame::pixel).toList();
    IntToDoubleFunction length = leg -> pixels.get(leg - 1).distance(pixels.get(leg));
    double longest = IntStream.range(1, pixels.size()).mapToDouble(length).max().orElse(0);
    double since = ARROW_EVERY;
    for (int leg = 1; leg < pixels.size(); leg++) {
      double pixelsLong = length.applyAsDouble(leg);
      since += pixelsLong;
      if (pixelsLong > size
          && (pixelsLong == longest || (pixelsLong > 3 * size && since > ARROW_EVERY))) {
        Point2D from = pixels.get(leg - 1);
        // Past the middle, so that the heads of opposite trips do not meet.
        Point2D tip = Pen.toward(from, pixels.get(leg), 0.56 * pixelsLong + 0.4 * size);
        pen.paint(Pen.arrowhead(from, tip, size), Ink.area(colour, Ink.PAPER, 1));
        since = 0;
      }
    }
  }

  private static List<Interval> exposed(Motion motion, int robot) {
    return motion.marksExposure() ? motion.verdict().exposedIntervals(robot) : List.of();
  }

  /** Returns whether one path runs along another, and would hide it unless both move aside. */
  private static boolean overlap(List<List<Point>> paths) {
    List<LineSegment> earlier = new ArrayList<>();
    for (List<Point> path : paths) {
      List<LineSegment> legs = new ArrayList<>();
      for (int i = 1; i < Math.min(path.size(), 500); i++) {
        Point from = path.get(i - 1);
        legs.add(new LineSegment(from.x(), from.y(), path.get(i).x(), path.get(i).y()));
      }
      if (legs.stream().anyMatch(a -> earlier.stream().anyMatch(b -> along(a, b) || along(b, a)))) {
        return true;
      }
      earlier.addAll(legs);
    }
    return false;
  }

  private static boolean along(LineSegment a, LineSegment b) {
    double near = 0.01 * a.getLength();
    return DoubleStream.of(0.05, 0.5, 0.85)
        .anyMatch(
            at -> b.distance(a.pointAlong(at)) < near && b.distance(a.pointAlong(at + 0.1)) < near);
  }
}
