package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.chart.Viewport;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Draws robots at true size, each in its colour and with its name. */
public final class Robots {
  /** What a robot's box stands for. */
  public enum Look {
    PRESENT("", ""),
    START("", "start"),
    EXPOSED("", "exposed"),
    /** Where it has been: pale, so that its path shows on it. */
    PAST(" start", "start"),
    TARGET(" target", "target");

    /** What follows the robot's name in the name of its series. */
    private final String suffix;

    /** What the legend calls it, if anything. */
    private final String key;

    Look(String suffix, String key) {
      this.suffix = suffix;
      this.key = key;
    }

    private Ink ink(Color colour) {
      return switch (this) {
        case PRESENT, START -> Ink.area(colour, Ink.DARK, 1.2);
        case EXPOSED -> Ink.area(colour, Ink.DARK, 1.2).striped();
        case PAST -> Ink.area(Ink.tint(colour, 0.35), colour, 2);
        case TARGET -> Ink.line(colour, 2).dashed();
      };
    }

    private boolean isFilled() {
      return this != PAST && this != TARGET;
    }
  }

  /** A text that fits inside a robot; empty if none does. */
  record Inscription(String text, Text lettering) {}

  /** Up to so many robots have names written by them, and their paths in every picture. */
  public static final int FEW = 12;

  /** Up to so many robots each have a colour of their own, a path and a place in the legend. */
  public static final int TOLD_APART = 24;

  /** A robot of fewer pixels than this is marked by a disc. */
  private static final int TINY = 7;

  private static final int DISC = 8;
  private static final int SMALLEST_LETTERS = 11;

  /** Where a name may go in a box, as steps from its centre toward its sides, best first. */
  private static final int[][] PLACES = {
    {0, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}
  };

  private Robots() {}

  public static void draw(Drawing drawing, Instance instance, Configuration at, Look look) {
    for (int robot = 0; robot < at.size(); robot++) {
      draw(drawing, instance, robot, at.get(robot), look);
    }
  }

  /** Draws a robot with its name. */
  static void draw(Drawing drawing, Instance instance, int robot, Point at, Look look) {
    drawing.annotateOnTop(pen -> label(pen, instance, robot, at, look));
    drawing
        .includeTrip(Points.box(instance.robots().get(robot), at))
        .atScale((part, viewport) -> draw(part, viewport, instance, robot, at, look));
  }

  private static void draw(
      Drawing drawing, Viewport viewport, Instance instance, int robot, Point at, Look look) {
    Robot body = instance.robots().get(robot);
    Envelope box = Points.box(body, at);
    Color colour = Ink.robot(robot);
    Ink ink = look.ink(colour);
    boolean isTiny = isTiny(viewport, body);
    drawing.named(instance.label(robot) + look.suffix);
    if (isTiny && look == Look.TARGET) {
      drawing.point(at, discRadius(instance) + 2, Ink.line(colour, 2.5).dashed());
    } else if (isTiny) {
      // In a crowd, outlines would run together into a black mass.
      Ink bare = ink.coloured(ink.fill(), null);
      drawing.point(at, discRadius(instance), instance.robots().size() <= FEW ? ink : bare);
      drawing.key("robot, not to scale", Legend.Sample.DOT, Ink.area(Ink.PAPER, Ink.DARK, 1.5));
    } else if (look == Look.TARGET) {
      // Inside the box, so that touching targets and a start beneath all stay visible.
      double width = Math.min(3, viewport.scale() * box.minExtent() / 10);
      box.expandBy(-width / 2 / viewport.scale());
      drawing.box(box, Ink.line(colour, width).dashedOnWhite());
    } else {
      drawing.box(box, ink);
    }
    key(drawing, instance, robot);
    if (!look.key.isEmpty()) {
      // A pale grey box would pass for cover.
      Ink sample = look.ink(look.isFilled() ? Ink.GREY : Ink.robot(0));
      drawing.key(look.key, isTiny ? Legend.Sample.DOT : Legend.Sample.BOX, sample);
    }
  }

  /** Says in the legend that the last mark is a robot's, if the colours tell the robots apart. */
  public static void key(Drawing drawing, Instance instance, int robot) {
    if (instance.robots().size() <= TOLD_APART) {
      drawing.keyName(instance.label(robot), Ink.robot(robot));
    }
  }

  /** Writes a robot's name inside it and off all paths, or else beside it. */
  private static void label(Pen pen, Instance instance, int robot, Point at, Look look) {
    Robot body = instance.robots().get(robot);
    Envelope world = Points.box(body, at);
    Rectangle2D box = pen.viewport().box(world);
    Color colour = Ink.robot(robot);
    Inscription name = inscription(instance, robot, box);
    if (!pen.shows(instance.label(robot) + look.suffix)
        || (look == Look.TARGET && body.start().equals(at))) {
      return;
    }
    // Two bare names in one box would not say which robot starts there and which ends there.
    boolean onAStart =
        look == Look.TARGET
            && instance.robots().stream().anyMatch(r -> world.contains(Points.toJts(r.start())));
    if (onAStart && !name.text.isEmpty()) {
      Inscription longer = fitted(name.text + " target", box, 15);
      name = longer.text.isEmpty() ? fitted("(" + name.text + ")", box, 15) : longer;
    }
    boolean isInside = !name.text.isEmpty() && writeInside(pen, name, box, look, colour);
    if (!isInside && isNamedBeside(instance, robot)) {
      box.add(pen.around(at, DISC + 2));
      String text = shortName(instance, robot) + (onAStart ? " target" : "");
      pen.writeBeside(
          text, Text.LABEL.sized(onAStart ? 14 : Text.LABEL.size()).in(colour.darker()), box);
    }
  }

  /** Writes a name in the best free place of a box; says whether there was one. */
  private static boolean writeInside(
      Pen pen, Inscription name, Rectangle2D box, Look look, Color colour) {
    boolean filled = look.isFilled();
    Text lettering = name.lettering.in(filled ? Ink.onTopOf(colour) : colour.darker());
    Color fill = Objects.requireNonNullElse(look.ink(colour).fill(), Ink.PAPER);
    String text = name.text;
    double across = Math.max(0, (box.getWidth() - lettering.width(text)) / 2 - 5);
    double down = Math.max(0, (box.getHeight() - lettering.size()) / 2 - 4);

    double x = box.getCenterX();
    double y = box.getCenterY();
    // A filled robot hides the paths. On others they end at the centre, which is the worst place.
    ToIntFunction<Rectangle2D> harm =
        place -> filled || !pen.isCrossed(place) ? 0 : place.contains(x, y) ? 2 : 1;
    Rectangle2D best =
        Stream.of(PLACES)
            .map(step -> lettering.box(text, x + step[0] * across, y + step[1] * down))
            .filter(pen::isFree)
            .min(Comparator.comparingInt(harm))
            .orElse(null);
    if (best != null && look == Look.EXPOSED) {
      // Stripes would run through the letters.
      pen.paint(best, Ink.fill(colour));
    }
    return best != null && pen.write(text, lettering, best.getCenterX(), best.getCenterY(), fill);
  }

  /** Returns whether a robot's name is written beside it when it does not fit inside. */
  static boolean isNamedBeside(Instance instance, int robot) {
    boolean named = !instance.robots().get(robot).name().isEmpty();
    Stream<Robot> withNames = instance.robots().stream().filter(one -> !one.name().isEmpty());
    return named ? withNames.skip(TOLD_APART).findAny().isEmpty() : instance.robots().size() <= FEW;
  }

  /** Returns a robot's name, cut to the length that is written beside it. */
  public static String shortName(Instance instance, int robot) {
    return Text.LABEL.fit(instance.label(robot), 130);
  }

  static boolean isTiny(Viewport viewport, Robot robot) {
    return viewport.scale() * Math.max(robot.width(), robot.height()) < TINY;
  }

  static double discRadius(Instance instance) {
    return instance.robots().size() <= FEW ? DISC : TINY / 2.0;
  }

  /**
   * Returns the robot's name if that fits its box. A number stands in only for a robot that has no
   * name, or is one of a crowd of names.
   */
  static Inscription inscription(Instance instance, int robot, Rectangle2D box) {
    int count = instance.robots().size();
    double side = Math.min(box.getWidth(), box.getHeight());
    int largest = (int) Math.max(SMALLEST_LETTERS, Math.min(20, side / 2 + 2));
    boolean named = !instance.robots().get(robot).name().isEmpty();
    if (named || count <= FEW) {
      Inscription name = fitted(instance.label(robot), box, largest);
      if (!name.text.isEmpty() || (named && isNamedBeside(instance, robot))) {
        return name;
      }
    }
    // In a crowd all have a number or none has.
    Inscription widest = fitted(Integer.toString(count <= FEW ? robot + 1 : count), box, largest);
    return widest.text.isEmpty()
        ? widest
        : new Inscription(Integer.toString(robot + 1), widest.lettering);
  }

  /** Returns a text in the largest letters, up to a size, in which it fits a box. */
  private static Inscription fitted(String text, Rectangle2D box, int largest) {
    for (int size = largest; size >= SMALLEST_LETTERS; size--) {
      Text lettering = Text.LABEL.sized(size);
      double margin = size == SMALLEST_LETTERS ? 2 : 8;
      if (size + 3 <= box.getHeight() && lettering.width(text) + margin <= box.getWidth()) {
        return new Inscription(text, lettering);
      }
    }
    return new Inscription("", Text.LABEL);
  }
}
