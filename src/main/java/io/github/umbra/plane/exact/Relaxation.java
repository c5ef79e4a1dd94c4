package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.Row;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.Objective;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search: some moments, orderings that some pairs keep at them, and the linear
 * program whose optimum no schedule with those properties can beat.
 *
 * <p>A robot has variables only at the moments that concern it, and its speed is limited only
 * between moments whose order is decided. For the sum, each robot's clock is its own odometer.
 */
public final class Relaxation {
  /** The orderings that a pair keeps at a moment. */
  record Kept(
      int first, int second, int moment, int orderings, int decision, @Nullable Kept previous) {}

  /** A zone at the start or the end. */
  record Confined(EndRegion zone, int moment, int decision) {}

  final Fleet fleet;
  final boolean sharesClock;
  Moments moments = Moments.ENDS;

  /** For each robot: its start, its end, and then its other stops. */
  final WaypointVariables[][] stops;

  List<Confined> zones = new ArrayList<>();
  @Nullable Kept kept;
  @Nullable Window windows;

  private final Simplex program;
  private int[] times = {-1, -1};
  private final List<Row> rows;

  public Relaxation(Subproblem trip) {
    fleet = trip.fleet();
    sharesClock = trip.objective() != Objective.SUM;
    program = new Simplex();
    rows = new ArrayList<>();
    stops = new WaypointVariables[fleet.size()][2];
    times[Moments.END] = sharesClock ? program.addCost(1) : -1;
    for (int moment : new int[] {Moments.START, Moments.END}) {
      for (EndRegion zone : moment == Moments.START ? trip.from() : trip.to()) {
        for (int slot = 0; slot < zone.robots().length; slot++) {
          Convex hull = zone.hull(slot);
          int clock = sharesClock || moment == Moments.START ? times[moment] : program.addCost(1);
          int place = hull.isPoint() ? -1 : addPlace(hull.centreX(), hull.centreY());
          stops[zone.robots()[slot]][moment] =
              new WaypointVariables(moment, place, clock, hull.centreX(), hull.centreY());
        }
        if (zone.robots().length > 1 || !zone.hull(0).isPoint()) {
          confine(null, new Confined(zone, moment, -1));
        }
      }
    }
    for (Subproblem.Floor floor : trip.floors()) {
      int[] odometers =
          floor.robots().stream().mapToInt(r -> stops[r][Moments.END].clock()).toArray();
      double[] ones = new double[odometers.length];
      Arrays.fill(ones, 1);
      rows.add(new Row(odometers, ones, floor.length()));
    }
  }

  /** Returns a child that will gain about so many variables. */
  public Relaxation(Relaxation parent, int room) {
    fleet = parent.fleet;
    sharesClock = parent.sharesClock;
    moments = parent.moments;
    stops = parent.stops.clone();
    zones = parent.zones;
    kept = parent.kept;
    windows = parent.windows;
    program = parent.program.copy(room);
    times = parent.times;
    rows = new ArrayList<>(parent.rows.size() + room + 1);
    rows.addAll(parent.rows);
  }

  /** Names a moment between two that are in order, and returns it. */
  public int insert(int first, int last, double timeHint, int decision) {
    int moment = moments.size();
    moments = moments.withOneBetween(first, last, decision);
    times = Arrays.copyOf(times, moment + 1);
    times[moment] = sharesClock ? program.addVariable(timeHint) : -1;
    return moment;
  }

  void order(int first, int second, int decision) {
    moments = moments.ordered(first, second, decision);
  }

  /** Gives a robot a stop at a moment, unless it has one. */
  public void visit(int robot, int moment, double[] hint, double odometerHint) {
    if (find(robot, moment) == null) {
      int clock = sharesClock ? times[moment] : program.addVariable(odometerHint);
      WaypointVariables[] more = Arrays.copyOf(stops[robot], stops[robot].length + 1);
      more[more.length - 1] =
          new WaypointVariables(
              moment, addPlace(hint[2 * robot], hint[2 * robot + 1]), clock, 0, 0);
      stops[robot] = more;
    }
  }

  /** Makes two robots, which both stop at a moment, keep some orderings there. */
  public void keep(int first, int second, int moment, int orderings, int decision) {
    kept = new Kept(first, second, moment, orderings, decision, kept);
    for (Side ordering : Side.ALL) {
      if (ordering.isIn(orderings)) {
        int axis = ordering.axis();
        rows.add(
            ExplainedRow.Sum.atLeast(fleet.gap(first, second, axis))
                .plus(ordering.sign(), Objects.requireNonNull(find(first, moment)), axis)
                .plus(-ordering.sign(), Objects.requireNonNull(find(second, moment)), axis)
                .decidedBy(decision));
      }
    }
  }

  /** Puts a zone in the place of a wider one. */
  void confine(@Nullable Confined wider, Confined narrower) {
    zones = new ArrayList<>(zones);
    zones.remove(wider);
    zones.add(narrower);
    int[] robots = narrower.zone.robots();
    for (int slot = 0; slot < robots.length; slot++) {
      for (int other = slot + 1; other < robots.length; other++) {
        int orderings = narrower.zone.orderings(slot, other);
        if (orderings != (wider == null ? 0 : wider.zone.orderings(slot, other))) {
          keep(robots[slot], robots[other], narrower.moment, orderings, narrower.decision);
        }
      }
    }
  }

  @Nullable WaypointVariables find(int robot, int moment) {
    for (WaypointVariables stop : stops[robot]) {
      if (stop.moment() == moment) {
        return stop;
      }
    }
    return null;
  }

  public Simplex.Outcome solve(double cutoff, Budget budget) {
    return program.solve(new RowGenerator(this, rows), cutoff, budget);
  }

  double value() {
    return program.value();
  }

  double[] values() {
    return program.values();
  }

  public long work() {
    return program.work();
  }

  int variableCount() {
    return program.size();
  }

  /** Returns decisions that alone imply {@link #value()}. */
  BitSet reasons() {
    BitSet decisions = new BitSet();
    program.forEachReason(
        row -> {
          if (row instanceof ExplainedRow fact) {
            fact.explain(moments, decisions);
          }
        });
    return decisions;
  }

  private int addPlace(double x, double y) {
    program.addVariable(x);
    return program.addVariable(y) - 1;
  }
}
