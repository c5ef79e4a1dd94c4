package io.github.umbra.io.earth;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Robot;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Spots longitude and latitude that were taken for lengths. */
public final class Degrees {
  private static final String ADVICE =
      "; the coordinates look like degrees of longitude and latitude, which lonLat(), loadLonLat(file) or --lonlat projects to metres";

  private Degrees() {}

  /** Returns advice to append if these polygons are small for being in degrees, or else "". */
  public static String advice(List<Cover> covers) {
    Envelope all = new Envelope();
    double largest = 0;
    for (Cover cover : covers) {
      Envelope box = cover.toJts().getEnvelopeInternal();
      all.expandToInclude(box);
      largest = Math.max(largest, box.maxExtent());
    }
    return likely(all, largest) ? ADVICE : "";
  }

  /**
   * Returns advice to append if these robots' whole trips are shorter than they are, or else "".
   */
  static String advice(List<Robot> robots, boolean amongWalls) {
    Envelope all = new Envelope();
    robots.forEach(robot -> all.expandToInclude(Points.box(robot.start(), robot.target())));
    return (robots.size() > 1 || amongWalls) && likely(all, all.maxExtent()) ? ADVICE : "";
  }

  /**
   * Within 5 degrees of (0, 0) there is mostly sea, so there it takes a smaller size to suggest
   * degrees.
   */
  private static boolean likely(Envelope all, double size) {
    return new Envelope(-180, 180, -90, 90).covers(all)
        && size > 0
        && size < (new Envelope(-5, 5, -5, 5).covers(all) ? 0.2 : 1);
  }
}
