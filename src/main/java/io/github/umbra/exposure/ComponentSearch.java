package io.github.umbra.exposure;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongDoubleHashMap;
import io.github.umbra.anytime.Search;
import io.github.umbra.cells.Tuple;
import io.github.umbra.exposure.ComponentGraph.Component;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.numeric.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lazy A* over the {@link ComponentGraph}. The estimate of what is left is the most that any robot
 * alone must still be exposed.
 *
 * <p>The graph is complete and its weights are dear, so each piece of work is queued under a lower
 * bound on the paths that need it, and is done only when it reaches the front. The least key in the
 * queue is therefore a lower bound on the exposure; docs/exposure.md has the proof.
 */
final class ComponentSearch {
  /** The factor on the estimate in a greedy search. A larger one finds a worse path sooner. */
  private static final double GREEDY_WEIGHT = 1.5;

  /** Among equal keys, the factor on the length still to go; above 1, it favours progress. */
  private static final double TIE_WEIGHT = 1.5;

  /** The first band of successors is at least this share of the estimate wide. */
  private static final double FIRST_BAND = 0.002;

  /**
   * A component reached by a known path.
   *
   * @param length roughly how far the robots have gone, which breaks ties against needless trips
   * @param hop the last hop; null, like the previous arrival, at the start
   */
  private record Arrival(
      Component component,
      double exposure,
      double length,
      @Nullable Hop hop,
      @Nullable Arrival previous) {}

  /**
   * A queued task.
   *
   * @param key no path that needs the task is less exposed, unless the search is greedy
   * @param rank the key in units of the precision, so that rounding does not break ties
   */
  private record Entry(double key, double rank, double tieBreak, Runnable task) {
    int compare(Entry other) {
      return rank != other.rank
          ? Double.compare(rank, other.rank)
          : Double.compare(tieBreak, other.tieBreak);
    }
  }

  private final ComponentGraph graph;
  private final Search search;
  private final boolean isGreedy;

  /** The factor on the estimate. */
  private final double weight;

  private final double precision;
  private final PriorityQueue<Entry> queue = new PriorityQueue<>(Entry::compare);

  /** The least exposed arrival at each component so far. */
  private final Map<Component, Arrival> arrivals = new HashMap<>();

  /**
   * For some islands, by their key, an exposure with which all their components are sure to be
   * reached. It only saves work. It gets millions of look-ups, so its keys are not objects.
   */
  private final LongDoubleHashMap assured =
      new LongDoubleHashMap() {
        // The last digit is not scrambled, so that look-ups in a row stay in the processor's cache.
        @Override
        protected int hashKey(long key) {
          return BitMixer.mixPhi(key >> 10) + (int) key;
        }
      };

  private final Set<Component> settled = new HashSet<>();

  /** The tasks and linear programs that the present call of {@link #advance} may still use. */
  private long workLeft;

  /**
   * Prepares a search for a shortest path, which reports its lower bound as it goes. A greedy one
   * is a weighted A* that takes any motion known for a hop, and proves nothing.
   */
  ComponentSearch(ComponentGraph graph, Search search, boolean isGreedy) {
    this.graph = graph;
    this.search = search;
    this.isGreedy = isGreedy;
    this.weight = isGreedy ? GREEDY_WEIGHT : 1;
    this.precision = graph.fleet.precision();

    arrive(new Arrival(graph.start, 0, 0, null, null));
  }

  /** Searches for about so many tasks and linear programs; returns whether it has ended. */
  boolean advance(long work) {
    for (workLeft = work; workLeft > 0 && !settled.contains(graph.target); workLeft--) {
      graph.budget.check();
      Entry front = queue.poll();
      if (!isGreedy) {
        search.bound(front == null ? search.best() : Math.min(front.key, search.best()));
      }
      if (front == null) {
        return true;
      }
      front.task.run();
    }
    return settled.contains(graph.target);
  }

  /** Returns the hops from the start to the target, or none if the search has found no way. */
  List<Hop> path() {
    Arrival last = arrivals.get(graph.target);
    List<Arrival> way = last == null ? List.of() : Lists.pathTo(last, Arrival::previous);
    return way.stream().map(Arrival::hop).filter(Objects::nonNull).toList();
  }

  private void arrive(Arrival arrival) {
    Component component = arrival.component;
    arrivals.put(component, arrival);
    if (!component.equals(graph.start)) {
      double most = 0;
      for (Component sibling : graph.components(component.islands)) {
        most = Math.max(most, exposure(sibling));
      }
      assure(component.islands.toArray(), most);
    }
    queue(() -> settle(arrival), arrival.exposure, component.islands, arrival.length);
  }

  /** Makes an arrival final, and begins to list its successors. */
  private void settle(Arrival arrival) {
    Component component = arrival.component;
    if (arrival.exposure > exposure(component) || !settled.add(component)) {
      return;
    }
    trace(SearchEvent.Kind.SETTLED, arrival.exposure, () -> graph.describe(component), component);
    if (!component.equals(graph.target)) {
      Tuple target = graph.target.islands;
      propose(arrival, target.toArray(), graph.longestHopAlone(component.islands, target));
      double least = weight * graph.estimate(component.islands);
      double robotWidth = graph.fleet.extent(0, 0);
      double high = least + Math.max(robotWidth / 4, FIRST_BAND * least);
      expand(arrival, Double.NEGATIVE_INFINITY, high, robotWidth / 2);
    }
  }

  /** Lists the successors in a band of prices; the next band will be so wide. */
  private void expand(Arrival from, double low, double high, double nextWidth) {
    ObjDoubleConsumer<int[]> proposer = (islands, least) -> propose(from, islands, least);
    boolean isMore = graph.successors(from.component.islands, weight, low, high, proposer);
    double key = from.exposure + high;
    if (isMore && key <= weight * search.best() + precision) {
      Runnable next = () -> expand(from, high, high + nextWidth, 2 * nextWidth);
      queue.add(new Entry(key, Math.rint(key / precision), 0, next));
    }
  }

  private void propose(Arrival from, int[] numbers, double least) {
    double exposure = from.exposure + least;
    if (exposure < assured(numbers) - precision) {
      Tuple islands = new Tuple(numbers.clone());
      if (graph.robotsStayApart(from.component.islands, islands)) {
        // The bound is the weight, so worse ways need not be queued. A tie may still be tidier.
        assure(numbers, exposure + 2 * precision);
      }
      double length = from.length + graph.roughLength(from.component.islands, islands);
      queue(() -> enter(from, islands, least, length), exposure, islands, length);
    }
  }

  /** Finds the components on some islands, to which a hop takes at least so long. */
  private void enter(Arrival from, Tuple islands, double least, double length) {
    if (from.exposure + least >= assured(islands.toArray()) - precision) {
      return;
    }
    for (Component next : graph.components(islands)) {
      if (!settled.contains(next) && from.exposure + least < exposure(next) - precision) {
        Hop hop = graph.hop(from.component, next, least);
        if (hop.isExact() || hop.lowerBound() <= least + precision) {
          weigh(from, hop, length);
        } else {
          // An earlier search has raised the bound, so the hop's turn has not come yet.
          queue(() -> weigh(from, hop, length), from.exposure + hop.lowerBound(), islands, length);
        }
      }
    }
  }

  /** Takes a hop, or tightens its bound and lets it wait for its turn again. */
  private void weigh(Arrival from, Hop hop, double length) {
    double useful = ceiling() - graph.estimate(hop.to.islands);
    double limit = Math.min(exposure(hop.to), useful) - from.exposure;
    if (!hop.isExact() && hop.lowerBound() < limit - precision) {
      workLeft -= hop.advance(limit);
      trace(
          SearchEvent.Kind.BOUNDED,
          from.exposure + hop.lowerBound(),
          () ->
              "the hop to "
                  + graph.describe(hop.to)
                  + (hop.isExact() ? " takes " : " takes at least ")
                  + Decimals.format(hop.lowerBound()),
          hop.to);
    }
    if (hop.lowerBound() < limit - precision && !settled.contains(hop.to)) {
      if (hop.isExact() || (isGreedy && hop.upperBound() < limit - precision)) {
        arrive(new Arrival(hop.to, from.exposure + hop.upperBound(), length, hop, from));
      } else {
        // Among equal keys it goes last, as the others may end the search more cheaply.
        Runnable again = () -> weigh(from, hop, length);
        queue(again, from.exposure + hop.lowerBound(), hop.to.islands, Double.POSITIVE_INFINITY);
      }
    }
  }

  /** Queues a task for paths that reach some islands with at least an exposure, if that can pay. */
  private void queue(Runnable task, double exposure, Tuple islands, double length) {
    double left = graph.estimate(islands);
    if (exposure + left <= ceiling() && Double.isFinite(left)) {
      double key = exposure + weight * left;
      double tieBreak = length + TIE_WEIGHT * graph.roughLength(islands, graph.target.islands);
      queue.add(new Entry(key, Math.rint(key / precision), tieBreak, task));
    }
  }

  /** Returns the most exposure worth a look. A tie with the best schedule may be a tidier plan. */
  private double ceiling() {
    return search.best() + 4 * precision;
  }

  private double exposure(Component component) {
    Arrival arrival = arrivals.get(component);
    return arrival == null ? Double.POSITIVE_INFINITY : arrival.exposure;
  }

  private double assured(int[] islands) {
    return assured.getOrDefault(graph.key(islands), Double.POSITIVE_INFINITY);
  }

  private void assure(int[] islands, double exposure) {
    if (graph.hasKeys && exposure < assured(islands)) {
      assured.put(graph.key(islands), exposure);
    }
  }

  private void trace(SearchEvent.Kind kind, double exposure, Supplier<String> what, Component at) {
    if (!isGreedy) {
      search.trace(
          () ->
              new SearchEvent(
                  kind,
                  kind == SearchEvent.Kind.SETTLED ? 0 : 1,
                  exposure,
                  what.get(),
                  graph.fleet.inWorld(List.of(at.sample()))));
    }
  }
}
