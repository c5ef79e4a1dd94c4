package io.github.umbra.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * A reference case, read without the library's readers. The expected optimum is infinite if no
 * schedule exists and NaN if it is not known. The other two costs are those of a known schedule, or
 * infinite.
 */
public record Case(
    String name,
    Objective objective,
    Instance instance,
    double expected,
    double atMost,
    double makespanAtMost) {
  /** Creates a case of which nothing is known. */
  public Case(String name, Objective objective, Instance instance) {
    this(name, objective, instance, Double.NaN, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Reads cases/FILE.jsonl from the test resources. */
  public static List<Case> read(String file) {
    List<Case> cases = new ArrayList<>();
    try (var lines =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(Case.class.getResourceAsStream("/cases/" + file + ".jsonl"))) {
      lines.forEachRemaining(line -> cases.add(parse(line)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  /** Reads the covers of one WKT string. */
  public static List<Cover> covers(String wkt) {
    try {
      return Cover.of(new WKTReader().read(wkt));
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static Case parse(JsonNode line) {
    JsonNode json = line.get("instance");
    List<Robot> robots = new ArrayList<>();
    for (JsonNode robot : json.get("robots")) {
      JsonNode size = robot.path("size");
      robots.add(
          new Robot(point(robot.get("start")), point(robot.get("target")))
              .size(size.path(0).asDouble(1), size.path(1).asDouble(1)));
    }
    List<Cover> covers = new ArrayList<>();
    json.path("covers").forEach(wkt -> covers.addAll(covers(wkt.asText())));
    Instance instance = Instance.of(robots, covers).withName(line.get("name").asText());
    JsonNode box = json.get("bounds");
    if (box != null) {
      instance =
          instance.withBounds(
              new Bounds(
                  box.get(0).asDouble(),
                  box.get(1).asDouble(),
                  box.get(2).asDouble(),
                  box.get(3).asDouble()));
    }
    List<Cover> obstacles = new ArrayList<>();
    json.path("obstacles").forEach(wkt -> obstacles.addAll(covers(wkt.asText())));
    instance = obstacles.isEmpty() ? instance : instance.withObstacles(obstacles);
    if (json.has("domain")) {
      instance = instance.withDomain(covers(json.get("domain").asText()).get(0));
    }
    if (json.has("grid")) {
      Set<Point> blocked = new LinkedHashSet<>();
      json.path("blocked").forEach(cell -> blocked.add(point(cell)));
      instance = instance.withGrid(new Grid(Grid.Rule.valueOf(upper(json.get("grid"))), blocked));
    }
    JsonNode expected = line.path("expected");
    return new Case(
        instance.name(),
        Objective.valueOf(upper(line.get("objective"))),
        instance,
        expected.isNull() ? Double.POSITIVE_INFINITY : expected.asDouble(Double.NaN),
        line.path("atMost").asDouble(Double.POSITIVE_INFINITY),
        line.path("makespanAtMost").asDouble(Double.POSITIVE_INFINITY));
  }

  private static String upper(JsonNode text) {
    return text.asText().toUpperCase(Locale.ROOT);
  }

  private static Point point(JsonNode pair) {
    return new Point(pair.get(0).asDouble(), pair.get(1).asDouble());
  }

  @Override
  public String toString() {
    return name + " " + objective;
  }
}
