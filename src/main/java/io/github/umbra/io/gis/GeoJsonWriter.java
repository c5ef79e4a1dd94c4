package io.github.umbra.io.gis;

import io.github.umbra.io.earth.Projection;
import io.github.umbra.io.own.SolutionJson;
import io.github.umbra.io.text.JsonText;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;

/** Writes scenes and plans as a GeoJSON feature collection. A feature's "kind" says what it is. */
public final class GeoJsonWriter {
  private final Instance instance;
  private final UnaryOperator<Point> toOutput;
  private final List<String> features = new ArrayList<>();

  /** Begins with the covers and each robot's start and target, in degrees given a projection. */
  public GeoJsonWriter(Instance instance, Optional<Projection> projection) {
    this.instance = instance;
    this.toOutput = point -> projection.map(p -> p.toDegrees(point)).orElse(point);
    for (Cover cover : instance.covers()) {
      List<List<Point>> rings = cover.rings();
      Stream<String> wound =
          IntStream.range(0, rings.size()).mapToObj(i -> ring(rings.get(i), i > 0));
      add(new JsonText().text("kind", "cover"), "Polygon", JsonText.list(wound));
    }
    for (int i = 0; i < instance.robots().size(); i++) {
      Robot robot = instance.robots().get(i);
      add(about(i, "start"), "Point", JsonText.point(toOutput.apply(robot.start())));
      add(about(i, "target"), "Point", JsonText.point(toOutput.apply(robot.target())));
    }
  }

  /** Returns the scene alone. */
  public String write() {
    return collection(new JsonText().text("instance", instance.name()));
  }

  /** Returns the scene with each robot's trajectory and exposed stretches. */
  public String write(Solution solution) {
    solution
        .schedule()
        .ifPresent(schedule -> addMotion(schedule, solution.verdict().orElseThrow()));
    return collection(SolutionJson.summary(new JsonText(), solution));
  }

  private void addMotion(Schedule schedule, Verdict verdict) {
    for (int robot = 0; robot < schedule.robotCount(); robot++) {
      List<Point> path = new ArrayList<>();
      for (int step = 0; step < schedule.size(); step++) {
        path.add(schedule.position(step, robot));
      }
      addLine(about(robot, "trajectory").raw("times", SolutionJson.times(schedule)), path);
      for (Interval exposed :
          instance.covers().isEmpty() ? List.<Interval>of() : verdict.exposedIntervals(robot)) {
        List<Point> stretch = new ArrayList<>(List.of(schedule.at(exposed.start()).get(robot)));
        for (int step = 0; step < schedule.size(); step++) {
          if (schedule.time(step) > exposed.start() && schedule.time(step) < exposed.end()) {
            stretch.add(path.get(step));
          }
        }
        stretch.add(schedule.at(exposed.end()).get(robot));
        addLine(
            about(robot, "exposed")
                .raw("from", JsonText.number(exposed.start()))
                .raw("to", JsonText.number(exposed.end())),
            stretch);
      }
    }
  }

  private JsonText about(int robot, String kind) {
    Robot body = instance.robots().get(robot);
    return new JsonText()
        .text("kind", kind)
        .text("robot", instance.label(robot))
        .raw("size", JsonText.numbers(body.width(), body.height()));
  }

  private void addLine(JsonText properties, List<Point> path) {
    if (path.size() == 1) {
      add(properties, "Point", JsonText.point(toOutput.apply(path.get(0))));
    } else {
      add(properties, "LineString", JsonText.points(path.stream().map(toOutput).toList()));
    }
  }

  /** RFC 7946 winds outlines counterclockwise and holes clockwise. */
  private String ring(List<Point> open, boolean clockwise) {
    List<Point> ring = new ArrayList<>(open);
    ring.add(open.get(0));
    Coordinate[] vertices =
        ring.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
    if ((Area.ofRingSigned(vertices) > 0) != clockwise) {
      Collections.reverse(ring);
    }
    return JsonText.points(ring.stream().map(toOutput).toList());
  }

  private void add(JsonText properties, String type, String coordinates) {
    features.add(
        new JsonText()
            .text("type", "Feature")
            .raw("properties", properties.asLine())
            .raw(
                "geometry",
                new JsonText().text("type", type).raw("coordinates", coordinates).asLine())
            .asLine());
  }

  private String collection(JsonText summary) {
    return new JsonText()
        .text("type", "FeatureCollection")
        .raw("umbra", summary.asLine())
        .lines("features", features.stream())
        .asFile();
  }
}
