package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Progress;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.ChildJvm;
import io.github.umbra.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnytimeTest {
  private static final Instance CROWD =
      Instance.of(
          Scenes.robots(new Random(1), 40, 9, 1),
          List.of(Cover.rectangle(-1, -1, 3, 11), Cover.rectangle(6, -1, 11, 11)));

  @ParameterizedTest
  @EnumSource(Objective.class)
  void withNoTimeAtAllThereIsStillAVerifiedSchedule(Objective objective) {
    Solution solution = Solver.solve(new Search(CROWD, objective, new Budget(0)));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.lowerBound()).isLessThan(solution.value());
    assertThat(solution.toString()).contains("not proved optimal");
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theStopButtonEndsASearchThatHasReportedProgress(Objective objective) {
    List<Progress> reports = new ArrayList<>();
    Budget budget = Budget.unlimited();
    Search search =
        new Search(CROWD, objective, budget)
            .reportingTo(
                progress -> {
                  reports.add(progress);
                  if (progress.lowerBound() > 0) {
                    Thread.currentThread().interrupt();
                  }
                });
    search.tracingTo(
        event -> {
          // However fast the machine, the search is still running when a report falls due.
          double until = budget.elapsed() + 0.25;
          while (search.lowerBound() > 0 && budget.elapsed() < until) {
            Thread.onSpinWait();
          }
        });
    Solution solution = Solver.solve(search);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(budget.stopReason()).contains("the stop button");
    Progress last = reports.get(reports.size() - 1);
    assertThat(solution.value()).isLessThanOrEqualTo(last.best());
    assertThat(solution.lowerBound()).isGreaterThanOrEqualTo(last.lowerBound()).isPositive();
  }

  @Test
  void withinBoundsAnEarlyStopIsUnknownAndNeverInfeasible() {
    Instance boxed = CROWD.withBounds(new Bounds(-0.5, -0.5, 9.5, 9.5));
    assertThat(Solver.solve(new Search(boxed, Objective.SUM, new Budget(0))).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void boundsAlongTheWayNeverPassTheOptimum() {
    for (String file : List.of("plane", "exposure-three")) {
      for (Case reference : Case.read(file)) {
        Search search = new Search(reference.instance(), reference.objective(), Budget.unlimited());
        Solver.solve(
            search.tracingTo(
                event -> assertThat(search.lowerBound()).isLessThan(reference.expected() + 1e-5)));
        assertThat(search.lowerBound()).isCloseTo(reference.expected(), within(1e-5));
      }
    }
  }

  @Test
  void theSameInputGivesTheSamePlan() {
    for (String file : List.of("plane", "exposure", "exposure-three")) {
      for (Case reference : Case.read(file)) {
        assertThat(Proved.solution(reference.instance(), reference.objective()).schedule())
            .isEqualTo(Proved.solution(reference.instance(), reference.objective()).schedule());
      }
    }
  }

  @Test
  void aFullHeapEndsTheSearchWithASchedule() throws Exception {
    assertThat(ChildJvm.run("-Xmx48m", Map.of(), LargeScene.class, List.of()))
        .singleElement()
        .asString()
        .contains("not proved optimal", "stopped by the memory limit");
  }

  static final class LargeScene {
    private LargeScene() {}

    public static void main(String[] args) {
      Case large =
          Case.read("scale").stream()
              .filter(c -> c.name().equals("convoy-10000"))
              .findFirst()
              .orElseThrow();
      System.out.println(Umbra.scene(large.instance()).timeLimit(600).minExposure());
    }
  }
}
