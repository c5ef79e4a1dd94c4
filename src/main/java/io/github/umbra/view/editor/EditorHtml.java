package io.github.umbra.view.editor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.export.Encoders;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.widget.Html;
import java.awt.Color;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Writes an editor as HTML: the scene's picture, and the data from which a script takes over. */
public final class EditorHtml {
  /**
   * Beyond these, dragging lags, and the code outgrows what the compiler takes as one statement.
   */
  private static final int MOST_ROBOTS = 100;

  private static final int MOST_VERTICES = 1000;

  /** The opacity of a cover, as the last two digits of a colour. */
  private static final String TRANSLUCENT = "40";

  private EditorHtml() {}

  /** Refuses a scene that is too large to edit by hand. A blocked cell counts as one vertex. */
  public static void requireSmall(Instance instance) {
    long vertices =
        blocked(instance).size()
            + Stream.of(
                    instance.covers(), instance.obstacles(), instance.domain().stream().toList())
                .flatMap(List::stream)
                .mapToLong(Cover::vertexCount)
                .sum();
    if (instance.robots().size() > MOST_ROBOTS || vertices > MOST_VERTICES) {
      String one = instance.grid().isPresent() ? "blocked cell" : "vertex";
      String many = instance.grid().isPresent() ? "blocked cells" : "vertices";
      throw new UmbraException(
          "the editor takes up to %s and %s, but the scene has %s and %s"
              .formatted(
                  Words.count(MOST_ROBOTS, "robot"),
                  Words.count(MOST_VERTICES, one, many),
                  Words.count(instance.robots().size(), "robot"),
                  Words.count(vertices, one, many)));
    }
  }

  public static String of(Instance instance, String description) {
    Page page = Figures.page(Figures.scene(instance));
    String still = Html.image(page, Encoders.inline(page), description);
    return Html.widget("editor", data(instance), still, "editor-scene.js");
  }

  private static String data(Instance instance) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      colours(json);
      json.writeObjectFieldStart("scene");
      json.writeStringField("name", instance.name());
      json.writeStringField("rule", instance.grid().map(grid -> grid.rule().name()).orElse(""));
      json.writeArrayFieldStart("robots");
      for (Robot robot : instance.robots()) {
        json.writeStartObject();
        json.writeStringField("name", robot.name());
        json.writeFieldName("size");
        point(json, new Point(robot.width(), robot.height()));
        json.writeFieldName("start");
        point(json, robot.start());
        json.writeFieldName("target");
        point(json, robot.target());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("shapes");
      shapes(json, "bounds", instance.bounds().stream().map(EditorHtml::rectangle));
      shapes(json, "domain", instance.domain().stream().map(Cover::rings));
      shapes(json, "cover", instance.covers().stream().map(Cover::rings));
      shapes(json, "obstacle", instance.obstacles().stream().map(Cover::rings));
      shapes(json, "blocked", blocked(instance).stream().map(EditorHtml::square));
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void colours(JsonGenerator json) throws IOException {
    json.writeStringField("alarm", Ink.hex(Ink.ALARM));
    json.writeArrayFieldStart("robots");
    for (int i = 0; i < Ink.COLOURS; i++) {
      json.writeString(Ink.hex(Ink.colour(i)));
    }
    json.writeEndArray();
    Color wall = Objects.requireNonNull(Scenery.WALL.fill());
    json.writeObjectFieldStart("fills");
    json.writeStringField("cover", Ink.hex(Objects.requireNonNull(Ink.COVER.fill())) + TRANSLUCENT);
    json.writeStringField("obstacle", Ink.hex(wall));
    json.writeStringField("blocked", Ink.hex(wall));
    json.writeEndObject();
  }

  private static void shapes(JsonGenerator json, String kind, Stream<List<List<Point>>> polygons)
      throws IOException {
    for (List<List<Point>> rings : polygons.toList()) {
      json.writeStartObject();
      json.writeStringField("kind", kind);
      json.writeArrayFieldStart("rings");
      for (List<Point> ring : rings) {
        json.writeStartArray();
        for (Point vertex : ring) {
          point(json, vertex);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void point(JsonGenerator json, Point point) throws IOException {
    json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
  }

  private static Set<Point> blocked(Instance instance) {
    return instance.grid().map(Grid::blocked).orElse(Set.of());
  }

  private static List<List<Point>> rectangle(Bounds bounds) {
    return List.of(
        Points.corners(new Envelope(bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY())));
  }

  private static List<List<Point>> square(Point cell) {
    return List.of(
        Points.corners(
            new Envelope(cell.x() - 0.5, cell.x() + 0.5, cell.y() - 0.5, cell.y() + 0.5)));
  }
}
