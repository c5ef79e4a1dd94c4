package io.github.umbra.io;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The parts of a scene that have coordinates, as they came and not yet checked against each other.
 * They cannot be an instance while they are in degrees, where every robot would overlap its
 * neighbours.
 *
 * @param robots the robots
 * @param polygons the polygons of each role; a domain has several if repairing has split it
 * @param crs the system that came with them
 * @param warnings what was left out or changed
 */
public record Shapes(
    List<Robot> robots, Map<Role, List<Cover>> polygons, Crs crs, List<String> warnings) {
  public static Shapes of(List<Robot> robots) {
    return new Shapes(robots, Map.of(), Crs.UNDECLARED, List.of());
  }

  public static Shapes of(Role role, List<Cover> polygons) {
    return new Shapes(List.of(), Map.of(role, polygons), Crs.UNDECLARED, List.of());
  }

  public static Shapes of(Instance instance, Crs crs) {
    return new Shapes(instance.robots(), Role.each(role -> role.in(instance)), crs, List.of());
  }

  List<Cover> get(Role role) {
    return polygons.getOrDefault(role, List.of());
  }

  /** Returns every start and target, and the vertices of every outline. */
  Stream<Point> points() {
    return Stream.concat(
        robots.stream().flatMap(robot -> Stream.of(robot.start(), robot.target())),
        polygons.values().stream().flatMap(List::stream).flatMap(it -> it.rings().get(0).stream()));
  }

  Instance addPolygonsTo(Instance instance) {
    for (Role role : Role.values()) {
      instance = role.add(get(role), instance);
    }
    return instance;
  }

  /** Returns these shapes with every point moved. The sizes of the robots stay. */
  Shapes map(UnaryOperator<Point> move) {
    List<Robot> moved = new ArrayList<>();
    for (Robot r : robots) {
      moved.add(
          new Robot(
              move.apply(r.start()), move.apply(r.target()), r.width(), r.height(), r.name()));
    }
    return new Shapes(moved, Role.each(role -> map(get(role), move)), crs, warnings);
  }

  private static List<Cover> map(List<Cover> polygons, UnaryOperator<Point> move) {
    return polygons.stream().flatMap(it -> Points.movedAndMended(it, move).stream()).toList();
  }
}
