package io.github.umbra.plane.exact;

import io.github.umbra.model.Objective;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BranchAndBound} solves.
 *
 * @param fleet the robots
 * @param objective makespan or sum, or exposure under a deadline
 * @param from regions that say where each robot may begin
 * @param to regions that say where each robot may end
 * @param deadline the deadline, if there is one
 */
public record Subproblem(
    Fleet fleet,
    Objective objective,
    List<? extends EndRegion> from,
    List<? extends EndRegion> to,
    @Nullable Deadline deadline) {
  /** Creates a problem with no deadline. */
  public Subproblem(
      Fleet fleet,
      Objective objective,
      List<? extends EndRegion> from,
      List<? extends EndRegion> to) {
    this(fleet, objective, from, to, null);
  }

  /** Returns the problem of least exposure from a fleet's start to its target. */
  public static Subproblem under(Deadline deadline, Fleet fleet) {
    List<? extends EndRegion> from = EndRegion.at(fleet.start());
    List<? extends EndRegion> to = EndRegion.at(fleet.target());
    return new Subproblem(fleet, Objective.EXPOSURE, from, to, deadline);
  }

  /** Returns the problem of moving between two configurations. */
  public static Subproblem between(Fleet fleet, Objective objective, double[] from, double[] to) {
    return new Subproblem(fleet, objective, EndRegion.at(from), EndRegion.at(to));
  }
}
