package io.github.umbra.io;

import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the polygons of one GeoJSON object, whose members may come in any order. */
final class GeoJsonReader {
  /** A position, or a list of what lies one level deeper. */
  private record Nest(@Nullable Point position, List<Nest> items) {
    List<Nest> list(String of) {
      if (position != null) {
        throw new UmbraException(
            "expected a list of " + of + ", but found a position; are brackets missing?");
      }
      return items;
    }

    Point vertex() {
      if (position == null) {
        throw new UmbraException(
            "expected a position [x, y], but found a list; are there too many brackets?");
      }
      return position;
    }
  }

  private static final int LONGEST_CRS_NAME = 10_000;

  private final Json json;
  private final PolygonCollector polygons;

  private String type = "";
  private Nest coordinates = new Nest(null, List.of());
  private boolean isOurs;
  private String kind = "";
  private int points;
  private int lists;

  private GeoJsonReader(Json json, PolygonCollector polygons) {
    this.json = json;
    this.polygons = polygons;
  }

  /** Reads one object, a list of them, or one on each line. */
  static void readAll(Json json, PolygonCollector polygons) {
    polygons.place = json::place;
    do {
      if (json.isArray()) {
        json.array(i -> read(json, polygons, false));
      } else {
        read(json, polygons, false);
      }
    } while (json.advance());
  }

  private static void read(Json json, PolygonCollector polygons, boolean nested) {
    if (json.isNull()) {
      polygons.skip("null");
    } else {
      GeoJsonReader reader = new GeoJsonReader(json, polygons);
      int first = polygons.count();
      reader.finish(json.object(reader::member));
      reader.assignRoles(first, nested);
    }
  }

  private void member(String key) {
    boolean wanted = type.isEmpty() || key.equals(contentKey(type));
    if (key.equals("type")) {
      type = json.string();
      if (contentKey(type).equals("coordinates")) {
        GeometryType named = GeometryType.named(type);
        type = named.toString();
        if (!named.hasNoArea() && !isPolygonal()) {
          throw named.unsupported();
        }
      }
    } else if (key.equals("crs")) {
      readCrs();
    } else if (key.equals("umbra")) {
      isOurs = true;
      json.skip();
    } else if (key.equals("properties")) {
      json.find(Set.of("kind"), () -> kind = json.scalar());
    } else if (wanted && key.equals("geometry")) {
      read(json, polygons, true);
    } else if (wanted && (key.equals("features") || key.equals("geometries"))) {
      json.array(i -> read(json, polygons, true));
    } else if (key.equals("coordinates") && (type.isEmpty() || isPolygonal()) && !json.isNull()) {
      coordinates = nest();
    } else {
      json.skip();
    }
  }

  private boolean isPolygonal() {
    return type.equals("Polygon") || type.equals("MultiPolygon");
  }

  /** Returns whether this is the value of "type" in a GeoJSON object. */
  static boolean isType(String type) {
    return !contentKey(type).equals("coordinates") || GeometryType.find(type).isPresent();
  }

  /** Reads the name or the EPSG code that GeoJSON of 2008 has. Any other form declares nothing. */
  private void readCrs() {
    if (json.isObject()) {
      json.find(Set.of("properties"), () -> json.find(Set.of("name", "code"), this::readCrsName));
    } else {
      readCrsName();
    }
  }

  private void readCrsName() {
    String name = json.scalar();
    if (name.length() <= LONGEST_CRS_NAME) {
      polygons.declare(name.matches("\\d{1,9}") ? Crs.ofCode(Long.parseLong(name)) : new Crs(name));
    }
  }

  /**
   * A feature's "kind" makes walls only in a collection that Umbra wrote; others use the word
   * freely.
   */
  private void assignRoles(int first, boolean nested) {
    if (type.equalsIgnoreCase("Feature") && nested) {
      Stream.of(Role.values())
          .filter(role -> role.toString().equals(kind))
          .forEach(role -> polygons.assign(first, role));
    } else if (!nested && !isOurs) {
      polygons.assign(first, polygons.role);
    }
  }

  /** Returns the key that holds the content of a type. */
  private static String contentKey(String type) {
    return switch (Messages.lower(type)) {
      case "feature" -> "geometry";
      case "featurecollection" -> "features";
      case "geometrycollection" -> "geometries";
      default -> "coordinates";
    };
  }

  private void finish(Set<String> keys) {
    Json.requireKeys(keys, List.of("type", contentKey(type)));
    for (String key : List.of("geometry", "features", "geometries")) {
      if (keys.contains(key) && !key.equals(contentKey(type))) {
        throw new UmbraException("a " + type + " cannot have the key " + Messages.quote(key));
      }
    }
    if (type.equals("MultiPolygon") && !coordinates.list("polygons").isEmpty()) {
      coordinates.items().forEach(this::polygon);
    } else if (isPolygonal()) {
      polygon(coordinates);
    } else if (contentKey(type).equals("coordinates")) {
      polygons.skip(type);
    }
  }

  private void polygon(Nest rings) {
    polygons.add(
        rings.list("rings").stream()
            .map(ring -> ring.list("positions").stream().map(Nest::vertex).toList())
            .toList());
  }

  private Nest nest() {
    List<Nest> items = new ArrayList<>(0);
    double[] at = new double[2];
    int count =
        json.array(
            i -> {
              if (i == 0 ? json.isArray() : !items.isEmpty()) {
                items.add(nest());
              } else if (i < 2) {
                at[i] = json.coordinate();
              } else if (!json.isNull()) {
                json.number();
              }
            });
    if (count == 0 || !items.isEmpty()) {
      Limits.require(++lists, Limits.VERTICES, "rings");
      return new Nest(null, items);
    }
    if (count < 2 || count > 4) {
      throw new UmbraException(
          "expected a position [x, y], but found " + Words.count(count, "number"));
    }
    PolygonCollector.requireFewPoints(++points);
    return new Nest(new Point(at[0], at[1]), List.of());
  }
}
