package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.PlaceDistances;
import io.github.umbra.lp.Row;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search: some facts about a schedule, and a linear program whose optimum no schedule
 * with those facts can beat.
 *
 * <p>The facts name some {@link Moments} and order them partly. They say which sides a pair keeps
 * at a moment (a {@link Separation}), which it keeps throughout a {@link Window}, and in which
 * regions the robots begin and end. For two robots among walls they may instead be {@link
 * Crossings}. Under a deadline they also say where a robot is covered, and when one is not. A
 * schedule belongs to the node if times can be given to the moments so that every fact is true.
 *
 * <p>A robot has variables only at the moments that concern it, and its speed is limited only
 * between moments whose order is decided. The program knows nothing else about collisions, which is
 * why it is a relaxation. For the sum, each robot has its own clock, which counts its distance.
 *
 * <p>A child shares its parent's arrays, and replaces those that it changes.
 */
final class Relaxation {
  /** The fact that some robots are in a region at the start or at the end. */
  record Confinement(EndRegion region, int moment, int decision) {}

  /**
   * A child has room for the variables of two robots at two corners, and grows if it needs more.
   */
  private static final int ROOM = 12;

  final Fleet fleet;

  /** Whether all robots read one clock, the time. Otherwise each counts its own distance. */
  final boolean sharesClock;

  /** Under a deadline, the variable after each time is the exposure so far: the second clock. */
  final @Nullable Deadline deadline;

  private final WaypointVariables[][] waypoints;
  private final Convex[][] ends;
  private Moments moments = Moments.ENDS;
  private final List<Confinement> confinements = new ArrayList<>();
  private final List<Unpaid.Visit> visits = new ArrayList<>();
  private final List<Separation> separations = new ArrayList<>();
  private final List<Window> windows = new ArrayList<>();

  private @Nullable Crossings crossings;

  /** How the program's solve ended; null before it. */
  private Simplex.@Nullable Outcome outcome;

  private final Simplex program;

  /** The rows that are written out. {@link RowGenerator} makes the others when they are needed. */
  private final List<Row> rows;

  /** For each moment, the variable of the shared clock, if there is one. */
  private int[] times = {WaypointVariables.NO_CLOCK, WaypointVariables.NO_CLOCK};

  /** Creates the root, to which every schedule belongs. */
  Relaxation(Subproblem problem, Budget budget) {
    fleet = problem.fleet();
    deadline = problem.deadline();
    sharesClock = problem.objective() != Objective.SUM;
    program = new Simplex();
    rows = new ArrayList<>();
    waypoints = new WaypointVariables[fleet.size()][2];
    ends = new Convex[fleet.size()][2];
    if (sharesClock) {
      times[Moments.END] = deadline == null ? program.addCost(1) : addClocksAtEnd(deadline);
    }
    for (int moment : new int[] {Moments.START, Moments.END}) {
      for (EndRegion region : moment == Moments.START ? problem.from() : problem.to()) {
        budget.check();
        addEnd(region, moment);
      }
    }
    for (int robot = 0; deadline != null && robot < fleet.size(); robot++) {
      visitAtEnd(robot, Moments.START, deadline.shelter());
      visitAtEnd(robot, Moments.END, deadline.shelter());
    }
  }

  /** Creates a child with its parent's facts and solution. */
  Relaxation(Relaxation parent) {
    fleet = parent.fleet;
    sharesClock = parent.sharesClock;
    deadline = parent.deadline;
    ends = parent.ends;
    moments = parent.moments;
    waypoints = parent.waypoints.clone();
    separations.addAll(parent.separations);
    windows.addAll(parent.windows);
    confinements.addAll(parent.confinements);
    visits.addAll(parent.visits);
    crossings = parent.crossings;
    program = parent.program.copy(ROOM);
    times = parent.times;
    rows = new ArrayList<>(parent.rows.size() + ROOM);
    rows.addAll(parent.rows);
  }

  Moments moments() {
    return moments;
  }

  /** Returns a robot's start, its end, and then its other waypoints. Do not change the array. */
  WaypointVariables[] waypoints(int robot) {
    return waypoints[robot];
  }

  /** Returns a convex region that holds a robot's start or its end. */
  Convex end(int robot, int moment) {
    return ends[robot][moment];
  }

  List<Confinement> confinements() {
    return confinements;
  }

  List<Unpaid.Visit> visits() {
    return visits;
  }

  /** Returns the separations, newest first. */
  List<Separation> separations() {
    return separations;
  }

  /** Returns the windows, newest first. */
  List<Window> windows() {
    return windows;
  }

  /** Returns the gates that are passed, or null if this search branches on turns. */
  @Nullable Crossings crossings() {
    return crossings;
  }

  /** Names a moment between two that are in order, and returns it. */
  int insert(int first, int last, long label, double timeHint, int decision) {
    int moment = moments.size();
    moments = moments.withOneBetween(first, last, label, decision);
    times = Arrays.copyOf(times, moment + 1);
    times[moment] = sharesClock ? program.addVariable(timeHint) : WaypointVariables.NO_CLOCK;
    if (deadline != null) {
      program.addVariable(0);
    }
    return moment;
  }

  /** Adds the fact that one moment comes no later than another. */
  void order(int first, int second, int decision) {
    moments = moments.ordered(first, second, decision);
  }

  /** Gives a robot a waypoint at a moment, unless it has one. The hints are its first values. */
  void addWaypoint(int robot, int moment, double[] hint, double distanceHint) {
    if (waypoint(robot, moment) == null) {
      int clock = sharesClock ? times[moment] : program.addVariable(distanceHint);
      WaypointVariables[] more = Arrays.copyOf(waypoints[robot], waypoints[robot].length + 1);
      more[more.length - 1] =
          new WaypointVariables(moment, addPosition(Motion.place(hint, robot)), clock);
      waypoints[robot] = more;
    }
  }

  /** Adds the fact that a pair, whose robots have waypoints at a moment, is apart there. */
  void separate(Pair pair, int moment, int sides, int notBeyond, int decision) {
    // Beyond one side and short of an almost parallel one is too thin a wedge to compute with.
    notBeyond &= ~pair.obstacle().almostParallelTo(sides);
    separations.add(0, new Separation(pair.key(), moment, sides, notBeyond, decision));
    IntFunction<Position> positions = robot -> position(robot, moment);
    for (int side = 0; side < pair.obstacle().size(); side++) {
      Convex.HalfPlane beyond = pair.obstacle().side(side);
      if ((sides >> side & 1) != 0) {
        rows.add(new ExplainedRow.Decided(decision, pair.offsetIn(beyond, positions)));
      }
      if ((notBeyond >> side & 1) != 0) {
        rows.add(new ExplainedRow.Decided(decision, pair.offsetIn(beyond.opposite(), positions)));
      }
    }
  }

  /** Adds the fact that a window states. */
  void open(Window window) {
    windows.add(0, window);
  }

  void forgetWindows() {
    windows.clear();
  }

  /** Adds the fact that two robots are in a gate at a moment, which is the newest of some. */
  void cross(Crossings all, CellGraph.Gate gate, int moment, int decision) {
    crossings = all;
    moments = moments.restated(moment, decision);
    for (int robot = 0; robot < 2; robot++) {
      keepInside(robot, moment, gate.place(robot).shape(), decision);
    }
    if (gate.orderings() != 0) {
      separate(Pair.of(fleet, 0, 1), moment, gate.orderings(), 0, decision);
    }
  }

  /** Adds bounds on the length of a robot's path between two moments whose order is stated. */
  void limitLength(
      int robot, int source, int other, List<PlaceDistances.Bound> bounds, int decision) {
    WaypointVariables from = Objects.requireNonNull(waypoint(robot, source));
    WaypointVariables to = Objects.requireNonNull(waypoint(robot, other));
    WaypointVariables earlier = moments.isBefore(source, other) ? from : to;
    WaypointVariables later = moments.isBefore(source, other) ? to : from;
    for (PlaceDistances.Bound bound : bounds) {
      // Where no path leads, the impossible row 0 >= 1 says so.
      Row.Builder row = Row.atLeast(1);
      if (Double.isFinite(bound.constant())) {
        row = earlier.plusTimeUntil(later, Row.atLeast(bound.constant()));
        from.position().addTo(row, -bound.fromX(), -bound.fromY());
        to.position().addTo(row, -bound.toX(), -bound.toY());
      }
      rows.add(new ExplainedRow.Decided(earlier.moment(), later.moment(), decision, row));
    }
  }

  /** Adds a visit of a robot that has a waypoint then, with what it would cost that robot alone. */
  void visit(Unpaid.Visit visit) {
    visits.add(visit);
    int moment = visit.moment();
    Shelter.Piece piece = visit.piece();
    if (piece != null && position(visit.robot(), moment) instanceof Position.Free) {
      keepInside(visit.robot(), moment, piece.shape(), visit.decision());
      expose(piece.untilTarget(), moment, visit.decision());
    }
  }

  /** Adds the fact that there is at least so much exposure from a moment on. */
  void expose(double least, int from, int decision) {
    rows.add(new ExplainedRow.Decided(decision, clocksAtLeast(least, 0, 1, from, Moments.END)));
  }

  /** Adds the fact that some robot is exposed all the time between two moments. */
  void hop(int from, int to, int decision) {
    rows.add(new ExplainedRow.Decided(decision, clocksAtLeast(0, -1, 1, from, to)));
  }

  /** Returns a row that bounds a weighted sum of the time and the exposure between two moments. */
  Row.Builder clocksAtLeast(double least, double time, double exposure, int from, int to) {
    Row.Builder row = Row.atLeast(least).plus(time, times[to]).plus(exposure, times[to] + 1);
    return from == Moments.START
        ? row
        : row.plus(-time, times[from]).plus(-exposure, times[from] + 1);
  }

  /** Returns the time between two moments that the solution counts as exposed. */
  double paid(int from, int to) {
    return reading(to, 1) - reading(from, 1);
  }

  /** Returns the rest of that time. */
  double free(int from, int to) {
    return reading(to, 0) - reading(from, 0) - paid(from, to);
  }

  /** Adds a confinement, in the place of a wider one if there is one. */
  void confine(@Nullable Confinement wider, Confinement narrower) {
    confinements.remove(wider);
    confinements.add(narrower);
    int[] robots = narrower.region.robots();
    for (int slot = 0; slot < robots.length; slot++) {
      for (int other = slot + 1; other < robots.length; other++) {
        int sides = narrower.region.orderings(slot, other);
        if (sides != 0 && (wider == null || sides != wider.region.orderings(slot, other))) {
          Pair pair = Pair.of(fleet, robots[slot], robots[other]);
          separate(pair, narrower.moment, sides, 0, narrower.decision);
        }
      }
    }
  }

  /** Returns a robot's waypoint at a moment, if it has one. */
  @Nullable WaypointVariables waypoint(int robot, int moment) {
    for (WaypointVariables waypoint : waypoints[robot]) {
      if (waypoint.moment() == moment) {
        return waypoint;
      }
    }
    return null;
  }

  /**
   * Solves the program, or stops as soon as its optimum is known to be above a cutoff. A later
   * call, whose cutoff must be no higher, only compares.
   */
  Simplex.Outcome solve(double cutoff, Budget budget) {
    if (outcome == null) {
      outcome = program.solve(new RowGenerator(this, rows), cutoff, budget);
    }
    return outcome == Simplex.Outcome.OPTIMAL && value() > cutoff
        ? Simplex.Outcome.CUT_OFF
        : outcome;
  }

  boolean isSolved() {
    return outcome != null;
  }

  /** Returns what no schedule of this node can beat, as far as the last solve has shown. */
  double value() {
    return program.value();
  }

  double[] values() {
    return program.values();
  }

  int variableCount() {
    return program.size();
  }

  /** Returns decisions that alone imply {@link #value()}: those behind the dual solution's rows. */
  Decisions reasons() {
    List<Row> used = new ArrayList<>();
    program.forEachReason(used::add);
    return ExplainedRow.explain(used, moments, program.size());
  }

  private double reading(int moment, int clock) {
    return moment == Moments.START ? 0 : values()[times[moment] + clock];
  }

  /** Adds the makespan, which it returns, and the costs: the exposure and the lateness. */
  private int addClocksAtEnd(Deadline deadline) {
    int makespan = program.addVariable(0);
    program.addCost(1);
    rows.add(Row.atLeast(-deadline.latest()).plus(-1, makespan).build());
    if (deadline.price() > 0) {
      int lateness = program.addCost(deadline.price());
      rows.add(Row.atLeast(0).plus(1, lateness).build());
      rows.add(Row.atLeast(-deadline.due()).plus(1, lateness).plus(-1, makespan).build());
    }
    return makespan;
  }

  /** A piece counts only if it holds the fixed end well within a program's tolerance. */
  private void visitAtEnd(int robot, int end, Shelter shelter) {
    Point point = ends[robot][end].centre();
    Shelter.Piece holding =
        shelter.pieces(robot).stream()
            .filter(it -> it.shape().excess(point) <= fleet.tolerance() / 8)
            .findFirst()
            .orElse(null);
    visit(new Unpaid.Visit(robot, end, holding, end, Decisions.GIVEN));
  }

  private Position position(int robot, int moment) {
    return Objects.requireNonNull(waypoint(robot, moment)).position();
  }

  private void keepInside(int robot, int moment, Convex shape, int decision) {
    if (position(robot, moment) instanceof Position.Free free) {
      for (Convex.HalfPlane side : shape.halfPlanes()) {
        rows.add(new ExplainedRow.Decided(decision, MotionRows.inside(free, side)));
      }
    }
  }

  private void addEnd(EndRegion region, int moment) {
    for (int slot = 0; slot < region.robots().length; slot++) {
      Convex hull = region.hull(slot);
      ends[region.robots()[slot]][moment] = hull;
      int clock = sharesClock || moment == Moments.START ? times[moment] : program.addCost(1);
      Position position =
          hull.isPoint() ? new Position.Fixed(hull.centre()) : addPosition(hull.centre());
      waypoints[region.robots()[slot]][moment] = new WaypointVariables(moment, position, clock);
    }
    if (region.robots().length > 1 || !region.hull(0).isPoint()) {
      confine(null, new Confinement(region, moment, Decisions.GIVEN));
    }
  }

  private Position addPosition(Point hint) {
    Position position = new Position.Free(program.addVariable(hint.x()));
    program.addVariable(hint.y());
    return position;
  }
}
