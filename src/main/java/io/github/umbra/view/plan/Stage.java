package io.github.umbra.view.plan;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Violation;
import io.github.umbra.view.chart.Axes;
import io.github.umbra.view.chart.Canvas;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.output.Html;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The still picture on which a player moves its robots and its cursor, in a browser or in a GIF.
 *
 * @param motion the plan
 * @param page the picture
 * @param scene where the plane lies on it
 * @param timeline where time lies on it
 */
public record Stage(Playback motion, Page page, Viewport scene, Viewport timeline) {
  /** How long a frame of a GIF shows, in hundredths of a second. */
  private static final int DELAY = 8;

  /** How long its first and its last frame show. */
  private static final int PAUSE = 100;

  private static final int MOST_ROBOTS_DRAWN = 100_000;
  private static final int FEWEST_STEPS = 10;
  private static final Ink BREACHING = Ink.line(Ink.ALARM, 4);

  /** Numbers are rounded to a billionth, which keeps the data short. */
  private static final double ROUNDING = 1e9;

  /** Takes the headings and the style from a layout. */
  public static Stage of(Playback motion, Layout like) {
    Drawing drawing = background(motion);
    Drawing lanes = Timeline.lanes(motion, 150);
    Layout both = Layout.of(like.title(), like.subtitle(), drawing, lanes);
    Page page = Page.of(both.restyled(usual -> like.style()));
    return new Stage(motion, page, page.viewport(drawing), page.viewport(lanes));
  }

  /** Returns what the robots move over. The paths of a crowd would hide the robots. */
  private static Drawing background(Playback motion) {
    if (motion.robotCount() <= Robots.FEW) {
      return SceneDrawings.trajectories(motion);
    }
    Drawing drawing = motion.includeTrips(Scenery.of(motion.instance()));
    for (int robot = 0; robot < motion.robotCount(); robot++) {
      Robot body = motion.instance().robots().get(robot);
      Ink pale = Ink.fill(Ink.tint(Ink.robot(robot), 0.22));
      drawing.named("target").box(Points.box(body, body.target()), pale).key("target");
    }
    Breaches.draw(drawing, motion);
    return drawing;
  }

  /**
   * Returns how many frames of a GIF follow the first. A great crowd gets fewer, each shown for
   * longer.
   */
  static int steps(double seconds, int robots) {
    int affordable = Math.max(FEWEST_STEPS, MOST_ROBOTS_DRAWN / Math.max(1, robots));
    return Math.min(affordable, (int) (100 * seconds / DELAY));
  }

  /** Returns how long playing takes at normal speed: two units of time a second, within reason. */
  private double seconds() {
    return Math.max(3, Math.min(15, motion.schedule().duration() / 2));
  }

  public byte[] gif(Budget budget) {
    double duration = motion.schedule().duration();
    int last = duration == 0 ? 0 : steps(seconds(), motion.robotCount());
    int delay = (int) (100 * seconds() / Math.max(1, last));
    BufferedImage background = page.picture().image(1);

    return Encoders.gif(
        last + 1,
        i -> frame(background, i == last ? motion.end() : motion.start() + i * duration / last),
        i -> i == 0 || i == last ? Math.max(PAUSE, delay) : delay,
        budget);
  }

  private BufferedImage frame(BufferedImage background, double time) {
    BufferedImage image =
        new BufferedImage(background.getColorModel(), background.copyData(null), false, null);
    Canvas canvas = Canvas.on(image, page.magnification());
    Drawing robots = new Drawing();
    motion.drawRobots(robots, time);
    for (Violation breach : Breaches.shown(motion)) {
      if (breach.time() <= time) {
        breach.robots().forEach(robot -> robots.box(motion.box(robot, time), BREACHING));
      }
    }
    robots.sketch(new Pen(canvas, page.style(), scene, null), series -> {});
    Pen pen = new Pen(canvas, page.style(), timeline, null);
    Rectangle2D lanes = timeline.plot();
    double x = timeline.x(time);
    pen.paint(
        new Line2D.Double(x, lanes.getMinY() - 5, x, lanes.getMaxY() + 5), Ink.line(Ink.DARK, 3));
    if (!page.style().has(Style.Option.NO_AXES)) {
      double y = lanes.getMaxY() + Axes.BELOW + Axes.TITLE / 2.0;
      pen.text("t = " + Text.number(time), Text.LABEL, lanes.getMinX(), y, 0);
      String exposure =
          motion.marksExposure() ? "exposure " + Text.number(motion.exposureUntil(time)) : "";
      pen.text(exposure, Text.LABEL, lanes.getMaxX() - 200, y, 0);
    }
    return image;
  }

  /**
   * Returns the widget: the element that shows this picture, and the data from which a script adds
   * all that moves.
   */
  public String html(String image) {
    Rectangle2D plot = scene.plot();
    Rectangle2D lanes = timeline.plot();
    double left = timeline.x(motion.start());
    double right = timeline.x(motion.end());
    Map<String, Object> data = new HashMap<>();
    Picture whole = page.picture();
    double zoom = page.magnification();
    data.put("size", rounded(whole.width() / zoom, whole.height() / zoom));
    data.put("corner", rounded(scene.world().getMinX(), scene.world().getMaxY()));
    data.put("plot", rounded(plot.getX(), plot.getY(), plot.getWidth(), plot.getHeight()));
    data.put("scale", scene.scale());
    data.put("lanes", rounded(left, lanes.getY(), right - left, lanes.getHeight()));
    data.put("seconds", seconds());
    data.put("moments", rounded(motion.moments().stream().mapToDouble(time -> time).toArray()));
    if (motion.marksExposure()) {
      data.put("exposed", pairs(motion.verdict().exposedIntervals()));
    }
    data.put("breaches", Breaches.shown(motion).stream().map(Stage::breach).toList());
    data.put("robots", IntStream.range(0, motion.robotCount()).mapToObj(this::robot).toList());
    return Html.widget("player", data, image);
  }

  private static Map<String, Object> breach(Violation breach) {
    return Map.of("robots", breach.robots(), "time", breach.time(), "message", breach.message());
  }

  private Map<String, Object> robot(int index) {
    Instance instance = motion.instance();
    Robot robot = instance.robots().get(index);
    Color colour = page.style().resolve(Ink.robot(index));
    Robots.Inscription name =
        Robots.inscription(instance, index, scene.box(Points.box(robot, robot.start())));
    boolean beside = name.text().isEmpty() && Robots.isNamedBeside(instance, index);
    Map<String, Object> data = new HashMap<>();
    data.put("name", instance.label(index));
    data.put("colour", Ink.hex(colour));
    if (Robots.isTiny(scene, robot)) {
      data.put("disc", Robots.discRadius(instance));
    } else {
      data.put("size", rounded(robot.width(), robot.height()));
    }
    data.put("beside", beside);
    data.put("text", beside ? Robots.shortName(instance, index) : name.text());
    data.put("ink", Ink.hex(beside ? colour.darker() : Ink.onTopOf(colour)));
    data.put("font", name.lettering().size());
    data.put("keys", keys(index));
    data.put("exposed", pairs(motion.shownExposed(index)));
    return data;
  }

  /** Returns time, x and y wherever the robot's velocity changes. */
  private List<Double> keys(int robot) {
    Schedule schedule = motion.schedule();
    List<Double> keys = new ArrayList<>();
    for (int step = 0; step < schedule.size(); step++) {
      if (step == 0
          || step == schedule.size() - 1
          || !velocity(robot, step).equals(velocity(robot, step + 1))) {
        Point at = schedule.position(step, robot);
        keys.addAll(rounded(schedule.time(step), at.x(), at.y()));
      }
    }
    return keys;
  }

  private List<Double> velocity(int robot, int step) {
    Point from = motion.schedule().position(step - 1, robot);
    Point to = motion.schedule().position(step, robot);
    double time = motion.schedule().time(step) - motion.schedule().time(step - 1);
    return List.of((to.x() - from.x()) / time, (to.y() - from.y()) / time);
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
