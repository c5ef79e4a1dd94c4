package io.github.umbra.plane;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Robots that are solved together, as if no others were there. */
final class Group {
  /** The numbers of the robots in the whole fleet, in rising order. */
  final int[] members;

  final Fleet fleet;
  final BranchAndBound search;

  private final Incumbent incumbent;

  /** The best motion when it was last smoothed, and the result of that. */
  private @Nullable Motion rough;

  private @Nullable Motion smooth;

  /** Creates a group that starts from what the groups that it unites have proved. */
  Group(Fleet whole, int[] members, List<Group> parts, Incumbent incumbent) {
    this.members = members;
    this.fleet = whole.select(members);
    this.incumbent = incumbent;

    double[] from = fleet.start();
    double[] to = fleet.target();

    Subproblem problem = Subproblem.between(fleet, incumbent.objective, from, to);
    search = new BranchAndBound(problem, incumbent.budget, incumbent::trace);
    search.bound(lowerBound(parts, incumbent.objective));
    if (members.length == 1) {
      Optional<Motion> alone =
          fleet
              .freeSpace(0)
              .shortestPath(Motion.place(from, 0), Motion.place(to, 0), incumbent.budget)
              .map(Motion::along);
      alone.ifPresent(search::offer);
      search.bound(alone.map(Motion::makespan).orElse(Double.POSITIVE_INFINITY));
    }
  }

  /** Returns what disjoint groups need together: sums add up, and else the largest counts. */
  static double lowerBound(List<Group> groups, Objective objective) {
    DoubleStream bounds = groups.stream().mapToDouble(group -> group.search.lowerBound());
    return bounds.reduce(0, objective == Objective.SUM ? Double::sum : Math::max);
  }

  /** Returns the best motion, smoothed so that it gets in the way of other groups less. */
  Motion motion() {
    Motion best = search.best().orElseThrow();
    if (smooth == null || !best.equals(rough)) {
      smooth = members.length == 1 ? best : smoothed(best, fleet, incumbent);
      rough = best;
    }
    return smooth;
  }

  static Motion smoothed(Motion motion, Fleet fleet, Incumbent incumbent) {
    Smoother smoother = new Smoother(fleet, incumbent.budget);
    Motion taut = smoother.straighten(motion);
    return incumbent.objective == Objective.SUM ? smoother.overlap(taut) : taut;
  }

  /** Returns whether the two groups collide when they run side by side. */
  boolean meets(Group other, Fleet whole) {
    int[] both = IntStream.concat(Arrays.stream(members), Arrays.stream(other.members)).toArray();
    int[] mine = IntStream.range(0, members.length).toArray();
    int[] theirs = IntStream.range(members.length, both.length).toArray();
    Fleet bodies = whole.select(both);
    List<double[]> at =
        Motion.together(List.of(motion(), other.motion()), List.of(mine, theirs), incumbent.budget)
            .waypoints();
    for (int step = 0; step < at.size(); step++) {
      incumbent.budget.check();
      for (int first : mine) {
        for (int second : theirs) {
          if (bodies.overlap(at.get(Math.max(0, step - 1)), at.get(step), first, second) > 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns a box round everything that the robots touch. */
  Envelope reach() {
    Envelope reach = new Envelope();
    List<Robot> robots = fleet.robots();
    for (double[] at : motion().waypoints()) {
      for (int robot = 0; robot < members.length; robot++) {
        reach.expandToInclude(Points.box(robots.get(robot), Motion.place(at, robot)));
      }
    }
    return reach;
  }
}
