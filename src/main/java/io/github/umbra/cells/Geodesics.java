package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.ShortestPaths;
import io.github.umbra.geometry.ShortestPaths.Entry;
import io.github.umbra.geometry.TrapezoidGraph;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.model.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * L1 shortest paths among walls from island to island, for robots of one size.
 *
 * <p>{@link ShortestPaths} finds the way from some points to a whole island, and the points to try
 * are few. A shortest path that no corner of a wall holds can slide until it ends at a corner of
 * one of its islands. One that is held can begin at the nearest point to the wall's corner, which
 * is a corner of the island, or is level with the wall's, or is straight above or below it. So the
 * better of two searches, one from such points of each island, is exact.
 */
final class Geodesics {
  /** What an island shares with one trapezoid of free space. */
  private record Part(Island island, int trapezoid, Convex shape) {}

  /** The vertical rays from x = low to high that are at a height in a trapezoid, and go one way. */
  private record Beam(int trapezoid, double low, double high, double height, int upward) {}

  private final FreeSpace space;
  private final TrapezoidGraph free;
  private final Budget budget;
  private final Map<Island, List<Part>> partsByIsland = new HashMap<>();
  private final Map<Integer, List<Part>> partsByTrapezoid = new HashMap<>();
  private final Map<Island, Wavefront> wavefronts = new HashMap<>();

  Geodesics(List<Island> islands, FreeSpace space, Budget budget) {
    this.space = space;
    this.free = space.trapezoids(budget);
    this.budget = budget;
    for (Island island : islands) {
      for (Island.Origin piece : island.origins) {
        for (Door shared : free.meetings(piece.trapezoid(), 0, budget)) {
          Part part = new Part(island, shared.neighbour(), shared.shape());
          partsByIsland.computeIfAbsent(island, key -> new ArrayList<>()).add(part);
          partsByTrapezoid.computeIfAbsent(part.trapezoid, key -> new ArrayList<>()).add(part);
        }
      }
    }
  }

  /** Returns the corners of a shortest path. Either island may also be any one free point. */
  Optional<List<Point>> path(Island from, Island to) {
    if (!partsByIsland.containsKey(from) && !partsByIsland.containsKey(to)) {
      return space.shortestPath(from.centre(), to.centre(), budget);
    }
    Optional<Entry> forth = arrival(from, to);
    Optional<Entry> back = arrival(to, from);
    if (back.isPresent() && (forth.isEmpty() || back.get().length() < forth.get().length())) {
      List<Point> path = new ArrayList<>(back.get().pathTo(back.get().at()));
      Collections.reverse(path);
      return Optional.of(path);
    }
    return forth.map(end -> end.pathTo(end.at()));
  }

  /** Returns the end of the best path that a search from one island finds to a true island. */
  private Optional<Entry> arrival(Island from, Island to) {
    return partsByIsland.containsKey(to)
        ? wavefronts.computeIfAbsent(from, Wavefront::new).reach(to)
        : Optional.empty();
  }

  private List<Entry> sources(Island island) {
    List<Part> parts = partsByIsland.get(island);
    if (parts == null) {
      return space.entriesAt(island.centre(), budget);
    }
    Set<Entry> sources = new LinkedHashSet<>();
    for (Part part : parts) {
      List<Point> points = new ArrayList<>(part.shape.vertices());
      cornersInLine(part).forEach(at -> points.add(part.shape.nearest(at)));
      points.forEach(point -> sources.add(new Entry(part.trapezoid, point, 0, null)));
    }
    return List.copyOf(sources);
  }

  /** Returns the corners of walls that may be level with a part, or straight above or below it. */
  private List<Point> cornersInLine(Part part) {
    List<Point> corners = new ArrayList<>();
    // Most level corners cut the part off. One at a gap of no width opens in the side of its
    // trapezoid.
    free.doors(part.trapezoid).forEach(door -> corners.addAll(door.shape().vertices()));
    Convex shape = part.shape;
    Deque<Beam> beams = new ArrayDeque<>();
    beams.add(new Beam(part.trapezoid, shape.min(0), shape.max(0), shape.max(1), 1));
    beams.add(new Beam(part.trapezoid, shape.min(0), shape.max(0), shape.min(1), -1));
    Set<Beam> seen = new HashSet<>();
    while (!beams.isEmpty()) {
      budget.check();
      Beam beam = beams.remove();
      for (Door door : free.doors(beam.trapezoid)) {
        double low = Math.max(beam.low, door.shape().min(0));
        double high = Math.min(beam.high, door.shape().max(0));
        Beam next = new Beam(door.neighbour(), low, high, door.shape().min(1), beam.upward);
        if (low <= high && beam.upward * (next.height - beam.height) >= 0 && seen.add(next)) {
          beams.add(next);
          corners.add(new Point(low, next.height));
          corners.add(new Point(high, next.height));
        }
      }
    }
    return corners;
  }

  /** Dijkstra's algorithm from one island, which goes on only as far as it is asked to. */
  private final class Wavefront {
    private final ShortestPaths paths;

    /** The end of the shortest path so far to each island. */
    private final Map<Island, Entry> best = new HashMap<>();

    /** No path that is still to be found is shorter than this. */
    private double radius;

    Wavefront(Island from) {
      paths = new ShortestPaths(free, sources(from), point -> 0, budget);
    }

    Optional<Entry> reach(Island island) {
      if (radius < length(island)) {
        paths.runUntil(
            entry -> {
              finishFrom(entry);
              return radius >= length(island);
            });
      }
      return Optional.ofNullable(best.get(island));
    }

    private void finishFrom(Entry entry) {
      radius = entry.length();
      for (Part part : partsByTrapezoid.getOrDefault(entry.trapezoid(), List.of())) {
        Point end = part.shape.nearest(entry.at());
        if (entry.lengthTo(end) < length(part.island)) {
          best.put(part.island, new Entry(part.trapezoid, end, entry.lengthTo(end), entry));
        }
      }
    }

    private double length(Island island) {
      Entry end = best.get(island);
      return end == null ? Double.POSITIVE_INFINITY : end.length();
    }
  }
}
