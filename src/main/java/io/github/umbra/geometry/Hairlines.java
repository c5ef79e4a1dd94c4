package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedPolygon;

/**
 * Finds the gaps that are too narrow for a robot, or for two side by side, by less than a millionth
 * of that size. A gap is narrowest between a vertex and an edge, so each vertex looks in a spatial
 * index for the edges that are just that far away.
 */
public final class Hairlines {
  private static final double HAIR = 1.01e-6;

  /** Each size takes a pass over the vertices, so only so many are tried. */
  private static final int MOST_SIZES = 3;

  private static final int MOST_GAPS = 100;

  /**
   * A gap between a vertex and an edge.
   *
   * @param place a point in its middle
   * @param sizes the width and height of each robot that it fails
   * @param owners what a person calls the polygons on its sides, which may be just one
   */
  public record Gap(
      Point place, Point vertex, List<Point> edge, List<Point> sizes, List<String> owners) {
    /** Returns by how much it is too narrow, once its points and sizes have been changed. */
    public double shortfall(UnaryOperator<Point> change) {
      List<Point> ends = edge.stream().map(change).toList();
      return ExactSide.shortfall(
          ends, List.of(change.apply(vertex)), sizes.stream().map(change).toList());
    }
  }

  /** A polygon that robots stay out of (an obstacle), stay in, or may hide in. */
  private record Shape(String name, PreparedPolygon polygon, boolean isObstacle, boolean isCover) {
    boolean admits(Geometry body) {
      return isObstacle ? !polygon.intersects(body) : polygon.containsProperly(body);
    }
  }

  private record Edge(Shape owner, Point from, Point to) {}

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final BoxIndex<Edge> index = new BoxIndex<>();
  private final List<Gap> gaps = new ArrayList<>();

  private Hairlines() {}

  /** Returns some of the gaps, those for one robot first. */
  public static List<Gap> of(Instance instance, Budget budget) {
    Hairlines finder = new Hairlines();
    for (int i = 0; i < instance.covers().size(); i++) {
      finder.add("cover " + (i + 1), instance.covers().get(i), false, true);
    }
    for (int i = 0; i < instance.obstacles().size(); i++) {
      finder.add("obstacle " + (i + 1), instance.obstacles().get(i), true, false);
    }
    instance.domain().ifPresent(domain -> finder.add("the domain", domain, false, false));
    instance
        .bounds()
        .map(box -> Cover.rectangle(box.minX(), box.minY(), box.maxX(), box.maxY()))
        .ifPresent(box -> finder.add("the bounds", box, false, false));
    List<Point> all =
        instance.robots().stream().map(r -> new Point(r.width(), r.height())).toList();
    List<Point> sizes = all.stream().distinct().limit(MOST_SIZES).toList();
    if (Stream.concat(sizes.stream(), finder.edges.stream().map(Edge::from))
        .allMatch(Hairlines::isTidy)) {
      return List.of();
    }
    finder.edges.forEach(edge -> finder.index.add(Points.box(edge.from, edge.to), edge));
    sizes.forEach(size -> finder.find(List.of(size), budget));
    for (int i = 0; i < sizes.size(); i++) {
      boolean hasTwin = all.indexOf(sizes.get(i)) != all.lastIndexOf(sizes.get(i));
      for (int j = hasTwin ? i : i + 1; j < sizes.size(); j++) {
        finder.find(List.of(sizes.get(i), sizes.get(j)), budget);
      }
    }
    return finder.gaps;
  }

  /** A number with five decimals at most was typed, and is no accident. */
  private static boolean isTidy(Point at) {
    return Math.rint(at.x() * 1e5) / 1e5 == at.x() && Math.rint(at.y() * 1e5) / 1e5 == at.y();
  }

  private void add(String name, Cover polygon, boolean isObstacle, boolean isCover) {
    Shape shape = new Shape(name, new PreparedPolygon(polygon.toJts()), isObstacle, isCover);
    shapes.add(shape);
    for (List<Point> ring : polygon.rings()) {
      Points.edges(ring).forEach(ends -> edges.add(new Edge(shape, ends.get(0), ends.get(1))));
    }
  }

  private void find(List<Point> sizes, Budget budget) {
    double width = sizes.stream().mapToDouble(Point::x).sum();
    double height = sizes.stream().mapToDouble(Point::y).sum();
    double hair = HAIR * Math.max(width, height);
    for (int i = 0; i < edges.size() && gaps.size() < MOST_GAPS; i++) {
      budget.check();
      Edge own = edges.get(i);
      Envelope reach = Points.grown(Points.box(own.from, own.from), width, height);
      // A thin frame spares looking at the many close edges of a round outline.
      Set<Edge> near = new LinkedHashSet<>();
      for (List<Point> side : Points.edges(Points.corners(reach))) {
        near.addAll(index.near(Points.grown(Points.box(side), hair, hair)));
      }
      for (Edge other : near) {
        // One robot needs only one cover, so two covers do not narrow its way.
        boolean areTwoCovers =
            own.owner.isCover && other.owner.isCover && !own.owner.equals(other.owner);
        if ((sizes.size() > 1 || !areTwoCovers)
            && Math.abs(clearance(own.from, other, width, height)) <= hair) {
          examine(own, other, sizes, reach, hair);
        }
      }
    }
  }

  /** Returns, up to rounding, the room that a box has to spare between a vertex and an edge. */
  private static double clearance(Point at, Edge edge, double width, double height) {
    double dx = edge.to.x() - edge.from.x();
    double dy = edge.to.y() - edge.from.y();
    double x = at.x() - edge.from.x();
    double y = at.y() - edge.from.y();
    double across = Math.abs(dy * x - dx * y) - Math.abs(dy) * width - Math.abs(dx) * height;
    return Math.max(
        across / Math.max(Math.abs(dx), Math.abs(dy)),
        Math.max(
            Math.abs(x - dx / 2) - Math.abs(dx) / 2 - width,
            Math.abs(y - dy / 2) - Math.abs(dy) / 2 - height));
  }

  /** Keeps a gap if it is exactly too narrow, and nothing else keeps a robot out of it. */
  private void examine(Edge own, Edge other, List<Point> sizes, Envelope reach, double hair) {
    List<Point> ends = List.of(other.from, other.to);
    if (ExactSide.shortfall(ends, List.of(own.from), sizes) <= 0) {
      return;
    }
    GeometryFactory factory = new GeometryFactory();
    Geometry wider = factory.toGeometry(Points.grown(reach, hair / 100, hair / 100));
    List<Shape> sides = List.of(own.owner, other.owner);
    // The robot lies between the vertex and either end of the part of the edge that it reaches.
    for (Point end : Points.of(factory.createLineString(Points.toJts(ends)).intersection(wider))) {
      Point centre = Points.between(own.from, end, 0.5);
      // A robot that is a few hairs smaller must fit there, also in the covers among the sides.
      Envelope box = Points.box(centre, centre);
      box.expandBy(
          Math.max(0, sizes.get(0).x() / 2 - 2 * hair),
          Math.max(0, sizes.get(0).y() / 2 - 2 * hair));
      Geometry body = factory.toGeometry(box);
      if (shapes.stream()
          .filter(shape -> !shape.isCover || sides.contains(shape))
          .allMatch(shape -> shape.admits(body))) {
        List<String> owners = sides.stream().map(Shape::name).distinct().sorted().toList();
        gaps.add(new Gap(centre, own.from, ends, sizes, owners));
        return;
      }
    }
  }
}
