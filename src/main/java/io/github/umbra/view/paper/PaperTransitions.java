package io.github.umbra.view.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.State;
import io.github.umbra.paper.TransitionGraph;
import io.github.umbra.paper.TransitionPath;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.plan.Trajectories;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Draws the transition graph of two robots, a path in it, and the motion that follows the path. */
public final class PaperTransitions {
  private static final int MOST_PATHS = 6;
  private static final double RADIUS = 3.1;
  private static final double NODE = 1.3;
  private static final String DIAGONALS = "IJK";
  private static final Ink PATH = Ink.line(Ink.DARK, 6);

  private PaperTransitions() {}

  public static Figure graph(TransitionGraph graph) {
    return Figures.of(
        "",
        "transition graph: where R1 is, seen from R2",
        cycle(graph.startOrderings(), graph.targetOrderings(), List.of()));
  }

  public static Figure path(TransitionPath path) {
    List<Ordering> orderings = path.orderings();
    Drawing cycle =
        cycle(orderings.subList(0, 1), List.of(orderings.get(orderings.size() - 1)), orderings);
    if (!path.isFeasible()) {
      return Figures.of("", path.toString(), cycle);
    }
    Drawing motion = motion(path, true);
    return motion.extent().getWidth() > 6
            && motion.extent().getWidth() > 2 * motion.extent().getHeight()
        ? Figures.of(path.instance().name(), path.toString(), cycle, motion)
        : Figures.tiled(path.instance().name(), path.toString(), List.of(cycle, motion));
  }

  public static Figure paths(TransitionGraph graph, Objective objective) {
    List<TransitionPath> all = graph.paths(objective);
    List<TransitionPath> shown =
        all.stream()
            .filter(TransitionPath::isFeasible)
            .sorted(Comparator.comparingDouble(TransitionPath::value))
            .limit(MOST_PATHS)
            .toList();
    if (shown.isEmpty()) {
      return graph(graph).titled("no path has a solution");
    }
    Envelope window = new Envelope();
    List<Drawing> drawings = new ArrayList<>();
    for (TransitionPath path : shown) {
      Drawing drawing =
          motion(path, false).withoutAxes().captioned(path.toString().replace(": ", "\n"));
      window.expandToInclude(drawing.extent());
      drawings.add(drawing);
    }
    drawings.forEach(drawing -> drawing.include(window));
    return Figures.tiled(
        shown.get(0).instance().name(),
        (shown.size() < all.size() ? "the cheapest " + shown.size() + " of " : "")
            + Words.count(all.size(), "simple path"),
        drawings);
  }

  private static Drawing cycle(List<Ordering> starts, List<Ordering> targets, List<Ordering> path) {
    Drawing drawing = new Drawing().withoutAxes();
    for (Ordering level : List.of(Ordering.LEFT, Ordering.RIGHT)) {
      for (Ordering upright : List.of(Ordering.ABOVE, Ordering.BELOW)) {
        drawing.segment(place(level), place(upright), Ink.line(Ink.tint(Ink.GREY, 0.6), 2.5));
      }
    }
    for (Ordering ordering : Ordering.values()) {
      node(drawing, ordering, path.contains(ordering));
      String ends =
          Stream.of(starts.contains(ordering) ? "A" : "", targets.contains(ordering) ? "B" : "")
              .filter(end -> !end.isEmpty())
              .collect(Collectors.joining(", "));
      Point tag =
          moved(
              place(ordering),
              ordering == Ordering.BELOW ? Ordering.BELOW : Ordering.ABOVE,
              NODE + 0.45);
      drawing.include(List.of(moved(tag, Ordering.ABOVE, 0.3), moved(tag, Ordering.BELOW, 0.3)));
      if (!ends.isEmpty()) {
        drawing.label(tag, ends, Text.TITLE);
      }
    }
    for (int i = 1; i < path.size(); i++) {
      Point from = place(path.get(i - 1));
      Point to = place(path.get(i));
      double share = NODE / RADIUS / Math.sqrt(2);
      drawing.arrow(Points.between(from, to, share), Points.between(from, to, 1 - share), PATH);
      Point middle = Points.between(from, to, 0.5);
      drawing.label(
          new Point(1.3 * middle.x(), 1.3 * middle.y()), DIAGONALS.substring(i - 1, i), Text.TITLE);
    }
    return drawing;
  }

  /** A disc with the two robots in this ordering, and its name. */
  private static void node(Drawing drawing, Ordering ordering, boolean onPath) {
    Point centre = place(ordering);

    Ink ink = onPath ? Ink.area(Ink.PAPER, Ink.DARK, 4) : Ink.area(Ink.PAPER, Ink.GREY, 2);
    drawing.disc(centre, NODE, ink);
    Point pair = moved(centre, Ordering.ABOVE, 0.35);
    for (int robot = 0; robot < 2; robot++) {
      Point at = moved(pair, ordering, robot == 0 ? 0.34 : -0.34);
      Color colour = Ink.robot(robot);
      String number = Integer.toString(robot + 1);
      drawing.box(
          Robots.box(new Robot(at, at).size(0.6, 0.6), at), Robots.Look.PRESENT.ink(colour));
      drawing.annotateOnTop(
          pen ->
              pen.text(
                  number,
                  Text.LABEL.in(Ink.onTopOf(colour)),
                  pen.viewport().x(at.x()),
                  pen.viewport().y(at.y()),
                  0.5));
    }
    drawing.label(
        moved(centre, Ordering.BELOW, 0.62), ordering.arrow() + " " + ordering, Text.LABEL);
  }

  private static Drawing motion(TransitionPath path, boolean named) {
    Instance instance = path.instance().withCovers(List.of());
    Playback motion =
        Playback.of(Solution.of(instance, path.objective(), path.schedule(), 0)).orElseThrow();
    Drawing drawing = motion.includeTrips(Scenery.of(instance));
    for (State end : List.of(path.graph().start(), path.graph().target())) {
      for (int robot = 0; robot < 2; robot++) {
        Trapezoid trapezoid = end.trapezoids().get(robot);
        if (trapezoid.vertices().size() > 1) {
          PaperShapes.shape(drawing, trapezoid, PaperStates.trapezoidInk(Ink.robot(robot)), 7);
          drawing.key("trapezoid", Legend.Sample.BOX, PaperStates.trapezoidInk(Ink.GREY));
        }
      }
    }
    SceneDrawings.withEnds(drawing, instance, Robots.Look.PAST);
    Trajectories.draw(drawing, motion, motion.start(), motion.end());
    List<Configuration> waypoints = path.waypoints();
    for (int robot = 0; robot < 2; robot++) {
      Map<Point, String> names = new LinkedHashMap<>();
      for (int u = 1; u < waypoints.size() - 1; u++) {
        String name = DIAGONALS.substring(u - 1, u).toLowerCase(Locale.ROOT) + (robot + 1);
        names.merge(waypoints.get(u).get(robot), name, (a, b) -> a + " = " + b);
      }
      Color colour = Ink.robot(robot);
      names.forEach(
          (at, name) -> {
            drawing.point(at, 6, Ink.area(Ink.PAPER, colour, 3));
            drawing.key(
                "diagonal configuration", Legend.Sample.DOT, Ink.area(Ink.PAPER, Ink.GREY, 3));
            if (named) {
              drawing.labelBeside(at, 10, name, Text.LABEL.in(colour.darker()));
            }
          });
    }
    return drawing;
  }

  private static Point place(Ordering ordering) {
    return moved(new Point(0, 0), ordering, RADIUS);
  }

  private static Point moved(Point from, Ordering toward, double by) {
    return switch (toward) {
      case RIGHT -> new Point(from.x() + by, from.y());
      case ABOVE -> new Point(from.x(), from.y() + by);
      case LEFT -> new Point(from.x() - by, from.y());
      case BELOW -> new Point(from.x(), from.y() - by);
    };
  }
}
