package io.github.umbra.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.UmbraException;
import io.github.umbra.paper.Skeleton.Link;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Takes two unit squares inside a cover to a corner configuration without leaving an ordering. Each
 * backs straight away from their separator as far as the boundary of inner(S), then follows the
 * edge that it met to its end, in a direction that does not lead toward the separator. Immutable.
 */
public final class Normalisation {
  private final Inner inner;
  private final Ordering ordering;
  private final List<Configuration> steps;

  Normalisation(Inner inner, Configuration start, Ordering ordering) {
    List<Ordering> possible = requireApart(start);
    if (!possible.contains(ordering)) {
      throw new UmbraException(
          "in %s, seen from R2, R1 is %s and not %s"
              .formatted(start, Words.joined(possible, " and "), ordering));
    }
    this.inner = inner;
    this.ordering = ordering;
    List<Point> boundary = new ArrayList<>();
    List<Point> corner = new ArrayList<>();
    for (int robot = 0; robot < 2; robot++) {
      Ordering away = ordering.turned(2 * robot);
      Point hit = backAway(robot, start.get(robot), away);
      boundary.add(inner.frame.world(hit));
      corner.add(inner.skeleton.world.get(vertexFrom(hit, away, Checks.noise(start.get(robot)))));
    }
    this.steps = List.of(start, new Configuration(boundary), new Configuration(corner));
  }

  /**
   * Normalises a configuration in the first of its orderings.
   *
   * @throws UmbraException if the robots overlap, or one is not wholly inside the cover
   */
  public static Normalisation of(Cover cover, Configuration configuration) {
    return of(cover, configuration, requireApart(configuration).get(0));
  }

  /** Normalises a configuration in one of its orderings, of which a diagonal one has two. */
  public static Normalisation of(Cover cover, Configuration configuration, Ordering ordering) {
    return new Normalisation(Inner.of(cover), configuration, ordering);
  }

  /** Returns inner(S). */
  public Inner inner() {
    return inner;
  }

  /** Returns the ordering that holds throughout. */
  public Ordering ordering() {
    return ordering;
  }

  /** Returns the configuration that was given. */
  public Configuration start() {
    return steps.get(0);
  }

  /** Returns the boundary configuration, reached with no turn. */
  public Configuration boundary() {
    return steps.get(1);
  }

  /** Returns the corner configuration, reached with at most one turn each. */
  public Configuration corner() {
    return steps.get(2);
  }

  /** Returns the start, the boundary configuration and the corner configuration. */
  public List<Configuration> steps() {
    return steps;
  }

  /** Returns the verified schedule through the steps, which never leaves the cover. */
  public Schedule schedule() {
    return Checks.verifiedInside(inner.cover(), steps);
  }

  /** Returns the orderings of a pair, refusing one that overlaps. */
  static List<Ordering> requireApart(Configuration configuration) {
    List<Ordering> orderings = Ordering.of(configuration);
    if (orderings.isEmpty()) {
      throw new UmbraException("robots R1 and R2 overlap in " + configuration);
    }
    return orderings;
  }

  /** Returns where a robot that goes in a direction meets the boundary, in the local frame. */
  private Point backAway(int robot, Point start, Ordering away) {
    // The cuts run in that direction, so the robot stays in the trapezoids that hold it.
    List<Trapezoid> holding =
        (away.side.axis() == 0 ? inner.horizontal() : inner.vertical())
            .locate(start.x(), start.y());
    if (holding.isEmpty()) {
      throw new UmbraException(
          "robot R%s at %s is not wholly inside the cover".formatted(robot + 1, start));
    }
    Point from = inner.frame.local(start);
    double way = Double.POSITIVE_INFINITY;
    for (Trapezoid trapezoid : holding) {
      for (Convex.HalfPlane side : trapezoid.in(inner.frame).halfPlanes()) {
        double approach = -away.along(side.a(), side.b());
        double slack = Math.max(0, side.room(from));
        if (approach > 0) {
          way = Math.min(way, slack / approach);
        }
      }
    }
    return new Point(from.x() + away.along(way, 0), from.y() + away.along(0, way));
  }

  /**
   * Returns the vertex at a point of the boundary, or else the end of the point's edge that lies
   * farther in a direction. If neither does, it is the nearer end.
   */
  private int vertexFrom(Point hit, Ordering away, double noise) {
    Skeleton skeleton = inner.skeleton;
    for (int vertex : skeleton.vertices.stream().toArray()) {
      if (skeleton.local.get(vertex).distance(hit) <= 4 * noise) {
        return vertex;
      }
    }
    Link edge =
        Collections.min(
            skeleton.boundary,
            Comparator.comparingDouble(link -> skeleton.miss(hit, link.from(), link.to())));
    Point u = skeleton.local.get(edge.from());
    Point v = skeleton.local.get(edge.to());
    double gain = away.along(v.x() - u.x(), v.y() - u.y());
    return gain > 0 || (gain == 0 && v.distance(hit) < u.distance(hit)) ? edge.to() : edge.from();
  }

  /** Returns the three configurations. */
  @Override
  public String toString() {
    return Words.listing(
        "normalisation in the ordering " + ordering,
        List.of("start:    " + start(), "boundary: " + boundary(), "corner:   " + corner()));
  }
}
