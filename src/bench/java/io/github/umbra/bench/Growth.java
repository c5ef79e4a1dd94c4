package io.github.umbra.bench;

import io.github.umbra.Plan;
import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.exposure.ExposureSolver;
import io.github.umbra.exposure.Reachability;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.testing.Case;
import io.github.umbra.testing.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** How time and memory grow with the vertices, for two robots. */
final class Growth {
  private Growth() {}

  static void exposure() {
    Measure.warmUp();
    Measure.header("Scene", "Vertices", "Result", "Seconds", "Live heap, MB");
    List<Case> cases = new ArrayList<>(Case.read("scale"));
    for (int vertices = 100; vertices <= 10_000; vertices *= 10) {
      Collections.addAll(
          cases,
          Families.archipelago(vertices, false, 0),
          Families.archipelago(vertices, true, 1),
          Families.warren(vertices, 2));
    }
    for (Case problem : cases) {
      Plan plan = Measure.solve(problem, 60);
      Measure.row(
          problem.name(),
          Families.vertices(problem.instance()),
          plan.solution(),
          plan.seconds(),
          liveMegabytes(problem));
    }
  }

  static void town() {
    Measure.warmUp();
    Measure.header("Houses", "Robots", "Result", "Seconds");
    for (int side : new int[] {4, 110}) {
      for (int robots : new int[] {1, 3}) {
        Plan plan = Measure.typical(Families.town(robots, side, 0), 60);
        Measure.row(side * side, robots, plan.solution(), plan.seconds());
      }
    }
  }

  static void feasibility() {
    Measure.header("Vertices", "Build, s", "Query, microseconds");
    for (int run = 0; run < 5; run++) {
      new Reachability(Families.hall(1000, 1), Budget.unlimited());
    }
    for (int vertices : new int[] {100, 300, 1000, 3000}) {
      Instance hall = Families.hall(vertices, 0);
      Budget budget = Budget.unlimited();
      double[] builds = new double[3];
      for (int run = 0; run < builds.length; run++) {
        long began = System.nanoTime();
        new Reachability(hall, budget);
        builds[run] = Measure.since(began);
      }
      Reachability structure = new Reachability(hall, budget);
      List<Configuration> covered = new ArrayList<>();
      Random random = new Random(0);
      int side = (int) hall.covers().get(0).toJts().getEnvelopeInternal().getWidth();
      while (covered.size() < 2000) {
        Configuration at =
            new Configuration(
                Scenes.robots(random, 2, side, 100).stream().map(Robot::start).toList());
        if (structure.connects(at, at, budget)) {
          covered.add(at);
        }
      }
      double[] queries = new double[51];
      for (int run = 0; run < queries.length; run++) {
        long began = System.nanoTime();
        for (int i = 1; i < covered.size(); i++) {
          structure.connects(covered.get(i - 1), covered.get(i), budget);
        }
        queries[run] = 1e6 * Measure.since(began) / (covered.size() - 1);
      }
      Measure.row(Families.vertices(hall), Measure.median(builds), Measure.median(queries));
    }
  }

  /**
   * Solves again, and weighs the heap whenever a schedule is found, with the search still alive.
   */
  private static double liveMegabytes(Case problem) {
    double before = usedAfterCollection();
    double[] most = {before};
    Solution unused =
        new Search(problem.instance(), problem.objective(), new Budget(90))
            .tracingTo(
                event ->
                    most[0] =
                        event.kind() == SearchEvent.Kind.IMPROVED
                            ? Math.max(most[0], usedAfterCollection())
                            : most[0])
            .run(ExposureSolver::solve);
    return most[0] - before;
  }

  private static double usedAfterCollection() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }
}
