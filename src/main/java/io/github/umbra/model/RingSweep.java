package io.github.umbra.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Polygon;

/**
 * Proves in O(n log n) that a polygon whose rings touch nowhere is valid (Shamos and Hoey). JTS's
 * full test compares all edges whose boxes meet, which takes minutes for a large spiky outline.
 */
final class RingSweep {
  private record Edge(Coordinate left, Coordinate right, boolean insideAbove) {}

  private record Vertex(Coordinate at, int ring, List<Edge> edges) {}

  private final NavigableSet<Edge> crossed = new TreeSet<>(RingSweep::compare);
  private final RobustLineIntersector intersector = new RobustLineIntersector();

  private RingSweep() {}

  /** Returns true only for a valid polygon; false means that the full test must decide. */
  static boolean provesValid(Polygon polygon) {
    List<Vertex> vertices = new ArrayList<>();
    List<Coordinate[]> rings = Cover.closedRings(polygon);
    for (int ring = 0; ring < rings.size(); ring++) {
      Coordinate[] at = CoordinateArrays.removeRepeatedPoints(rings.get(ring));
      if (at.length < 4) {
        return false;
      }
      boolean insideLeft = Orientation.isCCW(at) == (ring == 0);
      Edge before = edge(at[at.length - 2], at[0], insideLeft);
      for (int i = 0; i + 1 < at.length; i++) {
        Edge after = edge(at[i], at[i + 1], insideLeft);
        vertices.add(new Vertex(at[i], ring, List.of(before, after)));
        before = after;
      }
    }
    vertices.sort(Comparator.comparing(Vertex::at));
    return new RingSweep().sweep(vertices);
  }

  private boolean sweep(List<Vertex> vertices) {
    BitSet begun = new BitSet();
    for (int i = 0; i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      if (i + 1 < vertices.size() && vertex.at.equals2D(vertices.get(i + 1).at)) {
        return false;
      }
      for (Edge edge : vertex.edges) {
        if (edge.right.equals2D(vertex.at)
            && (!crossed.remove(edge) || meet(crossed.lower(edge), crossed.higher(edge)))) {
          return false;
        }
      }
      for (Edge edge : vertex.edges) {
        if (edge.left.equals2D(vertex.at)
            && (!crossed.add(edge)
                || meet(edge, crossed.lower(edge))
                || meet(edge, crossed.higher(edge)))) {
          return false;
        }
      }
      if (vertex.ring > 0 && !begun.get(vertex.ring)) {
        begun.set(vertex.ring);
        Edge below = crossed.lower(Collections.min(vertex.edges, RingSweep::compare));
        if (below == null || !below.insideAbove) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether two edges have more in common than the vertex that joins them. */
  private boolean meet(@Nullable Edge a, @Nullable Edge b) {
    if (a == null || b == null) {
      return false;
    }
    intersector.computeIntersection(a.left, a.right, b.left, b.right);
    boolean joined = !Collections.disjoint(List.of(a.left, a.right), List.of(b.left, b.right));
    return intersector.getIntersectionNum() > (joined ? 1 : 0);
  }

  private static Edge edge(Coordinate from, Coordinate to, boolean insideLeft) {
    return from.compareTo(to) < 0
        ? new Edge(from, to, insideLeft)
        : new Edge(to, from, !insideLeft);
  }

  /** Orders edges from bottom to top, where the later of the two begins. */
  private static int compare(Edge a, Edge b) {
    if (a.left.compareTo(b.left) < 0) {
      return -compare(b, a);
    }
    int side = Orientation.index(b.left, b.right, a.left);
    return side != 0 ? side : Orientation.index(b.left, b.right, a.right);
  }
}
