package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.plane.exact.Conflict.Child;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Solves nodes, and chooses which conflict to branch on and which child to visit first. No choice
 * made here can make a bound wrong; a good one only keeps the tree small.
 *
 * <p>The conflict is chosen by strong branching: the children of several are solved, and the one
 * that leaves the fewest below the cutoff wins.
 */
final class Brancher {
  /** More conflicts tried at each node give a smaller tree, but more programs for each node. */
  private static final int CONFLICTS_TRIED = 4;

  /** A child looks as much worse for each conflict as for this much more overlap. */
  private static final double PENALTY_PER_CONFLICT = 0.2;

  /** The same for each variable, which favours children with few waypoints. */
  private static final double PENALTY_PER_VARIABLE = 0.02;

  /** Each dead end counts this much more than the one before. */
  private static final double DEAD_END_GROWTH = 1.01;

  /** A probe that is allowed more programs than this may take up to so many times as many. */
  private static final long LONG_PROBE = 5000;

  private static final double OVERRUN = 6;

  /** The ways of pruning beyond the cutoff, which tests turn off to check them. */
  record Pruning(boolean windows, boolean backjumping, boolean cells) {
    static final Pruning ALL = new Pruning(true, true, true);
  }

  /** A node that is solved to optimality, with its conflicts. A low penalty is promising. */
  record OpenNode(
      RelaxedMotion motion,
      List<Conflict> conflicts,
      boolean isSchedule,
      Supplier<String> decision,
      double penalty) {}

  /** A conflict with its children: those within the cutoff, and those above it. */
  record Fork(Conflict conflict, List<Child> open, List<Child> cutOff) {}

  private final Pruning pruning;
  private final Budget budget;

  /**
   * How often branching on each topic has led nowhere. Such topics are likely to be the hard ones.
   */
  private final Map<Long, Double> deadEnds = new HashMap<>();

  /** What the next dead end counts. It grows, so that older ones fade, as in a SAT solver. */
  private double deadEndWeight = 1;

  /** Makes repeated probes differ. The seed is fixed, so that a search is repeatable. */
  private final SplittableRandom random = new SplittableRandom(0);

  private long programsSolved;

  /** The programs that the current probes are allowed, and the number solved before them. */
  private long allowed;

  private long solvedBefore;

  Brancher(Pruning pruning, Budget budget) {
    this.pruning = pruning;
    this.budget = budget;
  }

  boolean backjumps() {
    return pruning.backjumping;
  }

  long programsSolved() {
    return programsSolved;
  }

  /** Allows about so many more programs, from now on. */
  void allow(long programs) {
    allowed = programs;
    solvedBefore = programsSolved;
  }

  boolean hasWorkLeft() {
    return programsSolved - solvedBefore < allowed;
  }

  /**
   * Returns whether a probe with a share of its tree done should go on. A probe that is given up is
   * wasted, so a long one may overrun while its pace promises an end.
   */
  boolean mayGoOn(double finished) {
    long used = programsSolved - solvedBefore;
    return hasWorkLeft() || (allowed > LONG_PROBE && used < finished * OVERRUN * allowed);
  }

  double nextRandom() {
    return random.nextDouble();
  }

  void countDeadEnd(long topic) {
    deadEnds.merge(topic, deadEndWeight, Double::sum);
    deadEndWeight *= DEAD_END_GROWTH;
    if (deadEndWeight > Float.MAX_VALUE) {
      deadEnds.replaceAll((key, count) -> count / deadEndWeight);
      deadEndWeight = 1;
    }
  }

  Simplex.Outcome solve(Relaxation node, double cutoff) {
    budget.check();
    programsSolved += node.isSolved() ? 0 : 1;
    return node.solve(cutoff, budget);
  }

  /** Finds the conflicts of a node that is solved to optimality. */
  OpenNode examine(Relaxation node, Supplier<String> decision) {
    RelaxedMotion motion = new RelaxedMotion(node);
    List<Conflict> conflicts = ConflictFinder.of(motion, budget);
    boolean isSchedule = conflicts.isEmpty();
    double penalty = PENALTY_PER_VARIABLE * node.variableCount();
    if (node.deadline != null) {
      Unpaid.find(motion, node.deadline.shelter(), conflicts);
    }
    for (Conflict conflict : conflicts) {
      penalty += (PENALTY_PER_CONFLICT + conflict.severity()) * (1 + random.nextDouble());
    }
    // Schedules come before all other nodes, and the cheaper of two comes first.
    return new OpenNode(
        motion,
        conflicts,
        isSchedule,
        decision,
        conflicts.isEmpty() ? -1 / (1 + node.value()) : penalty);
  }

  List<OpenNode> inOrderOfPromise(List<Child> children) {
    return children.stream()
        .map(child -> examine(child.node(), child.decision()))
        .sorted(Comparator.comparingDouble(OpenNode::penalty))
        .toList();
  }

  /** Returns the fork to take, or nothing if rounding defeats every fork. */
  Optional<Fork> choose(OpenNode open, int depth, double cutoff) {
    record Candidate(Conflict conflict, double urgency) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Conflict conflict : open.conflicts) {
      double weight =
          deadEndWeight + deadEnds.getOrDefault(conflict.topic(open.motion.node.moments()), 0.0);
      candidates.add(
          new Candidate(conflict, weight * conflict.severity() * (1 + random.nextDouble())));
    }
    candidates.sort((a, b) -> Double.compare(b.urgency, a.urgency));
    int tried = open.motion.node.deadline == null ? CONFLICTS_TRIED : 2 * CONFLICTS_TRIED;
    Fork chosen = null;
    for (Candidate candidate : candidates.subList(0, Math.min(tried, candidates.size()))) {
      Fork fork = fork(open.motion, candidate.conflict, depth, cutoff).orElse(null);
      if (fork != null && (chosen == null || isNarrower(fork, chosen, open.motion.node))) {
        chosen = fork;
      }
      if (chosen != null && chosen.open.size() <= 1 && !chosen.conflict.hasMoreCases()) {
        break;
      }
    }
    return Optional.ofNullable(chosen);
  }

  /** Solves the next cases of a conflict; nothing comes of it if rounding defeats one. */
  Optional<Fork> fork(RelaxedMotion motion, Conflict conflict, int depth, double cutoff) {
    Fork fork = new Fork(conflict, new ArrayList<>(), new ArrayList<>());
    for (Child child : conflict.children(motion, depth, node -> solve(node, cutoff))) {
      Relaxation node = child.node();
      if (!pruning.windows) {
        node.forgetWindows();
      }
      switch (solve(node, cutoff)) {
        case OPTIMAL -> fork.open.add(child);
        case CUT_OFF -> fork.cutOff.add(child);
        case UNSTABLE -> {
          return Optional.empty();
        }
      }
    }
    return Optional.of(fork);
  }

  /** Fewer open children are better, and of equally many, those with the higher bounds. */
  private static boolean isNarrower(Fork fork, Fork other, Relaxation node) {
    return fork.open.size() != other.open.size()
        ? fork.open.size() < other.open.size()
        : totalBound(fork) > totalBound(other) + node.fleet.precision();
  }

  private static double totalBound(Fork fork) {
    return fork.open.stream().mapToDouble(child -> child.node().value()).sum();
  }
}
