package io.github.umbra;

import static io.github.umbra.Umbra.VERTEX;
import static io.github.umbra.Umbra.configuration;
import static io.github.umbra.Umbra.load;
import static io.github.umbra.Umbra.loadLonLat;
import static io.github.umbra.Umbra.rectangle;
import static io.github.umbra.Umbra.scene;
import static io.github.umbra.Umbra.schedule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Robot;
import io.github.umbra.testing.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How walls get into a scene and into its files. */
class SceneWallsTest {
  private static final String SAMPLES = "src/test/resources/samples/";
  private static final String WALL_TEXT = "POLYGON ((3 2, 4 2, 4 3, 3 3, 3 2))";
  private static final Cover WALL = rectangle(3, 2, 4, 3);
  private static final Cover ROOM = rectangle(-1, -1, 9, 4);
  private static final Scene OPEN = scene().named("yard").robot(Umbra.from(0, 0).to(7, 0));
  private static final Scene WALLED = OPEN.cover(rectangle(0, 0, 2, 2)).obstacle(WALL).domain(ROOM);

  @TempDir Path folder;

  @Test
  void allThatMakesACoverMakesAWall() throws IOException {
    Path file = Files.writeString(folder.resolve("wall"), WALL_TEXT);
    assertThat(
            List.of(
                OPEN.obstacle(WALL),
                OPEN.obstacle(WALL_TEXT),
                OPEN.obstacle(WALL.toJts()),
                OPEN.obstacles(List.of(WALL)),
                OPEN.obstaclesFrom(file),
                OPEN.obstaclesFrom(WALLED.save(folder.resolve("a.json")))))
        .allSatisfy(
            scene ->
                assertThat(scene.instance())
                    .isEqualTo(OPEN.instance().withObstacles(List.of(WALL))));
    assertThat(scene().domain(ROOM.toJts()).domain(WALL_TEXT).domain()).contains(WALL);
    assertThat(WALLED.withoutWalls().withoutCovers().instance()).isEqualTo(OPEN.instance());
    assertThatThrownBy(() -> scene().domain(WALL_TEXT + WALL_TEXT))
        .hasMessageContaining("one polygon");
    assertThatThrownBy(() -> OPEN.grid(VERTEX).obstacle(WALL)).hasMessageContaining("blocked");
  }

  @Test
  void aMapGivesItsBlockedCells() {
    Scene grid = load(SAMPLES + "no-header.scen");
    Scene plane = grid.blockedCellsAsObstacles();
    assertThat(plane.obstacles())
        .extracting(wall -> wall.toJts().norm())
        .containsExactlyInAnyOrder(
            rectangle(-0.5, 0.5, 0.5, 1.5).toJts().norm(),
            rectangle(1.5, 0.5, 2.5, 1.5).toJts().norm());
    assertThat(grid.inPlane().obstacles()).isEmpty();
    assertThat(grid.inPlane().obstaclesFrom(SAMPLES + "tee.map").instance())
        .isEqualTo(plane.instance());
  }

  @Test
  void filesKeepWallsAndOnlyWallsNeedTheSecondFormat() {
    assertThat(OPEN.toJson()).contains("umbra-instance/1");
    assertThat(WALLED.toJson()).contains("umbra-instance/2");
    assertThat(load(WALLED.save(folder.resolve("a.json"))).instance()).isEqualTo(WALLED.instance());
    assertThat(load(WALLED.save(folder.resolve("yard.geojson"))).instance())
        .isEqualTo(WALLED.firstRobots(0).instance());
    assertThat(Console.capture(() -> WALLED.save(folder.resolve("a.wkt"))).err())
        .contains("only the covers");
  }

  @Test
  void aProofHoldsOnlyAmongTheWallsThatItWasMadeFor() {
    Scene scene = WALLED.withoutCovers();
    Path file =
        scene
            .plan(schedule(configuration(0, 0), configuration(7, 0)))
            .save(folder.resolve("plan.json"));
    assertThat(scene.loadPlan(file).isOptimal()).isTrue();
    assertThat(
            List.of(
                OPEN,
                OPEN.obstacle(WALL),
                OPEN.domain(ROOM),
                OPEN.obstacle(rectangle(3, 1, 4, 3)).domain(ROOM)))
        .noneMatch(other -> other.loadPlan(file).isOptimal());
  }

  @Test
  void wallsAreProjectedLikeCovers() throws IOException {
    Cover house = rectangle(5.001, 51.999, 5.002, 52.001);
    Cover town = rectangle(4.99, 51.99, 5.01, 52.01);
    Robot walker = Umbra.from(5, 52).to(5.003, 52);
    List<Cover> expected = scene().cover(house).cover(town).lonLat().covers();
    Scene before = scene().obstacle(house).domain(town).lonLat().robot(walker);
    Scene after = scene().lonLat(5, 52).robot(walker).obstacle(house).domain(town);
    Path file =
        Files.writeString(
            folder.resolve("a.json"),
            scene()
                .obstacle(house)
                .domain(town)
                .toJson()
                .replace(
                    "\"robots\": [", "\"robots\": [{\"start\": [5, 52], \"target\": [5.003, 52]}"));
    for (Scene scene : List.of(before, after, loadLonLat(file))) {
      assertThat(List.of(scene.obstacles().get(0), scene.domain().orElseThrow()))
          .isEqualTo(expected);
      assertThat(scene.target().get(0).x()).isCloseTo(206.0, within(0.1));
    }
    assertThatThrownBy(() -> load(file)).hasMessageContaining("loadLonLat");
  }
}
