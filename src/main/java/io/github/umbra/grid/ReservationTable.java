package io.github.umbra.grid;

import com.carrotsearch.hppc.LongObjectHashMap;
import io.github.umbra.grid.Route.Visit;
import io.github.umbra.numeric.Lists;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** Who is in which cell when, for routes that do not clash with each other. */
final class ReservationTable {
  private static final Visit[] NONE = {};

  private final Board board;
  private final LongObjectHashMap<Visit[]> timelines = new LongObjectHashMap<>();

  ReservationTable(Board board) {
    this.board = board;
  }

  /** Returns the visits to a cell in order of time. */
  Visit[] at(long cell) {
    return timelines.getOrDefault(cell, NONE);
  }

  /** Returns the index of the first visit that ends at a time or later. */
  static int firstUntil(Visit[] visits, int time) {
    return Lists.firstIndex(visits.length, i -> visits[i].to() >= time);
  }

  void add(int robot, Route route) {
    for (int stop = 0; stop <= route.moves(); stop++) {
      board.spend(1);
      Visit[] old = at(route.cell(stop));
      int index = firstUntil(old, route.arrival(stop));
      Visit[] visits = Arrays.copyOf(old, old.length + 1);
      System.arraycopy(old, index, visits, index + 1, old.length - index);
      visits[index] = route.visit(robot, stop);
      timelines.put(route.cell(stop), visits);
    }
  }

  void remove(Route route) {
    for (int stop = 0; stop <= route.moves(); stop++) {
      board.spend(1);
      Visit[] old = at(route.cell(stop));
      int index = firstUntil(old, route.arrival(stop));
      Visit[] visits = Arrays.copyOf(old, old.length - 1);
      System.arraycopy(old, index + 1, visits, index, visits.length - index);
      timelines.put(route.cell(stop), visits);
    }
  }

  /** Returns the robots that a further route would clash with. */
  Set<Integer> clashes(int robot, Route route) {
    Set<Integer> robots = new LinkedHashSet<>();
    for (int stop = 0; stop <= route.moves(); stop++) {
      board.spend(1);
      Visit[] visits = at(route.cell(stop));
      Visit own = route.visit(robot, stop);
      for (int i = firstUntil(visits, own.from() - 1);
          i < visits.length && visits[i].from() <= own.to() + 1;
          i++) {
        if (!isFollowedBy(visits[i], own) && !isFollowedBy(own, visits[i])) {
          robots.add(visits[i].robot());
        }
      }
    }
    return robots;
  }

  private boolean isFollowedBy(Visit first, Visit next) {
    return first.to() < next.from() && board.mayFollow(next.entering(), first.leaving());
  }
}
