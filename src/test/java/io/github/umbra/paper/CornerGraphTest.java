package io.github.umbra.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.Reachability;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verifier;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.testing.Scenes;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornerGraphTest {
  private static final int ROUNDS = 90;

  @Test
  void normalisationBacksAwayAndThenFollowsTheEdge() {
    Normalisation steps =
        Normalisation.of(Cover.rectangle(0, 0, 6, 4), Configuration.of(2, 1, 3, 3), Ordering.LEFT);

    assertThat(steps.boundary()).isEqualTo(Configuration.of(0.5, 1, 5.5, 3));
    assertThat(steps.corner()).isEqualTo(Configuration.of(0.5, 0.5, 5.5, 3.5));
  }

  @Test
  void normalisationKeepsItsOrderingAndEndsOnVertices() {
    Random random = new Random(5);
    for (int round = 0; round < ROUNDS; round++) {
      Inner inner = Inner.of(Samples.cover(random, round));
      for (Configuration start : Samples.pairIn(inner, random).stream().toList()) {
        for (Ordering ordering : Ordering.of(start)) {
          Normalisation steps = Normalisation.of(inner.cover(), start, ordering);
          assertThat(Ordering.of(steps.boundary())).containsAll(Ordering.of(start));
          assertThat(Ordering.of(steps.corner())).contains(ordering);
          assertThat(inner.vertices()).containsAll(steps.corner().positions());
          Instance trip =
              Checks.PAIR.between(start, steps.corner()).withCovers(List.of(inner.cover()));
          assertThat(Verifier.verify(trip, steps.schedule()).exposure()).isZero();
        }
      }
    }
  }

  @Test
  void itDecidesFeasibilityAsTheSolversDo() {
    Random random = new Random(6);
    int[] answers = new int[2];
    for (int round = 0; round < ROUNDS; round++) {
      Inner near = Inner.of(Samples.cover(random, round));
      boolean onMap = round % 4 == 3;
      Cover cover = onMap ? Samples.onMap(near.cover()) : near.cover();
      List<Configuration> samples =
          Stream.generate(() -> Samples.pairIn(near, random))
              .limit(6)
              .flatMap(Optional::stream)
              .flatMap(at -> Stream.of(at, new Configuration(List.of(at.get(1), at.get(0)))))
              .map(at -> onMap ? Samples.onMap(at) : at)
              .toList();
      if (samples.isEmpty()) {
        continue;
      }
      CornerGraph graph = CornerGraph.of(cover);
      Reachability solver =
          new Reachability(
              Checks.PAIR.between(samples.get(0), samples.get(0)).withCovers(List.of(cover)),
              Budget.unlimited());
      for (int i = 1; i < samples.size(); i++) {
        Configuration from = samples.get(i - 1);
        Configuration to = samples.get(i);
        boolean connected = solver.connects(from, to, Budget.unlimited());
        assertThat(graph.route(from, to).isPresent())
            .as("%s to %s in %s", from, to, cover.toJts())
            .isEqualTo(connected);
        answers[connected ? 1 : 0]++;
      }
    }
    assertThat(Math.min(answers[0], answers[1])).isGreaterThan(ROUNDS);
  }

  @ParameterizedTest
  @CsvSource({"0.999, 0", "1, 2", "1.99, 2", "2, 1"})
  void robotsPassInACorridorOnceItIsTwoWide(double width, int components) {
    assertThat(CornerGraph.of(Cover.rectangle(0, 0, 6, width)).componentCount())
        .isEqualTo(components);
  }

  @Test
  void aRouteThroughAGapThatIsTooNarrowByAHairIsRefusedWithItsCause() {
    Configuration from = Configuration.of(1, 1, 5, 1);
    Configuration to = Configuration.of(5, 1, 1, 1);

    assertThat(CornerGraph.of(Cover.rectangle(0, 0.3, 6, 2.3)).route(from, to)).isPresent();
    assertThatThrownBy(() -> CornerGraph.of(Cover.rectangle(0, 0.1 * 3, 6, 2.3)).route(from, to))
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("too narrow by a hair");
  }

  @Test
  void withoutTheEndsOfCutsTheBoundaryOfAHoleIsOutOfReach() {
    CornerGraph graph =
        CornerGraph.of(Cover.rectangle(0, 0, 9, 9).withHole(Cover.rectangle(4, 4, 5, 5)));
    Configuration besideTheHole = Configuration.of(6, 4.5, 7, 4.5);
    Configuration clearOfIt = Configuration.of(6, 1, 7, 1);

    assertThat(graph.points()).hasSize(16);
    assertThat(graph.connects(besideTheHole, clearOfIt)).isTrue();
    assertThat(graph.withoutExtraPoints().points()).hasSize(8);
    assertThat(graph.withoutExtraPoints().connects(besideTheHole, clearOfIt)).isFalse();
  }

  @Test
  void aTwoByTwoRoomHasTwelveVertices() {
    CornerGraph graph = CornerGraph.of(Cover.rectangle(0, 0, 2, 2));

    assertThat(graph)
        .hasToString("corner graph on 4 points (0 extra): 12 vertices, 16 edges, 1 component");
    assertThat(graph.component(1)).hasSize(12).doesNotHaveDuplicates();
  }

  @Test
  void badInputAndLargeCoversAreRefused() {
    Cover room = Cover.rectangle(0, 0, 3, 3);
    CornerGraph graph = CornerGraph.of(room);

    assertThatThrownBy(() -> graph.componentOf(Configuration.of(1, 1, 1.5, 1.5)))
        .hasMessageContaining("overlap");
    assertThatThrownBy(() -> graph.componentOf(Configuration.of(1, 1, 2.6, 1)))
        .hasMessage("robot R2 at (2.6, 1) is not wholly inside the cover");
    assertThatThrownBy(() -> Normalisation.of(room, Configuration.of(1, 1, 2, 1), Ordering.ABOVE))
        .hasMessageContaining("is left and not above");
    assertThatThrownBy(() -> graph.component(2)).hasMessageContaining("use 1 to 1");
    assertThatThrownBy(() -> CornerGraph.of(Scenes.star(new Random(7), 0, 0, 9000, 400, 1)))
        .hasMessageContaining("up to 1000 points");
  }
}
