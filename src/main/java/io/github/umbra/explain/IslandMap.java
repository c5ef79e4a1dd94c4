package io.github.umbra.explain;

import io.github.umbra.anytime.Budget;
import io.github.umbra.cells.Islands;
import io.github.umbra.geometry.Convex;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Solution;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The numbered islands of a plan of least exposure. Robots of one size share their islands, and
 * those of the next size are numbered on from there.
 */
public final class IslandMap {
  /** With more islands than this, the picture shows only those that the text names. */
  private static final int MOST_DRAWN = 20;

  /** Yellow is no robot's colour. It is translucent because islands of two robot sizes overlap. */
  private static final Ink ISLAND = Ink.fill(Ink.translucent(new Color(0xF0D000), 85));

  /** An island that is a segment or a point is drawn so many pixels wide. */
  private static final int THIN = 16;

  /** An island's convex pieces, which may be segments or points. */
  private record Outline(int number, Point robotSize, List<Convex> pieces) {}

  private final Solution solution;
  private final List<Outline> islands = new ArrayList<>();
  private final Set<Point> sizes = new HashSet<>();
  private final Set<Integer> named = new TreeSet<>();

  /** Finds the islands, or none if they do not matter to the plan or the budget runs out. */
  public IslandMap(Solution solution, Budget budget) {
    this.solution = solution;
    Instance instance = solution.instance();
    boolean matter = solution.objective() == Objective.EXPOSURE && solution.schedule().isPresent();
    try {
      for (int robot = 0; matter && robot < instance.robots().size(); robot++) {
        if (sizes.add(size(robot))) {
          for (List<List<Point>> pieces : Islands.outlines(instance, robot, budget)) {
            budget.check();
            List<Convex> hulls = pieces.stream().map(Convex::hull).toList();
            islands.add(new Outline(islands.size() + 1, size(robot), hulls));
          }
        }
      }
    } catch (Budget.Stopped stopped) {
      // The explanation gives coordinates in place of islands.
      islands.clear();
    }
  }

  boolean isEmpty() {
    return islands.isEmpty();
  }

  /** Says where a robot goes, by its islands or else by its coordinates. */
  String way(int robot, Point from, Point to) {
    Optional<String> first = name(robot, from);
    Optional<String> last = name(robot, to);
    return first.isPresent() && first.equals(last)
        ? "off " + first.get() + " and back onto it"
        : "from " + first.orElse(from.toString()) + " to " + last.orElse(to.toString());
  }

  /** Names the island on which a robot is, and marks it for the picture. */
  private Optional<String> name(int robot, Point at) {
    Convex point = Convex.point(at);
    for (Outline island : islands) {
      if (island.robotSize.equals(size(robot))
          && island.pieces.stream()
              .anyMatch(piece -> piece.distance(point) <= Tolerances.VISIBLE)) {
        named.add(island.number);
        return Optional.of("island " + island.number);
      }
    }
    return Optional.empty();
  }

  /** Returns the plan's trajectories over the islands. */
  public Figure picture() {
    if (isEmpty()) {
      return Figures.of(Pictures.trajectories(solution));
    }
    boolean drawsAll = islands.size() <= MOST_DRAWN && sizes.size() == 1;
    List<Outline> shown =
        islands.stream().filter(island -> drawsAll || named.contains(island.number)).toList();
    Playback motion = Playback.of(solution).orElseThrow();
    Drawing drawing = Scenery.of(solution.instance());
    shown.forEach(island -> draw(drawing, island));
    SceneDrawings.withTrajectories(drawing, motion);
    shown.forEach(island -> label(drawing, island));
    Figure figure = Figures.of(solution.instance().name(), solution.toString(), drawing);
    return islands.size() <= MOST_DRAWN ? figure : figure.zoomToTrips();
  }

  private static void draw(Drawing drawing, Outline island) {
    String name = "island " + island.number;
    // Drawn at scale, an island that lies far from the trips does not widen the picture.
    drawing.atScale(
        (part, viewport) -> {
          for (Convex piece : island.pieces) {
            double radius = piece.isPoint() ? THIN : THIN / 2.0;
            part.named(name).convex(piece.vertices(), radius, ISLAND).key("island", ISLAND);
          }
        });
  }

  private void label(Drawing drawing, Outline island) {
    Convex largest = Collections.max(island.pieces, Comparator.comparingDouble(Convex::span));
    Point centre = largest.centre();
    Point size = island.robotSize;
    String sized = " (" + Decimals.format(size.x()) + " x " + Decimals.format(size.y()) + ")";
    // Among many islands, only a bare number is short enough to show which one it means.
    String noun = islands.size() <= MOST_DRAWN ? "island " : "";
    String label = noun + island.number + (sizes.size() > 1 ? sized : "");
    drawing.atScale(
        (part, viewport) -> {
          if (viewport.world().contains(centre.x(), centre.y())) {
            part.labelBeside(centre, THIN / 2.0, label, Text.LABEL);
          }
        });
  }

  private Point size(int robot) {
    Robot body = solution.instance().robots().get(robot);
    return new Point(body.width(), body.height());
  }
}
