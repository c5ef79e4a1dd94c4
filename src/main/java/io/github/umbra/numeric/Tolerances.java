package io.github.umbra.numeric;

/**
 * The tolerances of the solvers, from the finest to the coarsest. Each leaves room for errors of
 * the size of the one before. The verifier has its own, so that it shares nothing with them.
 */
public final class Tolerances {
  /** A number near 1 that changes by less than this has changed only through rounding. */
  public static final double ROUNDING = 1e-13;

  /** The solution of a linear program may miss a constraint by this much. */
  public static final double FEASIBILITY = 1e-11;

  /** An overlap up to this depth counts as touching. The verifier forgives five times as much. */
  public static final double CONTACT = 2e-10;

  /** Two costs or lengths that differ by no more than this are equal. */
  public static final double COST = 1e-9;

  /** A search ends when its bounds are this close: half the gap that still counts as optimal. */
  public static final double CLOSED_GAP = 5e-8;

  /** A difference below this does not show in six printed decimals, and is not worth any work. */
  public static final double VISIBLE = 1e-6;

  private Tolerances() {}

  /** Drops rounding noise from a cost, so that 2.9999999999999996 reads 3. */
  public static double tidy(double cost) {
    // From 10,000 on, a double has too few digits for eleven decimals.
    return Math.abs(cost) < 1e4 ? Math.rint(cost * 1e11) / 1e11 + 0.0 : cost;
  }
}
