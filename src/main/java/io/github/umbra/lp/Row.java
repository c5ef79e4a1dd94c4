package io.github.umbra.lp;

/** The constraint that a weighted sum of variables is at least a number. */
public class Row {
  final int[] variables;
  final double[] weights;
  final double least;

  /** Creates a row that keeps the arrays. Scale it so that its largest weight is about 1. */
  public Row(int[] variables, double[] weights, double least) {
    this.variables = variables;
    this.weights = weights;
    this.least = least;
  }

  /** Returns by how much some values miss this row; not positive if they keep it. */
  public final double shortfall(double[] values) {
    double missing = least;
    for (int i = 0; i < variables.length; i++) {
      missing -= weights[i] * values[variables[i]];
    }
    return missing;
  }
}
