package io.github.umbra.io;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.numeric.Lists;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** What a polygon is to the robots. */
public enum Role {
  COVER,
  OBSTACLE,
  DOMAIN;

  /** Returns a table of the polygons of each role, in the order of the roles. */
  static Map<Role, List<Cover>> each(Function<Role, List<Cover>> polygons) {
    Map<Role, List<Cover>> all = new EnumMap<>(Role.class);
    Stream.of(values()).forEach(role -> all.put(role, polygons.apply(role)));
    return all;
  }

  /** Returns the polygons that have this role in an instance. */
  public List<Cover> in(Instance instance) {
    return switch (this) {
      case COVER -> instance.covers();
      case OBSTACLE -> instance.obstacles();
      case DOMAIN -> instance.domain().stream().toList();
    };
  }

  /** Returns an instance with more polygons in this role. A domain takes the place of any other. */
  public Instance add(List<Cover> polygons, Instance to) {
    if (polygons.isEmpty()) {
      return to;
    }
    return switch (this) {
      case COVER -> to.withCovers(Lists.joined(to.covers(), polygons));
      case OBSTACLE -> to.withObstacles(Lists.joined(to.obstacles(), polygons));
      case DOMAIN -> polygons.size() == 1 ? to.withDomain(polygons.get(0)) : boxed(polygons, to);
    };
  }

  /**
   * Keeps robots inside several parts: the box round them is the domain, and the gaps are
   * obstacles.
   */
  private static Instance boxed(List<Cover> parts, Instance to) {
    Geometry all = new GeometryFactory().buildGeometry(parts.stream().map(Cover::toJts).toList());
    Geometry gaps = OverlayNGRobust.overlay(all.getEnvelope(), all, OverlayNG.DIFFERENCE);
    return OBSTACLE.add(Cover.of(gaps), to.withDomain(Cover.of(all.getEnvelope()).get(0)));
  }

  @Override
  public String toString() {
    return Messages.lower(name());
  }
}
