package io.github.umbra.anytime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.carrotsearch.hppc.LongHashSet;
import io.github.umbra.Umbra;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Progress;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.testing.ChildJvm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
  private static final Instance TRIP = Instance.of(List.of(Umbra.from(0, 0).to(3, 0)), List.of());
  private static final Schedule STRAIGHT = Schedule.through(List.of(TRIP.start(), TRIP.target()));

  private final Search search = new Search(TRIP, Objective.MAKESPAN, Budget.unlimited());

  static Stream<Named<Consumer<Search>>> faultySolvers() {
    Consumer<Search> proving =
        search -> {
          search.bound(3);
          search.offer(STRAIGHT);
        };
    Schedule stopsShort = Schedule.through(List.of(TRIP.start(), Configuration.of(2, 0)));
    return Stream.of(
        Named.of("an invalid offer", proving.andThen(search -> search.offer(stopsShort))),
        Named.of("a refuted bound", proving.andThen(search -> search.bound(4))),
        Named.of(
            "a refuted infeasibility", proving.andThen(s -> s.bound(Double.POSITIVE_INFINITY))));
  }

  @ParameterizedTest
  @MethodSource("faultySolvers")
  void aFaultKeepsTheVerifiedScheduleButNotTheProof(Consumer<Search> solver) {
    List<SolverFault> faults = new ArrayList<>();
    Solution solution = search.reportingFaultsTo(faults::add).run(solver);
    assertThat(solution.schedule()).contains(STRAIGHT);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(search.budget().stopReason()).contains("an error in Umbra");
    assertThat(faults).singleElement().asString().contains("Umbra made an error");
  }

  @ParameterizedTest
  @MethodSource("faultySolvers")
  void inTestsAFaultFailsLoudly(Consumer<Search> solver) {
    assertThatThrownBy(() -> search.run(solver)).isInstanceOf(SolverFault.class);
  }

  @Test
  void afterAFaultNotEvenACostOfZeroIsOptimal() {
    Instance hidden = TRIP.withCovers(List.of(Umbra.rectangle(-1, -1, 4, 1)));
    Solution solution =
        new Search(hidden, Objective.EXPOSURE, Budget.unlimited())
            .reportingFaultsTo(fault -> {})
            .run(
                faulty -> {
                  faulty.offer(STRAIGHT);
                  faulty.bound(1);
                });
    assertThat(solution).hasToString("exposure 0, not proved optimal (lower bound 0)");
  }

  @Test
  void forAUserAFaultIsAWarning() throws Exception {
    assertThat(ChildJvm.run("-Xmx64m", Map.of(), FaultySolve.class, List.of()))
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("warning: Umbra made an error"),
            plan -> assertThat(plan).startsWith("makespan 3, not proved optimal"));
  }

  @Test
  void aFullStackIsNotCalledTheMemoryLimit() {
    search.run(
        unused -> {
          throw new StackOverflowError();
        });
    assertThat(search.budget().stopReason().orElseThrow())
        .contains("stack")
        .doesNotContain("memory");
  }

  @Test
  void aHashTableThatCannotGrowIsTheMemoryLimit() {
    search.run(unused -> new LongHashSet(Integer.MAX_VALUE));
    assertThat(search.budget().stopReason()).contains("the memory limit");
  }

  @Test
  void aPrintedLowerBoundIsNeverRoundedUp() {
    assertThat(Solution.of(TRIP, Objective.MAKESPAN, STRAIGHT, 8 / 3.0))
        .hasToString("makespan 3, not proved optimal (lower bound 2.666666)");
    assertThat(new Progress(1, 2, 3, 8 / 3.0).toString()).endsWith("lower bound 2.666666");
    assertThat(Decimals.formatBound(Math.nextDown(7.0))).isEqualTo("7");
  }

  static final class FaultySolve {
    private FaultySolve() {}

    public static void main(String[] args) {
      System.setErr(System.out);
      Search search = new Search(TRIP, Objective.MAKESPAN, Budget.unlimited());
      System.out.println(search.run(faultySolvers().findFirst().orElseThrow().getPayload()));
    }
  }

  @Test
  void aNegativeBoundProvesNothingWithoutASchedule() {
    Instance empty = Instance.of(List.of(), List.of());
    Solution solution = Solution.without(empty, Objective.SUM, Double.NEGATIVE_INFINITY);
    assertThat(solution.status()).isEqualTo(Status.UNKNOWN);
    assertThat(solution.lowerBound()).isZero();
  }
}
