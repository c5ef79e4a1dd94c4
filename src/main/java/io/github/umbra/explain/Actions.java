package io.github.umbra.explain;

import static io.github.umbra.explain.Phrases.number;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import io.github.umbra.view.plan.Playback;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Says what a plan does. All of it is measured on the verified schedule. */
public final class Actions {
  /** The most robots whose travels are told. */
  private static final int MOST_ROBOTS = 4;

  private Actions() {}

  /** Returns the plan's costs, and then its hops or its longest travels. */
  public static List<String> of(Solution solution, IslandMap islands) {
    String under = Phrases.under(solution);
    if (solution.schedule().isEmpty()) {
      return List.of("This plan has no schedule" + under + ".");
    }
    Playback motion = Playback.of(solution).orElseThrow();
    String cost = "This plan has " + solution.objective() + " " + number(solution.value()) + under;
    String time = ", in a total time of " + number(motion.verdict().makespan()) + ".";
    String distance = ", and a total distance of " + number(motion.verdict().sum()) + ".";
    return switch (solution.objective()) {
      case EXPOSURE -> hops(cost + time, motion, islands);
      case MAKESPAN -> travels(cost + distance, motion, busiest(solution));
      case SUM -> travels(cost + time, motion, busiest(solution));
    };
  }

  /** Returns the robots, beginning with those likeliest to decide the plan's cost. */
  static List<Integer> busiest(Solution solution) {
    Playback motion = Playback.of(solution).orElseThrow();
    double[] work = new double[motion.robotCount()];
    for (int robot = 0; robot < work.length; robot++) {
      work[robot] =
          switch (solution.objective()) {
            case EXPOSURE -> total(motion.verdict().exposedIntervals(robot));
            case MAKESPAN -> length(motion, robot);
            case SUM -> detour(motion, robot);
          };
    }
    return Lists.ranked(work.length, robot -> -work[robot]);
  }

  private static List<String> travels(String heading, Playback motion, List<Integer> robots) {
    List<String> lines = new ArrayList<>();
    int told = Phrases.told(robots.size(), MOST_ROBOTS);
    for (int robot : new TreeSet<>(robots.subList(0, told))) {
      lines.add(motion.instance().label(robot) + travel(motion, robot));
    }
    if (told < robots.size()) {
      double rest = robots.stream().skip(told).mapToDouble(robot -> length(motion, robot)).sum();
      lines.add(leaves(robots.size() - told, "robot", "distance", rest));
    }
    return Phrases.paragraph(heading, lines);
  }

  private static String travel(Playback motion, int robot) {
    List<Interval> moves = motion.moves(robot);
    if (moves.isEmpty()) {
      return " stays where it is.";
    }
    double detour = detour(motion, robot);
    return " travels %s%s and arrives at time %s."
        .formatted(
            number(length(motion, robot)),
            detour < Tolerances.VISIBLE
                ? " with no detour"
                : ", of which " + number(detour) + " is detour,",
            number(moves.get(moves.size() - 1).end()));
  }

  private static List<String> hops(String heading, Playback motion, IslandMap islands) {
    List<Interval> hops =
        motion.verdict().exposedIntervals().stream()
            .filter(hop -> hop.length() > Tolerances.COST)
            .toList();
    if (hops.isEmpty()) {
      return List.of(heading + " Every robot stays in cover throughout.");
    }
    List<String> lines = new ArrayList<>();
    String island = " An island is a connected set of positions at which a robot is covered.";
    lines.add(
        "A hop is a stretch of time in which some robot is exposed, and its weight is its duration."
            + (islands.isEmpty() ? "" : island));
    int told = Phrases.told(hops.size(), Phrases.MOST_ITEMS);
    for (int i = 0; i < told; i++) {
      Interval hop = hops.get(i);
      String when =
          " has weight " + number(hop.length()) + ", from time " + Decimals.format(hop.start());
      lines.add("Hop " + (i + 1) + when + ": " + ways(hop, motion, islands) + ".");
    }
    if (told < hops.size()) {
      lines.add(
          leaves(hops.size() - told, "hop", "weight", total(hops.subList(told, hops.size()))));
    }
    return Phrases.paragraph(heading + " It makes " + Words.count(hops.size(), "hop") + ".", lines);
  }

  /** Says where the robots that are exposed in a hop go, together where they go the same way. */
  private static String ways(Interval hop, Playback motion, IslandMap islands) {
    List<Integer> exposed = Lists.range(motion.robotCount());
    exposed.removeIf(robot -> motion.exposedWithin(robot, hop).isEmpty());
    if (exposed.size() > Phrases.MOST_ITEMS) {
      return Words.count(exposed.size(), "robot") + " are exposed";
    }
    Map<String, List<Integer>> byWay = new LinkedHashMap<>();
    for (int robot : exposed) {
      String way =
          islands.way(
              robot, motion.position(robot, hop.start()), motion.position(robot, hop.end()));
      byWay.computeIfAbsent(way, key -> new ArrayList<>()).add(robot);
    }
    List<String> parts = new ArrayList<>();
    byWay.forEach(
        (way, robots) -> {
          String verb = robots.size() == 1 ? " goes " : " go ";
          parts.add(Phrases.robots(motion.instance(), robots) + verb + way);
        });
    return String.join("; ", parts);
  }

  private static String leaves(int count, String noun, String measure, double total) {
    return "That leaves %s, with a %s of %s in all."
        .formatted(Words.count(count, noun), measure, number(total));
  }

  private static double length(Playback motion, int robot) {
    Schedule schedule = motion.schedule();
    return IntStream.range(1, schedule.size())
        .mapToDouble(
            step -> schedule.position(step - 1, robot).distance(schedule.position(step, robot)))
        .sum();
  }

  private static double detour(Playback motion, int robot) {
    Robot body = motion.instance().robots().get(robot);
    return length(motion, robot) - body.start().distance(body.target());
  }

  private static double total(List<Interval> intervals) {
    return intervals.stream().mapToDouble(Interval::length).sum();
  }
}
