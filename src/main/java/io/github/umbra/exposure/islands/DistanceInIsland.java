package io.github.umbra.exposure.islands;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.model.Point;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * About how far it is to one point without leaving an island. It is Dijkstra's algorithm with one
 * point on each piece, so it may overestimate; it only guides a search.
 */
public final class DistanceInIsland {
  /** A point of a piece, and its distance from the target. */
  private record Visit(int piece, Point entry, double distance) {}

  /** The first visit to each piece. */
  private final Visit[] visits;

  public DistanceInIsland(Island island, Point target, Budget budget) {
    visits = new Visit[island.size()];
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    queue.add(new Visit(island.pieceAt(target.x(), target.y()), target, 0));
    while (!queue.isEmpty()) {
      budget.check();
      Visit visit = queue.remove();
      if (visits[visit.piece] == null) {
        visits[visit.piece] = visit;
        for (Door door : island.doors(visit.piece)) {
          Point entry = door.shape().nearest(visit.entry.x(), visit.entry.y());
          queue.add(
              new Visit(door.neighbour(), entry, visit.distance + entry.distance(visit.entry)));
        }
      }
    }
  }

  /** Returns the distance from a point of a piece. */
  public double from(int piece, Point point) {
    return visits[piece].distance + visits[piece].entry.distance(point);
  }
}
