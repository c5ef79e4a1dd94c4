package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Point;
import io.github.umbra.plane.Fleet;
import io.github.umbra.plane.Router;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Decides reachability within bounds, as a search of cells with one box for each robot. */
public final class BoxRouter implements Router {
  /** Creates the router, which holds no state. */
  public BoxRouter() {}

  @Override
  public Route route(Fleet fleet, double[] from, double[] to, long work, Budget budget) {
    List<Island> boxes = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      List<Point> corners = new ArrayList<>();
      // An end may protrude by a rounding error, and must be in the box all the same.
      Envelope box =
          new Envelope(
              fleet.lowest(robot, 0),
              fleet.highest(robot, 0),
              fleet.lowest(robot, 1),
              fleet.highest(robot, 1));
      box.expandToInclude(from[2 * robot], from[2 * robot + 1]);
      box.expandToInclude(to[2 * robot], to[2 * robot + 1]);
      for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
        corners.add(new Point(x, box.getMinY()));
        corners.add(new Point(x, box.getMaxY()));
      }
      boxes.add(Island.of(Convex.hull(corners)));
    }
    // A move costs about as much as the square of the robots.
    return CellSearch.route(
        new CellSpace(fleet, boxes, budget),
        from,
        to,
        50 * work / (50 + (long) fleet.size() * fleet.size()));
  }
}
