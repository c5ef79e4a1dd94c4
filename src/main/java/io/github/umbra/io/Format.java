package io.github.umbra.io;

import io.github.umbra.model.UmbraException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a file holds, as told by its content and never by its name. */
enum Format {
  INSTANCE,
  SOLUTION,
  CGSHOP_INSTANCE,
  CGSHOP_SOLUTION,
  GEOJSON,

  /** JSON that is in none of these formats. */
  OTHER_JSON,
  /** WKT, a table, a map, a scenario, or else nothing that Umbra reads. */
  TEXT;

  /** Stands among the keys of a JSON object for a "type" whose value is one of GeoJSON's. */
  private static final String GEOJSON_TYPE = "type: GeoJSON";

  static Format of(Source source) {
    if (!isJson(source)) {
      return TEXT;
    }
    Set<String> keys = new HashSet<>();
    Json.read(source, json -> readKeys(json, keys));
    return ofKeys(keys);
  }

  /** Returns whether an object or a list comes first, after any comments. */
  private static boolean isJson(Source source) {
    Characters text = new Characters(source);
    for (text.skipBlanksAndComments(); text.peek() == '/'; text.skipBlanksAndComments()) {
      text.next();
      if (text.peek() == '*') {
        text.next();
        while (text.peek() >= 0 && !(text.next() == '*' && text.peek() == '/')) {}
        text.take(1, c -> true);
      } else {
        text.skipWhile(c -> c != '\n');
      }
    }
    return text.peek() == '{' || text.peek() == '[';
  }

  /**
   * Reads all top-level keys, since the telling one may come last. Only GeoJSON comes as a list.
   */
  private static void readKeys(Json json, Set<String> keys) {
    if (json.isArray()) {
      json.advance();
      Set<String> first = json.isObject() ? json.object(key -> json.skip()) : Set.of();
      boolean isGeoJson = first.contains("type") || json.isNull() || json.isEndOfArray();
      keys.add(isGeoJson ? GEOJSON_TYPE : "");
      return;
    }
    json.object(
        key -> {
          keys.add(key);
          String value =
              List.of("format", "type", "content_type").contains(key) && json.isString()
                  ? json.string()
                  : "";
          if (key.equals("format") && value.startsWith("umbra")) {
            // A newer format must be named before its new keys are.
            boolean isSolution = value.startsWith("umbra-solution");
            json.format(isSolution ? SolutionFile.FORMATS : InstanceJson.FORMATS);
            keys.add(isSolution ? "schedule" : "robots");
          } else if (key.equals("type") && GeoJsonReader.isType(value)) {
            keys.add(GEOJSON_TYPE);
          } else if (value.matches("(?i).*cg.?shop.?20(?!21).*")) {
            throw new UmbraException(
                "this is " + Messages.quote(value) + ", and of CG:SHOP only 2021 is read");
          }
          json.skip();
        });
  }

  private static Format ofKeys(Set<String> keys) {
    Predicate<String> hasAny = names -> Stream.of(names.split(" ")).anyMatch(keys::contains);
    if (keys.contains(GEOJSON_TYPE)) {
      // GeoJSON may have any foreign member, such as "robots" or "steps".
      return GEOJSON;
    } else if (hasAny.test("steps") && !hasAny.test("schedule")) {
      return CGSHOP_SOLUTION;
    } else if (hasAny.test("robots")) {
      return INSTANCE;
    } else if (hasAny.test("type") && hasAny.test("features geometry geometries coordinates")) {
      return GEOJSON;
    } else if (hasAny.test("starts targets")) {
      return CGSHOP_INSTANCE;
    } else if (hasAny.test("schedule")
        || (hasAny.test("status") && SolutionFile.SOLUTION.keys().containsAll(keys))) {
      return SOLUTION;
    }
    // An instance whose "robots" is missing or misspelt is told so.
    return keys.isEmpty() || hasAny.test("covers domain robot Robots") ? INSTANCE : OTHER_JSON;
  }
}
