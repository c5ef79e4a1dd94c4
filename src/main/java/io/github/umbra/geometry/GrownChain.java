package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An open polygon that a robot's centre must avoid: a chain of edges, grown by the open robot. The
 * chain is monotone in x and in y, so the polygon meets each level line in one interval. A round
 * outline is then a few obstacles, however many edges it has.
 *
 * @param left the lines of its left boundary, each by the height at which it begins
 * @param right the same for its right boundary
 */
record GrownChain(
    Rational bottom, Rational top, Map<Rational, Line> left, Map<Rational, Line> right) {
  /** The robot's extent when it is centred on a vertex. */
  record Box(Rational left, Rational bottom, Rational right, Rational top) {}

  /** Grows a path, given a box of one size on each vertex. A level edge is a chain by itself. */
  static List<GrownChain> along(List<Box> path, Budget budget) {
    List<GrownChain> chains = new ArrayList<>();
    for (int first = 0, last = 1; last < path.size(); first = last++) {
      int rise = rise(path, last);
      int run = run(path, last);
      while (rise != 0
          && last + 1 < path.size()
          && rise(path, last + 1) == rise
          && run(path, last + 1) * run >= 0) {
        last++;
        run = run == 0 ? run(path, last) : run;
      }
      List<Box> chain = new ArrayList<>(path.subList(first, last + 1));
      if (rise < 0) {
        Collections.reverse(chain);
      }
      chains.add(grow(chain, rise * run, budget));
    }
    return chains;
  }

  /** Grows a chain that goes up and to the right (lean 1), up and to the left (-1), or neither. */
  private static GrownChain grow(List<Box> chain, int lean, Budget budget) {
    Box low = chain.get(0);
    Box high = chain.get(chain.size() - 1);
    if (lean == 0) {
      Line west = Line.vertical(Rational.min(low.left, high.left));
      Line east = Line.vertical(Rational.max(low.right, high.right));
      return new GrownChain(
          low.bottom, high.top, Map.of(low.bottom, west), Map.of(low.bottom, east));
    }
    // The boxes' top corners trace one boundary, and their bottom corners trace the other.
    Function<Box, Rational> upperX = lean > 0 ? Box::left : Box::right;
    Function<Box, Rational> lowerX = lean > 0 ? Box::right : Box::left;
    Map<Rational, Line> upper = new HashMap<>();
    Map<Rational, Line> lower = new HashMap<>();
    upper.put(low.bottom, Line.vertical(upperX.apply(low)));
    for (int i = 1; i < chain.size(); i++) {
      budget.check();
      Box a = chain.get(i - 1);
      Box b = chain.get(i);
      Rational slope = b.left.minus(a.left).over(b.bottom.minus(a.bottom));
      upper.put(a.top, Line.through(upperX.apply(a), a.top, slope));
      lower.put(a.bottom, Line.through(lowerX.apply(a), a.bottom, slope));
    }
    lower.put(high.bottom, Line.vertical(lowerX.apply(high)));
    return new GrownChain(low.bottom, high.top, lean > 0 ? upper : lower, lean > 0 ? lower : upper);
  }

  private static int rise(List<Box> path, int end) {
    return path.get(end).bottom.compareTo(path.get(end - 1).bottom);
  }

  private static int run(List<Box> path, int end) {
    return path.get(end).left.compareTo(path.get(end - 1).left);
  }
}
