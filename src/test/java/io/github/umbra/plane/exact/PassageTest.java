package io.github.umbra.plane.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.Umbra;
import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.PlaceDistances;
import io.github.umbra.geometry.PlaceDistances.Place;
import io.github.umbra.geometry.TrapezoidGraph;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Solution;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.testing.FloorPlans;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Branching on gates, against branching on turns, with which it shares no conflict. */
class PassageTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @Test
  void gatesAndTurnsProveTheSameOptimum() {
    AtomicInteger closed = new AtomicInteger();
    Seeds.forEach(
        40,
        random -> {
          Instance instance = walled(random);
          Fleet fleet = Fleet.of(instance);
          Objective objective = random.nextBoolean() ? Objective.MAKESPAN : Objective.SUM;
          Subproblem problem = Subproblem.between(fleet, objective, fleet.start(), fleet.target());
          BranchAndBound gates = byGates(problem, true);
          closed.addAndGet(agreesWithTurns(gates, problem) ? 1 : 0);
          gates
              .best()
              .map(motion -> Solution.of(instance, objective, motion.toSchedule(fleet), 0))
              .ifPresent(
                  verified ->
                      assertThat(verified.value()).isCloseTo(gates.lowerBound(), within(1e-7)));
        });
    assertThat(closed).hasValueGreaterThan(20);
  }

  @Test
  void theyAlsoAgreeWhenTheEndsAreFree() {
    AtomicInteger closed = new AtomicInteger();
    Seeds.forEach(
        20,
        random -> {
          Fleet fleet = Fleet.of(walled(random));
          List<EndRegion> from = around(fleet.start());
          List<EndRegion> to = around(fleet.target());
          Subproblem problem = new Subproblem(fleet, Objective.MAKESPAN, from, to);
          closed.addAndGet(agreesWithTurns(byGates(problem, true), problem) ? 1 : 0);
        });
    assertThat(closed).hasValueGreaterThan(10);
  }

  @Test
  void backjumpingChangesNoOptimumInADeadEndOrAFlat() {
    Seeds.forEach(
        12,
        random -> {
          FloorPlans kind = random.nextBoolean() ? FloorPlans.DEAD_END : FloorPlans.FLAT;
          Fleet fleet = Fleet.of(kind.draw(random));
          Objective objective = random.nextBoolean() ? Objective.MAKESPAN : Objective.SUM;
          Subproblem problem = Subproblem.between(fleet, objective, fleet.start(), fleet.target());
          assertThat(byGates(problem, true).lowerBound())
              .isCloseTo(byGates(problem, false).lowerBound(), within(1e-7));
        });
  }

  /** Two rows of this scene's programs meet two thousand million units away. */
  @Test
  void aSolutionFarOutProvesNoBound() {
    Instance swap =
        Instance.of(
                List.of(Umbra.from(-0.5, 8.5).to(4, 1), Umbra.from(4, 1).to(-0.5, 8.5)), List.of())
            .withObstacles(List.of(Umbra.polygon(-4e-9, 0, 3, 0, 3, 30, 11e-9, 30)))
            .withBounds(new Bounds(-20, -20, 25, 25));
    Fleet fleet = Fleet.of(swap);
    Subproblem problem = Subproblem.between(fleet, Objective.SUM, fleet.start(), fleet.target());
    BranchAndBound gates = byGates(problem, true);
    assertThat(gates.lowerBound()).isCloseTo(31, within(1e-6));
    agreesWithTurns(gates, problem);
  }

  @Test
  void noBoundBetweenTwoPlacesExceedsAShortestPath() {
    Seeds.forEach(
        20,
        random -> {
          FreeSpace space = Fleet.of(walled(random)).freeSpace(0);
          TrapezoidGraph graph = space.trapezoids(Budget.unlimited());
          PlaceDistances distances = new PlaceDistances(space, 1e-9, Budget.unlimited());
          for (int trial = 0; trial < 40; trial++) {
            Place from = place(graph, random);
            Place to = place(graph, random);
            Point p = pointOf(from.shape(), random);
            Point q = pointOf(to.shape(), random);
            double length =
                space
                    .shortestPath(p, q, Budget.unlimited())
                    .map(path -> Motion.along(path).makespan())
                    .orElse(NO_LIMIT);
            for (PlaceDistances.Bound bound : distances.between(from, to)) {
              double atStart = bound.fromX() * p.x() + bound.fromY() * p.y();
              double atEnd = bound.toX() * q.x() + bound.toY() * q.y();
              assertThat(atStart + atEnd + bound.constant()).isLessThanOrEqualTo(length + 1e-9);
            }
            assertThat(distances.waysLongerThan(length + 1e-9, from, p, to, q)).isEmpty();
          }
        });
  }

  /** Asserts that an optimum lies between the bounds by turns, and returns whether those meet. */
  private static boolean agreesWithTurns(BranchAndBound gates, Subproblem problem) {
    BranchAndBound turns = search(problem, new Brancher.Pruning(true, true, false));
    while (!turns.isFinished() && turns.spent() < 1000) {
      turns.advance(NO_LIMIT);
    }
    double upper = turns.best().map(motion -> motion.cost(problem.objective())).orElse(NO_LIMIT);
    assertThat(gates.lowerBound()).isBetween(turns.lowerBound() - 1e-6, upper + 1e-6);
    return turns.isFinished();
  }

  private static BranchAndBound byGates(Subproblem problem, boolean backjumping) {
    BranchAndBound search = search(problem, new Brancher.Pruning(true, backjumping, true));
    search.probeCells(NO_LIMIT, Long.MAX_VALUE);
    assertThat(search.isFinished()).isTrue();
    return search;
  }

  private static BranchAndBound search(Subproblem problem, Brancher.Pruning pruning) {
    return new BranchAndBound(problem, pruning, Budget.unlimited(), event -> {});
  }

  /** Returns two robots among rocks, in a maze or at a turned door. */
  private static Instance walled(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> Scenes.rocks(random, 2, 10).withBounds(new Bounds(-5, -5, 20, 20));
      case 1 -> FloorPlans.TURNED_DOOR.draw(random);
      default -> Umbra.scene(Scenes.maze(random, 2, 4, 3)).blockedCellsAsObstacles().instance();
    };
  }

  /** Returns a triangle round each robot of a configuration. It may reach into the walls. */
  private static List<EndRegion> around(double[] at) {
    return List.of(0, 1).stream()
        .map(
            robot -> {
              Point centre = Motion.place(at, robot);
              Point right = new Point(centre.x() + 1.5, centre.y());
              Point up = new Point(centre.x() + 0.1 * 3, centre.y() + 1);
              return (EndRegion)
                  new EndRegion.OfOne(robot, Convex.hull(List.of(centre, right, up)));
            })
        .toList();
  }

  /** Returns a trapezoid or one of its doors. */
  private static Place place(TrapezoidGraph graph, Random random) {
    int trapezoid = random.nextInt(graph.size());
    List<TrapezoidGraph.Door> doors = graph.doors(trapezoid);
    int door = random.nextInt(doors.size() + 1);
    return new Place(
        List.of(trapezoid), door < doors.size() ? doors.get(door).shape() : graph.shape(trapezoid));
  }

  private static Point pointOf(Convex shape, Random random) {
    Point corner = shape.vertices().get(random.nextInt(shape.vertices().size()));
    double share = 0.01 + random.nextDouble() * 0.99;
    return new Point(
        corner.x() + share * (shape.centre().x() - corner.x()),
        corner.y() + share * (shape.centre().y() - corner.y()));
  }
}
