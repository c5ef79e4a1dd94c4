package io.github.umbra.motion;

import io.github.umbra.geometry.Points;
import io.github.umbra.lp.Row;
import io.github.umbra.model.Point;

/** A robot's centre in a linear program: two of its variables, or a fixed point. */
public sealed interface Position {
  /** Returns x (axis 0) or y (axis 1) in a solution of the program. */
  double coordinate(double[] values, int axis);

  default Point at(double[] values) {
    return new Point(coordinate(values, 0), coordinate(values, 1));
  }

  /** Adds a * x + b * y to a row. */
  void addTo(Row.Builder row, double a, double b);

  /**
   * A position that the program chooses.
   *
   * @param variable the variable for x; the next one is for y
   */
  record Free(int variable) implements Position {
    @Override
    public double coordinate(double[] values, int axis) {
      return values[variable + axis];
    }

    @Override
    public void addTo(Row.Builder row, double a, double b) {
      row.plus(a, variable).plus(b, variable + 1);
    }
  }

  /** A position that is given. */
  record Fixed(Point at) implements Position {
    @Override
    public double coordinate(double[] values, int axis) {
      return Points.along(at, axis);
    }

    @Override
    public void addTo(Row.Builder row, double a, double b) {
      row.plusConstant(a * at.x()).plusConstant(b * at.y());
    }
  }
}
