package io.github.umbra.cli;

import io.github.umbra.io.Formats;
import io.github.umbra.io.SolutionFile;
import io.github.umbra.model.Instance;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import java.nio.file.Path;
import java.util.Optional;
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
    file.nameMismatch(instance).ifPresent(warning -> System.err.println("warning: " + warning));
    Verdict verdict =
        Formats.in(
            solutionFile.toString(),
            () ->
                Verifier.verify(
                    instance,
                    file.schedule()
                        .orElseThrow(() -> new UmbraException("there is no schedule to verify"))));
    Optional<String> rejection =
        verdict.isValid()
            ? file.refutedBy(verdict, instance).map(claim -> "invalid:\n  " + claim)
            : Optional.of(verdict.toString());
    System.out.println(
        Main.printable(
            rejection.orElse(
                verdict + file.unprovedClaim().map(claim -> "\n  " + claim).orElse(""))));
    return rejection.isPresent() ? Main.REJECTED : Main.ANSWERED;
  }
}
