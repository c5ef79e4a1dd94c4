package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.lp.LinearProgram;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A linear program over points. A point is named by its variable for x; that for y follows. */
final class Program {
  private static final int[] SIGNS = {1, -1};

  private final LinearProgram program = new LinearProgram();

  /** Adds a point, which stays here unless a constraint moves it. */
  int point(double x, double y) {
    int point = program.addVariable(x);
    program.addVariable(y);
    return point;
  }

  /** Adds a term of the objective, which is at least 0. */
  int cost() {
    return program.addCost(1);
  }

  /** Adds variables that cost nothing but may add up to no more than a total. */
  int[] allowances(int count, double total) {
    int[] variables = new int[count];
    Arrays.setAll(variables, i -> program.addVariable(0));
    program.require(variables, DoubleStream.generate(() -> -1).limit(count).toArray(), -total);
    return variables;
  }

  /** Keeps the square that reaches so far round a point inside a shape. */
  void keepIn(int point, Convex shape, double reach) {
    for (Convex.HalfPlane side : shape.halfPlanes()) {
      program.require(
          new int[] {point, point + 1},
          new double[] {side.a(), side.b()},
          side.c() + reach * (Math.abs(side.a()) + Math.abs(side.b())));
    }
  }

  void order(int first, int second, Ordering ordering, double gap) {
    program.require(
        new int[] {first + ordering.axis, second + ordering.axis},
        new double[] {ordering.sign, -ordering.sign},
        gap);
  }

  /**
   * Keeps a variable at or above the L1 distance of two points, by a row for each pair of signs.
   */
  void atLeastDistance(int variable, int from, int to) {
    for (int x : SIGNS) {
      for (int y : SIGNS) {
        program.require(
            new int[] {variable, from, to, from + 1, to + 1}, new double[] {1, x, -x, y, -y}, 0);
      }
    }
  }

  Optional<double[]> solve(Budget budget) {
    return program.solve(budget);
  }

  double objective(double[] values) {
    return program.cost(values);
  }
}
