package io.github.umbra.model;

import io.github.umbra.model.Violation.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Judges a schedule from the definitions, in continuous time. It shares no code with the solvers.
 *
 * <p>Positions such as 11/3 have no exact double, so an overlap or a protrusion counts only if it
 * is deeper than 1e-9 plus four units in the last place of the largest coordinate. The width of a
 * passage gets no such tolerance.
 */
public final class Verifier {
  private static final double TOLERANCE = 1e-9;
  private static final int MOST_VIOLATIONS = 100;

  private final Instance instance;
  private final Schedule schedule;
  private final double rounding;
  private final double tolerance;
  private final List<Violation> violations = new ArrayList<>();

  Verifier(Instance instance, Schedule schedule) {
    this.instance = instance;
    this.schedule = schedule;
    double largest = Math.max(1, schedule.largestCoordinate());
    // The cap keeps a schedule from buying tolerance with a trip to an absurd distance.
    this.rounding = 4 * Math.ulp(Math.min(largest, 2 * Decimals.LIMIT));
    this.tolerance = TOLERANCE + rounding;
  }

  /** Checks ends, speed, collisions, bounds, walls and grid rules, and measures the three costs. */
  public static Verdict verify(Instance instance, Schedule schedule) {
    return new Verifier(instance, schedule).verdict(TOLERANCE);
  }

  Verdict verdict(double coverTolerance) {
    int count = instance.robots().size();
    if (schedule.robotCount() != count) {
      String what = "the schedule moves %s robots, but the instance has %s";
      report(Kind.ENDS, List.of(), schedule.time(0), what.formatted(schedule.robotCount(), count));
      return new Verdict(schedule, violations, 0, List.of(), 0, false);
    }
    WallCheck walls = new WallCheck(instance, tolerance);
    for (int step = 0; step < schedule.size() && violations.size() < MOST_VIOLATIONS; step++) {
      checkStep(step, walls);
    }
    double sum = 0;
    ExposureMeter meter = new ExposureMeter(instance.covers(), schedule, coverTolerance + rounding);
    for (int robot = 0; robot < count; robot++) {
      checkEnd(robot, 0, instance.robots().get(robot).start(), "start");
      checkEnd(robot, schedule.size() - 1, instance.robots().get(robot).target(), "target");
      sum += checkSpeed(robot);
    }
    Pinches pinches = walls.pinches(meter.covers);
    boolean keepsOtherRules = violations.isEmpty();
    // Cells of a grid fit exactly, and in the open plane nothing can pinch.
    if (!instance.covers().isEmpty()
        || instance.hasWalls()
        || (instance.bounds().isPresent() && instance.grid().isEmpty())) {
      measure(meter, pinches);
    }
    double noise = rounding * (count + schedule.size());
    boolean isOnlyPinched = keepsOtherRules && (pinches.hasDoubt || !violations.isEmpty());
    return new Verdict(schedule, violations, sum, meter.exposed(), noise, isOnlyPinched);
  }

  /** Measures the exposure, and reports the pinches between walls. */
  private void measure(ExposureMeter meter, Pinches finder) {
    for (int step = 1; step < schedule.size(); step++) {
      List<Move> moves = moves(step);
      List<Pinches.Pinch> pinches = finder.of(moves);
      meter.measure(step, moves, pinches);
      for (Pinches.Pinch pinch : pinches) {
        if (pinch.uses().isEmpty()) {
          String what = (pinch.robots().size() == 1 ? "is " : "are ") + WallCheck.PINCHED;
          report(Kind.BOUNDS, pinch.robots(), timeIn(step, pinch.during().start()), what);
        }
      }
    }
  }

  private void checkEnd(int robot, int step, Point expected, String which) {
    Point found = schedule.position(step, robot);
    if (found.distance(expected) > tolerance) {
      String what = "is at %s, not at its %s %s,".formatted(found, which, expected);
      report(Kind.ENDS, List.of(robot), schedule.time(step), what);
    }
  }

  /** Returns the length of the robot's trajectory. */
  private double checkSpeed(int robot) {
    double length = 0;
    // The excess is carried along, or many tiny steps could each take the tolerance afresh.
    double excess = 0;
    for (int step = 1; step < schedule.size(); step++) {
      double distance = schedule.position(step - 1, robot).distance(schedule.position(step, robot));
      double duration = schedule.time(step) - schedule.time(step - 1);
      length += distance;
      double noise =
          rounding + 2 * Math.ulp(Math.min(Math.abs(schedule.time(step)), 100 * Decimals.LIMIT));
      excess = Math.max(0, excess + distance - duration - noise);
      if (excess > TOLERANCE) {
        String what =
            "is too fast, covering %s in a time of %s,"
                .formatted(Decimals.format(distance), Decimals.format(duration));
        report(Kind.SPEED, List.of(robot), schedule.time(step - 1), what);
      }
    }
    return length;
  }

  /** Checks the step that ends at a time's index, and on a grid the cells at that time. */
  private void checkStep(int step, WallCheck walls) {
    List<Move> moves = step == 0 ? List.of() : moves(step);
    if (instance.grid().isPresent()) {
      checkGrid(instance.grid().get(), step);
    } else {
      Move.forNearPairs(moves, (a, b) -> checkCollision(step, a, b));
    }
    for (Move move : moves) {
      for (WallCheck.Breach breach : walls.breaches(move)) {
        report(Kind.BOUNDS, List.of(move.index()), timeIn(step, breach.share()), breach.what());
      }
    }
  }

  /** Reports a collision of two robots in a step, and returns whether to look for more. */
  private boolean checkCollision(int step, Move a, Move b) {
    Move offset = a.seenFrom(b);
    Overlap overlap = new Overlap(tolerance);
    overlap.along(offset.from().x(), offset.to().x(), a.reach(1, 0) + b.reach(1, 0));
    overlap.along(offset.from().y(), offset.to().y(), a.reach(0, 1) + b.reach(0, 1));
    if (overlap.counts()) {
      double time = timeIn(step, overlap.interval().start());
      report(Kind.COLLISION, List.of(a.index(), b.index()), time, "collide");
    }
    return violations.size() < MOST_VIOLATIONS;
  }

  private List<Move> moves(int step) {
    return Move.all(
        instance.robots(), schedule.configuration(step - 1), schedule.configuration(step));
  }

  private void checkGrid(Grid grid, int step) {
    double time = schedule.time(step);
    if (time != step) {
      String what = "on a grid the times are 0, 1, 2 and so on, but times[%s] is %s";
      report(Kind.GRID, List.of(), time, what.formatted(step, Decimals.format(time)));
    }
    Map<Point, Integer> occupants = new HashMap<>();
    for (int robot = 0; robot < schedule.robotCount(); robot++) {
      Point cell = schedule.position(step, robot);
      if (!Grid.isCell(cell) || grid.blocked().contains(cell)) {
        report(Kind.GRID, List.of(robot), step, "is at " + cell + ", which is not a free cell,");
      }
      Integer other = occupants.put(cell, robot);
      if (other != null) {
        report(Kind.COLLISION, List.of(other, robot), step, "collide in cell " + cell);
      }
    }
    for (int robot = 0; step + 1 < schedule.size() && robot < schedule.robotCount(); robot++) {
      Point entered = schedule.position(step + 1, robot);
      Integer occupant = occupants.get(entered);
      if (occupant == null || occupant == robot) {
        continue;
      }
      Point left = schedule.position(step, robot);
      Point next = schedule.position(step + 1, occupant);
      boolean follows =
          next.x() - entered.x() == entered.x() - left.x()
              && next.y() - entered.y() == entered.y() - left.y();
      if (next.equals(left) || (grid.rule() == Grid.Rule.SQUARES && !follows)) {
        List<Integer> both = List.of(Math.min(robot, occupant), Math.max(robot, occupant));
        String what = "collide at cell %s, against the %s rule, in the step that begins";
        report(Kind.COLLISION, both, step, what.formatted(entered, grid.rule()));
      }
    }
  }

  private double timeIn(int step, double share) {
    return schedule.time(step - 1) + share * (schedule.time(step) - schedule.time(step - 1));
  }

  /** Records the first violation of each kind by the same robots. */
  private void report(Kind kind, List<Integer> robots, double time, String what) {
    if (violations.size() < MOST_VIOLATIONS
        && violations.stream()
            .noneMatch(old -> old.kind() == kind && old.robots().equals(robots))) {
      String who = String.join(" and ", robots.stream().map(instance::label).toList());
      String message =
          robots.isEmpty() ? what : who + " " + what + " at time " + Decimals.format(time);
      violations.add(new Violation(kind, robots, time, message));
    }
  }
}
