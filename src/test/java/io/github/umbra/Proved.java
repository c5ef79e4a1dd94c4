package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.Verifier;

/** Solves for tests that need the optimum itself. */
final class Proved {
  private Proved() {}

  static Solution solution(Instance instance, Objective objective) {
    Solution solution = Solver.solve(new Search(instance, objective, new Budget(120)));
    assertThat(solution.status())
        .as("%s for %s", solution, instance.robots())
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    solution
        .schedule()
        .ifPresent(s -> assertThat(Verifier.verify(instance, s).violations()).isEmpty());
    return solution;
  }

  /** Returns the optimum, or infinity if there is no schedule. */
  static double value(Instance instance, Objective objective) {
    return solution(instance, objective).value();
  }
}
