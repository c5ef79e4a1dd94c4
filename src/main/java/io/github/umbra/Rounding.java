package io.github.umbra;

import io.github.umbra.geometry.Points;
import io.github.umbra.io.Role;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Rounds every coordinate and size of an instance to so many decimals. */
record Rounding(int decimals) {
  Rounding {
    if (decimals < 0 || decimals > 15) {
      throw new UmbraException("a scene is rounded to 0 to 15 decimals, not to " + decimals);
    }
  }

  Instance of(Instance instance) {
    if (instance.grid().isPresent()) {
      // Its robots are on integers already, and its bounds must stay between the cells.
      return instance.withCovers(of(Role.COVER, instance));
    }
    List<Robot> robots = instance.robots().stream().map(this::of).toList();
    Instance rounded = Instance.of(robots, List.of()).withName(instance.name());
    for (Role role : Role.values()) {
      rounded = role.add(of(role, instance), rounded);
    }
    return instance.bounds().map(this::of).map(rounded::withBounds).orElse(rounded);
  }

  private List<Cover> of(Role role, Instance instance) {
    List<Cover> polygons = role.in(instance);
    List<Cover> rounded = new ArrayList<>();
    for (int i = 0; i < polygons.size(); i++) {
      List<Cover> parts = Points.movedAndMended(polygons.get(i), this::of);
      if (parts.isEmpty()) {
        throw new UmbraException(role + " " + (i + 1) + " has no area left; keep more decimals");
      } else if (role == Role.DOMAIN && parts.size() > 1) {
        throw new UmbraException("the domain falls apart; keep more decimals");
      }
      rounded.addAll(parts);
    }
    return rounded;
  }

  private Robot of(Robot old) {
    return new Robot(
        of(old.start()), of(old.target()), of(old.width()), of(old.height()), old.name());
  }

  private Bounds of(Bounds old) {
    return new Bounds(of(old.minX()), of(old.minY()), of(old.maxX()), of(old.maxY()));
  }

  Point of(Point point) {
    return new Point(of(point.x()), of(point.y()));
  }

  private double of(double value) {
    return Decimals.exact(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }
}
