package io.github.umbra.exposure.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.islands.Island;
import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Point;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Router;
import java.util.ArrayList;
import java.util.List;

/** Decides reachability within bounds, as a search of cells with one box for each robot. */
public final class CellRouter implements Router {
  /** A move counts as one linear program plus the square of the robots over this. */
  private static final long PAIRS_PER_PROGRAM = 50;

  /** Creates the router, which holds no state. */
  public CellRouter() {}

  @Override
  public Route route(Fleet fleet, double[] from, double[] to, long work, Budget budget) {
    List<Island> boxes = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      List<Point> corners = new ArrayList<>(fleet.box(robot).vertices());
      // An end may protrude by a rounding error, and must be in the box all the same.
      corners.add(Motion.place(from, robot));
      corners.add(Motion.place(to, robot));
      boxes.add(Island.of(Convex.hull(corners)));
    }
    return CellSearch.route(
        new CellSpace(fleet, boxes, budget),
        from,
        to,
        PAIRS_PER_PROGRAM * work / (PAIRS_PER_PROGRAM + (long) fleet.size() * fleet.size()));
  }
}
