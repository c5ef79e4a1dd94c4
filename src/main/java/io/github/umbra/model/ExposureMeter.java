package io.github.umbra.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds when a robot is exposed. It is covered while its centre is in a cover and no edge cuts it.
 */
final class ExposureMeter {
  /** Intervals that are shorter than this, or closer together, come from rounding. */
  static final double INSTANT = 1e-12;

  private final PolygonIndex covers;

  ExposureMeter(List<Cover> covers, double tolerance) {
    this.covers = new PolygonIndex(covers, tolerance);
  }

  List<Interval> exposed(Robot robot, int index, Schedule schedule) {
    if (covers.all().isEmpty() && schedule.duration() > 0) {
      return List.of(new Interval(schedule.time(0), schedule.time(schedule.size() - 1)));
    }
    List<Interval> exposed = new ArrayList<>();
    for (int step = 1; step < schedule.size(); step++) {
      Point from = schedule.position(step - 1, index);
      Point to = schedule.position(step, index);
      List<Interval> covered = new ArrayList<>();
      for (PolygonIndex.Entry cover : covers.near(robot, from, to)) {
        covered.addAll(cover.inside(robot, from, to));
      }
      double start = schedule.time(step - 1);
      double duration = schedule.time(step) - start;
      for (Interval share : Interval.complement(covered)) {
        double end = share.end() == 1 ? schedule.time(step) : start + share.end() * duration;
        exposed.add(new Interval(start + share.start() * duration, end));
      }
    }
    return Interval.union(exposed, INSTANT).stream().filter(i -> i.length() > INSTANT).toList();
  }
}
