package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Violation;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Text;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Marks where and when an invalid schedule first breaks the rules. */
public final class Breaches {
  /** Later breaches are mostly the result of the first ones, and would only crowd the picture. */
  private static final int MOST_SHOWN = 3;

  static final Ink OUTLINE = Ink.line(Ink.ALARM, 3.5);
  private static final Ink SPOT = Ink.area(Ink.ALARM, Ink.PAPER, 2);

  private static final Ink OVERLAP = Ink.fill(Ink.translucent(Ink.ALARM, 190));

  /** The square pixels of the smallest overlap that can be seen. */
  private static final int VISIBLE_AREA = 60;

  /** The time after a breach at which the search for its overlap begins. */
  private static final double SOONEST = 0x1p-8;

  private Breaches() {}

  static List<Violation> shown(Playback playback) {
    return playback.verdict().violations().stream().limit(MOST_SHOWN).toList();
  }

  /** Returns the costs of a valid schedule, or the first breach of an invalid one. */
  static String summary(Verdict verdict) {
    int more = verdict.violations().size() - 1;
    return verdict.isValid()
        ? verdict.toString()
        : "invalid: "
            + verdict.violations().get(0)
            + (more == 0 ? "" : ", and " + Words.count(more, "more breach", "more breaches"));
  }

  /**
   * Outlines the robots of each breach. Touching is allowed, so robots that run into each other or
   * into a wall are drawn a little later, with their overlap shaded.
   */
  public static void draw(Drawing drawing, Playback playback) {
    for (Violation breach : shown(playback)) {
      if (breach.robots().isEmpty()) {
        continue;
      }
      double time = clearestTime(breach, playback);
      Envelope all = playback.box(breach.robots().get(0), time);
      for (int robot : breach.robots()) {
        Envelope box = playback.box(robot, time);
        drawing
            .named("breach")
            .box(box, Ink.area(Ink.translucent(Ink.robot(robot), 110), Ink.ALARM, OUTLINE.width()));
        // On a grid, the robots of a breach can be far apart when their step begins.
        if (box.distance(all) < box.minExtent()) {
          all.expandToInclude(box);
        }
      }
      Geometry overlap = overlap(breach, playback, time);
      drawing.atScale((part, viewport) -> shade(part, overlap, all, viewport.scale()));
      Envelope room = Points.grown(all, 0, all.getHeight() / 4);
      String text = word(breach) + " at t = " + Text.number(time);
      drawing.include(room).annotateOnTop(pen -> label(pen, text, all));
    }
  }

  /** Writes beside a box on a framed white plate, which keeps the text legible on a wall. */
  private static void label(Pen pen, String text, Envelope box) {
    Text lettering = Text.LABEL.in(Ink.ALARM);
    for (Rectangle2D at :
        pen.placeBeside(text, lettering, pen.viewport().box(box)).stream().toList()) {
      pen.paint(Pen.grown(at, 3, 2), Ink.area(Ink.PAPER, Ink.ALARM, 1));
      pen.write(text, lettering, at.getCenterX(), at.getCenterY(), Ink.PAPER);
    }
  }

  private static String word(Violation breach) {
    return switch (breach.kind()) {
      case ENDS -> "wrong place";
      case SPEED -> "too fast";
      case COLLISION -> "collision";
      case BOUNDS -> "in a wall";
      case GRID -> "illegal move";
    };
  }

  /** Shades an overlap. A spot marks one that is too small to see, or else the robots' box. */
  private static void shade(Drawing drawing, Geometry overlap, Envelope robots, double scale) {
    if (overlap.getArea() * scale * scale < VISIBLE_AREA) {
      Coordinate at = overlap.isEmpty() ? robots.centre() : overlap.getCentroid().getCoordinate();
      drawing
          .named("breach spot")
          .points(List.of(new Point(at.x, at.y)), Legend.Sample.DIAMOND, 9, SPOT)
          .key("breach");
      return;
    }
    for (Object part : PolygonExtracter.getPolygons(overlap)) {
      drawing.named("overlap").polygon(Points.lines((Polygon) part), OVERLAP).key("overlap");
    }
  }

  /**
   * Returns a time at which the overlap that begins with a breach is about its largest, or has half
   * the area of the smallest robot: with more, one robot would hide the other.
   */
  private static double clearestTime(Violation breach, Playback playback) {
    double enough =
        breach.robots().stream().mapToDouble(i -> playback.box(i, 0).getArea()).min().orElseThrow()
            / 2;
    double best = breach.time();
    double largest = overlap(breach, playback, best).getArea();
    // Sixteen even steps from each power of two to the next, so that short overlaps are found too.
    for (double later = SOONEST;
        largest < enough && breach.time() + later <= playback.end();
        later += Math.scalb(1.0, Math.getExponent(later) - 4)) {
      double area = overlap(breach, playback, breach.time() + later).getArea();
      if (area == 0 && (largest > 0 || later >= 1)) {
        break;
      } else if (area > largest + Tolerances.COST * enough) {
        best = breach.time() + later;
        largest = area;
      }
    }
    return best;
  }

  /** Returns what the robots of a collision have in common, or the part of a robot in the walls. */
  private static Geometry overlap(Violation breach, Playback playback, double time) {
    GeometryFactory factory = new GeometryFactory();
    Envelope box = playback.box(breach.robots().get(0), time);
    if (breach.kind() == Violation.Kind.COLLISION) {
      return factory.toGeometry(box.intersection(playback.box(breach.robots().get(1), time)));
    } else if (breach.kind() != Violation.Kind.BOUNDS) {
      return factory.createPolygon();
    }
    Instance instance = playback.instance();
    Geometry free =
        factory.toGeometry(box.intersection(instance.bounds().map(Points::box).orElse(box)));
    for (Cover domain : instance.domain().stream().toList()) {
      free = OverlayNGRobust.overlay(free, domain.toJts(), OverlayNG.INTERSECTION).buffer(0);
    }
    for (Polygon obstacle : instance.obstacles().stream().map(Cover::toJts).toList()) {
      if (box.intersects(obstacle.getEnvelopeInternal())) {
        free = OverlayNGRobust.overlay(free, obstacle, OverlayNG.DIFFERENCE);
      }
    }
    return OverlayNGRobust.overlay(factory.toGeometry(box), free, OverlayNG.DIFFERENCE);
  }
}
