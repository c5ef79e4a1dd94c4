package io.github.umbra.view.explain;

import io.github.umbra.model.SearchEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Listens to a search, and keeps the little of it that an explanation tells. */
final class SearchDigest implements Consumer<SearchEvent> {
  /**
   * The top of a tree that branch and bound has searched to the end.
   *
   * @param root the first split
   * @param cases the root's children
   * @param nodes the size of the tree
   * @param bound what it proved
   */
  record Tree(SearchEvent root, List<SearchEvent> cases, int nodes, double bound) {}

  private final int robots;

  /** The root and its children in the tree that is being searched, and the size of that tree. */
  private final List<SearchEvent> top = new ArrayList<>();

  private int nodes;

  /** The last tree over all the robots that was searched to the end. */
  Optional<Tree> tree = Optional.empty();

  /** The words with which the search announced at its top level that no schedule exists. */
  Optional<String> refusal = Optional.empty();

  /** Whether it was a search for a shortest path of hops. */
  boolean hasSettled;

  SearchDigest(int robots) {
    this.robots = robots;
  }

  @Override
  public void accept(SearchEvent event) {
    hasSettled |= event.kind() == SearchEvent.Kind.SETTLED;
    if (event.depth() > 0) {
      nodes++;
      if (event.depth() == 1 && !top.isEmpty()) {
        top.add(event);
      }
    } else if (event.kind() == SearchEvent.Kind.BRANCHED) {
      // A new tree begins. One over only some of the robots is passed over.
      top.clear();
      nodes = 1;
      if (event.waypoints().stream().anyMatch(waypoint -> waypoint.size() == robots)) {
        top.add(event);
      }
    } else if (event.kind() == SearchEvent.Kind.BOUNDED) {
      // Only the nodes of a tree have a cutoff, so an event without one announces a proved bound.
      if (top.size() > 1 && Double.isInfinite(event.cutoff())) {
        List<SearchEvent> cases = List.copyOf(top.subList(1, top.size()));
        tree = Optional.of(new Tree(top.get(0), cases, nodes, event.bound()));
      }
      if (Double.isInfinite(event.bound())) {
        refusal = Optional.of(event.description());
      }
      top.clear();
    }
  }
}
