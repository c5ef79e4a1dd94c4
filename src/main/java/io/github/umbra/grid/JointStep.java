package io.github.umbra.grid;

import com.carrotsearch.hppc.LongObjectHashMap;
import io.github.umbra.model.Grid;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A step of a group of robots from one configuration to the next, built one robot's choice at a
 * time. The robots of the group are its members, counted from 0. Cells are numbered as they are
 * met, and a configuration is the number of each member's cell.
 *
 * <p>For the makespan every member chooses in turn, and the step costs 1. Otherwise waiting is
 * free, so a step is one move into an empty cell or, under the vertex rule, the rotation of a fully
 * occupied cycle: every legal step falls apart into those.
 */
final class JointStep {
  /** Stands for a member where there is none. */
  static final int NOBODY = -1;

  /** The direction of a member that has not yet chosen. */
  private static final int UNDECIDED = -1;

  /** A free cell that has been met. */
  private static final class Site {
    final long cell;
    final int number;

    /** The site that each direction, and staying, leads to. Empty until a member stands here. */
    Site[] onward = {};

    /** The member that is here when the step begins, and the one that has chosen to end it here. */
    int occupant = NOBODY;

    int entrant = NOBODY;

    Site(long cell, int number) {
      this.cell = cell;
      this.number = number;
    }
  }

  private final Board board;
  private final int[] robots;

  /** Whether every member chooses in every step, as it does for the makespan. */
  private final boolean isSimultaneous;

  private final JointNodes nodes = new JointNodes();
  private final LongObjectHashMap<Site> byCell = new LongObjectHashMap<>();
  private final List<Site> freeSites = new ArrayList<>();

  /** Stands for every cell that is not free. */
  private final Site wall = new Site(0, 0);

  /** For each member, its site before the step, its direction, and the number of its site after. */
  private final Site[] from;

  private final int[] directions;
  private final int[] to;

  private final int[] targets;

  /** The node that the step leaves, and its cost. */
  private int origin = JointNodes.NONE;

  private int originCost;

  /** How many members have chosen. */
  private int decided;

  /** Prepares a step whose result is the group's starts. */
  JointStep(GroupProblem problem) {
    board = problem.board();
    robots = problem.robots().stream().mapToInt(Integer::intValue).toArray();
    isSimultaneous = problem.goal() == Goal.MAKESPAN;
    to = Arrays.stream(robots).map(robot -> site(board.start(robot)).number).toArray();
    targets = Arrays.stream(robots).map(robot -> site(board.target(robot)).number).toArray();
    from = Arrays.stream(to).mapToObj(freeSites::get).toArray(Site[]::new);
    directions = new int[robots.length];
    Arrays.fill(directions, UNDECIDED);
  }

  long cell(int number) {
    return freeSites.get(number).cell;
  }

  /** Returns the distance from a numbered cell to a member's target. */
  int distance(int member, int number) {
    return board.distance(robots[member], cell(number));
  }

  /** Begins a step from a node, in which nobody has chosen. */
  void begin(int node) {
    origin = node;
    originCost = nodes.cost(node);
    for (int member = 0; member < robots.length; member++) {
      if (hasChosen(member)) {
        undo(member);
      }
      from[member].occupant = NOBODY;
    }
    for (int member = 0; member < robots.length; member++) {
      to[member] = nodes.cell(node, member);
      Site site = freeSites.get(to[member]);
      if (site.onward.length == 0) {
        site.onward = new Site[PackedCells.STAY + 1];
        Arrays.setAll(site.onward, direction -> site(PackedCells.step(site.cell, direction)));
      }
      site.occupant = member;
      from[member] = site;
    }
  }

  /** Returns how many of the first members may make the first choice of a step. */
  int openers() {
    return isSimultaneous ? 1 : robots.length;
  }

  /** Returns the last of the directions to choose from, which is STAY if waiting is a choice. */
  int lastDirection() {
    return isSimultaneous ? PackedCells.STAY : PackedCells.DIRECTIONS - 1;
  }

  /** Whether the board, the rule and the choices so far let a member go in a direction. */
  boolean isAllowed(int member, int direction) {
    Site there = from[member].onward[direction];
    int ahead = there.occupant;
    int behind = from[member].entrant;
    if (there == wall
        || there.entrant != NOBODY
        || (ahead != NOBODY && hasChosen(ahead) && !board.mayFollow(direction, directions[ahead]))
        || (behind != NOBODY && !board.mayFollow(directions[behind], direction))) {
      return false;
    }
    // A move into an empty cell stands alone, and one into an occupied cell is part of a rotation.
    return isSimultaneous || (ahead == NOBODY ? decided == 0 : board.rule == Grid.Rule.VERTEX);
  }

  /** Returns the number of the cell to which an allowed direction takes a member. */
  int destination(int member, int direction) {
    return from[member].onward[direction].number;
  }

  void choose(int member, int direction) {
    from[member].onward[direction].entrant = member;
    to[member] = destination(member, direction);
    directions[member] = direction;
    decided++;
  }

  void undo(int member) {
    from[member].onward[directions[member]].entrant = NOBODY;
    to[member] = from[member].number;
    directions[member] = UNDECIDED;
    decided--;
  }

  boolean hasChosen(int member) {
    return directions[member] != UNDECIDED;
  }

  /** Returns who chooses after the member that chose last, or NOBODY if the step is complete. */
  int nextAfter(int member) {
    if (isSimultaneous) {
      return decided == robots.length ? NOBODY : decided;
    }
    int displaced = from[member].onward[directions[member]].occupant;
    return displaced == NOBODY || hasChosen(displaced) ? NOBODY : displaced;
  }

  int originCost() {
    return originCost;
  }

  /** Returns the cost from the starts, with the choices so far. */
  int cost() {
    return originCost + (isSimultaneous ? Math.min(1, decided) : decided);
  }

  /** Returns the configuration after the choices so far. The array is reused. */
  int[] result() {
    return to;
  }

  boolean isAtTargets() {
    return Arrays.equals(to, targets);
  }

  /** Keeps the result of a complete step as a node. */
  int save() {
    return nodes.add(to, cost(), origin);
  }

  /** Does the same, or returns NONE if the result is known at a cost of at most so much. */
  int saveUnlessKnown(int most) {
    return nodes.addUnlessKnown(to, cost(), origin, most);
  }

  /** Returns the members' routes on the way to a node. */
  List<Route> routesTo(int last) {
    List<Route> routes = Arrays.stream(robots).mapToObj(r -> new Route(board.start(r))).toList();
    for (int node : Lists.pathTo(last, nodes::before)) {
      board.spend(robots.length);
      for (int member = 0; member < robots.length; member++) {
        // Every step costs something, so the costs can serve as times.
        routes.get(member).arrive(cell(nodes.cell(node, member)), nodes.cost(node));
      }
    }
    return new WaitRemoval(board, routes).run();
  }

  private Site site(long cell) {
    if (board.isFree(cell) && !byCell.containsKey(cell)) {
      freeSites.add(new Site(cell, freeSites.size()));
      byCell.put(cell, freeSites.get(freeSites.size() - 1));
    }
    return byCell.getOrDefault(cell, wall);
  }
}
