package io.github.umbra.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Paints marks whose size is in pixels, and keeps labels off each other. */
final class Pen {
  /** Where a label may go, as steps away from its box, best first. */
  private static final int[][] SIDES = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  final Graphics2D g;
  final Frame frame;
  private final List<Rectangle2D> taken = new ArrayList<>();

  Pen(Graphics2D g, Frame frame) {
    this.g = g;
    this.frame = frame;
  }

  static Shape disc(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }

  /** Returns an arrowhead that points from one pixel to another and has its tip there. */
  static Shape arrowhead(Point2D from, Point2D tip, double length) {
    double angle = Math.atan2(from.getY() - tip.getY(), from.getX() - tip.getX());
    Path2D head = new Path2D.Double();
    head.moveTo(tip.getX(), tip.getY());
    for (double turn : new double[] {-0.45, 0.45}) {
      head.lineTo(
          tip.getX() + length * Math.cos(angle + turn),
          tip.getY() + length * Math.sin(angle + turn));
    }
    head.closePath();
    return head;
  }

  /** Returns the point so many pixels from one point toward another. */
  static Point2D toward(Point2D from, Point2D to, double pixels) {
    double share = pixels / Math.max(from.distance(to), 1e-9);
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }

  void paint(Shape shape, Ink ink) {
    ink.paint(g, shape);
  }

  /** Keeps later labels out of a box of pixels. */
  void reserve(Rectangle2D box) {
    taken.add(box);
  }

  /** Writes text centred on a pixel, unless the place is taken or off the plot; says which. */
  boolean write(String text, Text style, double x, double y, Color rim) {
    Rectangle2D box = style.box(text, x, y);
    if (!frame.plot().contains(box) || taken.stream().anyMatch(box::intersects)) {
      return false;
    }
    reserve(box);
    style.drawRimmed(g, text, x, y, rim);
    return true;
  }

  /** Writes text on the first free side of a box of pixels; says whether there was one. */
  boolean writeBeside(String text, Text style, Rectangle2D box) {
    double across = (box.getWidth() + style.width(text)) / 2 + 4;
    double up = (box.getHeight() + style.size()) / 2 + 3;
    for (int[] side : SIDES) {
      double x = box.getCenterX() + side[0] * across;
      double half = style.width(text) / 2 + 2;
      if (side[0] == 0) {
        x = Math.max(frame.plot().getMinX() + half, Math.min(frame.plot().getMaxX() - half, x));
      }
      if (write(text, style, x, box.getCenterY() + side[1] * up, Ink.PAPER)) {
        return true;
      }
    }
    return false;
  }
}
