package io.github.umbra.geometry;

/** An open convex polygon that a robot's centre must avoid: an edge grown by the open robot. */
record GrownEdge(Rational bottom, Rational top, Flank left, Flank right) {
  /** The left or right boundary, which bends at most once. */
  record Flank(Line lower, Rational knee, Line upper) {
    Line above(Rational y) {
      return y.compareTo(knee) < 0 ? lower : upper;
    }
  }

  /** The robot's extent when it is centred on a vertex. */
  record Box(Rational left, Rational bottom, Rational right, Rational top) {}

  static GrownEdge rectangle(Rational left, Rational bottom, Rational right, Rational top) {
    Line west = Line.vertical(left);
    Line east = Line.vertical(right);
    return new GrownEdge(bottom, top, new Flank(west, top, west), new Flank(east, top, east));
  }

  /** Returns the hull of two boxes of one size. */
  static GrownEdge between(Box a, Box b) {
    int rise = b.bottom.compareTo(a.bottom);
    if (rise < 0) {
      return between(b, a);
    }
    int run = b.left.compareTo(a.left);
    if (rise == 0 || run == 0) {
      return rectangle(
          Rational.min(a.left, b.left), a.bottom, Rational.max(a.right, b.right), b.top);
    }
    Rational slope = b.left.minus(a.left).over(b.bottom.minus(a.bottom));
    return run > 0
        ? new GrownEdge(
            a.bottom,
            b.top,
            new Flank(Line.vertical(a.left), a.top, Line.through(a.left, a.top, slope)),
            new Flank(Line.through(a.right, a.bottom, slope), b.bottom, Line.vertical(b.right)))
        : new GrownEdge(
            a.bottom,
            b.top,
            new Flank(Line.through(a.left, a.bottom, slope), b.bottom, Line.vertical(b.left)),
            new Flank(Line.vertical(a.right), a.top, Line.through(a.right, a.top, slope)));
  }
}
