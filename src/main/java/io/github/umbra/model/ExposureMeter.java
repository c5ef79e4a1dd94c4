package io.github.umbra.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds when a robot is exposed. It is covered while its centre is in a cover and no edge cuts it.
 */
final class ExposureMeter {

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
            edges.insert(new Envelope(at[i - 1], at[i]), new LineSegment(at[i - 1], at[i]));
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
      swept.expandBy(tolerance);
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
    List<Contact> sliding = new ArrayList<>();
    for (Object near : shelter.edgesNear(swept)) {
      Contact contact = new Contact((LineSegment) near, robot, from, to, tolerance);
      if (contact.cuts()) {
        cut.add(contact.interval());
      } else if (contact.slides()) {
        sliding.add(contact);
      }
    }
    cut.addAll(Contact.squeezes(sliding));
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
}
