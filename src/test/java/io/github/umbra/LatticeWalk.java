package io.github.umbra;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** The slow way for unit robots among integer rooms: Dijkstra over unit steps between squares. */
final class LatticeWalk {
  private record Visit(Configuration at, double exposure) {}

  private static final int[][] STEPS = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private final Instance instance;
  private final Map<Envelope, Boolean> covered = new HashMap<>();

  private LatticeWalk(Instance instance) {
    this.instance = instance;
  }

  /** Returns the least exposure when one robot moves at a time; the instance must have bounds. */
  static double leastExposure(Instance instance) {
    LatticeWalk walk = new LatticeWalk(instance);
    Set<Configuration> seen = new HashSet<>();
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::exposure));
    queue.add(new Visit(instance.start(), 0));
    while (!queue.isEmpty() && !queue.element().at.equals(instance.target())) {
      Visit visit = queue.remove();
      for (int robot = seen.add(visit.at) ? 0 : visit.at.size(); robot < visit.at.size(); robot++) {
        for (int[] step : STEPS) {
          List<Point> next = new ArrayList<>(visit.at.positions());
          Point to = new Point(next.get(robot).x() + step[0], next.get(robot).y() + step[1]);
          Bounds box = instance.bounds().orElseThrow();
          if (!next.contains(to)
              && to.x() > box.minX()
              && to.x() < box.maxX()
              && to.y() > box.minY()
              && to.y() < box.maxY()) {
            next.set(robot, to);
            boolean hidden =
                IntStream.range(0, next.size())
                    .allMatch(i -> walk.hides(visit.at.get(i), next.get(i)));
            queue.add(new Visit(new Configuration(next), visit.exposure + (hidden ? 0 : 1)));
          }
        }
      }
    }
    return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().exposure;
  }

  private boolean hides(Point from, Point to) {
    Envelope swept = new Envelope(from.x(), to.x(), from.y(), to.y());
    swept.expandBy(0.5);
    return covered.computeIfAbsent(
        swept,
        box ->
            instance.covers().stream()
                .anyMatch(c -> c.toJts().covers(new GeometryFactory().toGeometry(box))));
  }
}
