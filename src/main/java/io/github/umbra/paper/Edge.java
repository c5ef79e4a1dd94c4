package io.github.umbra.paper;

import io.github.umbra.model.Point;

/**
 * A straight edge of inner(S) or of a decomposition.
 *
 * @param from one end
 * @param to the other end
 */
public record Edge(Point from, Point to) {
  @Override
  public String toString() {
    return from + " to " + to;
  }
}
