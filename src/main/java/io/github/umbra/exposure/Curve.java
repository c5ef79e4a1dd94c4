package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.anytime.SolverFault;
import io.github.umbra.cells.Islands;
import io.github.umbra.exposure.CellSequence.Corner;
import io.github.umbra.exposure.LowerEnvelope.Edge;
import io.github.umbra.exposure.LowerEnvelope.Segment;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.PlaneSolver;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Deadline;
import io.github.umbra.plane.exact.Shelter;
import io.github.umbra.plane.exact.Subproblem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The least exposure as a function of the deadline, between a {@link LowerEnvelope} of verified
 * motions and lower bounds. The searches for the least makespan and the least exposure give its two
 * ends, and a {@link BranchAndBound} proves each segment, or just one deadline. They take turns in
 * rounds of doubling length.
 */
public final class Curve {
  /** Exposures that differ by no more than this are the same, as they are for a plan's status. */
  private static final double PROVED_WITHIN = 2 * Tolerances.CLOSED_GAP;

  /** The linear programs that each search gets in the first round. */
  private static final long FIRST_WORK = 1000;

  private final Search search;
  private final Instance instance;
  private final Budget budget;
  private final Fleet fleet;

  /** The only deadline that matters, if it is not the whole curve. */
  private final OptionalDouble only;

  /** By how much rounding may make a motion miss a deadline that it truly meets. */
  private final double slack;

  private final Search quickest;
  private final Search safest;
  private final LowerEnvelope envelope = new LowerEnvelope();
  private final Map<Deadline, BranchAndBound> searches = new HashMap<>();

  /**
   * Runs a search of exposure, for one or more robots in the plane, until it ends or is stopped.
   * That search only hears of the progress; the answers come from this curve.
   */
  public Curve(Search search, OptionalDouble only) {
    this.search = search;
    this.only = only;
    instance = search.instance();
    budget = search.budget();
    fleet = Fleet.of(instance);
    slack = fleet.precision() + 4 * fleet.touch();
    quickest = new Search(instance, Objective.MAKESPAN, budget);
    safest = new Search(instance, Objective.EXPOSURE, budget);
    search.run(running -> solve());
  }

  /** Returns the segments of the envelope in order; none if no motion is known. */
  public List<Segment> segments() {
    return envelope.segments();
  }

  /** Returns the deadlines at which the envelope jumps down. */
  public List<Double> jumps() {
    List<Segment> all = segments();
    return IntStream.range(1, all.size())
        .filter(i -> all.get(i - 1).at(all.get(i).from()) > all.get(i).exposure() + PROVED_WITHIN)
        .mapToObj(i -> all.get(i).from())
        .toList();
  }

  /** Returns the least exposure known under a deadline; infinity if no motion meets it. */
  public double exposureAt(double deadline) {
    return envelope
        .edgeAt(deadline, slack)
        .map(edge -> edge.exposureAt(deadline))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns an exposure that no schedule under a deadline can beat; infinity if there is none. */
  public double lowerBoundAt(double deadline) {
    if (Math.min(deadline + slack, Double.MAX_VALUE) < makespanBound()) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = safest.lowerBound();
    for (Map.Entry<Deadline, BranchAndBound> entry : searches.entrySet()) {
      if (deadline <= entry.getKey().latest()) {
        bound = Math.max(bound, entry.getValue().lowerBound() - entry.getKey().charge(deadline));
      }
    }
    return trustsBounds() ? bound : 0;
  }

  /** Returns a makespan that no schedule can beat; infinity if there is none. */
  public double makespanBound() {
    return trustsBounds() ? quickest.lowerBound() : 0;
  }

  /** Returns the best plan under a deadline, without needless detours if the budget allows. */
  public Solution solutionAt(double deadline, Budget allowed) {
    double bound = trustsBounds() ? lowerBoundAt(deadline) : -1;
    Optional<Edge> edge = envelope.edgeAt(deadline, slack);
    if (edge.isEmpty()) {
      return Solution.without(instance, Objective.EXPOSURE, Math.max(0, bound))
          .withDeadline(deadline);
    }
    CellSequence cells = edge.get().cells();
    Motion motion = edge.get().motionAt(deadline);
    Motion tidy = cells == null ? motion : cells.shortened(motion, allowed);
    // The program that shortens it cannot see a gap that is too narrow by a hair.
    Motion chosen = isVerified(tidy, edge.get().exposureAt(deadline)) ? tidy : motion;
    return Solution.of(instance, Objective.EXPOSURE, chosen.toSchedule(fleet), bound)
        .withDeadline(deadline);
  }

  /** Returns whether no schedule is quicker than the envelope's first, or none exists. */
  public boolean isStartProved() {
    double first = segments().isEmpty() ? Double.POSITIVE_INFINITY : segments().get(0).from();
    return makespanBound() + margin() >= first;
  }

  /** Returns whether one of the lower bounds meets a segment all along. */
  public boolean isProved(Segment segment) {
    double last = Math.max(segment.from(), segment.to() - margin());
    double proved = safest.lowerBound() - segment.exposure();
    for (Map.Entry<Deadline, BranchAndBound> entry : searches.entrySet()) {
      // Each bound is concave, so it is enough that it meets both ends.
      double atFirst = segment.exposure() + entry.getKey().charge(segment.from());
      double atLast = segment.at(last) + entry.getKey().charge(last);
      if (last <= entry.getKey().latest()) {
        proved = Math.max(proved, entry.getValue().lowerBound() - Math.max(atFirst, atLast));
      }
    }
    // A bound that the segment beats is refuted, and proves nothing.
    return trustsBounds() && proved >= -PROVED_WITHIN && proved <= Tolerances.VISIBLE;
  }

  /** Returns to within what the deadline of a jump is proved. */
  private double margin() {
    return PROVED_WITHIN + 2 * slack;
  }

  private boolean trustsBounds() {
    return !budget.stopReason().equals(Optional.of(Budget.FAULT));
  }

  private void solve() {
    double latest = only.orElse(Double.MAX_VALUE) + slack;
    PlaneSolver direct = new PlaneSolver(quickest);
    try {
      for (boolean hasEnded = false; !hasEnded && quickest.best() > latest; ) {
        hasEnded = direct.advance(1);
      }
    } finally {
      quickest.schedule().ifPresent(first -> addAlone(Motion.of(first, fleet), 0));
    }
    if (quickest.schedule().isEmpty() || quickest.lowerBound() > latest) {
      return;
    }
    // Under any deadline that can be met, the least exposure is at most the least makespan.
    List<Islands> islands = Islands.within(quickest.best(), instance, fleet, budget);
    Shelter shelter = new Shelter(fleet, islands, budget);
    quickest.schedule().ifPresent(safest::offer);
    ExposureSolver hidden = shelter.hidesAll() ? new ExposureSolver(safest, fleet, islands) : null;
    boolean isQuickestOpen = true;
    boolean isSafestOpen = true;
    for (long work = FIRST_WORK; ; work = Math.min(2 * work, ExposureSolver.MOST_WORK)) {
      if (isQuickestOpen) {
        isQuickestOpen = (only.isEmpty() || hidden == null) && !direct.advance(work);
        quickest.schedule().ifPresent(best -> learn(Motion.of(best, fleet), shelter));
      }
      if (hidden == null) {
        // Some robot is never covered, so the exposure is the makespan.
        safest.bound(quickest.lowerBound());
        isSafestOpen = false;
      } else if (isSafestOpen) {
        isSafestOpen = !hidden.advance(work);
        safest.schedule().ifPresent(best -> learn(Motion.of(best, fleet), shelter));
      }
      if (!advance(shelter, work) && (only.isPresent() || !(isQuickestOpen || isSafestOpen))) {
        return;
      }
    }
  }

  /** Gives each unfinished search about so much work in all; returns whether some need more. */
  private boolean advance(Shelter shelter, long work) {
    while (true) {
      report();
      Optional<BranchAndBound> next =
          unproved(shelter).stream()
              .map(this::searchFor)
              .filter(exact -> !exact.isFinished())
              .min(Comparator.comparingLong(BranchAndBound::spent));
      if (next.isEmpty() || next.get().spent() >= work) {
        return next.isPresent();
      }
      next.get().advance(Double.POSITIVE_INFINITY);
    }
  }

  /** Returns what is left to search. A segment's search stops short of its end, which may jump. */
  private List<Deadline> unproved(Shelter shelter) {
    if (only.isPresent()) {
      double due = only.getAsDouble();
      boolean isProved = lowerBoundAt(due) >= exposureAt(due) - Tolerances.CLOSED_GAP;
      return isProved ? List.of() : List.of(new Deadline(shelter, due, due + slack, 0));
    }
    return segments().stream()
        .filter(it -> Double.isFinite(it.to()) && !isProved(it))
        .map(
            it ->
                new Deadline(
                    shelter, it.from(), Math.max(it.from(), it.to() - margin()), it.price()))
        .toList();
  }

  private BranchAndBound searchFor(Deadline deadline) {
    BranchAndBound exact =
        searches.computeIfAbsent(
            deadline,
            key -> new BranchAndBound(Subproblem.under(key, fleet), budget, search::trace));
    // The best motion along the cells of a new one is offered in turn, until none is better.
    Runnable offerBest =
        () ->
            envelope
                .edgeAt(deadline.due(), slack)
                .ifPresent(edge -> exact.offer(edge.motionAt(deadline.due())));
    exact.onImprovement(
        motion -> {
          learn(motion, deadline.shelter());
          offerBest.run();
        });
    exact.bound(lowerBoundAt(deadline.latest()));
    offerBest.run();
    return exact;
  }

  /** Tells the search how the one deadline or the far end stands, and checks the bounds. */
  private void report() {
    double deadline = only.orElse(Double.MAX_VALUE);
    search.bound(Math.min(lowerBoundAt(deadline), exposureAt(deadline)));
    if (exposureAt(deadline) < search.best() - Tolerances.VISIBLE) {
      search.offer(
          envelope.edgeAt(deadline, slack).orElseThrow().motionAt(deadline).toSchedule(fleet));
    }
    for (Segment segment : segments()) {
      if (lowerBoundAt(segment.from() + slack) > segment.exposure() + Tolerances.VISIBLE) {
        throw new SolverFault("a verified schedule beats the lower bound at " + segment.from());
      }
    }
  }

  /** Lowers the envelope by a motion, and by the best motions along its cells. */
  private void learn(Motion motion, Shelter shelter) {
    try {
      CellSequence cells = new CellSequence(motion, fleet, shelter, budget);
      Corner previous = null;
      for (Corner corner : cells.corners(budget)) {
        if (addIfVerified(new Edge(corner, corner, cells))) {
          if (previous != null) {
            addIfVerified(new Edge(previous, corner, cells));
          }
          previous = corner;
        }
      }
    } finally {
      double exposure = shelter.exposure(motion);
      if (exposure < exposureAt(motion.makespan()) - Tolerances.CLOSED_GAP / 2) {
        addAlone(motion, exposure);
      }
    }
  }

  /** A program cannot see a gap that is too narrow by a hair, so the verifier checks the middle. */
  private boolean addIfVerified(Edge edge) {
    double middle = (edge.left().makespan() + edge.right().makespan()) / 2;
    boolean holds = isVerified(edge.motionAt(middle), edge.exposureAt(middle));
    if (holds) {
      envelope.add(edge);
    }
    return holds;
  }

  private boolean isVerified(Motion motion, double exposure) {
    Verdict verdict = verify(motion);
    return !verdict.isOnlyPinched()
        && verdict.exposure() <= exposure + Tolerances.CLOSED_GAP + verdict.noise();
  }

  private void addAlone(Motion motion, double leastExposure) {
    Verdict verdict = verify(motion);
    if (verdict.isValid()) {
      // A motion that grazes too narrow a gap is never optimal, so no bound may meet it.
      double doubt = verdict.isOnlyPinched() ? 2 * PROVED_WITHIN : 0;
      Corner corner =
          new Corner(
              motion.makespan(), Math.max(leastExposure, verdict.exposure()) + doubt, motion);
      envelope.add(new Edge(corner, corner, null));
    }
  }

  private Verdict verify(Motion motion) {
    Verdict verdict = Verifier.verify(instance, motion.toSchedule(fleet));
    if (!verdict.isValid() && !verdict.isOnlyPinched()) {
      throw new SolverFault("the schedule is " + verdict);
    }
    return verdict;
  }
}
