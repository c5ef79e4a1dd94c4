package io.github.umbra.bench;

import io.github.umbra.Plan;
import io.github.umbra.Umbra;
import io.github.umbra.model.Status;
import io.github.umbra.testing.Case;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solving, timing and printing for the sections. */
final class Measure {
  private Measure() {}

  static Plan solve(Case problem, double seconds) {
    return Umbra.scene(problem.instance()).timeLimit(seconds).solve(problem.objective());
  }

  /** Returns the solve of median time among five, or the first if it takes over a second. */
  static Plan typical(Case problem, double seconds) {
    List<Plan> plans = new ArrayList<>(List.of(solve(problem, seconds)));
    while (plans.size() < 5 && plans.get(0).seconds() < 1) {
      plans.add(solve(problem, seconds));
    }
    plans.sort(Comparator.comparingDouble(Plan::seconds));
    return plans.get(plans.size() / 2);
  }

  /** Solves the small reference cases over and over, so that the code is compiled. */
  static void warmUp() {
    List<Case> cases =
        Stream.of("plane", "exposure", "exposure-three", "grid")
            .flatMap(file -> Case.read(file).stream())
            .toList();
    PrintStream warnings = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    for (long began = System.nanoTime(); since(began) < 5; ) {
      cases.forEach(problem -> solve(problem, 1));
    }
    System.setErr(warnings);
  }

  /** Runs another JVM to its end. */
  static void java(ProcessBuilder.Redirect output, String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(output)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isProved(Plan plan) {
    return plan.status() == Status.OPTIMAL || plan.status() == Status.INFEASIBLE;
  }

  static double since(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  static void header(String... titles) {
    System.out.println();
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  /** Prints a row of a Markdown table, with doubles to three significant figures. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double d && Double.isFinite(d)
                        ? new BigDecimal(d, new MathContext(3)).toPlainString()
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
