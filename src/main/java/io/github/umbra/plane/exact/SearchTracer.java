package io.github.umbra.plane.exact;

import io.github.umbra.anytime.Budget;
import io.github.umbra.lp.Simplex;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.motion.Fleet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Describes a search to a listener, with one event for each node in depth-first order. An event is
 * worked out only if the listener asks for it.
 */
record SearchTracer(Fleet fleet, Consumer<Supplier<SearchEvent>> listener, Budget budget) {
  /** Reports a node that is split on a conflict. */
  void branched(Brancher.OpenNode open, Conflict conflict, int depth, double cutoff) {
    listener.accept(
        () ->
            new SearchEvent(
                SearchEvent.Kind.BRANCHED,
                depth,
                open.motion().node.value(),
                prefix(open.decision().get()) + conflict.question(fleet),
                fleet.inWorld(open.motion().toMotion().waypoints()),
                cutoff,
                new SearchEvent.Detail.Node(open.decision().get(), conflict.question(fleet))));
  }

  /** Reports a node that is above the cutoff, or else free of conflicts. */
  void leaf(Relaxation node, Supplier<String> decision, int depth, double cutoff) {
    listener.accept(
        () -> {
          // A solve stops at the cutoff, so a copy is finished to give a motion to show.
          Relaxation copy = new Relaxation(node);
          boolean hasMotion =
              copy.solve(Double.POSITIVE_INFINITY, budget) == Simplex.Outcome.OPTIMAL;
          return new SearchEvent(
              SearchEvent.Kind.BOUNDED,
              depth,
              Math.max(node.value(), copy.value()),
              prefix(decision.get())
                  + (node.value() > cutoff ? "this case is cut off" : "nothing collides"),
              hasMotion ? fleet.inWorld(new RelaxedMotion(copy).toMotion().waypoints()) : List.of(),
              cutoff,
              new SearchEvent.Detail.Node(decision.get(), ""));
        });
  }

  /** Reports the bound that a whole probe has proved. */
  void proved(double bound) {
    listener.accept(
        () ->
            new SearchEvent(
                SearchEvent.Kind.BOUNDED,
                0,
                bound,
                prefix("") + "no schedule costs less",
                List.of(),
                Double.POSITIVE_INFINITY,
                new SearchEvent.Detail.Proof()));
  }

  /** Returns the case that made a node or, at a root, the robots if they are not all there are. */
  private String prefix(String decision) {
    if (!decision.isEmpty()) {
      return decision + "; ";
    }
    return fleet.isPart()
        ? IntStream.range(0, fleet.size())
            .mapToObj(fleet::label)
            .collect(Collectors.joining(", ", "for ", ": "))
        : "";
  }
}
