package io.github.umbra;

import static io.github.umbra.Umbra.example;
import static io.github.umbra.Umbra.randomGrid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.UmbraException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
  @Test
  void savesAPageThatHoldsAStillPicture(@TempDir Path folder) {
    Editor editor = example("two-islands").named("</script><b>").editor();
    assertThat(editor.save(folder.resolve("editor.html")))
        .content()
        .contains("<img src=\"data:image/png", "&lt;/script&gt;&lt;b&gt;")
        .doesNotContain("<b>", "import ");
    assertThatThrownBy(() -> editor.save(folder.resolve("editor.png")))
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("html");
  }

  @Test
  void refusesASceneTooLargeToEditByHand() {
    assertThatThrownBy(() -> randomGrid(2, 50, 1001, 1).editor())
        .isInstanceOf(UmbraException.class)
        .hasMessage(
            "the editor takes up to 100 robots and 1,000 blocked cells, but the scene has 2 robots and 1,001 blocked cells");
  }
}
