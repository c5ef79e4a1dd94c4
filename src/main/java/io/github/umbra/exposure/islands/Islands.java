package io.github.umbra.exposure.islands;

import java.util.function.Function;
import java.util.stream.Collectors;
import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.ExactTrapezoid;
import io.github.umbra.geometry.InnerTrapezoids;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.geometry.Locator;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.FloodFill;
import io.github.umbra.plane.motion.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Where a robot of one size is covered: the trapezoids of inner(S) for every cover S, joined into
 * islands where they meet.
 */
public final class Islands {
  /**
   * Where a trapezoid went.
   *
   * @param island the number of its island
   * @param piece its number on that island
   */
  public record Place(int island, int piece) {}

  private final List<Island> islands = new ArrayList<>();

  /** The decomposition of each cover, for point location. */
  private final List<List<ExactTrapezoid>> byCover;

  private final Map<ExactTrapezoid, Place> places = new HashMap<>();
  private final LocalFrame frame;

  /** A {@link Locator} for each cover, by its box; null until a point is first located. */
  private @Nullable HPRtree locators;

  private Islands(List<List<ExactTrapezoid>> byCover, LocalFrame frame, Budget budget) {
    this.byCover = byCover;
    this.frame = frame;
    List<ExactTrapezoid> all = byCover.stream().flatMap(List::stream).toList();
    List<List<Island.Door>> doors = doors(all, budget);
    FloodFill.Graph meetings =
        (piece, visitor) -> doors.get(piece).forEach(door -> visitor.accept(door.neighbour()));
    int[] numberOnIsland = new int[all.size()];
    for (int[] members : FloodFill.components(all.size(), meetings)) {
      budget.check();
      for (int piece = 0; piece < members.length; piece++) {
        numberOnIsland[members[piece]] = piece;
        places.put(all.get(members[piece]), new Place(islands.size(), piece));
      }
      for (int member : members) {
        doors
            .get(member)
            .replaceAll(door -> new Island.Door(numberOnIsland[door.neighbour()], door.shape()));
      }
      islands.add(
          new Island(
              Arrays.stream(members).mapToObj(member -> all.get(member).shape()).toList(),
              Arrays.stream(members).mapToObj(doors::get).toList()));
    }
  }

  /** Returns the islands of each robot; robots of one size share them. */
  public static List<Islands> of(Instance instance, LocalFrame frame, Budget budget) {
    return within(Double.POSITIVE_INFINITY, instance, frame, budget);
  }

  /** The same, but it may leave out covers that no schedule up to some exposure can use. */
  public static List<Islands> within(
      double exposure, Instance instance, LocalFrame frame, Budget budget) {
    Function<Robot, Point> size = robot -> new Point(robot.width(), robot.height());
    Map<Point, Islands> bySize = new HashMap<>();
    for (List<Robot> alike : instance.robots().stream().collect(Collectors.groupingBy(size)).values()) {
      List<Cover> covers =
          Double.isFinite(exposure)
              ? NearCovers.of(instance.covers(), alike, exposure, budget)
              : instance.covers();
      Robot body = alike.get(0);
      bySize.put(
          size.apply(body),
          new Islands(decompose(instance, covers, body, frame, budget), frame, budget));
    }
    return instance.robots().stream().map(size).map(bySize::get).toList();
  }

  /** Returns the corners in the world of each piece of each of a robot's islands, for pictures. */
  public static List<List<List<Point>>> outlines(Instance instance, int robot, Budget budget) {
    LocalFrame frame = Fleet.of(instance).frame();
    Robot body = instance.robots().get(robot);
    return new Islands(decompose(instance, instance.covers(), body, frame, budget), frame, budget)
        .islands.stream()
            .map(
                island ->
                    IntStream.range(0, island.size())
                        .mapToObj(piece -> Island.inWorld(island.piece(piece), frame))
                        .toList())
            .toList();
  }

  /** Returns the islands, in the order of their first covers. */
  public List<Island> all() {
    return islands;
  }

  /** Returns exactly where a point of the world is, if it is covered. */
  public Optional<Place> locate(Point point, Budget budget) {
    if (locators == null) {
      locators = indexLocators(budget);
    }
    double[] at = frame.local(point.x(), point.y());
    for (Object near : locators.query(new Envelope(at[0], at[0], at[1], at[1]))) {
      Optional<ExactTrapezoid> found = ((Locator) near).locate(point, frame);
      if (found.isPresent()) {
        return found.map(places::get);
      }
    }
    return Optional.empty();
  }

  private HPRtree indexLocators(Budget budget) {
    HPRtree index = new HPRtree();
    for (List<ExactTrapezoid> trapezoids : byCover) {
      Envelope box = new Envelope();
      trapezoids.forEach(trapezoid -> box.expandToInclude(trapezoid.shape().envelope()));
      if (!trapezoids.isEmpty()) {
        index.insert(box, new Locator(trapezoids, budget));
      }
    }
    index.build();
    return index;
  }

  private static List<List<ExactTrapezoid>> decompose(
      Instance instance, List<Cover> covers, Robot body, LocalFrame frame, Budget budget) {
    List<List<ExactTrapezoid>> byCover = new ArrayList<>();
    for (Cover cover : covers) {
      byCover.add(
          InnerTrapezoids.trapezoids(
              cover.rings(),
              body.width(),
              body.height(),
              instance.bounds().orElse(null),
              frame,
              budget));
    }
    return byCover;
  }

  /** Returns the doors of each trapezoid, to neighbours numbered as in the list. */
  private static List<List<Island.Door>> doors(List<ExactTrapezoid> all, Budget budget) {
    HPRtree index = new HPRtree();
    List<List<Island.Door>> doors = new ArrayList<>();
    for (int piece = 0; piece < all.size(); piece++) {
      budget.check();
      index.insert(all.get(piece).shape().envelope(), piece);
      doors.add(new ArrayList<>());
    }
    for (int piece = 0; piece < all.size(); piece++) {
      // Rounding to doubles keeps order, so the boxes of trapezoids that meet also meet.
      for (Object near : index.query(all.get(piece).shape().envelope())) {
        budget.check();
        int other = (Integer) near;
        Optional<Convex> shared =
            other > piece ? all.get(piece).intersection(all.get(other)) : Optional.empty();
        if (shared.isPresent()) {
          doors.get(piece).add(new Island.Door(other, shared.get()));
          doors.get(other).add(new Island.Door(piece, shared.get()));
        }
      }
    }
    return doors;
  }
}
