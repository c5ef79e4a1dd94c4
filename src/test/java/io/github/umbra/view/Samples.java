package io.github.umbra.view;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.view.plan.Pictures;
import java.util.List;
import java.util.stream.IntStream;

/** Plans whose every position and cost can be checked in the head. */
public final class Samples {
  static final String HOSTILE = "</script><script>\"&'$x$\\";

  private Samples() {}

  public static Robot robot(double x0, double y0, double x1, double y1) {
    return new Robot(new Point(x0, y0), new Point(x1, y1));
  }

  public static Instance islands() {
    return Instance.of(
            List.of(robot(0.5, 0.5, 7.5, 0.5), robot(1.5, 1.5, 6.5, 1.5)),
            List.of(Cover.rectangle(0, 0, 2, 2), Cover.rectangle(6, 0, 8, 2)))
        .withName("islands");
  }

  /** R1 moves from time 0 to 7 and R2 from 1 to 6; both are exposed from 1 to 6. */
  public static Solution crossing(Instance islands) {
    return Solution.of(
        islands,
        Objective.EXPOSURE,
        Schedule.through(
            List.of(
                islands.start(),
                Configuration.of(1.5, 0.5, 1.5, 1.5),
                Configuration.of(6.5, 0.5, 6.5, 1.5),
                islands.target())),
        5);
  }

  public static Solution crossing() {
    return crossing(islands());
  }

  /** Returns the crossing with the scene and the first robot under a name. */
  public static Solution crossingNamed(String name) {
    List<Robot> robots = islands().robots();
    return crossing(
        islands().withName(name).withRobots(List.of(robots.get(0).named(name), robots.get(1))));
  }

  /** Returns three steps in which a robot's goal moves away; the second sentence is hostile. */
  static Stepper stepper() {
    return Stepper.of(
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Stepper.Step(
                        Figures.of(
                            Pictures.trajectories(
                                straight(List.of(robot(0, 0, 2 + 3 * i, i)), List.of()))),
                        i == 1 ? HOSTILE : "Sentence " + i))
            .toList());
  }

  /** Returns the schedule in which all robots go straight, whatever is in their way. */
  static Schedule straight(Instance instance) {
    return Schedule.through(List.of(instance.start(), instance.target()));
  }

  /** Returns the plan in which all robots go straight, with no lower bound. */
  public static Solution straight(List<Robot> robots, List<Cover> covers) {
    Instance instance = Instance.of(robots, covers);
    return Solution.of(instance, Objective.MAKESPAN, straight(instance), 0);
  }
}
