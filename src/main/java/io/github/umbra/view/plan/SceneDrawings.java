package io.github.umbra.view.plan;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import java.util.List;

/** The drawings of the plane: a scene, and a plan's trajectories. */
public final class SceneDrawings {
  /** The paths of a crowd are a tangle, so only the first few stand out against the rest. */
  private static final int FOLLOWED_IN_A_CROWD = 6;

  private SceneDrawings() {}

  public static Drawing scene(Instance instance) {
    Drawing drawing = Scenery.of(instance);
    for (int i = 0; i < instance.robots().size() && instance.robots().size() <= Robots.FEW; i++) {
      Robot robot = instance.robots().get(i);
      drawing
          .named(instance.label(i) + " trip")
          .segment(robot.start(), robot.target(), Ink.line(Ink.robot(i), 1).dashed());
      drawing.annotate(pen -> pen.avoid(List.of(robot.start(), robot.target())));
    }
    return withEnds(drawing, instance, instance.robots().size(), Robots.Look.START);
  }

  /** Returns the trajectories, or the scene if there are none. */
  public static Drawing trajectories(Solution solution) {
    return Playback.of(solution)
        .map(SceneDrawings::trajectories)
        .orElseGet(() -> scene(solution.instance()));
  }

  static Drawing trajectories(Playback motion) {
    return withTrajectories(Scenery.of(motion.instance()), motion);
  }

  /** Adds the starts, the targets, the paths between them, and any breaches of the rules. */
  public static Drawing withTrajectories(Drawing drawing, Playback motion) {
    Instance instance = motion.instance();
    motion.includeTrips(drawing);
    int followed =
        motion.robotCount() <= Robots.TOLD_APART ? motion.robotCount() : FOLLOWED_IN_A_CROWD;
    for (int robot = followed; robot < motion.robotCount(); robot++) {
      drawing
          .named("other trajectories")
          .path(
              motion.path(robot, motion.start(), motion.end()),
              Ink.line(Ink.tint(Ink.GREY, 0.4), 1.5))
          .key("the other " + (motion.robotCount() - followed));
    }
    withEnds(drawing, instance, followed, Robots.Look.PAST);
    Trajectories.draw(drawing, motion, followed, motion.start(), motion.end(), List.of());
    Breaches.draw(drawing, motion);
    return drawing;
  }

  public static void withEnds(Drawing drawing, Instance instance) {
    withEnds(drawing, instance, instance.robots().size(), Robots.Look.PAST);
  }

  /** Adds the starts and targets of the first so many robots. */
  private static Drawing withEnds(
      Drawing drawing, Instance instance, int count, Robots.Look starts) {
    for (int i = 0; i < count; i++) {
      Robots.draw(drawing, instance, i, instance.robots().get(i).start(), starts);
    }
    for (int i = 0; i < count; i++) {
      Robots.draw(drawing, instance, i, instance.robots().get(i).target(), Robots.Look.TARGET);
    }
    return drawing;
  }
}
