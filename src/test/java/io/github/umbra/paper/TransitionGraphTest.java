package io.github.umbra.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.LinearProgram;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Verifier;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;

class TransitionGraphTest {
  private static final List<Objective> BOTH = List.of(Objective.MAKESPAN, Objective.SUM);

  static Stream<Case> twoRobotsInThePlane() {
    return Stream.of("named", "plane")
        .flatMap(file -> Case.read(file).stream())
        .filter(one -> BOTH.contains(one.objective()))
        .filter(one -> one.instance().robots().size() == 2 && one.instance().grid().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("twoRobotsInThePlane")
  void theBestPathHasTheReferenceValue(Case one) {
    assertThat(TransitionGraph.of(one.instance()).best(one.objective()).value())
        .isCloseTo(one.expected(), within(1e-5));
  }

  @Test
  void everyPathsScheduleCostsItsOptimumAndTheBestMatchesTheSolver() {
    compareWithTheSolver(45);
  }

  @Test
  void betweenStatesItMatchesTheBranchAndBound() {
    compareWithBranchAndBound(30);
  }

  @Test
  @Tag("slow")
  void bothComparisonsHoldOnMoreScenes() {
    compareWithTheSolver(150);
    compareWithBranchAndBound(150);
  }

  private static void compareWithTheSolver(int rounds) {
    Random random = new Random(2);
    for (int round = 0; round < rounds; round++) {
      List<Robot> robots = new ArrayList<>(Scenes.robots(random, 2, 3, round % 2 == 0 ? 1 : 10));
      if (round % 5 == 0) {
        robots.set(0, robots.get(0).size(0.3, 0.9));
      }
      Instance instance = Instance.of(robots, List.of());
      if (round % 3 == 0) {
        instance = instance.withBounds(new Bounds(-0.5, -0.5, 3.5, 3.5));
      } else if (round % 3 == 1) {
        instance = Samples.onMap(instance);
      }
      TransitionGraph graph = TransitionGraph.of(instance);
      for (Objective objective : BOTH) {
        for (TransitionPath path : graph.paths(objective)) {
          assertThat(Verifier.verify(instance, path.schedule()).cost(objective))
              .isCloseTo(path.value(), within(1e-7));
          for (int u = 1; u < path.orderings().size(); u++) {
            assertThat(Ordering.of(instance, path.waypoints().get(u), 0, 1))
                .containsExactlyInAnyOrderElementsOf(path.orderings().subList(u - 1, u + 1));
          }
        }
        assertThat(graph.best(objective).value())
            .isCloseTo(Samples.optimum(instance, objective), within(1e-6));
      }
    }
  }

  private static void compareWithBranchAndBound(int rounds) {
    Random random = new Random(3);
    Fleet fleet = Fleet.of(Samples.trips(0, 0, 0, 0, 1, 0, 1, 0));
    for (int round = 0; round < rounds; round++) {
      State from = state(random);
      State to = state(random);
      for (Objective objective : BOTH) {
        TransitionPath best = TransitionGraph.between(from, to).best(objective);
        if (from.representative().isEmpty() || to.representative().isEmpty()) {
          assertThat(best.isFeasible()).isFalse();
          continue;
        }
        List<EndRegion> start = List.of(new PositiveEdges.StateRegion(from, fleet.frame()));
        List<EndRegion> target = List.of(new PositiveEdges.StateRegion(to, fleet.frame()));
        Subproblem trip = new Subproblem(fleet, objective, start, target);
        BranchAndBound search = new BranchAndBound(trip, Budget.unlimited(), event -> {});
        while (!search.isFinished()) {
          search.advance(Double.POSITIVE_INFINITY);
        }
        assertThat(best.value())
            .as("%s from %s to %s", objective, from, to)
            .isCloseTo(search.best().orElseThrow().cost(objective), within(1e-6))
            .isCloseTo(
                Verifier.verify(best.instance(), best.schedule()).cost(objective), within(1e-7));
        assertThat(from.contains(best.instance().start())).isTrue();
        assertThat(to.contains(best.instance().target())).isTrue();
      }
    }
  }

  @Test
  void ojAlgoAndOurSimplexAgreeOnEveryPath() {
    Random random = new Random(4);
    int infeasible = 0;
    for (int round = 0; round < 30; round++) {
      TransitionGraph graph = new TransitionGraph(state(random), state(random), Checks.PAIR);
      for (List<Ordering> path : graph.simplePaths()) {
        TransitionProgram named = new TransitionProgram(graph, path, BOTH.get(round % 2));
        LinearProgram program = named.linear;
        Optional<double[]> ours = program.solve(Budget.unlimited());
        Optional<double[]> theirs = program.attemptByOjAlgo(Budget.unlimited());
        assertThat(theirs.isPresent()).as("%s", named.lines()).isEqualTo(ours.isPresent());
        assertThat(theirs.map(program::cost).orElse(0.0))
            .isCloseTo(ours.map(program::cost).orElse(0.0), within(1e-9));
        infeasible += ours.isEmpty() ? 1 : 0;
      }
    }
    assertThat(infeasible).isPositive();
  }

  @Test
  void theModelIsHandedOutForExperiment() {
    TransitionPath path = TransitionGraph.of(Samples.named("swap-neighbours")).best(Objective.SUM);
    ExpressionsBasedModel wider = path.model();
    wider.getExpression("I is below").lower(3);

    // To pass 3 apart, the robots together go 3 out, 3 back and 2 along.
    assertThat(wider.minimise().getValue()).isCloseTo(8, within(1e-9));
    assertThat(path.model().minimise().getValue()).isCloseTo(4, within(1e-9));
    assertThat(wider.getVariable(4).getName()).isEqualTo("x(i1)");
  }

  @Test
  void aCorridorThatIsAlmostWideEnoughLetsNobodyPass() {
    Instance swap = Samples.trips(0, 0.5, 3, 0.5, 3, 0.5, 0, 0.5);
    for (double lack : List.of(0.0, 1e-9, 1e-8, 1e-7)) {
      TransitionGraph graph = TransitionGraph.of(swap.withBounds(new Bounds(-1, 0, 4, 2 - lack)));
      assertThat(graph.best(Objective.MAKESPAN).isFeasible()).isEqualTo(lack == 0);
    }
  }

  @Test
  void theProgramReadsAsMathematics() {
    TransitionGraph graph = TransitionGraph.of(Samples.trips(0, 0, 1, 1, 1, 0, 1, 0));

    assertThat(graph.path(Objective.MAKESPAN, Ordering.LEFT, Ordering.ABOVE).program())
        .startsWith(
            """
            minimise    φ0 + φ1
            subject to  φ0 ≥ ‖i1 − a1‖       R1's time from A to I
                        φ0 ≥ ‖i2 − a2‖       R2's time from A to I
                        φ1 ≥ ‖b1 − i1‖       R1's time from I to B
                        φ1 ≥ ‖b2 − i2‖       R2's time from I to B
                        x(i2) ≥ x(i1) + 1    I is in the ordering ← left
                        y(i1) ≥ y(i2) + 1    I is in the ordering ↑ above
            given       a1 = (0, 0), a2 = (1, 0), b1 = (1, 1), b2 = (1, 0)
            """)
        .contains("optimum     2\n");
    assertThat(graph.best(Objective.SUM).program())
        .contains("minimise    d1 + d2 + d3 + d4", "d2 ≥ ‖b1 − i1‖", "optimum     2");
  }

  @Test
  void eachLineKnowsItsLeg() {
    TransitionPath path =
        TransitionGraph.of(Samples.trips(0, 0, 1, 1, 1, 0, 1, 0))
            .path(Objective.MAKESPAN, Ordering.LEFT, Ordering.ABOVE);

    assertThat(path.lines())
        .map(TransitionPath.Line::leg)
        .containsExactly(0, 1, 1, 2, 2, 1, 2, 0, 0);
    assertThatThrownBy(() -> path.waypointName(3)).hasMessageContaining("0 to 2");
  }

  @Test
  void aSlantedSideIsPrintedAsAnInequality() {
    Trapezoid slanted = Trapezoid.of(0, 0, 4, 0, 2, 1, 0, 1);
    State from = new State(List.of(slanted, slanted), List.of(1));

    assertThat(
            TransitionGraph.between(from, State.of(Configuration.of(5, 0, 6, 0)))
                .best(Objective.SUM)
                .program())
        .contains("x(a1) + 2 y(a1) ≤ 4", "0 ≤ y(a2) ≤ 1", "x(a2) ≥ x(a1) + 1", "optimum     4");
  }

  @Test
  void aSwapHasOnePathEachWayRound() {
    assertThat(TransitionGraph.of(Samples.named("swap-neighbours")).toString())
        .endsWith(
            """
            2 simple paths
              left, below, right: makespan 2, sum 4
              left, above, right: makespan 2, sum 4""");
  }

  @Test
  void itRefusesWhatItDoesNotServe() {
    TransitionGraph graph = TransitionGraph.of(Samples.named("swap-in-a-closed-corridor"));

    assertThatThrownBy(() -> graph.best(Objective.SUM).schedule())
        .hasMessageContaining("no schedule follows the path left, below, right");
    assertThatThrownBy(() -> graph.paths(Objective.EXPOSURE)).hasMessageContaining("state graph");
    assertThatThrownBy(() -> graph.path(Objective.SUM, Ordering.LEFT, Ordering.RIGHT))
        .hasMessageContaining("these are: [left, below, right], [left, above, right]");
    assertThatThrownBy(() -> TransitionGraph.of(Samples.named("reverse-three")))
        .hasMessageContaining("two robots, but got 3");
    assertThatThrownBy(() -> TransitionGraph.of(Samples.named("follow-round-a-corner-squares")))
        .hasMessageContaining("inPlane()");
  }

  private static State state(Random random) {
    Trapezoid x = trapezoid(random);
    return new State(
        List.of(x, random.nextBoolean() ? x : trapezoid(random)), List.of(random.nextInt(5) - 2));
  }

  private static Trapezoid trapezoid(Random random) {
    int x = random.nextInt(4);
    int bottom = random.nextInt(4);
    int top = bottom + random.nextInt(3);
    return Trapezoid.of(
        IntStream.range(0, 8)
            .mapToDouble(i -> i % 2 == 0 ? x + random.nextInt(7) / 2.0 : i < 4 ? bottom : top)
            .toArray());
  }
}
