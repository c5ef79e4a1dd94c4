package io.github.umbra.bench;

import io.github.umbra.model.Objective;
import io.github.umbra.testing.Case;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Two robots under JMH. An operation solves 16 cases, verification included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SmallCases {
  private static final int CASES = 16;

  @Param({"plane.jsonl", "fresh"})
  public String source = "";

  @Param({"MAKESPAN", "SUM"})
  public Objective objective = Objective.MAKESPAN;

  @Param({"Umbra", "SCIP", "CBC", "HIGHS"})
  public String solver = "";

  private List<Case> cases = List.of();

  /** Chooses the cases. */
  @Setup
  public void choose() {
    List<Case> all =
        source.equals("fresh") ? Baselines.freshPlane(2, 2, 2 * CASES) : Baselines.plane(2, 2);
    cases = all.stream().filter(problem -> problem.objective() == objective).toList();
  }

  /** Returns the total of the optima. */
  @Benchmark
  public double solve() {
    double total = 0;
    for (Case problem : cases) {
      total +=
          solver.equals("Umbra")
              ? Measure.solve(problem, 30).value()
              : Milp.solve(problem, solver, 30).value();
    }
    return total;
  }

  static void report() {
    Measure.header("Cases", "Objective", "Solver", "Microseconds a case", "Error");
    try {
      for (RunResult run :
          new Runner(
                  new OptionsBuilder()
                      .include(SmallCases.class.getName())
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .run()) {
        Measure.row(
            run.getParams().getParam("source"),
            run.getParams().getParam("objective"),
            run.getParams().getParam("solver"),
            run.getPrimaryResult().getScore() / CASES,
            run.getPrimaryResult().getScoreError() / CASES);
      }
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
