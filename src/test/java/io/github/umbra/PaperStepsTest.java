package io.github.umbra;

import static io.github.umbra.Paper.cellSteps;
import static io.github.umbra.Paper.cornerGraph;
import static io.github.umbra.Paper.inner;
import static io.github.umbra.Paper.normalise;
import static io.github.umbra.Paper.oneTurn;
import static io.github.umbra.Paper.stateGraph;
import static io.github.umbra.Paper.steps;
import static io.github.umbra.Paper.trace;
import static io.github.umbra.Paper.transitionGraph;
import static io.github.umbra.Umbra.EXPOSURE;
import static io.github.umbra.Umbra.MAKESPAN;
import static io.github.umbra.Umbra.SUM;
import static io.github.umbra.Umbra.configuration;
import static io.github.umbra.Umbra.example;
import static io.github.umbra.Umbra.polygon;
import static io.github.umbra.Umbra.rectangle;
import static io.github.umbra.Umbra.scene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Cover;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Verifier;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.paper.Trace;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.paper.internal.EventList;
import io.github.umbra.testing.Browser;
import io.github.umbra.view.Stepper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;

class PaperStepsTest {
  private static final Scene MEETING =
      scene().robot(Umbra.from(0, 0).to(5, 0)).robot(Umbra.from(4, 0.5).to(0, 0.5));
  private static final Scene SIDING = example("siding");
  private static final Cover CORRIDOR = rectangle(0, 0, 5, 1);
  private static final Cover CLOISTER = example("cloister").covers().get(0);

  @Test
  void theOneTurnScheduleExplainsItsGap() {
    Scene trip = scene().robot(Umbra.from(0, 2).to(4, 4)).robot(Umbra.from(3, 0).to(2, 3));
    List<String> said = sentences(steps(oneTurn(trip)));

    assertThat(said).hasSize(6);
    assertThat(said.get(0)).contains("R1 is above R2", "along y is at least 1");
    assertThat(said.get(2)).contains("From time 1 to 3", "R2 waits", "stays 2", "neither moves");
    assertThat(said.get(3)).contains("From time 3 to 4", "shrinks from 2 to 1");
    assertThat(said.get(4)).contains("stays 1", "both move the same way");
  }

  @Test
  void everyPathGetsAStepAndTheBestComesLast() {
    List<String> said = sentences(steps(transitionGraph(MEETING), MAKESPAN));

    assertThat(said).hasSize(4);
    assertThat(said.get(1)).contains("left, below, right", "makespan 5", "best so far");
    assertThat(said.get(2)).contains("left, above, right", "makespan 6", "does not beat 5");
    assertThat(said.get(3)).contains("the least makespan is 5");
    assertThat(last(steps(transitionGraph(MEETING).best(SUM)))).contains("sum 10");
    assertThat(last(steps(transitionGraph(MEETING.bounds(-1, -0.5, 6, 1)), SUM)))
        .contains("no schedule exists");
  }

  @Test
  void theSweepVisitsEveryEdgeAndTheCutsEveryLevel() {
    List<String> sweep = sentences(steps(inner(CLOISTER)));

    assertThat(sweep).hasSize(CLOISTER.vertexCount() + 2);
    assertThat(sweep).filteredOn(sentence -> sentence.contains("hexagon")).hasSize(3);
    assertThat(sentences(steps(inner(CLOISTER).horizontal())).get(3))
        .contains("y = 2.5", "T3 and T4 end", "T5 and T6 begin", "T7 lies", "T2 is not cut");
  }

  @Test
  void theCornerSearchFindsTheRouteOrExhaustsAComponent() {
    Cover cover = SIDING.covers().get(0);

    assertThat(last(steps(normalise(cover, SIDING.start())))).contains("(0.5, 0.5) and (4.5, 0.5)");
    assertThat(last(steps(cornerGraph(cover), SIDING.start(), SIDING.target())))
        .contains("in 14 moves");
    assertThat(last(steps(cornerGraph(CORRIDOR), SIDING.start(), SIDING.target())))
        .contains("component: 1 vertex", "no covered motion");
    assertThat(cornerGraph(cover).moves(configuration(0.5, 0.5, 4.5, 0.5)))
        .containsExactly(configuration(0.5, 0.5, 4.5, 2.5));
    assertThatThrownBy(() -> cornerGraph(cover).moves(SIDING.start()))
        .hasMessageContaining("no vertex");
  }

  @Test
  void dijkstraHasAStepForEachVertexThatTheGraphSettled() {
    StateGraph graph = stateGraph(example("two-islands"));
    List<String> said = sentences(steps(graph));

    assertThat(said).hasSize(graph.trace().size());
    assertThat(said.get(1)).contains("(T1, T1, 0)", "from A by a zero edge");
    assertThat(last(steps(graph))).contains("is 5, along A → (T1, T1, 0) → (T2, T2, 0) → B");
    assertThat(graph.path()).allMatch(edge -> graph.edge(edge.from(), edge.to()).equals(edge));
    assertThatThrownBy(() -> graph.edge(graph.start(), graph.states().get(1)))
        .hasMessageContaining("no edge");
  }

  @Test
  void withoutRepeatsTheSearchOfGIsItsShortestPath() {
    StateGraph graph = Paper.cellGraph(example("two-islands"));
    List<String> said = sentences(steps(graph).withoutRepeats());

    assertThat(said).hasSize(graph.path().size() + 1);
    assertThat(said.get(1)).containsPattern("settles \\(T1, T1, [a-z]+\\) at distance 0");
    assertThat(said.get(said.size() - 1)).contains("from A to B is 5");
  }

  @Test
  void theTreeGivesEachNodesCutoffAndItsBoundIsAtMostItsMotionsCost() {
    Trace slalom =
        trace(
            scene()
                .robot(Umbra.from(0, 0).to(6, 0))
                .robot(Umbra.from(2, 0.5))
                .robot(Umbra.from(4, -0.25)),
            SUM);
    List<String> said = sentences(steps(slalom));

    assertThat(said.get(0)).contains("its cutoff", "lower bound 6");
    assertThat(slalom.events())
        .filteredOn(event -> event.detail() instanceof SearchEvent.Detail.Node)
        .filteredOn(event -> !event.waypoints().isEmpty())
        .isNotEmpty()
        .allSatisfy(
            node ->
                assertThat(node.bound())
                    .isLessThan(
                        Verifier.verify(slalom.instance(), Checks.through(node.waypoints())).sum()
                            + 1e-6));
    assertThat(said).anyMatch(sentence -> sentence.contains("exceeds the cutoff"));
    assertThat(said.get(said.size() - 1)).contains("sum 8.5", "so it is optimal");
  }

  @Test
  void awkwardNamesChangeNothingButTheNames() {
    Scene named =
        scene()
            .robot(Umbra.from(0, 0).to(5, 0).named("cart; red"))
            .robot(Umbra.from(4, 0.5).to(0, 0.5).named("100%s  sure: 7"));

    assertThat(sentences(steps(trace(named, MAKESPAN))))
        .anyMatch(sentence -> sentence.startsWith("In this case, cart; red passes"))
        .map(sentence -> sentence.replace("cart; red", "R1").replace("100%s  sure: 7", "R2"))
        .isEqualTo(sentences(steps(trace(MEETING, MAKESPAN))));
  }

  @Test
  void aTraceThatTheTimeLimitEndsSaysSo() {
    Scene crowd = scene();
    for (int i = 0; i < 30; i++) {
      int x = i % 6;
      int y = i / 6;
      crowd = crowd.robot(Umbra.from(x, y).to(5 - x, 4 - y));
    }
    Trace trace = trace(crowd.timeLimit(0.2), SUM);

    assertThat(trace.step(trace.size()).event().detail())
        .isEqualTo(new SearchEvent.Detail.CutShort("the time limit"));
    assertThat(last(steps(trace)))
        .contains("cut short by the time limit")
        .doesNotContain("search ends", "optimal");
  }

  @Test
  void aTraceThatTheCapEndsSaysSo() {
    SearchEvent root =
        trace(scene().robot(Umbra.from(0, 0).to(4, 0)).robot(Umbra.from(4, 0).to(0, 0)), MAKESPAN)
            .steps(Paper.BRANCHED)
            .get(0)
            .event();
    IntFunction<Trace> repeated =
        count ->
            new Trace(
                MEETING.instance(),
                EventList.of(
                    listener -> {
                      Collections.nCopies(count, root).forEach(listener);
                      return root.bound();
                    }));

    assertThat(repeated.apply(10_000).events()).hasSize(10_000).containsOnly(root);
    assertThat(repeated.apply(10_001).size()).isEqualTo(10_000);
    assertThat(last(steps(repeated.apply(10_001))))
        .startsWith(
            "The trace is cut short by the cap of 10,000 events, with no schedule found yet.");
  }

  @Test
  void aLongWalkAlongATradeOffKeepsBothEndsAndSaysWhatItLeavesOut() {
    // The bank nears the far cover along a parabola, so each of its edges has its own price.
    int edges = 19;
    double[] bank = new double[2 * edges + 6];
    for (int k = 0; k <= edges; k++) {
      bank[2 * k] = 2 + k * (2 * edges - k);
      bank[2 * k + 1] = 10 * k;
    }
    bank[2 * edges + 3] = 10 * edges;
    Scene river =
        scene()
            .cover(polygon(bank))
            .cover(rectangle(370, 0, 371, 190))
            .robot(Umbra.from(0.5, 0.5).to(370.5, 0.5));
    List<String> said = sentences(river.tradeOff().stepper());

    assertThat(said).hasSize(37).doesNotHaveDuplicates();
    assertThat(said.get(0))
        .startsWith("Under the deadline 370 ")
        .endsWith("Only 36 of the 38 later deadlines are shown.");
    assertThat(said.get(36)).endsWith("More time does not help.");
  }

  @Test
  void stepsThatRepeatTheirPointCanBeSkipped() {
    List<String> said = sentences(steps(inner(CLOISTER)).titled("cloister").withoutRepeats());

    assertThat(said).hasSize(4);
    assertThat(said.get(0)).endsWith("13 similar steps are skipped.");
    assertThat(said.get(1)).contains("sweeps a rectangle");
    assertThat(said.get(2)).contains("sweeps a hexagon");
    assertThat(said.get(3)).isEqualTo(last(steps(inner(CLOISTER))));
  }

  @Test
  void theSearchOfCellsAgreesWithFeasibility() {
    for (String name : List.of("wedge", "sentry-box", "three-in-a-room", "siding", "two-islands")) {
      Scene scene = example(name);
      assertThat(last(cellSteps(scene)))
          .as(name)
          .contains(
              scene.feasibility().connects(scene.start(), scene.target())
                  ? "the whole motion is covered"
                  : "some robot must be exposed");
    }
    assertThatThrownBy(() -> cellSteps(MEETING)).hasMessageContaining("R1 starts exposed");
  }

  @Test
  void aLongRunIsShownInPartAndSaysSo() {
    double[] saw = new double[200];
    for (int i = 0; i < 98; i++) {
      saw[2 * i] = 2 * i;
      saw[2 * i + 1] = i % 2;
    }
    System.arraycopy(new double[] {194, 9, 0, 9}, 0, saw, 196, 4);
    List<String> said = sentences(steps(inner(polygon(saw))));

    assertThat(said).hasSize(38);
    assertThat(said.get(0)).endsWith("Only 36 of the 100 edges are shown.");
  }

  @Test
  @Tag("slow")
  void everyStepOfOrdinaryAndDegenerateInputIsDrawn(@TempDir Path folder) {
    Scene still = scene().robot(Umbra.from(0, 0)).robot(Umbra.from(1, 0));
    Scene stuck = MEETING.bounds(-1, -0.5, 6, 1);
    Scene onMap =
        scene()
            .cover(rectangle(666360.1, 429614.7, 666364.1, 429616.7))
            .robot(Umbra.from(666360.6, 429615.2).to(666363.6, 429615.2))
            .robot(Umbra.from(666363.6, 429615.2).to(666360.6, 429615.2));
    List<Stepper> steppers = new ArrayList<>();
    for (Scene scene : List.of(still, stuck, onMap)) {
      steppers.add(steps(transitionGraph(scene), SUM));
      steppers.add(steps(transitionGraph(scene).best(MAKESPAN)));
      steppers.add(steps(trace(scene, MAKESPAN)));
      steppers.add(steps(oneTurn(scene.firstRobots(1))));
    }
    for (Cover cover :
        List.of(rectangle(0, 0, 0.5, 0.5), rectangle(0, 0, 1, 1), onMap.covers().get(0))) {
      steppers.add(steps(inner(cover)));
      steppers.add(steps(inner(cover).vertical()));
    }
    for (Scene scene :
        List.of(onMap, onMap.firstRobots(1), example("wedge"), example("three-in-a-room"))) {
      steppers.add(steps(stateGraph(scene)));
      steppers.add(steps(Paper.cellGraph(scene)));
      steppers.add(cellSteps(scene));
    }
    steppers.add(steps(oneTurn(still)));
    steppers.add(steps(stateGraph(still)));
    steppers.add(steps(trace(example("two-islands"), EXPOSURE)));
    steppers.add(steps(new Trace(still.instance(), List.of())));
    steppers.add(steps(cornerGraph(onMap.covers().get(0)), onMap.start(), onMap.target()));
    steppers.add(steps(cornerGraph(CORRIDOR), SIDING.start(), SIDING.start()));

    for (Stepper stepper : steppers) {
      assertThat(sentences(stepper))
          .allMatch(sentence -> sentence.matches("[A-Z].*[.?]") && !sentence.contains("  "));
      assertThat(stepper.save(folder.resolve("steps.html"))).content().contains("data:image/png");
    }
  }

  @Test
  @Tag("browser")
  void dijkstraIsSteppedThroughByKeyboard(@TempDir Path folder) {
    Stepper stepper = steps(stateGraph(example("two-islands")));
    List<String> said = sentences(stepper);
    try (Browser browser = new Browser()) {
      browser.driver().get(stepper.save(folder.resolve("dijkstra.html")).toUri().toString());
      WebElement widget = browser.driver().findElement(By.cssSelector("[tabindex='0']"));
      Set<String> pictures = new HashSet<>();
      for (int step = 0; step < said.size(); step++) {
        String sentence = said.get(step);
        widget.sendKeys(step == 0 ? Keys.HOME : Keys.ARROW_RIGHT);
        browser.await(sentence, () -> widget.getText().contains(sentence));
        assertThat(said).filteredOn(widget.getText()::contains).containsExactly(sentence);
        pictures.add(
            widget.findElement(By.cssSelector("svg, canvas")).getScreenshotAs(OutputType.BASE64));
      }
      assertThat(pictures).hasSameSizeAs(said);
    }
  }

  private static List<String> sentences(Stepper stepper) {
    return stepper.steps().stream().map(Stepper.Step::sentence).toList();
  }

  private static String last(Stepper stepper) {
    return sentences(stepper).get(stepper.steps().size() - 1);
  }
}
