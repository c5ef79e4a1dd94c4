package io.github.umbra.model;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the pairs of robots whose swept boxes meet during one straight step. */
final class NearPairs {
  private static final int WORTH_AN_INDEX = 48;

  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(int first, int second);
  }

  private NearPairs() {}

  static void forEach(List<Robot> robots, double[] from, double[] to, Visitor visitor) {
    int count = robots.size();
    Envelope[] swept = new Envelope[count];
    Arrays.setAll(swept, i -> sweptBox(robots.get(i), from, to, i));
    HPRtree index = count < WORTH_AN_INDEX ? null : new HPRtree();
    for (int i = 0; index != null && i < count; i++) {
      index.insert(swept[i], i);
    }
    for (int i = 0; i < count; i++) {
      if (index == null) {
        for (int j = i + 1; j < count; j++) {
          if (swept[i].intersects(swept[j]) && !visitor.visit(i, j)) {
            return;
          }
        }
      } else {
        for (Object item : index.query(swept[i])) {
          if (item instanceof Integer j && j > i && !visitor.visit(i, j)) {
            return;
          }
        }
      }
    }
  }

  static Envelope sweptBox(Robot robot, double[] from, double[] to, int i) {
    Envelope box = new Envelope(from[2 * i], to[2 * i], from[2 * i + 1], to[2 * i + 1]);
    box.expandBy(robot.width() / 2, robot.height() / 2);
    return box;
  }
}
