package io.github.umbra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.Umbra;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
  /** The published lengths of a degree on WGS 84, in metres, over a hundred. */
  @ParameterizedTest
  @CsvSource({"0, 1113.20, 1105.74", "45, 788.47, 1111.32", "-60, 558.00, 1114.12"})
  void aHundredthOfADegreeHasItsKnownLength(double latitude, double east, double north) {
    Projection projection = new Projection(new Point(5, latitude));
    assertThat(projection.toMetres(new Point(5.01, latitude)).x()).isCloseTo(east, within(0.01));
    assertThat(projection.toMetres(new Point(5, latitude + 0.01)).y())
        .isCloseTo(north, within(0.01));
  }

  @Test
  void degreesComeBackToATenthOfAMillimetre() {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      Point origin = new Point(random.nextDouble(-175, 175), random.nextDouble(-84, 84));
      Point place =
          new Point(origin.x() + random.nextDouble(-3, 3), origin.y() + random.nextDouble(-3, 3));
      Projection projection = new Projection(origin);
      assertThat(projection.toDegrees(projection.toMetres(place)).distance(place)).isLessThan(1e-9);
    }
  }

  @Test
  void aTripMayCrossTheDateLine() {
    List<Robot> trip = List.of(new Robot(new Point(179.995, 0), new Point(-179.995, 0)));
    Robot metres = Umbra.scene().robots(trip).lonLat().robots().get(0);
    assertThat(metres.target().x() - metres.start().x()).isCloseTo(1113.20, within(0.01));
  }

  @Test
  void metresAndSwappedCoordinatesAreRefused() {
    Projection projection = new Projection(new Point(5.5, 51.4));
    assertThatThrownBy(() -> projection.toMetres(new Point(666360, 429614)))
        .hasMessageContaining("not a longitude");
    assertThatThrownBy(() -> projection.toMetres(new Point(51.4, 5.5)))
        .hasMessageContaining("longitude comes first");
  }
}
