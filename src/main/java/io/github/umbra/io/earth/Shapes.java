package io.github.umbra.io.earth;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The parts of a scene that have coordinates, not yet checked against each other. They cannot be an
 * instance while they are in degrees, where every robot would overlap its neighbours.
 *
 * @param robots the robots
 * @param covers the covers
 * @param obstacles the obstacles
 * @param domain the parts of the domain: none, one, or several if repairing has split it
 */
public record Shapes(
    List<Robot> robots, List<Cover> covers, List<Cover> obstacles, List<Cover> domain) {
  public static Shapes of(Instance instance) {
    return new Shapes(
        instance.robots(),
        instance.covers(),
        instance.obstacles(),
        instance.domain().stream().toList());
  }

  /** Returns every start and target, and the vertices of every outline. */
  Stream<Point> points() {
    return Stream.concat(
        robots.stream().flatMap(robot -> Stream.of(robot.start(), robot.target())),
        Stream.of(covers, obstacles, domain)
            .flatMap(List::stream)
            .flatMap(polygon -> polygon.rings().get(0).stream()));
  }

  /** Returns an instance of the polygons alone. */
  public Instance withoutRobots() {
    Instance ground = Instance.of(List.of(), covers).withObstacles(obstacles);
    return domain.isEmpty() ? ground : withDomain(ground, domain);
  }

  /**
   * Keeps robots inside the parts of a domain. Several become a box, with the gaps as obstacles.
   */
  public static Instance withDomain(Instance instance, List<Cover> parts) {
    if (parts.size() == 1) {
      return instance.withDomain(parts.get(0));
    }
    Geometry all = new GeometryFactory().buildGeometry(parts.stream().map(Cover::toJts).toList());
    List<Cover> obstacles = new ArrayList<>(instance.obstacles());
    obstacles.addAll(
        Cover.of(OverlayNGRobust.overlay(all.getEnvelope(), all, OverlayNG.DIFFERENCE)));
    return instance.withDomain(Cover.of(all.getEnvelope()).get(0)).withObstacles(obstacles);
  }

  /** Returns these shapes with every point moved. The sizes of the robots stay. */
  Shapes map(UnaryOperator<Point> move) {
    List<Robot> moved = new ArrayList<>();
    for (Robot r : robots) {
      moved.add(
          new Robot(
              move.apply(r.start()), move.apply(r.target()), r.width(), r.height(), r.name()));
    }
    return new Shapes(moved, map(covers, move), map(obstacles, move), map(domain, move));
  }

  private static List<Cover> map(List<Cover> polygons, UnaryOperator<Point> move) {
    return polygons.stream().flatMap(it -> Points.movedAndMended(it, move).stream()).toList();
  }
}
