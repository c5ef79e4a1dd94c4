package io.github.umbra.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a shape is filled and outlined, and the palette. Stripes always mean exposure.
 *
 * @param fill the colour inside, if any
 * @param line the colour of the outline, if any
 * @param width the outline's width in pixels
 * @param pattern what sets it apart without colour
 */
record Ink(@Nullable Color fill, @Nullable Color line, double width, Pattern pattern) {
  enum Pattern {
    SOLID,
    DASHED,
    STRIPED
  }

  static {
    // Before the first colour, whose class settles whether AWT will look for a display.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  static final Color PAPER = Color.WHITE;
  static final Color DARK = new Color(0x1A1A1A);
  static final Color GREY = new Color(0x606770);
  static final Color FAINT = new Color(0xE4E6E9);
  static final Ink COVER = area(new Color(0x70, 0x80, 0x90, 64), GREY, 1.5);
  static final int STRIPE_GAP = 10;

  /** Six colours of Okabe and Ito and two of Paul Tol, chosen for colour-blind readers. */
  private static final int[] PALETTE = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255
  };

  static final int COLOURS = PALETTE.length;

  /** Returns the colour of the robot or series at an index; the colours repeat. */
  static Color colour(int index) {
    return new Color(PALETTE[index % COLOURS]);
  }

  /** Returns a colour thinned with white: all of it at strength 1, none at 0. */
  static Color tint(Color colour, double strength) {
    IntUnaryOperator mix = channel -> (int) Math.round(255 - strength * (255 - channel));
    return new Color(
        mix.applyAsInt(colour.getRed()),
        mix.applyAsInt(colour.getGreen()),
        mix.applyAsInt(colour.getBlue()));
  }

  static Ink area(Color fill, Color line, double width) {
    return new Ink(fill, line, width, Pattern.SOLID);
  }

  static Ink fill(Color fill) {
    return new Ink(fill, null, 0, Pattern.SOLID);
  }

  static Ink line(Color line, double width) {
    return new Ink(null, line, width, Pattern.SOLID);
  }

  Ink dashed() {
    return new Ink(fill, line, width, Pattern.DASHED);
  }

  /** Returns this ink with stripes across its fill, which must be of a box, or else its line. */
  Ink striped() {
    return new Ink(fill, line, width, Pattern.STRIPED);
  }

  void paint(Graphics2D g, Shape shape) {
    if (fill != null) {
      g.setColor(fill);
      g.fill(shape);
      if (pattern == Pattern.STRIPED) {
        g.setColor(PAPER);
        g.setStroke(stroke(2, null));
        g.draw(stripes(shape.getBounds2D()));
      }
    }
    if (line != null) {
      float dash = (float) (2 * width + 3);
      g.setColor(line);
      g.setStroke(
          stroke(width, pattern == Pattern.DASHED ? new float[] {dash, 0.6f * dash} : null));
      g.draw(shape);
      if (pattern == Pattern.STRIPED && fill == null) {
        g.setColor(PAPER);
        g.setStroke(stroke(0.62 * width, new float[] {3, 5}));
        g.draw(shape);
      }
    }
  }

  private static BasicStroke stroke(double width, float @Nullable [] dashes) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static Shape stripes(Rectangle2D box) {
    Path2D stripes = new Path2D.Double();
    double width = box.getWidth();
    double height = box.getHeight();
    for (double sum = STRIPE_GAP / 2.0; sum < width + height; sum += STRIPE_GAP) {
      double left = Math.max(0, sum - height);
      double right = Math.min(width, sum);
      stripes.moveTo(box.getX() + left, box.getY() + sum - left);
      stripes.lineTo(box.getX() + right, box.getY() + sum - right);
    }
    return stripes;
  }
}
