package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import java.util.List;

/** Solves for tests that need the optimum itself. */
final class Proved {
  private Proved() {}

  static Solution solution(Instance instance, Objective objective) {
    Solution solution = Solver.solve(new Search(instance, objective, new Budget(120)));
    assertThat(solution.status())
        .as("%s for %s", solution, instance.robots())
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    solution.schedule().ifPresent(schedule -> check(solution, schedule));
    return solution;
  }

  /**
   * Checks the claim by other means than the verifier and the solvers: it adds up the schedule's
   * steps itself, and looks for an overlap of two robots in the middle of each step.
   */
  private static void check(Solution solution, Schedule schedule) {
    List<Robot> robots = solution.instance().robots();
    double sum = 0;
    double makespan = 0;
    for (int step = 1; step < schedule.size(); step++) {
      double longest = 0;
      Configuration middle = schedule.at((schedule.time(step - 1) + schedule.time(step)) / 2);
      for (int i = 0; i < robots.size(); i++) {
        double move = schedule.position(step - 1, i).distance(schedule.position(step, i));
        sum += move;
        longest = Math.max(longest, move);
        // Under the vertex rule, squares may overlap between two times.
        for (int j = 0; j < i && solution.instance().grid().isEmpty(); j++) {
          double apartX = Math.abs(middle.get(i).x() - middle.get(j).x());
          double apartY = Math.abs(middle.get(i).y() - middle.get(j).y());
          assertThat(
                  Math.max(
                      apartX - (robots.get(i).width() + robots.get(j).width()) / 2,
                      apartY - (robots.get(i).height() + robots.get(j).height()) / 2))
              .isGreaterThan(-1e-6);
        }
      }
      makespan += longest;
    }
    double slack = 1e-6 + solution.verdict().orElseThrow().noise();
    switch (solution.objective()) {
      case SUM -> assertThat(solution.lowerBound()).isCloseTo(sum, within(slack));
      case MAKESPAN -> assertThat(solution.lowerBound()).isCloseTo(makespan, within(slack));
      case EXPOSURE -> assertThat(solution.lowerBound()).isBetween(0.0, makespan + slack);
    }
  }

  /** Returns the optimum, or infinity if there is no schedule. */
  static double value(Instance instance, Objective objective) {
    return solution(instance, objective).value();
  }
}
