package io.github.umbra.plane.exact;

import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Side;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Two robots collide on the way between orderings with nothing in common. One must pass the other
 * counterclockwise or clockwise, through each diagonal on that side.
 *
 * @param from what the pair keeps before
 * @param to what it keeps after
 * @param step the step of the timeline on which it collides
 * @param depth how deep
 */
record Turn(Relaxation.Kept from, Relaxation.Kept to, int step, double depth) implements Conflict {
  @Override
  public int cases() {
    return 2;
  }

  @Override
  public Relaxation child(RelaxedMotion at, int choice, int decision) {
    int way = choice == 0 ? 1 : -1;
    Side leaving = Side.ALL.get(Integer.numberOfTrailingZeros(from.orderings()));
    leaving = leaving.turned(way).isIn(from.orderings()) ? leaving.turned(way) : leaving;
    Relaxation child = new Relaxation(at.node, 12);
    double share = closestShare(at.waypoints[step - 1], at.waypoints[step]);
    double[] hint = Motion.between(at.waypoints[step - 1], at.waypoints[step], share);
    double time = at.times[step - 1] + share * (at.times[step] - at.times[step - 1]);
    int[] moments = {from.moment(), 0, 0, 0};
    int[] passed = {leaving.bit(), 0, 0, 0};
    int count = 0;
    while ((passed[count] & to.orderings()) == 0) {
      count++;
      passed[count] = leaving.turned(count * way).bit();
      moments[count] = child.insert(moments[count - 1], to.moment(), time, decision);
      for (int robot : new int[] {from.first(), from.second()}) {
        double onStep = Motion.distance(at.waypoints[step - 1], hint, robot);
        child.visit(robot, moments[count], hint, at.odometer(robot, step - 1) + onStep);
      }
      child.keep(
          from.first(), from.second(), moments[count], passed[count - 1] | passed[count], decision);
    }
    // The turn is tied to the end that another pair's moment has pushed it away from.
    if (isPlain(to) && !isPlain(from)) {
      open(child, from.moment(), moments[count], passed[count], passed[count - 1], decision);
      if (count > 1) {
        open(
            child,
            moments[count - 1],
            moments[count],
            ~passed[count - 1],
            passed[count - 1],
            decision);
      }
    } else {
      open(child, moments[1], to.moment(), passed[0], passed[1], decision);
      if (count > 1) {
        open(child, moments[1], moments[2], ~passed[1], passed[1], decision);
      }
    }
    return child;
  }

  @Override
  public void explain(Relaxation node, BitSet decisions) {
    node.moments.explain(from.moment(), to.moment(), decisions);
    IntStream.of(from.decision(), to.decision()).filter(d -> d >= 0).forEach(decisions::set);
  }

  @Override
  public String describe(Fleet fleet) {
    return "does %s pass %s counterclockwise or clockwise?"
        .formatted(fleet.label(from.first()), fleet.label(from.second()));
  }

  @Override
  public int culprits() {
    return Conflict.pair(from.first(), from.second());
  }

  /** Returns whether this is one ordering at another pair's moment. */
  private static boolean isPlain(Relaxation.Kept kept) {
    return kept.moment() > Moments.END && Integer.bitCount(kept.orderings()) == 1;
  }

  private void open(
      Relaxation child, int opens, int closes, int shunned, int instead, int decision) {
    child.windows =
        new Window(
            from.first(), from.second(), opens, closes, shunned, instead, decision, child.windows);
  }

  private double closestShare(double[] before, double[] after) {
    double along = 0;
    double squared = 0;
    for (int axis = 0; axis < 2; axis++) {
      double offset = before[2 * from.second() + axis] - before[2 * from.first() + axis];
      double change = after[2 * from.second() + axis] - after[2 * from.first() + axis] - offset;
      along -= offset * change;
      squared += change * change;
    }
    return along <= 0 ? 0 : Math.min(1, along / squared);
  }
}
