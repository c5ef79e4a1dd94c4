package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.FreeSpace;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides reachability within bounds and among walls, as a search of cells on free space. */
public final class CellRouter {
  /**
   * What a search of cells found out.
   *
   * @param motion a collision-free motion, if it found one
   * @param isImpossible whether it proved that there is none
   */
  public record Route(Optional<Motion> motion, boolean isImpossible) {}

  /** A move counts as one linear program plus the square of the robots over this. */
  private static final long PAIRS_PER_PROGRAM = 50;

  /** The connected parts of each free space that has walls. */
  private final Map<FreeSpace, Islands> parts = new HashMap<>();

  /** Searches for about as long as so many small linear programs take. */
  public Route route(Fleet fleet, double[] from, double[] to, long work, Budget budget) {
    List<Island> islands = new ArrayList<>();
    for (int robot = 0; robot < fleet.size(); robot++) {
      budget.check();
      FreeSpace space = fleet.freeSpace(robot);
      Point start = Motion.place(from, robot);
      Point target = Motion.place(to, robot);
      if (space.isConvex()) {
        islands.add(Island.of(space.box()));
        continue;
      }
      Islands all = parts.computeIfAbsent(space, key -> Islands.of(space, budget));
      List<Island> before = all.holding(start, 2 * fleet.touch());
      List<Island> after = all.holding(target, 2 * fleet.touch());
      Optional<Island> shared = before.stream().filter(after::contains).findFirst();
      if (shared.isEmpty()) {
        // An end that rounding has put into a wall proves nothing.
        return new Route(Optional.empty(), !before.isEmpty() && !after.isEmpty());
      }
      islands.add(shared.get());
    }
    return CellSearch.between(
        new CellSpace(fleet, islands, budget),
        from,
        to,
        PAIRS_PER_PROGRAM * work / (PAIRS_PER_PROGRAM + (long) fleet.size() * fleet.size()));
  }
}
