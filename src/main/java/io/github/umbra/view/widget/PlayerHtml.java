package io.github.umbra.view.widget;

import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Violation;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.plan.Breaches;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.style.Ink;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Writes a player as HTML: the stage's picture, and the data from which a script adds all that
 * moves.
 */
public final class PlayerHtml {
  /** Numbers are rounded to a billionth, which keeps the data short. */
  private static final double ROUNDING = 1e9;

  private PlayerHtml() {}

  /** Takes the element that shows the stage's picture. */
  public static String of(Stage stage, String image) {
    Playback motion = stage.motion();
    Page page = stage.page();
    Viewport scene = stage.scene().viewport();
    Rectangle2D plot = scene.plot();
    Rectangle2D lanes = stage.timeline().plot();
    double left = stage.timeline().x(motion.start());
    double right = stage.timeline().x(motion.end());
    Map<String, Object> data = new HashMap<>();
    data.put(
        "size", rounded(page.width() / page.magnification(), page.height() / page.magnification()));
    data.put("corner", rounded(scene.world().getMinX(), scene.world().getMaxY()));
    data.put("plot", rounded(plot.getX(), plot.getY(), plot.getWidth(), plot.getHeight()));
    data.put("scale", scene.scale());
    data.put("lanes", rounded(left, lanes.getY(), right - left, lanes.getHeight()));
    data.put("seconds", stage.seconds());
    data.put("moments", rounded(motion.moments().stream().mapToDouble(time -> time).toArray()));
    if (motion.marksExposure()) {
      data.put("exposed", pairs(motion.verdict().exposedIntervals()));
    }
    data.put("breaches", Breaches.shown(motion).stream().map(PlayerHtml::breach).toList());
    data.put(
        "robots", IntStream.range(0, motion.robotCount()).mapToObj(i -> robot(stage, i)).toList());
    return Html.widget("player", data, image);
  }

  private static Map<String, Object> breach(Violation breach) {
    return Map.of("robots", breach.robots(), "time", breach.time(), "message", breach.message());
  }

  private static Map<String, Object> robot(Stage stage, int index) {
    Instance instance = stage.motion().instance();
    Robot robot = instance.robots().get(index);
    Viewport viewport = stage.scene().viewport();
    Color colour = stage.page().style().resolve(Ink.robot(index));
    Robots.Inscription name =
        Robots.inscription(instance, index, viewport.box(Robots.box(robot, robot.start())));
    boolean beside = name.text().isEmpty() && Robots.isNamedBeside(instance, index);
    Map<String, Object> data = new HashMap<>();
    data.put("name", instance.label(index));
    data.put("colour", Ink.hex(colour));
    if (Robots.isTiny(viewport, robot)) {
      data.put("disc", Robots.discRadius(instance));
    } else {
      data.put("size", rounded(robot.width(), robot.height()));
    }
    data.put("beside", beside);
    data.put("text", beside ? Robots.shortName(instance, index) : name.text());
    data.put("ink", Ink.hex(beside ? colour.darker() : Ink.onTopOf(colour)));
    data.put("font", name.lettering().size());
    data.put("keys", keys(stage.motion().schedule(), index));
    data.put("exposed", pairs(stage.motion().shownExposed(index)));
    return data;
  }

  /** Returns time, x and y wherever the robot's velocity changes. */
  private static List<Double> keys(Schedule schedule, int robot) {
    List<Double> keys = new ArrayList<>();
    for (int step = 0; step < schedule.size(); step++) {
      if (step == 0 || step == schedule.size() - 1 || turns(schedule, robot, step)) {
        Point at = schedule.position(step, robot);
        keys.addAll(rounded(schedule.time(step), at.x(), at.y()));
      }
    }
    return keys;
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

  private static List<List<Double>> pairs(List<Interval> intervals) {
    return intervals.stream().map(open -> rounded(open.start(), open.end())).toList();
  }

  private static List<Double> rounded(double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> Math.rint(value * ROUNDING) / ROUNDING)
        .toList();
  }
}
