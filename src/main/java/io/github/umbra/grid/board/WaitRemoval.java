package io.github.umbra.grid.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Takes the waits out of routes: each cell keeps its order of visitors, and no move could be
 * sooner.
 */
public final class WaitRemoval {
  /** The step in which a cell's last visitor left it, and in which direction. */
  private record Exit(int time, int direction) {}

  private final Board board;
  private final List<Route> routes;
  private final List<Route.Builder> hastened;
  private final CellMap<Exit> exits = new CellMap<>();

  private WaitRemoval(Board board, List<Route> routes) {
    this.board = board;
    this.routes = routes;
    this.hastened = routes.stream().map(route -> new Route.Builder(route.cell(0))).toList();
  }

  public static List<Route> of(Board board, List<Route> routes) {
    return new WaitRemoval(board, routes).run();
  }

  private List<Route> run() {
    OpenList due = new OpenList();
    for (int robot = 0; robot < routes.size(); robot++) {
      due.push(routes.get(robot).departure(0), robot);
    }
    while (!due.isEmpty() && due.leastKey() < Board.FOREVER) {
      List<Integer> movers = new ArrayList<>();
      for (long time = due.leastKey(); !due.isEmpty() && due.leastKey() == time; ) {
        movers.add((int) due.pop());
      }
      board.spend(movers.size());
      step(movers);
      movers.forEach(i -> due.push(routes.get(i).departure(hastened.get(i).moves()), i));
    }
    return hastened.stream().map(Route.Builder::build).toList();
  }

  /** Moves robots that moved together: a train from its head backwards, a cycle all at once. */
  private void step(List<Integer> movers) {
    CellMap<Integer> leaving = new CellMap<>();
    movers.forEach(robot -> leaving.put(hastened.get(robot).cell(), robot));
    for (int first : movers) {
      long origin = hastened.get(first).cell();
      Deque<Integer> train = new ArrayDeque<>();
      if (leaving.getOrDefault(origin, -1) != first) {
        continue;
      }
      for (int robot = first; robot >= 0; robot = leaving.getOrDefault(next(robot), -1)) {
        leaving.put(hastened.get(robot).cell(), -1);
        train.push(robot);
      }
      int together =
          next(train.element()) == origin
              ? train.stream().mapToInt(robot -> hastened.get(robot).time() + 1).max().orElse(0)
              : 0;
      train.forEach(robot -> move(robot, together));
    }
  }

  private long next(int robot) {
    return routes.get(robot).cell(hastened.get(robot).moves() + 1);
  }

  private void move(int robot, int notBefore) {
    Route.Builder route = hastened.get(robot);
    long cell = next(robot);
    int direction = PackedCells.direction(route.cell(), cell);
    int time = Math.max(notBefore, route.time() + 1);
    Exit exit = exits.get(cell);
    if (exit != null) {
      time = Math.max(time, exit.time + (board.mayFollow(direction, exit.direction) ? 0 : 1));
    }
    exits.put(route.cell(), new Exit(time, direction));
    route.arrive(cell, time);
  }
}
