package io.github.umbra.io;

import io.github.umbra.model.Point;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The coordinate reference system that a file declares. Umbra converts only Mercator coordinates,
 * because they look like metres and are not; of any other system it just keeps the name.
 *
 * @param name the name as GeoJSON writes it, such as urn:ogc:def:crs:EPSG::3857, or empty
 */
public record Crs(String name) {
  public static final Crs UNDECLARED = new Crs("");

  /** What to append to an error about a file that is not in degrees. */
  public static final String CONVERT_ADVICE =
      "; a file in metres needs no projection, and any other is converted by: ogr2ogr -t_srs EPSG:4326 out.geojson FILE";

  /** EPSG:3857, and the codes that it had before it was registered. */
  private static final Set<String> WEB_MERCATOR =
      Set.of("3857", "3785", "900913", "102100", "102113");

  /** The same projection of the ellipsoid, where Web Mercator takes a sphere. */
  private static final String WORLD_MERCATOR = "3395";

  private static final Pattern LAST_WORD = Pattern.compile("(\\w{1,20})\\s?$");

  /** Returns the system with an EPSG code or SRID, where 0 or less means none. */
  static Crs ofCode(long code) {
    return code > 0 ? new Crs("urn:ogc:def:crs:EPSG::" + code) : UNDECLARED;
  }

  public boolean isDeclared() {
    return !name.isEmpty();
  }

  /** Returns this system if it is declared, and else the other. */
  Crs or(Crs other) {
    return isDeclared() ? this : other;
  }

  boolean isMercator() {
    return WEB_MERCATOR.contains(code()) || code().equals(WORLD_MERCATOR);
  }

  /** Returns whether both are declared, and as different systems. */
  boolean conflictsWith(Crs other) {
    boolean bothWeb = WEB_MERCATOR.contains(code()) && WEB_MERCATOR.contains(other.code());
    return isDeclared() && other.isDeclared() && !code().equals(other.code()) && !bothWeb;
  }

  /** Returns the inverse of this Mercator projection. */
  UnaryOperator<Point> toDegrees() {
    double eccentricity =
        code().equals(WORLD_MERCATOR) ? Math.sqrt(Projection.ECCENTRICITY_SQUARED) : 0;
    return point -> {
      double latitude = 0;
      // A fixed-point iteration that gains two digits a round; on a sphere the first is exact.
      for (int round = 0; round < (eccentricity == 0 ? 1 : 8); round++) {
        double e = eccentricity * StrictMath.sin(latitude);
        double correction = eccentricity / 2 * StrictMath.log((1 + e) / (1 - e));
        latitude =
            StrictMath.atan(StrictMath.sinh(point.y() / Projection.EQUATOR_RADIUS + correction));
      }
      return new Point(
          Math.toDegrees(point.x() / Projection.EQUATOR_RADIUS), Math.toDegrees(latitude));
    };
  }

  /** Returns a warning if the coordinates of these shapes, taken as lengths, would mislead. */
  Optional<String> scaleWarning(Shapes shapes) {
    if (!isMercator()) {
      return Optional.empty();
    }
    double northing = shapes.points().mapToDouble(Point::y).average().orElse(0);
    double latitude = toDegrees().apply(new Point(0, northing)).y();
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the coordinates are %s Mercator (EPSG:%s), in which lengths at latitude %.0f are %.2f times"
                + " the metres on the ground; lonLat(), loadLonLat(file) or --lonlat gives true metres",
            code().equals(WORLD_MERCATOR) ? "World" : "Web",
            code(),
            latitude,
            1 / Math.cos(Math.toRadians(latitude))));
  }

  /** Every spelling of a name (URN, URL or EPSG:3857) ends in the code. */
  private String code() {
    Matcher word = LAST_WORD.matcher(name);
    String code = word.find() ? word.group(1) : name;
    return code.equals("CRS84") ? "4326" : code;
  }
}
