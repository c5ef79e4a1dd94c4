package io.github.umbra.view.plan;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Violation;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Marks where and when an invalid schedule first breaks the rules. */
public final class Breaches {
  /** Later breaches are mostly the result of the first ones, and would only crowd the picture. */
  private static final int MOST_SHOWN = 3;

  private static final Ink OUTLINE = Ink.line(Ink.ALARM, 3.5);
  private static final Ink SPOT = Ink.area(Ink.ALARM, Ink.PAPER, 2);

  private Breaches() {}

  public static List<Violation> shown(Playback playback) {
    return playback.verdict().violations().stream().limit(MOST_SHOWN).toList();
  }

  /** Returns the costs of a valid schedule, or the first breach of an invalid one. */
  public static String summary(Verdict verdict) {
    int more = verdict.violations().size() - 1;
    return verdict.isValid()
        ? verdict.toString()
        : "invalid: "
            + verdict.violations().get(0)
            + (more == 0 ? "" : ", and " + Words.count(more, "more breach", "more breaches"));
  }

  /** Outlines the robots of each breach where they are at its time, and marks the spot. */
  public static void draw(Drawing drawing, Playback playback) {
    List<Point> spots = new ArrayList<>();
    for (Violation breach : shown(playback)) {
      List<Envelope> boxes = new ArrayList<>();
      for (int robot : breach.robots()) {
        Envelope box = playback.box(robot, breach.time());
        drawing
            .named("breach")
            .box(box, Ink.area(Ink.translucent(Ink.robot(robot), 110), Ink.ALARM, OUTLINE.width()));
        boxes.add(box);
      }
      if (!boxes.isEmpty()) {
        spots.add(spot(breach, boxes, playback.instance()));
        // On a grid, the robots of a breach can be far apart when their step begins.
        Envelope all = boxes.get(0).copy();
        boxes.stream()
            .filter(box -> box.distance(all) < box.minExtent())
            .forEach(all::expandToInclude);
        Envelope room = all.copy();
        room.expandBy(0, all.getHeight() / 4);
        drawing.include(room);
        String text = word(breach) + " at t = " + Text.number(breach.time());
        Text lettering = Text.LABEL.in(Ink.ALARM);
        drawing.annotateOnTop(
            pen -> pen.writeBeside(text, lettering, pen.viewport().box(all), true));
        drawing.key("breach", Legend.Sample.DIAMOND, SPOT);
      }
    }
    drawing.named("breach spot").points(spots, Legend.Sample.DIAMOND, 9, SPOT);
  }

  /** Marks the times of the breaches on a chart over time, between two heights. */
  static void drawTimes(Drawing drawing, Playback playback, double low, double high) {
    for (Violation breach : shown(playback)) {
      Point top = new Point(breach.time(), high);
      drawing.named("breach").segment(new Point(breach.time(), low), top, OUTLINE);
    }
  }

  private static String word(Violation breach) {
    return switch (breach.kind()) {
      case ENDS -> "wrong place";
      case SPEED -> "too fast";
      case COLLISION -> "collision";
      case BOUNDS -> "meets a wall";
      case GRID -> "illegal move";
    };
  }

  /** Returns where two robots touch, or a robot touches a wall, or else a robot's centre. */
  private static Point spot(Violation breach, List<Envelope> boxes, Instance instance) {
    GeometryFactory factory = new GeometryFactory();
    Envelope near = boxes.get(0).copy();
    near.expandBy(near.minExtent() / 1000);
    Geometry body = factory.toGeometry(near);
    Stream<Geometry> others = boxes.stream().skip(1).map(factory::toGeometry);
    if (breach.kind() == Violation.Kind.BOUNDS) {
      others =
          Stream.<Geometry>concat(
                  Stream.concat(instance.obstacles().stream(), instance.domain().stream())
                      .map(Cover::toJts),
                  instance.bounds().stream().map(bounds -> factory.toGeometry(Scenery.box(bounds))))
              .map(Geometry::getBoundary);
    }
    Geometry contact =
        others
            .filter(body::intersects)
            .map(other -> OverlayNGRobust.overlay(body, other, OverlayNG.INTERSECTION))
            .filter(common -> !common.isEmpty())
            .findFirst()
            .orElse(body);
    return Points.of(contact.getCentroid()).get(0);
  }
}
