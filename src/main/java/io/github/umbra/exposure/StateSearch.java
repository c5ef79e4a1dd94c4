package io.github.umbra.exposure;

import io.github.umbra.anytime.Search;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.SearchEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A* over the graph of states, estimating by the most that any robot alone must be exposed.
 *
 * <p>The graph is complete, so everything is put off until it reaches the head of the queue: a
 * state lists its successors in bands of rising estimate, islands become states, and a hop's bound
 * becomes its weight.
 */
final class StateSearch {
  /** A state reached by a known way. The stride breaks ties against needless trips. */
  private record Arrival(
      State state, double exposure, double stride, @Nullable Hop hop, @Nullable Arrival previous) {}

  /** Work that cannot lead to a total below its estimate. */
  private record Task(double estimate, double rank, double tieBreak, Runnable work)
      implements Comparable<Task> {
    @Override
    public int compareTo(Task other) {
      return rank != other.rank
          ? Double.compare(rank, other.rank)
          : Double.compare(tieBreak, other.tieBreak);
    }
  }

  private final StateGraph graph;
  private final Search search;
  private final double greed;
  private final double precision;
  private final PriorityQueue<Task> queue = new PriorityQueue<>();
  private final Map<State, Arrival> arrivals = new HashMap<>();

  /** For islands whose states have all been reached, the most exposure that any of them took. */
  private final Map<Tuple, Double> reached = new HashMap<>();

  private final Set<State> settled = new HashSet<>();
  private double lowerBound;
  private long workLeft;

  /**
   * Prepares a search. With greed above 1 it overrates what is left, and takes hops that are not
   * yet exact: quicker, but not optimal.
   */
  StateSearch(StateGraph graph, Search search, double greed) {
    this.graph = graph;
    this.search = search;
    this.greed = greed;
    this.precision = graph.fleet.precision();
    arrive(new Arrival(graph.start, 0, 0, null, null));
  }

  /** Searches for about so many steps; returns whether it has ended. */
  boolean advance(long work) {
    for (workLeft = work; workLeft > 0 && !settled.contains(graph.target); workLeft--) {
      graph.budget.check();
      Task task = queue.poll();
      lowerBound = Math.max(lowerBound, task == null ? search.best() : task.estimate);
      if (greed == 1) {
        search.bound(Math.min(lowerBound, search.best()));
      }
      if (task == null) {
        return true;
      }
      task.work.run();
    }
    return settled.contains(graph.target);
  }

  /** Returns the hops from the start to the target, or none if the search has found no way. */
  List<Hop> path() {
    List<Hop> hops = new ArrayList<>();
    for (Arrival at = arrivals.get(graph.target); at != null && at.hop != null; at = at.previous) {
      hops.add(at.hop);
    }
    Collections.reverse(hops);
    return hops;
  }

  private void arrive(Arrival arrival) {
    State state = arrival.state;
    arrivals.put(state, arrival);
    if (arrival.hop != null) {
      double most = 0;
      for (State sibling : graph.states(state.islands)) {
        most = Math.max(most, exposure(sibling));
      }
      reached.put(state.islands, most);
    }
    put(arrival.exposure, state.islands, arrival.stride, () -> settle(arrival));
  }

  private void settle(Arrival arrival) {
    if (arrival.exposure > exposure(arrival.state) || !settled.add(arrival.state)) {
      return;
    }
    trace(SearchEvent.Kind.SETTLED, arrival.exposure, () -> describe(arrival.state), arrival.state);
    if (!arrival.state.equals(graph.target)) {
      double longest = 0;
      for (int robot = 0; robot < graph.fleet.size(); robot++) {
        Chart chart = graph.charts.get(robot);
        longest = Math.max(longest, chart.distance(arrival.state.islands.get(robot), chart.target));
      }
      propose(arrival, graph.target.islands, longest);
      double first = greed * graph.exposureAlone(arrival.state.islands);
      expand(
          arrival,
          -1,
          first + Math.max(graph.fleet.extent(0, 0) / 4, first / 500),
          graph.fleet.extent(0, 0) / 2);
    }
  }

  /**
   * Proposes the islands whose hop and estimate together lie in a band, and queues the next band.
   */
  private void expand(Arrival from, double low, double high, double width) {
    if (choose(from, new int[graph.fleet.size()], 0, 0, 0, low, high)) {
      double estimate = from.exposure + high;
      if (estimate <= greed * search.best() + precision) {
        queue.add(
            new Task(
                estimate, rank(estimate), 0, () -> expand(from, high, high + width, 2 * width)));
      }
    }
  }

  /** Chooses islands for this robot and the later ones; returns whether any lay beyond the band. */
  private boolean choose(
      Arrival from, int[] islands, int robot, double hop, double rest, double low, double high) {
    if (robot == islands.length) {
      if (hop + greed * rest > low) {
        propose(from, new Tuple(islands.clone()), hop);
      }
      return false;
    }
    graph.budget.check();
    Chart chart = graph.charts.get(robot);
    Chart.Outlook outlook = chart.outlook(from.state.islands.get(robot));
    boolean beyond = false;
    for (int rank = 0; rank < outlook.ranked.length; rank++) {
      int next = outlook.ranked[rank];
      double gap = outlook.gaps[rank];
      if (gap + chart.exposureAlone(next) > high) {
        return true;
      }
      double left = Math.max(rest, chart.exposureAlone(next));
      double longest = Math.max(hop, gap);
      longest =
          longest + greed * left > high ? longest : Math.max(longest, outlook.distanceTo(rank));
      islands[robot] = next;
      beyond |=
          longest + greed * left > high
              || choose(from, islands, robot + 1, longest, left, low, high);
    }
    return beyond;
  }

  private void propose(Arrival from, Tuple islands, double hop) {
    if (from.exposure + hop < reached.getOrDefault(islands, Double.POSITIVE_INFINITY) - precision) {
      double stride = from.stride + graph.stride(from.state.islands, islands);
      put(
          from.exposure + hop,
          islands,
          stride,
          () -> {
            for (State state : graph.states(islands)) {
              if (!settled.contains(state) && from.exposure + hop < exposure(state) - precision) {
                weigh(from, graph.hop(from.state, state), stride);
              }
            }
          });
    }
  }

  /** Takes a hop, or tightens its bound and lets it wait for its turn again. */
  private void weigh(Arrival from, Hop hop, double stride) {
    double useful = search.best() - graph.exposureAlone(hop.to.islands) + 4 * precision;
    double limit = Math.min(exposure(hop.to), useful) - from.exposure;
    if (!hop.isExact() && hop.lowerBound() < limit - precision) {
      workLeft -= hop.advance(limit);
      trace(
          SearchEvent.Kind.BOUNDED,
          from.exposure + hop.lowerBound(),
          () ->
              "the hop to "
                  + describe(hop.to)
                  + (hop.isExact() ? " takes " : " takes at least ")
                  + Decimals.format(hop.lowerBound()),
          hop.to);
    }
    double exposure = from.exposure + hop.lowerBound();
    if (hop.lowerBound() < limit - precision && !settled.contains(hop.to)) {
      if (hop.isExact() || (greed > 1 && hop.upperBound() < limit - precision)) {
        arrive(new Arrival(hop.to, from.exposure + hop.upperBound(), stride, hop, from));
      } else {
        put(exposure, hop.to.islands, Double.POSITIVE_INFINITY, () -> weigh(from, hop, stride));
      }
    }
  }

  private void put(double exposure, Tuple islands, double stride, Runnable work) {
    double left = graph.exposureAlone(islands);
    if (exposure + left <= search.best() + 4 * precision) {
      double estimate = exposure + greed * left;
      queue.add(
          new Task(
              estimate,
              rank(estimate),
              stride + 1.5 * graph.stride(islands, graph.target.islands),
              work));
    }
  }

  private double rank(double estimate) {
    return Math.rint(estimate / precision);
  }

  private double exposure(State state) {
    Arrival arrival = arrivals.get(state);
    return arrival == null ? Double.POSITIVE_INFINITY : arrival.exposure;
  }

  private String describe(State state) {
    if (state.clusters.isEmpty()) {
      return state.equals(graph.start) ? "the start" : "the target";
    }
    List<State> siblings = graph.states(state.islands);
    return IntStream.range(0, graph.fleet.size())
            .mapToObj(
                robot -> graph.fleet.label(robot) + " on island " + (state.islands.get(robot) + 1))
            .collect(Collectors.joining(", "))
        + (siblings.size() > 1 ? " (component " + (siblings.indexOf(state) + 1) + ")" : "");
  }

  private void trace(SearchEvent.Kind kind, double exposure, Supplier<String> what, State state) {
    if (greed == 1) {
      search.trace(
          () ->
              new SearchEvent(
                  kind,
                  kind == SearchEvent.Kind.SETTLED ? 0 : 1,
                  exposure,
                  what.get(),
                  graph.fleet.inWorld(List.of(state.sample()))));
    }
  }
}
