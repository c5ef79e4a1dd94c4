package io.github.umbra;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.explain.Actions;
import io.github.umbra.explain.IslandMap;
import io.github.umbra.explain.Reasons;
import io.github.umbra.exposure.Curve;
import io.github.umbra.model.Solution;
import io.github.umbra.numeric.Lists;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.output.Html;
import java.util.List;

/**
 * What a plan does and why nothing is better, in a few lines. At the end of a notebook cell it
 * shows them above the plan's picture. Immutable.
 *
 * <p>Each reason is proved afresh, by solving the scene for a few of its robots and then for all.
 * That takes at most 5 seconds, or the scene's time limit if it is shorter, and the lines say so if
 * the proof is not complete by then.
 */
public final class Explanation {
  private static final double MOST_SECONDS = 5;

  /** The share of the time that finding the islands may take. */
  private static final double ISLANDS_SHARE = 0.25;

  static {
    Host.show(
        Explanation.class, explanation -> Figures.page(explanation.picture()), Explanation::html);
  }

  private final IslandMap islands;
  private final List<String> lines;

  Explanation(Solution solution, double timeLimit) {
    Budget budget = new Budget(Math.min(MOST_SECONDS, timeLimit));
    islands = new IslandMap(solution, new Budget(ISLANDS_SHARE * budget.limit()));
    Reasons reasons = new Reasons(solution, search -> solveAlike(solution, search), budget);
    lines = Lists.joined(Actions.of(solution, islands), reasons.paragraph());
  }

  /** Returns the lines as plain text: the result, what the plan does, and then the reasons. */
  public List<String> lines() {
    return lines;
  }

  /**
   * Returns the plan's picture. For the least exposure it numbers the islands that the lines name.
   */
  public Figure picture() {
    return islands.picture();
  }

  /** Solves for some of a plan's robots, under its deadline if it has one. */
  private static Solution solveAlike(Solution plan, Search search) {
    return plan.deadline().isEmpty()
        ? Solver.solve(search)
        : new Curve(search, plan.deadline())
            .solutionAt(plan.deadline().getAsDouble(), search.budget());
  }

  String html() {
    StringBuilder html =
        new StringBuilder("<div class=\"tex2jax_ignore mathjax_ignore\" style=\"max-width:50em\">");
    String div = "<div style=\"margin:0 0 .3em %sem\">%s</div>";
    // An indented line is a detail of the line above.
    for (String line : lines) {
      html.append(div.formatted(line.startsWith(" ") ? "1.5" : "0", Encoders.escape(line.strip())));
    }
    return html + "</div>" + Html.image(Figures.page(picture()), lines.get(0));
  }

  /** Returns the lines. */
  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
