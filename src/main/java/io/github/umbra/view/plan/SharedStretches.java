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
  /** A part of a robot's path that has one ink; {@code series} names the whole path. */
  record Stretch(int robot, String series, List<Point> points, Ink ink) {}

  /** A straight piece of a stretch, in pixels. */
  private record Leg(Stretch stretch, LineSegment pixels, Point from, Point to) {}

  /** The pixels for which each colour shows. */
  private static final double TURN = 16;

  /** Paths this many pixels apart hide each other. */
  private static final double NEAR = 1.5;

  /** Each leg is compared with every other, which takes too long for more than this. */
  private static final int MOST_LEGS = 3000;

  private SharedStretches() {}

  static void draw(Drawing drawing, List<Stretch> stretches) {
    drawing.atScale(
        (part, viewport) -> {
          List<Leg> legs = new ArrayList<>();
          for (Stretch stretch : stretches) {
            for (int i = 1; i < stretch.points.size(); i++) {
              legs.add(leg(stretch, stretch.points.get(i - 1), stretch.points.get(i), viewport));
            }
          }
          legs.removeIf(leg -> leg.pixels.getLength() < NEAR);
          if (legs.size() <= MOST_LEGS) {
            legs.forEach(leg -> drawTurns(part, viewport, leg, legs));
          }
        });
  }

  /** Directs every leg alike, so that all the legs on one line count their turns from one place. */
  private static Leg leg(Stretch stretch, Point a, Point b, Viewport viewport) {
    boolean forward = (b.x() - a.x()) + Math.PI * (b.y() - a.y()) > 0;
    Point from = forward ? a : b;
    Point to = forward ? b : a;
    LineSegment pixels =
        new LineSegment(
            viewport.x(from.x()), viewport.y(from.y()), viewport.x(to.x()), viewport.y(to.y()));
    return new Leg(stretch, pixels, from, to);
  }

  private static void drawTurns(Drawing drawing, Viewport viewport, Leg leg, List<Leg> all) {
    LineSegment line = leg.pixels;
    List<Leg> along =
        all.stream()
            .filter(other -> other.stretch.robot != leg.stretch.robot)
            .filter(
                other ->
                    line.distancePerpendicular(other.pixels.p0) < NEAR
                        && line.distancePerpendicular(other.pixels.p1) < NEAR)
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
              .filter(other -> other.pixels.distance(at) < NEAR)
              .mapToInt(other -> other.stretch.robot)
              .distinct()
              .toArray();
      long rank = IntStream.of(others).filter(robot -> robot < leg.stretch.robot).count();
      if (others.length > 0 && Math.floorMod(turn, others.length + 1) == rank) {
        drawing
            .named(leg.stretch.series + " shared", leg.stretch.series)
            .segment(
                Points.between(leg.from, leg.to, begins),
                Points.between(leg.from, leg.to, ends),
                leg.stretch.ink);
      }
    }
  }
}
