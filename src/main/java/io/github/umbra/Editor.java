package io.github.umbra;

import io.github.umbra.files.SafeFile;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.output.Html;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.Scenery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scene to change by mouse or keyboard, above the code that builds it. It needs no kernel and no
 * network, so the scene itself does not change: copy the code into a cell. Where scripts do not run
 * it is a still picture. Immutable.
 *
 * <p>Drag a start, a target, a shape or a corner; they snap to half units, or to cells on a grid.
 * With Shift, a corner of a rectangle moves alone. By keyboard, N and P select the next and the
 * previous part, the arrows move it, Delete removes it and U undoes a change. Overlaps are marked
 * in red, and the orderings of the last two robots selected are given in words.
 *
 * <p>The editor of a configuration space changes a path and not the scene: drag its waypoints.
 */
public final class Editor {
  static {
    Host.show(Editor.class, editor -> editor.still.get(), Editor::html);
  }

  /**
   * Beyond these, dragging lags, and the code outgrows what the compiler takes as one statement.
   */
  private static final int MOST_ROBOTS = 100;

  private static final int MOST_VERTICES = 1000;

  /** The opacity of a cover, as the last two digits of a colour. */
  private static final String TRANSLUCENT = "40";

  private final String description;
  private final Supplier<Picture> still;

  /** Takes the element that shows the still, and returns the widget. */
  private final UnaryOperator<String> widget;

  private Editor(String description, Supplier<Picture> still, UnaryOperator<String> widget) {
    this.description = description;
    this.still = still;
    this.widget = widget;
  }

  Editor(Scene scene) {
    this(
        "editor for " + scene.instance(),
        () -> Figures.page(scene.picture()),
        image -> sceneWidget(scene.instance(), image));
    requireSmall(scene.instance());
  }

  /** Returns the editor of a path in the configuration space of two robots. */
  static Editor ofConfigurationSpace(Scene scene) {
    Instance instance = scene.instance();
    if (instance.robots().size() != 2
        || instance.hasWalls()
        || instance.bounds().isPresent()
        || instance.grid().isPresent()) {
      throw new UmbraException(
          "the configuration space is drawn for exactly two robots with no walls, bounds or grid, but got "
              + instance);
    }
    Plan best = scene.withoutCovers().minMakespan();
    if (best.status() != Status.OPTIMAL) {
      throw new UmbraException("the configuration space needs the optimum, but got " + best);
    }
    Map<String, Object> data =
        Map.of(
            "robots", instance.robots().stream().map(Editor::robot).toList(),
            "names", List.of(Robots.shortName(instance, 0), Robots.shortName(instance, 1)),
            "colours", List.of(Ink.hex(Ink.colour(0)), Ink.hex(Ink.colour(1))),
            "alarm", Ink.hex(Ink.ALARM),
            "optimum", best.value());
    return new Editor(
        "configuration space: " + best,
        () -> Figures.page(best.relative().titled("Configuration space")),
        image -> Html.widget("configuration-space", data, image, "plane.js"));
  }

  /**
   * Writes a self-contained HTML page, and returns its path. An old file is replaced only once the
   * new one is whole.
   *
   * @throws UmbraException if the extension is not .html, or the file cannot be written
   */
  public Path save(String file) {
    return save(SafeFile.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    SafeFile.extension(file, "html", "htm");
    return SafeFile.write(file, Html.document(toString(), html()));
  }

  private String html() {
    return widget.apply(Html.image(still.get(), description));
  }

  /** Refuses a scene that is too large to edit by hand. A blocked cell counts as one vertex. */
  private static void requireSmall(Instance instance) {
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

  /** Returns the scene's picture, and the data from which a script takes over. */
  private static String sceneWidget(Instance instance, String image) {
    List<Object> shapes = new ArrayList<>();
    instance
        .bounds()
        .ifPresent(
            bounds -> shapes.add(shape("bounds", List.of(Points.corners(Points.box(bounds))))));
    instance.domain().ifPresent(domain -> shapes.add(shape("domain", domain.rings())));
    instance.covers().forEach(cover -> shapes.add(shape("cover", cover.rings())));
    instance.obstacles().forEach(obstacle -> shapes.add(shape("obstacle", obstacle.rings())));
    for (Point cell : blocked(instance)) {
      shapes.add(
          shape("blocked", List.of(Points.corners(Points.box(new Robot(cell, cell), cell)))));
    }
    Map<String, Object> parts =
        Map.of(
            "name", instance.name(),
            "rule", instance.grid().map(grid -> grid.rule().name()).orElse(""),
            "robots", instance.robots().stream().map(Editor::robot).toList(),
            "shapes", shapes);
    String cover = Ink.hex(Objects.requireNonNull(Ink.COVER.fill())) + TRANSLUCENT;
    String wall = Ink.hex(Objects.requireNonNull(Scenery.WALL.fill()));
    Map<String, Object> data =
        Map.of(
            "scene", parts,
            "alarm", Ink.hex(Ink.ALARM),
            "robots", IntStream.range(0, Ink.COLOURS).mapToObj(Ink::colour).map(Ink::hex).toList(),
            "fills", Map.of("cover", cover, "obstacle", wall, "blocked", wall));
    return Html.widget("editor", data, image, "plane.js", "editor-scene.js");
  }

  private static Map<String, Object> robot(Robot robot) {
    List<Double> size = List.of(robot.width(), robot.height());
    return Map.of(
        "name", robot.name(), "size", size, "start", robot.start(), "target", robot.target());
  }

  private static Map<String, Object> shape(String kind, List<List<Point>> rings) {
    return Map.of("kind", kind, "rings", rings);
  }

  private static Set<Point> blocked(Instance instance) {
    return instance.grid().map(Grid::blocked).orElse(Set.of());
  }

  /** Returns what the scene holds, or for a configuration space the least makespan. */
  @Override
  public String toString() {
    return description;
  }
}
