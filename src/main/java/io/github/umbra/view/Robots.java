package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Draws robots at true size, each in its colour and with its name or number. */
final class Robots {
  /** What a robot's box stands for. */
  enum Look {
    PRESENT,
    EXPOSED,
    /** Where it has been: pale, so that its path shows on it. */
    PAST,
    TARGET;

    Ink ink(Color colour) {
      return switch (this) {
        case PRESENT -> Ink.area(colour, Ink.DARK, 1.2);
        case EXPOSED -> Ink.area(colour, Ink.DARK, 1.2).striped();
        case PAST -> Ink.area(Ink.tint(colour, 0.35), colour, 2);
        case TARGET -> Ink.line(colour, 3).dashed();
      };
    }
  }

  /** Up to so many robots have names written by them, and their paths in every picture. */
  static final int FEW = 12;

  /** A robot of fewer pixels than this is marked by a disc. */
  private static final int TINY = 7;

  private static final int DISC = 8;

  private Robots() {}

  static Envelope box(Robot robot, Point centre) {
    Envelope box = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
    box.expandBy(robot.width() / 2, robot.height() / 2);
    return box;
  }

  static void draw(Drawing drawing, Instance instance, Configuration at, Look look) {
    for (int robot = 0; robot < at.size(); robot++) {
      draw(drawing, instance, robot, at.get(robot), look);
    }
  }

  static void draw(Drawing drawing, Instance instance, int robot, Point at, Look look) {
    drawing
        .include(box(instance.robots().get(robot), at))
        .mark(pen -> paint(pen, instance, robot, at, look))
        .markOnTop(pen -> label(pen, instance, robot, at, look));
  }

  /** Names each robot in the legend, if the colours tell them apart. */
  static void key(Drawing drawing, Instance instance) {
    if (instance.robots().size() <= Ink.COLOURS) {
      keyFirst(drawing, instance, instance.robots().size());
    }
    drawing.keyIf(
        frame -> anyTiny(frame, instance),
        "robot, not to scale",
        Legend.Sample.DOT,
        Ink.area(Ink.PAPER, Ink.DARK, 1.5));
  }

  static void keyFirst(Drawing drawing, Instance instance, int count) {
    for (int i = 0; i < count; i++) {
      String number = instance.robots().get(i).name().isEmpty() ? "" : (i + 1) + ": ";
      drawing.key(number + instance.label(i), Legend.Sample.BOX, Ink.fill(Ink.colour(i)));
    }
  }

  /** Explains a look in the legend, by a box or by the disc that stands in for one. */
  static void key(Drawing drawing, Instance instance, String text, Ink ink) {
    drawing.keyIf(frame -> anyTiny(frame, instance), text, Legend.Sample.DOT, ink);
    drawing.key(text, Legend.Sample.BOX, ink);
  }

  private static boolean anyTiny(Frame frame, Instance instance) {
    return instance.robots().stream().anyMatch(robot -> isTiny(frame, robot));
  }

  static void paint(Pen pen, Instance instance, int robot, Point at, Look look) {
    Rectangle2D box = pen.frame.box(box(instance.robots().get(robot), at));
    Color colour = Ink.colour(robot);
    Ink ink = look.ink(colour);
    if (isTiny(pen.frame, instance.robots().get(robot))) {
      double radius = discRadius(instance) + (look == Look.TARGET ? 2 : 0);
      Shape disc = Pen.disc(pen.frame.pixel(at), radius);
      // In a crowd, outlines would run together into a black mass.
      Ink body =
          instance.robots().size() <= FEW ? ink : new Ink(ink.fill(), null, 0, ink.pattern());
      pen.paint(disc, look == Look.TARGET ? Ink.line(colour, 2.5).dashed() : body);
    } else if (look == Look.TARGET) {
      // Inside the box, so that touching targets and a start beneath all stay visible.
      double width = Math.min(ink.width(), Math.min(box.getWidth(), box.getHeight()) / 10);
      box.setRect(
          box.getX() + width / 2,
          box.getY() + width / 2,
          box.getWidth() - width,
          box.getHeight() - width);
      pen.paint(box, Ink.line(Ink.PAPER, width));
      pen.paint(box, Ink.line(colour, width).dashed());
    } else {
      pen.paint(box, ink);
    }
  }

  static void label(Pen pen, Instance instance, int robot, Point at, Look look) {
    Rectangle2D box = pen.frame.box(box(instance.robots().get(robot), at));
    Color colour = Ink.colour(robot);
    boolean filled = look == Look.PRESENT || look == Look.EXPOSED;
    String text =
        isTiny(pen.frame, instance.robots().get(robot)) ? "" : inscription(instance, robot, box);
    Text style = lettering(box).in(filled ? onTopOf(colour) : colour.darker());
    Color rim = Objects.requireNonNullElse(look.ink(colour).fill(), Ink.PAPER);
    if (look == Look.EXPOSED && !text.isEmpty()) {
      // Stripes would run through the letters.
      pen.paint(style.box(text, box.getCenterX(), box.getCenterY()), Ink.fill(colour));
    }
    if (!text.isEmpty() && pen.write(text, style, box.getCenterX(), box.getCenterY(), rim)) {
      return;
    }
    if (!text.isEmpty() && look == Look.TARGET) {
      // A start lies here too. Beside the box, the name would seem to be a neighbour's.
      Text small = style.sized(Math.min(style.size(), 15));
      String marked =
          Stream.of("target " + text, "→" + text)
              .filter(longer -> small.width(longer) + 10 < box.getWidth())
              .findFirst()
              .orElse(text);
      if (!instance.robots().get(robot).start().equals(at)) {
        pen.write(marked, small, box.getCenterX(), box.getMaxY() - 4 - small.size() / 2.0, rim);
      }
    } else if (instance.robots().size() <= FEW && text.isEmpty()) {
      box.add(Pen.disc(pen.frame.pixel(at), DISC + 2).getBounds2D());
      pen.writeBeside(
          Text.LABEL.fit(instance.label(robot), 130), Text.LABEL.in(colour.darker()), box);
    }
  }

  static boolean isTiny(Frame frame, Robot robot) {
    return frame.scale() * Math.max(robot.width(), robot.height()) < TINY;
  }

  static double discRadius(Instance instance) {
    return instance.robots().size() <= FEW ? DISC : TINY / 2.0;
  }

  static Text lettering(Rectangle2D box) {
    double side = Math.min(box.getWidth(), box.getHeight());
    return Text.LABEL.sized((int) Math.max(11, Math.min(20, 0.5 * side + 2)));
  }

  /** Returns the robot's name if that fits its box, else its number if that does, else nothing. */
  static String inscription(Instance instance, int robot, Rectangle2D box) {
    Text style = lettering(box);
    int count = instance.robots().size();
    Predicate<String> fits =
        text -> style.size() + 3 <= box.getHeight() && style.width(text) + 2 <= box.getWidth();
    if (count <= FEW && fits.test(instance.label(robot))) {
      return instance.label(robot);
    }
    // In a crowd all have a number or none has.
    String number = Integer.toString(robot + 1);
    return fits.test(count <= FEW ? number : Integer.toString(count)) ? number : "";
  }

  static Color onTopOf(Color colour) {
    double brightness = 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue();
    return brightness > 140 ? Ink.DARK : Ink.PAPER;
  }
}
