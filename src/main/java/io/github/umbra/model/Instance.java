package io.github.umbra.model;

import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A checked problem: robots with their trips, covers, and perhaps walls, bounds or a grid. Walls
 * are obstacles and the outline of a domain. Immutable.
 */
public final class Instance {
  private static final double SMALLEST_ROBOT = 1e-6;

  /** A start or a target that is no deeper than this in a wall merely touches it. */
  private static final double WALL_CONTACT = 2e-10;

  private final String name;
  private final List<Robot> robots;
  private final List<Cover> covers;
  private final List<Cover> obstacles;
  private final @Nullable Cover domain;
  private final @Nullable Bounds bounds;
  private final @Nullable Grid grid;

  private Instance(
      String name,
      List<Robot> robots,
      List<Cover> covers,
      List<Cover> obstacles,
      @Nullable Cover domain,
      @Nullable Bounds bounds,
      @Nullable Grid grid) {
    this.name = name;
    this.robots = List.copyOf(robots);
    this.covers = List.copyOf(covers);
    this.obstacles = List.copyOf(obstacles);
    this.domain = domain;
    this.bounds = bounds;
    this.grid = grid;
  }

  /**
   * Returns an unnamed instance in the open plane.
   *
   * @throws UmbraException if a number is out of range, or robots overlap at their starts or
   *     targets
   */
  public static Instance of(List<Robot> robots, List<Cover> covers) {
    return new Instance("", robots, covers, List.of(), null, null, null).checked();
  }

  /** Returns this instance under another name. */
  public Instance withName(String name) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid);
  }

  /** Returns this instance with other robots. */
  public Instance withRobots(List<Robot> robots) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid).checked();
  }

  /** Returns this instance with other starts and targets for the same robots. */
  public Instance between(Configuration start, Configuration target) {
    if (start.size() != robots.size() || target.size() != robots.size()) {
      throw new UmbraException(
          "the scene has %s robots, but the configurations place %s and %s"
              .formatted(robots.size(), start.size(), target.size()));
    }
    List<Robot> moved = new ArrayList<>();
    for (Robot old : robots) {
      int i = moved.size();
      moved.add(new Robot(start.get(i), target.get(i), old.width(), old.height(), old.name()));
    }
    return withRobots(moved);
  }

  /** Returns this instance with other covers. */
  public Instance withCovers(List<Cover> covers) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid);
  }

  /**
   * Returns this instance with other obstacles: polygons that a robot may touch but not overlap.
   *
   * @throws UmbraException if a start or a target overlaps one, or the robots move on a grid
   */
  public Instance withObstacles(List<Cover> obstacles) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid).checked();
  }

  /**
   * Returns this instance within a domain: a polygon that every robot stays wholly inside.
   *
   * @throws UmbraException if a start or a target is not inside it, or the robots move on a grid
   */
  public Instance withDomain(Cover domain) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid).checked();
  }

  /** Returns this instance within bounds. */
  public Instance withBounds(Bounds bounds) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid).checked();
  }

  /** Returns this instance on a grid. */
  public Instance withGrid(Grid grid) {
    return new Instance(name, robots, covers, obstacles, domain, bounds, grid).checked();
  }

  /** Returns this instance without its grid, and so without blocked cells. Bounds stay. */
  public Instance withoutGrid() {
    return new Instance(name, robots, covers, obstacles, domain, bounds, null);
  }

  /** Returns the name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the robots. */
  public List<Robot> robots() {
    return robots;
  }

  /** Returns the covers. */
  public List<Cover> covers() {
    return covers;
  }

  /** Returns the obstacles. They are polygons as covers are, but they block and do not hide. */
  public List<Cover> obstacles() {
    return obstacles;
  }

  /** Returns the domain, if there is one. */
  public Optional<Cover> domain() {
    return Optional.ofNullable(domain);
  }

  /** Returns whether there is an obstacle or a domain. */
  public boolean hasWalls() {
    return domain != null || !obstacles.isEmpty();
  }

  /** Returns the bounds, if there are any. */
  public Optional<Bounds> bounds() {
    return Optional.ofNullable(bounds);
  }

  /** Returns the grid, if the robots move on one. */
  public Optional<Grid> grid() {
    return Optional.ofNullable(grid);
  }

  /** Returns the configuration at the start. */
  public Configuration start() {
    return new Configuration(robots.stream().map(Robot::start).toList());
  }

  /** Returns the configuration to reach. */
  public Configuration target() {
    return new Configuration(robots.stream().map(Robot::target).toList());
  }

  /** Returns what the robot at an index is called: its name, or R1 for index 0, and so on. */
  public String label(int robot) {
    String given = robots.get(robot).name();
    return given.isEmpty() ? "R" + (robot + 1) : given;
  }

  private Instance checked() {
    for (int i = 0; i < robots.size(); i++) {
      try {
        check(robots.get(i));
      } catch (UmbraException e) {
        throw e.at("robot " + label(i));
      }
    }
    if (hasWalls()) {
      requireClearOfWalls();
    }
    requireApart(start(), "starts");
    requireApart(target(), "targets");
    return this;
  }

  private void check(Robot robot) {
    for (double side : new double[] {robot.width(), robot.height()}) {
      if (!(side >= SMALLEST_ROBOT && side <= Decimals.LIMIT)) {
        throw new UmbraException("its size must be between 1e-6 and 1e9, but a side is " + side);
      }
      if (grid != null && side != 1) {
        throw new UmbraException("on a grid its size must be 1 x 1, but a side is " + side);
      }
    }
    check(robot, robot.start(), "start");
    check(robot, robot.target(), "target");
  }

  private void check(Robot robot, Point end, String which) {
    Decimals.requireCoordinate(end.x(), "x of its " + which);
    Decimals.requireCoordinate(end.y(), "y of its " + which);
    if (bounds != null
        && !(spans(bounds.minX(), end.x(), robot.width(), 0)
            && spans(end.x(), bounds.maxX(), robot.width(), 0)
            && spans(bounds.minY(), end.y(), robot.height(), 0)
            && spans(end.y(), bounds.maxY(), robot.height(), 0))) {
      throw new UmbraException(
          "at its " + which + " " + end + " it is not wholly inside the " + bounds);
    }
    if (grid != null && !Grid.isCell(end)) {
      throw new UmbraException("its " + which + " " + end + " is not an integer point of the grid");
    }
    if (grid != null && grid.blocked().contains(end)) {
      throw new UmbraException("its " + which + " " + end + " is a blocked cell");
    }
  }

  private void requireClearOfWalls() {
    if (grid != null) {
      throw new UmbraException(
          "a grid cannot have obstacles or a domain: close its cells with \"blocked\" instead");
    }
    double largest = Schedule.through(List.of(start(), target())).largestCoordinate();
    double tolerance = WALL_CONTACT + 3 * Math.ulp(largest);
    WallCheck walls = new WallCheck(this, tolerance);
    Pinches pinches = walls.pinches(new PolygonIndex(List.of(), tolerance));
    for (int robot = 0; robot < robots.size(); robot++) {
      requireClear(walls, pinches, robot, robots.get(robot).start(), "start");
      requireClear(walls, pinches, robot, robots.get(robot).target(), "target");
    }
  }

  private void requireClear(WallCheck walls, Pinches pinches, int robot, Point end, String which) {
    Move rest = new Move(robot, robots.get(robot), end, end);
    List<WallCheck.Breach> breaches = walls.breaches(rest);
    if (!breaches.isEmpty()
        || pinches.of(List.of(rest)).stream().anyMatch(Pinches.Pinch::isCorridor)) {
      String what = breaches.isEmpty() ? "is " + WallCheck.PINCHED : breaches.get(0).what();
      throw new UmbraException("at its " + which + " " + end + " it " + what)
          .at("robot " + label(robot));
    }
  }

  private void requireApart(Configuration ends, String which) {
    Move.forNearPairs(
        Move.all(robots, ends, ends),
        (first, second) -> {
          Point p = first.from();
          Point q = second.from();
          Robot a = first.robot();
          Robot b = second.robot();
          if (!spans(Math.min(p.x(), q.x()), Math.max(p.x(), q.x()), a.width(), b.width())
              && !spans(Math.min(p.y(), q.y()), Math.max(p.y(), q.y()), a.height(), b.height())) {
            throw new UmbraException(
                "robots %s and %s overlap at their %s, %s and %s"
                    .formatted(label(first.index()), label(second.index()), which, p, q));
          }
          return true;
        });
  }

  /** Whether high - low is at least half of the two sizes, but for the last bits of a double. */
  private static boolean spans(double low, double high, double size, double otherSize) {
    double needed = (size + otherSize) / 2;
    return high - low
        >= needed - 2 * Math.ulp(Math.max(needed, Math.max(Math.abs(low), Math.abs(high))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(name, robots, covers, obstacles, domain, bounds, grid);
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "" : name + ": ")
        + Words.count(robots.size(), "robot")
        + (covers.isEmpty() ? "" : ", " + Words.count(covers.size(), "cover"))
        + (obstacles.isEmpty() ? "" : ", " + Words.count(obstacles.size(), "obstacle"))
        + (domain == null ? "" : ", a domain with " + domain.vertexCount() + " vertices")
        + (bounds == null ? "" : ", " + bounds)
        + (grid == null ? "" : ", " + grid);
  }
}
