package io.github.umbra.grid;

import io.github.umbra.grid.SafeIntervalSearch.Limits;
import io.github.umbra.numeric.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Rip-up and reroute, as in the wiring of circuits: fits routes together within limits. A waiting
 * robot takes its cheapest route and evicts those in its way, which then wait in turn. Evicting a
 * robot costs a toll that rises each time, so that the same conflict does not repeat for ever. The
 * method may fail to end even where routes exist.
 */
final class RipUpAndReroute {
  /**
   * The toll, in moves, for a robot that has not been evicted before. It is a little more than the
   * price of stepping aside and back and being late by it, so that a robot prefers to go round.
   */
  private static final int FIRST_TOLL = 5;

  /** The extra moves that a route may have at first; each eviction of its robot allows two more. */
  private static final int FIRST_DETOUR = 8;

  private final Board board;
  private final ReservationTable reservations;

  /** For each robot, its route, which counts only while it is not waiting. */
  private final Route[] placed;

  /** For each robot, how often it has been evicted since the last reset. */
  private final int[] evictions;

  private final Map<Integer, Map<Integer, Integer>> rivals = new HashMap<>();

  /** The robots without a route, in the order in which they get one. */
  private final Set<Integer> waiting = new LinkedHashSet<>();

  /** Varies the routes of evicted robots. Its seed is the count of work, so runs repeat. */
  private final SplittableRandom random;

  /** Starts with every robot waiting, the longest trip first. */
  RipUpAndReroute(Board board) {
    this.board = board;
    reservations = new ReservationTable(board);
    placed = new Route[board.robots()];
    evictions = new int[board.robots()];
    random = new SplittableRandom(board.work());
    waiting.addAll(Lists.ranked(board.robots(), robot -> -board.trip(robot)));
  }

  /** Starts from routes that do not clash. */
  RipUpAndReroute(Board board, List<Route> routes) {
    this(board);
    reset(routes);
  }

  Set<Integer> waiting() {
    return Collections.unmodifiableSet(waiting);
  }

  /** Returns how often a robot has evicted each other robot, or been evicted by it. */
  Map<Integer, Integer> rivals(int robot) {
    return rivals.computeIfAbsent(robot, unused -> new TreeMap<>());
  }

  /** Returns all routes, when no robot is waiting. */
  List<Route> routes() {
    return List.of(placed);
  }

  /**
   * Routes waiting robots within their {@link Limits} until the work reaches a count, and returns
   * whether none is left.
   */
  boolean settle(IntUnaryOperator mostMoves, int horizon, int deadline, long until) {
    IntUnaryOperator tolls = other -> FIRST_TOLL * (1 + evictions[other]);
    while (!waiting.isEmpty()) {
      int robot = waiting.iterator().next();
      // An unbounded grid has room for any detour, so only a robot in trouble may look far.
      int longest = board.trip(robot) + FIRST_DETOUR + 2 * evictions[robot];
      int moves = Math.min(mostMoves.applyAsInt(robot), longest);
      Optional<Route> route =
          new SafeIntervalSearch(
                  board, reservations, robot, new Limits(moves, horizon, deadline, tolls))
              .find(evictions[robot] == 0 ? () -> 0 : random::nextInt, until);
      if (route.isEmpty()) {
        return false;
      }
      impose(robot, route.get());
    }
    return true;
  }

  /** Gives a robot a route, and evicts those that clash with it. */
  void impose(int robot, Route route) {
    lift(robot);
    for (int other : reservations.clashes(robot, route)) {
      lift(other);
      evictions[other]++;
      rivals(robot).merge(other, 1, Integer::sum);
      rivals(other).merge(robot, 1, Integer::sum);
    }
    place(robot, route);
  }

  /** Gives a robot a shorter route, or an earlier one as short, if that evicts nobody. */
  boolean reroute(int robot, int horizon, long until) {
    Route old = placed[robot];
    if (old.end() == board.trip(robot)) {
      return false;
    }
    lift(robot);
    Limits limits = new Limits(old.moves(), horizon, Board.FOREVER, other -> Board.FOREVER);
    Optional<Route> better =
        new SafeIntervalSearch(board, reservations, robot, limits)
            .find(() -> 0, until)
            .filter(route -> route.moves() < old.moves() || route.end() < old.end());
    place(robot, better.orElse(old));
    return better.isPresent();
  }

  /** Makes a robot wait for a new route. */
  void lift(int robot) {
    if (waiting.add(robot)) {
      reservations.remove(placed[robot]);
    }
  }

  /** Takes on routes that do not clash, and forgets the evictions. */
  void reset(List<Route> routes) {
    IntStream.range(0, placed.length).filter(r -> placed[r] != routes.get(r)).forEach(this::lift);
    List.copyOf(waiting).forEach(robot -> place(robot, routes.get(robot)));
    Arrays.fill(evictions, 0);
  }

  private void place(int robot, Route route) {
    reservations.add(robot, route);
    placed[robot] = route;
    waiting.remove(robot);
  }
}
