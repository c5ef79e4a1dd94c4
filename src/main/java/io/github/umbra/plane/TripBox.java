package io.github.umbra.plane;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import java.util.Collections;
import org.locationtech.jts.geom.Envelope;

/**
 * A box round the robots' trips that no schedule leaves unless it costs more than a limit. With the
 * box as bounds, a search pays only for the walls that meet it.
 */
final class TripBox {
  /** A wider box allows at most this many times the detour. */
  private static final double GROWTH = 3;

  /** The robots, kept within the box. */
  final Fleet fleet;

  private final Fleet whole;
  private final Objective objective;
  private final double limit;

  /** Whether the box holds some schedule, if there is one at all. */
  private final boolean decidesFeasibility;

  private TripBox(Fleet whole, Objective objective, double wanted) {
    this.whole = whole;
    this.objective = objective;
    Envelope box = boxFor(wanted);
    Envelope scene = whole.freeSpace(0).extent();
    boolean isBounded = whole.freeSpace(0).isBounded();
    boolean savesLittle = isBounded && 2 * box.intersection(scene).getArea() > scene.getArea();
    Envelope allowed =
        new Envelope(-Decimals.LIMIT, Decimals.LIMIT, -Decimals.LIMIT, Decimals.LIMIT);
    if (!whole.hasWalls() || savesLittle || !allowed.covers(box)) {
      fleet = whole;
      limit = Double.POSITIVE_INFINITY;
      decidesFeasibility = true;
    } else {
      Cover outline = Cover.rectangle(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
      fleet = whole.within(Collections.nCopies(whole.size(), outline));
      limit = wanted;
      decidesFeasibility = box.covers(scene);
    }
  }

  /** Returns a box that allows modest detours. Without walls, it is the whole scene. */
  static TripBox first(Fleet whole, Objective objective) {
    double sizes = whole.robots().stream().mapToDouble(it -> it.width() + it.height()).sum();
    return new TripBox(whole, objective, 1.5 * straightCost(whole, objective) + sizes);
  }

  /** Returns whether the scene has walls, in the box or beyond it. */
  boolean isAmongWalls() {
    return whole.hasWalls();
  }

  /** Returns whether the box holds an optimal schedule, given the cost of some or else infinity. */
  boolean suffices(double upper) {
    return Double.isFinite(upper) ? upper <= limit + whole.precision() : decidesFeasibility;
  }

  /** Returns the next box, which need hold no schedule dearer than a given cost. */
  TripBox wider(double upper) {
    double straight = straightCost(whole, objective);
    return new TripBox(whole, objective, Math.min(upper, straight + GROWTH * (limit - straight)));
  }

  /** Turns a lower bound on the schedules within the box into one on all schedules. */
  double everywhere(double bound) {
    return Double.isInfinite(bound) && decidesFeasibility ? bound : Math.min(bound, limit);
  }

  /** Returns the cost if every robot could go straight. */
  static double straightCost(Fleet fleet, Objective objective) {
    return Motion.of(fleet.start(), fleet.target()).cost(objective);
  }

  /** A robot that strays from the box round its two ends must also come back. */
  private Envelope boxFor(double cost) {
    double straight = straightCost(whole, objective);
    Envelope box = new Envelope();
    for (Robot robot : whole.robots()) {
      Point start = robot.start();
      Point target = robot.target();
      double used = objective == Objective.SUM ? straight : start.distance(target);
      Envelope own = Points.box(start, target);
      // Half a robot is to spare, so that the box's edge is never within a hair of mattering.
      own.expandBy((cost - used) / 2 + Math.max(robot.width(), robot.height()));
      box.expandToInclude(own);
    }
    return new Envelope(
        Math.floor(box.getMinX()), Math.ceil(box.getMaxX()),
        Math.floor(box.getMinY()), Math.ceil(box.getMaxY()));
  }
}
