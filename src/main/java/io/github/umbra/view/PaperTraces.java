package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.paper.Trace;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws a trace of a search, and its steps. */
final class PaperTraces {
  private PaperTraces() {}

  /** Leaves out the steps whose bound is infinite: their cases have no solution. */
  static Figure bounds(Trace trace) {
    List<PlotPanel.Series> series = new ArrayList<>();
    for (SearchEvent.Kind kind : SearchEvent.Kind.values()) {
      List<Point> points =
          trace.steps(kind).stream()
              .filter(step -> Double.isFinite(step.event().bound()))
              .map(step -> new Point(step.number(), step.event().bound()))
              .toList();
      if (!points.isEmpty()) {
        series.add(new PlotPanel.Series(name(kind), points));
      }
    }
    return Figure.of(
        trace.instance().name(),
        trace.summary(),
        new PlotPanel(
            new PlotPanel.Axis("step", false), new PlotPanel.Axis("lower bound", false), series));
  }

  static Figure step(Trace.Step step) {
    Instance instance = step.instance();
    SearchEvent event = step.event();
    List<Configuration> waypoints = event.waypoints();
    Drawing drawing = Scenes.withEnds(Scenery.of(instance), instance, Robots.Look.PAST);
    if (waypoints.size() == 1) {
      Robots.draw(drawing, instance, waypoints.get(0), Robots.Look.PRESENT);
      drawing.key("in this step", Legend.Sample.BOX, Robots.Look.PRESENT.ink(Ink.GREY));
    }
    for (int i = 0; i < instance.robots().size() && waypoints.size() > 1; i++) {
      int robot = i;
      Color colour = Ink.colour(robot);
      List<Point> path = waypoints.stream().map(at -> at.get(robot)).toList();
      path.forEach(at -> drawing.include(Robots.box(instance.robots().get(robot), at)));
      drawing.path(path, Ink.line(colour, 3)).mark(pen -> Trails.arrowheads(pen, path, colour, 18));
      for (Point at : path.subList(1, path.size() - 1)) {
        drawing.point(at, 5, Ink.area(Ink.PAPER, colour, 2.5));
        drawing.key("waypoint", Legend.Sample.DOT, Ink.area(Ink.PAPER, Ink.GREY, 2.5));
      }
    }
    String bound = Double.isFinite(event.bound()) ? Text.number(event.bound()) : "∞";
    return Figure.of(
        instance.name(),
        "step %s, %s, with lower bound %s\n%s"
            .formatted(step.number(), name(event.kind()), bound, event.description()),
        drawing);
  }

  private static String name(SearchEvent.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
