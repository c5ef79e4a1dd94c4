package io.github.umbra.plane;

import static io.github.umbra.geometry.Points.along;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The timed moves of other robots, which one robot must avoid. */
final class Traffic {
  /**
   * A robot's straight move at an even speed, or its wait.
   *
   * @param end when it ends; infinity for a wait that lasts for ever
   */
  record Move(int robot, Point from, Point to, double begin, double end) {}

  /** An open interval of times at which setting out leads to a collision. */
  record Ban(double begin, double end) {}

  private final Fleet fleet;
  private final int robot;
  private final List<Move> moves;

  /** For each move, the box of the centres at which the robot could touch it. */
  private final Envelope[] boxes;

  Traffic(Fleet fleet, int robot, List<Move> moves) {
    this.fleet = fleet;
    this.robot = robot;
    this.moves = moves;
    boxes = new Envelope[moves.size()];
    for (int i = 0; i < boxes.length; i++) {
      Move move = moves.get(i);
      double width = fleet.gap(robot, move.robot, 0) - fleet.touch() / 2;
      double height = fleet.gap(robot, move.robot, 1) - fleet.touch() / 2;
      boxes[i] = Points.grown(Points.box(move.from, move.to), width, height);
    }
  }

  /** Returns how far a time may reach into a ban by rounding. */
  double slack() {
    return fleet.touch() / 8;
  }

  /**
   * Returns the disjoint bans, in order, on going straight at full speed between two points, or on
   * being at one point. They are complete only between two given times.
   */
  List<Ban> bans(Point from, Point to, double after, double until) {
    Envelope way = Points.box(from, to);
    List<Ban> bans = new ArrayList<>();
    for (int i = 0; i < boxes.length; i++) {
      Move move = moves.get(i);
      if (boxes[i].intersects(way) && move.end > after && move.begin - from.distance(to) <= until) {
        // Smaller robots tell a collision from mere contact, and the true ones say when it ends.
        Ban deep = ban(from, to, move, fleet.touch() / 2);
        if (deep.begin < deep.end && deep.end > after) {
          bans.add(ban(from, to, move, 0));
        }
      }
    }
    bans.sort(Comparator.comparingDouble(Ban::begin));
    List<Ban> merged = new ArrayList<>();
    for (Ban ban : bans) {
      int last = merged.size() - 1;
      if (last < 0 || merged.get(last).end + slack() < ban.begin) {
        merged.add(ban);
      } else if (merged.get(last).end < ban.end) {
        merged.set(last, new Ban(merged.get(last).begin, ban.end));
      }
    }
    return merged;
  }

  /** Returns until when the robot can stay at a point from a time on; perhaps for ever. */
  double safeUntil(Point at, double time) {
    List<Ban> bans = bans(at, at, time, Double.POSITIVE_INFINITY);
    return bans.isEmpty() ? Double.POSITIVE_INFINITY : bans.get(0).begin;
  }

  /** Returns whether the robot can make a move at full speed, or a wait. */
  boolean allows(Move move) {
    double until = move.from.equals(move.to) ? move.end : move.begin;
    List<Ban> bans = bans(move.from, move.to, move.begin, until);
    return bans.isEmpty() || until <= bans.get(0).begin + slack();
  }

  /**
   * Returns the ban that one move causes, which may be empty. Let the robot set out t after the
   * move begins, and collide s later. Four conditions each keep some a * s + b * t in an interval:
   * both moves are under way, and the robots overlap on both axes. Fourier-Motzkin elimination of s
   * leaves an interval of t.
   */
  private Ban ban(Point from, Point to, Move move, double shrink) {
    double length = from.distance(to);
    double duration = move.end - move.begin;
    double[] a = {1, 1, 0, 0};
    double[] b = {0, 1, 0, 0};
    double[] low = new double[4];
    double[] high = {length, Math.min(duration, Double.MAX_VALUE / 8), 0, 0};
    for (int axis = 0; axis < 2; axis++) {
      double own = length == 0 ? 0 : (along(to, axis) - along(from, axis)) / length;
      double theirs = (along(move.to, axis) - along(move.from, axis)) / duration;
      double sign = own < theirs ? -1 : 1;
      double offset = sign * (along(move.from, axis) - along(from, axis));
      double gap = fleet.gap(robot, move.robot, axis) - shrink;
      a[2 + axis] = sign * (own - theirs);
      b[2 + axis] = -sign * theirs;
      low[2 + axis] = offset - gap;
      high[2 + axis] = offset + gap;
    }
    double begin = Double.NEGATIVE_INFINITY;
    double end = Double.POSITIVE_INFINITY;
    for (int j = 1; j < 4; j++) {
      for (int i = 0; i < j; i++) {
        double factor = a[i] * b[j] - a[j] * b[i];
        double least = a[i] * low[j] - a[j] * high[i];
        double most = a[i] * high[j] - a[j] * low[i];
        if (factor != 0) {
          begin = Math.max(begin, Math.min(least / factor, most / factor));
          end = Math.min(end, Math.max(least / factor, most / factor));
        } else if (least > 0 || most < 0) {
          return new Ban(0, 0);
        }
      }
    }
    boolean lastsForEver = Double.isInfinite(duration) && begin < end;
    return new Ban(move.begin + begin, lastsForEver ? duration : move.begin + end);
  }
}
