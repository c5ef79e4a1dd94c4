package io.github.umbra.plane.exact;

import io.github.umbra.geometry.PlaceDistances.Bound;
import io.github.umbra.lp.Simplex;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A reason why the optimum of a node is not a schedule, with cases to branch on. The rule on which
 * every proof rests is that each schedule of the node belongs to the child of at least one case.
 */
interface Conflict {
  /** The node for one case, and that case in words. */
  record Child(Relaxation node, Supplier<String> decision) {}

  /** Solves a node under the cutoff, for a conflict that chooses its cases by that. */
  interface NodeSolver {
    Simplex.Outcome solve(Relaxation node);
  }

  /** Returns a child for each case. Its new facts carry the decision's number. */
  List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver);

  /** Returns whether {@link #children} has left some cases for a further call. */
  default boolean hasMoreCases() {
    return false;
  }

  /** Returns what a schedule costs at least, unless it is in a case from before the last call. */
  default double boundOnNewCases() {
    return 0;
  }

  /** Adds the decisions without which the cases would not cover every schedule. */
  void explain(Relaxation node, Decisions decisions);

  /** Returns the question that the cases answer, for a person. */
  String question(Fleet fleet);

  /** Returns the length by which the optimum is wrong. It only guides the choice of a conflict. */
  default double severity() {
    return 1;
  }

  /** Returns what the conflict is about. It only guides the choice of a conflict. */
  default long topic(Moments moments) {
    return 0;
  }

  /** An end lies in the hull of its region, but not in the region. The cases are its parts. */
  record OutsideRegion(Relaxation.Confinement confinement) implements Conflict {
    @Override
    public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
      List<Child> children = new ArrayList<>();
      for (EndRegion part : confinement.region().split()) {
        Relaxation child = new Relaxation(motion.node);
        child.confine(
            confinement, new Relaxation.Confinement(part, confinement.moment(), decision));
        int number = children.size() + 1;
        children.add(new Child(child, () -> "it uses part " + number));
      }
      return children;
    }

    @Override
    public void explain(Relaxation node, Decisions decisions) {
      decisions.add(confinement.decision());
    }

    @Override
    public String question(Fleet fleet) {
      return "which part of its region does a robot use?";
    }
  }

  /**
   * A robot has less time between two crossings than any way round the walls takes. The program did
   * not see it, since the least of several lengths is not convex. The cases are the ways.
   */
  record Shortcut(int robot, int source, int other, List<List<Bound>> ways) implements Conflict {
    @Override
    public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
      List<Child> children = new ArrayList<>();
      for (List<Bound> way : ways) {
        Relaxation child = new Relaxation(motion.node);
        child.limitLength(robot, source, other, way, decision);
        int number = children.size() + 1;
        children.add(new Child(child, () -> child.fleet.label(robot) + " takes way " + number));
      }
      return children;
    }

    @Override
    public void explain(Relaxation node, Decisions decisions) {
      boolean forward = node.moments().isBefore(source, other);
      node.moments().explainOrder(forward ? source : other, forward ? other : source, decisions);
    }

    @Override
    public String question(Fleet fleet) {
      return "which way round the walls does " + fleet.label(robot) + " take?";
    }

    @Override
    public long topic(Moments moments) {
      return moments.topic(Pair.key(robot, robot), source, other);
    }
  }

  /** The order of two moments that concern a robot is open, and matters. Either may come first. */
  record Unordered(int robot, int first, int second, double severity) implements Conflict {
    @Override
    public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
      Relaxation kept = new Relaxation(motion.node);
      kept.order(first, second, decision);
      Relaxation swapped = new Relaxation(motion.node);
      swapped.order(second, first, decision);
      return List.of(
          new Child(kept, () -> kept.fleet.label(robot) + " keeps its waypoints in order"),
          new Child(swapped, () -> kept.fleet.label(robot) + " swaps two of its waypoints"));
    }

    @Override
    public void explain(Relaxation node, Decisions decisions) {
      node.moments().explainMoment(first, decisions);
      node.moments().explainMoment(second, decisions);
    }

    @Override
    public String question(Fleet fleet) {
      return "in which order does " + fleet.label(robot) + " visit two of its waypoints?";
    }

    @Override
    public long topic(Moments moments) {
      return moments.topic(Pair.key(robot, robot), first, second);
    }
  }

  /**
   * A pair collides because no fact keeps it apart at a moment. There is a case for each side that
   * the windows leave possible there.
   */
  record Unseparated(Pair pair, int moment, int possibleSides, double severity)
      implements Conflict {
    @Override
    public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
      List<Child> children = new ArrayList<>();
      int index = motion.indexOf[moment];
      for (int rest = possibleSides; rest != 0; rest &= rest - 1) {
        int side = Integer.numberOfTrailingZeros(rest);
        Relaxation child = new Relaxation(motion.node);
        for (int robot : pair.robots()) {
          child.addWaypoint(
              robot, moment, motion.configurations[index], motion.distanceAt(robot, index));
        }
        child.separate(pair, moment, 1 << side, 0, decision);
        children.add(new Child(child, () -> answer(side)));
      }
      return children;
    }

    @Override
    public void explain(Relaxation node, Decisions decisions) {
      node.moments().explainMoment(moment, decisions);
      Window.possibleSides(node, pair, moment, decisions);
    }

    @Override
    public String question(Fleet fleet) {
      return "on which side of %s is %s at a waypoint?".formatted(pair.otherName(), pair.name());
    }

    private String answer(int side) {
      String where =
          pair.hasWall() ? "beyond side " + (side + 1) + " of" : Side.ALL.get(side).toString();
      return "%s is %s %s".formatted(pair.name(), where, pair.otherName());
    }

    @Override
    public long topic(Moments moments) {
      return moments.topic(pair.key(), moment, moment);
    }
  }
}
