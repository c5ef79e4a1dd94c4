package io.github.umbra.view;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.view.Robots.Look;

/** The drawings of the plane: a scene, and a plan's trajectories. */
final class Scenes {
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
    Drawing drawing = Scenery.of(motion.instance()).include(motion.reach());
    withEnds(drawing, motion.instance(), Look.PAST);
    Trails.draw(drawing, motion, motion.start(), motion.end());
    Trails.key(drawing, motion);
    return drawing;
  }

  static Drawing withEnds(Drawing drawing, Instance instance, Look starts) {
    Robots.draw(drawing, instance, instance.start(), starts);
    Robots.draw(drawing, instance, instance.target(), Look.TARGET);
    if (!instance.robots().isEmpty()) {
      drawing.key("start", Legend.Sample.BOX, starts.ink(Ink.GREY));
      drawing.key("target", Legend.Sample.BOX, Ink.line(Ink.GREY, 2).dashed());
    }
    return drawing;
  }
}
