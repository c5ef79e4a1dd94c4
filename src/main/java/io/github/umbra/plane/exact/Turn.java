package io.github.umbra.plane.exact;

import io.github.umbra.geometry.ConvexObstacle;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import java.util.Arrays;
import java.util.List;

/**
 * A pair collides between two moments at which it keeps no side in common. Its offset must get
 * round the obstacle, either counterclockwise or clockwise. On the way it is, at each corner in
 * turn, beyond both sides of that corner. For two robots these are the paper's diagonal
 * configurations. Each case names a new moment for each such corner.
 *
 * <p>Many instants would do for these moments, and a search that allowed them all would visit each
 * schedule many times. So the first moment is the last instant at which an old side holds, and each
 * further one is the first instant from then on at which the next side holds. Two things follow. At
 * such an instant the offset lies on the line of the side that it leaves or reaches, and between
 * them it keeps to the sides that the {@link Window}s list. All of this can also be done from the
 * later end, with time running backward.
 *
 * @param pair the pair
 * @param from what it keeps before
 * @param to what it keeps after
 * @param step the step of the relaxed motion on which it collides most
 * @param severity how deep that collision is
 */
record Turn(Pair pair, Separation from, Separation to, int step, double severity)
    implements Conflict {
  @Override
  public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
    return List.of(
        new Child(child(motion, true, decision), () -> answer("counterclockwise")),
        new Child(child(motion, false, decision), () -> answer("clockwise")));
  }

  private Relaxation child(RelaxedMotion motion, boolean counterclockwise, int decision) {
    boolean forward = runsForward();
    Separation origin = forward ? from : to;
    Separation goal = forward ? to : from;
    int way = counterclockwise == forward ? 1 : -1;
    int[] passed = sidesPassed(origin, goal, way);
    Relaxation child = new Relaxation(motion.node);
    int previous = origin.moment();
    // The sides that the offset has reached since it left the old ones. A window excludes the rest.
    int reached = 0;
    for (int i = 1; i < passed.length; i++) {
      int corner = 1 << passed[i - 1] | 1 << passed[i];
      int moment =
          forward
              ? addMoment(child, motion, previous, goal.moment(), corner, decision)
              : addMoment(child, motion, goal.moment(), previous, corner, decision);
      int notBeyond;
      if (i == 1) {
        // The last instant of an old side lies on its line, unless that instant is the goal itself.
        notBeyond = goal.mayBeStrictlyBeyond(passed[0], way, pair.obstacle()) ? 0 : 1 << passed[0];
        open(child, moment, goal.moment(), origin.sides(), passed[1], decision);
      } else {
        // The first instant of a side lies on its line, unless it held at the previous corner.
        Separation before = child.separations().get(0);
        notBeyond =
            before.mayBeStrictlyBeyond(passed[i], -way, pair.obstacle()) ? 0 : 1 << passed[i];
        open(child, previous, moment, ~reached, passed[i - 1], decision);
      }
      child.separate(pair, moment, corner, notBeyond, decision);
      reached |= 1 << passed[i];
      previous = moment;
    }
    return child;
  }

  @Override
  public void explain(Relaxation node, Decisions decisions) {
    node.moments().explainOrder(from.moment(), to.moment(), decisions);
    decisions.add(from.decision());
    decisions.add(to.decision());
  }

  @Override
  public String question(Fleet fleet) {
    return "does %s pass %s counterclockwise or clockwise?"
        .formatted(pair.name(), pair.otherName());
  }

  private String answer(String way) {
    return "%s passes %s %s".formatted(pair.name(), pair.otherName(), way);
  }

  @Override
  public long topic(Moments moments) {
    return moments.topic(pair.key(), from.moment(), to.moment());
  }

  /** Returns the sides from the last one of the origin to the first one of the goal. */
  private int[] sidesPassed(Separation origin, Separation goal, int way) {
    ConvexObstacle obstacle = pair.obstacle();
    int side = Integer.numberOfTrailingZeros(origin.sides());
    while (origin.has(obstacle.next(side, way))) {
      side = obstacle.next(side, way);
    }
    int[] passed = new int[obstacle.size()];
    int count = 0;
    passed[count++] = side;
    while (!goal.has(side)) {
      side = obstacle.next(side, way);
      passed[count++] = side;
    }
    return Arrays.copyOf(passed, count);
  }

  /**
   * Chooses the direction of time. Either is sound, as long as both cases use the same one. If one
   * end is a single side at another pair's moment, that end is the origin. Its window then keeps
   * the next such moment from having the same side again, and so from calling for another turn.
   */
  private boolean runsForward() {
    return isSingleSideOnTheWay(from) || !isSingleSideOnTheWay(to);
  }

  private static boolean isSingleSideOnTheWay(Separation separation) {
    return separation.moment() > Moments.END && Integer.bitCount(separation.sides()) == 1;
  }

  /** Names a moment, with waypoints whose first values lie in the middle of the collision. */
  private int addMoment(
      Relaxation child, RelaxedMotion motion, int first, int last, int corner, int decision) {
    double[] before = motion.configurations[step - 1];
    double[] after = motion.configurations[step];
    double share =
        pair.penetration(before, after, child.fleet)
            .map(ConvexObstacle.Penetration::share)
            .orElse(0.0);
    double[] hint = Motion.between(before, after, share);
    double time = motion.times[step - 1] + share * (motion.times[step] - motion.times[step - 1]);
    int moment = child.insert(first, last, Moments.mix(pair.key(), corner), time, decision);
    for (int robot : pair.robots()) {
      double distance = motion.distanceAt(robot, step - 1) + Motion.distance(before, hint, robot);
      child.addWaypoint(robot, moment, hint, distance);
    }
    return moment;
  }

  /** Adds a window between two moments, whichever of them is the earlier. */
  private void open(
      Relaxation child, int one, int other, int excluded, int substitute, int decision) {
    int opens = child.moments().isBefore(one, other) ? one : other;
    int closes = opens == one ? other : one;
    child.open(new Window(pair.key(), opens, closes, excluded, 1 << substitute, decision));
  }
}
