package io.github.umbra.cli;

import io.github.umbra.Plan;
import io.github.umbra.Scene;
import io.github.umbra.Umbra;
import io.github.umbra.files.SafeFile;
import io.github.umbra.grid.SumOfCosts;
import io.github.umbra.io.Formats;
import io.github.umbra.io.Messages;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Solution;
import io.github.umbra.view.output.ProgressBar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves each file in turn; a bad one does not stop the others. */
@Command(name = "solve", description = "Solve each file.", sortOptions = false)
final class Solve implements Callable<Integer> {
  @Option(
      names = "--objective",
      paramLabel = "exposure|makespan|sum",
      description = "Default: exposure where there are covers, else makespan.")
  @Nullable Objective objective;

  @Option(
      names = "--deadline",
      paramLabel = "TIME",
      description = "Find the least exposure among schedules that take no longer.")
  @Nullable Double deadline;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each file. Default: 30.")
  @Nullable Double timeLimit;

  @Mixin SceneOptions options = new SceneOptions();

  @Option(names = "--json", description = "Print one solution a line, and nothing else.")
  boolean json;

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description =
          "Draw the plan, by the extension: png, svg, pdf, ipe, tex, html or gif. Several are numbered: out-1.png.")
  @Nullable Path picture;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Umbra or CG:SHOP JSON, or a Moving AI scenario.")
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() {
    // Bad options are refused once, and before any time goes into solving.
    limited(Umbra.scene());
    if (deadline != null) {
      Objective wanted = objective == null ? Objective.EXPOSURE : objective;
      Solution.without(Umbra.scene().instance(), wanted, 0).withDeadline(deadline);
    }
    if (picture != null) {
      SafeFile.extension(picture, "png", "svg", "pdf", "ipe", "tex", "html", "gif");
    }
    Function<Path, Scene> loader = options.loader();
    int status = Main.ANSWERED;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      try {
        Scene scene = limited(loader.apply(file));
        Plan plan = Formats.in(file.toString(), () -> solve(scene));
        System.out.println(json ? plan.toJson() : Main.printable(describe(file, plan)));
        if (plan.hasFault()) {
          Messages.warn(
              file + ": the error above arose with this file, so nothing is proved for it");
          status = Main.FAULT;
        }
        if (picture != null) {
          plan.save(files.size() == 1 ? picture : numbered(picture, i + 1));
        }
      } catch (RuntimeException | Error e) {
        status = Math.max(status, Main.report(e, "with " + file));
      }
    }
    return status;
  }

  private Scene limited(Scene scene) {
    return timeLimit == null ? scene : scene.timeLimit(timeLimit);
  }

  private Plan solve(Scene scene) {
    ProgressBar bar = ProgressBar.onTerminal(System.err);
    try (bar) {
      Scene watched = errorsGoToTerminal() ? scene.onProgress(bar) : scene;
      if (deadline != null) {
        return watched.minExposure(deadline);
      }
      return objective == null ? watched.solve() : watched.solve(objective);
    }
  }

  private static String describe(Path file, Plan plan) {
    String costs = plan.solution().verdict().map(verdict -> verdict + "; ").orElse("");
    // A plan of least sum says it already.
    String aboutSum =
        plan.objective() == Objective.SUM ? "" : SumOfCosts.remark("\n  ", plan.solution());
    return String.format(
        Locale.ROOT, "%s: %s\n  %ssolved in %.3f s%s", file, plan, costs, plan.seconds(), aboutSum);
  }

  private static Path numbered(Path picture, int number) {
    return Path.of(picture.toString().replaceFirst("\\.\\w+$", "-" + number + "$0"));
  }

  /** Java's console stands for input and output, so it misses "--json > file"; Linux can tell. */
  @SuppressWarnings("SystemConsoleNull") // Where it is never null, a log gets a harmless bar.
  private static boolean errorsGoToTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts|tty).*");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
