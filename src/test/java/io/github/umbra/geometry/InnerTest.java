package io.github.umbra.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

class InnerTest {
  @Test
  void aRoomOfTheRobotsSizeLeavesAPoint() {
    assertThat(inner("POLYGON ((0 1.3, 1 1.3, 1 2.3, 0 2.3, 0 1.3))"))
        .hasToString("[[(0.5, 1.8)]]");
  }

  @Test
  void aCorridorOfWidthOneLeavesASegment() {
    assertThat(inner("POLYGON ((0 1.3, 6 1.3, 6 2.3, 0 2.3, 0 1.3))"))
        .hasToString("[[(0.5, 1.8), (5.5, 1.8)]]");
  }

  @Test
  void aSlantedCorridorThatJustFitsLeavesASegment() {
    assertThat(inner("POLYGON ((0.1 0, 2.1 0, 7.1 5, 5.1 5, 0.1 0))"))
        .hasToString("[[(1.6, 0.5), (5.6, 4.5)]]");
  }

  @Test
  void aDiamondThatJustFitsLeavesAPoint() {
    assertThat(inner("POLYGON ((-4 -3, -3 -4, -2 -3, -3 -2, -4 -3))")).hasToString("[[(-3, -3)]]");
  }

  @Test
  void aCorridorSlightlyTooNarrowLeavesNothing() {
    assertThat(inner("POLYGON ((0 0, 6 0, 6 0.999999999999, 0 0.999999999999, 0 0))")).isEmpty();
  }

  @Test
  void aRingRoundAHoleLeavesFourSegments() {
    assertThat(inner("POLYGON ((0 0, 3 0, 3 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))"))
        .hasSize(4)
        .allSatisfy(piece -> assertThat(piece.vertices()).hasSize(2));
  }

  /** On a lattice of quarters every double is exact, so JTS can judge even the touching cases. */
  @Test
  void decompositionAndLocatorAgreeWithJtsOnRandomCovers() {
    Random random = new Random(2);
    GeometryFactory factory = new GeometryFactory();
    Budget budget = Budget.unlimited();
    int covered = 0;
    for (int round = 0; round < 60; round++) {
      Cover cover =
          round % 2 == 0 ? Scenes.star(random, 0, 0, 4, 9, 1) : Scenes.rooms(random, -3, -3, 7, 9);
      double width = 1 + round % 3 / 2;
      List<Convex> horizontal = pieces(cover, width);
      Locator locator =
          new Locator(
              InnerTrapezoids.trapezoids(cover.rings(), width, 1, LocalFrame.WORLD, budget),
              budget);
      PreparedGeometry polygon = PreparedGeometryFactory.prepare(cover.toJts());
      for (int at = 0; at < 33 * 33; at++) {
        int row = at / 33;
        double x = at % 33 / 4.0 - 4;
        double y = row / 4.0 - 4;
        boolean expected =
            polygon.covers(
                factory.toGeometry(new Envelope(x - width / 2, x + width / 2, y - 0.5, y + 0.5)));
        covered += expected ? 1 : 0;
        assertThat(
                List.of(
                    horizontal.stream().anyMatch(piece -> piece.excess(new Point(x, y)) < 1e-12),
                    locator.locate(new Point(x, y), LocalFrame.WORLD).isPresent()))
            .as("(%s, %s) in round %s", x, y, round)
            .containsOnly(expected);
      }
    }
    assertThat(covered).isGreaterThan(3000);
  }

  private static List<Convex> inner(String wkt) {
    return pieces(Case.covers(wkt).get(0), 1);
  }

  private static List<Convex> pieces(Cover cover, double width) {
    return InnerTrapezoids.trapezoids(cover.rings(), width, 1, LocalFrame.WORLD, Budget.unlimited())
        .stream()
        .map(ExactTrapezoid::shape)
        .toList();
  }
}
