package io.github.umbra;

import static io.github.umbra.Umbra.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.UmbraException;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
  private static final Configuration IN_ORDER = configuration(0.5, 0.5, 5.5, 0.5);
  private static final Configuration SWAPPED = configuration(5.5, 0.5, 0.5, 0.5);
  private static final Scene CORRIDOR =
      scene().cover(rectangle(0, 0, 6, 1)).robot(from(0.5, 0.5).named("a")).robot(from(5.5, 0.5));

  @Test
  void robotsPassInACorridorOnlyWhereItHasABay() {
    Feasibility plain = CORRIDOR.feasibility();
    assertThat(plain.connects(IN_ORDER, configuration(2, 0.5, 3, 0.5))).isTrue();
    assertThat(plain.connects(IN_ORDER, SWAPPED)).isFalse();
    assertThatThrownBy(() -> plain.witness(IN_ORDER, SWAPPED))
        .hasMessageContaining("no motion stays in cover");

    Plan witness =
        CORRIDOR
            .cover(rectangle(3, 0, 4, 2))
            .mergeCovers()
            .feasibility()
            .witness(IN_ORDER, SWAPPED);
    assertThat(witness).hasToString("exposure 0, optimal");
    assertThat(witness.at(witness.makespan()))
        .isEqualTo(witness.scene().target())
        .isEqualTo(SWAPPED);
    assertThat(witness.scene().robots().get(0).name()).isEqualTo("a");
  }

  @Test
  void beingStoppedIsAnErrorAndNeverANo() {
    assertThatThrownBy(() -> CORRIDOR.timeLimit(1e-9).feasibility())
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("undecided: stopped by the time limit");

    Scene three =
        scene()
            .cover(rectangle(0, 0, 3, 2))
            .robot(from(0.5, 0.5))
            .robot(from(1.5, 0.5))
            .robot(from(2.5, 0.5));
    Feasibility built = three.feasibility();
    Configuration swapped = configuration(1.5, 0.5, 0.5, 0.5, 2.5, 0.5);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> built.connects(three.start(), swapped))
          .hasMessageContaining("stopped by the stop button");
    } finally {
      Thread.interrupted();
    }
    assertThat(built.connects(three.start(), swapped)).isTrue();
  }

  @Test
  void aConfigurationMustSuitTheRobots() {
    assertThatThrownBy(() -> CORRIDOR.feasibility().connects(IN_ORDER, configuration(1, 1)))
        .hasMessageContaining("has 2 robots");
    assertThatThrownBy(() -> CORRIDOR.between(IN_ORDER, configuration(1, 1)))
        .hasMessageContaining("has 2 robots");
  }
}
