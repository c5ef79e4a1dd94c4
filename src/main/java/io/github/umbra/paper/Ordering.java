package io.github.umbra.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.motion.Side;
import io.github.umbra.paper.internal.Checks;
import java.util.List;
import java.util.Locale;

/**
 * The side of one robot on which another lies. Two robots are apart exactly if some ordering holds,
 * and a configuration in two orderings is called diagonal. The constants run counterclockwise.
 */
public enum Ordering {
  /** The first robot is right of the second. */
  RIGHT("→", Side.RIGHT),
  /** The first robot is above the second. */
  ABOVE("↑", Side.ABOVE),
  /** The first robot is left of the second. */
  LEFT("←", Side.LEFT),
  /** The first robot is below the second. */
  BELOW("↓", Side.BELOW);

  static final List<Ordering> ALL = List.of(values());

  /** The same ordering as the solvers know it. */
  final Side side;

  private final String arrow;

  Ordering(String arrow, Side side) {
    this.arrow = arrow;
    this.side = side;
  }

  /** Returns the orderings of two unit squares: none if they overlap, two if they are diagonal. */
  public static List<Ordering> of(Configuration configuration) {
    Checks.requirePair(configuration);
    return of(Checks.PAIR, configuration, 0, 1);
  }

  /** Returns the orderings of two of an instance's robots, counted from 0, at their own sizes. */
  public static List<Ordering> of(
      Instance instance, Configuration configuration, int first, int second) {
    if (configuration.size() != instance.robots().size()) {
      throw new UmbraException(
          "the configuration places %s robots, but the scene has %s"
              .formatted(configuration.size(), instance.robots().size()));
    }
    Point p = configuration.get(first);
    Point q = configuration.get(second);
    return ALL.stream()
        .filter(o -> o.holds(p, q, Checks.gap(instance, first, second, o.side.axis())))
        .toList();
  }

  /** Returns the paper's symbol. */
  public String arrow() {
    return arrow;
  }

  /**
   * Returns the sigma of a state that keeps this ordering: 1 for left, 2 for below, else negated.
   */
  public int sigma() {
    return -side.sign() * (side.axis() + 1);
  }

  /** Returns whether the transition graph joins the two: whether a diagonal lies in both. */
  public boolean isAdjacentTo(Ordering other) {
    return side.axis() != other.side.axis();
  }

  /** Returns the ordering so many quarter turns counterclockwise. */
  Ordering turned(int quarters) {
    return ALL.get(Math.floorMod(ALL.indexOf(this) + quarters, 4));
  }

  /** Returns how far a vector reaches in this direction. */
  double along(double x, double y) {
    return side.sign() * (side.axis() == 0 ? x : y);
  }

  boolean holds(Point first, Point second, double gap) {
    double ahead = along(first.x() - second.x(), first.y() - second.y());
    return ahead >= gap - Math.max(Checks.noise(first), Checks.noise(second));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
