package io.github.umbra.view.plan;

import io.github.umbra.model.Point;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.style.Ink;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Where paths run along each other, draws the robots' colours in turn, so that none is hidden. */
final class SharedStretches {
  /** A straight piece of a robot's path; {@code series} names the whole path. */
  private record Leg(int robot, String series, Ink ink, Point from, Point to) {}

  /** A leg, and where it lies in pixels. */
  private record Placed(Leg leg, LineSegment line) {
    Placed(Leg leg, Viewport on) {
      this(
          leg,
          new LineSegment(
              on.x(leg.from.x()), on.y(leg.from.y()), on.x(leg.to.x()), on.y(leg.to.y())));
    }
  }

  /** The pixels for which each colour shows. */
  private static final double TURN = 16;

  /** Paths this many pixels apart hide each other. */
  private static final double NEAR = 1.5;

  /** Each leg is compared with every other, which takes too long for more than this. */
  private static final int MOST_LEGS = 3000;

  private final List<Leg> legs = new ArrayList<>();

  /** Adds a part of a robot's path that has one ink. */
  void add(int robot, String series, List<Point> points, Ink ink) {
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      // All legs on one line are directed alike, so that they count their turns from one place.
      boolean forward = (b.x() - a.x()) + Math.PI * (b.y() - a.y()) > 0;
      legs.add(new Leg(robot, series, ink, forward ? a : b, forward ? b : a));
    }
  }

  void draw(Drawing drawing, Viewport viewport) {
    List<Placed> visible =
        legs.stream()
            .map(leg -> new Placed(leg, viewport))
            .filter(leg -> leg.line.getLength() >= NEAR)
            .toList();
    if (visible.size() <= MOST_LEGS) {
      visible.forEach(one -> drawTurns(drawing, viewport, one.leg, one.line, visible));
    }
  }

  private static void drawTurns(
      Drawing drawing, Viewport viewport, Leg leg, LineSegment line, List<Placed> all) {
    List<Placed> along =
        all.stream()
            .filter(other -> other.leg.robot != leg.robot)
            .filter(other -> line.distancePerpendicular(other.line.p0) < NEAR)
            .filter(other -> line.distancePerpendicular(other.line.p1) < NEAR)
            .toList();
    if (along.isEmpty()) {
      return;
    }
    // Turns are counted from the point of the line that is nearest to the middle of the plot.
    Rectangle2D plot = viewport.plot();
    double middle = line.projectionFactor(new Coordinate(plot.getCenterX(), plot.getCenterY()));
    double step = TURN / line.getLength();
    int reach = (int) ((plot.getWidth() + plot.getHeight()) / TURN);
    for (int turn = -reach; turn <= reach; turn++) {
      double begins = Math.max(0, middle + turn * step);
      double ends = Math.min(1, middle + (turn + 1) * step);
      if (begins >= ends) {
        continue;
      }
      Coordinate at = line.pointAlong((begins + ends) / 2);
      int[] others =
          along.stream()
              .filter(other -> other.line.distance(at) < NEAR)
              .mapToInt(other -> other.leg.robot)
              .distinct()
              .toArray();
      long rank = IntStream.of(others).filter(robot -> robot < leg.robot).count();
      if (others.length > 0 && Math.floorMod(turn, others.length + 1) == rank) {
        Point from = Points.between(leg.from, leg.to, begins);
        Point to = Points.between(leg.from, leg.to, ends);
        drawing.named(leg.series + " shared", leg.series).segment(from, to, leg.ink);
      }
    }
  }
}
