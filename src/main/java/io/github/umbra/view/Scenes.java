package io.github.umbra.view;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.view.Robots.Look;
import java.awt.Color;
import java.util.List;

/** The drawings of the plane: a scene, and a plan's trajectories. */
final class Scenes {
  /** More paths than this are a tangle, so the first few stand out against the rest. */
  private static final int MOST_PATHS = 24;

  private static final int FOLLOWED_IN_A_CROWD = 6;

  private Scenes() {}

  static Drawing scene(Instance instance) {
    Drawing drawing = Scenery.of(instance);
    for (int i = 0; i < instance.robots().size() && instance.robots().size() <= Robots.FEW; i++) {
      Robot robot = instance.robots().get(i);
      drawing.segment(robot.start(), robot.target(), Ink.line(Ink.colour(i), 1).dashed());
    }
    return withEnds(drawing, instance, Look.PRESENT);
  }

  /** Returns the trajectories, or the scene if there are none. */
  static Drawing trajectories(Solution solution) {
    return Motion.of(solution)
        .map(Scenes::trajectories)
        .orElseGet(() -> scene(solution.instance()));
  }

  static Drawing trajectories(Motion motion) {
    Instance instance = motion.instance();
    Drawing drawing = Scenery.of(instance).include(motion.reach());
    int followed = motion.robotCount() <= MOST_PATHS ? motion.robotCount() : FOLLOWED_IN_A_CROWD;
    if (followed < motion.robotCount()) {
      Ink faint = Ink.line(Ink.tint(Ink.GREY, 0.4), 1.5);
      for (int robot = followed; robot < motion.robotCount(); robot++) {
        drawing.path(motion.path(robot, motion.start(), motion.end()), faint);
      }
      Robots.keyFirst(drawing, instance, followed);
      drawing.key("the other " + (motion.robotCount() - followed), Legend.Sample.LINE, faint);
    }
    withEnds(drawing, instance, followed, Look.PAST);
    Trails.draw(drawing, motion, followed, motion.start(), motion.end());
    Trails.key(drawing, motion);
    return drawing;
  }

  /** Returns the starts and the targets apart, for a crowd in which they would hide each other. */
  static List<Drawing> startAndTarget(Instance instance) {
    Drawing start = Scenery.of(instance).captioned("start");
    Drawing target = Scenery.of(instance).captioned("target");
    Robots.draw(start, instance, instance.start(), Look.PRESENT);
    Robots.draw(target, instance, instance.target(), Look.PRESENT);
    return List.of(start.include(target.extent()), target.include(start.extent()));
  }

  static Drawing withEnds(Drawing drawing, Instance instance, Look starts) {
    return withEnds(drawing, instance, instance.robots().size(), starts);
  }

  /** Adds the starts and targets of the first so many robots. */
  private static Drawing withEnds(Drawing drawing, Instance instance, int count, Look starts) {
    for (int i = 0; i < count; i++) {
      Robots.draw(drawing, instance, i, instance.robots().get(i).start(), starts);
    }
    for (int i = 0; i < count; i++) {
      Robots.draw(drawing, instance, i, instance.robots().get(i).target(), Look.TARGET);
    }
    if (count > 0) {
      // A pale grey box would pass for cover.
      Color sample = starts == Look.PAST ? Ink.colour(0) : Ink.GREY;
      Robots.key(drawing, instance, "start", starts.ink(sample));
      Robots.key(drawing, instance, "target", Ink.line(sample, 2).dashed());
    }
    return drawing;
  }
}
