package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.ExactTrapezoid;
import io.github.umbra.geometry.InnerTrapezoids;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The horizontal or the vertical decomposition of inner(S) into numbered trapezoids. Immutable. */
public final class Decomposition {
  private final Cover cover;
  private final boolean horizontal;
  private final List<Trapezoid> trapezoids;

  /** The vertical cuts are the horizontal ones of the transposed scene. */
  Decomposition(Inner inner, boolean horizontal, Budget budget) {
    this.cover = inner.cover();
    this.horizontal = horizontal;
    List<List<Point>> rings = cover.rings().stream().map(this::transposedIfVertical).toList();
    double width = horizontal ? inner.robotWidth() : inner.robotHeight();
    double height = horizontal ? inner.robotHeight() : inner.robotWidth();
    LocalFrame frame = horizontal ? inner.frame : new LocalFrame(inner.frame.y(), inner.frame.x());
    List<Trapezoid> found = new ArrayList<>();
    for (ExactTrapezoid exact : InnerTrapezoids.trapezoids(rings, width, height, frame, budget)) {
      budget.check();
      Convex shape = Convex.hull(transposedIfVertical(exact.shape().vertices()));
      found.add(new Trapezoid(found.size() + 1, shape, inner.frame));
    }
    this.trapezoids = List.copyOf(found);
  }

  /** Returns S. */
  public Cover cover() {
    return cover;
  }

  /** Returns whether the cuts are horizontal. */
  public boolean isHorizontal() {
    return horizontal;
  }

  /** Returns the trapezoids: bottom to top if the cuts are horizontal, else left to right. */
  public List<Trapezoid> trapezoids() {
    return trapezoids;
  }

  /** Returns the trapezoid that the picture shows under a number, counted from 1. */
  public Trapezoid trapezoid(int number) {
    return Checks.numbered(trapezoids, number, "trapezoid");
  }

  /** Returns the trapezoids that hold a point: several on a cut, and none outside inner(S). */
  public List<Trapezoid> locate(double x, double y) {
    Point point = new Point(x, y);
    Checks.requireCoordinates(List.of(point), "point ");
    return trapezoids.stream().filter(trapezoid -> trapezoid.contains(point)).toList();
  }

  private List<Point> transposedIfVertical(List<Point> points) {
    return horizontal ? points : points.stream().map(p -> new Point(p.y(), p.x())).toList();
  }

  /** Returns the trapezoids, one a line. */
  @Override
  public String toString() {
    String name = horizontal ? "horizontal decomposition: " : "vertical decomposition: ";
    return Words.listing(name + Words.count(trapezoids.size(), "trapezoid"), trapezoids);
  }
}
