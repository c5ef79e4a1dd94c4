package io.github.umbra.explain;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.SearchEvent.Detail;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A lower bound on a plan's cost that rests on as few robots as it can.
 *
 * <p>Taking robots away never makes the others' task harder. So the optimum of any subset of the
 * robots bounds the makespan and the exposure, and the optima of disjoint subsets add up to a bound
 * on the sum. It solves single robots, pairs, triples and at last all, until the bound meets the
 * plan's cost or the budget is spent. It takes nothing from the plan's own status or bound.
 */
final class SubsetBound {
  /**
   * Some robots, solved with the others taken away.
   *
   * @param bound what they are proved to need
   * @param isExact whether that is their optimum, or they have no schedule
   * @param digest what their search did
   */
  record Part(List<Integer> robots, double bound, boolean isExact, SearchDigest digest) {}

  /** Pairs and triples are drawn from so many robots, those that the plan keeps busiest. */
  private static final int POOL = 8;

  private static final int LARGEST_SUBSET = 3;

  /** The share of the time that is kept for the search with all robots. */
  private static final double KEPT_FOR_ALL = 0.5;

  private final Solution plan;
  private final Instance instance;
  private final Function<Search, Solution> solver;
  private final Budget budget;

  /** For each robot, what it needs alone. */
  final List<Part> singles = new ArrayList<>();

  /** Disjoint subsets of several robots, each of which needs more than its robots do alone. */
  List<Part> groups = List.of();

  double bound;

  /** A verified schedule that beats the plan, if the search with all robots found one. */
  Optional<Solution> better = Optional.empty();

  /** Works out the bound with a solver, within a budget. */
  SubsetBound(Solution plan, Function<Search, Solution> solver, Budget budget) {
    this.plan = plan;
    this.instance = plan.instance();
    this.solver = solver;
    this.budget = budget;
    List<Integer> all = Lists.range(instance.robots().size());
    all.forEach(robot -> singles.add(unsolved(robot)));
    bound = total(groups);
    List<Integer> busiest = plan.schedule().isEmpty() ? all : Actions.busiest(plan);
    for (int size = 1; size <= LARGEST_SUBSET && size < all.size(); size++) {
      solveSubsets(
          List.of(), size == 1 ? busiest : busiest.subList(0, Math.min(POOL, all.size())), size);
    }
    // A search that took longer than the time left would only be cut short.
    if (!isTight() && plan.seconds() < secondsLeft()) {
      solve(all, secondsLeft());
    }
  }

  /** Whether the bound meets the plan's cost, or proves that no schedule exists. */
  boolean isTight() {
    return bound >= plan.value() - slack();
  }

  /** Returns how far two costs may differ and still be the same. */
  double slack() {
    return 2 * Tolerances.CLOSED_GAP + plan.verdict().map(Verdict::noise).orElse(0.0);
  }

  /** Returns what a robot needs on the face of it, which with nothing in its way is exact. */
  private Part unsolved(int index) {
    Robot robot = instance.robots().get(index);
    double direct = robot.start().distance(robot.target());
    boolean isClear =
        !instance.hasWalls() && instance.grid().map(grid -> grid.blocked().isEmpty()).orElse(true);
    return plan.objective() == Objective.EXPOSURE
        ? new Part(List.of(index), 0, direct == 0, new SearchDigest())
        : new Part(List.of(index), direct, isClear || direct >= plan.value(), new SearchDigest());
  }

  /** Solves the subsets of a size that extend some chosen robots by candidates. */
  private void solveSubsets(List<Integer> chosen, List<Integer> candidates, int size) {
    for (int i = 0; i < candidates.size() && !isTight() && secondsForSubsets() > 0; i++) {
      List<Integer> more = new ArrayList<>(chosen);
      more.add(candidates.get(i));
      Collections.sort(more);
      if (more.size() < size) {
        solveSubsets(more, candidates.subList(i + 1, candidates.size()), size);
      } else if (size > 1 || !singles.get(more.get(0)).isExact) {
        solve(more, secondsForSubsets());
      }
    }
  }

  private double secondsLeft() {
    return Thread.currentThread().isInterrupted() ? 0 : budget.remaining();
  }

  private double secondsForSubsets() {
    return secondsLeft() - KEPT_FOR_ALL * budget.limit();
  }

  private void solve(List<Integer> robots, double seconds) {
    SearchDigest digest = new SearchDigest();
    Solution solution;
    try {
      Instance part =
          instance.withRobots(
              robots.stream().map(i -> instance.robots().get(i).named(instance.label(i))).toList());
      solution =
          solver.apply(new Search(part, plan.objective(), new Budget(seconds)).tracingTo(digest));
    } catch (UmbraException tooLong) {
      // A grid schedule that cannot be written out in the time left proves nothing here.
      return;
    }
    if (robots.size() == singles.size() && solution.value() < plan.value() - slack()) {
      better = Optional.of(solution);
    }
    boolean isExact = solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
    Part part = new Part(robots, solution.lowerBound(), isExact, digest);
    if (robots.size() == 1) {
      if (part.bound >= singles.get(robots.get(0)).bound - slack()) {
        singles.set(robots.get(0), part);
        bound = total(groups);
      }
      return;
    }
    List<Part> changed = new ArrayList<>(groups);
    changed.removeIf(group -> !Collections.disjoint(group.robots, robots));
    changed.add(part);
    if (total(changed) > bound + slack()) {
      groups = changed;
      bound = total(changed);
    }
  }

  /** Returns what a part needs beyond the total of what its robots need alone. */
  double excess(Part part) {
    return part.bound - part.robots.stream().mapToDouble(robot -> singles.get(robot).bound).sum();
  }

  private double total(List<Part> parts) {
    DoubleStream alone = singles.stream().mapToDouble(Part::bound);
    return plan.objective() == Objective.SUM
        ? alone.sum() + parts.stream().mapToDouble(this::excess).sum()
        : DoubleStream.concat(alone, parts.stream().mapToDouble(Part::bound)).max().orElse(0);
  }

  /** Listens to a search, and keeps the little of it that an explanation tells. */
  static final class SearchDigest implements Consumer<SearchEvent> {
    /**
     * The top of a tree that branch and bound has searched to the end.
     *
     * @param top the root and then its children
     * @param nodes the size of the tree
     * @param bound what it proved
     */
    record Tree(List<Case> top, int nodes, double bound) {}

    /** A node with its lower bound. */
    record Case(Detail.Node words, double bound) {}

    /** The root and its children in the tree that is being searched, and the size of that tree. */
    private final List<Case> top = new ArrayList<>();

    private int nodes;

    /** The last tree over all the robots that was searched to the end. */
    Optional<Tree> tree = Optional.empty();

    /** The words with which the search announced at its top level that no schedule exists. */
    Optional<String> refusal = Optional.empty();

    /** Whether it was a search for a shortest path of hops. */
    boolean hasSettled;

    @Override
    public void accept(SearchEvent event) {
      hasSettled |= event.kind() == SearchEvent.Kind.SETTLED;
      if (event.detail() instanceof Detail.Node words) {
        if (event.depth() == 0) {
          top.clear();
          nodes = 0;
        }
        nodes++;
        // A tree over only some of the robots has no waypoints at its root, and is passed over.
        if (event.depth() == 0
            ? !event.waypoints().isEmpty()
            : event.depth() == 1 && !top.isEmpty()) {
          top.add(new Case(words, event.bound()));
        }
      } else if (event.detail() instanceof Detail.Proof && top.size() > 1) {
        tree = Optional.of(new Tree(List.copyOf(top), nodes, event.bound()));
      } else if (event.detail() instanceof Detail.None
          && event.depth() == 0
          && Double.isInfinite(event.bound())) {
        refusal = Optional.of(event.description());
      }
    }
  }
}
