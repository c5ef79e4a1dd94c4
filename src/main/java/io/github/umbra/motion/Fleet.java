package io.github.umbra.motion;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.ConvexObstacle;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.geometry.Walls;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The robots' bodies and free space in a local frame. A configuration here is an array x0, y0, x1,
 * y1 and so on, which nobody changes once it is shared.
 */
public final class Fleet {
  private final Instance instance;
  private final LocalFrame frame;

  /** For each robot, its index in the instance. */
  private final int[] members;

  /** Half the width and half the height of each robot, laid out as a configuration is. */
  private final double[] half;

  private final FreeSpace[] spaces;
  private final boolean hasWalls;

  /** The error of one operation on the largest local coordinates. */
  private final double rounding;

  private final double touch;

  private Fleet(
      Instance instance, LocalFrame frame, int[] members, FreeSpace[] spaces, double rounding) {
    this.instance = instance;
    this.frame = frame;
    this.members = members;
    this.spaces = spaces;
    this.hasWalls = !Arrays.stream(spaces).allMatch(FreeSpace::isConvex);
    this.rounding = rounding;
    this.touch = touch(frame, rounding);
    this.half = new double[2 * members.length];
    for (int i = 0; i < members.length; i++) {
      half[2 * i] = instance.robots().get(members[i]).width() / 2;
      half[2 * i + 1] = instance.robots().get(members[i]).height() / 2;
    }
  }

  /** Returns all the robots of an instance, which must have some. */
  public static Fleet of(Instance instance) {
    LocalFrame frame = LocalFrame.near(instance.robots().get(0).start());
    double largest = 1;
    for (Robot robot : instance.robots()) {
      largest = Math.max(largest, Math.max(robot.width(), robot.height()));
      for (Point end : List.of(robot.start(), robot.target())) {
        largest = Math.max(largest, Math.abs(end.x() - frame.x()));
        largest = Math.max(largest, Math.abs(end.y() - frame.y()));
      }
    }
    double furthest = 0;
    List<Cover> polygons = new ArrayList<>(instance.covers());
    polygons.addAll(instance.obstacles());
    instance.domain().ifPresent(polygons::add);
    for (Cover cover : polygons) {
      for (Point corner : cover.rings().get(0)) {
        furthest = Math.max(furthest, corner.distance(new Point(frame.x(), frame.y())));
      }
    }
    // Robots may never go to the far polygons, and then the verifier forgives only its own 1e-9.
    double rounding =
        Math.max(2 * Math.ulp(largest), Math.min(Tolerances.CONTACT / 2, 2 * Math.ulp(furthest)));
    Walls walls = new Walls(instance, List.of(), frame);
    FreeSpace[] spaces = spaces(instance.robots(), robot -> walls, touch(frame, rounding));
    return new Fleet(
        instance, frame, IntStream.range(0, spaces.length).toArray(), spaces, rounding);
  }

  /** Returns some of these robots, numbered afresh. */
  public Fleet select(int[] robots) {
    int[] chosen = Arrays.stream(robots).map(robot -> members[robot]).toArray();
    FreeSpace[] theirs = Arrays.stream(robots).mapToObj(this::freeSpace).toArray(FreeSpace[]::new);
    return new Fleet(instance, frame, chosen, theirs, rounding);
  }

  /** Returns these robots, of which each must also stay wholly inside its own cover. */
  public Fleet within(List<Cover> covers) {
    IdentityHashMap<Cover, Walls> shared = new IdentityHashMap<>();
    IntFunction<Walls> walls =
        robot ->
            shared.computeIfAbsent(
                covers.get(robot), it -> new Walls(instance, List.of(it), frame));
    FreeSpace[] narrower = spaces(robots(), walls, touch);
    return new Fleet(instance, frame, members, narrower, rounding);
  }

  /** Returns the robots, whose ends are in the world. */
  public List<Robot> robots() {
    return Arrays.stream(members).mapToObj(instance.robots()::get).toList();
  }

  /** Returns the number of robots. */
  public int size() {
    return members.length;
  }

  /** Returns whether the instance has other robots too. */
  public boolean isPart() {
    return size() < instance.robots().size();
  }

  /** Returns the frame. */
  public LocalFrame frame() {
    return frame;
  }

  /** Returns what a robot is called. */
  public String label(int robot) {
    return instance.label(members[robot]);
  }

  /** Returns the configuration at the start. */
  public double[] start() {
    return ends(Robot::start);
  }

  /** Returns the configuration to reach. */
  public double[] target() {
    return ends(Robot::target);
  }

  /** Returns how far a linear program may miss a constraint. */
  public double tolerance() {
    return Tolerances.FEASIBILITY + rounding;
  }

  /** Returns how much two costs may differ and still be the same. */
  public double precision() {
    return Tolerances.COST + 4 * rounding;
  }

  /** Returns how deep an overlap may be and still be mere contact. */
  public double touch() {
    return touch;
  }

  /** Returns a robot's width (axis 0) or height (axis 1). */
  public double extent(int robot, int axis) {
    return 2 * half[2 * robot + axis];
  }

  /** Returns how far apart two centres must be along an axis. */
  public double gap(int first, int second, int axis) {
    return half[2 * first + axis] + half[2 * second + axis];
  }

  /** Returns the offsets, first centre less second, at which two robots overlap. */
  public ConvexObstacle overlaps(int first, int second) {
    return ConvexObstacle.rectangle(gap(first, second, 0), gap(first, second, 1));
  }

  /** Returns where the bounds and the walls let a robot be. */
  public FreeSpace freeSpace(int robot) {
    return spaces[robot];
  }

  /** Returns the corners of a robot's shortest path from its start to its target, if it has one. */
  public Optional<List<Point>> shortestPath(int robot, Budget budget) {
    Robot trip = instance.robots().get(members[robot]);
    return spaces[robot].shortestPath(
        frame.local(trip.start()), frame.local(trip.target()), budget);
  }

  /** Returns whether there are neither bounds nor walls. */
  public boolean hasWholePlane() {
    return !spaces[0].isBounded() && spaces[0].isConvex();
  }

  /** Returns whether some robot's free space is more than a box, so that it may need a detour. */
  public boolean hasWalls() {
    return hasWalls;
  }

  /** Returns the room to spare in an ordering; negative if it does not hold. */
  public double clearance(double[] at, int first, int second, Side ordering) {
    int axis = ordering.axis();
    return ordering.sign() * (at[2 * first + axis] - at[2 * second + axis])
        - gap(first, second, axis);
  }

  /** Returns the ordering with the most room to spare in both of two configurations. */
  public Side roomiest(double[] from, double[] to, int first, int second) {
    Side roomiest = Side.LEFT;
    double most = Double.NEGATIVE_INFINITY;
    for (Side ordering : Side.ALL) {
      double room =
          Math.min(
              clearance(from, first, second, ordering), clearance(to, first, second, ordering));
      roomiest = room > most ? ordering : roomiest;
      most = Math.max(most, room);
    }
    return roomiest;
  }

  /** Returns the set of orderings that hold. */
  public int orderings(double[] at, int first, int second) {
    return orderings(
        first, second, at[2 * second] - at[2 * first], at[2 * second + 1] - at[2 * first + 1]);
  }

  /** Returns the set of orderings that hold when the second robot is offset from the first. */
  public int orderings(int first, int second, double dx, double dy) {
    double width = gap(first, second, 0) - touch;
    double height = gap(first, second, 1) - touch;
    return (dx >= width ? Side.LEFT.bit() : dx <= -width ? Side.RIGHT.bit() : 0)
        | (dy >= height ? Side.BELOW.bit() : dy <= -height ? Side.ABOVE.bit() : 0);
  }

  /**
   * Returns whether two robots in two regions lack room for an ordering, but by so little that a
   * linear program would allow it.
   */
  public boolean isPinched(int first, Convex own, int second, Convex other, Side ordering) {
    int axis = ordering.axis();
    Convex before = ordering.sign() < 0 ? own : other;
    Convex beyond = ordering.sign() < 0 ? other : own;
    return before.pinches(beyond, axis, extent(first, axis), extent(second, axis), 4 * touch);
  }

  /** Returns the deepest overlap of two robots on a straight step, or 0 if they at most touch. */
  public double overlap(double[] from, double[] to, int first, int second) {
    double x0 = from[2 * second] - from[2 * first];
    double y0 = from[2 * second + 1] - from[2 * first + 1];
    double x1 = to[2 * second] - to[2 * first];
    double y1 = to[2 * second + 1] - to[2 * first + 1];
    double width = gap(first, second, 0);
    double height = gap(first, second, 1);
    // By the separating axis theorem it is the least overlap along x, y and the step's normal.
    double depth = width + (x0 > 0 && x1 > 0 ? -Math.min(x0, x1) : Math.min(0, Math.max(x0, x1)));
    if (depth <= touch) {
      return 0;
    }
    depth =
        Math.min(
            depth, height + (y0 > 0 && y1 > 0 ? -Math.min(y0, y1) : Math.min(0, Math.max(y0, y1))));
    double length = Math.abs(x1 - x0) + Math.abs(y1 - y0);
    if (depth > touch && length > 0) {
      double a = (y1 - y0) / length;
      double b = (x0 - x1) / length;
      depth =
          Math.min(depth, Math.abs(a) * width + Math.abs(b) * height - Math.abs(a * x0 + b * y0));
    }
    return depth > touch ? depth : 0;
  }

  /** Returns whether no robot meets another or a wall on a straight step. */
  public boolean isClear(double[] from, double[] to, Budget budget) {
    for (int first = 0; first < size(); first++) {
      budget.spend(size() - first);
      if (!spaces[first].isClear(Motion.place(from, first), Motion.place(to, first))) {
        return false;
      }
      for (int second = first + 1; second < size(); second++) {
        if (overlap(from, to, first, second) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns configurations in the world, or none if this fleet is only part of the instance. */
  public List<Configuration> inWorld(List<double[]> configurations) {
    return isPart()
        ? List.of()
        : configurations.stream().map(at -> Configuration.of(frame.world(at))).toList();
  }

  /** Robots of one size among the same walls share their free space. */
  private static FreeSpace[] spaces(List<Robot> robots, IntFunction<Walls> walls, double touch) {
    record Kind(Walls walls, double width, double height) {}
    Map<Kind, FreeSpace> shared = new HashMap<>();
    return IntStream.range(0, robots.size())
        .mapToObj(i -> new Kind(walls.apply(i), robots.get(i).width(), robots.get(i).height()))
        .map(
            kind ->
                shared.computeIfAbsent(
                    kind, it -> new FreeSpace(it.walls, it.width, it.height, touch)))
        .toArray(FreeSpace[]::new);
  }

  private static double touch(LocalFrame frame, double rounding) {
    double spacingInWorld = Math.ulp(Math.max(Math.abs(frame.x()), Math.abs(frame.y())));
    return Tolerances.CONTACT + rounding + 2 * spacingInWorld;
  }

  private double[] ends(Function<Robot, Point> end) {
    return frame.local(new Configuration(robots().stream().map(end).toList()).coordinates());
  }
}
