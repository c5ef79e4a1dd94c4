package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.exposure.Reachability;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Robot;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the zero exposure edges of G as the paper does, by asking each cover about the robots in it
 * and ignoring all others. Reachability is an equivalence, so such an edge joins two states exactly
 * if they get the same class.
 */
final class ZeroEdges {
  /**
   * The feasibility test for some number of robots in one cover, and a configuration of each class
   * found so far.
   */
  private record KnownClasses(Reachability reachability, List<Configuration> samples) {}

  /**
   * The side of a robot in the feasibility test. Representatives are rounded, so at full size the
   * exact test would find some of them just outside their cover.
   */
  private static final double SHRUNK_SIDE = 1 - Tolerances.VISIBLE;

  /** By the cover and the number of robots in it. */
  private final Map<List<Integer>, KnownClasses> classesOfThreeOrMore = new HashMap<>();

  private final List<Inner> inners;
  private final Budget budget;
  private final List<Trapezoid> trapezoids = new ArrayList<>();

  /** The cover of each trapezoid. */
  private final List<Integer> coverOf = new ArrayList<>();

  private final Map<Integer, CornerGraph> cornerGraphs = new HashMap<>();

  /** By the cover of each robot, followed by the class of the robots within each cover. */
  private final Map<List<Integer>, Integer> classes = new HashMap<>();

  ZeroEdges(List<Inner> inners, Budget budget) {
    this.inners = inners;
    this.budget = budget;
    for (int cover = 0; cover < inners.size(); cover++) {
      for (Trapezoid trapezoid : inners.get(cover).horizontal().trapezoids()) {
        trapezoids.add(trapezoid.numbered(trapezoids.size() + 1));
        coverOf.add(cover);
      }
    }
  }

  /** Returns W: the horizontal trapezoids of all covers, numbered through. */
  List<Trapezoid> trapezoids() {
    return List.copyOf(trapezoids);
  }

  /** Returns the class of a state, counted from 1 in the order first seen. */
  int classOf(State state, Configuration representative) {
    List<Integer> key = new ArrayList<>();
    Map<Integer, List<Integer>> robotsIn = new TreeMap<>();
    for (int robot = 0; robot < representative.size(); robot++) {
      int cover = coverOf.get(state.trapezoids().get(robot).number() - 1);
      key.add(cover);
      robotsIn.computeIfAbsent(cover, none -> new ArrayList<>()).add(robot);
    }
    robotsIn.forEach(
        (cover, robots) -> {
          Configuration part = new Configuration(robots.stream().map(representative::get).toList());
          key.add(
              robots.size() == 1
                  ? inners.get(cover).skeleton.pieceOf(state.trapezoids().get(robots.get(0)))
                  : robots.size() == 2
                      ? classOfPair(cover, part)
                      : classOfThreeOrMore(cover, part));
        });
    return classes.computeIfAbsent(key, unseen -> classes.size() + 1);
  }

  private int classOfPair(int cover, Configuration pair) {
    return cornerGraphs
        .computeIfAbsent(cover, none -> new CornerGraph(inners.get(cover), true, budget))
        .componentOf(pair);
  }

  /** The paper cites an algorithm for three or more; the solvers' own stands in for it. */
  private int classOfThreeOrMore(int cover, Configuration together) {
    KnownClasses known =
        classesOfThreeOrMore.computeIfAbsent(
            List.of(cover, together.size()),
            none -> {
              List<Robot> robots =
                  together.positions().stream()
                      .map(p -> new Robot(p, p).size(SHRUNK_SIDE, SHRUNK_SIDE))
                      .toList();
              Instance inside = Instance.of(robots, List.of(inners.get(cover).cover()));
              return new KnownClasses(Reachability.of(inside, budget), new ArrayList<>());
            });
    for (int i = 0; i < known.samples.size(); i++) {
      if (known.reachability.connects(known.samples.get(i), together, budget)) {
        return i;
      }
    }
    known.samples.add(together);
    return known.samples.size() - 1;
  }
}
