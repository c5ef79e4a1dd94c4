package io.github.umbra;

import io.github.umbra.io.Degrees;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/** What is allowed, but probably not meant. */
final class Warnings {
  private Warnings() {}

  /** Standard error is where both a notebook and a terminal show it. */
  static void print(String warning) {
    System.err.println("warning: " + warning.replaceAll("\\p{Cc}", "?"));
  }

  /** Returns a warning if there are covers, yet none that a robot fits in. */
  static Optional<String> nothingHides(Instance instance) {
    Set<Point> sizes = new LinkedHashSet<>();
    instance.robots().forEach(robot -> sizes.add(new Point(robot.width(), robot.height())));
    if (instance.covers().isEmpty()
        || mayHide(instance.covers(), sizes.isEmpty() ? Set.of(new Point(1, 1)) : sizes)) {
      return Optional.empty();
    }
    return Optional.of(
        "no cover is large enough to hide %s%s"
            .formatted(
                sizes.isEmpty() ? "a robot of size 1" : "any robot",
                Degrees.advice(instance.covers())));
  }

  private static boolean mayHide(List<Cover> covers, Set<Point> sizes) {
    for (Cover cover : covers) {
      Envelope box = cover.toJts().getEnvelopeInternal();
      for (Point size : sizes) {
        if (Decimals.add(box.getMaxX(), -box.getMinX()) >= size.x()
            && Decimals.add(box.getMaxY(), -box.getMinY()) >= size.y()) {
          return true;
        }
      }
    }
    return false;
  }
}
