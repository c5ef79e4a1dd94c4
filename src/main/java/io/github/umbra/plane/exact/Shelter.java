package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Island;
import io.github.umbra.cells.Islands;
import io.github.umbra.cells.SingleRobotBound;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.Span;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import java.util.ArrayList;
import java.util.List;

/** Where each robot is covered, as a list of convex pieces that may overlap. */
public final class Shelter {
  /** A piece, with its robot's least exposure after it if the robot were alone. */
  record Piece(Convex shape, double untilTarget) {}

  private final List<List<Piece>> pieces = new ArrayList<>();
  private final double tolerance;

  /** Merges the pieces of each robot's islands, and leaves out those that walls keep it from. */
  public Shelter(Fleet fleet, List<Islands> islands, Budget budget) {
    tolerance = 2 * fleet.tolerance();
    for (int robot = 0; robot < fleet.size(); robot++) {
      Islands own = islands.get(robot);
      Point start = Motion.place(fleet.start(), robot);
      Point target = Motion.place(fleet.target(), robot);
      SingleRobotBound alone = new SingleRobotBound(own, start, target, budget);
      pieces.add(new ArrayList<>());
      for (int number = 0; number < own.all().size(); number++) {
        Island island = own.all().get(number).merged(budget);
        double after = alone.toTarget(number);
        for (int piece = 0; piece < island.size() && Double.isFinite(after); piece++) {
          pieces.get(robot).add(new Piece(island.piece(piece), after));
        }
      }
    }
  }

  /** Returns whether each robot can be covered somewhere. */
  public boolean hidesAll() {
    return pieces.stream().noneMatch(List::isEmpty);
  }

  /** Returns the time during which some robot of a motion is in none of its pieces. */
  public double exposure(Motion motion) {
    double exposure = 0;
    List<double[]> at = motion.waypoints();
    for (int step = 1; step < at.size(); step++) {
      List<Span> exposed = new ArrayList<>();
      for (int robot = 0; robot < pieces.size(); robot++) {
        exposed.addAll(Span.gaps(spans(robot, at.get(step - 1), at.get(step), tolerance)));
      }
      exposure += (1 - Span.missed(exposed)) * Motion.duration(at.get(step - 1), at.get(step));
    }
    return exposure;
  }

  /** Returns the part of a straight step on which a robot is in each piece that it meets. */
  public List<Span> spans(int robot, double[] from, double[] to, double tolerance) {
    Point begin = Motion.place(from, robot);
    Point end = Motion.place(to, robot);
    List<Span> spans = new ArrayList<>();
    for (Piece piece : pieces.get(robot)) {
      Span.within(piece.shape.halfPlanes(), begin, end, tolerance).ifPresent(spans::add);
    }
    return spans;
  }

  List<Piece> pieces(int robot) {
    return pieces.get(robot);
  }
}
