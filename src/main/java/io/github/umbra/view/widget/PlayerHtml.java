package io.github.umbra.view.widget;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Violation;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.plan.Breaches;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.style.Ink;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes a player as HTML: the stage's picture, and the data from which a script adds all that
 * moves.
 */
public final class PlayerHtml {
  private PlayerHtml() {}

  /** Takes the element that shows the stage's picture. */
  public static String of(Stage stage, String image) {
    return Html.widget("player", data(stage), image);
  }

  private static String data(Stage stage) {
    Playback motion = stage.motion();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      numbers(
          json,
          "size",
          DoubleStream.of(stage.page().width(), stage.page().height())
              .map(side -> side / stage.page().magnification()));
      Viewport scene = stage.scene().viewport();
      Envelope world = scene.world();
      Rectangle2D plot = scene.plot();
      numbers(json, "corner", DoubleStream.of(world.getMinX(), world.getMaxY()));
      numbers(
          json,
          "plot",
          DoubleStream.of(plot.getX(), plot.getY(), plot.getWidth(), plot.getHeight()));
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
      json.writeArrayFieldStart("breaches");
      for (Violation breach : Breaches.shown(motion)) {
        json.writeStartObject();
        numbers(json, "robots", breach.robots().stream().mapToDouble(robot -> robot));
        json.writeNumberField("time", breach.time());
        json.writeStringField("message", breach.message());
        json.writeEndObject();
      }
      json.writeEndArray();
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
    Playback motion = stage.motion();
    Instance instance = motion.instance();
    Robot robot = instance.robots().get(index);
    Rectangle2D box = stage.scene().viewport().box(Robots.box(robot, robot.start()));
    json.writeStartObject();
    json.writeStringField("name", instance.label(index));
    Color colour = stage.page().style().resolve(Ink.robot(index));
    json.writeStringField("colour", Ink.hex(colour));
    if (Robots.isTiny(stage.scene().viewport(), robot)) {
      json.writeNumberField("disc", Robots.discRadius(instance));
    } else {
      numbers(json, "size", DoubleStream.of(robot.width(), robot.height()));
    }
    Robots.Inscription name = Robots.inscription(instance, index, box);
    boolean beside = name.text().isEmpty() && Robots.isNamedBeside(instance, index);
    json.writeBooleanField("beside", beside);
    json.writeStringField(
        "text", beside ? Text.LABEL.fit(instance.label(index), 130) : name.text());
    json.writeStringField("ink", Ink.hex(beside ? colour.darker() : Ink.onTopOf(colour)));
    json.writeNumberField("font", name.lettering().size());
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
}
