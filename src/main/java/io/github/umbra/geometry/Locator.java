package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the trapezoid of one decomposition that holds a point, exactly and in O(log n), by the slab
 * method. It takes O(n^2) space at worst.
 */
public final class Locator {
  private final Rational[] heights;

  /** Left to right: at index 2h the flat trapezoids at height h, at 2h + 1 those just above. */
  private final List<List<ExactTrapezoid>> bands = new ArrayList<>();

  /** Indexes the trapezoids of one cover. */
  public Locator(List<ExactTrapezoid> trapezoids, Budget budget) {
    heights =
        trapezoids.stream()
            .flatMap(t -> Stream.of(t.bottom, t.top))
            .distinct()
            .sorted()
            .toArray(Rational[]::new);
    for (int band = 0; band < 2 * heights.length; band++) {
      bands.add(new ArrayList<>());
    }
    for (ExactTrapezoid trapezoid : trapezoids) {
      budget.check();
      int low = Arrays.binarySearch(heights, trapezoid.bottom);
      int high = Arrays.binarySearch(heights, trapezoid.top);
      if (low == high) {
        bands.get(2 * low).add(trapezoid);
      }
      for (int slab = low; slab < high; slab++) {
        bands.get(2 * slab + 1).add(trapezoid);
      }
    }
    for (int band = 0; band < bands.size(); band++) {
      budget.check();
      Rational y = heights[band / 2];
      bands.get(band).sort((a, b) -> a.right.compareAbove(b.right, y));
    }
  }

  /** Returns a trapezoid that holds a point of the world; the frame is the trapezoids'. */
  public Optional<ExactTrapezoid> locate(Point point, LocalFrame frame) {
    Line x = Line.vertical(frame.exactX(point.x()));
    Rational y = frame.exactY(point.y());
    int found = Arrays.binarySearch(heights, y);
    int first = found >= 0 ? 2 * found - 1 : 2 * (-found - 1) - 1;
    for (int band = Math.max(first, 0); band <= (found >= 0 ? first + 2 : first); band++) {
      List<ExactTrapezoid> row = bands.get(band);
      int low = Lists.firstIndex(row.size(), i -> row.get(i).right.compareAt(x, y) >= 0);
      if (low < row.size() && row.get(low).left.compareAt(x, y) <= 0) {
        return Optional.of(row.get(low));
      }
    }
    return Optional.empty();
  }
}
