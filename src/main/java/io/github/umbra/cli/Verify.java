package io.github.umbra.cli;

import io.github.umbra.grid.SumOfCosts;
import io.github.umbra.io.Formats;
import io.github.umbra.io.Messages;
import io.github.umbra.io.SolutionFile;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Judges a solution file: its schedule, and what it says of that schedule. */
@Command(
    name = "verify",
    description = "Check a solution and measure its costs.",
    sortOptions = false)
final class Verify implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "Any file that solve takes.")
  Path instanceFile = Path.of("");

  @Parameters(index = "1", paramLabel = "SOLUTION", description = "An Umbra or CG:SHOP solution.")
  Path solutionFile = Path.of("");

  @Mixin SceneOptions options = new SceneOptions();

  @Override
  public Integer call() {
    Instance instance = options.loader().apply(instanceFile).instance();
    SolutionFile file = Formats.readSolution(solutionFile, instance);
    file.nameMismatch(instance).ifPresent(Messages::warn);
    return Formats.in(solutionFile.toString(), () -> judge(file, instance));
  }

  private static int judge(SolutionFile file, Instance instance) {
    Schedule schedule =
        file.schedule().orElseThrow(() -> new UmbraException("there is no schedule to verify"));
    try {
      Solution solution = file.verified(instance);
      System.out.println(solution.verdict().orElseThrow() + SumOfCosts.remark("\n  ", solution));
      file.unprovedClaim().ifPresent(claim -> System.out.println("  " + claim));
      return Main.ANSWERED;
    } catch (UmbraException rejection) {
      System.out.println(Main.printable(String.valueOf(rejection.getMessage())));
      if (schedule.robotCount() < instance.robots().size()) {
        System.err.println("If it was solved with --robots, verify needs that option too.");
      }
      return Main.REJECTED;
    }
  }
}
