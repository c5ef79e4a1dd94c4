package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.ShortestPaths.Entry;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Motion;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * About how far it is to one point without leaving an island. It is Dijkstra's algorithm with one
 * point on each piece, so it may overestimate; it only guides other searches.
 */
public final class DistanceInIsland {
  /** For each piece, the first entry to it on a way from the target. */
  private final Entry[] entries;

  /** Finds a way to a point of an island from each of its pieces. */
  public DistanceInIsland(Island island, Point target, Budget budget) {
    entries = new Entry[island.size()];
    PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingDouble(Entry::length));
    queue.add(new Entry(island.pieceAt(target), target, 0, null));
    while (!queue.isEmpty()) {
      budget.check();
      Entry entry = queue.remove();
      if (entries[entry.trapezoid()] == null) {
        entries[entry.trapezoid()] = entry;
        for (Door door : island.doors(entry.trapezoid())) {
          Point next = door.shape().nearest(entry.at());
          queue.add(new Entry(door.neighbour(), next, entry.lengthTo(next), entry));
        }
      }
    }
  }

  /** Returns the point of a piece through which the way to the target leads. */
  public Point entry(int piece) {
    return entries[piece].at();
  }

  /** Returns the distance from a point of a piece. */
  public double from(int piece, Point point) {
    return entries[piece].lengthTo(point);
  }

  /** Returns where a robot is that has gone some length of the way from a point of a piece. */
  public Point after(int piece, Point point, double length) {
    Motion back = Motion.along(entries[piece].pathTo(point));
    return Motion.place(back.at(back.times(), back.makespan() - length), 0);
  }
}
