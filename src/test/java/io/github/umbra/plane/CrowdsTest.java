package io.github.umbra.plane;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.Umbra;
import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verifier;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.plane.Traffic.Move;
import io.github.umbra.testing.FloorPlans;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** First schedules for many robots among walls. Effort is counted, so no test depends on time. */
class CrowdsTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void aBanHoldsJustTheDeparturesThatCollide() {
    Robot wide = new Robot(new Point(5, 5), new Point(5, 5), 1.5, 0.3, "");
    Fleet fleet = Fleet.of(Instance.of(List.of(Umbra.from(0, 0).to(0, 0), wide), List.of()));
    Seeds.forEach(
        300,
        random -> {
          Point from = halves(random);
          Point to = random.nextInt(4) == 0 ? from : halves(random);
          Move other = new Move(1, halves(random), halves(random), 2, 3 + 9 * random.nextDouble());
          List<Traffic.Ban> bans = new Traffic(fleet, 0, List.of(other)).bans(from, to, -99, 99);
          for (int trial = 0; trial < 20; trial++) {
            double time = 16 * random.nextDouble() - 4;
            Move own = new Move(0, from, to, time, time + from.distance(to));
            assertThat(bans.stream().anyMatch(ban -> ban.begin() < time && time < ban.end()))
                .isEqualTo(collide(fleet, own, other));
          }
        });
  }

  @Test
  void thirtyRobotsPassOneDoorBeforeAnyExactSearch() {
    List<Robot> robots = new ArrayList<>();
    for (int x = 3; x <= 13; x += 2) {
      for (int y = -4; y <= 4; y += 2) {
        robots.add(new Robot(new Point(-x, y), new Point(x + 1, y)));
      }
    }
    List<Cover> wall = List.of(Cover.rectangle(0, 1, 1, 100), Cover.rectangle(0, -100, 1, -1));
    Instance door = Instance.of(robots, List.of()).withObstacles(wall);
    // The robots from the far corners need 34 alone.
    assertThat(first(door, Objective.MAKESPAN, 2).orElseThrow().makespan()).isBetween(34.0, 42.5);
  }

  @Test
  void robotsInACorridorLeaveItInTheOnlyOrderThereIs() {
    List<Robot> robots = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      robots.add(new Robot(new Point(-1 - i, 0), new Point(3 + 2 * i, 2 + 2 * i)));
    }
    Cover pocket = Cover.polygon(0, 0.5, 0, 2, -10, 2, -10, -2, 0, -2, 0, -0.5, -9, -0.5, -9, 0.5);
    Instance corridor = Instance.of(robots, List.of()).withObstacles(List.of(pocket));
    double alone = robots.stream().mapToDouble(r -> r.start().distance(r.target())).sum();
    assertThat(first(corridor, Objective.SUM, 2).orElseThrow().cost(Objective.SUM))
        .isBetween(alone - 1e-9, 1.1 * alone);
  }

  @Test
  void plansOnFreshFloorsAreFoundAndValid() {
    Seeds.forEach(
        8,
        random -> {
          FloorPlans kind = List.of(FloorPlans.values()).get(1 + random.nextInt(4));
          Instance instance = withMoreRobots(kind.draw(random), 4, random);
          Objective objective = random.nextBoolean() ? Objective.MAKESPAN : Objective.SUM;
          Fleet fleet = Fleet.of(instance);
          PrioritisedPlanner planner = new PrioritisedPlanner(fleet, objective, BUDGET);
          double best = Double.POSITIVE_INFINITY;
          for (int attempt = 0; attempt < 10; attempt++) {
            for (Motion motion : planner.attempt().stream().toList()) {
              assertThat(Verifier.verify(instance, motion.toSchedule(fleet)).violations())
                  .isEmpty();
              best = Math.min(best, motion.cost(objective));
            }
          }
          assertThat(best).as("%s", kind).isFinite();
        });
  }

  @Test
  @Tag("slow")
  void twoSwapsThroughAHouseOrAHallComeWithinAQuarterOfTheBound() {
    List<Cover> house = new ArrayList<>();
    for (int x = 0; x < 21; x += 7) {
      house.add(Cover.rectangle(x + 2, 6, x + 7, 6.25));
      house.add(Cover.rectangle(x, 7.75, x + 5, 8));
      house.add(Cover.rectangle(x + 6.75, 0, x + 7, 6));
    }
    Instance hall = FloorPlans.HALL.draw(new Random(3));
    List<Robot> swaps = new ArrayList<>();
    for (double y : new double[] {0.5, 17.5}) {
      swaps.add(new Robot(new Point(1, y), new Point(20, 18 - y)));
      swaps.add(new Robot(new Point(20, 18 - y), new Point(1, y)));
    }
    for (List<Cover> walls : List.of(house, hall.obstacles())) {
      Instance instance = hall.withRobots(List.of()).withObstacles(walls).withRobots(swaps);
      Search search = new Search(instance, Objective.MAKESPAN, BUDGET);
      new PlaneSolver(search).advance(1);
      assertThat(search.best()).isLessThan(1.25 * search.lowerBound());
    }
  }

  @Test
  void aLatticeTakesACrowdThroughAMaze() {
    Instance instance =
        Umbra.scene(Scenes.maze(new Random(2), 6, 8, 8)).blockedCellsAsObstacles().instance();
    Fleet fleet = Fleet.of(instance);
    LatticePlanner planner = new LatticePlanner(fleet, 1, new SplittableRandom(0), BUDGET);
    Optional<Motion> found = Optional.empty();
    while (found.isEmpty() && !planner.isStuck()) {
      found = planner.repair();
    }
    assertThat(Verifier.verify(instance, found.orElseThrow().toSchedule(fleet)).violations())
        .isEmpty();
  }

  /** Returns the planner's first motion within so many attempts, having verified it. */
  private static Optional<Motion> first(Instance instance, Objective objective, int attempts) {
    Fleet fleet = Fleet.of(instance);
    PrioritisedPlanner planner = new PrioritisedPlanner(fleet, objective, BUDGET);
    Optional<Motion> found = Optional.empty();
    for (int attempt = 0; attempt < attempts && found.isEmpty(); attempt++) {
      found = planner.attempt();
    }
    found.ifPresent(
        m -> assertThat(Verifier.verify(instance, m.toSchedule(fleet)).violations()).isEmpty());
    return found;
  }

  private static Instance withMoreRobots(Instance instance, int count, Random random) {
    while (instance.robots().size() < count) {
      List<Robot> robots = new ArrayList<>(instance.robots());
      Point start = new Point(0.1 * random.nextInt(160), 0.1 * random.nextInt(100));
      Point target = new Point(0.1 * random.nextInt(160), 0.1 * random.nextInt(100));
      robots.add(new Robot(start, target, 0.1 * (6 + random.nextInt(4)), 0.7, ""));
      try {
        instance = instance.withRobots(robots);
      } catch (UmbraException inAWallOrAnotherRobot) {
        // Draw again.
      }
    }
    return instance;
  }

  private static boolean collide(Fleet fleet, Move own, Move other) {
    double begin = Math.max(own.begin(), other.begin());
    double end = Math.min(own.end(), other.end());
    return begin <= end && fleet.overlap(at(own, other, begin), at(own, other, end), 0, 1) > 0;
  }

  private static double[] at(Move own, Move other, double time) {
    return new Configuration(List.of(at(own, time), at(other, time))).coordinates();
  }

  private static Point at(Move move, double time) {
    double share =
        move.from().equals(move.to()) ? 0 : (time - move.begin()) / (move.end() - move.begin());
    return Points.between(move.from(), move.to(), share);
  }

  private static Point halves(Random random) {
    return new Point(random.nextInt(7) / 2.0, random.nextInt(7) / 2.0);
  }
}
