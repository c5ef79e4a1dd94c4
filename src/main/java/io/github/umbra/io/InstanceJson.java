package io.github.umbra.io;

import static io.github.umbra.io.JsonText.OMITTED;
import static io.github.umbra.io.JsonText.lines;
import static io.github.umbra.io.JsonText.numbers;
import static io.github.umbra.io.JsonText.point;
import static io.github.umbra.io.JsonText.points;
import static io.github.umbra.io.JsonText.quote;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Umbra's own format for instances. */
public final class InstanceJson {
  /** The second is written only for a scene with walls, so that older versions read all others. */
  static final List<String> FORMATS = List.of("umbra-instance/1", "umbra-instance/2");

  /** A robot while its keys are being read. */
  private static final class Trip {
    Point start = new Point(0, 0);
    Point target = start;
    double[] size = {1, 1};
    String name = "";
  }

  private static final JsonSchema<Robot, Trip> ROBOT =
      new JsonSchema<Robot, Trip>()
          .required("start", r -> point(r.start()), (json, trip) -> trip.start = json.point())
          .required("target", r -> point(r.target()), (json, trip) -> trip.target = json.point())
          .key(
              "size",
              r -> r.width() == 1 && r.height() == 1 ? OMITTED : numbers(r.width(), r.height()),
              (json, trip) -> trip.size = json.fixedList(2, "[width, height]", json::coordinate))
          .key(
              "name",
              r -> r.name().isEmpty() ? OMITTED : quote(r.name()),
              (json, trip) -> trip.name = json.string());

  private static final JsonSchema<Instance, Draft> INSTANCE =
      new JsonSchema<Instance, Draft>()
          .key(
              "format",
              in -> quote(FORMATS.get(in.hasWalls() ? 1 : 0)),
              (json, draft) -> json.format(FORMATS))
          .key("name", in -> quote(in.name()), (json, draft) -> draft.name = json.string())
          .required(
              "robots",
              in -> lines(in.robots().stream().map(robot -> ROBOT.write(robot).asLine())),
              (json, draft) -> json.array(i -> readRobot(json, draft)))
          .key(
              "covers",
              in -> polygons(in.covers()),
              (json, draft) -> json.array(i -> readPolygons(json, Role.COVER, draft)))
          .key(
              "obstacles",
              in -> polygons(in.obstacles()),
              (json, draft) -> json.array(i -> readPolygons(json, Role.OBSTACLE, draft)))
          .key(
              "domain",
              in -> in.domain().map(domain -> quote(wkt(domain))).orElse(OMITTED),
              (json, draft) -> Draft.requireOneDomain(readPolygons(json, Role.DOMAIN, draft)))
          .key(
              "bounds",
              in ->
                  in.bounds()
                      .map(b -> numbers(b.minX(), b.minY(), b.maxX(), b.maxY()))
                      .orElse(OMITTED),
              InstanceJson::readBounds)
          .key(
              "grid",
              in -> in.grid().map(grid -> quote(grid.rule().toString())).orElse(OMITTED),
              (json, draft) -> draft.rule = json.choice("grid rule", Grid.Rule.values()))
          .key(
              "blocked",
              in ->
                  in.grid()
                      .map(g -> g.blocked().isEmpty() ? OMITTED : points(g.blocked()))
                      .orElse(OMITTED),
              (json, draft) -> json.array(i -> draft.block(json.point())));

  private InstanceJson() {}

  /** Returns the text that reads back as exactly this instance. */
  public static String write(Instance instance) {
    return INSTANCE.write(instance).asFile();
  }

  static void read(Json json, Draft draft) {
    draft.isInstance = true;
    draft.polygons.place = json::place;
    if (INSTANCE.read(json, draft).contains("blocked") && draft.rule == null) {
      throw new UmbraException("\"blocked\" needs a \"grid\": add \"squares\" or \"vertex\"");
    }
    json.requireEnd();
  }

  /** Returns covers as WKT that loses no digit, each on a line. */
  public static String wkt(List<Cover> covers) {
    return covers.isEmpty()
        ? "POLYGON EMPTY\n"
        : covers.stream().map(cover -> wkt(cover) + "\n").collect(Collectors.joining());
  }

  private static String wkt(Cover cover) {
    StringJoiner rings = new StringJoiner(", ", "POLYGON (", ")");
    for (List<Point> ring : cover.rings()) {
      rings.add(
          Points.closed(ring).stream()
              .map(p -> JsonText.number(p.x()) + " " + JsonText.number(p.y()))
              .collect(Collectors.joining(", ", "(", ")")));
    }
    return rings.toString();
  }

  private static String polygons(List<Cover> polygons) {
    return polygons.isEmpty() ? OMITTED : lines(polygons.stream().map(p -> quote(wkt(p))));
  }

  /** Reads a text of WKT, and returns how many polygons it held. */
  private static int readPolygons(Json json, Role role, Draft draft) {
    if (role == Role.OBSTACLE && json.isArray()) {
      throw new UmbraException(
          "an obstacle is a polygon as WKT; the cells of a grid go under \"blocked\"");
    }
    draft.polygons.role = role;
    return Wkt.readEmbedded(json.string(), draft.polygons);
  }

  private static void readRobot(Json json, Draft draft) {
    String place = json.place();
    Trip trip = new Trip();
    ROBOT.read(json, trip);
    draft.addRobot(
        new Robot(trip.start, trip.target, trip.size[0], trip.size[1], trip.name), place);
  }

  private static void readBounds(Json json, Draft draft) {
    double[] sides = json.fixedList(4, "[xmin, ymin, xmax, ymax]", json::coordinate);
    draft.bounds = new Bounds(sides[0], sides[1], sides[2], sides[3]);
  }
}
