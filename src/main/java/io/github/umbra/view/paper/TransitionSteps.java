package io.github.umbra.view.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.State;
import io.github.umbra.paper.TransitionGraph;
import io.github.umbra.paper.TransitionPath;
import io.github.umbra.paper.TransitionPath.Line;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Shows the transition graph, and its paths, each with its waypoints and its best motion. */
public final class TransitionSteps {
  private static final int MOST_TILED = 6;
  private static final Ink QUADRANT = Ink.fill(Ink.tint(Ink.colour(5), 0.29));

  /** A quadrant is drawn out to this multiple of its corner, which lies beyond any picture. */
  private static final double FAR = 1e18;

  /** How far an ordering is from the centre of the four-cycle, and the radius of its disc. */
  private static final double RADIUS = 4;

  private static final double NODE = 2;

  private TransitionSteps() {}

  /** Returns the four-cycle with the orderings of the start and the target marked. */
  public static Figure figure(TransitionGraph graph) {
    Drawing drawing = new Drawing().withoutAxes();
    List<Point> places = Stream.of(Ordering.values()).map(TransitionSteps::place).toList();
    drawing.path(Points.closed(places), Diagram.EDGE);
    for (Ordering ordering : Ordering.values()) {
      node(drawing, ordering);
    }
    graph.startOrderings().forEach(ordering -> tag(drawing, ordering, "A", Ordering.LEFT));
    graph.targetOrderings().forEach(ordering -> tag(drawing, ordering, "B", Ordering.RIGHT));
    return Figures.of("", "transition graph: where R1 is, seen from R2", drawing);
  }

  /** Returns a path's best motion. */
  public static Figure figure(TransitionPath path) {
    return Figures.of(
        path.isFeasible() ? path.instance().name() : "", path.toString(), motion(path));
  }

  /** Returns the best motions of the cheapest paths side by side. */
  public static Figure cheapest(TransitionGraph graph, Objective objective) {
    List<TransitionPath> all = graph.paths(objective);
    List<TransitionPath> shown =
        all.stream()
            .filter(TransitionPath::isFeasible)
            .sorted(Comparator.comparingDouble(TransitionPath::value))
            .limit(MOST_TILED)
            .toList();
    if (shown.isEmpty()) {
      return figure(graph).titled("no path has a solution");
    }
    List<Drawing> motions = new ArrayList<>();
    for (TransitionPath path : shown) {
      String cost = objective + " " + Decimals.format(path.value());
      motions.add(
          motion(path).withoutAxes().captioned(Words.joined(path.orderings(), ", ") + "\n" + cost));
    }
    Storyboard.shareWindow(motions);
    String part = shown.size() < all.size() ? "the cheapest " + shown.size() + " of " : "";
    String subtitle = part + Words.count(all.size(), "simple path");
    return Figures.of(Layout.tiled(shown.get(0).instance().name(), subtitle, motions));
  }

  /** Returns a step for each simple path, and one for the best. */
  public static Stepper stepper(TransitionGraph graph, Objective objective) {
    List<TransitionPath> paths = graph.paths(objective);
    TransitionPath best = graph.best(objective);
    Storyboard board = new Storyboard();
    board.add(
        figure(graph),
        "Some optimal schedule repeats no ordering, so it is enough to try the %s from the start A to the target B."
            .formatted(Words.count(paths.size(), "simple path")));
    double least = Double.POSITIVE_INFINITY;
    for (TransitionPath path : paths) {
      String sentence =
          "Path %s of %s is %s. ".formatted(paths.indexOf(path) + 1, paths.size(), route(path));
      board.add(solved(path), sentence + outcome(path, least));
      least = Math.min(least, path.value());
    }
    board.add(
        solved(best),
        best.isFeasible()
            ? "No path beats %s, so the least %s is %s. One-turn schedules join its waypoints at exactly that cost."
                .formatted(route(best), objective, Text.number(best.value()))
            : "No path has a solution, so no schedule exists.");
    return board.stepper();
  }

  /** Returns a step for each leg of a path, whose sentence gives the constraints on that leg. */
  public static Stepper stepper(TransitionPath path) {
    Storyboard board = new Storyboard();
    int legs = path.isFeasible() ? path.orderings().size() : 0;
    for (int leg = 1; leg <= legs; leg++) {
      List<Configuration> ends = path.waypoints().subList(leg - 1, leg + 1);
      Drawing robots = Scenery.of(bare(path));
      PaperShapes.earlier(robots, bare(path), ends.get(0));
      PaperShapes.moved(robots, bare(path), ends);
      String stretch =
          "from %s to %s".formatted(path.waypointName(leg - 1), path.waypointName(leg));
      board.add(
          frame(path, leg, robots.captioned("the robots " + stretch)), leg(path, leg, stretch));
    }
    board.add(
        solved(path),
        path.isFeasible()
            ? "The legs add up to %s %s. That is the program's optimum, so no schedule that follows this path costs less."
                .formatted(path.objective(), Text.number(path.value()))
            : outcome(path, 0));
    return board.stepper();
  }

  private static String outcome(TransitionPath path, double leastBefore) {
    if (!path.isFeasible()) {
      return "Its linear program has no solution, so no schedule follows it.";
    }
    return "The best waypoints give %s %s. ".formatted(path.objective(), Text.number(path.value()))
        + (path.value() < leastBefore
            ? "That is the best so far."
            : "That does not beat " + Text.number(leastBefore) + ".");
  }

  private static String leg(TransitionPath path, int leg, String stretch) {
    Configuration from = path.waypoints().get(leg - 1);
    Configuration to = path.waypoints().get(leg);
    List<String> constraints =
        path.lines().stream().filter(line -> line.leg() == leg).map(Line::formula).toList();
    return "On the leg %s, R1 stays %s R2. The program requires %s. At its optimum R1 travels %s and R2 travels %s."
        .formatted(
            stretch,
            PaperShapes.side(path.orderings().get(leg - 1)),
            Words.enumerated(constraints),
            Text.number(from.get(0).distance(to.get(0))),
            Text.number(from.get(1).distance(to.get(1))));
  }

  private static Figure solved(TransitionPath path) {
    Drawing motion = motion(path);
    return path.isFeasible()
        ? frame(path, 0, motion.captioned("the whole motion"))
        : Figures.of("", path.toString(), motion);
  }

  /** Puts the robots above their waypoints, with one leg marked unless its number is 0. */
  private static Figure frame(TransitionPath path, int leg, Drawing robots) {
    return Storyboard.above(path.toString(), "", robots.withoutAxes(), waypoints(path, leg));
  }

  /** Draws the waypoints in the plane of R1's position less R2's, each in its quadrant. */
  private static Drawing waypoints(TransitionPath path, int leg) {
    List<Point> points = path.waypoints().stream().map(Points::offset).toList();
    double x = Checks.gap(path.instance(), 0, 1, 0);
    double y = Checks.gap(path.instance(), 0, 1, 1);
    Drawing plane = new Drawing().withoutAxes().captioned("R1's position less R2's");
    plane
        .box(new Envelope(-x, x, -y, y), Ink.COVER)
        .label(new Point(0, 0), "overlap", Diagram.SMALL);
    for (int u = 1; u < points.size() - 1; u++) {
      Point corner =
          new Point(Math.copySign(x, points.get(u).x()), Math.copySign(y, points.get(u).y()));
      Envelope quadrant = new Envelope(corner.x(), FAR * corner.x(), corner.y(), FAR * corner.y());
      plane.atScale((part, view) -> part.box(quadrant.intersection(view.world()), QUADRANT));
      String both = Words.enumerated(path.orderings().subList(u - 1, u + 1));
      plane.label(new Point(2.3 * corner.x(), 2 * corner.y()), both, Diagram.SMALL);
    }
    plane.path(points, Diagram.PATH);
    if (leg > 0) {
      plane.path(points.subList(leg - 1, leg + 1), Ink.line(Diagram.ACTIVE, 7));
    }
    for (int u = 0; u < points.size(); u++) {
      Point p = points.get(u);
      Point outward =
          new Point(p.x() + Math.copySign(x / 4, p.x()), p.y() + Math.copySign(y / 3, p.y()));
      plane.point(p, 6, Ink.fill(Ink.DARK)).label(outward, path.waypointName(u), Text.TITLE);
    }
    return plane;
  }

  /** Draws where the robots may begin and end, and their motion if there is one. */
  private static Drawing motion(TransitionPath path) {
    Drawing drawing = path.isFeasible() ? Scenery.of(bare(path)) : new Drawing();
    for (State end : List.of(path.graph().start(), path.graph().target())) {
      for (int robot = 0; robot < 2; robot++) {
        Trapezoid trapezoid = end.trapezoids().get(robot);
        if (trapezoid.vertices().size() > 1 || !path.isFeasible()) {
          PaperShapes.shape(drawing, trapezoid, PaperShapes.regionInk(Ink.robot(robot)), 7);
          drawing.key("where a centre may be", PaperShapes.regionInk(Ink.GREY));
        }
      }
    }
    return path.isFeasible()
        ? SceneDrawings.withTrajectories(drawing, Playback.of(bare(path), path.schedule()))
        : drawing;
  }

  private static Instance bare(TransitionPath path) {
    return path.instance().withCovers(List.of());
  }

  private static String route(TransitionPath path) {
    return "“" + Words.joined(path.orderings(), ", ") + "”";
  }

  private static void tag(Drawing drawing, Ordering ordering, String end, Ordering side) {
    drawing.label(moved(place(ordering), side, NODE + 0.5), end, Text.TITLE);
  }

  /** A disc with the two robots in this ordering, and its name. */
  private static void node(Drawing drawing, Ordering ordering) {
    Point centre = place(ordering);
    Point pair = moved(centre, Ordering.ABOVE, 0.5);
    Configuration robots =
        new Configuration(List.of(moved(pair, ordering, 0.55), moved(pair, ordering, -0.55)));
    Geometry disc = new GeometryFactory().createPoint(Points.toJts(centre)).buffer(NODE, 18);
    drawing.polygon(Points.lines(disc), Diagram.OPEN);
    Robots.draw(drawing, Checks.PAIR, robots, Robots.Look.PRESENT);
    drawing.label(
        moved(centre, Ordering.BELOW, 1.1), ordering.arrow() + " " + ordering, Text.LABEL);
  }

  private static Point place(Ordering ordering) {
    return moved(new Point(0, 0), ordering, RADIUS);
  }

  private static Point moved(Point from, Ordering toward, double by) {
    Convex.HalfPlane side = PaperShapes.side(toward).halfPlane(0);
    return new Point(from.x() + by * side.a(), from.y() + by * side.b());
  }
}
