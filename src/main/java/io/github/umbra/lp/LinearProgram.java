package io.github.umbra.lp;

import io.github.umbra.anytime.Budget;
import io.github.umbra.numeric.Tolerances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * A linear program with its rows written out: minimise a positive combination of variables that are
 * at least 0, beside free variables that cost nothing. Keep its numbers near the origin.
 */
public final class LinearProgram {
  static {
    // Otherwise ojAlgo prints a notice about the hardware into the user's notebook.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Simplex start = new Simplex();
  private final List<Row> rows = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();

  /** The names of some rows. They are made only on demand, as most programs are never shown. */
  private final Map<Row, Supplier<String>> names = new HashMap<>();

  private long work;

  /** Adds a free variable, which keeps its hint if no row moves it, and returns its index. */
  public int addVariable(double hint) {
    costs.add(0.0);
    return start.addVariable(hint);
  }

  /** Adds a variable that is at least 0 and has a positive cost, and returns its index. */
  public int addCost(double cost) {
    rows.add(new Row(new int[] {costs.size()}, new double[] {1}, 0));
    costs.add(cost);
    return start.addCost(cost);
  }

  /** Requires a row. */
  public void require(Row row) {
    rows.add(row);
  }

  /** Requires a row that has a name in the {@link #model}. */
  public void require(Row row, Supplier<String> name) {
    require(row);
    names.put(row, name);
  }

  /** Returns the objective at some values. */
  public double cost(double[] values) {
    return IntStream.range(0, costs.size()).mapToDouble(i -> costs.get(i) * values[i]).sum();
  }

  /** Returns about how many arithmetic steps the solves have taken. */
  public long work() {
    return work;
  }

  /** Returns optimal values, or nothing if there are none. ojAlgo takes over if rounding stalls. */
  public Optional<double[]> solve(Budget budget) {
    return solve(budget, () -> solveByOjAlgo(budget));
  }

  /** Returns optimal values, or nothing if there are none or rounding stalls. */
  public Optional<double[]> attempt(Budget budget) {
    return solve(budget, Optional::empty);
  }

  private Optional<double[]> solve(Budget budget, Supplier<Optional<double[]>> ifStalled) {
    double tolerance = tolerance();
    Simplex simplex = start.copy(0);
    Simplex.Oracle oracle = values -> worst(values, tolerance);
    Simplex.Outcome outcome = simplex.solve(oracle, Double.POSITIVE_INFINITY, budget);
    work += simplex.work();
    return switch (outcome) {
      case OPTIMAL -> Optional.of(simplex.values());
      case CUT_OFF -> Optional.empty();
      case UNSTABLE -> ifStalled.get();
    };
  }

  /** Returns ojAlgo's optimum, or nothing if it finds no point that keeps every row as ours do. */
  public Optional<double[]> attemptByOjAlgo(Budget budget) {
    return byOjAlgo(budget, tolerance(), Optional::empty);
  }

  Optional<double[]> solveByOjAlgo(Budget budget) {
    return byOjAlgo(
        budget,
        10 * tolerance(),
        () -> {
          throw budget.stop(
              "rounding errors at edges that are almost parallel (see scene.rounded or --round)");
        });
  }

  /** Returns a new ojAlgo model. The first row on one side of a single variable is its limit. */
  public ExpressionsBasedModel model(IntFunction<String> variableNames) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    costs.forEach(
        cost -> model.addVariable(variableNames.apply(model.countVariables())).weight(cost));
    for (Row row : rows) {
      Variable only = row.variables.length == 1 ? model.getVariable(row.variables[0]) : null;
      if (only != null && row.weights[0] == 1 && !only.isLowerLimitSet()) {
        only.lower(row.least);
      } else if (only != null && row.weights[0] == -1 && !only.isUpperLimitSet()) {
        only.upper(-row.least);
      } else {
        String name = names.getOrDefault(row, () -> "row " + model.countExpressions()).get();
        // Two sides of a vertical trapezoid, for example, can have the same name.
        while (model.getExpression(name) != null) {
          name += " 2";
        }
        Expression sum = model.addExpression(name).lower(row.least);
        for (int i = 0; i < row.variables.length; i++) {
          sum.add(row.variables[i], row.weights[i]);
        }
      }
    }
    return model;
  }

  private Optional<double[]> byOjAlgo(
      Budget budget, double tolerance, Supplier<Optional<double[]>> ifUndecided) {
    budget.check();
    ExpressionsBasedModel model = model(variable -> "x" + variable);
    // The cap keeps ojAlgo's sum of the start time and the limit from overflowing.
    model.options.time_abort = (long) Math.min(Integer.MAX_VALUE, 1000 * budget.remaining() + 1);
    Optimisation.Result result = model.minimise();
    // ojAlgo heeds the stop button. A solve that was cut short may report any state.
    budget.check();
    if (result.getState() == Optimisation.State.INFEASIBLE) {
      return Optional.empty();
    }
    double[] values = result.toRawCopy1D();
    boolean holds =
        result.getState().isOptimal() && model.validate(result) && worst(values, tolerance) == null;
    return holds ? Optional.of(values) : ifUndecided.get();
  }

  private double tolerance() {
    double largest = rows.stream().mapToDouble(row -> Math.abs(row.least)).reduce(1, Math::max);
    return Tolerances.FEASIBILITY + 4 * Math.ulp(largest);
  }

  private @Nullable Row worst(double[] values, double tolerance) {
    Row worst = null;
    double most = tolerance;
    for (Row row : rows) {
      double shortfall = row.shortfall(values);
      if (shortfall > most) {
        most = shortfall;
        worst = row;
      }
    }
    return worst;
  }
}
