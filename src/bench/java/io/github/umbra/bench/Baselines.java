package io.github.umbra.bench;

import io.github.umbra.Plan;
import io.github.umbra.model.Objective;
import io.github.umbra.model.UmbraException;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.testing.Case;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Umbra against what a researcher would write instead. A time-out counts as its limit. */
final class Baselines {
  static final List<String> MILP_SOLVERS = List.of("SCIP", "CBC", "HIGHS");
  private static final double MILP_LIMIT = 10;
  private static final double GRAPH_LIMIT = 60;

  private Baselines() {}

  static List<Case> plane(int fewest, int most) {
    return Case.read("plane").stream()
        .filter(c -> c.instance().robots().size() >= fewest && c.instance().robots().size() <= most)
        .toList();
  }

  /** Returns crowds of these sizes, half for makespan and half for sum. */
  static List<Case> freshPlane(int fewest, int most, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            seed ->
                Families.crowd(
                    fewest + seed / 4 % (most - fewest + 1),
                    0.4,
                    seed % 4 < 2 ? Objective.MAKESPAN : Objective.SUM,
                    seed))
        .toList();
  }

  static void milp() {
    Measure.warmUp();
    Measure.header("MILP solver", "Seconds for 4 robots (geometric mean)");
    Map<String, Double> trial = new HashMap<>();
    for (String name : MILP_SOLVERS) {
      trial.put(
          name,
          Measure.geometricMean(
              plane(4, 4).stream().map(c -> Milp.solve(c, name, MILP_LIMIT).seconds()).toList()));
      Measure.row(name, trial.get(name));
    }
    String fastest = Collections.min(MILP_SOLVERS, Comparator.comparing(trial::get));
    Measure.header(
        "Cases",
        "Count",
        "Umbra, ms",
        "Umbra's slowest, ms",
        "Umbra's time-outs",
        fastest + ", ms",
        "Time-outs",
        "Ratio",
        "Least ratio");
    versusMilp("plane.jsonl", plane(4, 6), fastest);
    versusMilp("fresh", freshPlane(4, 6, 24), fastest);
  }

  static void fullGraph() {
    Measure.warmUp();
    Measure.header("Scene", "Vertices", "Umbra, ms", "Full graph, s", "Its LPs", "Ratio");
    List<Double> ratios = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Case problem = seed % 2 == 0 ? Families.stars(2, 40, seed) : Families.corridors(2, 40, seed);
      double ours = Measure.typical(problem, GRAPH_LIMIT).seconds();
      long began = System.nanoTime();
      String programs;
      try {
        programs = "" + StateGraph.of(problem.instance(), GRAPH_LIMIT).linearProgramCount();
      } catch (UmbraException e) {
        if (Measure.since(began) < GRAPH_LIMIT) {
          throw e;
        }
        programs = "timed out";
      }
      double theirs = Measure.since(began);
      ratios.add(theirs / ours);
      Measure.row(
          problem.name(),
          Families.vertices(problem.instance()),
          1000 * ours,
          theirs,
          programs,
          theirs / ours);
    }
    Measure.row("geometric mean", "", "", "", "", Measure.geometricMean(ratios));
  }

  private static void versusMilp(String title, List<Case> cases, String solver) {
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    int ourTimeOuts = 0;
    int timeOuts = 0;
    double leastRatio = Double.POSITIVE_INFINITY;
    for (Case problem : cases) {
      Plan plan = Measure.typical(problem, MILP_LIMIT);
      double seconds = plan.seconds();
      Milp.Result result = Milp.solve(problem, solver, MILP_LIMIT);
      double bound = plan.lowerBound();
      // The MILP may miss the optimum for want of steps or room, but can never beat it.
      if (result.value() < bound - 1e-3) {
        throw new IllegalStateException(
            problem.instance().robots() + ": " + result + " beats " + bound);
      }
      ours.add(1000 * seconds);
      theirs.add(1000 * result.seconds());
      ourTimeOuts += Measure.isProved(plan) ? 0 : 1;
      timeOuts += result.isProved() ? 0 : 1;
      leastRatio = Math.min(leastRatio, result.seconds() / seconds);
    }
    double mean = Measure.geometricMean(ours);
    double baseline = Measure.geometricMean(theirs);
    Measure.row(
        title,
        cases.size(),
        mean,
        Collections.max(ours),
        ourTimeOuts,
        baseline,
        timeOuts,
        baseline / mean,
        leastRatio);
  }
}
