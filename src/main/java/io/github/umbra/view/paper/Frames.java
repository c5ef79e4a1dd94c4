package io.github.umbra.view.paper;

import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.Ordering;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.style.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The layout, the length and the numbers that the steppers of the constructions have in common. */
public final class Frames {
  /** A longer run is shown in part. With the first and last frames, this makes about 40. */
  public static final int MOST = 36;

  /** A scene above a diagram is at least this many times as wide as high, so both fit a screen. */
  private static final double FLATNESS = 3.4;

  private Frames() {}

  /** Returns a scene above a diagram that needs the whole width. */
  public static Figure above(String title, String subtitle, Drawing scene, Drawing diagram) {
    Envelope wide = scene.extent();
    wide.expandBy(Math.max(0, FLATNESS * wide.getHeight() - wide.getWidth()) / 2, 0);
    return Figures.of(title, subtitle, scene.include(wide), diagram);
  }

  /** Returns a scene beside a diagram. */
  public static Figure beside(String title, String subtitle, Drawing scene, Drawing diagram) {
    return Figures.rows(title, subtitle, List.of(List.of(scene, diagram)));
  }

  /** Returns the numbers from 1 to a count, or {@link #MOST} of them spread evenly up to it. */
  public static List<Integer> spread(int count) {
    int shown = Math.min(count, MOST);
    return IntStream.rangeClosed(1, shown).mapToObj(i -> (int) ((long) i * count / shown)).toList();
  }

  /** Returns a sentence that owns up to what {@link #spread} leaves out, or nothing. */
  public static String shownInPart(int count, String things) {
    return count <= MOST ? "" : " Only %s of the %s %s are shown.".formatted(MOST, count, things);
  }

  /** Formats a cost, which may be infinite. */
  public static String number(double cost) {
    return Double.isFinite(cost) ? Text.number(cost) : "∞";
  }

  /** Formats a lower bound. It is rounded down, or it would no longer be one. */
  public static String bound(double bound) {
    return number(Math.floor(bound * 1000 + Tolerances.VISIBLE) / 1000);
  }

  /** Returns "a", "a and b" or "a, b and c". */
  public static String enumerated(List<?> parts) {
    int last = parts.size() - 1;
    return last <= 0
        ? Words.joined(parts, "")
        : Words.joined(parts.subList(0, last), ", ") + " and " + parts.get(last);
  }

  /** Returns an ordering as it stands between two names: "left of" or "above". */
  public static String relation(Ordering ordering) {
    return ordering + (axis(ordering) == 0 ? " of" : "");
  }

  /** Returns the axis along which an ordering keeps two robots apart: 0 for x and 1 for y. */
  public static int axis(Ordering ordering) {
    return Math.abs(ordering.sigma()) - 1;
  }
}
