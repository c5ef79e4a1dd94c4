package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final double NO_SCHEDULE = Double.POSITIVE_INFINITY;

  /** The notebooks and docs quote these. */
  private static final Map<String, Double> OPTIMA =
      Map.ofEntries(
          Map.entry("cloister", 0.0),
          Map.entry("courtyard", 11.0),
          Map.entry("crossroads", 6.0),
          Map.entry("door", 9.0),
          Map.entry("loading-dock", 7.0),
          Map.entry("night-patrol", 6.0),
          Map.entry("rockfall", 17.0),
          Map.entry("sentry-box", 2.25),
          Map.entry("siding", 0.0),
          Map.entry("stepping-stones", 9.75),
          Map.entry("three-in-a-room", 2.0),
          Map.entry("tight-squeeze", NO_SCHEDULE),
          Map.entry("two-islands", 5.0),
          Map.entry("warehouse", 12.0),
          Map.entry("wedge", 1.0));

  static List<String> names() {
    return Umbra.examples();
  }

  @Test
  void everyExampleHasAKnownOptimum() {
    assertThat(names()).containsExactlyInAnyOrderElementsOf(OPTIMA.keySet());
  }

  @ParameterizedTest
  @MethodSource("names")
  void anExampleLoadsByNameAndIsProved(String name) {
    Scene scene = Umbra.example(name);
    double optimum = OPTIMA.getOrDefault(name, Double.NaN);
    Plan plan = scene.timeLimit(10).solve();

    assertThat(scene.name()).isEqualTo(name.replace('-', ' '));
    assertThat(scene.warnings()).isEmpty();
    assertThat(plan.status())
        .isEqualTo(Double.isInfinite(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(plan.value()).isCloseTo(optimum, within(1e-6));
  }
}
