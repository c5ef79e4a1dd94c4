package io.github.umbra.io;

import io.github.umbra.io.benchmark.CgShop;
import io.github.umbra.io.benchmark.FreeCells;
import io.github.umbra.io.benchmark.MovingAi;
import io.github.umbra.io.gis.GeoJsonReader;
import io.github.umbra.io.gis.Wkt;
import io.github.umbra.io.own.InstanceJson;
import io.github.umbra.io.own.SolutionFile;
import io.github.umbra.io.own.SolutionJson;
import io.github.umbra.io.scene.Draft;
import io.github.umbra.io.scene.SceneFile;
import io.github.umbra.io.text.Json;
import io.github.umbra.io.text.Limits;
import io.github.umbra.io.text.Messages;
import io.github.umbra.io.text.Source;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.UmbraException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Recognises a file by its content and reads it. Every error names the file. */
public final class Formats {
  /** The number of robots that means all of them. */
  public static final int ALL = Integer.MAX_VALUE;

  private enum Kind {
    INSTANCE,
    SOLUTION,
    CGSHOP_INSTANCE,
    CGSHOP_SOLUTION,
    GEOJSON,
    WKT,
    MAP,
    SCENARIO
  }

  private Formats() {}

  /** Reads any file but a solution, with its first robots, in degrees if {@code lonLat}. */
  public static SceneFile readScene(Path file, int robots, boolean lonLat) {
    if (robots < 1) {
      throw new UmbraException("the number of robots must be at least 1, but is " + robots);
    }
    return in(
        file.toString(), () -> named(file, draft(Source.of(file), file, robots).finish(lonLat)));
  }

  /** Reads a scene that stands in a stream, such as a resource. */
  public static SceneFile readScene(InputStream in, String name) throws IOException {
    Source source = Source.of(in, 0);
    return in(name, () -> draft(source, Path.of(name), ALL).finish(false));
  }

  /** Reads the covers of a file, which must have some. Those of a map are its free cells. */
  public static SceneFile readCovers(Path file) {
    SceneFile read = readScene(file, ALL, false);
    Instance found = read.instance();
    boolean isMap =
        found.covers().isEmpty() && found.grid().isPresent() && found.bounds().isPresent();
    return in(
        file.toString(),
        () ->
            requireCovers(
                isMap
                    ? new SceneFile(
                        found.withCovers(FreeCells.of(found)), read.warnings(), Optional.empty())
                    : read));
  }

  /** Reads the covers of a WKT or GeoJSON text, which must have some. */
  public static SceneFile parseCovers(String text) {
    Source source = Source.of(text);
    Draft draft = new Draft("", ALL);
    if (isJson(source.head())) {
      Json.read(source, json -> GeoJsonReader.readAll(json, draft));
    } else if (text.matches("(?i)[^(\n]+\\.(wkt|geojson|json|txt|map)")) {
      throw new UmbraException(Messages.quote(text) + " looks like a file's name: use coversFrom");
    } else {
      Wkt.read(source, draft);
    }
    return requireCovers(draft.finish(false));
  }

  /** Takes the covers of a JTS geometry, which must have some. */
  public static SceneFile coversOf(Geometry geometry) {
    Draft draft = new Draft("", ALL);
    draft.add(geometry);
    return requireCovers(draft.finish(false));
  }

  /** Reads an Umbra or CG:SHOP solution, whose moves begin at the instance's starts. */
  public static SolutionFile readSolution(Path file, Instance instance) {
    return in(
        file.toString(),
        () -> {
          Source source = Source.of(file);
          Kind kind = recognise(source);
          if (kind != Kind.SOLUTION && kind != Kind.CGSHOP_SOLUTION) {
            throw new UmbraException(
                "this is not a solution, which has a \"schedule\" or \"steps\"");
          }
          List<SolutionFile> read = new ArrayList<>();
          Json.read(
              source,
              json ->
                  read.add(
                      kind == Kind.SOLUTION
                          ? SolutionJson.read(json)
                          : CgShop.readSolution(json, instance)));
          return read.get(0);
        });
  }

  /** Returns the objective for when none is given. */
  public static Objective usualObjective(Instance instance) {
    return instance.covers().isEmpty() ? Objective.MAKESPAN : Objective.EXPOSURE;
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

  private static Draft draft(Source source, Path file, int robots) {
    String name =
        String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.instance)?\\.[^.]*$", "");
    Draft draft = new Draft(name, robots);
    switch (recognise(source)) {
      case INSTANCE -> Json.read(source, json -> InstanceJson.read(json, draft));
      case CGSHOP_INSTANCE -> Json.read(source, json -> CgShop.readInstance(json, draft));
      case GEOJSON -> Json.read(source, json -> GeoJsonReader.readAll(json, draft));
      case WKT -> Wkt.read(source, draft);
      case MAP -> MovingAi.readMap(source, draft);
      case SCENARIO -> MovingAi.readScenario(source, file, draft);
      case SOLUTION, CGSHOP_SOLUTION ->
          throw new UmbraException(
              "this is a solution, which needs its instance: load(instance).loadPlan(solution), or verify INSTANCE SOLUTION");
    }
    if (source.isGuessed()) {
      draft.doubtNames();
    }
    return draft;
  }

  private static Kind recognise(Source source) {
    String head = source.head();
    if (isJson(head)) {
      return recogniseJson(source);
    } else if (MovingAi.beginsScenario(head)) {
      return Kind.SCENARIO;
    } else if (MovingAi.beginsMap(head)) {
      return Kind.MAP;
    } else if (Wkt.begins(head)) {
      return Kind.WKT;
    }
    throw new UmbraException(
        head.isEmpty()
            ? "the file is empty"
            : "not Umbra or CG:SHOP JSON, GeoJSON, WKT, or a Moving AI map or scenario: it begins "
                + Messages.quote(head));
  }

  private static boolean isJson(String head) {
    return head.startsWith("{") || head.startsWith("[");
  }

  /** Reads the top-level keys first, since the telling one may come last. */
  private static Kind recogniseJson(Source source) {
    Set<String> keys = new HashSet<>();
    Json.read(
        source,
        json -> {
          if (json.isArray()) {
            keys.add("features");
            return;
          }
          json.object(
              key -> {
                keys.add(key);
                // A newer format must be named before its new keys are.
                if (key.equals("format") && json.isString() && json.string().startsWith("umbra")) {
                  boolean isSolution = json.string().startsWith("umbra-solution");
                  json.format(isSolution ? SolutionJson.FORMAT : InstanceJson.FORMAT);
                  keys.add(isSolution ? "schedule" : "robots");
                }
                json.skip();
              });
        });
    Predicate<String> hasAny = names -> Stream.of(names.split(" ")).anyMatch(keys::contains);
    if (hasAny.test("steps") && !hasAny.test("schedule")) {
      return Kind.CGSHOP_SOLUTION;
    } else if (hasAny.test("robots")) {
      return Kind.INSTANCE;
    } else if (hasAny.test("type features geometry coordinates")) {
      return Kind.GEOJSON;
    } else if (hasAny.test("starts targets obstacles")) {
      return Kind.CGSHOP_INSTANCE;
    }
    return hasAny.test("schedule status") ? Kind.SOLUTION : Kind.INSTANCE;
  }

  private static SceneFile named(Path file, SceneFile read) {
    return new SceneFile(
        read.instance(),
        read.warnings().stream().map(w -> file + ": " + w).toList(),
        read.projection());
  }

  private static SceneFile requireCovers(SceneFile read) {
    if (read.instance().covers().isEmpty()) {
      throw new UmbraException(
          "there is no polygon to use as cover"
              + read.warnings().stream().map(w -> "; " + w).collect(Collectors.joining()));
    }
    return read;
  }
}
