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

  private Group(Fleet whole, int[] members, Incumbent incumbent) {
    this.members = members;
    this.fleet = whole.select(members);
    this.incumbent = incumbent;
    Subproblem trips =
        Subproblem.between(fleet, incumbent.objective, fleet.start(), fleet.target());
    search = new BranchAndBound(trips, incumbent.budget, incumbent::trace);
  }

  /** Returns the group of one robot, which is solved by a shortest path. */
  static Group of(int robot, Fleet whole, Incumbent incumbent) {
    Group group = new Group(whole, new int[] {robot}, incumbent);
    Optional<Motion> alone = group.fleet.shortestPath(0, incumbent.budget).map(Motion::along);
    alone.ifPresent(group.search::offer);
    group.search.bound(alone.map(Motion::makespan).orElse(Double.POSITIVE_INFINITY));
    return group;
  }

  /** Returns the union of two groups, which starts from what they have proved. */
  Group unitedWith(Group other, Fleet whole) {
    Group union = new Group(whole, membersWith(other).sorted().toArray(), incumbent);
    union.search.bound(lowerBound(List.of(this, other), incumbent.objective));
    return union;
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
    Fleet bodies = whole.select(membersWith(other).toArray());
    Motion both = Motion.together(List.of(motion(), other.motion()), incumbent.budget);
    for (int first = 0; first < members.length; first++) {
      incumbent.budget.check();
      for (int second = members.length; second < bodies.size(); second++) {
        if (both.overlap(bodies, first, second) > 0) {
          return true;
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

  private IntStream membersWith(Group other) {
    return IntStream.concat(Arrays.stream(members), Arrays.stream(other.members));
  }
}
