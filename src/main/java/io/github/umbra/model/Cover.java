package io.github.umbra.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * A valid polygon, holes allowed, that hides any robot wholly inside it and blocks none. The same
 * class gives the shape of an obstacle or a domain.
 */
public final class Cover {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Polygon polygon;

  private Cover(Polygon polygon) {
    for (Coordinate vertex : polygon.getCoordinates()) {
      Decimals.requireCoordinate(vertex.x, "x of a vertex");
      Decimals.requireCoordinate(vertex.y, "y of a vertex");
    }
    TopologyValidationError error =
        RingSweep.provesValid(polygon) ? null : new IsValidOp(polygon).getValidationError();
    if (error != null && !isValidAsTyped(polygon)) {
      throw new UmbraException(explain(error));
    }
    this.polygon = polygon;
  }

  /**
   * Returns the cover with these vertices: x and y of the first, x and y of the next, and so on.
   */
  public static Cover polygon(double... coordinates) {
    if (coordinates.length < 6 || coordinates.length % 2 != 0) {
      throw new UmbraException(
          "a polygon needs x and y for three or more vertices, but got %s numbers"
              .formatted(coordinates.length));
    }
    CoordinateList vertices = new CoordinateList();
    for (int i = 0; i < coordinates.length; i += 2) {
      Decimals.requireCoordinate(coordinates[i], "x of vertex " + (i / 2 + 1));
      Decimals.requireCoordinate(coordinates[i + 1], "y of vertex " + (i / 2 + 1));
      vertices.add(new Coordinate(coordinates[i], coordinates[i + 1]));
    }
    vertices.closeRing();
    return new Cover(FACTORY.createPolygon(vertices.toCoordinateArray()));
  }

  /** Returns the rectangle with these opposite corners. */
  public static Cover rectangle(double x0, double y0, double x1, double y1) {
    if (x0 == x1 || y0 == y1) {
      throw new UmbraException(
          "the rectangle from %s to %s has no area: give two opposite corners"
              .formatted(new Point(x0, y0), new Point(x1, y1)));
    }
    return polygon(x0, y0, x1, y0, x1, y1, x0, y1);
  }

  /** Returns a cover for each polygon in a JTS geometry. */
  public static List<Cover> of(Geometry geometry) {
    List<Cover> covers = new ArrayList<>();
    for (Object part : PolygonExtracter.getPolygons(geometry)) {
      if (part instanceof Polygon polygon && !polygon.isEmpty()) {
        covers.add(new Cover((Polygon) polygon.copy()));
      }
    }
    return List.copyOf(covers);
  }

  /** Returns the polygons of the union. Where slanted edges cross, the new vertex is rounded. */
  public static List<Cover> merge(List<Cover> covers) {
    List<Geometry> polygons = covers.stream().<Geometry>map(Cover::shared).toList();
    return of(OverlayNGRobust.union(polygons, FACTORY));
  }

  /** Returns this cover with one more hole, in the shape of another cover's outline. */
  public Cover withHole(Cover hole) {
    LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing() + 1];
    Arrays.setAll(
        holes,
        i -> i < holes.length - 1 ? polygon.getInteriorRingN(i) : hole.polygon.getExteriorRing());
    return new Cover(FACTORY.createPolygon(polygon.getExteriorRing(), holes));
  }

  /** Returns the outline and then each hole, without repeating a ring's first vertex. */
  public List<List<Point>> rings() {
    return closedRings(polygon).stream()
        .filter(ring -> ring.length > 0)
        .map(ring -> Arrays.stream(ring, 0, ring.length - 1).map(c -> new Point(c.x, c.y)).toList())
        .toList();
  }

  /** Returns the outline and then each hole, ending with the vertex that it begins with. */
  static List<Coordinate[]> closedRings(Polygon polygon) {
    return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
        .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
        .map(LinearRing::getCoordinates)
        .toList();
  }

  /** Returns the number of vertices, those of holes included. */
  public int vertexCount() {
    return polygon.getNumPoints() - polygon.getNumInteriorRing() - 1;
  }

  /** Returns a copy as a JTS polygon. */
  public Polygon toJts() {
    return (Polygon) polygon.copy();
  }

  Polygon shared() {
    return polygon;
  }

  /** In binary, a hole that touches a slanted edge may cross it; scaled to integers it cannot. */
  private static boolean isValidAsTyped(Polygon polygon) {
    Geometry scaled = polygon.copy();
    int digits =
        Arrays.stream(scaled.getCoordinates())
            .mapToInt(c -> Math.max(Decimals.exact(c.x).scale(), Decimals.exact(c.y).scale()))
            .max()
            .orElse(0);
    if (digits > 15) {
      return false;
    }
    scaled.apply(
        (Coordinate c) -> {
          c.x = Decimals.exact(c.x).movePointRight(digits).doubleValue();
          c.y = Decimals.exact(c.y).movePointRight(digits).doubleValue();
        });
    scaled.geometryChanged();
    return scaled.isValid();
  }

  private static String explain(TopologyValidationError error) {
    Point where = new Point(error.getCoordinate().x, error.getCoordinate().y);
    return switch (error.getErrorType()) {
      case TopologyValidationError.SELF_INTERSECTION,
          TopologyValidationError.RING_SELF_INTERSECTION ->
          "the polygon crosses or touches itself at %s; list its vertices in order round the outline, or split it there into two polygons (JTS GeometryFixer and PostGIS ST_MakeValid do this)"
              .formatted(where);
      default ->
          "the polygon is not valid at %s: %s"
              .formatted(where, error.getMessage().toLowerCase(Locale.ROOT));
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cover cover && polygon.equalsExact(cover.polygon);
  }

  @Override
  public int hashCode() {
    return rings().hashCode();
  }

  @Override
  public String toString() {
    int holes = polygon.getNumInteriorRing();
    String withHoles = holes == 1 ? " and a hole" : " and " + holes + " holes";
    return "cover with " + vertexCount() + " vertices" + (holes == 0 ? "" : withHoles);
  }
}
