package io.github.umbra.plane.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.Plan;
import io.github.umbra.Umbra;
import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BranchAndBoundTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Without windows a search need not end, so it is stopped, and its two bounds are compared. */
  @ParameterizedTest
  @CsvSource({"false,true", "true,false", "false,false"})
  void windowsAndBackjumpingChangeNoOptimum(boolean windows, boolean backjumping) {
    AtomicInteger finished = new AtomicInteger();
    Seeds.forEach(
        30,
        random -> {
          Instance instance = crowd(random);
          for (Objective objective : List.of(Objective.MAKESPAN, Objective.SUM)) {
            BranchAndBound full = run(instance, objective, Brancher.Pruning.ALL, 100_000);
            BranchAndBound plain =
                run(instance, objective, new Brancher.Pruning(windows, backjumping, false), 2000);
            assertThat(full.isFinished()).isTrue();
            double upper = plain.best().map(motion -> motion.cost(objective)).orElse(NO_LIMIT);
            assertThat(full.lowerBound()).isBetween(plain.lowerBound() - 1e-6, upper + 1e-6);
            finished.addAndGet(plain.isFinished() ? 1 : 0);
          }
        });
    assertThat(finished).hasValueGreaterThan(50);
  }

  /**
   * The rule on which every proof rests: whichever conflict is branched on, an optimal schedule
   * belongs to some child. So random branching must never cut off a cost that a schedule attains.
   */
  @Test
  void someCaseOfEveryConflictKeepsTheOptimum() {
    Seeds.forEach(
        40,
        random -> {
          Instance instance = crowd(random);
          Plan known = Umbra.scene(instance).minMakespan();
          Relaxation root = root(instance, Objective.MAKESPAN);
          assertThat(survives(root, known.value() + 1e-7, 0, random)).isTrue();
        });
  }

  @Test
  void theSearchAloneFindsTheShortestPathAmongRocks() {
    Seeds.forEach(
        40,
        random -> {
          Instance instance = Scenes.rocks(random, 1, 20);
          Fleet fleet = Fleet.of(instance);
          List<Point> path =
              fleet
                  .freeSpace(0)
                  .shortestPath(
                      Motion.place(fleet.start(), 0),
                      Motion.place(fleet.target(), 0),
                      Budget.unlimited())
                  .orElseThrow();
          // With no rows for detours, nothing in this search comes from the shortest paths.
          BranchAndBound search = search(instance, Objective.SUM, Brancher.Pruning.ALL);
          Brancher brancher = new Brancher(Brancher.Pruning.ALL, Budget.unlimited());
          brancher.allow(100_000);
          Relaxation root = root(instance, Objective.SUM);
          brancher.solve(root, NO_LIMIT);
          SearchTracer silent = new SearchTracer(fleet, event -> {}, Budget.unlimited());
          double length = Motion.along(path).makespan();
          assertThat(new Probe(search, brancher, silent, length + 1).run(root)).isPresent();
          assertThat(search.best().orElseThrow().makespan()).isCloseTo(length, within(1e-7));
        });
  }

  @Test
  void aSwapBranchesOnceIntoTwoTurnsOfTwoCornersEach() {
    Instance swap =
        Instance.of(List.of(Umbra.from(0, 0).to(1, 0), Umbra.from(1, 0).to(0, 0)), List.of());
    Relaxation root = root(swap, Objective.MAKESPAN);
    root.solve(NO_LIMIT, Budget.unlimited());
    assertThat(root.value()).isEqualTo(1);
    RelaxedMotion motion = new RelaxedMotion(root);
    List<Conflict> conflicts = ConflictFinder.of(motion, Budget.unlimited());
    assertThat(conflicts).singleElement().isInstanceOf(Turn.class);
    for (int choice = 0; choice < 2; choice++) {
      Relaxation child = children(conflicts.get(0), motion, 0).get(choice);
      child.solve(NO_LIMIT, Budget.unlimited());
      assertThat(child.moments().size()).isEqualTo(4);
      assertThat(child.value()).isCloseTo(2, within(1e-9));
      assertThat(child.reasons().contains(0)).isTrue();
      assertThat(ConflictFinder.of(new RelaxedMotion(child), Budget.unlimited())).isEmpty();
    }
  }

  @Test
  void anOrderOfMomentsIsTransitiveAndIsExplainedByItsOwnEdges() {
    Moments moments = Moments.ENDS;
    for (int decision = 0; decision < 4; decision++) {
      moments = moments.withOneBetween(Moments.START, Moments.END, 0, decision);
    }
    moments = moments.ordered(2, 3, 4).ordered(5, 4, 5).ordered(3, 4, 6);
    assertThat(moments.isBefore(2, 4)).isTrue();
    assertThat(moments.isBefore(2, 5) || moments.isBefore(5, 2)).isFalse();
    Decisions decisions = new Decisions();
    moments.explainOrder(2, 4, decisions);
    assertThat(IntStream.range(0, 7).filter(decisions::contains)).containsExactly(0, 2, 4, 6);
  }

  private static boolean survives(Relaxation node, double cost, int depth, Random random) {
    if (node.solve(cost, Budget.unlimited()) == Simplex.Outcome.CUT_OFF) {
      return false;
    }
    RelaxedMotion motion = new RelaxedMotion(node);
    List<Conflict> conflicts = ConflictFinder.of(motion, Budget.unlimited());
    if (conflicts.isEmpty() || depth == 14) {
      return true;
    }
    Conflict conflict = conflicts.get(random.nextInt(conflicts.size()));
    return children(conflict, motion, depth).stream()
        .anyMatch(child -> survives(child, cost, depth + 1, random));
  }

  private static List<Relaxation> children(Conflict conflict, RelaxedMotion motion, int depth) {
    return conflict
        .children(motion, depth, node -> node.solve(NO_LIMIT, Budget.unlimited()))
        .stream()
        .map(Conflict.Child::node)
        .toList();
  }

  /** Returns three robots close together, or two among rocks. */
  private static Instance crowd(Random random) {
    return random.nextInt(3) == 0
        ? Scenes.rocks(random, 2, 10)
        : Instance.of(Scenes.robots(random, 3, 2, random.nextBoolean() ? 2 : 10), List.of());
  }

  private static BranchAndBound run(
      Instance instance, Objective objective, Brancher.Pruning pruning, long programs) {
    BranchAndBound search = search(instance, objective, pruning);
    while (!search.isFinished() && search.spent() < programs) {
      search.advance(NO_LIMIT);
    }
    return search;
  }

  private static BranchAndBound search(
      Instance instance, Objective objective, Brancher.Pruning pruning) {
    return new BranchAndBound(problem(instance, objective), pruning, Budget.unlimited(), e -> {});
  }

  private static Relaxation root(Instance instance, Objective objective) {
    return new Relaxation(problem(instance, objective), Budget.unlimited());
  }

  private static Subproblem problem(Instance instance, Objective objective) {
    Fleet fleet = Fleet.of(instance);
    return Subproblem.between(fleet, objective, fleet.start(), fleet.target());
  }
}
