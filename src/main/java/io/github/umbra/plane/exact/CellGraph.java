package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Island;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.PlaceDistances;
import io.github.umbra.geometry.PlaceDistances.Place;
import io.github.umbra.geometry.TrapezoidGraph;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The free configurations of two robots among walls, as convex cells that meet in gates. A cell
 * gives each robot a trapezoid of its free space, and the pair an ordering. At a gate one robot
 * changes its trapezoid, or the pair changes its ordering.
 *
 * <p>If an ordering holds all over two trapezoids, they have that one cell only, which is called
 * whole. Two further vertices stand for the start and the end, each with a gate to the cells in
 * which the robots may be then.
 */
final class CellGraph {
  /** The trapezoids of the two robots, and their ordering. */
  record Cell(int first, int second, Side ordering) {
    int trapezoid(int robot) {
      return robot == 0 ? first : second;
    }

    @Override
    public int hashCode() {
      return (first * 40_503 + second) * 4 + ordering.index();
    }
  }

  /**
   * The configurations in which a pair can pass from one cell to another.
   *
   * @param first where the first robot is
   * @param second where the second robot is
   * @param orderings the set of orderings that are not certain there, and must be kept
   */
  record Gate(Cell from, Cell to, Place first, Place second, int orderings) {
    Place place(int robot) {
      return robot == 0 ? first : second;
    }

    Gate reversed() {
      return new Gate(to, from, first, second, orderings);
    }
  }

  /** The vertices for {@link Moments#START} and {@link Moments#END}. */
  private static final List<Cell> ENDS =
      List.of(new Cell(-1, -1, Side.LEFT), new Cell(-2, -2, Side.LEFT));

  private final Fleet fleet;
  private final Budget budget;
  private final TrapezoidGraph[] trapezoids = new TrapezoidGraph[2];
  private final PlaceDistances[] distances = new PlaceDistances[2];

  /** Where the robots may begin and end, as gates from those two vertices to themselves. */
  private final List<Gate> ends = new ArrayList<>();

  /** The gates to and from those vertices, by the vertex that they leave. */
  private final Map<Cell, List<Gate>> atEnds = new HashMap<>();

  /** Prepares the cells between the ends of a root. */
  CellGraph(Relaxation root, Budget budget) {
    this.fleet = root.fleet;
    this.budget = budget;
    for (int robot = 0; robot < 2; robot++) {
      FreeSpace space = fleet.freeSpace(robot);
      trapezoids[robot] = space.trapezoids(budget);
      boolean isShared = robot == 1 && space.equals(fleet.freeSpace(0));
      distances[robot] =
          isShared ? distances[0] : new PlaceDistances(space, 2 * fleet.touch(), budget);
    }
    for (int end : new int[] {Moments.START, Moments.END}) {
      Cell vertex = ENDS.get(end);
      ends.add(new Gate(vertex, vertex, place(0, root.end(0, end)), place(1, root.end(1, end)), 0));
      for (Gate gate : gatesFromEnd(ends.get(end))) {
        atEnds.computeIfAbsent(vertex, none -> new ArrayList<>()).add(gate);
        atEnds.computeIfAbsent(gate.to, none -> new ArrayList<>()).add(gate.reversed());
      }
    }
  }

  /** Returns whether a fleet is two robots among walls, whose trapezoids are all of free space. */
  static boolean describes(Fleet fleet) {
    return fleet.size() == 2
        && fleet.hasWalls()
        && Double.isFinite(fleet.freeSpace(0).lowest(0) + fleet.freeSpace(1).lowest(0));
  }

  /** Returns false if rounding has put an end into a wall, which must not pass for a proof. */
  boolean hasCellsAtEnds() {
    return atEnds.keySet().containsAll(ENDS);
  }

  Gate end(int moment) {
    return ends.get(moment);
  }

  PlaceDistances distances(int robot) {
    return distances[robot];
  }

  /** Returns the robots' shortest paths from gate to gate, if they have any. They may collide. */
  Optional<Motion> sideBySide(Gate from, double[] start, Gate to, double[] end) {
    List<Motion> alone = new ArrayList<>();
    for (int robot = 0; robot < 2; robot++) {
      distances[robot]
          .path(
              from.place(robot),
              Motion.place(start, robot),
              to.place(robot),
              Motion.place(end, robot))
          .ifPresent(path -> alone.add(Motion.along(path)));
    }
    return alone.size() < 2 ? Optional.empty() : Optional.of(Motion.together(alone, budget));
  }

  /** Returns a gate in words. */
  String describe(Gate gate) {
    Side ordering = (ENDS.contains(gate.to) ? gate.from : gate.to).ordering;
    Point near = fleet.frame().world(gate.first.shape().centre());
    return "%s is %s %s near %s".formatted(fleet.label(0), ordering, fleet.label(1), near);
  }

  /** Returns the gates out of a cell. Some of them may prove empty. */
  List<Gate> gates(Cell cell) {
    List<Gate> gates = new ArrayList<>(atEnds.getOrDefault(cell, List.of()));
    if (ENDS.contains(cell)) {
      return gates;
    }
    Place first = whole(0, cell.first);
    Place second = whole(1, cell.second);
    boolean isWhole = certainOrdering(cell.first, cell.second) != null;
    for (int robot = 0; robot < 2; robot++) {
      for (TrapezoidGraph.Door door : trapezoids[robot].doors(cell.trapezoid(robot))) {
        int nextFirst = robot == 0 ? door.neighbour() : cell.first;
        int nextSecond = robot == 1 ? door.neighbour() : cell.second;
        Side certain = certainOrdering(nextFirst, nextSecond);
        // A pair that has another ordering turns first, which it can do on the door itself.
        if (certain == null || isWhole || certain == cell.ordering) {
          Cell next = new Cell(nextFirst, nextSecond, certain == null ? cell.ordering : certain);
          Place onDoor =
              new Place(List.of(Math.min(cell.trapezoid(robot), door.neighbour())), door.shape());
          int orderings = isWhole || certain != null ? 0 : cell.ordering.bit();
          add(
              new Gate(
                  cell, next, robot == 0 ? onDoor : first, robot == 1 ? onDoor : second, orderings),
              gates);
        }
      }
    }
    for (int way = -1; way <= 1 && !isWhole; way += 2) {
      Cell next = new Cell(cell.first, cell.second, cell.ordering.turned(way));
      add(new Gate(cell, next, first, second, cell.ordering.bit() | next.ordering.bit()), gates);
    }
    return gates;
  }

  /** Returns gates to cells that together hold every configuration of the start or the end. */
  private List<Gate> gatesFromEnd(Gate end) {
    List<Gate> found = new ArrayList<>();
    for (int first : end.first.trapezoids()) {
      budget.check();
      for (int second : end.second.trapezoids()) {
        Side certain = certainOrdering(first, second);
        Place one = end.first.shape().isPoint() ? end.first : whole(0, first);
        Place other = end.second.shape().isPoint() ? end.second : whole(1, second);
        for (Side ordering : certain == null ? Side.ALL : List.of(certain)) {
          Cell cell = new Cell(first, second, ordering);
          add(new Gate(end.from, cell, one, other, certain == null ? ordering.bit() : 0), found);
        }
      }
    }
    return found;
  }

  private Place whole(int robot, int trapezoid) {
    return new Place(List.of(trapezoid), trapezoids[robot].shape(trapezoid));
  }

  private Place place(int robot, Convex region) {
    TrapezoidGraph graph = trapezoids[robot];
    List<Integer> meeting =
        region.isPoint()
            ? graph.holding(region.vertices().get(0), 2 * fleet.touch()).stream().limit(1).toList()
            : IntStream.range(0, graph.size())
                .filter(trapezoid -> graph.shape(trapezoid).distance(region) <= fleet.touch())
                .boxed()
                .toList();
    return new Place(meeting, region);
  }

  /** Adds a gate unless the boxes of its places already rule out one of its orderings. */
  private void add(Gate gate, List<Gate> gates) {
    Convex first = gate.first.shape();
    Convex second = gate.second.shape();
    for (Side side : Side.ALL) {
      if (side.isIn(gate.orderings)
          && (side.mostLead(first, second) < fleet.gap(0, 1, side.axis()) - 2 * fleet.touch()
              || fleet.isPinched(0, first, 1, second, side))) {
        return;
      }
    }
    // Between two points the boxes have decided, and a row would allow less for rounding.
    boolean isDecided = first.isPoint() && second.isPoint();
    gates.add(isDecided ? new Gate(gate.from, gate.to, gate.first, gate.second, 0) : gate);
  }

  private @Nullable Side certainOrdering(int first, int second) {
    int certain =
        Island.certainOrderings(
            fleet, 0, trapezoids[0].shape(first), 1, trapezoids[1].shape(second));
    return certain == 0 ? null : Side.ALL.get(Integer.numberOfTrailingZeros(certain));
  }
}
