package io.github.umbra.io.earth;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Returns from metres to degrees, and cuts what crosses longitude 180, as RFC 7946 asks. */
public final class Antimeridian {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /**
   * A place on a line in degrees.
   *
   * @param at its longitude and latitude
   * @param time when it is reached
   */
  public record TimedPoint(Point at, double time) {}

  private Antimeridian() {}

  /** Returns a polygon in degrees, as one part or as those on either side. */
  public static List<Polygon> cut(Cover metres, Projection projection) {
    Polygon polygon = Points.moved(metres, projection::toUnwrappedDegrees);
    if (world(0).covers(polygon.getEnvelopeInternal())) {
      return List.of(polygon);
    }
    List<Polygon> parts = new ArrayList<>();
    Geometry valid = GeometryFixer.fix(polygon);
    for (int turn = -2; turn <= 2; turn++) {
      double shift = 360 * turn;
      Geometry piece =
          OverlayNGRobust.overlay(valid, FACTORY.toGeometry(world(shift)), OverlayNG.INTERSECTION);
      Cover.of(piece).forEach(part -> parts.add(Points.moved(part, at -> shifted(at, shift))));
    }
    return parts;
  }

  /** Returns a line in degrees, as parts of which each begins where the one before it crossed. */
  public static List<List<TimedPoint>> cut(List<TimedPoint> metres, Projection projection) {
    List<List<TimedPoint>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    TimedPoint last = null;
    for (TimedPoint visit : metres) {
      TimedPoint next = new TimedPoint(projection.toDegrees(visit.at()), visit.time());
      if (last != null && Math.abs(next.at().x() - last.at().x()) > 180) {
        double edge = Math.copySign(180, last.at().x());
        double before = Math.abs(edge - last.at().x());
        double share = before == 0 ? 0 : before / (before + Math.abs(edge + next.at().x()));
        double latitude =
            Projection.roundDegrees(last.at().y() + share * (next.at().y() - last.at().y()));
        double time = last.time() + share * (next.time() - last.time());
        parts.get(parts.size() - 1).add(new TimedPoint(new Point(edge, latitude), time));
        parts.add(new ArrayList<>(List.of(new TimedPoint(new Point(-edge, latitude), time))));
      }
      parts.get(parts.size() - 1).add(next);
      last = next;
    }
    return parts;
  }

  private static Envelope world(double shift) {
    return new Envelope(shift - 180, shift + 180, -90, 90);
  }

  private static Point shifted(Point point, double shift) {
    return new Point(
        Projection.roundDegrees(point.x() - shift), Projection.roundDegrees(point.y()));
  }
}
