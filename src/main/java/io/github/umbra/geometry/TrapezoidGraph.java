package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Numbered trapezoids, with an edge between each two that meet. Meeting is decided exactly. */
public final class TrapezoidGraph {
  /**
   * An edge, seen from one of its trapezoids.
   *
   * @param neighbour the number of the other trapezoid
   * @param shape the points that the two share
   */
  public record Door(int neighbour, Convex shape) {}

  private final List<ExactTrapezoid> trapezoids;
  private final List<List<Door>> doors = new ArrayList<>();
  private final HPRtree index = new HPRtree();

  /** Finds which of some trapezoids meet. */
  public TrapezoidGraph(List<ExactTrapezoid> trapezoids, Budget budget) {
    this.trapezoids = trapezoids;
    for (int number = 0; number < size(); number++) {
      budget.check();
      index.insert(shape(number).envelope(), number);
      doors.add(new ArrayList<>());
    }
    index.build();
    for (int number = 0; number < size(); number++) {
      // Rounding to doubles keeps order, so the boxes of trapezoids that meet also meet.
      for (int other : near(shape(number).envelope())) {
        budget.check();
        Optional<Convex> shared =
            other > number
                ? trapezoids.get(number).intersection(trapezoids.get(other))
                : Optional.empty();
        if (shared.isPresent()) {
          doors.get(number).add(new Door(other, shared.get()));
          doors.get(other).add(new Door(number, shared.get()));
        }
      }
    }
  }

  /** Returns the number of trapezoids. */
  public int size() {
    return trapezoids.size();
  }

  /** Returns a trapezoid in doubles. */
  public Convex shape(int number) {
    return trapezoids.get(number).shape();
  }

  /** Returns the edges of a trapezoid. Do not change the list. */
  public List<Door> doors(int number) {
    return doors.get(number);
  }

  /** Returns what a trapezoid from elsewhere shares with each of these that it meets. */
  public List<Door> meetings(ExactTrapezoid other, Budget budget) {
    List<Door> meetings = new ArrayList<>();
    for (int number : near(other.shape().envelope())) {
      budget.check();
      other
          .intersection(trapezoids.get(number))
          .ifPresent(shared -> meetings.add(new Door(number, shared)));
    }
    return meetings;
  }

  /**
   * Returns the trapezoids that hold a point or, if none does, that miss it by a tolerance at most.
   */
  public List<Integer> holding(Point point, double tolerance) {
    List<Integer> holding = near(Points.grown(Points.box(point, point), tolerance, tolerance));
    holding.removeIf(number -> shape(number).excess(point) > tolerance);
    List<Integer> exactly = new ArrayList<>(holding);
    exactly.removeIf(number -> !trapezoids.get(number).holds(point));
    return exactly.isEmpty() ? holding : exactly;
  }

  private List<Integer> near(Envelope box) {
    List<Integer> near = new ArrayList<>();
    index.query(box, number -> near.add((Integer) number));
    return near;
  }
}
