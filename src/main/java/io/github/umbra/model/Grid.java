package io.github.umbra.model;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/**
 * The integer grid: unit robots on integer points, one step or none per time unit.
 *
 * @param rule which moves may happen together
 * @param blocked the cells that no robot may enter, in the order given
 */
public record Grid(Rule rule, Set<Point> blocked) {
  /** Which moves may happen together. Neither rule lets two robots share a cell or swap. */
  public enum Rule {
    /** A robot enters an occupied cell only if its occupant moves the same way. */
    SQUARES,
    /** A robot may enter any cell that its occupant is leaving. */
    VERTEX;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Creates a grid from a copy of the set, whose cells must be integer points. */
  public Grid {
    blocked = Collections.unmodifiableSet(new LinkedHashSet<>(blocked));
    for (Point cell : blocked) {
      Decimals.requireCoordinate(cell.x(), "x of a blocked cell");
      Decimals.requireCoordinate(cell.y(), "y of a blocked cell");
      if (!isCell(cell)) {
        throw new UmbraException("blocked cell " + cell + " is not an integer point");
      }
    }
  }

  static boolean isCell(Point point) {
    return point.x() == Math.rint(point.x()) && point.y() == Math.rint(point.y());
  }

  @Override
  public String toString() {
    return rule + " grid" + (blocked.isEmpty() ? "" : " with " + blocked.size() + " blocked cells");
  }
}
