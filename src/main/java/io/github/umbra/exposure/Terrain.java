package io.github.umbra.exposure;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Where a robot of one size is covered: inner(S) of every cover, joined into islands. */
final class Terrain {
  /** A piece of an island. */
  record Place(int island, int piece) {}

  final List<Island> islands = new ArrayList<>();
  private final List<List<ExactTrapezoid>> byCover = new ArrayList<>();
  private final Map<ExactTrapezoid, Place> places = new HashMap<>();
  private final LocalFrame frame;

  private Terrain(Instance instance, Robot body, LocalFrame frame, Budget budget) {
    this.frame = frame;
    HPRtree index = new HPRtree();
    Map<ExactTrapezoid, Map<ExactTrapezoid, Convex>> doors = new LinkedHashMap<>();
    for (Cover cover : instance.covers()) {
      byCover.add(
          InnerTrapezoids.trapezoids(
              cover.rings(),
              body.width(),
              body.height(),
              instance.bounds().orElse(null),
              frame,
              budget));
      for (ExactTrapezoid trapezoid : byCover.get(byCover.size() - 1)) {
        index.insert(trapezoid.shape().envelope(), trapezoid);
        doors.put(trapezoid, new LinkedHashMap<>());
      }
    }
    Set<ExactTrapezoid> done = new HashSet<>();
    // Rounding to doubles keeps order, so the boxes of trapezoids that meet also meet.
    doors.forEach(
        (trapezoid, own) -> {
          done.add(trapezoid);
          for (Object near : index.query(trapezoid.shape().envelope())) {
            budget.check();
            if (near instanceof ExactTrapezoid other && !done.contains(other)) {
              trapezoid
                  .intersection(other)
                  .ifPresent(
                      door -> {
                        own.put(other, door);
                        Objects.requireNonNull(doors.get(other)).put(trapezoid, door);
                      });
            }
          }
        });
    for (ExactTrapezoid seed : doors.keySet()) {
      if (!places.containsKey(seed)) {
        islands.add(flood(seed, doors, budget));
      }
    }
  }

  /** Returns the terrain of each robot; robots of one size share one. */
  static List<Terrain> of(Instance instance, LocalFrame frame, Budget budget) {
    Map<Point, Terrain> bySize = new HashMap<>();
    return instance.robots().stream()
        .map(
            robot ->
                bySize.computeIfAbsent(
                    new Point(robot.width(), robot.height()),
                    size -> new Terrain(instance, robot, frame, budget)))
        .toList();
  }

  /** Builds an index that finds exactly where a point of the world is, if it is covered. */
  Function<Point, Optional<Place>> locator(Budget budget) {
    HPRtree index = new HPRtree();
    for (List<ExactTrapezoid> trapezoids : byCover) {
      Envelope box = new Envelope();
      trapezoids.forEach(trapezoid -> box.expandToInclude(trapezoid.shape().envelope()));
      if (!trapezoids.isEmpty()) {
        index.insert(box, new Locator(trapezoids, budget));
      }
    }
    index.build();
    return point -> {
      double[] at = frame.local(point.x(), point.y());
      for (Object near : index.query(new Envelope(at[0], at[0], at[1], at[1]))) {
        Optional<ExactTrapezoid> found = ((Locator) near).locate(point, frame);
        if (found.isPresent()) {
          return found.map(places::get);
        }
      }
      return Optional.empty();
    };
  }

  private Island flood(
      ExactTrapezoid seed, Map<ExactTrapezoid, Map<ExactTrapezoid, Convex>> doors, Budget budget) {
    List<ExactTrapezoid> members = new ArrayList<>(List.of(seed));
    List<List<Island.Door>> ownDoors = new ArrayList<>();
    places.put(seed, new Place(islands.size(), 0));
    for (int piece = 0; piece < members.size(); piece++) {
      budget.check();
      List<Island.Door> own = new ArrayList<>();
      Objects.requireNonNull(doors.get(members.get(piece)))
          .forEach(
              (neighbour, door) -> {
                Place place =
                    places.computeIfAbsent(
                        neighbour, n -> new Place(islands.size(), members.size()));
                if (place.piece == members.size()) {
                  members.add(neighbour);
                }
                own.add(new Island.Door(place.piece, door));
              });
      ownDoors.add(own);
    }
    return new Island(members.stream().map(ExactTrapezoid::shape).toList(), ownDoors);
  }
}
