package io.github.umbra.plane.exact;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A stretch between two moments throughout which a pair needs only some of its orderings.
 *
 * <p>A turn's moments are chosen as the last time that the pair has the old ordering, or the first
 * that it has the new. Without that, two pairs could put off their turns by ever smaller steps, and
 * the bounds would approach the optimum without reaching it.
 *
 * @param first the first robot
 * @param second the second robot
 * @param from the moment at which it opens
 * @param to the moment at which it closes
 * @param shunned the orderings that the pair has at most at the instant of the turn
 * @param instead the ordering that it also has at that instant
 * @param decision the decision that made the turn
 * @param previous the window made before this one
 */
record Window(
    int first,
    int second,
    int from,
    int to,
    int shunned,
    int instead,
    int decision,
    @Nullable Window previous) {
  /** Returns the orderings of which a pair must have one at a moment, and adds why to a set. */
  static int allowed(
      Relaxation node, int first, int second, int moment, @Nullable BitSet decisions) {
    int allowed = 0b1111;

    for (Window window = node.windows; window != null; window = window.previous) {
      if (window.first == first
          && window.second == second
          && (allowed & window.shunned) != 0
          && (allowed & window.instead) != 0
          && node.moments.isBefore(window.from, moment)
          && node.moments.isBefore(moment, window.to)) {
        allowed &= ~window.shunned;

        if (decisions != null) {
          decisions.set(window.decision);
          node.moments.explain(window.from, moment, decisions);
          node.moments.explain(moment, window.to, decisions);
        }
      }
    }
    return allowed;
  }
}
