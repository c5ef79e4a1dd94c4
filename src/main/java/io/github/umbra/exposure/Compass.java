package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import java.util.Comparator;
import java.util.PriorityQueue;

/** For each piece of an island, about how far it is to one point without leaving the island. */
final class Compass {
  private record Visit(int piece, Point entry, double distance) {}

  private final Visit[] visits;

  Compass(Island island, Point target, Budget budget) {
    visits = new Visit[island.size()];
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    queue.add(new Visit(island.pieceAt(target.x(), target.y()), target, 0));
    while (!queue.isEmpty()) {
      budget.check();
      Visit visit = queue.remove();
      if (visits[visit.piece] == null) {
        visits[visit.piece] = visit;
        for (Island.Door door : island.doors(visit.piece)) {
          Point entry = door.shape().nearest(visit.entry.x(), visit.entry.y());
          queue.add(
              new Visit(door.neighbour(), entry, visit.distance + entry.distance(visit.entry)));
        }
      }
    }
  }

  double distance(int piece, double x, double y) {
    return visits[piece].distance + visits[piece].entry.distance(new Point(x, y));
  }
}
