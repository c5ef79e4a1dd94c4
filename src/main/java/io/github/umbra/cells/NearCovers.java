package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.BoxIndex;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the covers that robots of one size can use within a given exposure, without decomposing
 * any. A robot that is covered has its centre in the cover's bounding box, shrunk by half the
 * robot. So the shortest path among those boxes, from a start through a cover to a target, is a
 * lower bound on every schedule that uses the cover. A far cover stays if a chain of long ones
 * leads to it.
 */
final class NearCovers {
  /** A box, the length of a path to it, and its cover; a start or a target has {@link #NONE}. */
  private record Reached(Envelope box, double exposure, int cover) {}

  private static final int NONE = -1;

  /** For each cover, its shrunk box; an empty one if the robot cannot fit. */
  private final List<Envelope> boxes = new ArrayList<>();

  private final BoxIndex<Integer> index = new BoxIndex<>();
  private final double limit;
  private final Budget budget;

  private NearCovers(List<Cover> covers, Robot body, double limit, Budget budget) {
    this.limit = limit + Tolerances.VISIBLE;
    this.budget = budget;
    for (Cover cover : covers) {
      budget.check();
      Envelope box = Points.box(cover.rings().get(0));
      // Rounding must only make a box larger.
      double largest =
          Math.max(Math.abs(box.getMinX()), Math.abs(box.getMinY())) + box.getDiameter();
      double margin = 8 * Math.ulp(largest);
      box.expandBy(margin - body.width() / 2, margin - body.height() / 2);
      if (!box.isNull()) {
        index.add(box, boxes.size());
      }
      boxes.add(box);
    }
  }

  /**
   * Returns, in their order, all covers that any of the robots uses in a schedule up to a limit.
   */
  static List<Cover> of(List<Cover> covers, List<Robot> robots, double limit, Budget budget) {
    NearCovers near = new NearCovers(covers, robots.get(0), limit, budget);
    Envelope start = Points.box(List.of(robots.get(0).start()));
    if (near.boxes.stream().filter(box -> !box.isNull() && distance(start, box) <= limit).count()
        > covers.size() / 2) {
      // The trip is so long that the search would be quadratic, and drop little.
      return covers;
    }
    double[] before = near.dijkstra(robots.stream().map(Robot::start), new double[covers.size()]);
    double[] after = near.dijkstra(robots.stream().map(Robot::target), before);
    return IntStream.range(0, covers.size())
        .filter(cover -> Double.isFinite(after[cover]))
        .mapToObj(covers::get)
        .toList();
  }

  /**
   * Returns each cover's distance from the nearest of some ends; infinity if that and a cost that
   * is still to come exceed the limit.
   */
  private double[] dijkstra(Stream<Point> ends, double[] toCome) {
    double[] distances = new double[boxes.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::exposure));
    ends.forEach(end -> queue.add(new Reached(Points.box(end, end), 0, NONE)));
    while (!queue.isEmpty()) {
      budget.check();
      Reached from = queue.remove();
      if (from.cover == NONE || from.exposure == distances[from.cover]) {
        Envelope reach = Points.grown(from.box, limit - from.exposure, limit - from.exposure);
        for (int cover : index.near(reach)) {
          double distance = from.exposure + distance(from.box, boxes.get(cover));
          if (distance < distances[cover] && distance + toCome[cover] <= limit) {
            distances[cover] = distance;
            queue.add(new Reached(boxes.get(cover), distance, cover));
          }
        }
      }
    }
    return distances;
  }

  private static double distance(Envelope a, Envelope b) {
    return Math.max(0, Math.max(a.getMinX() - b.getMaxX(), b.getMinX() - a.getMaxX()))
        + Math.max(0, Math.max(a.getMinY() - b.getMaxY(), b.getMinY() - a.getMaxY()));
  }
}
