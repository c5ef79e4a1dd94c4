package io.github.umbra.view.explain;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The numbers and lists in an explanation. */
final class Phrases {
  /** A longer list is cut, so that an explanation stays a few lines long. */
  static final int MOST_ITEMS = 6;

  /** With larger denominators, many a number would be near some fraction by chance. */
  private static final int LARGEST_DENOMINATOR = 64;

  private Phrases() {}

  /** Returns a number, with the simple fraction that it is near if decimals cannot spell that. */
  static String number(double value) {
    String decimal = Decimals.format(value);
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      long numerator = Math.round(value * denominator);
      if (Math.abs(value - (double) numerator / denominator) < Tolerances.VISIBLE / 2) {
        boolean isSpelt = 1_000_000 % denominator == 0;
        return isSpelt ? decimal : decimal + " (about " + numerator + "/" + denominator + ")";
      }
    }
    return decimal;
  }

  /** Returns "R1", "R1 and R2", or "R1, R2 and R3". */
  static String robots(Instance instance, List<Integer> robots) {
    if (robots.size() > MOST_ITEMS && robots.size() == instance.robots().size()) {
      return "all " + Words.count(robots.size(), "robot");
    }
    return listed(robots.stream().map(instance::label).toList());
  }

  static String listed(List<String> items) {
    List<String> shown = new ArrayList<>(items.stream().limit(MOST_ITEMS).toList());
    if (items.size() > MOST_ITEMS) {
      shown.add(items.size() - MOST_ITEMS + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
