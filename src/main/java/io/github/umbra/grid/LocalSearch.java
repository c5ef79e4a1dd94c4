package io.github.umbra.grid;

import io.github.umbra.numeric.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Local search on the best routes. Each method spends about the effort that it is given. */
record LocalSearch(Board board, Goal goal, BestRoutes best) {
  /** Removing waits is cheap and shows most, so at the end it gets so many times the effort. */
  private static final int FINAL_TIDYING = 16;

  /** One robot's detour gets at least the effort divided by this, however many there are. */
  private static final int MOST_SHARES = 64;

  /** Lowers the cost towards a lower bound. */
  void improve(long bound, long effort) {
    tidy(effort);
    if (goal == Goal.MAKESPAN) {
      lowerMakespan(bound, effort);
    } else {
      lowerSum(bound, effort);
    }
  }

  /** Keeps the cost and lowers the other measure, so that the plan is pleasant to watch. */
  void polish(long effort) {
    if (goal == Goal.MAKESPAN) {
      lowerSum(0, effort);
    } else {
      lowerMakespan(board.longestTrip(), effort);
    }
    tidy(FINAL_TIDYING * effort);
  }

  /** Removes the moves and waits that a robot can do without while the others keep their routes. */
  private void tidy(long effort) {
    long until = board.work() + effort;
    boolean changed = true;
    while (changed && board.work() < until && !isDirect()) {
      best.propose(new WaitRemoval(board, best.routes()).run());
      RipUpAndReroute router = new RipUpAndReroute(board, best.routes());
      int horizon = horizon();
      changed = false;
      for (int robot = 0; robot < board.robots() && board.work() < until; robot++) {
        changed |= router.reroute(robot, horizon, until);
      }
      best.propose(new WaitRemoval(board, router.routes()).run());
    }
  }

  /** Whether every robot goes the shortest way without waiting. */
  private boolean isDirect() {
    return IntStream.range(0, board.robots())
        .allMatch(robot -> best.routes().get(robot).end() == board.trip(robot));
  }

  /** Takes one step after another off the makespan. */
  private void lowerMakespan(long bound, long effort) {
    if (Route.makespan(best.routes()) <= bound) {
      return;
    }
    RipUpAndReroute router = new RipUpAndReroute(board, best.routes());
    long until = board.work() + effort;
    while (Route.makespan(best.routes()) > bound) {
      List<Route> routes = best.routes();
      int horizon = Route.makespan(routes) - 1;
      for (int robot = 0; robot < routes.size(); robot++) {
        if (routes.get(robot).end() > horizon) {
          router.lift(robot);
        }
      }
      IntUnaryOperator moves = r -> goal == Goal.SUM ? routes.get(r).moves() : Board.FOREVER;
      if (!router.settle(moves, horizon, (int) bound, until)) {
        return;
      }
      best.propose(router.routes());
      router.reset(best.routes());
    }
  }

  /** Takes detours off single robots, making the others give way without detours of their own. */
  private void lowerSum(long bound, long effort) {
    List<Integer> detouring = Lists.range(board.robots());
    detouring.removeIf(robot -> best.routes().get(robot).moves() == board.trip(robot));
    if (detouring.isEmpty()) {
      return;
    }
    Collections.shuffle(detouring, new Random(board.work()));
    RipUpAndReroute router = new RipUpAndReroute(board, best.routes());
    long until = board.work() + effort;
    long share = effort / Math.min(detouring.size(), MOST_SHARES);
    int horizon = horizon();
    for (int i = 0; i < detouring.size() && board.work() < until && best.cost() > bound; i++) {
      int chosen = detouring.get(i);
      List<Route> routes = best.routes();
      if (routes.get(chosen).moves() > board.trip(chosen)) {
        router.lift(chosen);
        // The grid is bipartite, so a route's length changes by two at a time.
        IntUnaryOperator moves = robot -> routes.get(robot).moves() - (robot == chosen ? 2 : 0);
        if (router.settle(moves, horizon, Board.FOREVER, board.work() + share)) {
          best.propose(router.routes());
          detouring.add(chosen);
        }
        router.reset(best.routes());
      }
    }
  }

  /** Returns the time by which a changed route must end, if the cost is not to rise. */
  private int horizon() {
    return goal == Goal.MAKESPAN ? Route.makespan(best.routes()) : Board.FOREVER;
  }
}
