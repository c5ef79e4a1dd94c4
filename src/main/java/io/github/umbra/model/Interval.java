package io.github.umbra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch of time.
 *
 * @param start when it begins
 * @param end when it ends
 */
public record Interval(double start, double end) {
  /** Returns how long it lasts. */
  public double length() {
    return end - start;
  }

  /** Returns the union as sorted, disjoint intervals; those within {@code gap} are joined. */
  static List<Interval> union(List<Interval> intervals, double gap) {
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.sort(Comparator.comparingDouble(Interval::start));
    List<Interval> union = new ArrayList<>();
    for (Interval next : sorted) {
      int last = union.size() - 1;
      if (last >= 0 && next.start <= union.get(last).end + gap) {
        Interval joined = union.get(last);
        union.set(last, new Interval(joined.start, Math.max(joined.end, next.end)));
      } else {
        union.add(next);
      }
    }
    return List.copyOf(union);
  }

  /** Returns what is left of [0, 1] without the given intervals. */
  static List<Interval> complement(List<Interval> intervals) {
    List<Interval> rest = new ArrayList<>();
    double reached = 0;
    for (Interval next : union(intervals, 0)) {
      if (next.start > reached) {
        rest.add(new Interval(reached, next.start));
      }
      reached = next.end;
    }
    if (reached < 1) {
      rest.add(new Interval(reached, 1));
    }
    return rest;
  }

  @Override
  public String toString() {
    return "[" + Decimals.format(start) + ", " + Decimals.format(end) + "]";
  }
}
