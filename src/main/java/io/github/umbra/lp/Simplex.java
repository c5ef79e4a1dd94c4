package io.github.umbra.lp;

import io.github.umbra.anytime.Budget;
import io.github.umbra.numeric.Tolerances;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method on an active set, for free variables and rows that an oracle supplies
 * when they are violated. Its value never passes the optimum, so it can stop at a cutoff; and a
 * copy resumes after rows and variables are added, mostly within a few pivots.
 *
 * <p>A variable with no cost stays at its hint until a row moves it. A reported bound is checked
 * against the rows themselves, so drift in the inverse cannot pass for a proof.
 */
public final class Simplex {
  /** Supplies the rows. */
  public interface Oracle {
    /** Returns a row that the values miss by more than the tolerance, the worst for choice. */
    @Nullable Row violated(double[] values);
  }

  /** How a solve ended. */
  public enum Outcome {
    /** The values keep every row, and none do better. */
    OPTIMAL,
    /** The optimum is beyond the cutoff; it is infinite if no values keep the rows. */
    CUT_OFF,
    /** Rounding prevented an answer. */
    UNSTABLE
  }

  /** A smaller entry is not pivoted on, since dividing by it would magnify rounding too much. */
  private static final double LEAST_PIVOT = 1e-9;

  /** A program counts as infeasible if a solution must be so many times as far out as this one. */
  private static final double FAR = 100;

  /** A smaller dual value or entry of the inverse is what rounding has left of 0. */
  private static final double RESIDUE = 1e-14;

  /** A row that was tight and is now off by more than this is made tight again. */
  private static final double DRIFT = Tolerances.FEASIBILITY / 10;

  /** A solve that takes more pivots than these, for a start and for each variable, has stalled. */
  private static final int PIVOTS_TO_START = 200;

  private static final int PIVOTS_PER_VARIABLE = 50;

  /** Adding this again and again, modulo 1, gives evenly spread numbers. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A tie-breaker that has fallen to 0 is raised to about this. */
  private static final double SMALL_TIE_BREAKER = 0.001;

  /** The number of variables, which is also the number of tight rows. */
  private int size;

  private double[] values = new double[0];
  private double[] costs = new double[0];

  /** The tight rows; null marks a variable that rests at its hint. */
  private @Nullable Row[] basis = new Row[0];

  /**
   * For each tight row, the change of values that loosens it alone: a column of the inverse. Copies
   * share these arrays until they write to one, and missing entries are zero.
   */
  private double[][] directions = new double[0][];

  /** Which of the directions this copy may write to. */
  private boolean[] owned = new boolean[0];

  /** For each tight row, its weight in the sum of rows that equals the objective. */
  private double[] duals = new double[0];

  /** The duals of a second, arbitrary objective, which break ties so that pivots cannot cycle. */
  private double[] tieBreakers = new double[0];

  private long work;

  /** How many tie-breakers have been drawn. */
  private int drawn;

  /** A row that cannot hold together with the tight ones, once the program is found infeasible. */
  private @Nullable Row refuting;

  /** The weights of the tight rows in the last proof: the duals, or those that refute a row. */
  private double[] multipliers = duals;

  /** Returns an independent copy with room for so many more variables. */
  public Simplex copy(int room) {
    Simplex copy = new Simplex();
    copy.size = size;
    copy.drawn = drawn;
    copy.adopt(this, size + room);
    Arrays.fill(owned, false);
    return copy;
  }

  /** Adds a free variable with no cost, and returns its index. */
  public int addVariable(double hint) {
    if (size == values.length) {
      adopt(this, 2 * size + 4);
    }
    values[size] = hint;
    directions[size] = new double[values.length];
    directions[size][size] = 1;
    owned[size] = true;
    return size++;
  }

  /** Adds a variable that is at least 0 and has a positive cost. The oracle must keep it so. */
  public int addCost(double cost) {
    int variable = addVariable(0);
    costs[variable] = cost;
    duals[variable] = cost;
    tieBreakers[variable] = 1;
    basis[variable] = new Row(new int[] {variable}, new double[] {1}, 0);
    return variable;
  }

  /** Returns the current values, which the next solve overwrites. */
  public double[] values() {
    return values;
  }

  /** Returns about how many arithmetic steps this copy has taken. */
  long work() {
    return work;
  }

  /** Returns the number of variables. */
  public int size() {
    return size;
  }

  /** Returns the objective: a lower bound on the optimum, infinite if there is no solution. */
  public double value() {
    if (refuting != null) {
      return Double.POSITIVE_INFINITY;
    }
    double value = 0;
    for (int i = 0; i < size; i++) {
      value += costs[i] * values[i];
    }
    return value;
  }

  /** Visits the rows that together imply {@link #value()}. */
  public void forEachReason(Consumer<Row> visitor) {
    if (refuting != null) {
      visitor.accept(refuting);
    }
    for (int r = 0; r < size; r++) {
      Row row = basis[r];
      if (row != null && multipliers[r] > Tolerances.FEASIBILITY) {
        visitor.accept(row);
      }
    }
  }

  /** Pivots until no row is violated or the value is beyond the cutoff. */
  public Outcome solve(Oracle oracle, double cutoff, Budget budget) {
    multipliers = duals;
    double[] shares = new double[size];
    for (int step = 1; step < PIVOTS_TO_START + PIVOTS_PER_VARIABLE * size; step++) {
      budget.spend(size);
      Row entering = value() > cutoff ? null : oracle.violated(values);
      if (entering == null) {
        if (!refine()) {
          return !isCertified()
              ? Outcome.UNSTABLE
              : value() > cutoff ? Outcome.CUT_OFF : Outcome.OPTIMAL;
        }
        continue;
      }
      int leaving = chooseLeaving(entering, shares);
      if (leaving < 0) {
        if (refine()) {
          continue;
        }
        if (couldBeMet(entering, shares)) {
          return Outcome.UNSTABLE;
        }
        refuting = entering;
        multipliers = shares;
        Arrays.setAll(shares, r -> -shares[r]);
        return isCertified() ? Outcome.CUT_OFF : Outcome.UNSTABLE;
      }
      pivot(entering, leaving, shares);
    }
    return Outcome.UNSTABLE;
  }

  /** Writes the entering row as shares of the tight ones, and runs the ratio test. */
  private int chooseLeaving(Row entering, double[] shares) {
    int resting = -1;
    int leaving = -1;
    for (int r = 0; r < size; r++) {
      double[] direction = directions[r];
      double share = 0;
      for (int i = 0; i < entering.variables.length; i++) {
        int variable = entering.variables[i];
        share += variable < direction.length ? entering.weights[i] * direction[variable] : 0;
      }
      shares[r] = Math.abs(share) < Tolerances.ROUNDING ? 0 : share;
      if (basis[r] == null) {
        if (Math.abs(share)
            > (resting < 0 ? LEAST_PIVOT : Math.abs(shares[resting]) - Tolerances.ROUNDING)) {
          resting = r;
        }
      } else if (share > LEAST_PIVOT && (leaving < 0 || leavesSooner(r, leaving, shares))) {
        leaving = r;
      }
    }
    return resting >= 0 ? resting : leaving;
  }

  /** Returns whether a pivot that is too small to trust would meet a row by a moderate step. */
  private boolean couldBeMet(Row row, double[] shares) {
    double leastShare = row.shortfall(values) / (FAR * largestValue());
    for (int r = 0; r < size; r++) {
      double share = basis[r] == null ? Math.abs(shares[r]) : shares[r];
      if (share > leastShare) {
        return true;
      }
    }
    return false;
  }

  private double largestValue() {
    double largest = 1;
    for (int i = 0; i < size; i++) {
      largest = Math.abs(values[i]) > largest ? Math.abs(values[i]) : largest;
    }
    return largest;
  }

  private boolean leavesSooner(int r, int other, double[] shares) {
    double difference = duals[r] / shares[r] - duals[other] / shares[other];
    return Math.abs(difference) > Tolerances.ROUNDING
        ? difference < 0
        : tieBreakers[r] * shares[other] < tieBreakers[other] * shares[r];
  }

  private void pivot(Row entering, int leaving, double[] shares) {
    work += 20L * size;
    double share = shares[leaving];
    double step = entering.shortfall(values);
    double dual = duals[leaving] / share;
    double tieBreaker = tieBreakers[leaving] / share;
    double[] direction = writable(leaving);
    int[] moved = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (direction[i] != 0) {
        direction[i] /= share;
        values[i] += step * direction[i];
        moved[count++] = i;
      }
    }
    for (int r = 0; r < size; r++) {
      if (r != leaving && shares[r] != 0) {
        double[] other = writable(r);
        work += count;
        for (int m = 0; m < count; m++) {
          double entry = other[moved[m]] - shares[r] * direction[moved[m]];
          other[moved[m]] = Math.abs(entry) < RESIDUE / 10 ? 0 : entry;
        }
        if (basis[r] != null) {
          double left = duals[r] - dual * shares[r];
          duals[r] = left < RESIDUE ? 0 : left;
          tieBreakers[r] -= tieBreaker * shares[r];
          if (duals[r] == 0 && tieBreakers[r] <= 0) {
            tieBreakers[r] = SMALL_TIE_BREAKER * arbitrary();
          }
        }
      }
    }
    duals[leaving] = dual;
    tieBreakers[leaving] = basis[leaving] == null ? arbitrary() : tieBreaker;
    basis[leaving] = entering;
  }

  private double arbitrary() {
    return 1 + (++drawn * GOLDEN_RATIO) % 1;
  }

  /** Moves the values back onto tight rows that they have drifted from; returns whether any had. */
  private boolean refine() {
    double largest = largestValue();
    boolean drifted = false;
    for (int r = 0; r < size; r++) {
      Row row = basis[r];
      double drift = row == null ? 0 : row.shortfall(values);
      if (Math.abs(drift) > DRIFT + 4 * Math.ulp(largest)) {
        drifted = true;
        for (int i = 0; i < Math.min(size, directions[r].length); i++) {
          values[i] += drift * directions[r][i];
        }
      }
    }
    return drifted;
  }

  /**
   * Checks weak duality: the rows, weighted, add up to the objective or cancel the refuting row.
   */
  private boolean isCertified() {
    double[] residual = refuting == null ? Arrays.copyOf(costs, size) : new double[size];
    for (int r = -1; r < size; r++) {
      Row row = r < 0 ? refuting : basis[r];
      double multiplier = r < 0 ? 1 : multipliers[r];
      for (int i = 0; row != null && multiplier > 0 && i < row.variables.length; i++) {
        residual[row.variables[i]] -= multiplier * row.weights[i];
      }
    }
    double error = 0;
    for (int i = 0; i < size; i++) {
      if (!(Math.abs(residual[i]) < Tolerances.COST)) {
        return false;
      }
      error += Math.abs(residual[i] * values[i]);
    }
    // Almost parallel rows can meet so far out that a tiny residual changes the objective.
    // Values that are not numbers, which would seem to keep every row, fail this test too.
    return error < Tolerances.CLOSED_GAP + Tolerances.ROUNDING * value();
  }

  private double[] writable(int r) {
    if (!owned[r] || directions[r].length < size) {
      directions[r] = Arrays.copyOf(directions[r], values.length);
      owned[r] = true;
    }
    return directions[r];
  }

  private void adopt(Simplex source, int capacity) {
    values = Arrays.copyOf(source.values, capacity);
    costs = Arrays.copyOf(source.costs, capacity);
    basis = Arrays.copyOf(source.basis, capacity);
    directions = Arrays.copyOf(source.directions, capacity);
    duals = Arrays.copyOf(source.duals, capacity);
    tieBreakers = Arrays.copyOf(source.tieBreakers, capacity);
    owned = Arrays.copyOf(owned, capacity);
  }
}
