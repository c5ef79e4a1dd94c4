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

/** Finds when a moving robot is wholly inside some polygons, or overlaps them. */
final class PolygonIndex {
  /** One polygon, whose edges are indexed when a robot first comes near it. */
  final class Entry {
    /** Its place in the list of polygons. */
    final int number;

    private final Polygon polygon;
    private final IndexedPointInAreaLocator locator;
    private @Nullable HPRtree edges;

    private Entry(int number, Polygon polygon) {
      this.number = number;
      this.polygon = polygon;
      this.locator = new IndexedPointInAreaLocator(polygon);
    }

    /** Returns the shares of a straight step during which the robot is wholly inside. */
    List<Interval> inside(Move move) {
      return whollyIn(Location.INTERIOR, move);
    }

    /** Returns the shares of a straight step during which the robot at most touches. */
    List<Interval> outside(Move move) {
      return whollyIn(Location.EXTERIOR, move);
    }

    /** While no edge cuts the robot, all of it lies where its centre does. */
    private List<Interval> whollyIn(int location, Move move) {
      List<Interval> cut = new ArrayList<>();
      for (LineSegment edge : edgesNear(move)) {
        Overlap cutting = cutting(edge, move);
        if (cutting.counts()) {
          cut.add(cutting.interval());
        }
      }
      List<Interval> wholly = new ArrayList<>();
      for (Interval clear : Interval.complement(cut)) {
        Point centre = move.at((clear.start() + clear.end()) / 2);
        if (locator.locate(new Coordinate(centre.x(), centre.y())) == location) {
          wholly.add(clear);
        }
      }
      return wholly;
    }

    /** Returns the edges that a robot may touch on a straight step. */
    List<LineSegment> edgesNear(Move move) {
      if (edges == null) {
        edges = new HPRtree();
        for (Coordinate[] at : Cover.closedRings(polygon)) {
          for (int i = 1; i < at.length; i++) {
            edges.insert(new Envelope(at[i - 1], at[i]), new LineSegment(at[i - 1], at[i]));
          }
        }
      }
      List<LineSegment> near = new ArrayList<>();
      edges.query(move.swept(tolerance), edge -> near.add((LineSegment) edge));
      // The box of a long diagonal step holds many edges that lie well to one side of it.
      Point from = move.from();
      double a = move.to().y() - from.y();
      double b = from.x() - move.to().x();
      double reach = 2 * move.reach(a, b) + 4 * tolerance * (Math.abs(a) + Math.abs(b));
      near.removeIf(
          edge -> {
            double first = a * (edge.p0.x - from.x()) + b * (edge.p0.y - from.y());
            double second = a * (edge.p1.x - from.x()) + b * (edge.p1.y - from.y());
            return Math.min(first, second) > reach || Math.max(first, second) < -reach;
          });
      return near;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final HPRtree index = new HPRtree();
  private final double tolerance;

  /** Indexes polygons. An edge cuts a robot only if it is deeper inside it than the tolerance. */
  PolygonIndex(List<Cover> polygons, double tolerance) {
    this.tolerance = tolerance;
    for (Cover polygon : polygons) {
      Entry entry = new Entry(entries.size(), polygon.shared());
      entries.add(entry);
      index.insert(polygon.shared().getEnvelopeInternal(), entry);
    }
  }

  List<Entry> all() {
    return entries;
  }

  /** Returns the polygons whose boxes the robot may touch on a straight step. */
  List<Entry> near(Move move) {
    List<Entry> near = new ArrayList<>();
    index.query(move.swept(tolerance), entry -> near.add((Entry) entry));
    return near;
  }

  /** Returns when an edge passes through a robot, by the separating axis theorem. */
  private Overlap cutting(LineSegment edge, Move move) {
    double dx = edge.p1.x - edge.p0.x;
    double dy = edge.p1.y - edge.p0.y;
    Overlap time = new Overlap(tolerance);
    move.within(time, edge.p0, 1, 0, dx / 2, (move.robot().width() + Math.abs(dx)) / 2);
    move.within(time, edge.p0, 0, 1, dy / 2, (move.robot().height() + Math.abs(dy)) / 2);
    if (dx != 0 && dy != 0) {
      double a = dy / edge.getLength();
      double b = -dx / edge.getLength();
      move.within(time, edge.p0, a, b, 0, move.reach(a, b));
    }
    return time;
  }
}
