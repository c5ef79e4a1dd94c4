package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.UncoveredArea;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EffortTest {
  @Test
  void theStopButtonEndsSlowPicturesAndLeavesAnOldFileAlone(@TempDir Path folder)
      throws IOException {
    Solution crossing = Samples.crossing();
    Path old = Files.writeString(folder.resolve("a.gif"), "old");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Figures.player(crossing).save(old))
          .isInstanceOf(UmbraException.class)
          .hasMessage("making the GIF was stopped by the stop button");
      assertThatThrownBy(() -> Figures.of(Pictures.of(crossing, UncoveredArea::of)))
          .isInstanceOf(UmbraException.class)
          .hasMessage("measuring the uncovered area was stopped by the stop button");
    } finally {
      Thread.interrupted();
    }
    assertThat(old).hasContent("old");
  }

  @Test
  void aPictureThatRunsOutOfTimeSaysWhatToTry() {
    assertThatThrownBy(Encoders.budget("drawing", -1)::check)
        .isInstanceOf(UmbraException.class)
        .hasMessageContainingAll("drawing was stopped by the time limit", "fewer robots");
  }
}
