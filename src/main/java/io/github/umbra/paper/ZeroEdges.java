package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.Reachability;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/**
 * Finds the zero exposure edges of G as the paper does, by asking each cover about the robots in it
 * and ignoring all others. Reachability is an equivalence, so such an edge joins two states exactly
 * if they get the same class.
 */
final class ZeroEdges {
  /**
   * The side of a robot in the feasibility test. Representatives are rounded, so at full size the
   * exact test would find some of them just outside their cover.
   */
  private static final double SHRUNK_SIDE = 1 - Tolerances.VISIBLE;

  /** W: the horizontal trapezoids of all covers, numbered through. */
  final List<Trapezoid> trapezoids = new ArrayList<>();

  /** The cover of each trapezoid. */
  private final List<Integer> coverOf = new ArrayList<>();

  private final List<Inner> inners = new ArrayList<>();
  private final Budget budget;

  /** By the cover and the number of robots in it: what gives their configurations a class. */
  private final Map<List<Integer>, ToIntFunction<Configuration>> classifiers = new HashMap<>();

  ZeroEdges(Instance instance, Budget budget) {
    this.budget = budget;
    for (Cover cover : instance.covers()) {
      Inner inner = new Inner(cover, 1, 1, LocalFrame.near(instance.start().get(0)), budget);
      for (Trapezoid trapezoid : inner.horizontal().trapezoids()) {
        trapezoids.add(trapezoid.numbered(trapezoids.size() + 1));
        coverOf.add(inners.size());
      }
      inners.add(inner);
    }
  }

  /** Returns a state's class: the cover of each robot, then the class of the robots in each. */
  List<Integer> classOf(State state, Configuration representative) {
    List<Integer> covers =
        state.trapezoids().stream().map(t -> coverOf.get(t.number() - 1)).toList();
    List<Integer> key = new ArrayList<>(covers);
    for (int cover : new TreeSet<>(covers)) {
      List<Integer> robots = Lists.range(covers.size());
      robots.removeIf(robot -> covers.get(robot) != cover);
      Configuration part = new Configuration(robots.stream().map(representative::get).toList());
      key.add(
          robots.size() == 1
              ? inners.get(cover).skeleton.pieceOf(state.trapezoids().get(robots.get(0)))
              : classifiers
                  .computeIfAbsent(List.of(cover, part.size()), none -> classifier(cover, part))
                  .applyAsInt(part));
    }
    return key;
  }

  /** The paper cites an algorithm for three or more robots; the solvers' own stands in for it. */
  private ToIntFunction<Configuration> classifier(int cover, Configuration example) {
    if (example.size() == 2) {
      return new CornerGraph(inners.get(cover), true, budget)::componentOf;
    }
    List<Robot> robots =
        example.positions().stream()
            .map(p -> new Robot(p, p).size(SHRUNK_SIDE, SHRUNK_SIDE))
            .toList();
    Reachability reachability =
        new Reachability(Instance.of(robots, List.of(inners.get(cover).cover())), budget);
    List<Configuration> oneOfEachClass = new ArrayList<>();
    return together -> {
      for (int i = 0; i < oneOfEachClass.size(); i++) {
        if (reachability.connects(oneOfEachClass.get(i), together, budget)) {
          return i;
        }
      }
      oneOfEachClass.add(together);
      return oneOfEachClass.size() - 1;
    };
  }
}
