package io.github.umbra.grid;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Grid instances for the tests. */
final class Scenes {
  private Scenes() {}

  static Solution solve(Instance instance, Objective objective) {
    return new Search(instance, objective, new Budget(60)).run(GridSolver::solve);
  }

  /** Returns an open grid; each four numbers are a robot's start and target. */
  static Instance open(Grid.Rule rule, double... ends) {
    List<Robot> robots = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 4) {
      robots.add(new Robot(new Point(ends[i], ends[i + 1]), new Point(ends[i + 2], ends[i + 3])));
    }
    return Instance.of(robots, List.of()).withGrid(new Grid(rule, Set.of()));
  }

  /** Reads two maps, rows split by '/': '#' is blocked, '.' is empty, and a letter is a robot. */
  static Instance drawn(Grid.Rule rule, String starts, String targets) {
    int width = (starts + "/").indexOf('/');
    IntFunction<Point> cell = i -> new Point(i % (width + 1), Math.floorDiv(i, width + 1));
    List<Robot> robots = new ArrayList<>();
    Set<Point> blocked = new LinkedHashSet<>();
    for (int i = 0; i < starts.length(); i++) {
      char mark = starts.charAt(i);
      if (mark == '#') {
        blocked.add(cell.apply(i));
      } else if (Character.isLetter(mark)) {
        robots.add(new Robot(cell.apply(i), cell.apply(targets.indexOf(mark))).named("" + mark));
      }
    }
    return Instance.of(robots, List.of())
        .withGrid(new Grid(rule, blocked))
        .withBounds(box(width, (starts.length() + 1) / (width + 1)));
  }

  static Bounds box(int width, int height) {
    return new Bounds(-0.5, -0.5, width - 0.5, height - 0.5);
  }

  /** Returns an unbounded grid whose robots and blocked cells lie in a box at the origin. */
  static Instance random(
      Random random, Grid.Rule rule, int width, int height, int robots, int blocked) {
    List<Point> cells = new ArrayList<>();
    IntStream.range(0, width * height)
        .forEach(i -> cells.add(new Point(i % width, Math.floorDiv(i, width))));
    Collections.shuffle(cells, random);
    List<Point> starts = cells.subList(blocked, cells.size());
    List<Point> targets = new ArrayList<>(starts);
    Collections.shuffle(targets, random);
    return Instance.of(
            IntStream.range(0, robots)
                .mapToObj(i -> new Robot(starts.get(i), targets.get(i)))
                .toList(),
            List.of())
        .withGrid(new Grid(rule, new LinkedHashSet<>(cells.subList(0, blocked))));
  }

  /** Returns an instance's image under an isometry of the grid. */
  static Instance mapped(Instance instance, UnaryOperator<Point> map) {
    Grid grid = instance.grid().orElseThrow();
    Instance image =
        Instance.of(
                instance.robots().stream()
                    .map(robot -> new Robot(map.apply(robot.start()), map.apply(robot.target())))
                    .toList(),
                List.of())
            .withGrid(
                new Grid(
                    grid.rule(), grid.blocked().stream().map(map).collect(Collectors.toSet())));
    if (instance.bounds().isEmpty()) {
      return image;
    }
    Bounds bounds = instance.bounds().get();
    Point p = map.apply(new Point(bounds.minX(), bounds.minY()));
    Point q = map.apply(new Point(bounds.maxX(), bounds.maxY()));
    return image.withBounds(
        new Bounds(
            Math.min(p.x(), q.x()),
            Math.min(p.y(), q.y()),
            Math.max(p.x(), q.x()),
            Math.max(p.y(), q.y())));
  }
}
