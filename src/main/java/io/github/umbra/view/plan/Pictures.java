package io.github.umbra.view.plan;

import io.github.umbra.grid.SumOfCosts;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Solution;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Puts headings on the pictures of scenes and plans. Each picture of a solution gives its cost and
 * status under the title, and one with no schedule shows the scene.
 */
public final class Pictures {
  private Pictures() {}

  /** Returns the covers, walls, starts and targets. */
  public static Layout scene(Instance instance) {
    List<String> parts = new ArrayList<>(List.of(Words.count(instance.robots().size(), "robot")));
    parts.add(Words.count(instance.covers().size(), "cover"));
    parts.add(Words.count(instance.obstacles().size(), "obstacle"));
    parts.subList(1, parts.size()).removeIf(count -> count.startsWith("0 "));
    instance.grid().ifPresent(grid -> parts.add(grid.rule() + " grid"));
    String summary = String.join(", ", parts);
    if (instance.robots().size() <= Robots.FEW) {
      return Layout.of(instance.name(), summary, SceneDrawings.scene(instance));
    }
    // In a crowd, the starts and the targets would hide each other.
    Drawing start = Scenery.of(instance).captioned("start");
    Drawing target = Scenery.of(instance).captioned("target");
    Robots.draw(start, instance, instance.start(), Robots.Look.PRESENT);
    Robots.draw(target, instance, instance.target(), Robots.Look.PRESENT);
    List<Drawing> both = List.of(start.include(target.extent()), target.include(start.extent()));
    return Layout.tiled(instance.name(), summary, both);
  }

  /** Returns the paths, with the exposed stretches marked. */
  public static Layout trajectories(Solution solution) {
    return headed(solution, Layout.of("", "", SceneDrawings.trajectories(solution)));
  }

  /** Returns the paths of a schedule, valid or not, with its first breaches of the rules marked. */
  public static Layout trajectories(Playback motion) {
    String summary = Breaches.summary(motion.verdict());
    return Layout.of(motion.instance().name(), summary, SceneDrawings.trajectories(motion));
  }

  /** Returns a picture of a solution's motion. Its own subtitle follows the cost and status. */
  public static Layout of(Solution solution, Function<Playback, Layout> picture) {
    return Playback.of(solution)
        .map(motion -> headed(solution, picture.apply(motion)))
        .orElseGet(() -> trajectories(solution));
  }

  static Layout headed(Solution solution, Layout picture) {
    // Users of the vertex rule expect another sum, so that is given too.
    String remark = solution.objective() == Objective.SUM ? SumOfCosts.remark("\n", solution) : "";
    String subtitle = solution + remark + "\n" + picture.subtitle();
    return picture.titled(solution.instance().name(), subtitle.strip());
  }
}
