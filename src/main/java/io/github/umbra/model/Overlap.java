package io.github.umbra.model;

import java.util.List;

/**
 * The part of a straight step, as a share from 0 to 1, during which two convex shapes overlap along
 * every separating axis given so far.
 *
 * <p>The tolerance only decides whether an overlap counts. One that counts is timed from the true
 * first contact to the true last, so that grazing contact does not shorten it.
 */
final class Overlap {
  private final double tolerance;
  private final double[] touching = {0, 1};
  private final double[] deep = {0, 1};
  private final double[] near = {0, 1};

  Overlap(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Adds an axis on which the centres' offset goes from one value to another. */
  void along(double from, double to, double reach) {
    narrow(touching, from, to, reach);
    narrow(deep, from, to, reach - tolerance);
    narrow(near, from, to, reach + tolerance);
  }

  /** Keeps the part that another overlap has too. */
  Overlap and(Overlap other) {
    keep(touching, other.touching[0], other.touching[1]);
    keep(deep, other.deep[0], other.deep[1]);
    keep(near, other.near[0], other.near[1]);
    return this;
  }

  /** Keeps the part in which a value that goes from one number to another is below 0. */
  void whileNegative(double from, double to) {
    double zero = from == to ? 0 : from / (from - to);
    for (double[] range : List.of(touching, deep, near)) {
      keep(range, from < 0 ? 0 : zero, to < 0 ? 1 : zero);
    }
  }

  /** Returns when the shapes come within the tolerance; it ends before it starts if they do not. */
  Interval near() {
    return new Interval(near[0], near[1]);
  }

  boolean isNear() {
    return near[0] < near[1];
  }

  boolean counts() {
    return deep[0] < deep[1];
  }

  Interval interval() {
    return new Interval(touching[0], touching[1]);
  }

  private static void narrow(double[] range, double from, double to, double reach) {
    if (reach <= 0 || (from == to && Math.abs(from) >= reach)) {
      range[1] = -1;
    } else if (from != to) {
      double first = (-reach - from) / (to - from);
      double second = (reach - from) / (to - from);
      keep(range, Math.min(first, second), Math.max(first, second));
    }
  }

  private static void keep(double[] range, double first, double last) {
    range[0] = Math.max(range[0], first);
    range[1] = Math.min(range[1], last);
  }
}
