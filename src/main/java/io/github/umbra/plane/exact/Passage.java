package io.github.umbra.plane.exact;

import io.github.umbra.lp.Simplex;
import io.github.umbra.motion.Fleet;
import io.github.umbra.plane.exact.CellGraph.Cell;
import io.github.umbra.plane.exact.CellGraph.Gate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * On a leg between two {@link Crossings}, the robots' shortest paths collide or are too long. The
 * cases are the gates of a cut: a set of gates that separates the two ends of the leg.
 *
 * <p>The cut is a watershed. The height of a gate is the bound of the child that passes it. A basin
 * of cells is flooded from each end of the leg, lowest gates first, and the cut is where the two
 * basins meet. So the first case is the highest gate of the lowest way from end to end, such as the
 * place in a dead end where the robots can pass each other. The cases are handed out one at a time,
 * because a schedule found in one lowers the cutoff at which the flood can stop.
 */
final class Passage implements Conflict {
  /** A gate out of a basin, with its child once that is solved. */
  private record Exit(Basin basin, Gate gate, int serial, @Nullable Relaxation child) {
    /** Returns the gate as the robots pass it, forward in time. */
    Gate forward() {
      return basin.isFirst ? gate : gate.reversed();
    }

    double height() {
      return child == null ? 0 : child.value();
    }
  }

  /** The cells that are flooded from one end of the leg. */
  private static final class Basin {
    final boolean isFirst;

    /** How many of its exits are queued. The basin is complete when none is. */
    int queued;

    /** Its exits that are above the cutoff. */
    final List<Exit> cutOff = new ArrayList<>();

    Basin(boolean isFirst) {
      this.isFirst = isFirst;
    }
  }

  private final Crossings crossings;
  private final RelaxedMotion motion;
  private final int leg;
  private final double severity;
  private final Basin first = new Basin(true);
  private final Basin last = new Basin(false);
  private final Map<Cell, Basin> basins = new HashMap<>();

  /** The cells of the other crossings, each with its index. No path needs a cell twice. */
  private final Map<Cell, Integer> used = new HashMap<>();

  /**
   * Exits that are not known to be above the level. Those that constrain the pair come last, so
   * that the basins meet where the robots are in each other's way.
   */
  private final PriorityQueue<Exit> low =
      new PriorityQueue<>(
          Comparator.comparingInt((Exit exit) -> Integer.bitCount(exit.gate.orderings()))
              .thenComparingInt(Exit::serial));

  private final PriorityQueue<Exit> high =
      new PriorityQueue<>(Comparator.comparingDouble(Exit::height));

  /** The cells on both sides of each gate that has been handed out. */
  private final Set<List<Cell>> handedOut = new HashSet<>();

  /** The decisions behind the cells that were left out because they are used. */
  private final Decisions reasons = new Decisions();

  /** How high the flood stands. */
  private double level;

  private int serial;
  private boolean hasMoreCases = true;

  Passage(Crossings crossings, RelaxedMotion motion, int leg, double severity) {
    this.crossings = crossings;
    this.motion = motion;
    this.leg = leg;
    this.severity = severity;
    this.level = motion.node.value();
  }

  @Override
  public List<Child> children(RelaxedMotion motion, int decision, NodeSolver solver) {
    if (basins.isEmpty()) {
      begin();
    }
    while (first.queued > 0 && last.queued > 0) {
      Exit exit = lowestExit();
      Basin beyond = basins.get(exit.gate.to());
      List<Cell> cells = List.of(exit.forward().from(), exit.forward().to());
      if (exit.basin.equals(beyond) || (beyond != null && handedOut.contains(cells))) {
        continue;
      }
      Relaxation child =
          exit.child == null
              ? crossings.through(motion, leg, exit.forward(), decision)
              : exit.child;
      Exit solved = new Exit(exit.basin, exit.gate, exit.serial, child);
      Simplex.Outcome outcome = solver.solve(child);
      if (outcome == Simplex.Outcome.CUT_OFF) {
        exit.basin.cutOff.add(solved);
      } else if (outcome == Simplex.Outcome.OPTIMAL && isAboveLevel(solved)) {
        exit.basin.queued++;
        high.add(solved);
      } else if (beyond == null) {
        flood(exit.gate.to(), exit.basin);
      } else {
        handedOut.add(cells);
        return List.of(asCase(solved, child));
      }
    }
    hasMoreCases = false;
    Basin complete = first.queued == 0 ? first : last;
    List<Child> rest = new ArrayList<>();
    for (Exit exit : complete.cutOff) {
      if (exit.child != null && !complete.equals(basins.get(exit.gate.to()))) {
        rest.add(asCase(exit, exit.child));
      }
    }
    return rest;
  }

  @Override
  public boolean hasMoreCases() {
    return hasMoreCases;
  }

  @Override
  public double boundOnNewCases() {
    return level;
  }

  @Override
  public void explain(Relaxation node, Decisions decisions) {
    decisions.addAll(reasons);
    node.moments().explainOrder(moment(leg), moment(leg + 1), decisions);
  }

  @Override
  public String question(Fleet fleet) {
    return "where does %s get past %s?".formatted(fleet.label(0), fleet.label(1));
  }

  @Override
  public double severity() {
    return severity;
  }

  @Override
  public long topic(Moments moments) {
    return moments.topic(Pair.key(0, 1), moment(leg), moment(leg + 1));
  }

  private void begin() {
    List<Crossings.Crossing> all = crossings.all();
    for (int i = 0; i < all.size(); i++) {
      used.put(all.get(i).gate().from(), i);
      used.put(all.get(i).gate().to(), i);
    }
    Cell source = all.get(leg).gate().to();
    Cell sink = all.get(leg + 1).gate().from();
    used.remove(source);
    used.remove(sink);
    flood(source, first);
    flood(sink, last);
  }

  private void flood(Cell cell, Basin basin) {
    basins.put(cell, basin);
    for (Gate gate : crossings.graph().gates(cell)) {
      Integer user = used.get(gate.to());
      if (user != null) {
        // The cell is barred because its crossing is known to lie outside this leg.
        int nearest = Math.max(leg, Math.min(leg + 1, user));
        int earlier = moment(Math.min(user, nearest));
        motion.node.moments().explainOrder(earlier, moment(Math.max(user, nearest)), reasons);
      } else if (!basin.equals(basins.get(gate.to()))) {
        basin.queued++;
        low.add(new Exit(basin, gate, serial++, null));
      }
    }
  }

  /** Takes the next exit from the queues, and raises the level if there is none below it. */
  private Exit lowestExit() {
    if (low.isEmpty()) {
      level = high.element().height();
      while (!high.isEmpty() && !isAboveLevel(high.element())) {
        low.add(high.remove());
      }
    }
    Exit exit = low.remove();
    exit.basin.queued--;
    return exit;
  }

  private boolean isAboveLevel(Exit exit) {
    return exit.height() > level + motion.node.fleet.precision();
  }

  private Child asCase(Exit exit, Relaxation child) {
    return new Child(child, () -> crossings.graph().describe(exit.forward()));
  }

  private int moment(int index) {
    return crossings.all().get(index).moment();
  }
}
