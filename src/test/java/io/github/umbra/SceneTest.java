package io.github.umbra;

import static io.github.umbra.Umbra.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.testing.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

class SceneTest {
  private static final Scene ISLANDS =
      scene()
          .cover(rectangle(0, 0, 2, 2))
          .cover("POLYGON ((6 0, 8 0, 8 2, 6 2, 6 0))")
          .robot(from(0.5, 0.5).to(7.5, 0.5))
          .robot(from(1.5, 1.5).to(6.5, 1.5));

  /** Two sheds of about 7 m x 11 m, with 62.6 m between them. */
  private static final String SHEDS =
      "MULTIPOLYGON (((5.49 51.4, 5.4901 51.4, 5.4901 51.4001, 5.49 51.4001)),"
          + " ((5.491 51.4, 5.4911 51.4, 5.4911 51.4001, 5.491 51.4001)))";

  @TempDir Path folder;

  @Test
  void aSweepNamesTheValueForWhichItGotNoPicture() {
    assertThatThrownBy(
            () ->
                Umbra.sweep(
                    "width", new double[] {1, 2}, w -> w == 1 ? Umbra.example("wedge") : "text"))
        .hasMessageContaining("for width = 2.0 it gave text");
  }

  @Test
  void eachStepLeavesItsSceneAsItWas() {
    Instance before = ISLANDS.instance();
    Scene changed =
        ISLANDS
            .named("x")
            .robot(from(9, 9))
            .cover(rectangle(0, 0, 9, 1))
            .mergeCovers()
            .bounds(0, 0, 20, 20);
    assertThat(changed).hasToString("x: 3 robots, 1 cover, bounds (0, 0) to (20, 20)");
    assertThat(ISLANDS.instance()).isEqualTo(before);
    assertThat(ISLANDS.withoutCovers().firstRobots(1)).hasToString("1 robot");
  }

  @Test
  void coversComeFromAnyForm() throws IOException {
    Cover ring = rectangle(0, 0, 5, 5).withHole(polygon(2, 2, 2, 3, 3, 3));
    Scene given = scene().cover(ring);
    assertThat(
            List.of(
                scene().cover(ring.toJts()),
                scene().cover("polygon ((0 0, 5 0, 5 5, 0 5), (2 2, 2 3, 3 3))"),
                scene().cover(Files.readString(given.save(folder.resolve("a.geojson")))),
                scene().coversFrom(given.save(folder.resolve("a.WKT"))),
                scene().coversFrom(given.save(folder.resolve("a.json").toString()).toString())))
        .allSatisfy(scene -> assertThat(scene.covers()).containsExactly(ring));
  }

  @Test
  void whatIsNoPolygonIsNeverDroppedInSilence() {
    Geometry line = rectangle(0, 0, 2, 2).toJts().getBoundary();
    assertThatThrownBy(() -> scene().cover(line)).hasMessageContaining("there is no polygon");
    assertThatThrownBy(() -> scene().cover("sheds.geojson")).hasMessageContaining("use coversFrom");
    Console<Scene> mixed =
        Console.capture(() -> scene().cover("POINT (1 1) POLYGON ((0 0, 3 0, 0 3))"));
    assertThat(mixed.err()).contains("warning: skipped 1 geometry that is no polygon (1 Point)");
    assertThat(mixed.result().toString()).contains("warning: skipped 1");
  }

  @Test
  void badStepsFailWhereTheyAreTaken() {
    assertThatThrownBy(() -> ISLANDS.robot(from(1, 1).to(9, 9).named("late")))
        .hasMessageContaining("R1 and late overlap");
    assertThatThrownBy(() -> ISLANDS.robot(from(Double.NaN, 9)))
        .hasMessageContaining("robot R3: x of its start is NaN");
    assertThatThrownBy(() -> ISLANDS.firstRobots(3)).hasMessageContaining("the scene has 2");
    assertThatThrownBy(() -> ISLANDS.timeLimit(Double.NaN))
        .hasMessageContaining("more than 0 seconds");
    assertThatThrownBy(() -> ISLANDS.blocked(1, 1)).hasMessageContaining("only a grid");
    assertThatThrownBy(() -> ISLANDS.grid(VERTEX)).hasMessageContaining("not an integer point");
    assertThatThrownBy(() -> scene().grid(VERTEX).blocked(1)).hasMessageContaining("needs x and y");
    assertThatThrownBy(() -> scene().grid(VERTEX).freeCellsAsCover())
        .hasMessageContaining("with bounds");
    assertThatThrownBy(() -> scene().minSum()).hasMessageContaining("no robots");
    assertThatThrownBy(() -> ISLANDS.save(folder.resolve("a.jpg")))
        .hasMessageContaining(".json .geojson");
    assertThatThrownBy(() -> load("a\0b")).isInstanceOf(UmbraException.class);
  }

  @Test
  void theGridRuleDecidesWhetherARobotMayFollowRoundACorner() {
    Scene corner = scene().robot(from(0, 0).to(1, 0)).robot(from(1, 0).to(1, 1));
    assertThat(corner.grid(VERTEX).minMakespan()).hasToString("makespan 1, optimal");
    assertThat(corner.grid(VERTEX).grid(SQUARES).solve()).hasToString("makespan 2, optimal");
  }

  @Test
  void blockedCellsBlockOnTheGridAndExposeAsCover() {
    Scene wall = scene().grid(SQUARES, 3, 2).blocked(1, 0).robot(from(0, 0).to(2, 0));
    assertThat(wall.minSum().sum()).isEqualTo(4);

    Console<Plan> plane = Console.capture(() -> wall.inPlane().minSum());
    assertThat(plane.result().sum()).isEqualTo(2);
    assertThat(plane.err()).contains("no longer block");

    assertThat(wall.freeCellsAsCover().solve()).hasToString("exposure 0, optimal");
    assertThat(wall.blocked(1, 1).freeCellsAsCover().solve()).hasToString("exposure 2, optimal");
  }

  @Test
  void degreesAreNamedAsTheLikelyCause() {
    Scene sheds = scene().cover(SHEDS).robot(from(5.49005, 51.40005).to(5.49105, 51.40005));
    assertThat(sheds.warnings())
        .singleElement()
        .asString()
        .contains("no cover is large enough", "degrees");
    assertThat(Console.capture(sheds::minExposure).err()).contains("warning: no cover", "degrees");
    assertThatThrownBy(() -> sheds.robot(from(5.49105, 51.40005)))
        .hasMessageContainingAll("overlap", "lonLat()");
  }

  @Test
  void aThinCoverWithAWideBoxStillWarns() {
    Scene thin = scene().cover("POLYGON ((0 0, 9 0, 9 0.9, 0.9 0.9, 0.9 9, 0 9))");
    assertThat(thin.warnings())
        .containsExactly("no cover is large enough to hide a robot of size 1");
    assertThat(thin.robot(from(0, 0).size(0.9, 0.9)).warnings()).isEmpty();
  }

  @Test
  void longitudeAndLatitudeBecomeMetresAndGoBack() throws IOException {
    Robot walker = from(5.49005, 51.40005).to(5.49105, 51.40005);
    Scene sheds = scene().cover(SHEDS).lonLat().robot(walker);
    Plan plan = sheds.minExposure();
    assertThat(plan.exposure()).isCloseTo(62.64 + 1, within(0.01));
    assertThat(sheds.warnings()).isEmpty();

    Scene unprojected = scene().cover(SHEDS).robot(walker).named("sheds");
    assertThat(loadLonLat(unprojected.save(folder.resolve("a.json"))).instance())
        .isEqualTo(sheds.named("sheds").instance());
    assertThat(scene().lonLat(5.49, 51.4).robot(from(5.49, 51.4)).start())
        .isEqualTo(configuration(0, 0));
    assertThat(Files.readString(plan.save(folder.resolve("a.geojson"))))
        .contains("[5.49105, 51.40005]", "[5.4911, 51.4001]");
    assertThatThrownBy(sheds::lonLat).hasMessageContaining("already");
  }

  @Test
  void aScheduleOfYourOwnIsJudged() {
    Scene swap = scene().robot(from(0, 0).to(2, 0)).robot(from(2, 0).to(0, 0));
    Schedule headOn = schedule(swap.start(), swap.target());
    assertThat(swap.verify(headOn).toString()).contains("R1 and R2 collide at time 0.5");
    assertThatThrownBy(() -> swap.plan(headOn)).hasMessageContaining("collide");

    Schedule round =
        schedule(
            new double[] {0, 1, 3, 5},
            swap.start(),
            configuration(0, 1, 2, 0),
            configuration(2, 1, 0, 0),
            swap.target());
    assertThat(swap.plan(round)).hasToString("makespan 5, not proved optimal (lower bound 2)");
  }

  @Test
  void aTraceHoldsTheSearchInOrder() {
    List<SearchEvent> trace =
        scene().robot(from(0, 0).to(2, 0)).robot(from(2, 0).to(0, 0)).trace(MAKESPAN);
    assertThat(trace)
        .extracting(SearchEvent::kind)
        .contains(SearchEvent.Kind.IMPROVED, SearchEvent.Kind.BRANCHED);
  }

  @Test
  void everyExampleLoadsByItsName() {
    assertThat(examples())
        .contains("two-islands")
        .isSorted()
        .allSatisfy(name -> assertThat(example(name).robots()).isNotEmpty());
    assertThat(example("Two Islands").instance())
        .isEqualTo(ISLANDS.named("two islands").instance());
    assertThatThrownBy(() -> example("two-island"))
        .hasMessageContaining("did you mean \"two-islands\"?");
    assertThatThrownBy(() -> example("../Umbra")).isInstanceOf(UmbraException.class);
  }

  @Test
  void aSeedMeansOneSceneAndItsEndsAreCovered() {
    List<IntFunction<Scene>> families =
        List.of(
            seed -> randomIslands(3, 5, seed), seed -> randomRooms(3, 4, seed),
            seed -> randomCrowd(5, 4, seed), seed -> randomGrid(5, 4, 3, seed));
    for (IntFunction<Scene> family : families) {
      Set<String> distinct = new HashSet<>();
      for (int seed = 0; seed < 30; seed++) {
        Scene scene = family.apply(seed);
        assertThat(family.apply(seed).instance()).isEqualTo(scene.instance());
        distinct.add(scene.named("").toJson());
        for (Configuration end : List.of(scene.start(), scene.target())) {
          Verdict waiting = scene.verify(schedule(new double[] {0, 1}, end, end));
          assertThat(waiting.exposure()).isEqualTo(scene.covers().isEmpty() ? 1 : 0);
        }
      }
      assertThat(distinct).hasSize(30);
    }
    assertThatThrownBy(() -> randomCrowd(5, 2, 1)).hasMessageContaining("5 robots do not fit");
  }
}
