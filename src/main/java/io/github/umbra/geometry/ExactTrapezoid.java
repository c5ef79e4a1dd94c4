package io.github.umbra.geometry;

import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A closed trapezoid with a level top and bottom, held exactly. It may be a segment or a point. */
public final class ExactTrapezoid {
  final Rational bottom;
  final Rational top;
  final Line left;
  final Line right;
  private final Convex shape;

  ExactTrapezoid(Rational bottom, Rational top, Line left, Line right) {
    this.bottom = bottom;
    this.top = top;
    this.left = left;
    this.right = right;
    this.shape = common(this, List.of(bottom, top));
  }

  /** Returns the shape, with each corner rounded to the nearest double. */
  public Convex shape() {
    return shape;
  }

  /** Returns whether a point of the local frame, read as decimals, is in this trapezoid. */
  boolean holds(Point point) {
    Line x = Line.vertical(Rational.of(point.x()));
    Rational y = Rational.of(point.y());
    return bottom.compareTo(y) <= 0
        && y.compareTo(top) <= 0
        && left.compareAt(x, y) <= 0
        && right.compareAt(x, y) >= 0;
  }

  /** Returns what two trapezoids share. Whether they meet at all is decided exactly. */
  Optional<Convex> intersection(ExactTrapezoid other) {
    Rational low = Rational.max(bottom, other.bottom);
    Rational high = Rational.min(top, other.top);
    if (low.compareTo(high) > 0) {
      return Optional.empty();
    }
    for (Line[] pair : new Line[][] {{left, other.right}, {other.left, right}}) {
      boolean apartBelow = pair[0].compareAt(pair[1], low) > 0;
      boolean apartAbove = pair[0].compareAt(pair[1], high) > 0;
      if (apartBelow && apartAbove) {
        return Optional.empty();
      }
      low = apartBelow ? pair[0].crossing(pair[1]) : low;
      high = apartAbove ? pair[0].crossing(pair[1]) : high;
    }
    List<Rational> heights = new ArrayList<>(List.of(low));
    if (!low.equals(high)) {
      heights.add(high);
      for (Line[] pair : new Line[][] {{left, other.left}, {right, other.right}}) {
        if (pair[0].compareAt(pair[1], low) * pair[0].compareAt(pair[1], high) < 0) {
          heights.add(pair[0].crossing(pair[1]));
        }
      }
    }
    return Optional.of(common(other, heights));
  }

  private Convex common(ExactTrapezoid other, List<Rational> heights) {
    List<Rational> xs = new ArrayList<>();
    List<Rational> ys = new ArrayList<>();
    for (Rational y : heights) {
      Line west = left.compareAt(other.left, y) >= 0 ? left : other.left;
      Line east = right.compareAt(other.right, y) <= 0 ? right : other.right;
      Collections.addAll(xs, west.at(y), east.at(y));
      Collections.addAll(ys, y, y);
    }
    return Convex.hull(xs, ys);
  }
}
