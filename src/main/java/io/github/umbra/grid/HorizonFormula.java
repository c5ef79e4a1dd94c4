package io.github.umbra.grid;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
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
final class HorizonFormula {
  /** Beyond this a formula takes too much heap, and too long between looks at the budget. */
  private static final int MOST_VARIABLES = 200_000;

  /** The work of making a variable's successors and of making its clauses, in search nodes. */
  private static final int WORK_TO_UNROLL = 4;

  private static final int WORK_TO_CONSTRAIN = 8;

  /** Sat4j numbers its variables from 1, and a table of ints gives 0 for a cell that it lacks. */
  private static final int NO_VARIABLE = 0;

  /** Unwinds Sat4j, whose own expireTimeout fails when called during a propagation. */
  private static final class OutOfEffort extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The cells that one robot may be in at one time, with their variables. */
  private static final class Layer {
    final List<Long> cells = new ArrayList<>();
    final LongIntHashMap variables = new LongIntHashMap();
  }

  /** What the robots share of one cell at one time. */
  private static final class Place {
    final VecInt occupants = new VecInt();

    /** For each direction, the variable that says that the occupant leaves that way, if it can. */
    final int[] exits = new int[PackedCells.DIRECTIONS];
  }

  private final Board board;
  private final int horizon;

  /** The count of work at which to give up. */
  private final long until;

  private final ISolver solver = SolverFactory.newGlucose21();

  /** For each member of the group, a layer for each time from 0 to the horizon. */
  private final List<List<Layer>> layers = new ArrayList<>();

  private int variables;

  private HorizonFormula(Board board, int horizon, long until) {
    this.board = board;
    this.horizon = horizon;
    this.until = until;
  }

  /** Tries the horizons from a first one on, until it has an answer or the work reaches a count. */
  static GroupProblem.Result leastMakespan(GroupProblem problem, long first, long until) {
    long horizon = first;
    try {
      for (; horizon < problem.ceiling(); horizon++) {
        List<Route> routes =
            new HorizonFormula(problem.board(), (int) horizon, until).solve(problem.robots());
        if (!routes.isEmpty()) {
          return new GroupProblem.Result(horizon, routes);
        }
      }
    } catch (OutOfEffort | TimeoutException unfinished) {
      // The horizons refuted so far stay refuted.
    }
    return new GroupProblem.Result(horizon, List.of());
  }

  /** Returns routes that end by the horizon, or an empty list if there are none. */
  private List<Route> solve(List<Integer> robots) throws TimeoutException {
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
            spend(1);
          }
        });
    return solver.isSatisfiable()
        ? new WaitRemoval(board, layers.stream().map(this::route).toList()).run()
        : List.of();
  }

  private void spend(int work) {
    board.spend(work);
    if (variables > MOST_VARIABLES || board.work() >= until) {
      throw new OutOfEffort();
    }
  }

  /** Makes a variable for each cell and time that a robot can reach and still arrive from. */
  private List<Layer> unroll(int robot) {
    List<Layer> own = new ArrayList<>();
    List<Long> before = List.of(board.start(robot));
    for (int time = 0; time <= horizon; time++) {
      Layer layer = new Layer();
      for (long from : before) {
        spend(WORK_TO_UNROLL);
        for (int direction = 0; direction <= PackedCells.STAY; direction++) {
          long cell = time == 0 ? from : PackedCells.step(from, direction);
          if (!layer.variables.containsKey(cell)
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
    List<Long> cells = new ArrayList<>();
    LongObjectHashMap<Place> places = new LongObjectHashMap<>();
    for (List<Layer> own : layers) {
      Layer layer = own.get(time);
      VecInt somewhere = new VecInt();
      for (long cell : layer.cells) {
        board.spend(WORK_TO_CONSTRAIN);
        if (!places.containsKey(cell)) {
          places.put(cell, new Place());
          cells.add(cell);
        }
        Place place = places.get(cell);
        int here = layer.variables.get(cell);
        somewhere.push(here);
        place.occupants.push(here);
        if (time > 0) {
          requireBeside(here, cell, own.get(time - 1));
        }
        if (time < horizon) {
          requireBeside(here, cell, own.get(time + 1));
          markExits(here, cell, place.exits, own.get(time + 1));
        }
      }
      solver.addExactly(somewhere, 1);
    }
    for (long cell : cells) {
      Place place = places.get(cell);
      if (place.occupants.size() > 1) {
        solver.addAtMost(place.occupants, 1);
      }
      for (int entering = 0; entering < PackedCells.DIRECTIONS; entering++) {
        Place entered = places.get(PackedCells.step(cell, entering));
        for (int leaving = 0; entered != null && leaving < PackedCells.DIRECTIONS; leaving++) {
          int enters = place.exits[entering];
          int leaves = entered.exits[leaving];
          if (enters != NO_VARIABLE
              && leaves != NO_VARIABLE
              && !board.mayFollow(entering, leaving)) {
            solver.addClause(new VecInt(new int[] {-enters, -leaves}));
          }
        }
      }
    }
  }

  /** Says that a robot in a cell is in or beside it in the layer before or after. */
  private void requireBeside(int here, long cell, Layer other) throws ContradictionException {
    VecInt clause = new VecInt(new int[] {-here});
    for (int direction = 0; direction <= PackedCells.STAY; direction++) {
      int beside = other.variables.get(PackedCells.step(cell, direction));
      if (beside != NO_VARIABLE) {
        clause.push(beside);
      }
    }
    solver.addClause(clause);
  }

  /** Says that a robot that goes from a place to a neighbour takes the exit in that direction. */
  private void markExits(int here, long cell, int[] exits, Layer next)
      throws ContradictionException {
    for (int direction = 0; direction < PackedCells.DIRECTIONS; direction++) {
      int there = next.variables.get(PackedCells.step(cell, direction));
      if (there != NO_VARIABLE) {
        if (exits[direction] == NO_VARIABLE) {
          exits[direction] = solver.nextFreeVarId(true);
        }
        solver.addClause(new VecInt(new int[] {-here, -there, exits[direction]}));
      }
    }
  }

  private Route route(List<Layer> own) {
    Route route = new Route(own.get(0).cells.get(0));
    for (int time = 1; time <= horizon; time++) {
      for (long cell : own.get(time).cells) {
        if (solver.model(own.get(time).variables.get(cell))) {
          route.arrive(cell, time);
        }
      }
    }
    return route;
  }
}
