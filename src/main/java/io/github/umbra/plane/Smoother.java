package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Itinerary;
import io.github.umbra.cells.Itinerary.Stage;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes needless detours and waits out of a collision-free motion. */
public record Smoother(Fleet fleet, Budget budget) {
  /** The ways to shorten a stretch: go straight, or never go beyond its ends on one axis. */
  private enum Shortcut {
    STRAIGHT_LINE,
    CLAMP_X,
    CLAMP_Y
  }

  /** A change must gain more than this. */
  private static final double GAIN = Tolerances.VISIBLE;

  /** One shortcut can make room for another, but later passes seldom find any. */
  private static final int STRAIGHTENING_PASSES = 4;

  private static final int OVERLAPPING_PASSES = 6;

  /** Holding back each robot in turn is tried only with so few robots. */
  private static final int MOST_ROBOTS_TO_HOLD = 4;

  /** Pulls each trajectory of a motion taut, whatever the covers. No move gets longer. */
  Motion straighten(Motion motion) {
    return straighten(Itinerary.of(Stage.hop(motion))).motion();
  }

  /** Pulls each trajectory taut, and keeps the legs covered. No move gets longer. */
  public Itinerary straighten(Itinerary itinerary) {
    List<Stage> steps = itinerary.stagesOfSteps();
    double[][] path =
        itinerary.motion().waypoints().stream().map(double[]::clone).toArray(double[][]::new);
    boolean changed = true;
    for (int pass = 0; changed && pass < STRAIGHTENING_PASSES; pass++) {
      changed = false;
      // Long stretches come first, and they are sampled more coarsely than short ones.
      for (int span = path.length - 1; span >= 2; span = span > 6 ? 2 * span / 3 : span - 1) {
        for (int first = 0; first + span < path.length; first += 1 + span / 6) {
          for (int robot = 0; robot < fleet.size(); robot++) {
            changed |= shortcut(path, steps, robot, first, span);
          }
        }
      }
    }
    return itinerary.with(Motion.of(path));
  }

  /** Lets robots follow their trajectories at the same time wherever that is safe. */
  public Motion overlap(Motion motion) {
    for (int pass = 0; pass < OVERLAPPING_PASSES && fleet.size() > 1; pass++) {
      List<double[]> path = motion.simplified().waypoints();
      Motion quicker = Motion.of(motion.first());
      for (int first = 0, span; first < path.size() - 1; first += span) {
        Optional<Motion> stretch = Optional.empty();
        for (span = path.size() - 1 - first; span > 1; span = span > 4 ? span / 2 : span - 1) {
          stretch = atOnce(new Motion(path.subList(first, first + span + 1)));
          if (stretch.isPresent()) {
            break;
          }
        }
        quicker = quicker.then(stretch.orElse(new Motion(path.subList(first, first + 2))));
      }
      if (quicker.makespan() > motion.makespan() - GAIN) {
        break;
      }
      motion = quicker;
    }
    return motion.simplified();
  }

  /** Starts all robots together: at full speed, or to end together, or with one held back. */
  private Optional<Motion> atOnce(Motion stretch) {
    List<Motion> alone =
        IntStream.range(0, fleet.size())
            .mapToObj(robot -> stretch.select(new int[] {robot}).simplified())
            .toList();
    double saving =
        stretch.makespan() - alone.stream().mapToDouble(Motion::makespan).max().orElse(0);
    if (saving <= GAIN) {
      return Optional.empty();
    }
    List<double[]> fullSpeed = alone.stream().map(Motion::times).toList();
    List<List<double[]>> timetables =
        new ArrayList<>(List.of(fullSpeed, alone.stream().map(Motion::shares).toList()));
    for (double delay = 1; fleet.size() <= MOST_ROBOTS_TO_HOLD && delay < saving; delay *= 2) {
      for (int held = 0; held < fleet.size(); held++) {
        double wait = delay * Math.min(1, fleet.extent(held, 0));
        List<double[]> delayed = new ArrayList<>(fullSpeed);
        delayed.set(held, Arrays.stream(fullSpeed.get(held)).map(time -> time + wait).toArray());
        timetables.add(delayed);
      }
    }
    return timetables.stream()
        .map(times -> Motion.timed(alone, times, budget))
        .filter(motion -> motion.isClear(fleet, budget))
        .findFirst();
  }

  /** Applies the first allowed shortcut to a robot's stretch, and returns whether there was one. */
  private boolean shortcut(double[][] path, List<Stage> steps, int robot, int first, int span) {
    budget.check();
    double[] before = new double[2 * span + 2];
    double[] travelled = new double[span + 1];
    for (int i = 0; i <= span; i++) {
      System.arraycopy(path[first + i], 2 * robot, before, 2 * i, 2);
      travelled[i] =
          i == 0
              ? 0
              : travelled[i - 1] + Motion.distance(path[first + i - 1], path[first + i], robot);
    }
    for (Shortcut kind : travelled[span] > GAIN ? Shortcut.values() : new Shortcut[0]) {
      double[] after = before.clone();
      for (int i = 2; i < 2 * span; i++) {
        double begin = before[i % 2];
        double end = before[2 * span + i % 2];
        if (kind == Shortcut.STRAIGHT_LINE) {
          after[i] = begin + (end - begin) * (travelled[i / 2] / travelled[span]);
        } else if (kind == (i % 2 == 0 ? Shortcut.CLAMP_X : Shortcut.CLAMP_Y)) {
          after[i] = Math.max(Math.min(begin, end), Math.min(Math.max(begin, end), before[i]));
        }
      }
      if (length(after) < length(before) - GAIN) {
        place(path, robot, first, after);
        if (isAllowed(path, steps, robot, first, span)) {
          return true;
        }
        place(path, robot, first, before);
      }
    }
    return false;
  }

  private boolean isAllowed(double[][] path, List<Stage> steps, int robot, int first, int span) {
    for (int step = first + 1; step <= first + span; step++) {
      for (int other = 0; other < fleet.size(); other++) {
        if (other != robot && fleet.overlap(path[step - 1], path[step], robot, other) > 0) {
          return false;
        }
      }
      Point from = Motion.place(path[step - 1], robot);
      Point to = Motion.place(path[step], robot);
      Stage stage = steps.get(step - 1);
      if (!fleet.freeSpace(robot).isClear(from, to)
          || (stage.isCovered()
              && !stage.islands().get(robot).holds(from, to, fleet.tolerance()))) {
        return false;
      }
    }
    return true;
  }

  private static void place(double[][] path, int robot, int first, double[] points) {
    for (int i = 0; 2 * i < points.length; i++) {
      System.arraycopy(points, 2 * i, path[first + i], 2 * robot, 2);
    }
  }

  /** Returns the Euclidean length, which unlike L1 prefers a line to a staircase. */
  private static double length(double[] points) {
    double length = 0;
    for (int i = 2; i < points.length; i += 2) {
      double dx = points[i] - points[i - 2];
      double dy = points[i + 1] - points[i - 1];
      length += Math.sqrt(dx * dx + dy * dy);
    }
    return length;
  }
}
