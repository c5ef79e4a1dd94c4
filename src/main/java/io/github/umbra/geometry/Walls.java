package io.github.umbra.geometry;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Obstacles and domains as convex pieces in a spatial index. A small convex obstacle is one piece,
 * and every other polygon is a piece for each edge. That is enough, because a robot that starts
 * outside a polygon cannot get in without meeting an edge.
 */
public final class Walls {
  /** A search makes a waypoint for each corner of a piece that a robot passes, so keep them few. */
  private static final int MOST_CORNERS = 10;

  /**
   * A segment, or a convex polygon in counterclockwise order.
   *
   * @param number its number among all pieces
   * @param corners its corners in the world
   * @param name what a person calls the polygon that it belongs to
   */
  public record Piece(int number, List<Point> corners, String name) {}

  final LocalFrame frame;

  /** The rectangle that the bounds and the domains keep robots in, if there are any. */
  final @Nullable Envelope bounds;

  final List<Piece> pieces = new ArrayList<>();

  /** The robots' starts and targets, in the world. */
  final List<Point> ends = new ArrayList<>();

  /** The bounds, or else a box with room to pass round every wall, cover, start and target. */
  final Envelope extent;

  /** The pieces, by their boxes in the local frame. */
  final BoxIndex<Piece> index = new BoxIndex<>();

  /** The interiors of the obstacles, and those of the domains and the bounds. */
  private final BoxIndex<Predicate<Point>> obstacles = new BoxIndex<>();

  private final List<Predicate<Point>> domains = new ArrayList<>();

  /** Indexes the walls of an instance, and further domains that its robots must stay inside. */
  public Walls(Instance instance, List<Cover> furtherDomains, LocalFrame frame) {
    this.frame = frame;
    List<Cover> allDomains = Lists.joined(instance.domain().stream().toList(), furtherDomains);
    Stream<Envelope> outlines =
        allDomains.stream().map(domain -> Points.box(domain.rings().get(0)));
    bounds =
        Stream.concat(instance.bounds().stream().map(Points::box), outlines)
            .reduce(Envelope::intersection)
            .orElse(null);
    if (bounds != null) {
      domains.add(frame.interior(List.of(Points.corners(bounds))));
    }
    for (Cover domain : allDomains) {
      Envelope outline = Points.box(domain.rings().get(0));
      addEdges(domain, "the edge of the domain", edge -> !liesOn(outline, edge));
      domains.add(frame.interior(domain.rings()));
    }
    for (int i = 0; i < instance.obstacles().size(); i++) {
      addObstacle(instance.obstacles().get(i), "obstacle " + (i + 1));
    }
    double sizes = 0;
    for (Robot robot : instance.robots()) {
      Collections.addAll(ends, robot.start(), robot.target());
      sizes += robot.width() + robot.height();
    }
    extent = bounds == null ? boxRound(instance.covers(), 2 * sizes + 1) : bounds;
  }

  /** Returns the four edges of the bounds, if there are any. */
  List<List<Point>> edgesOfBounds() {
    return bounds == null ? List.of() : Points.edges(Points.corners(extent));
  }

  /** Returns whether a local point, which is well away from every edge, is on their free side. */
  boolean allow(Point point) {
    return obstacles.near(Points.box(point, point)).stream().noneMatch(it -> it.test(point))
        && domains.stream().allMatch(it -> it.test(point));
  }

  /** Returns the box round some points of the world, in the local frame. */
  Envelope localBox(List<Point> points) {
    Envelope box = Points.box(points);
    box.translate(-frame.x(), -frame.y());
    // The subtraction rounds, so the box gets a margin that is larger than any such error.
    box.expandBy(Tolerances.VISIBLE);
    return box;
  }

  /** Returns a box on integers that has a margin round the ends, the walls and some covers. */
  private Envelope boxRound(List<Cover> covers, double margin) {
    Envelope box = Points.box(ends);
    pieces.forEach(piece -> box.expandToInclude(Points.box(piece.corners)));
    for (Cover cover : pieces.isEmpty() ? List.<Cover>of() : covers) {
      box.expandToInclude(Points.box(cover.rings().get(0)));
    }
    return new Envelope(
        Math.floor(box.getMinX() - margin), Math.ceil(box.getMaxX() + margin),
        Math.floor(box.getMinY() - margin), Math.ceil(box.getMaxY() + margin));
  }

  private void addObstacle(Cover obstacle, String name) {
    List<List<Point>> rings = obstacle.rings();
    if (!meetsBounds(rings.get(0))) {
      return;
    }
    obstacles.add(localBox(rings.get(0)), frame.interior(rings));
    if (rings.size() == 1 && rings.get(0).size() <= MOST_CORNERS) {
      List<Point> hull = Convex.hull(rings.get(0)).vertices();
      if (hull.size() == rings.get(0).size()) {
        add(hull, name);
        return;
      }
    }
    addEdges(obstacle, name, edge -> true);
  }

  private void addEdges(Cover polygon, String name, Predicate<List<Point>> isNeeded) {
    for (List<Point> ring : polygon.rings()) {
      for (List<Point> edge : Points.edges(ring)) {
        if (edge.get(0).distance(edge.get(1)) > 0 && meetsBounds(edge) && isNeeded.test(edge)) {
          add(edge, name);
        }
      }
    }
  }

  private void add(List<Point> corners, String name) {
    Piece piece = new Piece(pieces.size(), corners, name);
    pieces.add(piece);
    index.add(localBox(corners), piece);
  }

  /** Returns false only if a polygon is so far outside the bounds that no robot can touch it. */
  private boolean meetsBounds(List<Point> corners) {
    return bounds == null || bounds.distance(Points.box(corners)) <= Tolerances.VISIBLE;
  }

  /** Returns whether an edge runs along a box, so that keeping robots in the box avoids it. */
  private static boolean liesOn(Envelope box, List<Point> edge) {
    Envelope own = Points.box(edge);
    return own.getMaxX() == box.getMinX()
        || own.getMinX() == box.getMaxX()
        || own.getMaxY() == box.getMinY()
        || own.getMinY() == box.getMaxY();
  }
}
