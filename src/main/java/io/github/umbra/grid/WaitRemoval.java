package io.github.umbra.grid;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Takes the waits out of routes, while each cell keeps its order of visitors. */
final class WaitRemoval {
  /** The step in which a cell's last visitor left it, and in which direction. */
  private record Exit(int time, int direction) {}

  private final Board board;
  private final List<Route> routes;

  /** The new routes, as far as they have been built. */
  private final List<Route> earlier;

  private final LongObjectHashMap<Exit> exits = new LongObjectHashMap<>();

  WaitRemoval(Board board, List<Route> routes) {
    this.board = board;
    this.routes = routes;
    this.earlier = routes.stream().map(route -> new Route(route.cell(0))).toList();
  }

  List<Route> run() {
    OpenList due = new OpenList();
    for (int robot = 0; robot < routes.size(); robot++) {
      due.push(routes.get(robot).departure(0), robot);
    }
    while (!due.isEmpty() && due.leastKey() < Board.FOREVER) {
      List<Integer> movers = new ArrayList<>();
      for (long time = due.leastKey(); !due.isEmpty() && due.leastKey() == time; ) {
        movers.add(due.pop());
      }
      board.spend(movers.size());
      step(movers);
      movers.forEach(i -> due.push(routes.get(i).departure(earlier.get(i).moves()), i));
    }
    return earlier;
  }

  /** Moves robots that moved together: a train from its head backwards, a cycle all at once. */
  private void step(List<Integer> movers) {
    // For each cell, the robot that has yet to leave it in this step.
    LongObjectHashMap<Integer> leaving = new LongObjectHashMap<>();
    movers.forEach(robot -> leaving.put(earlier.get(robot).lastCell(), robot));
    for (int first : movers) {
      long origin = earlier.get(first).lastCell();
      Deque<Integer> train = new ArrayDeque<>();
      for (long cell = origin; leaving.containsKey(cell); cell = next(train.element())) {
        train.push(leaving.remove(cell));
      }
      int together =
          !train.isEmpty() && next(train.element()) == origin
              ? train.stream().mapToInt(robot -> earlier.get(robot).end() + 1).max().orElse(0)
              : 0;
      train.forEach(robot -> move(robot, together));
    }
  }

  private long next(int robot) {
    return routes.get(robot).cell(earlier.get(robot).moves() + 1);
  }

  private void move(int robot, int notBefore) {
    Route route = earlier.get(robot);
    long cell = next(robot);
    int direction = PackedCells.direction(route.lastCell(), cell);
    int time = Math.max(notBefore, route.end() + 1);
    Exit exit = exits.get(cell);
    if (exit != null) {
      time = Math.max(time, exit.time + (board.mayFollow(direction, exit.direction) ? 0 : 1));
    }
    exits.put(route.lastCell(), new Exit(time, direction));
    route.arrive(cell, time);
  }
}
