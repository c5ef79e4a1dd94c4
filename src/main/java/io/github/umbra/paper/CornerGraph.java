package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.ConvexObstacle;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.FloodFill;
import io.github.umbra.paper.Skeleton.Link;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.paper.internal.Dijkstra;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Decides feasibility for two unit squares inside one cover. A vertex of the graph puts each robot
 * on a point of the skeleton, which is the boundary of inner(S) with the cuts of both
 * decompositions. An edge moves one robot to a neighbouring point while the other stands clear. Two
 * configurations are connected exactly if they normalise into one component.
 *
 * <p>The paper takes only the vertices of inner(S) as points. A cut can end in the middle of an
 * edge, so those ends are added here; {@link #withoutExtraPoints} shows why. Immutable.
 */
public final class CornerGraph {
  private static final String NAME = "the corner graph";
  private static final int MOST_POINTS = 1000;

  /** The offsets at which two unit squares overlap. */
  private static final ConvexObstacle OVERLAP = ConvexObstacle.rectangle(1, 1);

  private final Inner inner;
  private final Skeleton skeleton;

  /** The nodes of the skeleton on which a robot may stand. */
  private final BitSet usable;

  private final Set<Link> links = new LinkedHashSet<>();
  private final List<List<Integer>> neighbours;

  private final int size;
  private final Map<Point, Integer> nodeAt = new HashMap<>();
  private final double noise;

  /** The vertices of each component, in order. A pair of nodes is first * size + second. */
  private final List<int[]> components;

  CornerGraph(Inner inner, boolean extraPoints, Budget budget) {
    this.skeleton = inner.skeleton;
    this.size = skeleton.local.size();
    Checks.requireAtMost(size, MOST_POINTS, "points", NAME);
    this.inner = inner;
    this.usable = (BitSet) skeleton.vertices.clone();
    if (extraPoints) {
      usable.set(0, size);
    } else {
      links.addAll(skeleton.boundary);
    }
    skeleton.links.stream()
        .filter(l -> usable.get(l.from()) && usable.get(l.to()))
        .forEach(links::add);
    this.neighbours = skeleton.neighbours(links);
    IntStream.range(0, size).forEach(node -> nodeAt.put(skeleton.world.get(node), node));
    this.noise = skeleton.world.stream().mapToDouble(Checks::noise).max().orElse(0);
    this.components =
        FloodFill.components(
            size * size,
            (vertex, visitor) -> {
              budget.check();
              if (isVertex(vertex)) {
                forEachMove(vertex, visitor);
              }
            });
    components.removeIf(component -> !isVertex(component[0]));
    components.forEach(Arrays::sort);
  }

  /** Builds the graph of a cover. */
  public static CornerGraph of(Cover cover) {
    return new CornerGraph(Inner.of(cover), true, Checks.budget(NAME));
  }

  /**
   * Returns the graph on the vertices of inner(S) alone. It loses each cut that ends elsewhere, and
   * so may deny a trip that is feasible.
   */
  public CornerGraph withoutExtraPoints() {
    return new CornerGraph(inner, false, Checks.budget(NAME));
  }

  /** Returns inner(S). */
  public Inner inner() {
    return inner;
  }

  /** Returns the points where a robot may stand, bottom to top. Pictures number them from 1. */
  public List<Point> points() {
    return usable.stream().mapToObj(skeleton.world::get).toList();
  }

  /** Returns the stretches along which a robot may move from one point to another. */
  public List<Edge> tracks() {
    return skeleton.inWorld(links);
  }

  /** Returns the number of vertices: the pairs of points at which the robots do not overlap. */
  public int vertexCount() {
    return (int) vertices().count();
  }

  /** Returns the number of edges. */
  public long edgeCount() {
    IntSummaryStatistics moves = new IntSummaryStatistics();
    vertices().forEach(vertex -> forEachMove(vertex, moves));
    return moves.getCount() / 2;
  }

  /**
   * Returns the neighbours of a vertex: where one move of one robot along a track can lead.
   *
   * @throws UmbraException unless both robots stand on {@link #points} and do not overlap
   */
  public List<Configuration> moves(Configuration vertex) {
    Checks.requirePair(vertex);
    if (!nodeAt.keySet().containsAll(vertex.positions()) || !isVertex(vertexAt(vertex))) {
      throw new UmbraException(
          vertex
              + " is no vertex of the corner graph: the robots must stand apart on its points()");
    }
    List<Configuration> moves = new ArrayList<>();
    forEachMove(vertexAt(vertex), next -> moves.add(configuration(next)));
    return List.copyOf(moves);
  }

  /** Returns the number of components. */
  public int componentCount() {
    return components.size();
  }

  /** Returns the configurations at the vertices of a component, which is counted from 1. */
  public List<Configuration> component(int number) {
    int[] vertices = Checks.numbered(components, number, "component");
    return Arrays.stream(vertices).mapToObj(this::configuration).toList();
  }

  /**
   * Returns the component, counted from 1, into which a configuration normalises.
   *
   * @throws UmbraException if the robots overlap, or one is not wholly inside the cover
   */
  public int componentOf(Configuration configuration) {
    return Skeleton.numberOf(components, vertexAt(normalised(configuration).corner()));
  }

  /** Returns whether the robots can get from one configuration to the other inside the cover. */
  public boolean connects(Configuration from, Configuration to) {
    return componentOf(from) == componentOf(to);
  }

  /**
   * Returns a verified schedule inside the cover, if they are connected: one normalisation, the
   * fewest edges of the graph, and the other normalisation backwards.
   *
   * @throws UmbraException if the route takes a gap that is too narrow by a rounding error
   */
  public Optional<Schedule> route(Configuration from, Configuration to) {
    if (!connects(from, to)) {
      return Optional.empty();
    }
    Normalisation out = normalised(from);
    Normalisation back = normalised(to);
    int target = vertexAt(back.corner());
    List<Configuration> stops = new ArrayList<>(out.steps());
    new Dijkstra(size * size, this::forEachMove, (u, v) -> 1, vertexAt(out.corner()), target)
        .pathTo(target)
        .forEach(vertex -> stops.add(configuration(vertex)));
    stops.addAll(List.of(back.boundary(), to));
    return Optional.of(Checks.verifiedInside(inner.cover(), stops));
  }

  private Normalisation normalised(Configuration at) {
    return new Normalisation(inner, at, Normalisation.requireApart(at).get(0));
  }

  private IntStream vertices() {
    return components.stream().flatMapToInt(Arrays::stream);
  }

  private int vertexAt(Configuration at) {
    return nodeAt.getOrDefault(at.get(0), -1) * size + nodeAt.getOrDefault(at.get(1), -1);
  }

  private Configuration configuration(int vertex) {
    return new Configuration(
        List.of(skeleton.world.get(vertex / size), skeleton.world.get(vertex % size)));
  }

  private boolean isVertex(int vertex) {
    int first = vertex / size;
    int second = vertex % size;
    return usable.get(first) && usable.get(second) && passes(first, first, second);
  }

  private void forEachMove(int vertex, IntConsumer visitor) {
    int first = vertex / size;
    int second = vertex % size;
    for (int next : neighbours.get(first)) {
      if (passes(first, next, second)) {
        visitor.accept(next * size + second);
      }
    }
    for (int next : neighbours.get(second)) {
      if (passes(second, next, first)) {
        visitor.accept(first * size + next);
      }
    }
  }

  /** Returns whether a robot can move straight between two nodes past one that is parked. */
  private boolean passes(int from, int to, int parked) {
    Point p = Points.offset(skeleton.local.get(from), skeleton.local.get(parked));
    Point q = Points.offset(skeleton.local.get(to), skeleton.local.get(parked));
    return OVERLAP.penetration(p, q, noise).isEmpty();
  }

  @Override
  public String toString() {
    return "corner graph on %s (%s extra): %s, %s, %s"
        .formatted(
            Words.count(usable.cardinality(), "point"),
            usable.cardinality() - skeleton.vertices.cardinality(),
            Words.count(vertexCount(), "vertex", "vertices"),
            Words.count(edgeCount(), "edge"),
            Words.count(componentCount(), "component"));
  }
}
