package io.github.umbra.view.paper;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.paper.OneTurnSchedule;
import io.github.umbra.paper.OneTurnSchedule.Phase;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Draws the one-turn schedule: its trajectories, and when each robot is in each phase. */
public final class PaperPhases {
  private static final List<String> NAMES = List.of("1: along x", "2: wait", "3: along y");

  private PaperPhases() {}

  public static Figure figure(OneTurnSchedule schedule) {
    Instance instance = schedule.instance().withCovers(List.of());
    Drawing plane = SceneDrawings.withEnds(Scenery.of(instance), instance, Robots.Look.PAST);
    for (int robot = 0; robot < instance.robots().size(); robot++) {
      List<Phase> phases = schedule.phases(robot);
      List<Point> way = List.of(phases.get(0).from(), phases.get(1).to(), phases.get(2).to());
      PaperShapes.way(plane, way, Ink.robot(robot), 4);
      if (phases.get(1).end() > phases.get(1).start()) {
        plane.point(phases.get(1).to(), 8, Ink.area(Ink.PAPER, Ink.robot(robot), 3));
        plane.key("waits here", Legend.Sample.DOT, Ink.area(Ink.PAPER, Ink.GREY, 3));
      }
    }
    String costs =
        "one-turn schedule: makespan %s (diameter %s), sum %s"
            .formatted(
                Text.number(schedule.makespan()),
                Text.number(schedule.diameter()),
                Text.number(schedule.sum()));
    return schedule.makespan() == 0
        ? Figures.of(instance.name(), costs, plane)
        : Figures.of(instance.name(), costs, plane, lanes(schedule));
  }

  /** Time runs from 0 to 1 here, so that every duration gets the same shape. */
  private static Drawing lanes(OneTurnSchedule schedule) {
    int count = Math.min(schedule.instance().robots().size(), Ink.COLOURS);
    double height = 0.06;
    Drawing lanes = new Drawing().withoutAxes();
    lanes.include(new Envelope(-0.13, 1.03, -(count + 0.45) * height, 0));
    NavigableSet<Double> times = new TreeSet<>();
    for (int robot = 0; robot < count; robot++) {
      Color colour = Ink.robot(robot);
      double top = -robot * height;
      String name = schedule.instance().label(robot);
      lanes.annotateOnTop(
          pen ->
              pen.text(
                  Text.LABEL.fit(name, 88),
                  Text.LABEL.in(colour.darker()),
                  pen.viewport().x(-0.015),
                  pen.viewport().y(top - 0.4 * height),
                  1));
      for (int index = 0; index < 3; index++) {
        Phase phase = schedule.phases(robot).get(index);
        times.add(phase.end());
        if (phase.end() > phase.start()) {
          Color fill = Ink.tint(colour, new double[] {1, 0, 0.35}[index]);
          Envelope bar =
              new Envelope(
                  phase.start() / schedule.makespan(),
                  phase.end() / schedule.makespan(),
                  top - 0.8 * height,
                  top);
          String text = NAMES.get(index);
          lanes
              .box(bar, Ink.area(fill, colour, 2))
              .annotateOnTop(pen -> inscribe(pen, bar, text, fill));
        }
      }
    }
    for (double time : Stream.concat(Stream.of(0.0), times.descendingSet().stream()).toList()) {
      String text = (time == 0 ? "t = " : "") + Text.number(time);
      double x = time / schedule.makespan();
      lanes.annotateOnTop(
          pen ->
              pen.write(
                  text,
                  Text.BODY,
                  pen.viewport().x(x),
                  pen.viewport().y(-(count + 0.2) * height),
                  Ink.PAPER));
    }
    return lanes;
  }

  private static void inscribe(Pen pen, Envelope bar, String name, Color fill) {
    Rectangle2D box = pen.viewport().box(bar);
    Text style = Text.LABEL.in(Ink.onTopOf(fill));
    String text = style.width(name) + 6 < box.getWidth() ? name : name.substring(0, 1);
    if (style.width(text) + 4 < box.getWidth()) {
      pen.text(text, style, box.getCenterX(), box.getCenterY(), 0.5);
    }
  }
}
