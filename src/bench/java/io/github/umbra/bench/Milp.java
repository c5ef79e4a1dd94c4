package io.github.umbra.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import io.github.umbra.testing.Case;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;

/** The big-M program: 2k straight steps, and four binaries for each pair on each step. */
final class Milp {
  /** What the solver had when it stopped; the value is infinite if it had no schedule. */
  record Result(boolean isProved, double value, double seconds) {}

  static {
    Loader.loadNativeLibraries();
  }

  private final MPSolver solver;
  private final Instance instance;
  private final MPVariable[][] at;

  private Milp(MPSolver solver, Instance instance) {
    this.solver = solver;
    this.instance = instance;
    this.at = new MPVariable[2 * instance.robots().size() + 1][2 * instance.robots().size()];
  }

  /** Builds and solves the program on one of OR-Tools' solvers, such as SCIP. */
  static Result solve(Case problem, String solverName, double seconds) {
    long began = System.nanoTime();
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver(solverName), solverName);
    try {
      solver.suppressOutput();
      if (solverName.equals("HIGHS")) {
        solver.setSolverSpecificParametersAsString("output_flag=false");
      }
      solver.setTimeLimit((long) (1000 * seconds));
      Milp program = new Milp(solver, problem.instance());
      program.addPositions();
      for (int step = 1; step < program.at.length; step++) {
        program.addCost(step, problem.objective());
        program.addOrderings(step);
      }
      MPSolver.ResultStatus status = solver.solve();
      boolean found =
          status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
      return new Result(
          status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE,
          found ? solver.objective().value() : Double.POSITIVE_INFINITY,
          Math.min(seconds, Measure.since(began)));
    } finally {
      solver.delete();
    }
  }

  /** Without bounds, the box round the ends grows by half the robots laid end to end. */
  private void addPositions() {
    double[] start = instance.start().coordinates();
    double[] target = instance.target().coordinates();
    Envelope box = new Envelope();
    for (Robot robot : instance.robots()) {
      box.expandToInclude(robot.start().x(), robot.start().y());
      box.expandToInclude(robot.target().x(), robot.target().y());
    }
    box.expandBy(
        1 + instance.robots().stream().mapToDouble(r -> Math.max(r.width(), r.height())).sum() / 2);
    Bounds bounds =
        instance
            .bounds()
            .orElse(new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    for (int i = 0; i < start.length; i++) {
      double low = (i % 2 == 0 ? bounds.minX() : bounds.minY()) + half(i);
      double high = (i % 2 == 0 ? bounds.maxX() : bounds.maxY()) - half(i);
      for (MPVariable[] configuration : at) {
        configuration[i] = solver.makeNumVar(low, high, "");
      }
      at[0][i].setBounds(start[i], start[i]);
      at[at.length - 1][i].setBounds(target[i], target[i]);
    }
  }

  private void addCost(int step, Objective objective) {
    MPVariable clock = cost();
    for (int x = 0; x < at[0].length; x += 2) {
      clock = objective == Objective.SUM && x > 0 ? cost() : clock;
      for (int signs = 0; signs < 4; signs++) {
        MPConstraint speed = solver.makeConstraint(0, MPSolver.infinity());
        speed.setCoefficient(clock, 1);
        for (int axis = 0; axis < 2; axis++) {
          int sign = ((signs >> axis) & 1) == 0 ? 1 : -1;
          speed.setCoefficient(at[step][x + axis], sign);
          speed.setCoefficient(at[step - 1][x + axis], -sign);
        }
      }
    }
  }

  private void addOrderings(int step) {
    for (int first = 0; first < at[0].length; first += 2) {
      for (int second = first + 2; second < at[0].length; second += 2) {
        MPConstraint some = solver.makeConstraint(1, 1);
        for (int ordering = 0; ordering < 4; ordering++) {
          MPVariable holds = solver.makeBoolVar("");
          some.setCoefficient(holds, 1);
          int low = (ordering < 2 ? first : second) + ordering % 2;
          int high = (ordering < 2 ? second : first) + ordering % 2;
          for (MPVariable[] end : List.of(at[step - 1], at[step])) {
            double gap = half(low) + half(high);
            double bigM = Math.max(0, gap + end[low].ub() - end[high].lb());
            MPConstraint apart = solver.makeConstraint(gap - bigM, MPSolver.infinity());
            apart.setCoefficient(end[high], 1);
            apart.setCoefficient(end[low], -1);
            apart.setCoefficient(holds, -bigM);
          }
        }
      }
    }
  }

  private MPVariable cost() {
    MPVariable cost = solver.makeNumVar(0, MPSolver.infinity(), "");
    solver.objective().setCoefficient(cost, 1);
    return cost;
  }

  private double half(int coordinate) {
    Robot robot = instance.robots().get(coordinate / 2);
    return (coordinate % 2 == 0 ? robot.width() : robot.height()) / 2;
  }
}
