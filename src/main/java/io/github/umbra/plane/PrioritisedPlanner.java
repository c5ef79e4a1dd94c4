package io.github.umbra.plane;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Lists;
import io.github.umbra.plane.Traffic.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Prioritised planning among walls: each robot in turn finds a timed path that avoids those before
 * it. Once all have a path, large neighbourhood search plans a few robots anew, again and again.
 */
final class PrioritisedPlanner {
  /** At most so many robots are planned anew at once. */
  private static final int NEIGHBOURHOOD = 6;

  /** A robot that is still to be planned holds its start for at most this many times its size. */
  private static final double LONGEST_HOLD = 8;

  /** The weight on the distance that is left exceeds 1 by between this and 1. */
  private static final double LEAST_GREED = 0.02;

  /** A robot's search is given up after so many visits, plus a few for each trapezoid. */
  private static final long VISITS = 3000;

  private static final long VISITS_PER_TRAPEZOID = 5;

  /** A stride is at least this share of the robot's way, so that long trips stay cheap. */
  private static final double LEAST_STRIDE = 1.0 / 100;

  /** Setting up an attempt takes as long as so many visits. */
  private static final long VISITS_PER_ATTEMPT = 100;

  /** A visit takes about so many arithmetic steps, plus a few for each robot. */
  private static final long STEPS_PER_VISIT = 2000;

  private static final long STEPS_PER_ROBOT = 100;

  private final Fleet fleet;
  private final Objective objective;
  private final Budget budget;
  private final Random random = new Random(0);
  private final List<TimedPathSearch> searches = new ArrayList<>();
  private final double[] start;
  private final double[] distances;

  /** Each robot's moves in the best plan; no robot has any until there is one. */
  private List<List<Move>> plan;

  private int attempts;

  PrioritisedPlanner(Fleet fleet, Objective objective, Budget budget) {
    this.fleet = fleet;
    this.objective = objective;
    this.budget = budget;
    this.start = fleet.start();
    for (int robot = 0; robot < fleet.size(); robot++) {
      searches.add(new TimedPathSearch(fleet, robot, objective, budget));
    }
    distances = searches.stream().mapToDouble(TimedPathSearch::distance).toArray();
    plan = Collections.nCopies(fleet.size(), List.of());
  }

  /** Returns about how many arithmetic steps the planner has taken. */
  long work() {
    long visits =
        VISITS_PER_ATTEMPT * attempts + searches.stream().mapToLong(it -> it.visits).sum();
    return visits * (STEPS_PER_VISIT + STEPS_PER_ROBOT * fleet.size());
  }

  /** Makes one attempt, and returns its motion if that is the best so far. */
  Optional<Motion> attempt() {
    attempts++;
    List<Integer> robots = Lists.range(fleet.size());
    Collections.shuffle(robots, random);
    if (attempts <= 2) {
      // Long trips go first, as they decide the makespan; but in taking turns, short ones do.
      robots.sort(Comparator.comparingDouble(r -> attempts == 1 ? -distances[r] : distances[r]));
    }
    Deque<Integer> waiting = new ArrayDeque<>(hasPlan() ? neighbourhood(robots) : robots);
    double before = cost(plan);
    List<List<Move>> next = new ArrayList<>(plan);
    boolean succeeded =
        (!hasPlan() && attempts % 3 == 2) ? takeTurns(waiting, next) : giveWay(waiting, next);
    if (!succeeded) {
      return Optional.empty();
    }
    if (!hasPlan() || cost(next) < before || score(next) <= score(plan)) {
      plan = next;
    }
    return cost(next) < before - fleet.precision() ? motion(next) : Optional.empty();
  }

  /** Returns a few of the shuffled robots, with one that is among the worst off. */
  private List<Integer> neighbourhood(List<Integer> robots) {
    int worst =
        Collections.max(
            robots.subList(0, 1 + random.nextInt(robots.size())),
            Comparator.comparingDouble(
                robot ->
                    objective == Objective.SUM
                        ? length(plan.get(robot)) - distances[robot]
                        : arrival(plan.get(robot))));
    int size = Math.min(robots.size(), 2 + random.nextInt(NEIGHBOURHOOD - 1));
    Collections.swap(robots, robots.indexOf(worst), random.nextInt(size));
    return robots.subList(0, size);
  }

  /**
   * Plans the robots in turn while those still to come stay at their starts. One that finds no path
   * tries again after the others. Returns whether all found a path.
   */
  private boolean takeTurns(Deque<Integer> waiting, List<List<Move>> paths) {
    waiting.forEach(robot -> paths.set(robot, atStart(robot, Double.POSITIVE_INFINITY)));
    for (int failures = 0; failures < waiting.size(); ) {
      int robot = waiting.remove();
      if (findPath(robot, paths, paths)) {
        failures = 0;
      } else {
        failures++;
        waiting.add(robot);
      }
    }
    return waiting.isEmpty();
  }

  /**
   * The same, but those still to come hold their starts only for a while, and must then give way.
   */
  private boolean giveWay(Deque<Integer> waiting, List<List<Move>> paths) {
    double hold = Math.pow(LONGEST_HOLD, random.nextDouble());
    waiting.forEach(robot -> paths.set(robot, atStart(robot, hold)));
    int pushes = hasPlan() ? 0 : attempts + fleet.size() / 4;
    while (!waiting.isEmpty()) {
      int robot = waiting.remove();
      if (findPath(robot, paths, paths)) {
        continue;
      }
      // The robot pushes through as if it were alone, and those whom it hits must plan again.
      if (pushes-- == 0 || !findPath(robot, List.of(), paths)) {
        return false;
      }
      for (int other = 0; other < fleet.size(); other++) {
        Traffic theirs = new Traffic(fleet, robot, paths.get(other));
        if (other != robot && !paths.get(robot).stream().allMatch(theirs::allows)) {
          paths.set(other, atStart(other, hold));
          waiting.remove(other);
          waiting.addFirst(other);
        }
      }
    }
    return true;
  }

  /** Returns a wait at the start, for so many times the robot's size. */
  private List<Move> atStart(int robot, double hold) {
    Point at = Motion.place(start, robot);
    return List.of(new Move(robot, at, at, 0, hold * size(robot)));
  }

  /** Looks for a path that avoids some others, and returns whether it has put one into a plan. */
  private boolean findPath(int robot, List<List<Move>> avoided, List<List<Move>> paths) {
    List<Move> others =
        avoided.stream().flatMap(List::stream).filter(move -> move.robot() != robot).toList();
    double stride =
        Math.max(size(robot) / (1 + random.nextInt(2)), LEAST_STRIDE * distances[robot]);
    double greed = 1 + Math.pow(LEAST_GREED, random.nextDouble());
    long visits = VISITS + VISITS_PER_TRAPEZOID * fleet.freeSpace(robot).trapezoids(budget).size();
    // Without a plan, the searches get longer and longer.
    visits *= hasPlan() ? 1 : 2 + attempts / 3;
    double deadline = objective == Objective.SUM ? Double.POSITIVE_INFINITY : cost(plan);
    Optional<List<Move>> path =
        searches
            .get(robot)
            .find(new Traffic(fleet, robot, others), stride, greed, deadline, visits);
    path.ifPresent(found -> paths.set(robot, found));
    return path.isPresent();
  }

  private boolean hasPlan() {
    return !plan.get(0).isEmpty();
  }

  /** Returns the motion, unless rounding has let something overlap. */
  private Optional<Motion> motion(List<List<Move>> paths) {
    List<Motion> alone =
        paths.stream().map(path -> Motion.along(path.stream().map(Move::from).toList())).toList();
    List<double[]> timetables =
        paths.stream().map(path -> path.stream().mapToDouble(Move::begin).toArray()).toList();
    Motion all = Motion.timed(alone, timetables, budget).simplified();
    return Optional.of(all).filter(it -> it.isClear(fleet, budget));
  }

  private double cost(List<List<Move>> paths) {
    if (paths.get(0).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    return objective == Objective.SUM
        ? paths.stream().mapToDouble(PrioritisedPlanner::length).sum()
        : paths.stream().mapToDouble(PrioritisedPlanner::arrival).max().orElseThrow();
  }

  /** For the makespan all arrivals count, since an early robot leaves room for the last. */
  private double score(List<List<Move>> paths) {
    return objective == Objective.SUM
        ? cost(paths)
        : paths.stream().mapToDouble(path -> Math.pow(arrival(path), 4)).sum();
  }

  private double size(int robot) {
    return Math.min(fleet.extent(robot, 0), fleet.extent(robot, 1));
  }

  private static double arrival(List<Move> path) {
    return path.get(path.size() - 1).begin();
  }

  private static double length(List<Move> path) {
    return path.stream().mapToDouble(move -> move.from().distance(move.to())).sum();
  }
}
