package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Text;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Draws the first of two robots as seen from the second, among the four orderings. */
public final class RelativePath {
  /** Translucent, so that the quadrants in two orderings show darker. */
  private static final Ink ORDERING = Ink.area(Ink.translucent(Ink.colour(5), 40), Ink.GREY, 1);

  private static final Ink FORBIDDEN = Ink.area(Ink.tint(Ink.GREY, 0.55), Ink.DARK, 1.5);
  private static final Ink PATH = Ink.line(Ink.DARK, 3);
  private static final Ink EXPOSED = Ink.line(Ink.DARK, 8).striped();
  private static final Ink START = Ink.area(Ink.robot(0), Ink.DARK, 1.5);
  private static final Ink TARGET = Ink.area(Ink.PAPER, Ink.robot(0), 3).dashed();

  private RelativePath() {}

  public static Layout of(Solution solution) {
    Instance instance = solution.instance();
    if (instance.robots().size() != 2) {
      throw new UmbraException(
          "relative coordinates need exactly two robots, but the scene has "
              + instance.robots().size());
    }
    Robot first = instance.robots().get(0);
    Robot second = instance.robots().get(1);
    double x = (first.width() + second.width()) / 2;
    double y = (first.height() + second.height()) / 2;
    Envelope forbidden = new Envelope(-x, x, -y, y);
    String a = shortName(instance, 0);
    String b = shortName(instance, 1);
    Drawing drawing =
        new Drawing()
            .zoomable()
            .withoutGridLines()
            .axisTitles("x(" + a + ") − x(" + b + ")", "y(" + a + ") − y(" + b + ")")
            .atScale((part, viewport) -> shadeOrderings(part, viewport.world(), forbidden))
            .named("forbidden")
            .box(forbidden, FORBIDDEN)
            .key("forbidden: they overlap");
    Playback.of(solution).ifPresent(motion -> drawPath(drawing, motion));
    Point start = Points.offset(instance.start());
    Point target = Points.offset(instance.target());
    drawing.named("target").point(target, 11, TARGET).key("target");
    drawing.named("start").point(start, 8, START).key("start");
    // Room on all four sides, where the orderings are named.
    Envelope room = drawing.extent();
    double longer = room.maxExtent();
    room.expandBy(0.36 * longer, Math.max(0.12 * longer, (0.75 * longer - room.getHeight()) / 2));
    drawing.include(room).annotateOnTop(pen -> nameOrderings(pen, a, b));
    return Pictures.headed(solution, Layout.of("", "", drawing));
  }

  /** Returns a name that fits between the edge of the plot and the forbidden box. */
  private static String shortName(Instance instance, int robot) {
    String name = instance.label(robot);
    return name.length() <= 12 ? name : name.substring(0, name.offsetByCodePoints(0, 6)) + "…";
  }

  private static void shadeOrderings(Drawing drawing, Envelope all, Envelope forbidden) {
    for (Envelope half :
        List.of(
            new Envelope(all.getMinX(), forbidden.getMinX(), all.getMinY(), all.getMaxY()),
            new Envelope(forbidden.getMaxX(), all.getMaxX(), all.getMinY(), all.getMaxY()),
            new Envelope(all.getMinX(), all.getMaxX(), all.getMinY(), forbidden.getMinY()),
            new Envelope(all.getMinX(), all.getMaxX(), forbidden.getMaxY(), all.getMaxY()))) {
      drawing.named("orderings").box(half, ORDERING);
      drawing.key("in two orderings", Ink.fill(Ink.tint(Ink.colour(5), 0.29)));
    }
  }

  private static void nameOrderings(Pen pen, String a, String b) {
    Rectangle2D plot = pen.viewport().plot();
    Text style =
        Text.LABEL.sized((int) Math.max(10, Math.min(Text.LABEL.size(), plot.getWidth() / 32)));
    double x = pen.viewport().x(0);
    double y = pen.viewport().y(0);
    pen.rimmed("↑ " + a + " above " + b, style, x, plot.getMinY() + 20, Ink.PAPER);
    pen.rimmed("↓ " + a + " below " + b, style, x, plot.getMaxY() - 20, Ink.PAPER);
    double inset = 12 + Math.max(style.width("→ " + a), style.width("right of " + b)) / 2;
    pen.rimmed("← " + a, style, plot.getMinX() + inset, y - 11, Ink.PAPER);
    pen.rimmed("left of " + b, style, plot.getMinX() + inset, y + 11, Ink.PAPER);
    pen.rimmed("→ " + a, style, plot.getMaxX() - inset, y - 11, Ink.PAPER);
    pen.rimmed("right of " + b, style, plot.getMaxX() - inset, y + 11, Ink.PAPER);
  }

  private static void drawPath(Drawing drawing, Playback motion) {
    List<Point> path = path(motion, new Interval(motion.start(), motion.end()));
    drawing.named("trajectory").path(path, PATH);
    for (Interval open : motion.verdict().exposedIntervals()) {
      List<Point> exposed = path(motion, open);
      if (motion.marksExposure() && exposed.size() > 1) {
        drawing.named("exposed", "trajectory").path(exposed, EXPOSED).key("exposed");
      }
    }
    drawing.annotate(
        pen ->
            pen.lineColour("trajectory", Ink.DARK)
                .ifPresent(
                    colour -> Trajectories.arrowheads(pen, path, colour, 20, 0.56, List.of())));
  }

  static List<Point> path(Playback motion, Interval during) {
    return motion.path(
        time -> Points.offset(motion.schedule().at(time)), during.start(), during.end());
  }
}
