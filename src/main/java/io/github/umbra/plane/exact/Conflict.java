package io.github.umbra.plane.exact;

import io.github.umbra.plane.motion.Fleet;
import java.util.BitSet;

/**
 * A reason why a relaxation's optimum is no schedule, with cases that cover every schedule and rule
 * the reason out.
 */
interface Conflict {
  /** Returns the number of cases. */
  int cases();

  /** Returns the child for a case, not yet solved. */
  Relaxation child(RelaxedMotion at, int choice, int decision);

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
    public Relaxation child(RelaxedMotion at, int choice, int decision) {
      Relaxation child = new Relaxation(at.node, 0);
      EndRegion part = confined.zone().split().get(choice);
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
    public Relaxation child(RelaxedMotion at, int choice, int decision) {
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
  record Unseparated(int first, int second, int moment, int allowed, double depth)
      implements Conflict {
    @Override
    public int cases() {
      return Integer.bitCount(allowed);
    }

    @Override
    public Relaxation child(RelaxedMotion at, int choice, int decision) {
      Relaxation child = new Relaxation(at.node, 3);
      int index = at.indexOf[moment];
      child.visit(first, moment, at.waypoints[index], at.odometer(first, index));
      child.visit(second, moment, at.waypoints[index], at.odometer(second, index));
      int rest = allowed;
      for (int skipped = 0; skipped < choice; skipped++) {
        rest &= rest - 1;
      }
      child.keep(first, second, moment, Integer.lowestOneBit(rest), decision);
      return child;
    }

    @Override
    public void explain(Relaxation node, BitSet decisions) {
      node.moments.explain(moment, decisions);
      Window.allowed(node, first, second, moment, decisions);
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

  static int pair(int first, int second) {
    return second * (second + 1) / 2 + first;
  }
}
