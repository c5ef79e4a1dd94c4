package io.github.umbra.grid.exact;

import io.github.umbra.grid.board.Board;
import io.github.umbra.grid.board.CellMap;
import io.github.umbra.grid.board.PackedCells;
import io.github.umbra.grid.board.Route;
import io.github.umbra.grid.board.WaitRemoval;
import java.util.ArrayList;
import java.util.List;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * Whether a group of robots can finish by a horizon, as a question for a SAT solver. A variable
 * says that a robot is in a cell at a time, and exists only if the robot can be there and still
 * arrive. Clause learning settles crowded groups whose configurations are too many to list.
 */
public final class HorizonFormula {
  /** Beyond this a formula takes too much heap, and too long between looks at the budget. */
  private static final int MOST_VARIABLES = 200_000;

  /** Unwinds Sat4j, whose own expireTimeout fails when called during a propagation. */
  private static final class OutOfEffort extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The cells that one robot may be in at one time, with their variables. */
  private static final class Layer {
    final List<Long> cells = new ArrayList<>();
    final CellMap<Integer> variables = new CellMap<>();
  }

  /** What the robots share of one cell at one time. */
  private static final class Place {
    final long cell;
    final VecInt occupants = new VecInt();

    /** For each direction, the variable that says that the occupant leaves that way, or 0. */
    final int[] exits = new int[4];

    Place(long cell) {
      this.cell = cell;
    }
  }

  private final Board board;
  private final int[] robots;
  private final int horizon;
  private final long until;
  private final ISolver solver = SolverFactory.newGlucose21();
  private final List<List<Layer>> layers = new ArrayList<>();
  private int variables;

  private HorizonFormula(Board board, int[] robots, int horizon, long until) {
    this.board = board;
    this.robots = robots;
    this.horizon = horizon;
    this.until = until;
  }

  /** Tries one horizon after another, until it has an answer or the work reaches a count. */
  public static GroupResult leastMakespan(
      Board board, int[] robots, long floor, long ceiling, long until) {
    long horizon = floor;
    try {
      for (; horizon < ceiling; horizon++) {
        List<Route> routes = new HorizonFormula(board, robots, (int) horizon, until).solve();
        if (!routes.isEmpty()) {
          return new GroupResult(horizon, routes);
        }
      }
    } catch (OutOfEffort | TimeoutException unfinished) {
      // The horizons refuted so far stay refuted.
    }
    return new GroupResult(horizon, List.of());
  }

  /** Returns routes, or none if there are none. */
  private List<Route> solve() throws TimeoutException {
    for (int robot : robots) {
      layers.add(unroll(robot));
    }
    solver.newVar(variables);
    try {
      for (int time = 0; time <= horizon; time++) {
        constrain(time);
      }
    } catch (ContradictionException contradiction) {
      return List.of();
    }
    // A limit on conflicts keeps Sat4j from starting a timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(
        new SearchListenerAdapter<ISolverService>() {
          private static final long serialVersionUID = 1;

          @Override
          public void propagating(int literal) {
            board.spend(1);
            if (board.work() >= until) {
              throw new OutOfEffort();
            }
          }
        });
    return solver.isSatisfiable()
        ? WaitRemoval.of(board, layers.stream().map(this::route).toList())
        : List.of();
  }

  private List<Layer> unroll(int robot) {
    List<Layer> own = new ArrayList<>();
    List<Long> before = List.of(board.start(robot));
    for (int time = 0; time <= horizon; time++) {
      Layer layer = new Layer();
      for (long from : before) {
        board.spend(4);
        if (variables > MOST_VARIABLES || board.work() >= until) {
          throw new OutOfEffort();
        }
        for (int direction = time == 0 ? PackedCells.STAY : 0;
            direction <= PackedCells.STAY;
            direction++) {
          long cell = PackedCells.step(from, direction);
          if (!layer.variables.contains(cell)
              && board.isFree(cell)
              && time + board.distance(robot, cell) <= horizon) {
            layer.cells.add(cell);
            layer.variables.put(cell, ++variables);
          }
        }
      }
      own.add(layer);
      before = layer.cells;
    }
    return own;
  }

  /** Adds the clauses about one time and the step after it. */
  private void constrain(int time) throws ContradictionException {
    List<Place> places = new ArrayList<>();
    CellMap<Place> byCell = new CellMap<>();
    for (List<Layer> own : layers) {
      Layer layer = own.get(time);
      VecInt somewhere = new VecInt();
      for (long cell : layer.cells) {
        board.spend(8);
        Place place = byCell.get(cell);
        if (place == null) {
          place = new Place(cell);
          places.add(place);
          byCell.put(cell, place);
        }
        int here = layer.variables.getOrDefault(cell, 0);
        somewhere.push(here);
        place.occupants.push(here);
        if (time > 0) {
          requireBeside(here, cell, own.get(time - 1));
        }
        if (time < horizon) {
          requireBeside(here, cell, own.get(time + 1));
          markExits(here, place, own.get(time + 1));
        }
      }
      solver.addExactly(somewhere, 1);
    }
    for (Place place : places) {
      if (place.occupants.size() > 1) {
        solver.addAtMost(place.occupants, 1);
      }
      for (int entering = 0; entering < 4; entering++) {
        Place entered = byCell.get(PackedCells.step(place.cell, entering));
        for (int leaving = 0; entered != null && leaving < 4; leaving++) {
          if (place.exits[entering] != 0
              && entered.exits[leaving] != 0
              && !board.mayFollow(entering, leaving)) {
            solver.addClause(
                new VecInt(new int[] {-place.exits[entering], -entered.exits[leaving]}));
          }
        }
      }
    }
  }

  private void requireBeside(int here, long cell, Layer other) throws ContradictionException {
    VecInt clause = new VecInt(new int[] {-here});
    for (int direction = 0; direction <= PackedCells.STAY; direction++) {
      Integer beside = other.variables.get(PackedCells.step(cell, direction));
      if (beside != null) {
        clause.push(beside);
      }
    }
    solver.addClause(clause);
  }

  private void markExits(int here, Place place, Layer next) throws ContradictionException {
    for (int direction = 0; direction < 4; direction++) {
      Integer there = next.variables.get(PackedCells.step(place.cell, direction));
      if (there != null) {
        if (place.exits[direction] == 0) {
          place.exits[direction] = solver.nextFreeVarId(true);
        }
        solver.addClause(new VecInt(new int[] {-here, -there, place.exits[direction]}));
      }
    }
  }

  private Route route(List<Layer> own) {
    Route.Builder route = new Route.Builder(own.get(0).cells.get(0));
    for (int time = 1; time <= horizon; time++) {
      for (long cell : own.get(time).cells) {
        if (solver.model(own.get(time).variables.getOrDefault(cell, 0))) {
          route.arrive(cell, time);
        }
      }
    }
    return route.build();
  }
}
