package io.github.umbra.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Symmetry;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExposureSolverTest {
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"486, 3.5", "540, 2", "582, 3", "761, 2.285714", "819, 3.7", "857, 3.25"})
  void provesFourRobotsAmongOverlappingCoversTheSameBackwards(int number, double expected) {
    Instance instance =
        Case.read("hard").stream()
            .filter(reference -> reference.name().equals("overlap-" + number))
            .findAny()
            .orElseThrow()
            .instance();
    for (Instance trip : List.of(instance, Symmetry.REVERSE.apply(instance))) {
      Solution solution =
          new Search(trip, Objective.EXPOSURE, Budget.unlimited()).run(ExposureSolver::solve);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.value()).isCloseTo(expected, within(1e-6));
    }
  }

  @Test
  @Tag("slow")
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only against a hang.
  void twentyThousandAndOneRobotsAreSearchedAndObeyTheStopButton() {
    List<Robot> robots =
        IntStream.range(0, 20_001)
            .mapToObj(i -> new Robot(new Point(2 * i, 0), new Point(2 * i, 9)))
            .toList();
    Instance instance = Instance.of(robots, List.of(Cover.rectangle(-1, 2, 40_002, 7)));
    Budget budget = Budget.unlimited();
    Search search = new Search(instance, Objective.EXPOSURE, budget);
    search.tracingTo(
        event -> {
          if (event.kind() == SearchEvent.Kind.SETTLED) {
            Thread.currentThread().interrupt();
          }
        });
    Solution solution = search.run(ExposureSolver::solve);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(budget.stopReason()).contains("the stop button");
    assertThat(solution.lowerBound()).isEqualTo(5);
    assertThat(solution.value()).isFinite();
  }
}
