package io.github.umbra.motion;

import io.github.umbra.geometry.Convex;
import java.util.List;
import java.util.Locale;

/**
 * Where one robot is from another, in counterclockwise order. Two robots are apart exactly if some
 * ordering holds. A set of orderings is an int with the {@link #bit} of each.
 */
public enum Side {
  /** The first robot is left of the second. */
  LEFT,
  /** The first robot is below the second. */
  BELOW,
  /** The first robot is right of the second. */
  RIGHT,
  /** The first robot is above the second. */
  ABOVE;

  /** All four, in order. */
  public static final List<Side> ALL = List.of(values());

  /** Returns the place in {@link #ALL}. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }

  /** Returns the set with this ordering alone. */
  public int bit() {
    return 1 << index();
  }

  /** Returns whether a set has this ordering. */
  public boolean isIn(int set) {
    return (set & bit()) != 0;
  }

  /** Returns 0 for x and 1 for y. */
  public int axis() {
    return index() & 1;
  }

  /** Returns the sign of the first robot's coordinate less the second's. */
  public int sign() {
    return index() < 2 ? -1 : 1;
  }

  /** Returns where the first centre less the second lies, if they must be a gap apart. */
  public Convex.HalfPlane halfPlane(double gap) {
    return new Convex.HalfPlane(axis() == 0 ? sign() : 0, axis() == 1 ? sign() : 0, gap);
  }

  /** Returns how far a point of one shape can be to this side of a point of another. */
  public double mostLead(Convex first, Convex second) {
    return sign() > 0
        ? first.max(axis()) - second.min(axis())
        : second.max(axis()) - first.min(axis());
  }

  /** Returns the ordering so many quarter turns counterclockwise. */
  public Side turned(int quarters) {
    return ALL.get((index() + quarters) & 3);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT) + (axis() == 0 ? " of" : "");
  }
}
