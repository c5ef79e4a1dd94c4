package io.github.umbra.explain;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Solution;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The paragraphs, numbers and lists in an explanation. */
final class Phrases {
  /** A longer list is cut, so that an explanation stays a few lines long. */
  static final int MOST_ITEMS = 6;

  /** With larger denominators, many a number would be near some fraction by chance. */
  private static final int LARGEST_DENOMINATOR = 64;

  private Phrases() {}

  /** Returns the lines of a heading, and of the details that are indented beneath it. */
  static List<String> paragraph(String heading, List<String> details) {
    return Lists.joined(List.of(heading), details.stream().map("  "::concat).toList());
  }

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
    int told = told(robots.size(), MOST_ITEMS);
    List<String> names = new ArrayList<>(robots.stream().limit(told).map(instance::label).toList());
    if (told < robots.size()) {
      names.add((robots.size() - told) + " more");
    }
    return Words.enumerated(names);
  }

  /**
   * Returns how many items of a list to tell. A single one left over would be no shorter to sum up.
   */
  static int told(int count, int most) {
    return count <= most + 1 ? count : most;
  }

  /** Returns the words that name a plan's deadline, after a space; none if it has none. */
  static String under(Solution plan) {
    return plan.deadline().isEmpty()
        ? ""
        : " under the deadline " + Decimals.formatDeadline(plan.deadline().getAsDouble());
  }
}
