package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex.HalfPlane;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.Span;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.motion.MotionRows;
import io.github.umbra.motion.Position;
import io.github.umbra.motion.Side;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.exact.Shelter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The convex cells that a motion passes through. Any motion that takes one straight step in each is
 * free of collisions, and is exposed only in the cells that are not covered. So a linear program
 * gives the best of them for any weights of makespan and exposure.
 */
final class CellSequence {
  /** A program's time grows with the cube of its size, so a longer sequence is not used. */
  private static final int MOST_VARIABLES = 600;

  /** A motion with one step in each cell, its duration, and its time in cells without cover. */
  record Corner(double makespan, double exposure, Motion motion) {}

  /** A region for each robot, which is covered or just free, and then a side for each pair. */
  private record Cell(List<List<HalfPlane>> regions, boolean isCovered) {}

  private final Fleet fleet;
  private final List<Cell> cells = new ArrayList<>();

  /** About where the motion enters each cell, and then its end. */
  private final List<double[]> entries = new ArrayList<>();

  /** Cuts a collision-free motion wherever it leaves a cell. */
  CellSequence(Motion motion, Fleet fleet, Shelter shelter, Budget budget) {
    this.fleet = fleet;
    List<double[]> at = motion.waypoints();
    for (int step = 1; step < at.size() && isSmall(); step++) {
      budget.check();
      cut(at.get(step - 1), at.get(step), shelter, budget);
    }
    entries.add(fleet.target());
  }

  /**
   * Returns the corners of the convex curve of least exposure against makespan along these cells,
   * the quickest first. There are none if the cells are too many or rounding defeats the programs.
   */
  List<Corner> corners(Budget budget) {
    List<Corner> corners = new ArrayList<>();
    if (!cells.isEmpty() && isSmall()) {
      cheapest(1, 0, budget).ifPresent(corners::add);
      cheapest(0, 1, budget).ifPresent(corners::add);
    }
    // Below the chord of two neighbours there is another corner, or else the chord is an edge.
    for (int i = 1; i < corners.size(); ) {
      Corner left = corners.get(i - 1);
      Corner right = corners.get(i);
      double later = right.makespan - left.makespan;
      double safer = left.exposure - right.exposure;
      if (later < Tolerances.COST || safer < Tolerances.COST) {
        corners.remove(safer < Tolerances.COST ? i : i - 1);
        i = Math.max(1, i - 1);
        continue;
      }
      double timeWeight = safer / (later + safer);
      Corner next = cheapest(timeWeight, 1 - timeWeight, budget).orElse(left);
      double gain =
          timeWeight * (left.makespan - next.makespan)
              + (1 - timeWeight) * (left.exposure - next.exposure);
      if (gain > Tolerances.COST) {
        corners.add(i, next);
      } else {
        i++;
      }
    }
    return corners;
  }

  /** Returns the shortest motion whose step in each cell takes no longer than that of another. */
  Motion shortened(Motion motion, Budget budget) {
    List<double[]> at = motion.waypoints();
    LinearProgram program = new LinearProgram();
    Position[][] positions = confine(program, at);
    for (int step = 1; step < at.size(); step++) {
      double duration = Motion.duration(at.get(step - 1), at.get(step));
      for (int robot = 0; robot < fleet.size(); robot++) {
        int length = program.addCost(1);
        program.require(Row.atLeast(-duration).plus(-1, length).build());
        MotionRows.limitDistance(
            program, length, positions[step - 1][robot], positions[step][robot]);
      }
    }
    try {
      return program
          .attempt(budget)
          .map(values -> MotionRows.motion(positions, values))
          .orElse(motion);
    } catch (Budget.Stopped stopped) {
      return motion;
    }
  }

  private boolean isSmall() {
    return cells.size() * (2 * fleet.size() + 1) <= MOST_VARIABLES;
  }

  private void cut(double[] from, double[] to, Shelter shelter, Budget budget) {
    List<List<Span>> covered = new ArrayList<>();
    List<List<Span>> free = new ArrayList<>();
    List<List<Span>> apart = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      covered.add(shelter.spans(robot, from, to, fleet.touch()));
      free.add(freeSpans(robot, Motion.place(from, robot), Motion.place(to, robot), budget));
      for (int other = 0; other < robot; other++) {
        List<Span> sides = new ArrayList<>();
        for (Side side : Side.ALL) {
          List<HalfPlane> beyond = List.of(side.halfPlane(fleet.gap(robot, other, side.axis())));
          Span.within(
                  beyond,
                  Motion.offset(from, robot, other),
                  Motion.offset(to, robot, other),
                  fleet.touch())
              .ifPresent(sides::add);
        }
        apart.add(sides);
      }
    }
    covered.addAll(apart);
    free.addAll(apart);
    TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
    for (List<List<Span>> kind : List.of(covered, free)) {
      kind.forEach(own -> own.forEach(span -> cuts.addAll(List.of(span.from(), span.to()))));
    }
    double begin = 0;
    for (double end : cuts) {
      // A shorter part comes from rounding. Leaving it out keeps every motion of the cells valid.
      if ((end - begin) * Motion.duration(from, to) > 8 * fleet.touch()) {
        double middle = (begin + end) / 2;
        double[] entry = cells.isEmpty() ? fleet.start() : rounded(Motion.between(from, to, begin));
        cellAt(middle, covered, true)
            .or(() -> cellAt(middle, free, false))
            .filter(cell -> cells.isEmpty() || !cell.equals(cells.get(cells.size() - 1)))
            .ifPresent(
                cell -> {
                  cells.add(cell);
                  entries.add(entry);
                });
      }
      begin = end;
    }
  }

  private List<Span> freeSpans(int robot, Point begin, Point end, Budget budget) {
    FreeSpace space = fleet.freeSpace(robot);
    List<Span> spans = new ArrayList<>();
    for (int i = 0; !space.isConvex() && i < space.trapezoids(budget).size(); i++) {
      List<HalfPlane> trapezoid = space.trapezoids(budget).shape(i).halfPlanes();
      Span.within(trapezoid, begin, end, fleet.touch()).ifPresent(spans::add);
    }
    // Without walls there are no trapezoids, and without bounds they end some way from the walls.
    return Span.gaps(spans).isEmpty() ? spans : List.of(new Span(0, 1, space.around(begin, end)));
  }

  /** Chooses regions at a share of a step: those of the last cell, or else the longest-lasting. */
  private Optional<Cell> cellAt(double share, List<List<Span>> choices, boolean isCovered) {
    List<List<HalfPlane>> regions = new ArrayList<>();
    for (List<Span> spans : choices) {
      List<HalfPlane> last =
          cells.isEmpty() ? List.of() : cells.get(cells.size() - 1).regions.get(regions.size());
      Optional<Span> chosen =
          spans.stream()
              .filter(span -> span.from() <= share && share <= span.to())
              .max(Comparator.comparingDouble(span -> span.region().equals(last) ? 2 : span.to()));
      if (chosen.isEmpty()) {
        return Optional.empty();
      }
      regions.add(chosen.get().region());
    }
    return Optional.of(new Cell(regions, isCovered));
  }

  private Optional<Corner> cheapest(double timeWeight, double exposureWeight, Budget budget) {
    LinearProgram program = new LinearProgram();
    Position[][] positions = confine(program, entries);
    for (int step = 0; step < cells.size(); step++) {
      double weight = timeWeight + (cells.get(step).isCovered ? 0 : exposureWeight);
      int duration = weight > 0 ? program.addCost(weight) : program.addVariable(0);
      for (int robot = 0; robot < fleet.size(); robot++) {
        MotionRows.limitDistance(
            program, duration, positions[step][robot], positions[step + 1][robot]);
      }
    }
    return program.attempt(budget).map(values -> corner(MotionRows.motion(positions, values)));
  }

  private Corner corner(Motion motion) {
    double[] times = motion.times();
    double exposure = 0;
    for (int step = 0; step < cells.size(); step++) {
      exposure += cells.get(step).isCovered ? 0 : times[step + 1] - times[step];
    }
    return new Corner(motion.makespan(), exposure, motion);
  }

  /** Adds the robots' positions at each waypoint, and keeps both ends of each step in its cell. */
  private Position[][] confine(LinearProgram program, List<double[]> hints) {
    Position[][] positions = MotionRows.addWaypoints(program, hints);
    for (int index = 0; index < hints.size(); index++) {
      Position[] at = positions[index];

      for (Cell cell : cells.subList(Math.max(0, index - 1), Math.min(index + 1, cells.size()))) {
        int pair = fleet.size();
        for (int robot = 0; robot < fleet.size(); robot++) {
          MotionRows.keepInside(program, at[robot], cell.regions.get(robot));
          for (int other = 0; other < robot; other++) {
            HalfPlane side = cell.regions.get(pair++).get(0);
            program.require(MotionRows.offset(at[robot], at[other], side).build());
          }
        }
      }
    }
    return positions;
  }

  /**
   * A variable may stay at its hint, and would then carry the tolerance of a cut into the costs.
   */
  private static double[] rounded(double[] hint) {
    return Arrays.stream(hint).map(coordinate -> Math.rint(coordinate * 1024) / 1024).toArray();
  }
}
