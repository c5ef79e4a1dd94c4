package io.github.umbra.view.paper;

import io.github.umbra.cells.CellTrace;
import io.github.umbra.cells.CellTrace.Entered;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.motion.Side;
import io.github.umbra.numeric.Lists;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.plan.Scenery;
import java.util.ArrayList;
import java.util.List;

/** Shows the solver's search of cells for a covered motion, one cell at a time. */
public record CellSteps(Instance instance, List<Entered> cells) {
  private static final String NAME = "the search of cells";
  private static final int MOST_ROBOTS = 5;

  /** Searches from an instance's start to its target, and returns a step for each cell entered. */
  public static Stepper stepper(Instance instance) {
    Checks.requirePlane(instance, NAME);
    Checks.requireAtMost(instance.robots().size(), MOST_ROBOTS, "robots", NAME);
    CellTrace trace = CellTrace.of(instance, Storyboard.MOST, Checks.budget(NAME));
    return new CellSteps(instance, trace.steps()).steps(trace);
  }

  private Stepper steps(CellTrace trace) {
    Storyboard board = new Storyboard();
    int shown = Math.min(cells.size(), Storyboard.MOST);
    for (int cell = 0; cell < shown; cell++) {
      List<Configuration> move = List.of(cells.get(parent(cell)).at(), cells.get(cell).at());
      int robots = instance.robots().size();
      String orderings = robots == 1 || robots > 3 ? "" : ": " + String.join(", ", relations(cell));
      board.add(
          frame(cells.subList(cell, cell + 1), move, "cell " + (cell + 1) + orderings),
          sentence(cell),
          cell == 0 ? "the start" : isStill(cell) ? "a change of cell" : "a move");
    }
    String entered = Words.count(trace.total(), "cell");
    List<Configuration> way = new ArrayList<>(List.of(instance.start()));
    if (trace.reachesTarget()) {
      Lists.pathTo(cells.size() - 1, cell -> cell == 0 ? null : parent(cell))
          .forEach(cell -> way.add(cells.get(cell).at()));
      way.add(instance.target());
      board.add(
          frame(List.of(), way, entered + " entered, and the target is reached"),
          "From the last cell entered, one straight move leads to the target. Every move stays within convex trapezoids and avoids the other robots, so the whole motion is covered.");
    } else {
      board.add(
          frame(cells, way, entered + " entered, and the target is in none"),
          "The search is over after %s: any other cell is empty or meets none that was entered. A covered motion would have to pass from cell to cell, so there is none, and some robot must be exposed."
              .formatted(entered));
    }
    return board.shows(shown, trace.total(), "cells entered").stepper();
  }

  private String sentence(int cell) {
    if (cell == 0) {
      return "A cell fixes a trapezoid for each robot and an ordering for each pair. That makes it convex, so unlike a state it is always connected. The search begins in a cell that holds the start.";
    }
    Entered from = cells.get(parent(cell));
    Entered to = cells.get(cell);
    List<String> changes = new ArrayList<>();
    for (int robot = 0; robot < instance.robots().size(); robot++) {
      if (!from.pieces().get(robot).equals(to.pieces().get(robot))) {
        changes.add(instance.label(robot) + " is in a neighbouring trapezoid");
      }
    }
    for (int pair = 0; pair < to.orderings().size(); pair++) {
      if (from.orderings().get(pair) != to.orderings().get(pair)) {
        changes.add(relations(cell).get(pair));
      }
    }
    return "The search goes from cell %s to cell %s, where %s. "
            .formatted(
                parent(cell) + 1,
                cell + 1,
                changes.isEmpty() ? "the robots have moved on" : Words.enumerated(changes))
        + (isStill(cell)
            ? "Nobody has to move, since this configuration lies in both cells."
            : "The robots get there in a straight line, without a collision and without leaving cover.");
  }

  private boolean isStill(int cell) {
    return cells.get(cell).at().equals(cells.get(parent(cell)).at());
  }

  /** Returns a cell's orderings in words. */
  private List<String> relations(int cell) {
    List<String> relations = new ArrayList<>();
    for (int second = 0; second < instance.robots().size(); second++) {
      for (int first = 0; first < second; first++) {
        Side side = cells.get(cell).orderings().get(relations.size());
        relations.add("%s is %s %s".formatted(instance.label(first), side, instance.label(second)));
      }
    }
    return relations;
  }

  /** Draws the trapezoids of some cells, and the robots at the end of a way. */
  private Figure frame(List<Entered> shown, List<Configuration> way, String subtitle) {
    Drawing scene = Scenery.of(instance).withoutGridLines();
    shown.stream()
        .flatMap(cell -> cell.pieces().stream())
        .distinct()
        .forEach(piece -> PaperShapes.trapezoid(scene, piece));
    PaperShapes.moved(scene, instance, way);
    PaperShapes.targets(scene, instance);
    return Figures.of(instance.name(), subtitle, scene);
  }

  private int parent(int cell) {
    return cells.get(cell).parent().orElse(cell);
  }
}
