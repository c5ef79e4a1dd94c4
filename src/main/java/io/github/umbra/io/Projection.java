package io.github.umbra.io;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector3D;

/**
 * Longitude and latitude (WGS 84) as metres east and north in the plane that touches the Earth at
 * an origin. Lengths shrink by under 0.02% within 100 km of it.
 */
public final class Projection {
  static final double EQUATOR_RADIUS = 6_378_137;
  static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  /** The greatest distance from the origin, in metres, at which a flat map is still of use. */
  private static final double REACH = 1_000_000;

  /** Metres are rounded to a micrometre, and degrees to about a hundredth of a millimetre. */
  private static final double STEPS_PER_METRE = 1e6;

  private static final double STEPS_PER_DEGREE = 1e10;

  private final Point origin;

  // The origin on the ellipsoid and the directions there, in coordinates from the Earth's centre.
  private final Vector3D place;
  private final Vector3D east;
  private final Vector3D north;
  private final Vector3D up;

  /** Creates the projection that takes this longitude and latitude to (0, 0). */
  Projection(Point origin) {
    requireDegrees(origin);
    this.origin = origin;
    // StrictMath, so that a file gives the same scene on every machine.
    double sinLon = StrictMath.sin(Math.toRadians(origin.x()));
    double cosLon = StrictMath.cos(Math.toRadians(origin.x()));
    double sinLat = StrictMath.sin(Math.toRadians(origin.y()));
    double cosLat = StrictMath.cos(Math.toRadians(origin.y()));
    double radius = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
    double aboveEquator = radius * (1 - ECCENTRICITY_SQUARED) * sinLat;
    place = new Vector3D(radius * cosLat * cosLon, radius * cosLat * sinLon, aboveEquator);
    east = new Vector3D(-sinLon, cosLon, 0);
    north = new Vector3D(-sinLat * cosLon, -sinLat * sinLon, cosLat);
    up = new Vector3D(cosLat * cosLon, cosLat * sinLon, sinLat);
  }

  /** Returns the middle of the box round some shapes in degrees. */
  static Point middle(Shapes degrees) {
    List<Point> points = degrees.points().toList();
    if (points.isEmpty()) {
      throw new UmbraException(
          "the scene holds no polygon and no robot, so it has no middle to project about: add them first, or give an origin");
    }
    points.forEach(Projection::requireDegrees);
    // Measured from one of the points, so that a scene may straddle the date line.
    double first = points.get(0).x();
    Envelope box = new Envelope();
    points.forEach(at -> box.expandToInclude(Math.IEEEremainder(at.x() - first, 360), at.y()));
    return new Point(Math.IEEEremainder(first + box.centre().x, 360), box.centre().y);
  }

  /** Returns the place in metres, rounded to a micrometre. */
  Point toMetres(Point degrees) {
    Vector3D offset = new Projection(degrees).place.subtract(place);
    if (offset.length() > REACH) {
      throw new UmbraException(
          "%s is over 1,000 km from the origin %s, too far for a flat map; longitude comes first"
              .formatted(degrees, origin));
    }
    return new Point(
        round(offset.dot(east), STEPS_PER_METRE), round(offset.dot(north), STEPS_PER_METRE));
  }

  /** Returns the longitude and latitude of a place in metres. */
  Point toDegrees(Point metres) {
    Vector3D onPlane = place.add(scaled(east, metres.x())).add(scaled(north, metres.y()));

    // Drops along the origin's vertical to the ellipsoid: a quadratic equation in the height.
    double a = form(up, up);
    double b = form(onPlane, up);
    double c = form(onPlane, onPlane) - EQUATOR_RADIUS * EQUATOR_RADIUS;
    double height = -c / (b + Math.sqrt(Math.max(0, b * b - a * c)));
    Vector3D ground = onPlane.add(scaled(up, height));
    double across = Math.hypot(ground.getX(), ground.getY()) * (1 - ECCENTRICITY_SQUARED);
    return new Point(
        roundDegrees(Math.toDegrees(Math.atan2(ground.getY(), ground.getX()))),
        roundDegrees(Math.toDegrees(Math.atan2(ground.getZ(), across))));
  }

  /** Returns a place in degrees, with all the decimals that can have been typed. */
  String describe(Point metres) {
    Point degrees = toDegrees(metres);
    return "(%s, %s)".formatted(JsonText.number(degrees.x()), JsonText.number(degrees.y()));
  }

  /** Returns a longitude that runs on past 180, so that neighbours on the map stay neighbours. */
  Point toUnwrappedDegrees(Point metres) {
    Point degrees = toDegrees(metres);
    return new Point(degrees.x() + 360 * Math.rint((origin.x() - degrees.x()) / 360), degrees.y());
  }

  static double roundDegrees(double degrees) {
    return round(degrees, STEPS_PER_DEGREE);
  }

  static boolean isDegrees(Point point) {
    return Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90;
  }

  private static void requireDegrees(Point point) {
    if (!isDegrees(point)) {
      throw new UmbraException(point + " is not a longitude and a latitude, in that order");
    }
  }

  /**
   * The ellipsoid's bilinear form: a place p lies on it if form(p, p) is the squared radius of the
   * equator.
   */
  private static double form(Vector3D u, Vector3D v) {
    return u.getX() * v.getX()
        + u.getY() * v.getY()
        + u.getZ() * v.getZ() / (1 - ECCENTRICITY_SQUARED);
  }

  private static Vector3D scaled(Vector3D v, double factor) {
    return new Vector3D(v.getX() * factor, v.getY() * factor, v.getZ() * factor);
  }

  private static double round(double value, double scale) {
    return Math.rint(value * scale) / scale;
  }

  @Override
  public String toString() {
    return "metres east and north of " + origin;
  }
}
