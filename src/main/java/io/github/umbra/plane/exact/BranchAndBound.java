package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.motion.Motion;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The least cost of a {@link Subproblem}, as a lower and an upper bound that meet.
 *
 * <p>It runs {@link Probe}s with different cutoffs. Low cutoffs are refuted quickly and raise the
 * lower bound, as in iterative deepening. Short probes with high cutoffs, called dives, find
 * motions. For two robots among walls, a further probe in each round branches on the gates of a
 * {@link CellGraph}. Effort is counted in linear programs and never in seconds, so the result is
 * repeatable.
 */
public final class BranchAndBound {
  /** The programs that the first round may use, to within a small factor. Each round doubles it. */
  private static final long FIRST_EFFORT = 100;

  /** A dive that goes wrong early seldom recovers, so it is ended after this many programs. */
  private static final long DIVE_PROGRAMS_PER_ROBOT = 150;

  /** The least share of the gap between the bounds by which a refuted cutoff is raised. */
  private static final double LEAST_STRIDE = 1.0 / 16;

  /** Each refuted cutoff multiplies that share by this. */
  private static final double STRIDE_GROWTH = 4;

  /** A dive's cutoff is at least this share of the way from the lower to the upper bound. */
  private static final double LEAST_DIVE_SHARE = 0.3;

  /** Dives keep their full share up to this effort, or up to this multiple of their last find's. */
  private static final long PATIENCE = 3000;

  private static final long STALE_EFFORT = 2;

  /** After that, they get this many times less. */
  private static final long STALE_DIVISOR = 8;

  /** The probe through cells gets this many times the effort, as its programs are small. */
  private static final long CELL_SHARE = 32;

  private final Subproblem problem;
  private final Budget budget;
  private final Brancher brancher;
  private final SearchTracer tracer;
  private final double precision;
  private final boolean mayUseCells;

  /** Null until the first probe through cells. */
  private @Nullable CellGraph cells;

  private @Nullable Motion best;
  private double upper = Double.POSITIVE_INFINITY;
  private double lower;
  private Consumer<Motion> onImprovement = motion -> {};

  /** A cost that is as good as optimal to the caller. */
  private double goodEnough;

  /** The share of the gap between the bounds at which the next proving cutoff lies. */
  private double stride;

  private long effort = FIRST_EFFORT;
  private long effortAtLastFind = FIRST_EFFORT;

  /** Prepares a search that tells a listener what it does. */
  public BranchAndBound(
      Subproblem problem, Budget budget, Consumer<Supplier<SearchEvent>> listener) {
    this(problem, Brancher.Pruning.ALL, budget, listener);
  }

  BranchAndBound(
      Subproblem problem,
      Brancher.Pruning pruning,
      Budget budget,
      Consumer<Supplier<SearchEvent>> listener) {
    this.problem = problem;
    this.budget = budget;
    this.brancher = new Brancher(pruning, budget);
    this.tracer = new SearchTracer(problem.fleet(), listener, budget);
    this.mayUseCells =
        pruning.cells() && problem.deadline() == null && CellGraph.describes(problem.fleet());
    this.precision = problem.fleet().precision();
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
    return brancher.programsSolved();
  }

  /** Takes a lower bound from elsewhere. */
  public void bound(double proved) {
    lower = Math.max(lower, proved);
  }

  /** Takes a collision-free motion from elsewhere, if it is better than the best. */
  public void offer(Motion motion) {
    Deadline deadline = problem.deadline();
    double cost = deadline == null ? motion.cost(problem.objective()) : deadline.cost(motion);
    if (cost < upper - precision) {
      accept(motion, cost);
    }
  }

  /** Tells a listener of each new best motion at once. It may offer a better one. */
  public void onImprovement(Consumer<Motion> listener) {
    onImprovement = listener;
  }

  /** Makes any motion of this cost as good as an optimal one. */
  public void settleFor(double cost) {
    goodEnough = cost;
  }

  /** Returns whether the best motion is optimal or good enough, or none exists. */
  public boolean isFinished() {
    return upper <= Math.max(lower, goodEnough) + 2 * precision;
  }

  /** Searches a while longer, twice as long with each call, for motions cheaper than a limit. */
  public void advance(double limit) {
    effort *= 2;
    brancher.allow(2 * effort);
    // Under a deadline a low cutoff saves little, so most effort goes into the last proof.
    if (problem.deadline() != null && isOpen(limit)) {
      probe(limit, 1);
      brancher.allow(effort / 2);
    }
    while (brancher.hasWorkLeft() && isOpen(limit)) {
      // Each refuted cutoff costs a whole probe, so the cutoffs rise faster and faster.
      if (probe(limit, stride)) {
        stride = Math.min(1, Math.max(STRIDE_GROWTH * stride, LEAST_STRIDE));
      } else {
        stride = stride <= LEAST_STRIDE ? 0 : stride / 2;
      }
    }
    long dive = Math.min(effort, DIVE_PROGRAMS_PER_ROBOT * problem.fleet().size());
    // Dives that have long found nothing get less, since the best motion is probably optimal.
    long diving =
        effort > STALE_EFFORT * effortAtLastFind && effort > PATIENCE
            ? effort / STALE_DIVISOR
            : effort;
    for (long end = spent() + diving; spent() < end && isOpen(limit); ) {
      brancher.allow(dive);
      probe(limit, Math.min(1, LEAST_DIVE_SHARE + brancher.nextRandom()));
    }
    if (mayUseCells && isOpen(limit)) {
      probeCells(limit, CELL_SHARE * effort);
    }
  }

  /** Branches on gates, for so many programs. They come lowest first, so one cutoff is enough. */
  void probeCells(double limit, long programs) {
    Relaxation root = new Relaxation(problem, budget);
    cells = cells == null ? new CellGraph(root, budget) : cells;
    if (cells.hasCellsAtEnds()) {
      brancher.allow(programs);
      Crossings.begin(root, cells);
      run(root, Math.min(upper, limit) - precision);
    }
  }

  /** Searches for motions of any cost up to a limit, for so many linear programs. */
  public void dive(double limit, long programs) {
    brancher.allow(programs);
    probe(limit, Double.POSITIVE_INFINITY);
  }

  /** Makes a motion the best one. */
  void accept(Motion motion, double cost) {
    best = motion;
    upper = cost;
    effortAtLastFind = effort;
    onImprovement.accept(motion);
  }

  /** Returns the most that a motion may cost and still be better than the best. */
  double cutoff() {
    return upper - precision;
  }

  private boolean isOpen(double limit) {
    return !isFinished() && lower < limit - precision;
  }

  /** Probes at a share of the gap between the bounds, and returns whether that proved a bound. */
  private boolean probe(double limit, double share) {
    double floor = Math.max(lower, goodEnough);
    double ceiling = Math.min(upper, limit);
    double gap = Double.isFinite(ceiling) ? ceiling - floor : floor + problem.fleet().extent(0, 0);
    double cutoff =
        Math.min(floor + precision + share * Math.max(gap, precision), ceiling - precision);
    return run(new Relaxation(problem, budget), cutoff);
  }

  /** Probes from a root, and returns whether that proved a bound. */
  private boolean run(Relaxation root, double cutoff) {
    if (brancher.solve(root, Double.POSITIVE_INFINITY) == Simplex.Outcome.UNSTABLE) {
      brancher.allow(0);
      return false;
    }
    bound(root.value());
    if (root.value() > cutoff) {
      return false;
    }
    OptionalDouble proved = new Probe(this, brancher, tracer, cutoff).run(root);
    if (proved.isPresent()) {
      bound(Math.min(upper, proved.getAsDouble()));
      tracer.proved(lower);
    } else {
      // A probe that gave up, for depth or for rounding, would only do the same again.
      brancher.allow(0);
    }
    return proved.isPresent();
  }
}
