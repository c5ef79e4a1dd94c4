package io.github.umbra.geometry;

import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A part of a segment, in shares of its length.
 *
 * @param from where it begins, from 0
 * @param to where it ends, up to 1
 * @param region half-planes whose intersection holds it
 */
public record Span(double from, double to, List<Convex.HalfPlane> region) {
  /** Returns the part of a segment that is in a convex region, to within a tolerance. */
  public static Optional<Span> within(
      List<Convex.HalfPlane> region, Point begin, Point end, double tolerance) {
    double from = 0;
    double to = 1;
    for (Convex.HalfPlane side : region) {
      double before = side.room(begin) + tolerance;
      double after = side.room(end) + tolerance;
      from = before < 0 ? Math.max(from, before / (before - after)) : from;
      to = after < 0 ? Math.min(to, before / (before - after)) : to;
      if ((before < 0 && after < 0) || from > to) {
        return Optional.empty();
      }
    }
    return Optional.of(new Span(from, to, region));
  }

  /** Returns the parts of a segment that none of some spans holds. */
  public static List<Span> gaps(List<Span> spans) {
    List<Span> sorted = new ArrayList<>(spans);
    sorted.sort(Comparator.comparingDouble(Span::from));
    sorted.add(new Span(1, 1, List.of()));
    List<Span> gaps = new ArrayList<>();
    double reached = 0;
    for (Span span : sorted) {
      if (span.from > reached) {
        gaps.add(new Span(reached, span.from, List.of()));
      }
      reached = Math.max(reached, span.to);
    }
    return gaps;
  }

  /** Returns the share of a segment that none of some spans holds. */
  public static double missed(List<Span> spans) {
    return gaps(spans).stream().mapToDouble(gap -> gap.to - gap.from).sum();
  }
}
