package io.github.umbra.view.explain;

import static io.github.umbra.view.explain.Phrases.number;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verdict;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what a plan does. All of it is measured on the verified schedule. */
public final class Actions {
  /**
   * What one robot does.
   *
   * @param direct the L1 distance from its start to its target
   * @param arrival the end of its last move
   */
  record Travel(int robot, double length, double direct, double arrival) {
    static Travel of(Instance instance, Schedule schedule, int robot) {
      double length = 0;
      double arrival = 0;
      for (int step = 1; step < schedule.size(); step++) {
        double move = schedule.position(step - 1, robot).distance(schedule.position(step, robot));
        length += move;
        arrival = move > 0 ? schedule.time(step) : arrival;
      }
      Robot body = instance.robots().get(robot);
      return new Travel(robot, length, body.start().distance(body.target()), arrival);
    }

    double detour() {
      return length - direct;
    }
  }

  /** The most robots whose travels are told. */
  private static final int MOST_ROBOTS = 4;

  private final Instance instance;
  private final Schedule schedule;
  private final Verdict verdict;
  private final IslandMap islands;
  private final List<String> lines = new ArrayList<>();

  private Actions(Solution solution, IslandMap islands) {
    this.instance = solution.instance();
    this.schedule = solution.schedule().orElseThrow();
    this.verdict = solution.verdict().orElseThrow();
    this.islands = islands;
  }

  /** Returns the plan's costs, and then its hops or its longest travels. */
  public static List<String> of(Solution solution, IslandMap islands) {
    if (solution.schedule().isEmpty()) {
      return List.of("This plan has no schedule.");
    }
    Actions actions = new Actions(solution, islands);
    String value = number(solution.value());
    String duration = number(actions.verdict.makespan());
    String distance = number(actions.verdict.sum());
    return switch (solution.objective()) {
      case EXPOSURE ->
          actions.hops(
              "This plan has exposure %s, in a total time of %s.".formatted(value, duration));
      case MAKESPAN ->
          actions.travels(
              "This plan has makespan %s, and a total distance of %s.".formatted(value, distance),
              busiest(solution));
      case SUM ->
          actions.travels(
              "This plan has sum %s, in a total time of %s.".formatted(value, duration),
              busiest(solution));
    };
  }

  /** Returns the robots' travels, beginning with those likeliest to decide the plan's cost. */
  static List<Travel> busiest(Solution solution) {
    Schedule schedule = solution.schedule().orElseThrow();
    Verdict verdict = solution.verdict().orElseThrow();
    Comparator<Travel> order =
        switch (solution.objective()) {
          case EXPOSURE ->
              Comparator.comparingDouble(
                  travel ->
                      verdict.exposedIntervals(travel.robot).stream()
                          .mapToDouble(Interval::length)
                          .sum());
          case MAKESPAN -> Comparator.comparingDouble(Travel::length);
          case SUM -> Comparator.comparingDouble(Travel::detour);
        };
    return IntStream.range(0, schedule.robotCount())
        .mapToObj(robot -> Travel.of(solution.instance(), schedule, robot))
        .sorted(order.reversed())
        .toList();
  }

  private List<String> travels(String heading, List<Travel> travels) {
    lines.add(heading);
    travels.stream()
        .limit(MOST_ROBOTS)
        .sorted(Comparator.comparingInt(Travel::robot))
        .forEach(travel -> lines.add("  " + instance.label(travel.robot) + tell(travel)));
    if (travels.size() > MOST_ROBOTS) {
      List<Travel> rest = travels.subList(MOST_ROBOTS, travels.size());
      lines.add(
          "  That leaves %s, with a distance of %s in all."
              .formatted(
                  Words.count(rest.size(), "robot"),
                  number(rest.stream().mapToDouble(Travel::length).sum())));
    }
    return lines;
  }

  private static String tell(Travel travel) {
    if (travel.length == 0) {
      return " stays where it is.";
    }
    String detour =
        travel.detour() < Tolerances.VISIBLE
            ? " with no detour"
            : ", of which " + number(travel.detour()) + " is detour,";
    return " travels %s%s and arrives at time %s."
        .formatted(number(travel.length), detour, number(travel.arrival));
  }

  private List<String> hops(String heading) {
    List<Interval> hops =
        verdict.exposedIntervals().stream().filter(hop -> hop.length() > Tolerances.COST).toList();
    if (hops.isEmpty()) {
      return List.of(heading + " Every robot stays in cover throughout.");
    }
    lines.add(heading + " It makes " + Words.count(hops.size(), "hop") + ".");
    lines.add(
        "  A hop is a stretch of time in which some robot is exposed, and its weight is its duration."
            + (islands.isEmpty()
                ? ""
                : " An island is a connected set of positions at which a robot is covered."));
    for (int i = 0; i < Math.min(hops.size(), Phrases.MOST_ITEMS); i++) {
      Interval hop = hops.get(i);
      lines.add(
          "  Hop %s has weight %s, from time %s: %s."
              .formatted(i + 1, number(hop.length()), Decimals.format(hop.start()), tell(hop)));
    }
    if (hops.size() > Phrases.MOST_ITEMS) {
      List<Interval> rest = hops.subList(Phrases.MOST_ITEMS, hops.size());
      lines.add(
          "  That leaves %s, with a weight of %s in all."
              .formatted(
                  Words.count(rest.size(), "hop"),
                  number(rest.stream().mapToDouble(Interval::length).sum())));
    }
    return lines;
  }

  /** Says where the robots that are exposed in a hop go, together where they go the same way. */
  private String tell(Interval hop) {
    List<Integer> exposed =
        IntStream.range(0, schedule.robotCount())
            .filter(
                robot ->
                    verdict.exposedIntervals(robot).stream()
                        .anyMatch(own -> own.start() < hop.end() && hop.start() < own.end()))
            .boxed()
            .toList();
    if (exposed.size() > Phrases.MOST_ITEMS) {
      return Words.count(exposed.size(), "robot") + " are exposed";
    }
    Map<String, List<Integer>> byWay = new LinkedHashMap<>();
    for (int robot : exposed) {
      String from = place(robot, hop.start());
      String to = place(robot, hop.end());
      String way =
          from.equals(to) && from.startsWith("island")
              ? "off " + from + " and back onto it"
              : "from " + from + " to " + to;
      byWay.computeIfAbsent(way, key -> new ArrayList<>()).add(robot);
    }
    return byWay.entrySet().stream()
        .map(
            way ->
                Phrases.robots(instance, way.getValue())
                    + (way.getValue().size() == 1 ? " goes " : " go ")
                    + way.getKey())
        .collect(Collectors.joining("; "));
  }

  private String place(int robot, double time) {
    Point at = schedule.at(time).get(robot);
    return islands.name(robot, at).orElse(at.toString());
  }
}
