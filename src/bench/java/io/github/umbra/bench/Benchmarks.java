package io.github.umbra.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the tables of docs/performance.md. The arguments name sections; none means all. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs the sections. */
  public static void main(String[] args) {
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("small", SmallCases::report);
    sections.put("milp", Baselines::milp);
    sections.put("graph", Baselines::fullGraph);
    sections.put("dense", Reach::dense);
    sections.put("scale", Growth::exposure);
    sections.put("feasibility", Growth::feasibility);
    sections.put("few", Reach::fewRobots);
    sections.put("robots", Reach::robotsInTenSeconds);
    sections.put("limits", Latency::timeLimits);
    sections.put("start", Latency::freshJvm);
    List<String> chosen = args.length == 0 ? List.copyOf(sections.keySet()) : List.of(args);
    if (!sections.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException(
          "the sections are " + sections.keySet() + ", not " + chosen);
    }
    Runtime runtime = Runtime.getRuntime();
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d cores, %d MB of heap%n",
        Runtime.version(),
        runtime.availableProcessors(),
        runtime.maxMemory() >> 20);
    for (String name : chosen) {
      System.out.println("\n## " + name);
      sections.get(name).run();
    }
  }
}
