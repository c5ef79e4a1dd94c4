package io.github.umbra.plane.exact;

import io.github.umbra.model.Objective;
import io.github.umbra.plane.motion.Fleet;
import java.util.List;

/**
 * What a {@link BranchAndBound} solves.
 *
 * @param fleet the robots
 * @param objective makespan or sum
 * @param from zones that say where each robot may begin
 * @param to zones that say where each robot may end
 * @param floors for the sum, what some groups of robots are known to need
 */
public record Subproblem(
    Fleet fleet,
    Objective objective,
    List<? extends EndRegion> from,
    List<? extends EndRegion> to,
    List<Floor> floors) {
  /**
   * A lower bound on the total length of some robots' trajectories.
   *
   * @param robots the robots
   * @param length the bound
   */
  public record Floor(List<Integer> robots, double length) {}
}
