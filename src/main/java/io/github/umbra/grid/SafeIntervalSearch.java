package io.github.umbra.grid;

import com.carrotsearch.hppc.LongIntHashMap;
import io.github.umbra.grid.Route.Visit;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A cheap route for one robot among the reserved routes, paying a toll for each robot that it
 * clashes with. It is a weighted A* over safe intervals, and proves nothing.
 *
 * <p>A cell's time is cut into slots: slot 2i is the gap before visit i, and slot 2i + 1 is that
 * visit.
 */
final class SafeIntervalSearch {
  /**
   * What a route must keep to.
   *
   * @param moves the most moves
   * @param horizon the latest arrival
   * @param deadline the arrival after which each step costs as much as a move
   * @param tolls for each other robot, the toll in moves for a clash with it; FOREVER bars that
   */
  record Limits(int moves, int horizon, int deadline, IntUnaryOperator tolls) {}

  /** The price of a move, where a step of time costs 1. */
  private static final long MOVE = 32;

  /** The extra weight on distance left. A larger one expands fewer nodes, for longer routes. */
  private static final long GREED = 2;

  /** The slot of a node in which the robot stays at its target for ever. */
  private static final int PARKED = -1;

  /** An arrival in a slot of a cell, with the moves made and the tolls paid on the way. */
  private record Node(long cell, int slot, int time, int moves, long toll, @Nullable Node parent) {
    /** Hashes the cell and the slot. Should two share a key, a route is missed at worst. */
    long key() {
      return cell + slot * 0x9E3779B97F4A7C15L;
    }
  }

  private final Board board;
  private final ReservationTable reservations;
  private final int robot;
  private final Limits limits;

  /** The time from which no other robot visits the target. */
  private final int targetClear;

  private final List<Node> nodes = new ArrayList<>();

  /** Each item is twice a node's index, plus 1 if it stands for the steps away from the target. */
  private final OpenList open = new OpenList();

  /** For each slot of a cell that has been expanded, the earliest time at which it was. */
  private final LongIntHashMap expanded = new LongIntHashMap();

  SafeIntervalSearch(Board board, ReservationTable reservations, int robot, Limits limits) {
    this.board = board;
    this.reservations = reservations;
    this.robot = robot;
    this.limits = limits;
    Visit[] visits = reservations.at(board.target(robot));
    targetClear = visits.length == 0 ? 0 : visits[visits.length - 1].to() + 1;
  }

  /**
   * Returns a route, unless the work reaches a count first or every route is barred.
   *
   * @param preferences gives at each node a number that decides between equally good directions
   */
  Optional<Route> find(IntSupplier preferences, long until) {
    push(new Node(board.start(robot), 0, 0, 0, 0, null), board.trip(robot));
    while (!open.isEmpty() && board.work() < until) {
      board.spend(1);
      long key = open.leastKey();
      int item = open.pop();
      Node node = nodes.get(item / 2);
      if (node.slot == PARKED) {
        return Optional.of(routeTo(node));
      }
      boolean away = item % 2 == 1;
      if (away || !isDominated(node)) {
        Visit[] here = reservations.at(node.cell);
        int left = board.distance(robot, node.cell);
        if (!away) {
          expanded.put(node.key(), node.time);
          stay(node, here, left);
          // Steps away from the target are seldom needed, so they are made only when they are due.
          open.push(key + 2 * MOVE + GREED, item + 1);
        }
        int preferred = preferences.getAsInt();
        for (int turn = 3; turn >= 0; turn--) {
          move(node, here, (preferred + turn) & 3, away ? left + 1 : left - 1);
        }
      }
    }
    return Optional.empty();
  }

  /** Waits into the next slot of the cell, or for ever if the cell is the target. */
  private void stay(Node node, Visit[] here, int left) {
    int next = (node.slot + 1) / 2;
    if (end(here, node.slot) < Board.FOREVER) {
      int time = end(here, node.slot) + 1;
      int slot = next < here.length && here[next].from() == time ? 2 * next + 1 : 2 * next;
      push(new Node(node.cell, slot, time, node.moves, node.toll + toll(here, slot), node), left);
    }
    if (node.cell == board.target(robot)) {
      long toll = node.toll;
      for (int i = next; i < here.length; i++) {
        toll += toll(here[i]);
      }
      push(new Node(node.cell, PARKED, node.time, node.moves, toll, node), 0);
    }
  }

  /** Steps in a direction, if that leaves so far to go. */
  private void move(Node node, Visit[] here, int direction, int left) {
    long cell = PackedCells.step(node.cell, direction);
    if (node.moves + 1 + left > limits.moves
        || !board.isFree(cell)
        || board.distance(robot, cell) != left) {
      return;
    }
    Visit[] there = reservations.at(cell);
    int latest = Math.min(end(here, node.slot) + 1, limits.horizon - left);
    int next = (node.slot + 1) / 2;
    for (int slot = 2 * ReservationTable.firstUntil(there, node.time + 1);
        slot <= 2 * there.length && begin(there, slot) <= latest;
        slot++) {
      int last = Math.min(latest, end(there, slot));
      // The earliest arrival is the best, but one step later may avoid clipping the robot ahead.
      boolean clips = true;
      for (int time = Math.max(node.time + 1, begin(there, slot)); clips && time <= last; time++) {
        long toll = node.toll + toll(there, slot);
        Visit ahead = slot < 2 ? null : there[slot / 2 - 1];
        clips =
            ahead != null && ahead.to() == time - 1 && !board.mayFollow(direction, ahead.leaving());
        toll += clips ? toll(there[slot / 2 - 1]) : 0;
        if (next < here.length
            && here[next].from() == time
            && !board.mayFollow(here[next].entering(), direction)) {
          toll += toll(here[next]);
        }
        push(new Node(cell, slot, time, node.moves + 1, toll, node), left);
      }
    }
  }

  private void push(Node node, int left) {
    if (node.toll < Board.FOREVER && node.time + left <= limits.horizon && !isDominated(node)) {
      long arrival = Math.max(node.time + left, targetClear);
      long late = Math.max(0, arrival - limits.deadline);
      long price = MOVE * (node.toll + late + node.moves + left);
      open.push(price + GREED * left + arrival, 2 * nodes.size());
      nodes.add(node);
    }
  }

  private boolean isDominated(Node node) {
    return expanded.getOrDefault(node.key(), Integer.MAX_VALUE) <= node.time;
  }

  private long toll(Visit[] visits, int slot) {
    return slot % 2 == 0 ? 0 : toll(visits[slot / 2]);
  }

  private long toll(Visit visit) {
    return limits.tolls.applyAsInt(visit.robot());
  }

  private static int begin(Visit[] visits, int slot) {
    return slot == 0 ? 0 : end(visits, slot - 1) + 1;
  }

  private static int end(Visit[] visits, int slot) {
    if (slot == 2 * visits.length) {
      return Board.FOREVER;
    }
    return slot % 2 == 0 ? visits[slot / 2].from() - 1 : visits[slot / 2].to();
  }

  private Route routeTo(Node last) {
    Route route = new Route(board.start(robot));
    Lists.pathTo(last, Node::parent).forEach(node -> route.arrive(node.cell, node.time));
    return route;
  }
}
