package io.github.umbra.lp;

import java.util.Arrays;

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

  /** Copies the terms that a builder has collected. */
  protected Row(Builder terms) {
    this(Arrays.copyOf(terms.variables, terms.count), terms.weights, terms.least);
  }

  /** Begins a row whose terms must add up to at least a number. */
  public static Builder atLeast(double least) {
    return new Builder(least);
  }

  /** Collects the terms of one row. */
  public static final class Builder {
    /** A speed limit has the most terms: two positions and two times. */
    private static final int MOST_TERMS = 6;

    private final int[] variables = new int[MOST_TERMS];
    private final double[] weights = new double[MOST_TERMS];
    private int count;
    private double least;

    private Builder(double least) {
      this.least = least;
    }

    /** Adds a multiple of a variable. */
    public Builder plus(double weight, int variable) {
      if (weight != 0) {
        variables[count] = variable;
        weights[count++] = weight;
      }
      return this;
    }

    /** Adds a constant. */
    public Builder plusConstant(double constant) {
      least -= constant;
      return this;
    }

    /** Returns the row. */
    public Row build() {
      return new Row(this);
    }
  }

  /** Adds 1 to the count of each variable that is in this row. */
  public final void countVariables(int[] counts) {
    for (int variable : variables) {
      counts[variable]++;
    }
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
