package io.github.umbra.grid;

import static io.github.umbra.grid.Scenes.solve;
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
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.Verifier;
import io.github.umbra.numeric.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GridPropertiesTest {
  private static final int SEEDS = 100 * Integer.getInteger("seeds", 1);
  private static final List<Objective> OBJECTIVES = List.of(Objective.MAKESPAN, Objective.SUM);

  /** From one robot to a full board, with few enough configurations for the plain search. */
  private static Instance crowded(int seed, Grid.Rule rule) {
    Random random = new Random(31L * seed * seed + seed);
    int width = 2 + random.nextInt(4);
    int height = 1 + random.nextInt(3);
    int blocked = random.nextInt(1 + width * height / 4);
    int free = width * height - blocked;
    int most = free <= 6 ? free : free <= 9 ? 4 : 3;
    return Scenes.random(
            random, rule, width, height, Math.max(1, most - random.nextInt(3)), blocked)
        .withBounds(Scenes.box(width, height));
  }

  private static void assertProved(Instance instance, Objective objective, double optimum) {
    Solution solution = solve(instance, objective);
    String scene = objective + " of " + instance.robots() + instance.grid().orElseThrow().blocked();
    assertThat(solution.value()).as(scene).isEqualTo(optimum);
    assertThat(solution.status())
        .as(scene)
        .isEqualTo(Double.isInfinite(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithThePlainSearchWithinBounds(Grid.Rule rule) {
    Set<Boolean> feasible = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Objective objective : OBJECTIVES) {
        Instance instance = crowded(seed, rule);
        double optimum = PlainSearch.optimum(instance, objective);
        assertProved(instance, objective, optimum);
        feasible.add(Double.isFinite(optimum));
      }
    }
    assertThat(feasible).containsExactlyInAnyOrder(true, false);
  }

  /**
   * The solver's local search can hide a fault of the exact search, so that is tested alone too.
   */
  @ParameterizedTest
  @EnumSource
  void theJointSearchAloneIsExactAndItsEarlyBoundsAreTrue(Grid.Rule rule) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = crowded(seed, rule);
      Board board = new Board(instance, Budget.unlimited());
      List<Integer> all = Lists.range(board.robots());
      if (all.stream().anyMatch(robot -> board.trip(robot) == Board.FOREVER)) {
        continue;
      }
      for (Goal goal : List.of(Goal.MAKESPAN, Goal.SUM)) {
        long optimum =
            Math.min(
                Goal.INFINITE,
                (long) PlainSearch.optimum(instance, Objective.valueOf(goal.name())));
        for (long floor : new long[] {0, Math.min(optimum, 100) / 2}) {
          GroupProblem.Result outcome =
              new JointSearch(new GroupProblem(board, goal, all, floor, Goal.INFINITE))
                  .run(Long.MAX_VALUE);
          assertThat(outcome.bound()).isEqualTo(optimum);
          assertThat(goal.cost(outcome.routes())).isEqualTo(optimum == Goal.INFINITE ? 0 : optimum);
        }
        assertThat(
                new JointSearch(new GroupProblem(board, goal, all, 0, Goal.INFINITE))
                    .run(board.work() + 20)
                    .bound())
            .isLessThanOrEqualTo(optimum);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSmallRegionSearchAloneIsExactBetweenAnyFloorAndCeiling(Grid.Rule rule) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = crowded(seed, rule);
      Board board = new Board(instance, Budget.unlimited());
      List<Integer> all = Lists.range(board.robots());
      List<Long> region = board.region(board.start(0), cell -> true).orElseThrow();
      if (!all.stream()
          .allMatch(r -> region.contains(board.start(r)) && region.contains(board.target(r)))) {
        continue;
      }
      for (Objective objective : OBJECTIVES) {
        Goal goal = Goal.of(objective);
        long optimum = Math.min(Goal.INFINITE, (long) PlainSearch.optimum(instance, objective));
        for (long ceiling : new long[] {Goal.INFINITE, 3 + seed % 9}) {
          long floor = seed % 3;
          GroupProblem.Result result =
              new SmallRegionSearch(
                      new GroupProblem(board, goal, all, floor, ceiling), region.size())
                  .run();
          assertThat(result.bound()).isEqualTo(Math.max(floor, Math.min(optimum, ceiling)));
          assertThat(!result.routes().isEmpty()).isEqualTo(optimum < ceiling);
          if (optimum < ceiling) {
            Search search = new Search(instance, objective, Budget.unlimited());
            new BestRoutes(search, goal).write(result.routes());
            assertThat(search.best()).isEqualTo((double) optimum);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFormulaAloneIsExact(Grid.Rule rule) {
    int ceiling = 9;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = crowded(seed, rule);
      Board board = new Board(instance, Budget.unlimited());
      List<Integer> all = Lists.range(board.robots());
      int floor = all.stream().mapToInt(board::trip).max().orElseThrow();
      if (floor < ceiling) {
        double optimum = PlainSearch.optimum(instance, Objective.MAKESPAN);
        GroupProblem.Result outcome =
            HorizonFormula.leastMakespan(
                new GroupProblem(board, Goal.MAKESPAN, all, floor, ceiling), floor, Long.MAX_VALUE);
        assertThat(outcome.bound()).isEqualTo((long) Math.min(optimum, ceiling));
        if (optimum < ceiling) {
          Search search = new Search(instance, Objective.MAKESPAN, Budget.unlimited());
          new BestRoutes(search, Goal.MAKESPAN).write(outcome.routes());
          assertThat(search.best()).isEqualTo(optimum);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithThePlainSearchWithoutBounds(Grid.Rule rule) {
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Instance instance = Scenes.random(new Random(seed), rule, 4, 3, 2, seed % 8);
      // Two free lanes round the scene are all that two robots can use.
      Instance roomy = instance.withBounds(new Bounds(-2.5, -2.5, 5.5, 4.5));
      for (Objective objective : OBJECTIVES) {
        assertProved(instance, objective, PlainSearch.optimum(roomy, objective));
      }
    }
  }

  @Test
  void distancesAgreeWithBreadthFirstSearch() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance =
          Scenes.random(
              new Random(seed), Grid.Rule.VERTEX, 14, 11, 1, seed % 2 == 0 ? seed % 7 : seed % 70);
      int margin = seed % 3 == 0 ? 0 : 4;
      Board board =
          new Board(
              margin == 0 ? instance.withBounds(Scenes.box(14, 11)) : instance, Budget.unlimited());
      Map<Long, Integer> expected = new HashMap<>(Map.of(board.target(0), 0));
      Deque<Long> queue = new ArrayDeque<>(expected.keySet());
      while (!queue.isEmpty()) {
        long cell = queue.remove();
        for (int direction = 0; direction < PackedCells.DIRECTIONS; direction++) {
          long next = PackedCells.step(cell, direction);
          if (board.isFree(next)
              && Math.abs(PackedCells.x(next)) < 18
              && Math.abs(PackedCells.y(next)) < 15
              && expected.putIfAbsent(next, expected.get(cell) + 1) == null) {
            queue.add(next);
          }
        }
      }
      assertThat(board.trip(0)).isEqualTo(expected.getOrDefault(board.start(0), Board.FOREVER));
      Map<Long, Integer> found = new HashMap<>();
      expected.keySet().forEach(cell -> found.put(cell, board.distance(0, cell)));
      assertThat(found).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noValueChangesUnderASymmetry(Grid.Rule rule) {
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Instance unbounded = Scenes.random(new Random(seed), rule, 5, 5, 5, seed % 4);
      Instance instance = seed % 3 == 0 ? unbounded : unbounded.withBounds(Scenes.box(5, 5));
      List<Robot> shuffled = new ArrayList<>(instance.robots());
      Collections.shuffle(shuffled, new Random(seed));
      List<Instance> images =
          List.of(
              Scenes.mapped(instance, p -> new Point(-p.x(), p.y())),
              Scenes.mapped(instance, p -> new Point(p.y(), p.x())),
              Scenes.mapped(instance, p -> new Point(p.x() + 999_999_990, p.y() - 999_999_990)),
              instance.withRobots(shuffled),
              instance.withRobots(
                  instance.robots().stream().map(r -> new Robot(r.target(), r.start())).toList()));
      for (Objective objective : OBJECTIVES) {
        double optimum = solve(instance, objective).value();
        images.forEach(image -> assertProved(image, objective, optimum));
      }
    }
  }

  @Test
  void highwaysServeEveryOpenInstance() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      int width = 1 + seed % 9;
      int height = 1 + random.nextInt(seed % 2 == 0 ? 6 : 40);
      int robots = Math.min(40, Math.max(1, width * height - random.nextInt(3)));
      Instance instance =
          Scenes.mapped(
              Scenes.random(random, Grid.Rule.SQUARES, width, height, robots, 0),
              p -> new Point(p.x() - 5, p.y() - 3));
      Search search = new Search(instance, Objective.MAKESPAN, Budget.unlimited());
      Highways highways = new Highways(instance.robots(), Long.MAX_VALUE, search.budget());
      new BestRoutes(search, Goal.MAKESPAN).write(highways.routes());
      assertThat(search.best()).isLessThanOrEqualTo((double) highways.steps());
    }
  }

  @Test
  void theStopButtonEndsALongPlanningOfHighways() {
    // All these robots want the same place in one column, so each waits longer than the last.
    List<Robot> queue =
        IntStream.range(0, 2200)
            .mapToObj(i -> new Robot(new Point(4 * i, 4 * i), new Point(10_000, -4 - 4 * i)))
            .toList();
    Thread.currentThread().interrupt();
    try {
      assertThat(new Highways(queue.subList(0, 100), Long.MAX_VALUE, new Budget(30)).steps())
          .isPositive();
      assertThatThrownBy(() -> new Highways(queue, Long.MAX_VALUE, new Budget(30)))
          .isInstanceOf(Budget.Stopped.class);
    } finally {
      Thread.interrupted();
    }
  }

  /** No move of a plan could be made one step sooner, and no robot steps aside for nothing. */
  @ParameterizedTest
  @EnumSource
  void plansHaveNoNeedlessWaitsOrMoves(Grid.Rule rule) {
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Instance instance = Scenes.random(new Random(seed), rule, 5, 5, 6, 2);
      for (Objective objective : OBJECTIVES) {
        Schedule plan = solve(instance, objective).schedule().orElseThrow();
        for (int robot = 0; robot < plan.robotCount(); robot++) {
          for (int from = 0; from + 2 < plan.size(); from++) {
            Point here = plan.position(from, robot);
            Point next = plan.position(from + 1, robot);
            for (int to = from + 2; !next.equals(here) && to < plan.size(); to++) {
              if (plan.position(to, robot).equals(here)) {
                assertThat(isValidWith(instance, plan, robot, from, to, here)).isFalse();
              }
            }
            Point after = plan.position(from + 2, robot);
            if (next.equals(here) && !after.equals(here)) {
              assertThat(isValidWith(instance, plan, robot, from + 1, from + 2, after)).isFalse();
            }
          }
        }
      }
    }
  }

  /** Whether a plan stays valid with a robot held in a cell from one time until before another. */
  private static boolean isValidWith(
      Instance instance, Schedule plan, int robot, int from, int to, Point cell) {
    double[][] rows = new double[plan.size()][];
    Arrays.setAll(rows, time -> plan.configuration(time).coordinates());
    for (int time = from; time < to; time++) {
      rows[time][2 * robot] = cell.x();
      rows[time][2 * robot + 1] = cell.y();
    }
    double[] times = IntStream.range(0, rows.length).asDoubleStream().toArray();
    return Verifier.verify(instance, Schedule.of(times, rows)).isValid();
  }
}
