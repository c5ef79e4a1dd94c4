package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.paper.Trace;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.locationtech.jts.geom.Envelope;

/** Draws a trace of a search, and its steps. */
final class PaperTraces {
  private PaperTraces() {}

  /** A marker for each step; those of infinite bound, whose cases have no solution, go on top. */
  private record Bounds(Trace trace) implements Panel {
    @Override
    public Dimension size(int width, int height) {
      return new Dimension(Math.min(width, 800), 420);
    }

    @Override
    public void paint(Graphics2D g, Rectangle area) {
      double most =
          trace.events().stream()
              .mapToDouble(SearchEvent::bound)
              .filter(Double::isFinite)
              .reduce(0, Math::max);
      double top = most < 1e-6 ? 1 : most;
      int left = Axes.TITLE + 50 + 11 * Long.toString((long) top).length();
      Frame frame =
          new Frame(
              new Envelope(0, Math.max(trace.size(), 1) * 1.02 + 0.5, -0.05 * top, 1.15 * top),
              new Rectangle(
                  area.x + left,
                  area.y + 6,
                  area.width - left - 20,
                  area.height - 6 - Axes.BELOW - Axes.TITLE));
      XYChart chart = Axes.chart();
      chart.setXAxisTitle("step");
      chart.setYAxisTitle("lower bound");
      chart.getStyler().setXAxisTickMarkSpacingHint((int) Math.max(70, 0.8 * frame.scale()));
      Axes.paint(g, chart, frame);
      double radius = trace.size() <= 60 ? 7 : trace.size() <= 600 ? 4 : 2;
      for (Trace.Step step : trace.steps()) {
        Point2D at =
            frame.pixel(new Point(step.number(), Math.min(step.event().bound(), 1.1 * top)));
        Legend.Entry look = look(step.event().kind());
        if (Double.isFinite(step.event().bound())) {
          look.ink().paint(g, look.sample().around(at, radius));
        } else {
          Text.LABEL.draw(g, "∞", at.getX(), at.getY(), 0.5);
        }
      }
    }

    @Override
    public List<Legend.Entry> legend(Rectangle area) {
      return trace.events().stream()
          .map(SearchEvent::kind)
          .distinct()
          .sorted()
          .map(Bounds::look)
          .toList();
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
  }

  static Figure bounds(Trace trace) {
    return Figure.of(trace.instance().name(), trace.summary(), new Bounds(trace));
  }

  static Figure step(Trace.Step step) {
    Instance instance = step.instance();
    SearchEvent event = step.event();
    List<Configuration> waypoints = event.waypoints();
    Drawing drawing = Scenery.of(instance);
    for (int i = 0; i < instance.robots().size() && waypoints.size() == 1; i++) {
      // First among the labels, so that a start nearby does not take its place.
      int robot = i;
      drawing.markOnTop(
          pen ->
              Robots.label(pen, instance, robot, waypoints.get(0).get(robot), Robots.Look.PRESENT));
    }
    Scenes.withEnds(drawing, instance, Robots.Look.PAST);
    if (waypoints.size() == 1) {
      Robots.draw(drawing, instance, waypoints.get(0), Robots.Look.PRESENT);
      drawing.key("in this step", Legend.Sample.BOX, Robots.Look.PRESENT.ink(Ink.GREY));
    }
    for (int i = 0; i < instance.robots().size() && waypoints.size() > 1; i++) {
      int robot = i;
      Color colour = Ink.colour(robot);
      List<Point> path = waypoints.stream().map(at -> at.get(robot)).toList();
      path.forEach(at -> drawing.include(Robots.box(instance.robots().get(robot), at)));
      PaperShapes.way(drawing, path, colour, 3);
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
