package io.github.umbra.plane.exact;

/**
 * A fact about all times between two moments: at each, a pair either has none of the excluded
 * sides, or has the substitute side.
 *
 * <p>A {@link Turn} chooses its moments as the last or the first instants at which some sides hold,
 * and a window records what follows from that choice. It adds no row. It only removes cases from
 * later conflicts. Without windows two pairs could put off their turns by ever smaller steps, and
 * the bounds would approach the optimum without reaching it.
 *
 * @param pair the key of the pair
 * @param from the moment at which the window opens
 * @param to the moment at which it closes
 * @param excluded a set of sides
 * @param substitute the set of one side, which is not excluded
 * @param decision the decision that made the turn
 */
record Window(long pair, int from, int to, int excluded, int substitute, int decision) {
  /**
   * Returns sides of which a pair has at least one at a moment, in every schedule of a node. Adds
   * the decisions that this rests on to a set.
   */
  static int possibleSides(Relaxation node, Pair pair, int moment, Decisions decisions) {
    int possible = pair.obstacle().allSides();
    for (Window window : node.windows()) {
      // The excluded sides can go only while their substitute is still among the possible ones.
      if (window.pair == pair.key()
          && (possible & window.excluded) != 0
          && (possible & window.substitute) != 0
          && node.moments().isBefore(window.from, moment)
          && node.moments().isBefore(moment, window.to)) {
        possible &= ~window.excluded;
        decisions.add(window.decision);
        node.moments().explainOrder(window.from, moment, decisions);
        node.moments().explainOrder(moment, window.to, decisions);
      }
    }
    return possible;
  }
}
