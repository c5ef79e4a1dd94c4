package io.github.umbra.io;

import io.github.umbra.model.Instance;
import io.github.umbra.model.UmbraException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Tells the format of a file or a text, and hands it to its reader. Every error names the file. */
public final class Formats {
  private Formats() {}

  /** Reads any file but a solution. */
  public static SceneFile readScene(Path file, ReadOptions options) {
    return in(file.toString(), () -> read(Source.of(file), Role.COVER, options).finish());
  }

  /** Reads the polygons of a file for a role. See {@link Draft#finishAs}. */
  public static Shapes readPolygons(Path file, Role role, ReadOptions options) {
    return in(file.toString(), () -> read(Source.of(file), role, options).finishAs(role));
  }

  /** Reads the polygons of a text, which must have some. */
  public static Shapes parsePolygons(String text, Role role, ReadOptions options) {
    if (text.matches("(?i)[^(\n]+\\.(wkt|geojsonl?|json|txt|map|[ct]sv)")) {
      String call = role == Role.DOMAIN ? "domainFrom" : role + "sFrom";
      throw new UmbraException(Messages.quote(text) + " looks like a file's name: use " + call);
    }
    return read(Source.of(text), role, options).finishAs(role);
  }

  /** Takes the polygons of a JTS geometry, which must have some. */
  public static Shapes polygonsOf(Geometry geometry, Role role, ReadOptions options) {
    Draft draft = new Draft(Source.of(""), role, options);
    draft.polygons.add(geometry);
    return draft.finishAs(role);
  }

  /** Reads an Umbra or CG:SHOP solution, whose moves begin at the instance's starts. */
  public static SolutionFile readSolution(Path file, Instance instance) {
    return in(file.toString(), () -> readSolution(Source.of(file), instance));
  }

  private static SolutionFile readSolution(Source source, Instance instance) {
    SolutionFile file = new SolutionFile();
    switch (Format.of(source)) {
      case SOLUTION -> Json.read(source, file::read);
      case CGSHOP_SOLUTION -> Json.read(source, json -> CgShop.readSolution(json, instance, file));
      default ->
          throw new UmbraException("this is not a solution, which has a \"schedule\" or \"steps\"");
    }
    return file;
  }

  /** Runs work on a file, and puts its name before any error. */
  public static <T> T in(String file, Supplier<T> work) {
    try {
      return work.get();
    } catch (UmbraException e) {
      throw e.at(file);
    } catch (OutOfMemoryError e) {
      // The limits fit a heap of 256 MB, but a notebook may have filled most of its own.
      throw Limits.tooBigForHeap().at(file);
    }
  }

  /** Returns the name of a file without its extension, which for CG:SHOP has two parts. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)(?<=.)(\\.instance|\\.solution)?\\.[^.]*$", "");
  }

  /** Reads a scene, with a role for the polygons that it gives none. */
  static Draft read(Source source, Role role, ReadOptions options) {
    Draft draft = new Draft(source, role, options);
    switch (Format.of(source)) {
      case INSTANCE -> Json.read(source, json -> InstanceJson.read(json, draft));
      case CGSHOP_INSTANCE -> Json.read(source, json -> CgShop.readInstance(json, draft));
      case GEOJSON -> Json.read(source, json -> GeoJsonReader.readAll(json, draft.polygons));
      case OTHER_JSON -> throw inNoFormat("this JSON");
      case TEXT -> readText(source, draft);
      case SOLUTION, CGSHOP_SOLUTION ->
          throw new UmbraException(
              "this is a solution, which needs its instance: load(instance).loadPlan(solution), or verify INSTANCE SOLUTION");
    }
    return draft;
  }

  private static void readText(Source source, Draft draft) {
    String head = source.head();
    Optional<Character> separator = WktTable.separator(source);
    if (MovingAi.beginsScenario(head)) {
      MovingAi.readScenario(source, draft);
    } else if (separator.isPresent()) {
      WktTable.read(source, separator.get(), draft.polygons);
    } else if (MovingAi.beginsMap(head)) {
      MovingAi.readMap(source, draft);
    } else if (source.isFile() && source.isBlank()) {
      throw new UmbraException("the file is empty");
    } else if (head.isEmpty() || Wkt.begins(head)) {
      Wkt.read(source, draft.polygons);
    } else {
      throw inNoFormat("it begins " + Messages.quote(head) + ", so this");
    }
  }

  private static UmbraException inNoFormat(String subject) {
    return new UmbraException(
        subject
            + " is in no format that Umbra reads: those are its own JSON, GeoJSON (which has a \"type\"), WKT, tables with a column of WKT, CG:SHOP 2021 and Moving AI. To bring a polygon, write it as WKT, such as POLYGON ((0 0, 4 0, 4 3, 0 3))");
  }

  /** What a file holds, as told by its content and never by its name. */
  private enum Format {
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

    private static final Set<String> TELLING_KEYS = Set.of("format", "type", "content_type");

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
            String value = TELLING_KEYS.contains(key) ? json.scalar() : "";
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

  /**
   * What a file says of a scene.
   *
   * @param instance the checked scene
   * @param warnings what was left out of it or changed
   * @param georeference how its coordinates relate to the Earth
   */
  public record SceneFile(Instance instance, List<String> warnings, Georeference georeference) {}
}
