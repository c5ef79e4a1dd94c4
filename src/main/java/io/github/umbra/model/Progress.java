package io.github.umbra.model;

import java.util.Locale;

/**
 * How far a running solve has come.
 *
 * @param elapsed the seconds since it began
 * @param timeLimit the seconds that it may take
 * @param best the value of its best schedule, or infinity while it has none
 * @param lowerBound what no schedule can beat
 */
public record Progress(double elapsed, double timeLimit, double best, double lowerBound) {
  @Override
  public String toString() {
    String found = Double.isFinite(best) ? Decimals.format(best) : "none yet";
    String bound = Decimals.formatBound(lowerBound);
    return String.format(Locale.ROOT, "%.1f s: best %s, lower bound %s", elapsed, found, bound);
  }
}
