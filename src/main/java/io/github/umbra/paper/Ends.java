package io.github.umbra.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a path in the transition graph joins: two states of two robots, with sizes and bounds. */
final class Ends {
  final State from;
  final State to;
  final LocalFrame frame;
  final List<Convex> starts;
  final List<Convex> targets;

  /** Where the bounds keep each robot's centre; empty without bounds. */
  final List<Trapezoid> rooms = new ArrayList<>();

  private final @Nullable Instance instance;

  /** Takes the sizes and bounds from an instance; without one, the robots are unit squares. */
  Ends(State from, State to, @Nullable Instance instance) {
    this.from = from;
    this.to = to;
    this.instance = instance;
    this.frame = from.frame();
    this.starts = List.of(from.trapezoids().get(0).in(frame), from.trapezoids().get(1).in(frame));
    this.targets = List.of(to.trapezoids().get(0).in(frame), to.trapezoids().get(1).in(frame));
    if (instance != null) {
      instance.bounds().ifPresent(b -> instance.robots().forEach(r -> rooms.add(room(b, r))));
    }
  }

  static Configuration configuration(State points) {
    return new Configuration(points.trapezoids().stream().map(t -> t.vertices().get(0)).toList());
  }

  double gap(Ordering ordering) {
    return instance == null
        ? 1
        : Ordering.gap(instance.robots().get(0), instance.robots().get(1), ordering.axis);
  }

  /** Returns the orderings to try at an end: a configuration's own, or all that sigma allows. */
  List<Ordering> orderings(State end) {
    if (!end.isConfiguration()) {
      return end.orderings(0, 1);
    }
    Configuration at = configuration(end);
    return Ordering.ALL.stream().filter(o -> o.holds(at.get(0), at.get(1), gap(o))).toList();
  }

  /** Returns the simple paths of the four-cycle between the ends' orderings, shortest first. */
  List<List<Ordering>> simplePaths() {
    List<Ordering> firsts = orderings(from);
    List<Ordering> lasts = orderings(to);
    List<List<Ordering>> paths = new ArrayList<>();
    for (int turns : new int[] {0, 1, -1, 2, -2, 3, -3}) {
      for (Ordering first : firsts) {
        if (lasts.contains(first.turned(turns))) {
          paths.add(
              IntStream.rangeClosed(0, Math.abs(turns))
                  .mapToObj(step -> first.turned(step * Integer.signum(turns)))
                  .toList());
        }
      }
    }
    return paths;
  }

  /** Returns the instance that a schedule between two configurations of the ends must satisfy. */
  Instance instance(Configuration start, Configuration target) {
    return instance != null ? instance : Checks.trip(start, target, List.of());
  }

  private static Trapezoid room(Bounds bounds, Robot robot) {
    double left = Decimals.add(bounds.minX(), robot.width() / 2);
    double right = Decimals.add(bounds.maxX(), -robot.width() / 2);
    double bottom = Decimals.add(bounds.minY(), robot.height() / 2);
    double top = Decimals.add(bounds.maxY(), -robot.height() / 2);
    return Trapezoid.of(left, bottom, right, bottom, right, top, left, top);
  }
}
