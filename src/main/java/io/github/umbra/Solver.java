package io.github.umbra;

import io.github.umbra.anytime.Search;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.plane.Fleet;
import io.github.umbra.plane.Lanes;
import io.github.umbra.plane.PlaneSolver;
import io.github.umbra.plane.Router;
import java.util.List;
import java.util.Optional;

/** Hands an instance to the solver for its kind. */
final class Solver {
  private Solver() {}

  static Solution solve(Search search) {
    return search.run(Solver::dispatch);
  }

  private static void dispatch(Search search) {
    Instance instance = search.instance();
    if (instance.robots().isEmpty()) {
      search.offer(Schedule.through(List.of(instance.start())));
    } else if (instance.grid().isPresent()) {
      throw new UmbraException("grids are not supported");
    } else if (search.objective() == Objective.EXPOSURE && !instance.covers().isEmpty()) {
      search.offer(
          Lanes.between(Fleet.of(instance), Fleet.of(instance).start(), Fleet.of(instance).target())
              .toSchedule(Fleet.of(instance)));
    } else {
      PlaneSolver.solve(search, (f, a, b, w, c) -> new Router.Route(Optional.empty(), false));
    }
  }
}
