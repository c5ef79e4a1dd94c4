package io.github.umbra.view;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Solution;

/**
 * Makes the pictures. Each picture of a solution gives its cost and status under the title, and one
 * with no schedule shows the scene. Internal: not part of the supported API.
 */
public final class Figures {
  private Figures() {}

  /** Returns the covers, starts and targets. */
  public static Figure scene(Instance instance) {
    return Figure.of(instance.name(), instance.withName("").toString(), Scenes.scene(instance));
  }

  /** Returns the paths, with the exposed stretches marked. */
  public static Figure trajectories(Solution solution) {
    return Figure.of(
        solution.instance().name(), solution.toString(), Scenes.trajectories(solution));
  }
}
