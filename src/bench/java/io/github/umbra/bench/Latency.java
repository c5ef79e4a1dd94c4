package io.github.umbra.bench;

import io.github.umbra.Umbra;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.testing.Case;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How long a user waits: beyond a time limit, and for a first picture. */
final class Latency {
  private Latency() {}

  static void timeLimits() {
    Measure.warmUp();
    Measure.header("Scene", "Robots", "Seconds with a limit of 0.1", "Of 1", "Of 5");
    List<Case> cases = new ArrayList<>();
    for (int robots : new int[] {60, 1000, 10_000}) {
      Instance crowd = Umbra.randomCrowd(robots, (int) Math.sqrt(3 * robots), 0).instance();
      Instance islands = Umbra.randomIslands(robots, robots / 2, 0).instance();
      cases.add(new Case("crowd", Objective.MAKESPAN, crowd, Double.NaN));
      cases.add(new Case("crowd", Objective.SUM, crowd, Double.NaN));
      cases.add(new Case("islands", Objective.EXPOSURE, islands, Double.NaN));
      cases.add(Families.grid(robots, Grid.Rule.SQUARES, Objective.MAKESPAN, 0));
    }
    cases.add(Families.room(200, 0.25, Objective.MAKESPAN, 0));
    cases.add(Families.room(200, 0.25, Objective.EXPOSURE, 0));
    cases.add(Families.archipelago(200_000, false, 0));
    cases.add(new Case("hall", Objective.EXPOSURE, Families.hall(100_000, 0), Double.NaN));
    for (Case problem : cases) {
      Measure.row(
          problem,
          problem.instance().robots().size(),
          waited(problem, 0.1),
          waited(problem, 1),
          waited(problem, 5));
    }
  }

  /** Times the whole process of the README's command, with the jar that the profile has built. */
  static void freshJvm() {
    Measure.header("Work", "Median of 5, s");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path jar = Path.of(System.getProperty("umbra.jar"));
    ProcessBuilder command =
        new ProcessBuilder(
                java,
                "-jar",
                jar.toString(),
                "solve",
                "--picture",
                jar.resolveSibling("plan.png").toString(),
                "data/two-islands.json")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    double[] seconds = new double[5];
    for (int run = 0; run < seconds.length; run++) {
      long began = System.nanoTime();
      try {
        if (command.start().onExit().join().exitValue() != 0) {
          throw new IllegalStateException(command.command() + " failed");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      seconds[run] = Measure.since(began);
    }
    Measure.row("a fresh JVM solves and draws", Measure.median(seconds));
  }

  private static double waited(Case problem, double limit) {
    long began = System.nanoTime();
    Measure.solve(problem, limit);
    return Measure.since(began);
  }
}
