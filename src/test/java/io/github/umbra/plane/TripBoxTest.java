package io.github.umbra.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.motion.Fleet;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.testing.FloorPlans;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Solving within a box round the trips changes no answer, and leaves out the far walls. */
class TripBoxTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final Robot EAST = new Robot(new Point(-1, 0), new Point(2, 0));

  @Test
  void theOptimumIsThatOfASearchAmongAllWalls() {
    Seeds.forEach(
        12,
        random -> {
          Instance instance = fences(random);
          for (Objective objective : List.of(Objective.MAKESPAN, Objective.SUM)) {
            Solution boxed = solve(instance, objective);
            assertThat(boxed.status()).isEqualTo(Status.OPTIMAL);
            assertThat(boxed.value()).isCloseTo(withoutABox(instance, objective), within(1e-6));
          }
        });
  }

  @Test
  void aWayRoundThatLeavesTheFirstBoxBeatsALongerOneWithinIt() {
    List<Cover> walls = new ArrayList<>();
    walls.add(Cover.rectangle(0, -9, 1, 9));
    Instance blocked = Instance.of(List.of(EAST), List.of()).withObstacles(walls);
    assertThat(solve(blocked, Objective.MAKESPAN).value()).isCloseTo(22, within(1e-9));

    // Ten baffles in a tube make a way of 70, and the way round the outside is 20 + 2 * 12.
    walls.clear();
    walls.add(Cover.rectangle(0.5, 3, 19.5, 11.5));
    walls.add(Cover.rectangle(0.5, -40, 19.5, -3));
    for (int i = 0; i < 10; i++) {
      walls.add(Cover.rectangle(0.75 + 2 * i, i % 2 == 0 ? -3 : -2, 1 + 2 * i, i % 2 == 0 ? 2 : 3));
    }
    Robot through = new Robot(new Point(0, 0), new Point(20, 0));
    Solution round =
        solve(Instance.of(List.of(through), List.of()).withObstacles(walls), Objective.SUM);
    assertThat(round.status()).isEqualTo(Status.OPTIMAL);
    assertThat(round.value()).isCloseTo(44, within(1e-9));
  }

  @Test
  void onlyAWallThatClosesFarAwayMakesATripInfeasible() {
    Cover ring = Cover.rectangle(0, -500, 900, 500).withHole(Cover.rectangle(1, -499, 899, 499));
    Instance shut = Instance.of(List.of(EAST), List.of()).withObstacles(List.of(ring));
    assertThat(solve(shut, Objective.MAKESPAN).status()).isEqualTo(Status.INFEASIBLE);
    Instance open = shut.withObstacles(List.of(Cover.rectangle(0, -500, 1, 500)));
    assertThat(solve(open, Objective.MAKESPAN).value()).isCloseTo(1004, within(1e-9));
  }

  @Test
  void aShortTripInATownPaysOnlyForTheNearestBuildings() {
    Random random = new Random(1);
    List<Cover> town = new ArrayList<>(List.of(Cover.rectangle(0, -1, 1, 1)));
    for (int x = -180; x < 180; x += 6) {
      for (int y = -183; y < 180; y += 6) {
        town.add(Scenes.star(random, x, y, 1, 5, 100));
      }
    }
    Instance instance = Instance.of(List.of(EAST), List.of()).withObstacles(town);
    TripBox box = TripBox.first(Fleet.of(instance), Objective.MAKESPAN);
    Solution solution = solve(instance, Objective.MAKESPAN);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(6, within(1e-9));
    assertThat(box.suffices(solution.value())).isTrue();
    assertThat(box.fleet.freeSpace(0).trapezoids(BUDGET).size()).isLessThan(20);
  }

  @Tag("slow")
  @Test
  void aRobotGoesRoundAPolygonOfTenThousandCorners() {
    Instance instance =
        Instance.of(List.of(new Robot(new Point(-12, 0), new Point(12, 0))), List.of())
            .withObstacles(List.of(FloorPlans.circle(0, 0, 10, 10_000)));
    Solution solution = solve(instance, Objective.MAKESPAN);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.value()).isCloseTo(24 + 2 * 10.5, within(1e-9));
  }

  /** Returns a swap across fences of very different lengths, so that boxes of all sizes occur. */
  private static Instance fences(Random random) {
    List<Cover> walls = new ArrayList<>();
    for (int x = 0; x < 4; x += 2) {
      double below = 0.1 * Math.pow(300, random.nextDouble());
      double above = 0.1 * Math.pow(300, random.nextDouble());
      walls.add(Cover.rectangle(x, -below, x + 0.1 * (1 + random.nextInt(9)), above));
    }
    walls.add(Scenes.star(random, 12, 30 * random.nextGaussian(), 4, 5, 10));
    Point west = new Point(-0.5 - random.nextDouble(), random.nextDouble());
    Point east = new Point(3.5 + random.nextDouble(), random.nextDouble());
    List<Robot> swap = List.of(new Robot(west, east), new Robot(east, west));
    return Instance.of(swap, List.of()).withObstacles(walls);
  }

  private static double withoutABox(Instance instance, Objective objective) {
    Fleet fleet = Fleet.of(instance);
    Subproblem trips = Subproblem.between(fleet, objective, fleet.start(), fleet.target());
    BranchAndBound search = new BranchAndBound(trips, BUDGET, event -> {});
    while (!search.isFinished()) {
      search.advance(Double.POSITIVE_INFINITY);
    }
    return search.lowerBound();
  }

  private static Solution solve(Instance instance, Objective objective) {
    return new Search(instance, objective, new Budget(120))
        .run(search -> new PlaneSolver(search).solve());
  }
}
