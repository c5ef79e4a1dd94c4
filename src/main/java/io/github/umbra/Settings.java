package io.github.umbra;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Progress;
import io.github.umbra.view.output.ProgressBar;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * How a scene is built and solved, as opposed to what it holds.
 *
 * @param repair whether invalid polygons are mended
 * @param source the file that the scene was read from, or empty
 */
record Settings(double timeLimit, Consumer<Progress> listener, boolean repair, String source) {
  static final Settings DEFAULT = new Settings(30, progress -> {}, false, "");

  Settings {
    Budget.requireLimit(timeLimit);
  }

  Settings from(String file) {
    return new Settings(timeLimit, listener, repair, file);
  }

  static String whyStopped(Budget budget) {
    String limit = " of " + Decimals.format(budget.limit()) + " s (see timeLimit or --time-limit)";
    return budget
        .stopReason()
        .map(reason -> "stopped by " + reason + (reason.equals("the time limit") ? limit : ""))
        .orElse("the search ended without a proof");
  }

  /** Solves within a budget, with a bar if this is a notebook. */
  <T> T solve(Instance instance, Objective objective, Budget budget, Function<Search, T> solver) {
    try (ProgressBar bar = ProgressBar.inNotebook()) {
      Search search = new Search(instance, objective, budget).reportingTo(bar.andThen(listener));
      search.reportingFaultsTo(fault -> fault.warn(source.isEmpty() ? instance.name() : source));
      return solver.apply(search);
    }
  }
}
