package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Objective;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Symmetry;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  static Stream<Case> cases() {
    return Stream.of("named", "plane", "exposure", "exposure-three", "scale")
        .flatMap(file -> Case.read(file).stream())
        .filter(c -> c.instance().grid().isEmpty() && !Double.isNaN(c.expected()));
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

  @ParameterizedTest
  @MethodSource("denseUpToSixRobots")
  void provesACrowdedMakespanTheSameBackwards(Case reference) {
    assertThat(Proved.value(Symmetry.REVERSE.apply(reference.instance()), Objective.MAKESPAN))
        .isCloseTo(Proved.value(reference.instance(), Objective.MAKESPAN), within(1e-6));
  }
}
