package io.github.umbra.io.gis;

import io.github.umbra.io.text.Messages;
import io.github.umbra.model.UmbraException;
import java.util.stream.Stream;

/** The types of geometry that WKT and GeoJSON share. */
enum GeometryType {
  POLYGON("Polygon"),
  MULTI_POLYGON("MultiPolygon"),
  GEOMETRY_COLLECTION("GeometryCollection"),
  POINT("Point"),
  MULTI_POINT("MultiPoint"),
  LINE_STRING("LineString"),
  MULTI_LINE_STRING("MultiLineString");

  private final String written;

  GeometryType(String written) {
    this.written = written;
  }

  static GeometryType named(String word) {
    for (GeometryType shape : values()) {
      if (shape.written.equalsIgnoreCase(word)) {
        return shape;
      }
    }
    if (word.equalsIgnoreCase("LinearRing")) {
      return LINE_STRING;
    }
    if (Messages.lower(word).matches(".*(curve|circular|surface).*")) {
      throw new UmbraException(
          Messages.quote(word) + " is not supported; convert it to polygons with straight edges");
    }
    throw Messages.unknown(
        "type of geometry", word, Stream.of(values()).map(GeometryType::toString).toList());
  }

  @Override
  public String toString() {
    return written;
  }
}
