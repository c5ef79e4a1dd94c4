package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Objective;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Symmetry;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  static Stream<Case> cases() {
    return all().filter(c -> !isLarge(c));
  }

  static Stream<Case> largeCases() {
    return all().filter(ReferenceCasesTest::isLarge);
  }

  /** The values for dense.jsonl and for 10,000 vertices are those that release 08fe4c4 proved. */
  private static Stream<Case> all() {
    return Stream.of("named", "plane", "exposure", "exposure-three", "scale", "dense")
        .flatMap(file -> Case.read(file).stream())
        .filter(c -> c.instance().grid().isEmpty());
  }

  private static boolean isLarge(Case reference) {
    return reference.name().endsWith("-10000") || reference.name().startsWith("dense-k8");
  }

  static Stream<Case> denseUpToSixRobots() {
    return Case.read("dense").stream().filter(c -> c.instance().robots().size() <= 6);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesTheExpectedOptimum(Case reference) {
    assertThat(Proved.value(reference.instance(), reference.objective()))
        .isCloseTo(reference.expected(), within(1e-5));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("largeCases")
  void provesTheExpectedOptimumOfALargeCase(Case reference) {
    provesTheExpectedOptimum(reference);
  }

  @ParameterizedTest
  @MethodSource("denseUpToSixRobots")
  void provesACrowdedMakespanTheSameBackwards(Case reference) {
    assertThat(Proved.value(Symmetry.REVERSE.apply(reference.instance()), Objective.MAKESPAN))
        .isCloseTo(Proved.value(reference.instance(), Objective.MAKESPAN), within(1e-6));
  }
}
