package io.github.umbra.model;

import java.util.List;
import java.util.Locale;

/**
 * One thing that a search did.
 *
 * @param kind what sort of thing
 * @param depth how deep in the search it happened, from 0
 * @param bound the lower bound of the node or state concerned
 * @param description the event in words
 * @param waypoints the configurations concerned, which may overlap in a relaxation; may be empty
 * @param cutoff the cost above which the search was discarding cases, or infinity if it was not
 */
public record SearchEvent(
    Kind kind,
    int depth,
    double bound,
    String description,
    List<Configuration> waypoints,
    double cutoff) {
  /** The sorts of event. */
  public enum Kind {
    /** The least cost of reaching a state became final. */
    SETTLED,
    /** A bound was computed, or cut off part of the search. */
    BOUNDED,
    /** A conflict split a node into children. */
    BRANCHED,
    /** A better schedule was found. */
    IMPROVED
  }

  /** Creates an event from a copy of the list. */
  public SearchEvent {
    waypoints = List.copyOf(waypoints);
  }

  /** Creates an event of a search without a cutoff. */
  public SearchEvent(
      Kind kind, int depth, double bound, String description, List<Configuration> waypoints) {
    this(kind, depth, bound, description, waypoints, Double.POSITIVE_INFINITY);
  }

  @Override
  public String toString() {
    return "  ".repeat(depth)
        + kind.name().toLowerCase(Locale.ROOT)
        + (kind == Kind.IMPROVED ? "" : " at " + Decimals.formatBound(bound))
        + ": "
        + description;
  }
}
