package io.github.umbra.io;

import io.github.umbra.model.UmbraException;
import java.util.List;

/** The types of geometry that WKT and GeoJSON share. */
enum Shape {
  POLYGON("Polygon"),
  MULTI_POLYGON("MultiPolygon"),
  GEOMETRY_COLLECTION("GeometryCollection"),
  POINT("Point"),
  MULTI_POINT("MultiPoint"),
  LINE_STRING("LineString"),
  MULTI_LINE_STRING("MultiLineString");

  private final String written;

  Shape(String written) {
    this.written = written;
  }

  static Shape named(String word) {
    if (Words.lower(word).matches(".*(curve|circular|surface).*")) {
      throw new UmbraException(
          Words.quote(word) + " is not supported; convert it to polygons with straight edges");
    }
    return Words.choose("type of geometry", word, List.of(values()));
  }

  @Override
  public String toString() {
    return written;
  }
}
