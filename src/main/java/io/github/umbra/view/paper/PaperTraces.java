package io.github.umbra.view.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.Trace;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;

/** Draws a trace of a search, and its steps. */
public final class PaperTraces {
  private PaperTraces() {}

  /** A marker for each step; those of infinite bound, whose cases have no solution, go on top. */
  private static Drawing boundsChart(Trace trace) {
    double most =
        trace.events().stream()
            .mapToDouble(SearchEvent::bound)
            .filter(Double::isFinite)
            .reduce(0, Math::max);
    double top = most < Tolerances.VISIBLE ? 1 : most;
    Envelope window =
        new Envelope(0, Math.max(trace.size(), 1) * 1.02 + 0.5, -0.05 * top, 1.15 * top);
    Drawing drawing = Drawing.stretched(window, 354).axisTitles("step", "lower bound");
    drawing
        .axes()
        .adjusted(
            (styler, viewport) ->
                styler.setXAxisTickMarkSpacingHint((int) Math.max(70, 0.8 * viewport.scale())));
    double radius = trace.size() <= 60 ? 7 : trace.size() <= 600 ? 4 : 2;
    for (Trace.Step step :
        trace.steps().stream().sorted(Comparator.comparing(one -> one.event().kind())).toList()) {
      Point at = new Point(step.number(), Math.min(step.event().bound(), 1.1 * top));
      Legend.Entry look = look(step.event().kind());
      drawing.key(look.text(), look.sample(), look.ink());
      if (Double.isFinite(step.event().bound())) {
        drawing.named(look.text()).points(List.of(at), look.sample(), radius, look.ink());
      } else {
        drawing.annotate(
            pen ->
                pen.text("∞", Text.LABEL, pen.viewport().x(at.x()), pen.viewport().y(at.y()), 0.5));
      }
    }
    return drawing;
  }

  private static Legend.Entry look(SearchEvent.Kind kind) {
    return switch (kind) {
      case SETTLED -> new Legend.Entry(name(kind), Legend.Sample.DOT, Ink.fill(Ink.colour(6)));
      case BOUNDED -> new Legend.Entry(name(kind), Legend.Sample.BOX, Ink.fill(Ink.colour(4)));
      case BRANCHED -> new Legend.Entry(name(kind), Legend.Sample.DIAMOND, Ink.fill(Ink.DARK));
      case IMPROVED ->
          new Legend.Entry(name(kind), Legend.Sample.TRIANGLE, Ink.fill(Ink.colour(2)));
    };
  }

  public static Figure bounds(Trace trace) {
    return Figures.of(trace.instance().name(), trace.summary(), boundsChart(trace));
  }

  public static Figure step(Trace.Step step) {
    Instance instance = step.instance();
    SearchEvent event = step.event();
    List<Configuration> waypoints = event.waypoints();
    Drawing drawing = Scenery.of(instance);
    for (int i = 0; i < instance.robots().size() && waypoints.size() == 1; i++) {
      // First among the labels, so that a start nearby does not take its place.
      int robot = i;
      drawing.annotateOnTop(
          pen ->
              Robots.label(pen, instance, robot, waypoints.get(0).get(robot), Robots.Look.PRESENT));
    }
    SceneDrawings.withEnds(drawing, instance, Robots.Look.PAST);
    if (waypoints.size() == 1) {
      Robots.draw(drawing, instance, waypoints.get(0), Robots.Look.PRESENT);
      drawing.key("in this step", Legend.Sample.BOX, Robots.Look.PRESENT.ink(Ink.GREY));
    }
    for (int i = 0; i < instance.robots().size() && waypoints.size() > 1; i++) {
      int robot = i;
      Color colour = Ink.robot(robot);
      List<Point> path = waypoints.stream().map(at -> at.get(robot)).toList();
      path.forEach(at -> drawing.include(Robots.box(instance.robots().get(robot), at)));
      PaperShapes.way(drawing, path, colour, 3);
      for (Point at : path.subList(1, path.size() - 1)) {
        drawing.point(at, 5, Ink.area(Ink.PAPER, colour, 2.5));
        drawing.key("waypoint", Legend.Sample.DOT, Ink.area(Ink.PAPER, Ink.GREY, 2.5));
      }
    }
    String bound = Double.isFinite(event.bound()) ? Text.number(event.bound()) : "∞";
    return Figures.of(
        instance.name(),
        "step %s, %s, with lower bound %s\n%s"
            .formatted(step.number(), name(event.kind()), bound, event.description()),
        drawing);
  }

  private static String name(SearchEvent.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
