package io.github.umbra.grid;

import static io.github.umbra.grid.Scenes.drawn;
import static io.github.umbra.grid.Scenes.open;
import static io.github.umbra.grid.Scenes.solve;
import static io.github.umbra.model.Grid.Rule.SQUARES;
import static io.github.umbra.model.Grid.Rule.VERTEX;
import static io.github.umbra.model.Objective.MAKESPAN;
import static io.github.umbra.model.Objective.SUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.testing.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GridSolverTest {
  static Stream<Case> cases() {
    return Stream.concat(Case.read("named").stream(), Case.read("grid").stream())
        .filter(c -> c.instance().grid().isPresent());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesEveryReferenceCase(Case c) {
    Solution solution = solve(c.instance(), c.objective());
    assertThat(solution.value()).isEqualTo(c.expected());
    assertThat(solution.status())
        .isEqualTo(Double.isInfinite(c.expected()) ? Status.INFEASIBLE : Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({
    "VERTEX, ab/dc, da/cb, makespan 1; optimal",
    "SQUARES, ab/dc, da/cb, no empty cell",
    "VERTEX, ab/dc, ba/dc, ring of a",
    "VERTEX, a#., .#a, a is walled off",
    "VERTEX, .a.b.c.d.e.f.g.h., .a.b.c.d.e.f.h.g., corridor of a",
    "SQUARES, abcd/efgh/ijkl/mno., abcd/efgh/ijkl/mon., wrong parity",
    "SQUARES, abcd/efgh/ijkl/mno., abcd/efgh/ij.k/mnol, makespan 2; optimal",
    "VERTEX, ab./#.#, ba./#.#, makespan 3; optimal",
    "VERTEX, abc./#.##, cba./#.##, cannot all reach their targets"
  })
  void saysWhyNoScheduleExistsOnlyWhenNoneDoes(
      Grid.Rule rule, String starts, String targets, String expected) {
    List<SearchEvent> events = new ArrayList<>();
    Solution solution =
        new Search(drawn(rule, starts, targets), MAKESPAN, new Budget(120))
            .tracingTo(events::add)
            .run(GridSolver::solve);
    String told =
        solution.status() == Status.INFEASIBLE
            ? events.get(events.size() - 1).description()
            : solution.toString().replace(',', ';');
    assertThat(told).contains(expected);
  }

  @Test
  void provesAWalledRoomInfeasibleOnAnUnboundedGrid() {
    Instance walled =
        drawn(SQUARES, "######./#abc.#./##.###./######d", "######d/#cba.#./##.###./######.");
    Instance unbounded =
        Instance.of(walled.robots(), List.of()).withGrid(walled.grid().orElseThrow());
    assertThat(solve(unbounded, SUM).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** The values are those of the plain search, which takes too long to run here. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "VERTEX, MAKESPAN, 21",
    "VERTEX, SUM, 112",
    "SQUARES, MAKESPAN, 43",
    "SQUARES, SUM, 112"
  })
  void provesSevenRobotsOnARingWithASiding(Grid.Rule rule, Objective objective, int optimum) {
    Instance puzzle = drawn(rule, "abc#/d#../gfe#", "gfe#/d#../abc#");

    assertThat(solve(puzzle, objective)).hasToString(objective + " " + optimum + ", optimal");
  }

  @ParameterizedTest
  @EnumSource
  void solvesEachSmallRegionByItself(Grid.Rule rule) {
    Instance left = drawn(rule, "abc../###..", "cba../###..");
    Instance right = drawn(rule, "de..../####.#", "ed..../####.#");
    Instance both = drawn(rule, "abc..#de..../###..#####.#", "cba..#ed..../###..#####.#");
    assertThat(solve(both, SUM).lowerBound())
        .isEqualTo(PlainSearch.optimum(left, SUM) + PlainSearch.optimum(right, SUM));
    assertThat(solve(both, MAKESPAN).lowerBound())
        .isEqualTo(
            Math.max(PlainSearch.optimum(left, MAKESPAN), PlainSearch.optimum(right, MAKESPAN)));
  }

  @Test
  void provesASwapThatNeedsASidingFarAway() {
    String siding = "/" + "#".repeat(198) + ".#";
    Instance corridor =
        drawn(VERTEX, "ab" + ".".repeat(198) + siding, "ba" + ".".repeat(198) + siding);
    // Each robot goes one cell past the junction at 198, and back.
    assertThat(solve(corridor, SUM)).hasToString("sum " + 2 * (199 + 198) + ", optimal");
  }

  @Test
  void provesTheHardestEightPuzzle() {
    Instance puzzle = drawn(SQUARES, "hfg/bed/c.a", "abc/def/gh.");
    assertThat(solve(puzzle, SUM)).hasToString("sum 31, optimal");
  }

  @ParameterizedTest
  @EnumSource
  void provesCrowdedBoardsInBothDirectionsAlike(Grid.Rule rule) {
    Instance crowded = Scenes.random(new Random(2), rule, 4, 4, 9, 0).withBounds(Scenes.box(4, 4));
    Instance reversed =
        crowded.withRobots(
            crowded.robots().stream().map(r -> new Robot(r.target(), r.start())).toList());
    Solution forwards = solve(crowded, MAKESPAN);
    assertThat(forwards.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve(reversed, MAKESPAN)).hasToString(forwards.toString());
  }

  @Test
  void usesOnlyTheCellsWhollyInsideTheBounds() {
    Instance swap = open(SQUARES, 0, 0, 1, 0, 1, 0, 0, 0);
    assertThat(solve(swap.withBounds(new Bounds(-0.7, -1.499, 1.9, 1.499)), SUM).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(solve(swap.withBounds(new Bounds(-0.7, -1.5, 1.9, 1.499)), SUM))
        .hasToString("sum 4, optimal");
  }

  @Test
  void robotsAtTheirTargetsCostNothing() {
    assertThat(solve(open(VERTEX), SUM)).hasToString("sum 0, optimal");
    assertThat(solve(open(VERTEX, 3, 4, 3, 4), MAKESPAN)).hasToString("makespan 0, optimal");
  }

  @Test
  void refusesExposure() {
    assertThatThrownBy(() -> solve(open(VERTEX, 0, 0, 1, 1), Objective.EXPOSURE))
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("exposure is not available on a grid");
  }

  @Test
  void solvesPairsApartAcrossTheWholeRangeOfCoordinates() {
    double[] ends =
        IntStream.range(0, 50)
            .mapToDouble(pair -> -1e9 + 4e7 * pair)
            .flatMap(at -> DoubleStream.of(at, -at, at + 3, -at, at + 3, -at, at, -at))
            .toArray();
    Instance pairs =
        open(SQUARES, ends)
            .withGrid(new Grid(SQUARES, Set.of(new Point(1e9, 1e9), new Point(7, 7))));
    assertThat(solve(pairs, SUM)).hasToString("sum 400, optimal");
    assertThat(solve(pairs, MAKESPAN)).hasToString("makespan 5, optimal");
  }

  @Test
  void provesALongHeadOnSwap() {
    Instance swap = open(SQUARES, 0, 0, 5000, 0, 5000, 0, 0, 0);
    assertThat(solve(swap, SUM)).hasToString("sum 10002, optimal");
    assertThat(solve(swap, MAKESPAN)).hasToString("makespan 5002, optimal");
  }

  @Test
  void refusesAScheduleThatNoHeapHolds() {
    assertThatThrownBy(() -> solve(open(VERTEX, -1e9, -1e9, 1e9, 1e9), SUM))
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("at least 4000000000 steps")
        .hasMessageContaining("memory");
  }

  @Test
  void refusesAScheduleThatTheTimeLimitCannotVerify() {
    Search search = new Search(open(VERTEX, 0, 0, 5e6, 0), SUM, new Budget(0.01));
    assertThatThrownBy(() -> search.run(GridSolver::solve))
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("raise the limit");
  }

  @Test
  void anOpenGridHasAScheduleEvenWithNoTime() {
    Instance full = Scenes.random(new Random(1), SQUARES, 12, 12, 144, 0);
    Search search = new Search(full, MAKESPAN, new Budget(0));
    Solution solution = search.run(GridSolver::solve);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.lowerBound()).isBetween(1.0, 22.0);
    assertThat(search.budget().stopReason()).contains("the time limit");
  }

  @Test
  void theStopButtonKeepsTheBestSchedule() {
    Instance dense = Scenes.random(new Random(1), SQUARES, 8, 8, 32, 0);
    Search search = new Search(dense, SUM, Budget.unlimited());
    search.tracingTo(
        event -> {
          if (event.kind() == SearchEvent.Kind.IMPROVED) {
            Thread.currentThread().interrupt();
          }
        });
    Solution solution = search.run(GridSolver::solve);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(search.budget().stopReason()).contains("the stop button");
  }

  @Test
  void runningOutOfTimeIsNotInfeasibility() {
    Instance dense =
        Scenes.random(new Random(1), SQUARES, 12, 12, 140, 0).withBounds(Scenes.box(12, 12));
    assertThat(new Search(dense, SUM, new Budget(0)).run(GridSolver::solve).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @ParameterizedTest
  @EnumSource(names = {"MAKESPAN", "SUM"})
  void thePlanDoesNotDependOnTheClock(Objective objective) {
    Instance instance = Scenes.random(new Random(3), SQUARES, 8, 8, 12, 6);
    Solution first = solve(instance, objective);
    Solution slowed =
        new Search(instance, objective, Budget.unlimited())
            .tracingTo(event -> LockSupport.parkNanos(5_000_000))
            .run(GridSolver::solve);
    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
    assertThat(slowed.schedule()).isEqualTo(first.schedule());
  }

  @Test
  void tracesTheMergeThatRaisesTheBound() {
    List<SearchEvent> events = new ArrayList<>();
    new Search(open(VERTEX, 0, 0, 3, 0, 9, 9, 9, 8, 3, 0, 0, 0), SUM, Budget.unlimited())
        .tracingTo(events::add)
        .run(GridSolver::solve);
    assertThat(events)
        .map(event -> event.toString().strip())
        .containsSubsequence(
            "bounded at 7: each robot by itself takes its shortest way",
            "improved: a schedule with sum 9",
            "bounded at 9: R1, R3 need sum 8, even by themselves");
  }
}
