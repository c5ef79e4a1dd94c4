package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact least makespan or sum for a {@link Subproblem}, by depth-first probes under a cutoff.
 *
 * <p>A probe branches on the conflict with the fewest children left under the cutoff. A child that
 * is cut off names the decisions that its bound rests on, and the probe jumps back over all others,
 * so robots that do not matter to a proof do not multiply it. Effort is counted in linear programs,
 * never in seconds, which makes the result repeatable.
 */
public final class BranchAndBound {
  private static final int CONFLICTS_TRIED = 6;
  private static final long DIVE_PER_ROBOT = 150;
  private static final int DEEPEST = 600;

  /** A bound on a subtree, and decisions that alone imply it. */
  private record Proof(double bound, BitSet decisions) {}

  /** A solved node that is not cut off. */
  private record Open(RelaxedMotion timeline, List<Conflict> conflicts, double trouble) {}

  /** A conflict with its children solved. */
  private record Fork(Conflict conflict, List<Relaxation> open, List<Relaxation> closed) {}

  private final Subproblem trip;
  private final Budget budget;
  private final Consumer<Supplier<SearchEvent>> tracer;
  private final double precision;
  private final Map<Integer, Double> failures = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private @Nullable Motion best;
  private double upper = Double.POSITIVE_INFINITY;
  private double lower;
  private double enough;
  private double cutoff;
  private double reach;
  private long work;
  private long spent;
  private long effort = 100;

  /** Prepares a search that tells a tracer what it does. */
  public BranchAndBound(Subproblem trip, Budget budget, Consumer<Supplier<SearchEvent>> tracer) {
    this.trip = trip;
    this.budget = budget;
    this.tracer = tracer;
    this.precision = trip.fleet().precision();
  }

  /** Returns the best motion known. */
  public Optional<Motion> best() {
    return Optional.ofNullable(best);
  }

  /** Returns what no motion can beat; infinity if there is none. */
  public double lowerBound() {
    return lower;
  }

  /** Returns how many linear programs have been solved. */
  public long spent() {
    return spent;
  }

  /** Takes a lower bound from elsewhere. */
  public void bound(double proved) {
    lower = Math.max(lower, proved);
  }

  /** Takes a collision-free motion from elsewhere, if it is better than the best. */
  public void offer(Motion motion) {
    double cost = motion.cost(trip.objective());
    if (cost < upper - precision) {
      upper = cost;
      best = motion;
    }
  }

  /** Makes any motion of this cost as good as an optimal one. */
  public void settleFor(double cost) {
    enough = cost;
  }

  /** Returns whether the best motion is optimal or good enough, or none exists. */
  public boolean isFinished() {
    return upper <= Math.max(lower, enough) + 2 * precision;
  }

  /** Searches a while longer, twice as long with each call, for motions cheaper than a limit. */
  public void advance(double limit) {
    effort *= 2;
    work = effort * 2;
    while (work > 0 && isOpen(limit)) {
      // Each refuted cutoff costs a whole probe, so the cutoffs rise faster and faster.
      boolean refuted = probe(limit, reach);
      reach = refuted ? Math.min(1, Math.max(2 * reach, 1.0 / 16)) : reach < 0.1 ? 0 : reach / 2;
    }
    // A dive that goes wrong early seldom recovers, so many short ones find more than one long one.
    long dive = Math.min(effort, DIVE_PER_ROBOT * trip.fleet().size());
    for (long left = effort; left > 0 && isOpen(limit); left -= dive - work) {
      work = dive;
      probe(limit, Math.min(1, 0.3 + random.nextDouble()));
    }
  }

  private boolean isOpen(double limit) {
    return !isFinished() && lower < limit - precision;
  }

  /** Searches for motions of any cost up to a limit, for so many linear programs. */
  public void dive(double limit, long programs) {
    work = programs;
    probe(limit, Double.POSITIVE_INFINITY);
  }

  /**
   * Probes a share of the way from the lower bound to the upper; returns whether it got through.
   */
  private boolean probe(double limit, double share) {
    double floor = Math.max(lower, enough);
    double ceiling = Math.min(upper, limit);
    double room = Double.isFinite(ceiling) ? ceiling - floor : floor + trip.fleet().extent(0, 0);
    cutoff = Math.min(floor + precision + share * Math.max(room, precision), ceiling - precision);
    Relaxation root = new Relaxation(trip);
    Simplex.Outcome outcome = solve(root, Double.POSITIVE_INFINITY);
    if (outcome == Simplex.Outcome.UNSTABLE) {
      work = 0;
      return false;
    }
    bound(root.value());
    if (root.value() > cutoff) {
      return false;
    }
    Proof proof = explore(open(root), 0);
    if (proof != null) {
      bound(Math.min(upper, proof.bound));
      trace(SearchEvent.Kind.BOUNDED, 0, lower, () -> "no schedule costs less", null);
    }
    return proof != null;
  }

  /**
   * Returns a proof that nothing below a node is within the cutoff, or null if the probe is over.
   */
  private @Nullable Proof explore(Open open, int depth) {
    Relaxation node = open.timeline.node;
    if (open.conflicts.isEmpty() && node.value() <= cutoff) {
      best = open.timeline.motion();
      upper = node.value();
      cutoff = upper - precision;
      if (isFinished()) {
        return null;
      }
    }
    if (node.value() > cutoff) {
      return new Proof(node.value(), node.reasons());
    }
    Fork fork = work > 0 && depth < DEEPEST ? choose(open, depth) : null;
    if (fork == null) {
      work = 0;
      return null;
    }
    trace(
        SearchEvent.Kind.BRANCHED,
        depth,
        node.value(),
        () -> fork.conflict.describe(trip.fleet()),
        open);

    List<Supplier<@Nullable Proof>> cases = new ArrayList<>();
    for (Relaxation child : fork.closed) {
      trace(SearchEvent.Kind.BOUNDED, depth + 1, child.value(), () -> "this case is cut off", null);
      cases.add(() -> new Proof(child.value(), child.reasons()));
    }
    fork.open.stream()
        .map(this::open)
        .sorted(Comparator.comparingDouble(Open::trouble))
        .forEachOrdered(child -> cases.add(() -> explore(child, depth + 1)));
    double bound = Double.POSITIVE_INFINITY;
    BitSet decisions = new BitSet();
    for (Supplier<@Nullable Proof> next : cases) {
      Proof proof = next.get();
      if (proof == null || !proof.decisions.get(depth)) {
        return proof;
      }
      if (node.value() > cutoff) {
        return new Proof(node.value(), node.reasons());
      }
      bound = Math.min(bound, proof.bound);
      decisions.or(proof.decisions);
    }
    failures.merge(fork.conflict.culprits(), 1.0, Double::sum);
    decisions.clear(depth);
    fork.conflict.explain(node, decisions);
    return new Proof(bound, decisions);
  }

  /** Solves the children of the likeliest conflicts, and returns the fork that narrows most. */
  private @Nullable Fork choose(Open open, int depth) {
    record Candidate(Conflict conflict, double promise) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Conflict conflict : open.conflicts) {
      double weight = 1 + failures.getOrDefault(conflict.culprits(), 0.0);
      candidates.add(
          new Candidate(conflict, weight * conflict.depth() * (1 + random.nextDouble())));
    }
    candidates.sort((a, b) -> Double.compare(b.promise, a.promise));
    Fork chosen = null;
    for (Candidate candidate :
        candidates.subList(0, Math.min(CONFLICTS_TRIED, candidates.size()))) {
      Fork fork = fork(open.timeline, candidate.conflict, depth);
      if (fork != null && (chosen == null || isNarrower(fork, chosen))) {
        chosen = fork;
      }
      if (chosen != null && chosen.open.size() <= 1) {
        break;
      }
    }
    return chosen;
  }

  private @Nullable Fork fork(RelaxedMotion at, Conflict conflict, int depth) {
    Fork fork = new Fork(conflict, new ArrayList<>(), new ArrayList<>());
    for (int choice = 0; choice < conflict.cases(); choice++) {
      Relaxation child = conflict.child(at, choice, depth);
      Simplex.Outcome outcome = solve(child, cutoff);
      if (outcome == Simplex.Outcome.UNSTABLE) {
        return null;
      }
      (outcome == Simplex.Outcome.OPTIMAL ? fork.open : fork.closed).add(child);
    }
    return fork;
  }

  private boolean isNarrower(Fork fork, Fork other) {
    return fork.open.size() != other.open.size()
        ? fork.open.size() < other.open.size()
        : total(fork) > total(other) + precision;
  }

  private static double total(Fork fork) {
    double total = 0;
    for (Relaxation child : fork.open) {
      total += child.value();
    }
    return total;
  }

  private Simplex.Outcome solve(Relaxation node, double limit) {
    budget.check();
    work--;
    spent++;
    return node.solve(limit, budget);
  }

  private Open open(Relaxation node) {
    RelaxedMotion timeline = new RelaxedMotion(node);
    List<Conflict> conflicts = ConflictFinder.of(timeline, budget);
    double trouble = 0.02 * node.variableCount();
    for (Conflict conflict : conflicts) {
      trouble += (0.2 + conflict.depth()) * (1 + random.nextDouble());
    }

    return new Open(timeline, conflicts, conflicts.isEmpty() ? -1 / (1 + node.value()) : trouble);
  }

  private void trace(
      SearchEvent.Kind kind, int depth, double bound, Supplier<String> what, @Nullable Open open) {
    tracer.accept(
        () -> {
          Fleet fleet = trip.fleet();
          String who =
              IntStream.range(0, fleet.size())
                  .mapToObj(fleet::label)
                  .collect(Collectors.joining(", "));
          return new SearchEvent(
              kind,
              depth,
              bound,
              (depth == 0 && fleet.isPart() ? "for " + who + ": " : "") + what.get(),
              open == null ? List.of() : fleet.inWorld(open.timeline.motion().waypoints()));
        });
  }
}
