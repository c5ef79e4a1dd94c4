package io.github.umbra;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Hairlines;
import io.github.umbra.geometry.InnerTrapezoids;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.io.Georeference;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** What is allowed, but probably not meant. */
final class Warnings {
  private Warnings() {}

  /**
   * Returns a warning if there are covers, and it is shown within so many seconds that no robot
   * fits in any.
   */
  static Optional<String> nothingHides(Instance instance, double seconds) {
    Set<Point> sizes = new LinkedHashSet<>();
    instance.robots().forEach(robot -> sizes.add(new Point(robot.width(), robot.height())));
    String whom = sizes.isEmpty() ? "a robot of size 1" : "any robot";
    if (sizes.isEmpty()) {
      sizes.add(new Point(1, 1));
    }
    Budget budget = new Budget(seconds);
    try {
      if (instance.covers().isEmpty()
          || instance.covers().stream().anyMatch(cover -> hides(cover, sizes, budget))) {
        return Optional.empty();
      }
    } catch (Budget.Stopped stopped) {
      return Optional.empty();
    }
    List<Envelope> boxes =
        instance.covers().stream().map(cover -> cover.toJts().getEnvelopeInternal()).toList();
    return Optional.of("no cover is large enough to hide " + whom + Georeference.advice(boxes));
  }

  /** Returns a warning if a gap that is too narrow by a hair is found within so many seconds. */
  static Optional<String> hairline(Instance instance, double seconds) {
    List<Hairlines.Gap> gaps;
    try {
      gaps = Hairlines.of(instance, new Budget(seconds));
    } catch (Budget.Stopped stopped) {
      return Optional.empty();
    }
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    Hairlines.Gap gap = gaps.get(0);
    return Optional.of(
        "the gap at %s %s %s is too narrow for %s by only %s; %s"
            .formatted(
                gap.place(),
                gap.owners().size() == 1 ? "within the outline of" : "between the edges of",
                String.join(" and ", gap.owners()),
                gap.sizes().size() == 1 ? "a robot" : "two robots side by side",
                String.format(Locale.ROOT, "%.1e", gap.shortfall(point -> point))
                    .replaceAll("\\.0|(?<=e-)0", ""),
                cure(instance, gaps)
                    .or(() -> cure(instance, List.of(gap)))
                    .orElse("rounding does not open it, so widen it if robots should fit")));
  }

  /** Advises the finest rounding that opens some gaps and leaves a valid scene. */
  private static Optional<String> cure(Instance instance, List<Hairlines.Gap> gaps) {
    for (int decimals = 9; decimals >= 3; decimals--) {
      Rounding rounding = new Rounding(decimals);
      if (gaps.stream().allMatch(gap -> gap.shortfall(rounding::of) <= 0)) {
        try {
          rounding.of(instance);
          return Optional.of(
              "if that is an accident, scene.rounded(%s) or --round %s opens it"
                  .formatted(decimals, decimals));
        } catch (UmbraException e) {
          // A robot would overlap something at one of its ends; a coarser rounding may do.
        }
      }
    }
    return Optional.empty();
  }

  private static boolean hides(Cover cover, Set<Point> sizes, Budget budget) {
    Polygon polygon = cover.toJts();
    Envelope box = polygon.getEnvelopeInternal();
    double width = Decimals.add(box.getMaxX(), -box.getMinX());
    double height = Decimals.add(box.getMaxY(), -box.getMinY());
    for (Point size : sizes) {
      if (size.x() <= width && size.y() <= height) {
        budget.check();
        // If an interior point is far enough from the boundary, inner(S) need not be computed.
        if (polygon.getBoundary().distance(polygon.getInteriorPoint()) > size.x() + size.y()
            || !InnerTrapezoids.trapezoids(
                    cover.rings(), size.x(), size.y(), LocalFrame.WORLD, budget)
                .isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }
}
