package io.github.umbra.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes a player as HTML: a picture, and a script that adds all that moves. Users' text stands
 * only in attributes, escaped, and never in the script.
 */
final class PlayerHtml {
  private PlayerHtml() {}

  static String document(String title, String body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s</title>
        </head>
        <body style="display:flex;justify-content:center">
        %s
        </body>
        </html>
        """
        .formatted(escape(title), body);
  }

  static String fragment(Page page, String png, String description, Optional<Stage> stage) {
    String image =
        "<img src=\"data:image/png;base64,%s\" width=\"%s\" alt=\"%s\">"
            .formatted(png, page.width(), escape(description));
    return stage
        .map(
            s ->
                "<div class=\"umbra-player\" data-plan=\"%s\">%s</div>\n<script>\n%s</script>"
                    .formatted(escape(data(s)), image, script()))
        .orElse(image);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String script() {
    try (InputStream in = PlayerHtml.class.getResourceAsStream("player.js")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .replaceAll("(?m)^ *(//.*\\R)?", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String data(Stage stage) {
    Motion motion = stage.motion();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      numbers(json, "size", DoubleStream.of(stage.page().width(), stage.page().height()));
      Frame scene = stage.scene();
      Envelope world = scene.world();
      Rectangle2D plot = scene.plot();
      numbers(json, "corner", DoubleStream.of(world.getMinX(), world.getMaxY()));
      numbers(json, "cornerPixel", DoubleStream.of(plot.getX(), plot.getY()));
      json.writeNumberField("scale", scene.scale());
      Rectangle2D lanes = stage.timeline().plot();
      double left = stage.timeline().x(motion.start());
      numbers(
          json,
          "lanes",
          DoubleStream.of(
              left, lanes.getY(), stage.timeline().x(motion.end()) - left, lanes.getHeight()));
      json.writeNumberField("seconds", stage.seconds());
      numbers(json, "moments", motion.moments().stream().mapToDouble(time -> time));
      if (motion.marksExposure()) {
        numbers(json, "exposed", ends(motion.verdict().exposedIntervals()));
      }
      json.writeArrayFieldStart("robots");
      for (int robot = 0; robot < motion.robotCount(); robot++) {
        robot(json, stage, robot);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void robot(JsonGenerator json, Stage stage, int index) throws IOException {
    Motion motion = stage.motion();
    Instance instance = motion.instance();
    Robot robot = instance.robots().get(index);
    Rectangle2D box = stage.scene().box(Robots.box(robot, robot.start()));
    json.writeStartObject();
    json.writeStringField("name", instance.label(index));
    json.writeStringField("colour", hex(Ink.colour(index)));
    if (Robots.isTiny(stage.scene(), robot)) {
      json.writeNumberField("disc", Robots.discRadius(instance));
    } else {
      numbers(json, "size", DoubleStream.of(robot.width(), robot.height()));
      json.writeStringField("text", Robots.inscription(instance, index, box));
      json.writeStringField("ink", hex(Robots.onTopOf(Ink.colour(index))));
      json.writeNumberField("font", Robots.lettering(box).size());
    }
    numbers(json, "keys", keys(motion.schedule(), index));
    numbers(json, "exposed", ends(motion.shownExposed(index)));
    json.writeEndObject();
  }

  /** Returns time, x and y wherever the robot's velocity changes. */
  private static DoubleStream keys(Schedule schedule, int robot) {
    return IntStream.range(0, schedule.size())
        .filter(step -> step == 0 || step == schedule.size() - 1 || turns(schedule, robot, step))
        .boxed()
        .flatMapToDouble(
            step -> {
              Point at = schedule.position(step, robot);
              return DoubleStream.of(schedule.time(step), at.x(), at.y());
            });
  }

  private static boolean turns(Schedule schedule, int robot, int step) {
    Point before = schedule.position(step - 1, robot);
    Point at = schedule.position(step, robot);
    Point after = schedule.position(step + 1, robot);
    double first = schedule.time(step) - schedule.time(step - 1);
    double second = schedule.time(step + 1) - schedule.time(step);
    return first * second == 0
        || (at.x() - before.x()) * second != (after.x() - at.x()) * first
        || (at.y() - before.y()) * second != (after.y() - at.y()) * first;
  }

  private static DoubleStream ends(List<Interval> intervals) {
    return intervals.stream().flatMapToDouble(i -> DoubleStream.of(i.start(), i.end()));
  }

  private static void numbers(JsonGenerator json, String name, DoubleStream values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values.toArray()) {
      json.writeNumber(
          BigDecimal.valueOf(value)
              .setScale(9, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString());
    }
    json.writeEndArray();
  }

  private static String hex(Color colour) {
    return "#" + Integer.toHexString(colour.getRGB()).substring(2);
  }
}
