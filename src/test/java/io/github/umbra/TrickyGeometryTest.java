package io.github.umbra;

import static io.github.umbra.Umbra.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.testing.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Shapes on which geometry code commonly goes wrong, from the text to the answer. */
class TrickyGeometryTest {
  /** Rooms end at x = 3 and begin at x = 7; a robot too wide for the corridor is out for 5. */
  @ParameterizedTest
  @CsvSource({"2.299, 5", "2.3, 0", "2.301, 0"})
  void aCorridorHidesARobotFromWidthOne(String top, double exposure) {
    String rooms =
        "POLYGON ((0 0, 3 0, 3 1.3, 7 1.3, 7 0, 10 0, 10 4, 7 4, 7 T, 3 T, 3 4, 0 4))"
            .replace("T", top);
    Robot robot = from(0.5, 0.5).to(9.5, 3.5);
    assertOptimum(scene().cover(rooms).robot(robot), exposure);
    assertOptimum(moved(scene().cover(rooms).robot(robot), 666360.1, 429614.7), exposure);
    assertOptimum(moved(scene().cover(rooms).robot(robot), 8e8, -8e8), exposure);
  }

  @Test
  void aCoverSmallerThanTheRobotHidesNothingAtMapCoordinates() {
    Scene scene =
        scene()
            .cover(rectangle(666360, 429614, 666360.9, 429614.9))
            .robot(from(666358.45, 429614.45).to(666362.45, 429614.45));
    Console<Plan> solved = Console.capture(scene::minExposure);
    assertThat(solved.result()).hasToString("exposure 4, optimal");
    assertThat(solved.err()).contains("no cover is large enough").doesNotContain("degrees");
  }

  /**
   * Twenty 4 x 4 tiles in a row, turned together, each overlapping the next by a hair. To cross a
   * seam, a robot must move its own extent along the seam's normal, cos + sin, which at best takes
   * (cos + sin) / cos. Merged, there are no seams.
   */
  @ParameterizedTest
  @CsvSource({"0.3, 1e-9", "0.7, 1e-12", "0.01, 1e-7", "0.5, 0"})
  void rotatedCoversWithNearlySharedEdges(double angle, double overlap) {
    AffineTransformation turn = AffineTransformation.rotationInstance(angle);
    Scene tiles = scene();
    for (int i = 0; i < 20; i++) {
      tiles = tiles.cover(turn.transform(rectangle(4 * i, 0, 4 * i + 4 + overlap, 4).toJts()));
    }
    Coordinate start = turn.transform(new Coordinate(2, 2), new Coordinate());
    Coordinate target = turn.transform(new Coordinate(78, 2), new Coordinate());
    Scene trip = tiles.robot(from(start.x, start.y).to(target.x, target.y));
    assertOptimum(trip, 19 * (1 + Math.tan(angle)));
    assertThat(trip.mergeCovers().covers()).hasSize(1);
    assertOptimum(trip.mergeCovers(), 0);
  }

  @Test
  void aHoleThatTouchesItsShellClosesThatSide() {
    Robot robot = from(1, 0.5).to(9, 0.5);
    assertOptimum(
        scene().cover("POLYGON ((0 0, 10 0, 10 5, 0 5), (5 0, 6 3, 4 3))").robot(robot), 0);
    // The gap above the hole is now too low, so the robot crosses its tip: its width, and 2/9 more.
    assertOptimum(
        scene().cover("POLYGON ((0 0, 10 0, 10 5, 0 5), (5 0, 5.5 4.5, 4.5 4.5))").robot(robot),
        1 + 2.0 / 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON ((0 0, 0 0, 2 0, 2 0, 2 0, 2 2, 0 2, 0 0, 0 0))",
        "POLYGON ((1 0, 1.5 0, 2 0, 2 1, 2 2, 0 2, 0 0.3, 0 0, 1 0))",
        "POLYGON ((0 0, 0 2, 2 2, 2 0))"
      })
  void repeatedAndCollinearVerticesAndWindingChangeNothing(String island) {
    assertOptimum(
        example("two-islands").withoutCovers().cover(island).cover(rectangle(6, 0, 8, 2)), 5);
  }

  @Test
  void aSceneMovedBy8e8KeepsItsThreeOptima() {
    for (int seed = 0; seed < 4; seed++) {
      Scene near = seed % 2 == 0 ? randomIslands(2, 4, seed) : randomRooms(2, 3, seed);
      for (Objective objective : Objective.values()) {
        Plan far = moved(near, 8e8, 8e8).solve(objective);
        assertThat(far.status()).isEqualTo(OPTIMAL);
        assertThat(far.value()).isCloseTo(near.solve(objective).value(), within(1e-5));
      }
    }
  }

  private static void assertOptimum(Scene scene, double exposure) {
    Plan plan = scene.minExposure();
    assertThat(plan.exposure()).isCloseTo(exposure, within(1e-5));
    assertThat(plan.status()).as(plan.toString()).isEqualTo(OPTIMAL);
  }

  /** Moves as a person would retype it: in decimals. */
  private static Scene moved(Scene scene, double dx, double dy) {
    Scene moved = scene();
    for (Cover cover : scene.covers()) {
      Polygon polygon = cover.toJts();
      for (Coordinate vertex : polygon.getCoordinates()) {
        vertex.x = Decimals.add(vertex.x, dx);
        vertex.y = Decimals.add(vertex.y, dy);
      }
      polygon.geometryChanged();
      moved = moved.cover(polygon);
    }
    for (Robot robot : scene.robots()) {
      moved =
          moved.robot(
              from(Decimals.add(robot.start().x(), dx), Decimals.add(robot.start().y(), dy))
                  .to(Decimals.add(robot.target().x(), dx), Decimals.add(robot.target().y(), dy)));
    }
    return moved;
  }
}
