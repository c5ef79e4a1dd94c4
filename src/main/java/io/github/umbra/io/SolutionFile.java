package io.github.umbra.io;

import static io.github.umbra.io.JsonText.OMITTED;
import static io.github.umbra.io.JsonText.quote;

import io.github.umbra.anytime.Search;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Umbra's own format for solutions, and what a file says under its keys, none of it checked. */
public final class SolutionFile {
  /** How far a claimed cost may be off, since other programs print costs to six decimals. */
  private static final double CLAIM_TOLERANCE = 1e-5;

  static final List<String> FORMATS = List.of("umbra-solution/1", "umbra-solution/2");

  /** A schedule while its keys are being read. */
  private record Steps(DoubleStream.Builder times, List<double[]> positions) {}

  private static final JsonSchema<Schedule, Steps> SCHEDULE =
      new JsonSchema<Schedule, Steps>()
          .required(
              "times",
              s -> eachStep(s, step -> JsonText.number(s.time(step))),
              SolutionFile::readTimes)
          .required(
              "positions",
              s -> eachStep(s, step -> JsonText.points(s.configuration(step).positions())),
              SolutionFile::readPositions);

  static final JsonSchema<Solution, SolutionFile> SOLUTION =
      new JsonSchema<Solution, SolutionFile>()
          .key(
              "format",
              s -> quote(FORMATS.get(s.deadline().isPresent() ? 1 : 0)),
              (json, file) -> json.format(FORMATS))
          .key(
              "instance",
              s -> quote(s.instance().name()),
              (json, file) -> file.instance = json.string())
          .key(
              "objective",
              s -> quote(s.objective().toString()),
              (json, file) -> file.objective = json.choice("objective", Objective.values()))
          .key("deadline", s -> finite(deadline(s)), (json, file) -> file.deadline = json.number())
          .key(
              "status",
              s -> quote(s.status().toString()),
              (json, file) -> file.status = json.choice("status", Status.values()))
          .key("value", s -> finite(s.value()), (json, file) -> file.value = json.number())
          .key(
              "lowerBound", s -> finite(s.lowerBound()), (json, file) -> file.bound = json.number())
          .key("seconds", s -> finite(s.seconds()), (json, file) -> file.seconds = json.number())
          .key(
              "checksum",
              s ->
                  quote(
                      Checksum.of(
                          s.instance(), s.objective(), deadline(s), s.status(), s.lowerBound())),
              (json, file) -> file.checksum = json.string())
          .key(
              "schedule",
              s -> s.schedule().map(steps -> SCHEDULE.write(steps).asLine()).orElse(OMITTED),
              SolutionFile::readSchedule)
          .ignoringNulls();

  String instance = "";
  @Nullable Objective objective;
  double deadline = Double.POSITIVE_INFINITY;
  @Nullable Status status;
  @Nullable Double value;
  double bound;
  double seconds;
  String checksum = "";
  @Nullable Schedule schedule;

  SolutionFile() {}

  /** Returns a solution as one line of ASCII, with every digit of its schedule. */
  public static String write(Solution solution) {
    return SOLUTION.write(solution).asLine();
  }

  /** Returns what a file of another format says of a solution. */
  static JsonText summary(Solution solution) {
    return SOLUTION.write(solution, "format", "checksum", "schedule");
  }

  void read(Json json) {
    SOLUTION.read(json, this);
    if (schedule == null && status != Status.INFEASIBLE && status != Status.UNKNOWN) {
      throw new UmbraException("the key \"schedule\" is missing");
    }
    json.requireEnd();
  }

  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /**
   * Returns the solution as far as it can be checked: the verified schedule, with its bound if
   * Umbra saved it for this very scene, and else with no bound but 0.
   *
   * @throws UmbraException if the schedule is invalid, misses the deadline, or refutes a claim
   */
  public Solution verified(Instance given) {
    Objective claimed =
        objective != null
            ? objective
            : Double.isFinite(deadline) ? Objective.EXPOSURE : Search.usualObjective(given);
    double said = status == Status.INFEASIBLE && bound == 0 ? Double.POSITIVE_INFINITY : bound;
    boolean isOurs =
        status != null && checksum.equals(Checksum.of(given, claimed, deadline, status, said));
    // After a fault not even a cost of 0 is called optimal, which a negative bound tells Solution.
    double proved = !isOurs ? 0 : status == Status.FEASIBLE && said == 0 ? -1 : said;
    if (schedule == null) {
      return Solution.without(given, claimed, proved).withDeadline(deadline).withSeconds(seconds);
    }
    // Solution measures exposure more strictly if it falls below the bound given. Giving it the
    // claimed value first therefore repeats the measurement that the solver's plan had.
    Solution solution =
        Solution.of(given, claimed, schedule, value == null ? 0 : value)
            .withDeadline(deadline)
            .withLowerBound(proved);
    double cost = solution.value();
    double slack = CLAIM_TOLERANCE + solution.verdict().orElseThrow().noise();
    String refuted;
    if (status == Status.INFEASIBLE) {
      refuted = "that no schedule exists";
    } else if (value != null && Math.abs(value - cost) > slack) {
      refuted = "the value " + Decimals.format(value);
    } else if (bound > cost + slack) {
      refuted = "the lower bound " + Decimals.format(bound);
    } else {
      return solution.withSeconds(seconds);
    }
    throw new UmbraException(
        "the solution is invalid: the file claims %s, but its schedule has %s %s"
            .formatted(refuted, claimed, Decimals.format(cost)));
  }

  /** Returns the claim that no verifier can check, if there is one. */
  public Optional<String> unprovedClaim() {
    String under =
        Double.isFinite(deadline) ? " under the deadline " + Decimals.formatDeadline(deadline) : "";
    String unproved = under + ", which only solving again can confirm";
    if (status == Status.OPTIMAL || status == Status.INFEASIBLE) {
      return Optional.of("the file says \"" + status + "\"" + unproved);
    }
    return bound > 0
        ? Optional.of("the file gives the lower bound " + Decimals.formatBound(bound) + unproved)
        : Optional.empty();
  }

  /** Returns a warning if the file is meant for an instance of another name. */
  public Optional<String> nameMismatch(Instance given) {
    return instance.isEmpty() || given.name().isEmpty() || instance.equals(given.name())
        ? Optional.empty()
        : Optional.of(
            "the solution is for %s, but the scene is %s"
                .formatted(Messages.quote(instance), Messages.quote(given.name())));
  }

  private static double deadline(Solution solution) {
    return solution.deadline().orElse(Double.POSITIVE_INFINITY);
  }

  /** JSON has no infinity, so an infinite cost, bound or deadline is left out. */
  private static String finite(double number) {
    return Double.isFinite(number) ? JsonText.number(number) : OMITTED;
  }

  private static String eachStep(Schedule schedule, IntFunction<String> element) {
    return JsonText.list(IntStream.range(0, schedule.size()).mapToObj(element));
  }

  private static void readSchedule(Json json, SolutionFile file) {
    Steps steps = new Steps(DoubleStream.builder(), new ArrayList<>());
    SCHEDULE.read(json, steps);
    file.schedule =
        Schedule.of(steps.times.build().toArray(), steps.positions.toArray(double[][]::new));
  }

  private static void readTimes(Json json, Steps steps) {
    json.array(
        i -> {
          Limits.requireScheduleFits(i + 1L, 1);
          steps.times.add(magnitude(json));
        });
  }

  private static void readPositions(Json json, Steps steps) {
    json.array(
        i -> {
          steps.positions.add(readConfiguration(json));
          int robots = steps.positions.get(i).length / 2;
          int first = steps.positions.get(0).length / 2;
          if (robots != first) {
            throw new UmbraException(
                "this holds " + Words.count(robots, "robot") + ", but positions[0] holds " + first);
          }
          Limits.requireScheduleFits(i + 1L, robots);
        });
  }

  private static double[] readConfiguration(Json json) {
    DoubleStream.Builder coordinates = DoubleStream.builder();
    json.array(
        robot -> {
          Limits.require(robot + 1L, Limits.ROBOTS, "robots");
          Arrays.stream(json.fixedList(2, "[x, y]", () -> magnitude(json))).forEach(coordinates);
        });
    return coordinates.build().toArray();
  }

  /** A detour or a long trip may pass the limit on a scene's coordinates, but not by this much. */
  private static double magnitude(Json json) {
    double number = json.number();
    if (Math.abs(number) > 1e15) {
      throw new UmbraException("the number " + number + " is absurdly large for a schedule");
    }
    return number;
  }

  /**
   * Ties a saved status and lower bound to the scene and deadline that they were proved for, so
   * that a file that was edited, or is loaded into another scene, cannot pass for optimal. Saved
   * files depend on the exact bytes hashed here.
   */
  static final class Checksum {
    private final MessageDigest digest;

    private Checksum() {
      try {
        digest = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException(e);
      }
    }

    static String of(
        Instance instance, Objective objective, double deadline, Status status, double lowerBound) {
      Checksum sum = new Checksum();
      String rule = instance.grid().map(grid -> grid.rule().toString()).orElse("plane");
      sum.digest.update((objective + " " + status + " " + rule).getBytes(StandardCharsets.UTF_8));
      sum.add(lowerBound, instance.robots().size(), instance.covers().size());
      for (Robot robot : instance.robots()) {
        sum.add(List.of(robot.start(), robot.target(), new Point(robot.width(), robot.height())));
      }
      instance.covers().forEach(sum::add);
      sum.add(instance.grid().map(Grid::blocked).orElse(Set.of()));
      instance.bounds().ifPresent(box -> sum.add(box.minX(), box.minY(), box.maxX(), box.maxY()));
      if (instance.hasWalls()) {
        sum.digest.update("walls".getBytes(StandardCharsets.UTF_8));
        sum.add(instance.obstacles().size());
        instance.obstacles().forEach(sum::add);
        instance.domain().ifPresent(sum::add);
      }
      if (Double.isFinite(deadline)) {
        sum.digest.update("deadline".getBytes(StandardCharsets.UTF_8));
        sum.add(deadline);
      }
      return HexFormat.of().formatHex(sum.digest.digest(), 0, 12);
    }

    private void add(Cover polygon) {
      List<List<Point>> rings = polygon.rings();
      add(rings.size());
      rings.forEach(this::add);
    }

    private void add(Collection<Point> points) {
      add(points.size());
      points.forEach(point -> add(point.x(), point.y()));
    }

    private void add(double... numbers) {
      for (double number : numbers) {
        digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(number + 0.0).array());
      }
    }
  }
}
