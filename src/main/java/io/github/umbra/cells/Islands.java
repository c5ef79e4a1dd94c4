package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Island.Origin;
import io.github.umbra.geometry.BoxIndex;
import io.github.umbra.geometry.ExactTrapezoid;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.geometry.Locator;
import io.github.umbra.geometry.Points;
import io.github.umbra.geometry.TrapezoidGraph;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.numeric.FloodFill;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a robot of one size is covered: the trapezoids of inner(S) for every cover S, cut back by
 * the walls, and joined into islands where they meet.
 */
public final class Islands {
  /**
   * Where a trapezoid went.
   *
   * @param island the number of its island
   * @param piece its number on that island
   */
  public record Place(int island, int piece) {}

  final FreeSpace space;
  private final TrapezoidGraph graph;
  private final List<Island> islands = new ArrayList<>();

  /** The place of each trapezoid of the graph. */
  private final Place[] places;

  /** The decomposition of each cover, for point location; end to end they are the graph's. */
  private final List<List<Origin>> byCover;

  /** For each cover, by its box, a {@link Locator}; null until a point is first located. */
  private @Nullable BoxIndex<Locator> locators;

  /** The place of each trapezoid that the locators know. */
  private final Map<ExactTrapezoid, Place> located = new HashMap<>();

  /** Null until a path among walls is first asked for. */
  private @Nullable Geodesics geodesics;

  private Islands(
      FreeSpace space, TrapezoidGraph graph, List<List<Origin>> byCover, Budget budget) {
    this.space = space;
    this.graph = graph;
    this.byCover = byCover;
    places = new Place[graph.size()];
    List<Origin> origins = byCover.stream().flatMap(List::stream).toList();
    FloodFill.Graph meetings =
        (piece, visitor) -> graph.doors(piece).forEach(door -> visitor.accept(door.neighbour()));
    for (int[] members : FloodFill.components(graph.size(), meetings)) {
      for (int piece = 0; piece < members.length; piece++) {
        places[members[piece]] = new Place(islands.size(), piece);
      }
      List<List<Door>> doors = new ArrayList<>();
      for (int member : members) {
        budget.check();
        doors.add(
            graph.doors(member).stream()
                .map(door -> new Door(places[door.neighbour()].piece, door.shape()))
                .toList());
      }
      List<Origin> own =
          origins.isEmpty() ? origins : Arrays.stream(members).mapToObj(origins::get).toList();
      islands.add(new Island(Arrays.stream(members).mapToObj(graph::shape).toList(), doors, own));
    }
  }

  /** Returns the islands of each robot of an instance's fleet; robots of one size share them. */
  public static List<Islands> of(Instance instance, Fleet fleet, Budget budget) {
    return within(Double.POSITIVE_INFINITY, instance, fleet, budget);
  }

  /** The same, but it may leave out covers that no schedule up to some exposure can use. */
  public static List<Islands> within(
      double exposure, Instance instance, Fleet fleet, Budget budget) {
    List<FreeSpace> spaces = IntStream.range(0, fleet.size()).mapToObj(fleet::freeSpace).toList();
    Map<FreeSpace, Islands> islands = new HashMap<>();
    for (FreeSpace space : new LinkedHashSet<>(spaces)) {
      List<Cover> covers = instance.covers();
      if (Double.isFinite(exposure)) {
        int[] alike =
            IntStream.range(0, fleet.size()).filter(i -> spaces.get(i).equals(space)).toArray();
        covers = NearCovers.of(covers, fleet.select(alike).robots(), exposure, budget);
      }
      islands.put(space, of(covers, space, budget));
    }
    return spaces.stream().map(islands::get).toList();
  }

  /** Returns the islands that some covers give a robot with this free space. */
  private static Islands of(List<Cover> covers, FreeSpace space, Budget budget) {
    List<List<Origin>> byCover = new ArrayList<>();
    for (Cover cover : covers) {
      byCover.add(space.inner(cover, budget).stream().map(it -> new Origin(it, cover)).toList());
    }
    List<ExactTrapezoid> all =
        byCover.stream().flatMap(List::stream).map(Origin::trapezoid).toList();
    return new Islands(space, new TrapezoidGraph(all, budget), byCover, budget);
  }

  /** Returns the connected parts of free space, as if all of it were covered. */
  static Islands of(FreeSpace space, Budget budget) {
    return new Islands(space, space.trapezoids(budget), List.of(), budget);
  }

  /** Returns the corners in the world of each piece of each of a robot's islands, for pictures. */
  public static List<List<List<Point>>> outlines(Instance instance, int robot, Budget budget) {
    Fleet fleet = Fleet.of(instance);
    return of(instance.covers(), fleet.freeSpace(robot), budget).islands.stream()
        .map(island -> island.pieces.stream().map(it -> it.vertices(fleet.frame())).toList())
        .toList();
  }

  /** Returns the islands, in the order of their first covers. */
  public List<Island> all() {
    return islands;
  }

  /** Returns the islands that miss a point of the local frame by no more than a tolerance. */
  List<Island> holding(Point point, double tolerance) {
    return graph.holding(point, tolerance).stream()
        .map(trapezoid -> islands.get(places[trapezoid].island))
        .distinct()
        .toList();
  }

  /** Returns exactly where a point of the world is, if it is in a cover. */
  public Optional<Place> locate(Point point, LocalFrame frame, Budget budget) {
    if (locators == null) {
      locators = indexLocators(budget);
    }
    Point at = frame.local(point);
    return locators.near(Points.box(at, at)).stream()
        .flatMap(locator -> locator.locate(point, frame).stream())
        .findFirst()
        .map(located::get);
  }

  /** Returns the corners of a shortest free path between two of these islands, or single points. */
  Optional<List<Point>> crossing(Island from, Island to, Budget budget) {
    if (space.isConvex() || from.equals(to)) {
      return Optional.of(from.nearestPoints(to));
    }
    if (geodesics == null) {
      geodesics = new Geodesics(islands, space, budget);
    }
    return geodesics.path(from, to);
  }

  private BoxIndex<Locator> indexLocators(Budget budget) {
    BoxIndex<Locator> index = new BoxIndex<>();
    int number = 0;
    for (List<Origin> cover : byCover) {
      List<ExactTrapezoid> trapezoids = cover.stream().map(Origin::trapezoid).toList();
      Envelope box = new Envelope();
      for (ExactTrapezoid trapezoid : trapezoids) {
        box.expandToInclude(trapezoid.shape().envelope());
        located.put(trapezoid, places[number++]);
      }
      if (!trapezoids.isEmpty()) {
        index.add(box, new Locator(trapezoids, budget));
      }
    }
    return index;
  }
}
