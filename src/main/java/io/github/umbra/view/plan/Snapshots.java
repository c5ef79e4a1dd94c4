package io.github.umbra.view.plan;

import io.github.umbra.model.Interval;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Draws a plan at its key moments, each with the paths since the one before. */
public final class Snapshots {
  private static final int USUAL = 6;
  private static final int MOST = 8;

  private Snapshots() {}

  public static Layout of(Playback motion) {
    List<Drawing> drawings = new ArrayList<>();
    double before = motion.start();
    for (double time : keyMoments(motion)) {
      Drawing drawing = motion.includeTrips(Scenery.of(motion.instance()).withoutAxes());
      if (motion.robotCount() <= Robots.FEW) {
        List<Envelope> robots =
            IntStream.range(0, motion.robotCount()).mapToObj(i -> motion.box(i, time)).toList();
        Trajectories.draw(drawing, motion, motion.robotCount(), before, time, robots);
      }
      motion.drawRobots(drawing, time);
      String caption = "t = " + Text.number(time);
      if (motion.marksExposure()) {
        caption += "\nexposure " + Text.number(motion.exposureUntil(time));
      }
      drawings.add(drawing.captioned(caption));
      before = time;
    }
    return Layout.tiled("", "", drawings);
  }

  /** Returns the ends, changes of exposure, a moment in the open, and then turns and fillers. */
  static NavigableSet<Double> keyMoments(Playback motion) {
    NavigableSet<Double> chosen = new TreeSet<>(List.of(motion.start(), motion.end()));
    if (motion.marksExposure()) {
      List<Interval> exposed = motion.verdict().exposedIntervals();
      spread(chosen, exposed.stream().flatMap(i -> Stream.of(i.start(), i.end())), MOST - 1);
      exposed.stream()
          .max(Comparator.comparingDouble(Interval::length))
          .ifPresent(i -> spread(chosen, Stream.of((i.start() + i.end()) / 2), MOST));
    }
    int wanted = chosen.size() > USUAL ? MOST : USUAL;
    spread(chosen, motion.moments().stream(), wanted);
    double twelfth = motion.schedule().duration() / 12;
    spread(chosen, IntStream.range(1, 12).mapToObj(i -> motion.start() + i * twelfth), wanted);
    return chosen;
  }

  /** Adds, again and again, the candidate that is farthest from all those chosen. */
  private static void spread(NavigableSet<Double> chosen, Stream<Double> candidates, int most) {
    List<Double> all = candidates.toList();
    ToDoubleFunction<Double> gap =
        time -> chosen.stream().mapToDouble(other -> Math.abs(other - time)).min().orElseThrow();
    while (chosen.size() < most && !all.isEmpty()) {
      Double next = Collections.max(all, Comparator.comparingDouble(gap));
      if (gap.applyAsDouble(next) < Tolerances.VISIBLE) {
        return;
      }
      chosen.add(next);
    }
  }
}
