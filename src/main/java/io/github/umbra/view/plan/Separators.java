package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Draws a configuration with the axis-parallel lines that separate its robots. */
public final class Separators {
  private static final int MOST_ROBOTS = 12;
  private static final Ink INK = Ink.line(Ink.DARK, 2).dashedOnWhite();

  private Separators() {}

  public static Layout of(Instance instance, Configuration at) {
    int count = instance.robots().size();
    if (at.size() != count) {
      throw new UmbraException(
          "the configuration places %s, but the scene has %s"
              .formatted(Words.count(at.size(), "robot"), count));
    }
    List<Envelope> boxes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Decimals.requireCoordinate(at.get(i).x(), "x of robot " + instance.label(i));
      Decimals.requireCoordinate(at.get(i).y(), "y of robot " + instance.label(i));
      boxes.add(Points.box(instance.robots().get(i), at.get(i)));
    }
    Drawing drawing = Scenery.of(instance);
    Robots.draw(drawing, instance, at, Robots.Look.PRESENT);
    if (count > MOST_ROBOTS) {
      String note = "separators are drawn for up to " + MOST_ROBOTS + " robots";
      return Layout.of(instance.name(), note, drawing);
    }
    List<String> relations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        if (count > 3 && !areNeighbours(boxes, i, j)) {
          continue;
        }
        String relation = separate(drawing, boxes.get(i), boxes.get(j), count == 2);
        if (count <= 3 || relation.equals("overlaps")) {
          relations.add(instance.label(i) + " " + relation + " " + instance.label(j));
        }
      }
    }
    String none = count > 3 ? "separators of neighbours" : "";
    return Layout.of(
        instance.name(), relations.isEmpty() ? none : String.join("; ", relations), drawing);
  }

  /** Returns whether two robots overlap, or no third reaches into the box round them. */
  private static boolean areNeighbours(List<Envelope> boxes, int i, int j) {
    Envelope both = Points.union(boxes.get(i), boxes.get(j));
    IntPredicate isBetween = k -> k != i && k != j && overlap(both, boxes.get(k));
    return overlap(boxes.get(i), boxes.get(j))
        || IntStream.range(0, boxes.size()).noneMatch(isBetween);
  }

  private static boolean overlap(Envelope a, Envelope b) {
    return a.intersection(b).getArea() > Tolerances.COST;
  }

  /** Draws the separators of a pair, across the plot or just past the two; says how a lies to b. */
  private static String separate(Drawing drawing, Envelope a, Envelope b, boolean across) {
    Envelope both = Points.union(a, b);
    double noise = Tolerances.COST + 4 * Math.ulp(Math.abs(a.getMaxX()) + Math.abs(a.getMaxY()));
    both.expandBy((across ? 0.4 : 0.15) * Math.min(a.maxExtent(), b.maxExtent()));
    drawing.include(both);

    List<String> sides = new ArrayList<>();
    double left = Math.min(a.getMaxX(), b.getMaxX());
    double right = Math.max(a.getMinX(), b.getMinX());
    if (left <= right + noise) {
      sides.add(a.getMinX() < b.getMinX() ? "left of" : "right of");
      double x = (left + right) / 2;
      rule(drawing, new Envelope(x, x, both.getMinY(), both.getMaxY()), across);
    }
    double below = Math.min(a.getMaxY(), b.getMaxY());
    double above = Math.max(a.getMinY(), b.getMinY());
    if (below <= above + noise) {
      sides.add(a.getMinY() < b.getMinY() ? "below" : "above");
      double y = (below + above) / 2;
      rule(drawing, new Envelope(both.getMinX(), both.getMaxX(), y, y), across);
    }
    if (sides.isEmpty()) {
      drawing.named("overlap").box(a.intersection(b), Ink.fill(Ink.DARK)).key("overlap");
      return "overlaps";
    }
    return "is " + String.join(" and ", sides);
  }

  /** Draws a box of no width or no height as a line, which may run on across the plot. */
  private static void rule(Drawing drawing, Envelope line, boolean across) {
    drawing.atScale(
        (part, viewport) -> {
          double more = across ? viewport.world().maxExtent() : 0;
          Envelope longer =
              Points.grown(line, line.getWidth() == 0 ? 0 : more, line.getWidth() == 0 ? more : 0);
          List<Point> ends = Points.corners(longer);
          part.named("separator").segment(ends.get(0), ends.get(2), INK).key("separator");
        });
  }
}
