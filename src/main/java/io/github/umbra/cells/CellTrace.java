package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.CellSearch.Visit;
import io.github.umbra.cells.Islands.Place;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Side;
import io.github.umbra.numeric.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a {@link CellSearch} for all robots together did, for teaching.
 *
 * @param steps the first cells entered, and the whole chain to the target, which then comes last
 * @param total how many cells were entered
 * @param reachesTarget if not, the search has exhausted the start's component
 */
public record CellTrace(List<Entered> steps, int total, boolean reachesTarget) {
  /**
   * A cell as it was entered, in world coordinates.
   *
   * @param parent the step that it was entered from; none for the start
   * @param at where the robots were
   * @param pieces the corners of each robot's piece
   * @param orderings for the pairs (0, 1), (0, 2), (1, 2), (0, 3) and so on
   */
  public record Entered(
      OptionalInt parent, Configuration at, List<List<Point>> pieces, List<Side> orderings) {}

  /** Searches from an instance's start to its target, and keeps so many of the first steps. */
  public static CellTrace of(Instance instance, int most, Budget budget) {
    Fleet fleet = Fleet.of(instance);
    List<Island> islands = new ArrayList<>();
    boolean sharesIslands = true;
    for (Islands own : Islands.of(instance, fleet, budget)) {
      int robot = islands.size();
      Optional<Place> first = own.locate(instance.start().get(robot), fleet.frame(), budget);
      Optional<Place> last = own.locate(instance.target().get(robot), fleet.frame(), budget);
      if (first.isEmpty()) {
        throw new UmbraException(fleet.label(robot) + " starts exposed, so it is in no cell");
      }
      islands.add(own.all().get(first.get().island()));
      sharesIslands &= last.isPresent() && last.get().island() == first.get().island();
    }
    CellSpace space = new CellSpace(fleet, islands, budget);
    CellSearch search = new CellSearch(space, fleet.target(), CellSearch.LOW_WEIGHT);
    List<Visit> visits = new ArrayList<>();
    boolean canReach = sharesIslands;
    Optional<Visit> found =
        search.run(
            new Visit(space.cellAt(fleet.start()), fleet.start(), 0, null),
            Long.MAX_VALUE,
            visit -> visits.add(visit) && canReach && search.seesTarget(visit));

    IdentityHashMap<Visit, Integer> numbers = new IdentityHashMap<>();
    found.ifPresent(last -> Lists.pathTo(last, Visit::previous).forEach(at -> numbers.put(at, 0)));
    List<Entered> steps = new ArrayList<>();
    for (Visit visit : visits) {
      budget.check();
      if (steps.size() < most || numbers.containsKey(visit)) {
        Integer parent = numbers.get(visit.previous());
        numbers.put(visit, steps.size());
        steps.add(
            entered(space, visit, parent == null ? OptionalInt.empty() : OptionalInt.of(parent)));
      }
    }
    return new CellTrace(steps, visits.size(), found.isPresent());
  }

  private static Entered entered(CellSpace space, Visit visit, OptionalInt parent) {
    int[] entries = visit.cell().toArray();
    return new Entered(
        parent,
        space.fleet().inWorld(List.of(visit.at())).get(0),
        Arrays.stream(space.regions(visit.cell()))
            .map(piece -> piece.vertices(space.fleet().frame()))
            .toList(),
        Arrays.stream(entries, space.fleet().size(), entries.length)
            .mapToObj(Side.ALL::get)
            .toList());
  }
}
