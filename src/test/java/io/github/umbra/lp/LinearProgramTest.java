package io.github.umbra.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  @Test
  void agreesWithOjAlgoOnRandomPrograms() {
    Random random = new Random(1);
    int infeasible = 0;
    for (int round = 0; round < 300; round++) {
      LinearProgram program = random(random, round % 2 == 0);
      Optional<double[]> ours = program.solve(Budget.unlimited());
      Optional<double[]> theirs = program.solveByOjAlgo(Budget.unlimited());
      assertThat(ours.isPresent()).as("round %s", round).isEqualTo(theirs.isPresent());
      if (ours.isPresent()) {
        assertThat(program.cost(ours.get())).isCloseTo(program.cost(theirs.get()), within(1e-7));
      } else {
        infeasible++;
      }
    }
    assertThat(infeasible).isBetween(10, 250);
  }

  @Test
  void aVariableThatNoRowMovesKeepsItsHint() {
    LinearProgram program = new LinearProgram();
    int idle = program.addVariable(7);
    int paid = program.addCost(1);
    program.require(new Row(new int[] {idle, paid}, new double[] {1, 1}, 3));
    assertThat(program.solve(Budget.unlimited()).orElseThrow()).containsExactly(7, 0);
  }

  @Test
  void aSolveThatNeverSettlesIsUnstableAndProvesNothing() {
    Simplex simplex = new Simplex();
    int[] x = {simplex.addVariable(0)};
    Simplex.Oracle neverSatisfied = values -> new Row(x, new double[] {1}, values[0] + 1);
    assertThat(simplex.solve(neverSatisfied, Double.POSITIVE_INFINITY, Budget.unlimited()))
        .isEqualTo(Simplex.Outcome.UNSTABLE);
  }

  @Test
  void ojAlgoTakesOverWhereAPivotIsTooSmall() {
    assertThat(badlyScaled().attempt(Budget.unlimited())).isEmpty();
    assertThat(badlyScaled().solve(Budget.unlimited()).orElseThrow()[0])
        .isCloseTo(1000, within(1e-3));
  }

  @Test
  void aRowThatOnlyATinyPivotCanMeetIsNotCalledImpossible() {
    Simplex simplex = new Simplex();
    Row row = new Row(new int[] {simplex.addVariable(0)}, new double[] {5e-10}, 1e-8);
    assertThat(simplex.solve(values -> row, Double.POSITIVE_INFINITY, Budget.unlimited()))
        .isEqualTo(Simplex.Outcome.UNSTABLE);
  }

  @Test
  void ojAlgoObeysTheTimeLimit() {
    assertThatThrownBy(() -> badlyScaled().solve(new Budget(0))).isInstanceOf(Budget.Stopped.class);
  }

  @Test
  void rowsOfOneNameAllReachTheModel() {
    LinearProgram program = new LinearProgram();
    int[] both = {program.addCost(1), program.addCost(1)};
    for (int least = 1; least <= 3; least++) {
      program.require(new Row(both, new double[] {1, 1}, least), () -> "side");
    }
    assertThat(program.model(variable -> "x" + variable).countExpressions()).isEqualTo(3);
  }

  /** The only way to meet its row is a pivot on 1e-9, which our simplex method refuses. */
  private static LinearProgram badlyScaled() {
    LinearProgram program = new LinearProgram();
    program.require(new Row(new int[] {program.addCost(1)}, new double[] {1e-9}, 1e-6));
    return program;
  }

  /** Unit weights give the many ties that motion planning has. */
  private static LinearProgram random(Random random, boolean unitWeights) {
    LinearProgram program = new LinearProgram();
    int size = 3 + random.nextInt(10);
    for (int i = 0; i < size; i++) {
      if (i < 2) {
        program.addCost(1 + random.nextInt(3));
      } else {
        program.addVariable(random.nextInt(5));
      }
    }
    for (int row = 0; row < 2 * size; row++) {
      program.require(
          new Row(
              random.ints(0, size).distinct().limit(3).toArray(),
              random.doubles(3, -1, 1).map(w -> unitWeights ? Math.signum(w) : w).toArray(),
              random.nextInt(7) - 4));
    }
    return program;
  }
}
