package io.github.umbra.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds when a robot is exposed. It is covered while its centre is in a cover and no edge cuts it.
 */
final class ExposureMeter {
  private record Edge(Coordinate from, Coordinate to) {}

  /** A cover, indexed when a robot first comes near it. */
  private static final class Shelter {
    private final Polygon polygon;
    private final IndexedPointInAreaLocator locator;
    private @Nullable HPRtree edges;

    Shelter(Polygon polygon) {
      this.polygon = polygon;
      this.locator = new IndexedPointInAreaLocator(polygon);
    }

    List<?> edgesNear(Envelope box) {
      if (edges == null) {
        edges = new HPRtree();
        for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
          Coordinate[] at =
              (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring))
                  .getCoordinates();
          for (int i = 1; i < at.length; i++) {
            edges.insert(new Envelope(at[i - 1], at[i]), new Edge(at[i - 1], at[i]));
          }
        }
      }
      return edges.query(box);
    }
  }

  private final HPRtree shelters = new HPRtree();
  private final double tolerance;

  ExposureMeter(List<Cover> covers, double tolerance) {
    this.tolerance = tolerance;
    covers.forEach(c -> shelters.insert(c.shared().getEnvelopeInternal(), new Shelter(c.shared())));
  }

  List<Interval> exposed(Robot robot, int index, Schedule schedule) {
    if (shelters.size() == 0 && schedule.duration() > 0) {
      return List.of(new Interval(schedule.time(0), schedule.time(schedule.size() - 1)));
    }
    List<Interval> exposed = new ArrayList<>();
    for (int step = 1; step < schedule.size(); step++) {
      Envelope swept =
          NearPairs.sweptBox(robot, schedule.shared(step - 1), schedule.shared(step), index);
      List<Interval> covered = new ArrayList<>();
      for (Object near : shelters.query(swept)) {
        addCovered(
            (Shelter) near,
            swept,
            robot,
            schedule.position(step - 1, index),
            schedule.position(step, index),
            covered);
      }
      double start = schedule.time(step - 1);
      double duration = schedule.time(step) - start;
      for (Interval share : Interval.complement(covered)) {
        double end = share.end() == 1 ? schedule.time(step) : start + share.end() * duration;
        exposed.add(new Interval(start + share.start() * duration, end));
      }
    }
    return Interval.union(exposed, 1e-12).stream().filter(i -> i.length() > 1e-12).toList();
  }

  private void addCovered(
      Shelter shelter, Envelope swept, Robot robot, Point from, Point to, List<Interval> covered) {
    List<Interval> cut = new ArrayList<>();
    for (Object near : shelter.edgesNear(swept)) {
      Overlap overlap = overlap((Edge) near, robot, from, to);
      if (overlap.counts()) {
        cut.add(overlap.interval());
      }
    }
    for (Interval clear : Interval.complement(cut)) {
      double middle = (clear.start() + clear.end()) / 2;
      Coordinate centre =
          new Coordinate(
              from.x() + middle * (to.x() - from.x()), from.y() + middle * (to.y() - from.y()));
      if (shelter.locator.locate(centre) == Location.INTERIOR) {
        covered.add(clear);
      }
    }
  }

  private Overlap overlap(Edge edge, Robot robot, Point from, Point to) {
    double dx = edge.to.x - edge.from.x;
    double dy = edge.to.y - edge.from.y;
    double x0 = from.x() - edge.from.x;
    double y0 = from.y() - edge.from.y;
    double x1 = to.x() - edge.from.x;
    double y1 = to.y() - edge.from.y;
    Overlap overlap =
        new Overlap(tolerance)
            .along(x0 - dx / 2, x1 - dx / 2, (robot.width() + Math.abs(dx)) / 2)
            .along(y0 - dy / 2, y1 - dy / 2, (robot.height() + Math.abs(dy)) / 2);
    if (dx == 0 || dy == 0) {
      return overlap;
    }
    double length = Math.sqrt(dx * dx + dy * dy);
    double nx = dy / length;
    double ny = -dx / length;
    return overlap.along(
        nx * x0 + ny * y0,
        nx * x1 + ny * y1,
        (Math.abs(nx) * robot.width() + Math.abs(ny) * robot.height()) / 2);
  }
}
