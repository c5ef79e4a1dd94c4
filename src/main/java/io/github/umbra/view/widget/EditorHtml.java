package io.github.umbra.view.widget;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Points;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.Scenery;
import io.github.umbra.view.style.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** Takes the element that shows the scene's picture. */
  public static String of(Instance instance, String image) {
    List<Object> shapes = new ArrayList<>();
    instance
        .bounds()
        .ifPresent(
            bounds -> shapes.add(shape("bounds", List.of(Points.corners(Scenery.box(bounds))))));
    instance.domain().ifPresent(domain -> shapes.add(shape("domain", domain.rings())));
    instance.covers().forEach(cover -> shapes.add(shape("cover", cover.rings())));
    instance.obstacles().forEach(obstacle -> shapes.add(shape("obstacle", obstacle.rings())));
    for (Point cell : blocked(instance)) {
      shapes.add(
          shape("blocked", List.of(Points.corners(Robots.box(new Robot(cell, cell), cell)))));
    }
    Map<String, Object> scene =
        Map.of(
            "name", instance.name(),
            "rule", instance.grid().map(grid -> grid.rule().name()).orElse(""),
            "robots", instance.robots().stream().map(EditorHtml::robot).toList(),
            "shapes", shapes);
    String cover = Ink.hex(Objects.requireNonNull(Ink.COVER.fill())) + TRANSLUCENT;
    String wall = Ink.hex(Objects.requireNonNull(Scenery.WALL.fill()));
    Map<String, Object> data =
        Map.of(
            "scene", scene,
            "alarm", Ink.hex(Ink.ALARM),
            "robots", IntStream.range(0, Ink.COLOURS).mapToObj(Ink::colour).map(Ink::hex).toList(),
            "fills", Map.of("cover", cover, "obstacle", wall, "blocked", wall));
    return Html.widget("editor", data, image, "editor-scene.js");
  }

  private static Map<String, Object> robot(Robot robot) {
    return Map.of(
        "name",
        robot.name(),
        "size",
        List.of(robot.width(), robot.height()),
        "start",
        robot.start(),
        "target",
        robot.target());
  }

  private static Map<String, Object> shape(String kind, List<List<Point>> rings) {
    return Map.of("kind", kind, "rings", rings);
  }

  private static Set<Point> blocked(Instance instance) {
    return instance.grid().map(Grid::blocked).orElse(Set.of());
  }
}
