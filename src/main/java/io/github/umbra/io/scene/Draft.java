package io.github.umbra.io.scene;

import io.github.umbra.io.Formats;
import io.github.umbra.io.earth.Degrees;
import io.github.umbra.io.earth.Projection;
import io.github.umbra.io.text.Limits;
import io.github.umbra.io.text.Messages;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A scene while it is being read: unchecked robots, each with its place in the file. */
public final class Draft {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final int robotsWanted;
  private final List<Robot> robots = new ArrayList<>();
  private final List<String> robotPlaces = new ArrayList<>();
  private final List<Cover> covers = new ArrayList<>();
  private final Set<Point> blocked = new LinkedHashSet<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final String fileName;
  private int vertices;
  public String name;
  public @Nullable Bounds bounds;
  public Grid.@Nullable Rule rule;

  /** Starts a scene that keeps only so many robots, or {@link Formats#ALL}. */
  public Draft(String name, int robotsWanted) {
    this.name = name;
    this.fileName = name;
    this.robotsWanted = robotsWanted;
  }

  public boolean wantsRobot(int index) {
    if (index < robotsWanted) {
      Limits.require(index + 1, Limits.ROBOTS, "robots");
    }
    return index < robotsWanted;
  }

  public void addRobot(Robot robot, String place) {
    if (wantsRobot(robots.size())) {
      robots.add(robot);
      robotPlaces.add(place);
    }
  }

  public void block(Point cell) {
    if (cell.x() != Math.rint(cell.x()) || cell.y() != Math.rint(cell.y())) {
      throw new UmbraException("the blocked cell " + cell + " is not an integer point");
    }
    blocked.add(cell);
    Limits.require(blocked.size(), Limits.BLOCKED_CELLS, "blocked cells");
  }

  /** Refuses a geometry that is still being read, once it has far too many points to be kept. */
  public static void requireFewPoints(int points) {
    // A triangle is written with four points.
    Limits.require(points * 3L / 4, Limits.VERTICES, "vertices");
  }

  /** Adds the polygon with this outline and these holes, closing the rings that are open. */
  public void addCover(List<List<Coordinate>> rings) {
    try {
      LinearRing[] closed = rings.stream().map(this::close).toArray(LinearRing[]::new);
      covers.addAll(
          Cover.of(FACTORY.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length))));
    } catch (UmbraException e) {
      throw e.at("cover " + (covers.size() + 1));
    }
  }

  public void add(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      IntStream.range(0, geometry.getNumGeometries())
          .mapToObj(geometry::getGeometryN)
          .forEach(this::add);
    } else if (geometry instanceof Polygon && !geometry.isEmpty()) {
      covers.addAll(Cover.of(geometry));
    } else {
      skip(geometry.isEmpty() ? "empty" : geometry.getGeometryType());
    }
  }

  public void skip(String kind) {
    skipped.merge(kind, 1, Integer::sum);
  }

  /** Names are all that a wrong code page can spoil. */
  public void doubtNames() {
    Stream.concat(
            Stream.of(name).filter(n -> !n.equals(fileName)), robots.stream().map(Robot::name))
        .filter(text -> text.chars().anyMatch(c -> c > '~'))
        .findFirst()
        .ifPresent(
            text ->
                warnings.add(
                    "not UTF-8, so read as Windows-1252; if %s is wrong, save it as UTF-8"
                        .formatted(Messages.quote(text))));
  }

  /** Returns the checked scene, projected to metres first if its coordinates are degrees. */
  public SceneFile finish(boolean lonLat) {
    if (robotsWanted != Formats.ALL && robots.size() < robotsWanted) {
      throw new UmbraException(
          "the first %s robots were asked for, but there are only %s"
              .formatted(robotsWanted, robots.size()));
    }
    Instance ground = Instance.of(List.of(), covers).withName(name);
    ground = bounds == null ? ground : ground.withBounds(bounds);
    ground = rule == null ? ground : ground.withGrid(new Grid(rule, blocked));
    warnOfSkipped();
    if (!lonLat) {
      return new SceneFile(withRobots(ground, robots), warnings, Optional.empty());
    }
    Projection projection = Projection.centredOn(robots, covers);
    return new SceneFile(
        withRobots(projection.toMetres(ground), projection.robots(robots)),
        warnings,
        Optional.of(projection));
  }

  private LinearRing close(List<Coordinate> points) {
    List<Coordinate> ring = new ArrayList<>(points);
    if (!ring.isEmpty() && !ring.get(0).equals2D(ring.get(ring.size() - 1))) {
      ring.add(ring.get(0).copy());
    }
    if (ring.size() < 4) {
      throw new UmbraException(
          "a ring needs three or more vertices, but has " + Math.max(ring.size() - 1, 0));
    }
    vertices += ring.size() - 1;
    Limits.require(vertices, Limits.VERTICES, "vertices");
    return FACTORY.createLinearRing(ring.toArray(Coordinate[]::new));
  }

  /** On an error, bisects for the first robot that causes one, so as to give its place. */
  private Instance withRobots(Instance ground, List<Robot> all) {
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
      throw Degrees.explain(first, all).at(robotPlaces.get(bad - 1));
    }
  }

  private void warnOfSkipped() {
    int total = skipped.values().stream().mapToInt(Integer::intValue).sum();
    if (total > 0) {
      warnings.add(
          "skipped %s %s (%s)"
              .formatted(
                  total,
                  total == 1 ? "geometry that is no polygon" : "geometries that are no polygons",
                  skipped.entrySet().stream()
                      .map(kind -> kind.getValue() + " " + kind.getKey())
                      .collect(Collectors.joining(", "))));
    }
  }
}
