package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.FloodFill;
import io.github.umbra.paper.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.index.kdtree.KdTree;

/**
 * The boundary of inner(S) and the cuts of both decompositions, as a graph on the trapezoids'
 * corners. Its nodes are numbered bottom to top, and placed in a local frame.
 */
final class Skeleton {
  /** Two nodes, the lower number first. */
  record Link(int from, int to) {}

  /** Every side of a trapezoid, split at each node on it. */
  final Set<Link> links = new LinkedHashSet<>();

  /** The nodes that are vertices of inner(S); at the others, a cut meets an edge. */
  final BitSet vertices = new BitSet();

  /** The whole edges of inner(S), from vertex to vertex. */
  final List<Link> boundary = new ArrayList<>();

  /** Where each node is, near the origin for arithmetic and in the world for the user. */
  final List<Point> local = new ArrayList<>();

  final List<Point> world;
  private final LocalFrame frame;
  private final double noise;
  private final KdTree index;

  /** The nodes of each connected piece of inner(S), in order. */
  final List<int[]> pieces;

  Skeleton(Decomposition horizontal, Decomposition vertical, LocalFrame frame, Budget budget) {
    this.frame = frame;
    List<Point> corners =
        Stream.of(horizontal, vertical)
            .flatMap(decomposition -> decomposition.trapezoids().stream())
            .flatMap(trapezoid -> trapezoid.in(frame).vertices().stream())
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    this.noise = corners.stream().mapToDouble(Checks::noise).max().orElse(0);
    this.index = new KdTree(noise);
    // The tree does not balance itself, so sorted input would make it a list.
    Collections.shuffle(corners, new Random(0));
    for (Point corner : corners) {
      budget.check();
      if (!index.insert(Points.toJts(corner), corner).isRepeated()) {
        local.add(corner);
      }
    }
    local.sort(Points.BOTTOM_TO_TOP);
    this.world = local.stream().map(frame::world).toList();

    Set<Link> level = sides(horizontal, budget);
    Set<Link> upright = sides(vertical, budget);
    links.addAll(level);
    links.addAll(upright);
    // A cut belongs to one decomposition, and the boundary to both.
    level.retainAll(upright);
    traceBoundary(neighbours(level));
    List<List<Integer>> around = neighbours(links);
    this.pieces =
        FloodFill.components(local.size(), (node, to) -> around.get(node).forEach(to::accept));
    pieces.forEach(Arrays::sort);
  }

  List<Edge> inWorld(Collection<Link> some) {
    return some.stream().map(link -> new Edge(world.get(link.from), world.get(link.to))).toList();
  }

  /** Returns by how much a point misses the segment between two nodes. */
  double miss(Point point, int from, int to) {
    return Convex.hull(List.of(local.get(from), local.get(to))).excess(point);
  }

  /** Returns the nodes that some links join to each node. */
  List<List<Integer>> neighbours(Collection<Link> some) {
    List<List<Integer>> neighbours = new ArrayList<>();
    local.forEach(node -> neighbours.add(new ArrayList<>()));
    for (Link link : some) {
      neighbours.get(link.from).add(link.to);
      neighbours.get(link.to).add(link.from);
    }
    return neighbours;
  }

  /** Returns the connected piece of inner(S), counted from 1, that one of its trapezoids is in. */
  int pieceOf(Trapezoid trapezoid) {
    Point corner = trapezoid.in(frame).vertices().get(0);
    return numberOf(pieces, nodesOn(corner, corner).get(0));
  }

  /** Returns the sides of the trapezoids, split at each node on them. */
  private Set<Link> sides(Decomposition decomposition, Budget budget) {
    Set<Link> sides = new LinkedHashSet<>();
    for (Trapezoid trapezoid : decomposition.trapezoids()) {
      budget.check();
      for (List<Point> side : Points.edges(trapezoid.in(frame).vertices())) {
        List<Integer> along = nodesOn(side.get(0), side.get(1));
        for (int j = 1; j < along.size(); j++) {
          List<Integer> ends = along.subList(j - 1, j + 1);
          sides.add(new Link(Collections.min(ends), Collections.max(ends)));
        }
      }
    }
    return sides;
  }

  private List<Integer> nodesOn(Point from, Point to) {
    Convex side = Convex.hull(List.of(from, to));
    List<Point> found = new ArrayList<>();
    index.query(
        Points.grown(side.envelope(), noise, noise), node -> found.add((Point) node.getData()));
    return found.stream()
        .filter(node -> side.excess(node) <= noise)
        .sorted(Comparator.comparingDouble(from::distance))
        .map(node -> Collections.binarySearch(local, node, Points.BOTTOM_TO_TOP))
        .toList();
  }

  /** Finds the vertices, where the boundary does not run straight on, and the edges between. */
  private void traceBoundary(List<List<Integer>> around) {
    for (int node = 0; node < local.size(); node++) {
      List<Integer> next = around.get(node);
      vertices.set(
          node, next.size() != 2 || miss(local.get(node), next.get(0), next.get(1)) > noise);
    }
    for (int vertex : vertices.stream().toArray()) {
      for (int first : around.get(vertex)) {
        int before = vertex;
        int node = first;
        while (!vertices.get(node)) {
          int next = around.get(node).get(around.get(node).get(0) == before ? 1 : 0);
          before = node;
          node = next;
        }
        if (vertex < node) {
          boundary.add(new Link(vertex, node));
        }
      }
    }
  }

  /** Returns which of some sorted components, counted from 1, holds a vertex; or 0 if none does. */
  static int numberOf(List<int[]> components, int vertex) {
    for (int i = 0; i < components.size(); i++) {
      if (Arrays.binarySearch(components.get(i), vertex) >= 0) {
        return i + 1;
      }
    }
    return 0;
  }
}
