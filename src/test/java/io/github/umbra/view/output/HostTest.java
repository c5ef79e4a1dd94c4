package io.github.umbra.view.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.view.NotebookTest.Stub;
import org.junit.jupiter.api.Test;

class HostTest {

  @Test
  void aDisplayIsReplacedByItsId() {
    Host host = new Host(new Stub(), Stub.class);
    host.update(host.display("first"), "second");
    assertThat(Stub.SHOWN).containsExactly("new first", "id second");
  }

  @Test
  void outsideANotebookThereIsNoHost() {
    assertThat(Host.find()).isEmpty();
  }
}
