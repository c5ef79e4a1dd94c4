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
 * @param detail what the description says, for programs
 */
public record SearchEvent(
    Kind kind,
    int depth,
    double bound,
    String description,
    List<Configuration> waypoints,
    double cutoff,
    Detail detail) {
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

  /** The parts of an event that a program would otherwise have to read from its description. */
  public interface Detail {
    /** The event has nothing to add. */
    record None() implements Detail {}

    /**
     * A node of branch and bound. A tree's nodes come in preorder, each at its depth.
     *
     * @param decision the case that made it, in words; empty at a root
     * @param question the question on which it is split, in words; empty at a leaf
     */
    record Node(String decision, String question) implements Detail {}

    /** The last tree was searched to its end, which proves the event's bound. */
    record Proof() implements Detail {}

    /**
     * A schedule was found.
     *
     * @param cost its cost
     */
    record Found(double cost) implements Detail {}

    /**
     * The events end here, although the search was not finished.
     *
     * @param reason what ended them, such as "the time limit"
     */
    record CutShort(String reason) implements Detail {}
  }

  /** Creates an event from a copy of the list. */
  public SearchEvent {
    waypoints = List.copyOf(waypoints);
  }

  /** Creates an event that is a node of branch and bound if its cutoff is finite. */
  public SearchEvent(
      Kind kind,
      int depth,
      double bound,
      String description,
      List<Configuration> waypoints,
      double cutoff) {
    this(
        kind,
        depth,
        bound,
        description,
        waypoints,
        cutoff,
        Double.isFinite(cutoff)
            ? new Detail.Node(
                depth == 0 ? "" : description, kind == Kind.BRANCHED ? description : "")
            : new Detail.None());
  }

  /** Creates an event of a search without a cutoff. */
  public SearchEvent(
      Kind kind, int depth, double bound, String description, List<Configuration> waypoints) {
    this(kind, depth, bound, description, waypoints, Double.POSITIVE_INFINITY);
  }

  /** Returns the event that closes an unfinished trace, with the lower bound that was proved. */
  public static SearchEvent cutShort(String reason, double bound) {
    String text = "the trace is cut short by " + reason;
    Detail why = new Detail.CutShort(reason);
    return new SearchEvent(Kind.BOUNDED, 0, bound, text, List.of(), Double.POSITIVE_INFINITY, why);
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
