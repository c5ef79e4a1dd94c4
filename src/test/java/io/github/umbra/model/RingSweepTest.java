package io.github.umbra.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class RingSweepTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @Test
  void provesExactlyTheValidPolygonsWhoseRingsDoNotTouch() {
    Random random = new Random(1);
    int provedWithHoles = 0;
    for (int trial = 0; trial < Integer.getInteger("trials", 20_000); trial++) {
      LinearRing[] holes = new LinearRing[trial % 3];
      Arrays.setAll(holes, i -> ring(random, 3, 4, 3 + random.nextInt(8)));
      Polygon polygon =
          FACTORY.createPolygon(
              holes.length == 0
                  ? ring(random, 3 + random.nextInt(6), 5, 0)
                  : ring(random, 3 + random.nextInt(2), 20, 0),
              holes);
      boolean apart = polygon.isValid();
      for (int i = 0; apart && i < holes.length; i++) {
        apart =
            !holes[i].intersects(polygon.getExteriorRing())
                && (i == 0 || !holes[i].intersects(holes[0]));
      }
      assertThat(RingSweep.provesValid(polygon)).as("%s", polygon).isEqualTo(apart);
      provedWithHoles += apart && holes.length > 0 ? 1 : 0;
    }
    assertThat(provedWithHoles).isGreaterThan(100);
  }

  private static LinearRing ring(Random random, int vertices, int range, int offset) {
    Coordinate[] at = new Coordinate[vertices + 1];
    Arrays.setAll(
        at, i -> new Coordinate(offset + random.nextInt(range), offset + random.nextInt(range)));
    at[vertices] = at[0];
    return FACTORY.createLinearRing(at);
  }
}
