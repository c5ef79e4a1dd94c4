package io.github.umbra.io;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scene while it is being read: unchecked robots, each with its place in the file. */
final class Draft {
  final PolygonCollector polygons;
  String name;
  @Nullable Bounds bounds;
  Grid.@Nullable Rule rule;

  /** Whether the file is one of our own instances, which need not hold anything. */
  boolean isInstance;

  private final Source source;
  private final ReadOptions options;
  private final List<Robot> robots = new ArrayList<>();
  private final List<String> robotPlaces = new ArrayList<>();
  private final Set<Point> blocked = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();

  /** Starts a scene with the name of its file, and a role for polygons that the file gives none. */
  Draft(Source source, Role role, ReadOptions options) {
    this.source = source;
    this.options = options;
    name = Formats.stem(source.file());
    polygons = new PolygonCollector(role, options.repair());
  }

  /** Returns whether the robot at an index is to be kept, and refuses one beyond the limit. */
  boolean wantsRobot(int index) {
    Limits.require(Math.min(index + 1, options.robots()), Limits.ROBOTS, "robots");
    return index < options.robots();
  }

  void addRobot(Robot robot, String place) {
    if (wantsRobot(robots.size())) {
      robots.add(robot);
      robotPlaces.add(place);
    }
  }

  void block(Point cell) {
    if (cell.x() != Math.rint(cell.x()) || cell.y() != Math.rint(cell.y())) {
      throw new UmbraException("the blocked cell " + cell + " is not an integer point");
    }
    blocked.add(cell);
    Limits.require(blocked.size(), Limits.BLOCKED_CELLS, "blocked cells");
  }

  /** Returns the checked scene, projected to metres first if that was asked for. */
  Formats.SceneFile finish() {
    if (options.robots() != ReadOptions.ALL && robots.size() < options.robots()) {
      throw new UmbraException(
          "the first %s robots were asked for, but there are only %s"
              .formatted(options.robots(), robots.size()));
    }
    boolean isEmpty = polygons.count() == 0 && robots.isEmpty();
    if (isEmpty && !isInstance && rule == null && !options.lonLat()) {
      warnings.add("there is no polygon in it");
    }
    Shapes shapes = shapes();
    List<String> notes = finalWarnings(shapes, shapes.get(Role.DOMAIN));
    Georeference georeference = Georeference.NONE.including(polygons.crs);
    if (options.lonLat()) {
      if (rule != null || bounds != null) {
        throw Georeference.gridOrBounds();
      }
      if (isEmpty) {
        throw noPolygon("in it");
      }
      try {
        georeference = georeference.including(options.assumed()).centredOn(shapes);
        shapes = georeference.toScene(shapes);
      } catch (UmbraException e) {
        throw new UmbraException(e.getMessage() + Crs.CONVERT_ADVICE);
      }
    }
    return new Formats.SceneFile(
        withRobots(ground(shapes), shapes.robots(), georeference), notes, georeference);
  }

  /**
   * Returns the polygons for a role, of which there must be some. Covers can serve in any role,
   * where the file has nothing else for it, and a map gives its free or its blocked cells.
   */
  Shapes finishAs(Role wanted) {
    Shapes shapes = shapes();
    List<Cover> found = polygons.get(wanted, wanted);
    found = found.isEmpty() ? polygons.get(Role.COVER, wanted) : found;
    if (rule != null && wanted == Role.OBSTACLE && !blocked.isEmpty()) {
      found = CellPolygons.blocked(ground(shapes));
    } else if (found.isEmpty() && rule != null && bounds != null && wanted != Role.OBSTACLE) {
      found = CellPolygons.free(ground(shapes));
    }
    List<String> notes = finalWarnings(shapes, wanted == Role.DOMAIN ? found : List.of());
    if (found.isEmpty()) {
      throw noPolygon("to use as " + wanted);
    }
    return new Shapes(List.of(), Map.of(wanted, found), polygons.crs, notes);
  }

  static void requireOneDomain(int polygons) {
    if (polygons != 1) {
      throw new UmbraException(
          "a domain is one polygon, which may have holes, but there are " + polygons);
    }
  }

  private Shapes shapes() {
    return new Shapes(robots, Role.each(role -> polygons.get(role, role)), polygons.crs, List.of());
  }

  private Instance ground(Shapes shapes) {
    Instance ground = shapes.addPolygonsTo(Instance.of(List.of(), List.of()).withName(name));
    ground = bounds == null ? ground : ground.withBounds(bounds);
    return rule == null ? ground : ground.withGrid(new Grid(rule, blocked));
  }

  private UmbraException noPolygon(String where) {
    warnings.add(0, "there is no polygon " + where);
    return new UmbraException(String.join("; ", warnings));
  }

  /** On an error, bisects for the first robot that causes one, so as to give its place. */
  private Instance withRobots(Instance ground, List<Robot> all, Georeference georeference) {
    try {
      return ground.withRobots(all);
    } catch (UmbraException whole) {
      UmbraException first = whole;
      int good = 0;
      int bad = all.size();
      while (bad - good > 1) {
        int middle = (good + bad) / 2;
        try {
          ground.withRobots(all.subList(0, middle));
          good = middle;
        } catch (UmbraException e) {
          first = e;
          bad = middle;
        }
      }
      throw georeference.explain(first, all, ground.hasWalls(), "").at(robotPlaces.get(bad - 1));
    }
  }

  /** Completes the warnings, and returns them under the file's name. */
  private List<String> finalWarnings(Shapes shapes, List<Cover> domain) {
    if (source.isGuessed()) {
      doubtfulName().ifPresent(warnings::add);
    }
    warnings.addAll(polygons.warnings());
    if (domain.size() > 1) {
      warnings.add(
          "the domain is in %s parts, so it becomes the box round them, and the gaps become obstacles"
              .formatted(domain.size()));
    }
    if (!options.lonLat()) {
      polygons.crs.scaleWarning(shapes).ifPresent(warnings::add);
    }
    String file = source.isFile() ? source.file() + ": " : "";
    return warnings.stream().map(file::concat).toList();
  }

  /** Returns a warning of the first name that a wrong guess at the code page may have spoilt. */
  private Optional<String> doubtfulName() {
    String given = name.equals(Formats.stem(source.file())) ? "" : name;
    return Stream.concat(Stream.of(given), robots.stream().map(Robot::name))
        .filter(text -> text.chars().anyMatch(c -> c > '~'))
        .findFirst()
        .map(Messages::quote)
        .map("not UTF-8, so read as Windows-1252; if %s is wrong, save it as UTF-8"::formatted);
  }
}
