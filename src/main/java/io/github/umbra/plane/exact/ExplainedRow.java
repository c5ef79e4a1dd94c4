package io.github.umbra.plane.exact;

import io.github.umbra.lp.Row;
import java.util.Arrays;
import java.util.BitSet;

/** A row of a {@link Relaxation} that knows which decisions it rests on. */
public final class ExplainedRow extends Row {
  private final int decision;
  private final int earlier;
  private final int later;

  private ExplainedRow(Sum sum, int decision, int earlier, int later) {
    super(Arrays.copyOf(sum.variables, sum.count), sum.weights, sum.least);
    this.decision = decision;
    this.earlier = earlier;
    this.later = later;
  }

  void explain(Moments moments, BitSet decisions) {
    if (decision >= 0) {
      decisions.set(decision);
    }
    if (earlier >= 0) {
      moments.explain(earlier, later, decisions);
    }
  }

  /** Collects up to six terms; given coordinates go to the other side. */
  public static final class Sum {
    private final int[] variables = new int[6];
    private final double[] weights = new double[6];
    private int count;
    private double least;

    public static Sum atLeast(double least) {
      Sum sum = new Sum();
      sum.least = least;
      return sum;
    }

    /** Adds a multiple of a variable; -1 stands for a clock at zero. */
    public Sum plus(double weight, int variable) {
      if (variable >= 0 && weight != 0) {
        variables[count] = variable;
        weights[count++] = weight;
      }
      return this;
    }

    public Sum plus(double weight, WaypointVariables stop, int axis) {
      if (stop.place() >= 0) {
        return plus(weight, stop.place() + axis);
      }
      least -= weight * (axis == 0 ? stop.x() : stop.y());
      return this;
    }

    public ExplainedRow decidedBy(int decision) {
      return new ExplainedRow(this, decision, -1, -1);
    }

    ExplainedRow impliedByOrder(int earlier, int later) {
      return new ExplainedRow(this, -1, earlier, later);
    }
  }
}
