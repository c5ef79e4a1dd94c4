package io.github.umbra;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Robot;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The slow way for two robots: ojAlgo on every simple path of orderings. */
final class AllPaths {
  private AllPaths() {}

  static double optimum(Instance instance, Objective objective) {
    double best = Double.POSITIVE_INFINITY;
    for (int first = 0; first < 4; first++) {
      for (int turns = -3; turns <= 3; turns++) {
        if (holds(instance, instance.start(), first)
            && holds(instance, instance.target(), (first + turns) & 3)) {
          best = Math.min(best, solve(instance, objective, first, turns));
        }
      }
    }
    return best;
  }

  private static boolean holds(Instance instance, Configuration at, int ordering) {
    double[] c = at.coordinates();
    return sign(ordering) * (c[2 + ordering % 2] - c[ordering % 2])
        >= gap(instance, ordering) - 1e-9;
  }

  private static double solve(Instance instance, Objective objective, int first, int turns) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    int steps = Math.abs(turns) + 1;
    Variable[][] at = new Variable[steps + 1][4];
    for (int i = 0; i < 4; i++) {
      Robot robot = instance.robots().get(i / 2);
      double half = (i % 2 == 0 ? robot.width() : robot.height()) / 2;
      Bounds box = instance.bounds().orElse(new Bounds(-50, -50, 50, 50));
      for (int step = 1; step < steps; step++) {
        at[step][i] =
            model
                .addVariable()
                .lower((i % 2 == 0 ? box.minX() : box.minY()) + half)
                .upper((i % 2 == 0 ? box.maxX() : box.maxY()) - half);
      }
      at[0][i] = model.addVariable().level(instance.start().coordinates()[i]);
      at[steps][i] = model.addVariable().level(instance.target().coordinates()[i]);
    }
    for (int step = 0; step < steps; step++) {
      int ordering = (first + step * Integer.signum(turns)) & 3;
      for (int end = Math.max(step, 1); end <= Math.min(step + 1, steps - 1); end++) {
        model
            .addExpression()
            .set(at[end][2 + ordering % 2], sign(ordering))
            .set(at[end][ordering % 2], -sign(ordering))
            .lower(gap(instance, ordering));
      }
      Variable clock = model.addVariable().lower(0).weight(1);
      for (int robot = 0; robot < 2; robot++) {
        clock =
            objective == Objective.SUM && robot == 1
                ? model.addVariable().lower(0).weight(1)
                : clock;
        for (int signs = 0; signs < 4; signs++) {
          Expression speed = model.addExpression().set(clock, 1).lower(0);
          for (int axis = 0; axis < 2; axis++) {
            int sign = ((signs >> axis) & 1) == 0 ? 1 : -1;
            speed.set(at[step + 1][2 * robot + axis], sign).set(at[step][2 * robot + axis], -sign);
          }
        }
      }
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? result.getValue() : Double.POSITIVE_INFINITY;
  }

  private static int sign(int ordering) {
    return ordering < 2 ? 1 : -1;
  }

  private static double gap(Instance instance, int ordering) {
    return instance.robots().stream()
            .mapToDouble(r -> ordering % 2 == 0 ? r.width() : r.height())
            .sum()
        / 2;
  }
}
