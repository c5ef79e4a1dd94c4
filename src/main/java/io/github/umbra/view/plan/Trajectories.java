package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Viewport;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/**
 * Draws the paths of the robots' centres exactly where they run, with arrowheads, thick and striped
 * where exposed. A stretch that several robots use shows their colours side by side.
 */
public final class Trajectories {
  private static final double COVERED_WIDTH = 3;
  private static final double EXPOSED_WIDTH = 8;
  private static final int ARROW_EVERY = 110;

  private Trajectories() {}

  /** Draws all paths up to a time, and makes room for the whole of them. */
  public static void draw(Drawing drawing, Playback playback, double to) {
    playback.includeTrips(drawing);
    draw(drawing, playback, playback.robotCount(), playback.start(), to, List.of());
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
      if (count <= Robots.TOLD_APART) {
        drawing.keyName(name, colour);
      }
      List<Interval> exposed = Playback.within(playback.marked(robot), from, to);
      for (Interval covered : Playback.gaps(exposed, from, to)) {
        List<Point> inCover = playback.path(robot, covered.start(), covered.end());
        if (playback.marksExposure() && inCover.size() > 1) {
          drawing.key("covered", Legend.Sample.LINE, Ink.line(Ink.GREY, COVERED_WIDTH));
        }
        shared.add(robot, series, inCover, thin);
      }
      for (Interval open : exposed) {
        List<Point> inTheOpen = playback.path(robot, open.start(), open.end());
        drawing.named(name + " exposed", series).path(inTheOpen, thick);
        if (inTheOpen.size() > 1) {
          drawing.key("exposed", Legend.Sample.LINE, Ink.line(Ink.GREY, EXPOSED_WIDTH).striped());
        }
        shared.add(robot, series, inTheOpen, thick);
      }
      // Past the middle, so that the heads of opposite trips do not meet.
      double along = 0.56 + 0.07 * (robot % 3);
      drawing.annotate(
          pen ->
              pen.lineColour(series, colour)
                  .ifPresent(c -> arrowheads(pen, path, c, head, along, boxes)));
    }
    drawing.atScale(shared::draw);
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

  /** Where paths run along each other, draws them side by side, centred on their common line. */
  private static final class SharedStretches {
    /** A straight piece of a robot's path; {@code series} names the whole path. */
    private record Leg(int robot, String series, Ink ink, LineSegment line) {}

    /** Paths this many pixels apart hide each other. */
    private static final double NEAR = 1.5;

    /** The pixels that the paths side by side may take together. */
    private static final double WIDEST = 15;

    /** Each leg is compared with every other, which takes too long for more than this. */
    private static final int MOST_LEGS = 3000;

    private final List<Leg> legs = new ArrayList<>();

    /** Adds a part of a robot's path that has one ink. */
    void add(int robot, String series, List<Point> points, Ink ink) {
      Coordinate[] corners = Points.toJts(points);
      for (int i = 1; i < corners.length; i++) {
        LineSegment line = new LineSegment(corners[i - 1], corners[i]);
        // All legs on one line are directed alike, so that they agree on which side is left.
        if (line.p1.x - line.p0.x + Math.PI * (line.p1.y - line.p0.y) < 0) {
          line.reverse();
        }
        legs.add(new Leg(robot, series, ink, line));
      }
    }

    void draw(Drawing drawing, Viewport viewport) {
      double near = NEAR / viewport.scale();
      List<Leg> visible = legs.stream().filter(leg -> leg.line.getLength() >= near).toList();
      for (Leg leg : visible.size() <= MOST_LEGS ? visible : List.<Leg>of()) {
        List<Leg> along =
            visible.stream()
                .filter(other -> leg.line.distancePerpendicular(other.line.p0) < near)
                .filter(other -> leg.line.distancePerpendicular(other.line.p1) < near)
                .toList();
        // The company changes where another leg begins or ends.
        double[] ends =
            along.stream()
                .flatMap(other -> Stream.of(other.line.p0, other.line.p1))
                .mapToDouble(leg.line::segmentFraction)
                .sorted()
                .distinct()
                .toArray();
        for (int i = 1; i < ends.length; i++) {
          LineSegment piece =
              new LineSegment(leg.line.pointAlong(ends[i - 1]), leg.line.pointAlong(ends[i]));
          Map<Integer, Double> widths = new TreeMap<>();
          along.stream()
              .filter(other -> other.line.distance(piece.midPoint()) < near)
              .forEach(other -> widths.merge(other.robot, other.ink.width(), Math::max));
          if (widths.size() > 1 && piece.getLength() > 2 * near) {
            drawBeside(drawing, leg, piece, widths, viewport.scale());
          }
        }
      }
    }

    /** Draws a piece of a leg in its robot's place among paths of these widths. */
    private static void drawBeside(
        Drawing drawing, Leg leg, LineSegment piece, Map<Integer, Double> widths, double scale) {
      double total = 0;
      double middle = 0;
      for (Map.Entry<Integer, Double> path : widths.entrySet()) {
        middle = path.getKey() == leg.robot ? total + path.getValue() / 2 : middle;
        total += path.getValue();
      }
      double share = Math.min(1, WIDEST / total);
      LineSegment moved = piece.offset(share * (total / 2 - middle) / scale);
      Ink ink = new Ink(null, leg.ink.line(), share * leg.ink.width(), leg.ink.pattern());
      drawing
          .named(leg.series + " shared", leg.series)
          .path(Points.of(moved.toGeometry(new GeometryFactory())), ink);
    }
  }
}
