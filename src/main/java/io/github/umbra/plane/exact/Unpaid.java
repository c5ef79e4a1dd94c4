package io.github.umbra.plane.exact;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.Span;
import io.github.umbra.lp.Simplex;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.exact.Shelter.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A robot is exposed between two visits, and the program has not paid for that time. Each case
 * names the robot's last instant in the piece of the first visit, and says where it is covered
 * next: in some other piece, or not before the second visit. The time in between is a hop, which
 * may have no length, and all of it is paid for. The proof is in docs/deadline.md.
 *
 * @param from the earlier visit
 * @param to the later visit, which may be new
 * @param severity about how much exposure is not paid for
 */
record Unpaid(Shelter shelter, Visit from, Visit to, double severity) implements Conflict {
  /**
   * The fact that a robot is in a piece at a moment; with no piece it says nothing. The visits of
   * one robot are in a stated order.
   *
   * @param awayUntil a moment such that the robot is not in the piece strictly between the two
   */
  record Visit(int robot, int moment, @Nullable Piece piece, int awayUntil, int decision) {}

  /** Adds the conflicts that may make a motion more exposed than its program has paid for. */
  static void find(RelaxedMotion motion, Shelter shelter, List<Conflict> found) {
    Relaxation node = motion.node;
    List<Visit> visits = new ArrayList<>(node.visits());
    visits.sort(Comparator.comparingInt(visit -> motion.indexOf[visit.moment]));
    @Nullable Visit[] latest = new Visit[node.fleet.size()];
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      for (Visit earlier : visits.subList(0, i)) {
        // The second clock may run backward, or too fast, only where the order is open.
        double wrong =
            -Math.min(
                node.paid(earlier.moment, visit.moment), node.free(earlier.moment, visit.moment));
        if (wrong > node.fleet.tolerance()
            && !node.moments().isBefore(earlier.moment, visit.moment)) {
          found.add(new Unordered(visit.robot, earlier.moment, visit.moment, wrong));
        }
      }
      Visit previous = latest[visit.robot];
      if (previous != null) {
        findBetween(motion, shelter, previous, visit, found);
      }
      latest[visit.robot] = visit;
    }
  }

  private static void findBetween(
      RelaxedMotion motion, Shelter shelter, Visit from, Visit to, List<Conflict> found) {
    Relaxation node = motion.node;
    double tolerance = 2 * node.fleet.tolerance();
    double free = node.free(from.moment, to.moment);
    if (free <= 2 * tolerance) {
      return;
    }
    double[][] at = motion.configurations;
    double exposed = 0;
    int stray = to.moment;
    double furthest = 0;
    for (int i = motion.indexOf[from.moment] + 1; i <= motion.indexOf[to.moment]; i++) {
      double share = Span.missed(shelter.spans(from.robot, at[i - 1], at[i], tolerance));
      exposed += share * (motion.times[i] - motion.times[i - 1]);
      // A piece is convex, so a robot that is in it at both visits leaves it only for a waypoint.
      if (from.piece != null
          && from.piece.equals(to.piece)
          && node.waypoint(from.robot, motion.momentAt[i]) != null) {
        double out = from.piece.shape().excess(Motion.place(at[i], from.robot));
        stray = out > furthest ? motion.momentAt[i] : stray;
        furthest = Math.max(furthest, out);
      }
    }
    double atStake = Math.min(exposed, free);
    // Exposure within what is paid matters only if it falls at another time than another robot's.
    double severity = Math.max(exposed - node.paid(from.moment, to.moment), atStake / 100);
    if (atStake <= 2 * tolerance) {
      return;
    } else if (stray == to.moment) {
      if (from.piece == null || !from.piece.equals(to.piece)) {
        found.add(new Unpaid(shelter, from, to, severity));
      }
    } else if (!node.moments().isBefore(from.moment, stray)) {
      found.add(new Unordered(from.robot, from.moment, stray, severity));
    } else if (!node.moments().isBefore(stray, to.moment)) {
      found.add(new Unordered(from.robot, stray, to.moment, severity));
    } else {
      Visit outside = new Visit(from.robot, stray, null, stray, Decisions.GIVEN);
      found.add(new Unpaid(shelter, from, outside, severity));
    }
  }

  @Override
  public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
    Relaxation node = motion.node;
    List<Piece> pieces = new ArrayList<>(shelter.pieces(from.robot));
    pieces.remove(from.piece);
    departures(node).forEach(departure -> pieces.remove(departure.piece));
    List<Child> children = new ArrayList<>();
    // The case for the later visit's own piece includes a hop that lasts until that visit.
    if (!pieces.contains(to.piece)) {
      children.add(new Child(child(motion, null, decision), () -> say(node, "stays exposed")));
    }
    pieces.sort(Comparator.comparingDouble(next -> leastVia(next, node)));
    boolean wasCutOff = false;
    for (Piece next : pieces) {
      // One case stands for this piece and all that follow, if that is enough to cut them off.
      if (wasCutOff) {
        Relaxation rest = new Relaxation(node);
        rest.expose(leastVia(next, node), from.moment, decision);
        if (solver.solve(rest) == Simplex.Outcome.CUT_OFF) {
          children.add(new Child(rest, () -> say(node, "is covered next anywhere else")));
          break;
        }
      }
      Relaxation child = child(motion, next, decision);
      children.add(new Child(child, () -> say(node, "is covered next " + where(next, node.fleet))));
      wasCutOff = solver.solve(child) == Simplex.Outcome.CUT_OFF;
    }
    return children;
  }

  /** Returns a lower bound on the exposure from the earlier visit on, if a piece comes next. */
  private double leastVia(Piece next, Relaxation node) {
    Convex left =
        from.piece != null
            ? from.piece.shape()
            : from.moment == Moments.START ? node.end(from.robot, Moments.START) : next.shape();
    return left.distance(next.shape()) + next.untilTarget();
  }

  private Relaxation child(RelaxedMotion motion, @Nullable Piece next, int decision) {
    Relaxation child = new Relaxation(motion.node);
    if (!child.visits().contains(to)) {
      child.visit(to);
    }
    int leaves = from.moment;
    if (from.piece != null) {
      leaves = addMoment(child, motion, leaves, -from.piece.shape().centre().x(), decision);
      child.visit(new Visit(from.robot, leaves, from.piece, to.moment, decision));
    }
    int enters = to.moment;
    if (next != null) {
      enters = addMoment(child, motion, leaves, next.shape().centre().y(), decision);
      child.visit(new Visit(from.robot, enters, next, enters, decision));
    }
    child.hop(leaves, enters, decision);
    return child;
  }

  /** Names a moment before the later visit, with first values at the earlier one. */
  private int addMoment(
      Relaxation child, RelaxedMotion motion, int after, double label, int decision) {
    int index = motion.indexOf[from.moment];
    int moment =
        child.insert(
            after,
            to.moment,
            Moments.mix(from.robot, Double.hashCode(label)),
            motion.times[index],
            decision);
    child.addWaypoint(from.robot, moment, motion.configurations[index], 0);
    return moment;
  }

  /** Returns the visits to the pieces that the robot is away from between the two visits. */
  private List<Visit> departures(Relaxation node) {
    return node.visits().stream()
        .filter(it -> it.robot == from.robot)
        .filter(it -> it.moment == from.moment || node.moments().isBefore(it.moment, from.moment))
        .filter(it -> it.awayUntil == to.moment || node.moments().isBefore(to.moment, it.awayUntil))
        .toList();
  }

  @Override
  public void explain(Relaxation node, Decisions decisions) {
    node.moments().explainOrder(from.moment, to.moment, decisions);
    decisions.add(from.decision);
    decisions.add(to.decision);
    for (Visit departure : departures(node)) {
      decisions.add(departure.decision);
      node.moments().explainOrder(departure.moment, from.moment, decisions);
      node.moments().explainOrder(to.moment, departure.awayUntil, decisions);
    }
  }

  @Override
  public String question(Fleet fleet) {
    return "where is " + fleet.label(from.robot) + " covered next?";
  }

  private String say(Relaxation node, String what) {
    return node.fleet.label(from.robot) + " " + what;
  }

  private static String where(Piece piece, Fleet fleet) {
    return "in the convex piece round " + fleet.frame().world(piece.shape().centre());
  }

  @Override
  public long topic(Moments moments) {
    return moments.topic(~from.robot, from.moment, to.moment);
  }
}
