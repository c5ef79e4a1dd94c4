package io.github.umbra.view.plan;

import io.github.umbra.grid.SumOfCosts;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Panel;
import io.github.umbra.view.chart.Pen;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.chart.Text;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The three costs of several plans, with the one that each made least in bold. */
public record CostTable(List<Solution> plans) implements Panel {
  private static final int ROW = 30;
  private static final int GAP = 26;
  private static final int MOST_COMPARED = 12;

  /** Returns plans side by side, above their table. */
  public static Layout compare(List<Solution> plans) {
    if (plans.isEmpty() || plans.size() > MOST_COMPARED) {
      throw new UmbraException(
          "a comparison takes 1 to " + MOST_COMPARED + " plans, but got " + plans.size());
    }
    CostTable table = new CostTable(List.copyOf(plans));
    List<Drawing> drawings = plans.stream().map(SceneDrawings::trajectories).toList();
    Envelope window = Drawing.sharedWindow(drawings);
    for (int i = 0; i < drawings.size(); i++) {
      drawings.get(i).withoutAxes().captioned(table.name(i)).include(window);
    }
    String title = table.namesDiffer() ? "" : plans.get(0).instance().name();
    boolean unproved = plans.stream().anyMatch(plan -> plan.status() == Status.FEASIBLE);
    return Layout.tiled(title, unproved ? "not all are proved optimal" : "", drawings, table);
  }

  private boolean namesDiffer() {
    return plans.stream().map(plan -> plan.instance().name()).distinct().count() > 1;
  }

  /** Returns what a plan is called in the table and above its drawing. */
  String name(int plan) {
    Solution solution = plans.get(plan);
    boolean alike = plans.stream().map(Solution::objective).distinct().count() == 1;
    List<String> parts = new ArrayList<>();
    if (namesDiffer() && !solution.instance().name().isEmpty()) {
      parts.add(solution.instance().name());
    }
    if (parts.isEmpty() || !alike) {
      parts.add("for " + solution.objective());
    }
    solution.deadline().ifPresent(time -> parts.add("deadline " + Text.number(time)));
    return (char) ('A' + plan) + ": " + String.join(", ", parts);
  }

  /** Returns the header and a row for each plan. */
  List<List<String>> cells() {
    // A grid has no covers, so it has no exposure either.
    boolean grids = plans.stream().allMatch(plan -> plan.instance().grid().isPresent());
    List<Objective> costs =
        grids ? List.of(Objective.MAKESPAN, Objective.SUM) : List.of(Objective.values());
    List<String> header = new ArrayList<>(List.of("plan"));
    costs.forEach(cost -> header.add(cost.toString()));
    header.add("status");
    List<List<String>> cells = new ArrayList<>(List.of(header));
    for (int i = 0; i < plans.size(); i++) {
      Solution plan = plans.get(i);
      List<String> row = new ArrayList<>(List.of(name(i)));
      costs.forEach(cost -> row.add(cell(plan, cost)));
      row.add(
          switch (plan.status()) {
            case OPTIMAL, INFEASIBLE -> plan.status().toString();
            case FEASIBLE -> "not proved optimal (≥ " + Text.bound(plan.lowerBound()) + ")";
            case UNKNOWN -> "unknown: none found";
          });
      cells.add(row);
    }
    return cells;
  }

  @Override
  public Dimension size(Style style, int width, int height) {
    return new Dimension((int) Arrays.stream(widths(width)).sum(), ROW * (plans.size() + 1) + 14);
  }

  @Override
  public void paint(Pen pen, Rectangle area) {
    List<List<String>> cells = cells();
    double[] widths = widths(area.width + 1);
    for (int row = 0; row < cells.size(); row++) {
      double x = area.x + GAP / 2.0;
      double y = area.y + 6 + ROW * (row + 0.5);
      for (int column = 0; column < widths.length; column++) {
        boolean isCost = column > 0 && column < widths.length - 1;
        boolean isLeast =
            row > 0 && cells.get(0).get(column).equals(plans.get(row - 1).objective().toString());
        Text lettering = isLeast ? Text.LABEL : Text.BODY;
        double room = widths[column] - GAP;
        String text = lettering.fit(cells.get(row).get(column), room + 1);
        pen.text(text, lettering, isCost ? x + room : x, y, isCost ? 1 : 0);
        x += widths[column];
      }
      pen.paint(
          new Line2D.Double(area.x, y + ROW / 2.0, area.getMaxX(), y + ROW / 2.0),
          Ink.line(row == 0 ? Ink.DARK : Ink.FAINT, 1));
    }
  }

  private static String cell(Solution plan, Objective cost) {
    boolean applies = cost != Objective.EXPOSURE || plan.instance().grid().isEmpty();
    // Under the vertex rule, readers expect a sum to count waiting too.
    String unit = cost == Objective.SUM && SumOfCosts.applies(plan.instance()) ? " moves" : "";
    return plan.verdict()
        .filter(v -> applies)
        .map(v -> Text.number(v.cost(cost)) + unit)
        .orElse("–");
  }

  /** Returns the widths of the columns; only the names give way when room is short. */
  private double[] widths(int room) {
    double[] widths = new double[cells().get(0).size()];
    for (List<String> row : cells()) {
      for (int column = 0; column < widths.length; column++) {
        String text = row.get(column);
        double bold = column > 0 && column < widths.length - 1 ? Text.LABEL.width(text) : 0;
        widths[column] = Math.max(widths[column], GAP + Math.max(Text.BODY.width(text), bold));
      }
    }
    double excess = Math.max(0, Arrays.stream(widths).sum() - room);
    widths[0] = Math.max(2 * GAP, widths[0] - excess);
    return widths;
  }
}
