package io.github.umbra.exposure.path;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.cells.Cluster;
import io.github.umbra.exposure.islands.Island;
import io.github.umbra.geometry.Convex;
import io.github.umbra.plane.motion.Fleet;
import io.github.umbra.plane.motion.Motion;
import io.github.umbra.plane.motion.Router;
import io.github.umbra.plane.polish.Smoother;
import io.github.umbra.plane.polish.Trimmer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns hops between components into one motion, with a covered leg before each hop but the first.
 */
public final class Itinerary {
  private final Fleet fleet;
  private final Budget budget;
  private final List<double[]> waypoints = new ArrayList<>();

  /** For each waypoint, the islands that the step to it stays on; none if it is part of a hop. */
  private final List<List<Island>> shelters = new ArrayList<>();

  /** The cluster whose leg was proved impossible, if one was. */
  private @Nullable Cluster blocked;

  public Itinerary(Fleet fleet, double[] from, Budget budget) {
    this.fleet = fleet;
    this.budget = budget;
    waypoints.add(from);
    shelters.add(List.of());
  }

  /** Adds a hop and the leg to its beginning; returns false if that leg was not found. */
  public boolean add(Hop hop, long work) {
    Motion motion = hop.motionFrom(waypoints.get(waypoints.size() - 1));
    if (!hop.from.isEnd() && !addLeg(hop.from.clusters, motion.first(), work)) {
      return false;
    }
    append(motion, List.of());
    return true;
  }

  /** Adds a covered leg; returns false if it was not found. */
  public boolean addLeg(List<Cluster> clusters, double[] to, long work) {
    List<Motion> parts = new ArrayList<>();
    Island[] islands = new Island[fleet.size()];
    for (Cluster cluster : clusters) {
      Router.Route route = cluster.route(waypoints.get(waypoints.size() - 1), to, work);
      if (route.motion().isEmpty()) {
        blocked = route.isImpossible() ? cluster : null;
        return false;
      }
      parts.add(route.motion().get());
      for (int slot = 0; slot < cluster.robots().length; slot++) {
        islands[cluster.robots()[slot]] = cluster.island(slot);
      }
    }
    append(
        Motion.together(parts, clusters.stream().map(Cluster::robots).toList(), budget),
        List.of(islands));
    return true;
  }

  /** Returns the cluster whose leg was proved impossible, if that is why one was not found. */
  public Optional<Cluster> blocked() {
    return Optional.ofNullable(blocked);
  }

  public Motion motion() {
    return new Motion(List.copyOf(waypoints));
  }

  /** Returns the motion without needless detours, and with robots moving together in cover. */
  public Motion smoothed() {
    // Each pass opens shortcuts for the next. One robot needs no linear program to go straight.
    boolean trims = fleet.size() > 1;
    return pass(trims).pass(trims).pass(false).motion();
  }

  private Itinerary pass(boolean trims) {
    Smoother smoother = new Smoother(fleet, this::staysCovered, budget);
    List<double[]> taut =
        smoother
            .straighten(trims ? Trimmer.trim(motion(), fleet, this::region, budget) : motion())
            .waypoints();
    Itinerary next = new Itinerary(fleet, taut.get(0), budget);
    for (int first = 0, last = 1; last < taut.size(); last++) {
      if (last + 1 == taut.size() || !shelters.get(last + 1).equals(shelters.get(last))) {
        Motion stretch = new Motion(taut.subList(first, last + 1));
        next.append(
            shelters.get(last).isEmpty() ? stretch : smoother.overlap(stretch), shelters.get(last));
        first = last;
      }
    }
    return next;
  }

  private Optional<Convex> region(int robot, int step, double[] from, double[] to) {
    List<Island> islands = shelters.get(step);
    return islands.isEmpty()
        ? Optional.empty()
        : Optional.of(
            islands
                .get(robot)
                .around(Motion.place(from, robot), Motion.place(to, robot), Island.slack(fleet)));
  }

  private boolean staysCovered(int robot, int step, double[] from, double[] to) {
    List<Island> islands = shelters.get(step);
    return islands.isEmpty()
        || islands
            .get(robot)
            .holds(Motion.place(from, robot), Motion.place(to, robot), fleet.tolerance());
  }

  private void append(Motion motion, List<Island> shelter) {
    for (double[] waypoint : motion.simplified().waypoints().stream().skip(1).toList()) {
      waypoints.add(waypoint);
      shelters.add(shelter);
    }
  }
}
