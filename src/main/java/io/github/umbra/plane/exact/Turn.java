package io.github.umbra.plane.exact;

import io.github.umbra.geometry.walls.ConvexObstacle;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import java.util.Arrays;

/**
 * A pair collides between two moments at which it keeps no side in common. Its offset must get
 * round the obstacle, either counterclockwise or clockwise. On the way it is, at each corner in
 * turn, beyond both sides of that corner. For two robots these are the paper's diagonal
 * configurations. Each case names a new moment for each such corner.
 *
 * <p>Of the many instants that would do, the first moment is the last instant at which an old side
 * holds, and each further one is the first instant after it at which the next side holds. The
 * {@link Window}s say so. The same can be done from the other end, with time running backward.
 *
 * @param pair the pair
 * @param from what it keeps before
 * @param to what it keeps after
 * @param step the step of the relaxed motion on which it collides most
 * @param severity how deep that collision is
 */
record Turn(
    Pair pair, Relaxation.Separation from, Relaxation.Separation to, int step, double severity)
    implements Conflict {
  /** Enough variables for two robots at two corners; the program grows if it needs more. */
  private static final int USUAL_VARIABLES = 12;

  @Override
  public int cases() {
    return 2;
  }

  @Override
  public Relaxation child(RelaxedMotion motion, int choice, int decision) {
    int[] passed = sidesPassed(choice == 0 ? 1 : -1);
    int corners = passed.length - 1;
    Relaxation child = new Relaxation(motion.node, USUAL_VARIABLES);
    double[] before = motion.configurations[step - 1];
    double share = closestShare(before, motion.configurations[step], motion.node.fleet);
    double[] hint = Motion.between(before, motion.configurations[step], share);
    double time = motion.times[step - 1] + share * (motion.times[step] - motion.times[step - 1]);
    // At moments[i] the offset is beyond both passed[i - 1] and passed[i].
    int[] moments = new int[corners + 1];
    moments[0] = from.moment();
    for (int i = 1; i <= corners; i++) {
      moments[i] = child.insert(moments[i - 1], to.moment(), time, decision);
      for (int robot : pair.robots()) {
        double distance = motion.distanceAt(robot, step - 1) + Motion.distance(before, hint, robot);
        child.addWaypoint(robot, moments[i], hint, distance);
      }
      child.separate(pair, moments[i], passed[i - 1] | passed[i], decision);
    }
    // Either end gives a sound choice. The one that later conflicts are likelier to push is pinned.
    if (isAtAnotherPairsMoment(to) && !isAtAnotherPairsMoment(from)) {
      open(child, from.moment(), moments[corners], to.sides(), passed[corners - 1], decision);
      for (int i = corners - 1, reached = 0; i >= 1; i--) {
        reached |= passed[i];
        open(child, moments[i], moments[i + 1], ~reached, passed[i], decision);
      }
    } else {
      open(child, moments[1], to.moment(), from.sides(), passed[1], decision);
      for (int i = 1, reached = 0; i < corners; i++) {
        reached |= passed[i];
        open(child, moments[i], moments[i + 1], ~reached, passed[i], decision);
      }
    }
    return child;
  }

  @Override
  public void explain(Relaxation node, Decisions decisions) {
    node.moments.explainOrder(from.moment(), to.moment(), decisions);
    decisions.add(from.decision());
    decisions.add(to.decision());
  }

  @Override
  public String question(Fleet fleet) {
    return "does %s pass %s counterclockwise or clockwise?"
        .formatted(fleet.label(pair.robots()[0]), pair.other(fleet));
  }

  @Override
  public String answer(int choice, Fleet fleet) {
    return "%s passes %s %s"
        .formatted(
            fleet.label(pair.robots()[0]),
            pair.other(fleet),
            choice == 0 ? "counterclockwise" : "clockwise");
  }

  @Override
  public long subject() {
    return pair.key();
  }

  /** Returns the sides from the last old one to the first new one, each as a set of one. */
  private int[] sidesPassed(int way) {
    ConvexObstacle obstacle = pair.obstacle();
    int[] passed = new int[obstacle.size()];
    int side = Integer.numberOfTrailingZeros(to.sides());
    // Walk from a new side to the old ones and through them, and then on to the new ones again.
    while ((from.sides() >> side & 1) == 0 || (from.sides() >> obstacle.next(side, way) & 1) != 0) {
      side = obstacle.next(side, way);
    }
    int count = 0;
    for (passed[count++] = 1 << side; (to.sides() >> side & 1) == 0; passed[count++] = 1 << side) {
      side = obstacle.next(side, way);
    }
    return Arrays.copyOf(passed, count);
  }

  /** Returns whether a separation is a single side at a moment that is neither end. */
  private static boolean isAtAnotherPairsMoment(Relaxation.Separation separation) {
    return separation.moment() > Moments.END && Integer.bitCount(separation.sides()) == 1;
  }

  private void open(
      Relaxation child, int opens, int closes, int excluded, int substitute, int decision) {
    child.windows =
        new Window(pair.key(), opens, closes, excluded, substitute, decision, child.windows);
  }

  /** Returns the share of the step at which the pair is about deepest in each other. */
  private double closestShare(double[] before, double[] after, Fleet fleet) {
    return pair.obstacle()
        .penetration(
            pair.offset(before, 0),
            pair.offset(before, 1),
            pair.offset(after, 0),
            pair.offset(after, 1),
            fleet.touch())
        .map(ConvexObstacle.Penetration::share)
        .orElse(0.0);
  }
}
