package io.github.umbra.view.paper;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Side;
import io.github.umbra.paper.Inner;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.Trajectories;
import java.awt.Color;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Draws what several constructions show: inner(S), trapezoids, and robots on their way. */
final class PaperShapes {
  /** No robot of the first two has this colour. */
  static final Color INNER = Ink.colour(2);

  /** More trapezoids or vertices than this go unnamed. */
  static final int MOST_NUMBERED = 200;

  private static final Color SOLID = INNER.darker();
  private static final Ink TRAPEZOID = Ink.area(Ink.tint(INNER, 0.3), SOLID, 2);
  private static final Ink SEGMENT = Ink.line(SOLID, 6);
  private static final Ink POINT = Ink.area(SOLID, Ink.PAPER, 1.5);

  private PaperShapes() {}

  /** Returns an ordering as the solvers know it, which has an axis and prints as "left of". */
  static Side side(Ordering ordering) {
    return Side.valueOf(ordering.name());
  }

  static Drawing cover(Cover cover) {
    return new Drawing()
        .zoomable()
        .withoutGridLines()
        .named("cover S")
        .polygon(cover.rings(), Ink.COVER)
        .key("cover S");
  }

  /** Draws inner(S) in one colour, with a boundary of a width in pixels. */
  static void region(Drawing drawing, Inner inner, double width) {
    Color fill = Ink.tint(INNER, 0.3);
    double thinned = inner.edges().size() > MOST_NUMBERED ? 1 : width;
    for (Trapezoid trapezoid : inner.horizontal().trapezoids()) {
      // The outline closes the seams between neighbours.
      shape(drawing, trapezoid, Ink.area(fill, fill, 1), 1).key("inner(S)", TRAPEZOID);
    }
    inner.edges().forEach(e -> drawing.segment(e.from(), e.to(), Ink.line(SOLID, thinned)));
    inner.vertices().forEach(vertex -> drawing.point(vertex, thinned, Ink.fill(SOLID)));
  }

  static void numbered(Drawing drawing, List<Trapezoid> trapezoids) {
    boolean few = trapezoids.size() <= MOST_NUMBERED;
    for (Trapezoid trapezoid : trapezoids) {
      Color fill = Ink.tint(INNER, 0.25 + 0.12 * (trapezoid.number() % 3));
      shape(drawing, trapezoid, Ink.area(fill, SOLID, few ? 2 : 0.6), 1)
          .key("trapezoid", TRAPEZOID);
    }
    thinPieces(drawing, trapezoids);
    names(drawing, trapezoids);
  }

  /** Draws a trapezoid in the colour of inner(S), or darker if it is a segment or a point. */
  static void trapezoid(Drawing drawing, List<Point> corners) {
    Ink ink = corners.size() > 2 ? TRAPEZOID : Ink.fill(SOLID);
    drawing.named("trapezoid").convex(corners, 3, ink).key("trapezoid", TRAPEZOID);
  }

  /** Writes "T3" on each trapezoid, or beside one that is a segment or a point. */
  static void names(Drawing drawing, List<Trapezoid> trapezoids) {
    for (Trapezoid trapezoid :
        trapezoids.size() <= MOST_NUMBERED ? trapezoids : List.<Trapezoid>of()) {
      String text = "T" + trapezoid.number();
      Text style = Text.LABEL.sized(trapezoids.size() <= 20 ? 17 : 14);
      if (trapezoid.vertices().size() > 2) {
        drawing.label(trapezoid.centre(), text, style);
      } else {
        drawing.annotate(pen -> pen.avoid(trapezoid.vertices()));
        drawing.labelBeside(trapezoid.centre(), 6, text, style);
      }
    }
  }

  /** Draws a trapezoid; a segment or a point is thickened by a radius in pixels. */
  static Drawing shape(Drawing drawing, Trapezoid trapezoid, Ink ink, double radius) {
    return drawing
        .named("trapezoid " + trapezoid.number())
        .convex(trapezoid.vertices(), radius, ink);
  }

  /** Returns the ink of a region for a centre, which lets what lies beneath show through. */
  static Ink regionInk(Color colour) {
    return Ink.area(Ink.translucent(colour, 70), colour, 2);
  }

  /** Returns the ends of a level or upright line through a point, right across a drawing. */
  static List<Point> across(Drawing drawing, Point at, boolean isUpright) {
    Envelope all = drawing.extent();
    return isUpright
        ? List.of(new Point(at.x(), all.getMinY()), new Point(at.x(), all.getMaxY()))
        : List.of(new Point(all.getMinX(), at.y()), new Point(all.getMaxX(), at.y()));
  }

  /** Draws the straight paths through some configurations, valid or not, and returns the motion. */
  static Playback ways(Drawing drawing, Instance instance, List<Configuration> configurations) {
    Playback playback = Playback.of(instance, Checks.through(configurations));
    Trajectories.draw(drawing, playback, playback.end());
    return playback;
  }

  /** Draws the robots at the last of some configurations, with their paths from the first. */
  static void moved(Drawing drawing, Instance instance, List<Configuration> configurations) {
    present(drawing, instance, configurations.get(configurations.size() - 1));
    ways(drawing, instance.withCovers(List.of()), configurations);
  }

  /** Draws the robots where they are in this step, translucent so that they hide no small cover. */
  static void present(Drawing drawing, Instance instance, Configuration at) {
    for (int robot = 0; robot < at.size(); robot++) {
      Color colour = Ink.robot(robot);
      Ink ink = Ink.area(Ink.translucent(colour, 120), colour, 3.5);
      square(drawing.named(instance.label(robot)), instance, robot, at.get(robot), ink);
      Robots.key(drawing, instance, robot);
      if (instance.robots().size() <= Robots.FEW) {
        Text lettering = Text.LABEL.sized(15).in(colour.darker());
        drawing.labelBeside(at.get(robot), 5, Robots.shortName(instance, robot), lettering);
      }
    }
  }

  /**
   * Draws the targets. A step that shows the robots leaves their starts out, as they look alike.
   */
  static void targets(Drawing drawing, Instance instance) {
    instance.robots().forEach(robot -> drawing.includeTrip(Points.box(robot, robot.start())));
    Robots.draw(drawing, instance, instance.target(), Robots.Look.TARGET);
  }

  /** Draws the robots where they were, as thin squares without names. */
  static void earlier(Drawing drawing, Instance instance, Configuration at) {
    for (int robot = 0; robot < at.size(); robot++) {
      drawing.named("earlier position");
      square(drawing, instance, robot, at.get(robot), thin(Ink.robot(robot)));
      drawing.key("earlier position", thin(Ink.GREY));
    }
  }

  private static Ink thin(Color colour) {
    return Ink.area(Ink.translucent(colour, 22), colour, 1.2);
  }

  private static void square(Drawing drawing, Instance instance, int robot, Point at, Ink ink) {
    Envelope box = Points.box(instance.robots().get(robot), at);
    drawing
        .includeTrip(box)
        .box(box, ink)
        .named("centre")
        .point(at, 3.5, Ink.fill(Ink.robot(robot)));
  }

  /** Draws the trapezoids that are mere segments or points, thick enough to be seen. */
  static void thinPieces(Drawing drawing, List<Trapezoid> trapezoids) {
    for (Trapezoid trapezoid : trapezoids) {
      List<Point> corners = trapezoid.vertices();
      if (corners.size() == 2) {
        drawing.path(corners, SEGMENT).key("segment");
      } else if (corners.size() == 1) {
        drawing.point(corners.get(0), 7, POINT).key("point");
      }
    }
  }
}
