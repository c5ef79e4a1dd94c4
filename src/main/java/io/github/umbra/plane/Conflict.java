package io.github.umbra.plane;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A reason why a relaxation's optimum is no schedule, with cases that cover every schedule and rule
 * the reason out.
 */
sealed interface Conflict {
  /** Returns the number of cases. */
  int cases();

  /** Returns the child for a case, not yet solved. */
  Relaxation child(Timeline at, int choice, int decision);

  /** Adds the decisions without which the cases would not cover everything. */
  void explain(Relaxation node, BitSet decisions);

  String describe(Fleet fleet);

  /** Returns how badly the optimum is wrong. */
  double depth();

  /** Returns a number for the robots concerned, under which the search remembers failures. */
  int culprits();

  /** An end lies in the hull of a zone but not in the zone. */
  record Outside(Relaxation.Confined confined) implements Conflict {
    @Override
    public int cases() {
      return confined.zone().split().size();
    }

    @Override
    public Relaxation child(Timeline at, int choice, int decision) {
      Relaxation child = new Relaxation(at.node, 0);
      Zone part = confined.zone().split().get(choice);
      child.confine(confined, new Relaxation.Confined(part, confined.moment(), decision));
      return child;
    }

    @Override
    public void explain(Relaxation node, BitSet decisions) {
      if (confined.decision() >= 0) {
        decisions.set(confined.decision());
      }
    }

    @Override
    public String describe(Fleet fleet) {
      return "which part of its region does a robot use?";
    }

    @Override
    public double depth() {
      return 1;
    }

    @Override
    public int culprits() {
      return 0;
    }
  }

  /** Two moments are too close for a robot that stops at both, as neither is known to be first. */
  record Unordered(int robot, int first, int second, double depth) implements Conflict {
    @Override
    public int cases() {
      return 2;
    }

    @Override
    public Relaxation child(Timeline at, int choice, int decision) {
      Relaxation child = new Relaxation(at.node, 0);
      child.order(choice == 0 ? first : second, choice == 0 ? second : first, decision);
      return child;
    }

    @Override
    public void explain(Relaxation node, BitSet decisions) {
      node.moments.explain(first, decisions);
      node.moments.explain(second, decisions);
    }

    @Override
    public String describe(Fleet fleet) {
      return "which of two waypoints does " + fleet.label(robot) + " visit first?";
    }

    @Override
    public int culprits() {
      return pair(robot, robot);
    }
  }

  /** Two robots collide because nothing keeps them apart at a moment. */
  record Unseparated(int first, int second, int moment, double depth) implements Conflict {
    @Override
    public int cases() {
      return 4;
    }

    @Override
    public Relaxation child(Timeline at, int choice, int decision) {
      Relaxation child = new Relaxation(at.node, 3);
      int index = at.indexOf[moment];
      child.visit(first, moment, at.waypoints[index], at.odometer(first, index));
      child.visit(second, moment, at.waypoints[index], at.odometer(second, index));
      child.keep(first, second, moment, 1 << choice, decision);
      return child;
    }

    @Override
    public void explain(Relaxation node, BitSet decisions) {
      node.moments.explain(moment, decisions);
    }

    @Override
    public String describe(Fleet fleet) {
      return "is %s left of, below, right of or above %s at a waypoint?"
          .formatted(fleet.label(first), fleet.label(second));
    }

    @Override
    public int culprits() {
      return pair(first, second);
    }
  }

  /**
   * Two robots collide on the way between orderings with nothing in common. One must pass the other
   * clockwise or counterclockwise, through each diagonal on that side.
   */
  record Turn(Relaxation.Kept from, Relaxation.Kept to, int step, double depth)
      implements Conflict {
    @Override
    public int cases() {
      return 2;
    }

    @Override
    public Relaxation child(Timeline at, int choice, int decision) {
      int way = choice == 0 ? 1 : -1;
      Ordering ordering = Ordering.ALL.get(Integer.numberOfTrailingZeros(from.orderings()));
      ordering = ordering.turned(way).isIn(from.orderings()) ? ordering.turned(way) : ordering;
      Relaxation child = new Relaxation(at.node, 12);
      double share = closestShare(at.waypoints[step - 1], at.waypoints[step]);
      double[] hint = Motion.between(at.waypoints[step - 1], at.waypoints[step], share);
      double time = at.times[step - 1] + share * (at.times[step] - at.times[step - 1]);
      for (int moment = from.moment();
          !ordering.isIn(to.orderings());
          ordering = ordering.turned(way)) {
        moment = child.insert(moment, to.moment(), time, decision);
        for (int robot : new int[] {from.first(), from.second()}) {
          double onStep = Motion.distance(at.waypoints[step - 1], hint, robot);
          child.visit(robot, moment, hint, at.odometer(robot, step - 1) + onStep);
        }
        int diagonal = ordering.bit() | ordering.turned(way).bit();
        child.keep(from.first(), from.second(), moment, diagonal, decision);
      }
      return child;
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
      return pair(from.first(), from.second());
    }
  }

  private static int pair(int first, int second) {
    return second * (second + 1) / 2 + first;
  }
}
