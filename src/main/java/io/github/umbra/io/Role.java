package io.github.umbra.io;

import io.github.umbra.io.earth.Shapes;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.numeric.Lists;
import java.util.List;
import java.util.Locale;

/** What a polygon is to the robots. */
public enum Role {
  COVER,
  OBSTACLE,
  DOMAIN;

  /** Returns an instance with more polygons in this role. A domain takes the place of any other. */
  public Instance add(List<Cover> polygons, Instance to) {
    return switch (this) {
      case COVER -> to.withCovers(Lists.joined(to.covers(), polygons));
      case OBSTACLE -> to.withObstacles(Lists.joined(to.obstacles(), polygons));
      case DOMAIN -> Shapes.withDomain(to, polygons);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
