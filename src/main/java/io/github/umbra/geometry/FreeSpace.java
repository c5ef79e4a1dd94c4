package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The centres at which a robot of one size is within the bounds and the domain, and overlaps no
 * obstacle. All coordinates are in the local frame.
 *
 * <p>It has two descriptions. Linear programs see a box less some convex obstacles. Searches for a
 * path see exact trapezoids, which are computed when first asked for.
 */
public final class FreeSpace {
  /**
   * A piece of wall as an obstacle for the robot's centre.
   *
   * @param piece the piece
   * @param shape the piece grown by the robot
   */
  public record Wall(Walls.Piece piece, ConvexObstacle shape) {}

  private final Walls walls;

  /** The width and height of the robot. */
  private final Point size;

  /** How deep the robot may be in a wall and still count as touching it. */
  private final double touch;

  /** The centres that the bounds allow; null if there are no bounds. */
  private final @Nullable Convex box;

  /** The pieces that have been grown by the robot so far, by their numbers. */
  private final Map<Integer, Wall> grown = new HashMap<>();

  private final Seams seams;
  private @Nullable TrapezoidGraph trapezoids;

  /** Describes the free space of a robot. */
  public FreeSpace(Walls walls, double width, double height, double touch) {
    this.walls = walls;
    this.size = new Point(width, height);
    this.touch = touch;
    this.seams = new Seams(walls, size, touch);
    this.box = walls.bounds == null ? null : centresIn(walls.bounds);
  }

  /** Returns whether it is the whole plane or a box, so that every straight step is clear. */
  public boolean isConvex() {
    return walls.pieces.isEmpty();
  }

  /** Returns whether there are bounds or a domain. */
  public boolean isBounded() {
    return walls.bounds != null;
  }

  /**
   * Returns a box in the world: the bounds, or else one that leaves all the robots room to pass
   * each other beyond the last wall, so that no way between two configurations is lost.
   */
  public Envelope extent() {
    return walls.extent.copy();
  }

  /** Returns the least x (axis 0) or y (axis 1) that the bounds allow; it may be infinite. */
  public double lowest(int axis) {
    return box == null ? Double.NEGATIVE_INFINITY : box.min(axis);
  }

  /** Returns the greatest x (axis 0) or y (axis 1) that the bounds allow; it may be infinite. */
  public double highest(int axis) {
    return box == null ? Double.POSITIVE_INFINITY : box.max(axis);
  }

  /** Returns the centres that the bounds allow; there must be bounds. */
  public Convex box() {
    return Objects.requireNonNull(box);
  }

  /** Returns walls that the robot enters on a straight step; none only if the step is clear. */
  public List<Wall> wallsHit(Point from, Point to) {
    if (isConvex()) {
      return List.of();
    }
    List<Wall> hit = new ArrayList<>();
    List<Wall> grazed = new ArrayList<>();
    for (Walls.Piece piece : near(Points.box(from, to))) {
      Wall wall = grow(piece);
      if (wall.shape.penetration(from, to, touch).isPresent()) {
        hit.add(wall);
      } else if (wall.shape.penetration(from, to, -seams.reach()).isPresent()) {
        grazed.add(wall);
      }
    }
    // Seams are slow to find, so they are looked for only where nothing else is in the way.
    for (Wall wall : hit.isEmpty() ? grazed : List.<Wall>of()) {
      for (Wall plug : seams.plugsOf(wall)) {
        plug.shape.penetration(from, to, touch).ifPresent(inside -> hit.add(plug));
      }
    }
    return hit;
  }

  /** Returns whether a straight step between two free points enters no wall. */
  public boolean isClear(Point from, Point to) {
    return wallsHit(from, to).isEmpty();
  }

  /** Returns half-planes that enclose a convex part of free space round a clear step. */
  public List<Convex.HalfPlane> around(Point from, Point to) {
    if (isConvex()) {
      return box == null ? List.of() : box.halfPlanes();
    }
    // Staying near the step leaves only the nearby walls to keep away from.
    double reach = 2 * (size.x() + size.y());
    Envelope allowed = new Envelope(lowest(0), highest(0), lowest(1), highest(1));
    Envelope nearby = Points.grown(Points.box(from, to), reach, reach).intersection(allowed);
    List<Convex.HalfPlane> sides =
        new ArrayList<>(Convex.hull(Points.corners(nearby)).halfPlanes());
    for (Walls.Piece piece : near(nearby)) {
      Wall wall = grow(piece);
      Convex.HalfPlane side = wall.shape.separator(from, to, touch);
      sides.add(side);
      if (side.room(from) < seams.reach()) {
        seams.plugsOf(wall).forEach(plug -> sides.add(plug.shape.separator(from, to, touch)));
      }
    }
    return sides;
  }

  /** Returns the horizontal decomposition within the {@link #extent}. */
  public TrapezoidGraph trapezoids(Budget budget) {
    if (trapezoids == null) {
      List<List<Point>> outline = List.of(Points.corners(walls.extent));
      trapezoids = new TrapezoidGraph(gaps(outline, walls.pieces, at -> true, budget), budget);
    }
    return trapezoids;
  }

  /** Returns the horizontal decomposition of the free part of inner(S), for a cover S. */
  public List<ExactTrapezoid> inner(Cover cover, Budget budget) {
    List<List<Point>> rings = Lists.joined(cover.rings(), walls.edgesOfBounds());
    List<Walls.Piece> near = walls.index.near(walls.localBox(rings.get(0)));
    return gaps(rings, near, walls.frame.interior(cover.rings()), budget);
  }

  /** Returns the corners of an L1 shortest path, or nothing if there is no path. */
  public Optional<List<Point>> shortestPath(Point from, Point to, Budget budget) {
    if (isConvex()) {
      return Optional.of(List.of(from, to));
    }
    return shortestPath(
        entriesAt(from, budget), to, trapezoids(budget).holding(to, 2 * touch), budget);
  }

  /** The same from some sources, to a point that some trapezoids hold. */
  Optional<List<Point>> shortestPath(
      List<ShortestPaths.Entry> sources, Point to, List<Integer> goals, Budget budget) {
    return new ShortestPaths(trapezoids(budget), sources, to::distance, budget)
        .runUntil(entry -> goals.contains(entry.trapezoid()))
        .map(last -> straightened(last.pathTo(to), budget));
  }

  /** Returns the sources of a search for shortest paths from a point. */
  public List<ShortestPaths.Entry> entriesAt(Point point, Budget budget) {
    return trapezoids(budget).holding(point, 2 * touch).stream()
        .map(trapezoid -> new ShortestPaths.Entry(trapezoid, point, 0, null))
        .toList();
  }

  /** Skips those corners of a shortest path that a clear step of the same length can replace. */
  public List<Point> straightened(List<Point> path, Budget budget) {
    List<Point> kept = new ArrayList<>(List.of(path.get(0)));
    for (int next = 1; next < path.size(); next++) {
      budget.check();
      Point last = kept.get(kept.size() - 1);
      Point corner = path.get(next);
      Point after = path.get(Math.min(next + 1, path.size() - 1));
      // A step that is shorter than a shortest path could be clear only within the tolerance.
      double saving = last.distance(corner) + corner.distance(after) - last.distance(after);
      if (next + 1 == path.size() || saving > touch || !isClear(last, after)) {
        kept.add(corner);
      }
    }
    return kept;
  }

  private Convex centresIn(Envelope bounds) {
    Rational halfWidth = Rational.of(size.x()).half();
    Rational halfHeight = Rational.of(size.y()).half();
    Rational left = walls.frame.exactX(bounds.getMinX()).plus(halfWidth);
    Rational right = walls.frame.exactX(bounds.getMaxX()).minus(halfWidth);
    Rational bottom = walls.frame.exactY(bounds.getMinY()).plus(halfHeight);
    Rational top = walls.frame.exactY(bounds.getMaxY()).minus(halfHeight);
    return Convex.hull(List.of(left, right, left, right), List.of(bottom, bottom, top, top));
  }

  /** Decomposes what is free and wanted among some rings and some pieces of wall. */
  private List<ExactTrapezoid> gaps(
      List<List<Point>> rings, List<Walls.Piece> pieces, Predicate<Point> isWanted, Budget budget) {
    List<List<Point>> all = Lists.joined(rings, pieces.stream().map(Walls.Piece::corners).toList());
    return InnerTrapezoids.among(all, isWanted.and(walls::allow), size, walls.frame, budget);
  }

  private List<Walls.Piece> near(Envelope centres) {
    return walls.index.near(Points.grown(centres, size.x() / 2, size.y() / 2));
  }

  private Wall grow(Walls.Piece piece) {
    return grown.computeIfAbsent(
        piece.number(),
        number -> new Wall(piece, ConvexObstacle.grown(piece.corners(), size, walls.frame)));
  }
}
