package io.github.umbra.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed trapezoid of robot centres, which may be a triangle, a segment or a point. Immutable.
 */
public final class Trapezoid {
  private final int number;
  private final LocalFrame frame;
  private final Convex shape;
  private final List<Point> vertices;

  /** Takes a shape in the coordinates of a frame. */
  Trapezoid(int number, Convex shape, LocalFrame frame) {
    this.number = number;
    this.frame = frame;
    this.shape = shape;
    this.vertices = shape.vertices(frame);
  }

  /** Returns the trapezoid with a level top and bottom that has these corners: x, y, x, y, ... */
  public static Trapezoid of(double... corners) {
    if (corners.length == 0 || corners.length > 8 || corners.length % 2 != 0) {
      throw new UmbraException(
          "a trapezoid needs x and y for one to four corners, but got %s numbers"
              .formatted(corners.length));
    }
    List<Point> points = Configuration.of(corners).positions();
    Checks.requireCoordinates(points, "corner ");
    if (points.stream().map(Point::y).distinct().count() > 2) {
      throw new UmbraException(
          "a horizontal trapezoid has its corners at two heights at most, unlike " + points);
    }
    LocalFrame frame = LocalFrame.near(points.get(0));
    return new Trapezoid(0, Convex.hull(Configuration.of(frame.local(corners)).positions()), frame);
  }

  /** Returns its number in its decomposition or graph, from 1; or 0 if it stands alone. */
  public int number() {
    return number;
  }

  /** Returns the corners, counterclockwise: one for a point and two for a segment. */
  public List<Point> vertices() {
    return vertices;
  }

  /** Returns the mean of the corners. */
  public Point centre() {
    return frame.world(shape.centre());
  }

  /** Returns whether a point lies in it or on its boundary, but for rounding. */
  public boolean contains(Point point) {
    return shape.excess(frame.local(point)) <= Checks.noise(point);
  }

  /** Returns the shape in the coordinates of a frame. */
  Convex in(LocalFrame other) {
    LocalFrame shift = new LocalFrame(other.x() - frame.x(), other.y() - frame.y());
    return shift.x() == 0 && shift.y() == 0
        ? shape
        : Convex.hull(shape.vertices().stream().map(shift::local).toList());
  }

  Trapezoid numbered(int other) {
    return new Trapezoid(other, shape, frame);
  }

  /** Returns "T3", or the corners if it has no number. */
  String name() {
    return number > 0 ? "T" + number : vertices.size() == 1 ? "" + vertices.get(0) : "" + vertices;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trapezoid that
        && number == that.number
        && vertices.equals(that.vertices);
  }

  @Override
  public int hashCode() {
    return 31 * number + vertices.hashCode();
  }

  @Override
  public String toString() {
    return (number > 0 ? name() + ": " : "")
        + List.of("point ", "segment ", "triangle ", "trapezoid ")
            .get(Math.min(vertices.size(), 4) - 1)
        + Words.joined(vertices, " ");
  }
}
