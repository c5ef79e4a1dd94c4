package io.github.umbra.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Verifier;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InnerTest {
  @Test
  void aCorridorLeavesASegmentAndASnugRoomAPoint() {
    Inner corridor = Inner.of(Cover.rectangle(0, 1.3, 4, 2.3));
    Inner room = Inner.of(Cover.rectangle(0, 0, 2, 1), 2, 1);

    assertThat(corridor.horizontal().trapezoid(1)).hasToString("T1: segment (0.5, 1.8) (3.5, 1.8)");
    assertThat(corridor.edges())
        .containsExactly(new Edge(new Point(0.5, 1.8), new Point(3.5, 1.8)));
    assertThat(room.vertical().trapezoids()).singleElement().hasToString("T1: point (1, 0.5)");
    assertThat(room.vertices()).containsExactly(new Point(1, 0.5));
    assertThat(Inner.of(Cover.rectangle(0, 0, 4, 0.999)).toString()).contains("fits nowhere");
  }

  @Test
  void theEndOfACutIsNoVertex() {
    Inner ell = Inner.of(Cover.polygon(0, 0, 6, 0, 6, 2, 2, 2, 2, 4, 0, 4));

    assertThat(ell)
        .hasToString(
            "inner(S) for a 1 x 1 robot: 1 piece, 6 vertices, 2 horizontal and 2 vertical trapezoids");
    assertThat(ell.edges()).hasSize(6).contains(new Edge(new Point(0.5, 0.5), new Point(0.5, 3.5)));
    assertThat(ell.horizontal().locate(1, 1.5)).extracting(Trapezoid::number).containsExactly(1, 2);
  }

  @Test
  void bothDecompositionsHoldExactlyThePlacesWhereTheVerifierSeesARobotCovered() {
    Random random = new Random(4);
    for (int round = 0; round < 45; round++) {
      boolean onMap = round % 2 == 0;
      Cover near = Samples.cover(random, round);
      Cover cover = onMap ? Samples.onMap(near) : near;
      double width = round % 4 == 3 ? 1.5 : 1;
      Inner inner = Inner.of(cover, width, 1);
      for (int probe = 0; probe < 100; probe++) {
        Point drawn = new Point(random.nextInt(29) / 4.0, random.nextInt(29) / 4.0);
        Point at = onMap ? Samples.onMap(drawn) : drawn;
        double[] still = {at.x(), at.y()};
        boolean covered =
            Verifier.verify(
                        Instance.of(List.of(new Robot(at, at).size(width, 1)), List.of(cover)),
                        Schedule.of(new double[] {0, 1}, new double[][] {still, still}))
                    .exposure()
                == 0;
        assertThat(inner.contains(at.x(), at.y())).isEqualTo(covered);
        assertThat(inner.vertical().locate(at.x(), at.y()).isEmpty()).isEqualTo(!covered);
      }
    }
  }

  @Test
  void badInputIsNamed() {
    Cover room = Cover.rectangle(0, 0, 3, 3);

    assertThatThrownBy(() -> Inner.of(room, 0, 1)).hasMessageContaining("size must be between");
    assertThatThrownBy(() -> Inner.of(room).horizontal().trapezoid(0))
        .hasMessage("no trapezoid has number 0: use 1 to 1");
    assertThatThrownBy(() -> Inner.of(room).contains(Double.NaN, 0)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Trapezoid.of(0, 0, 1, 1, 0, 2)).hasMessageContaining("two heights");
  }
}
