package io.github.umbra.geometry;

import io.github.umbra.anytime.Budget;
import io.github.umbra.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
  private final BoxIndex<Integer> index = new BoxIndex<>();

  /** Finds which of some trapezoids meet. */
  public TrapezoidGraph(List<ExactTrapezoid> trapezoids, Budget budget) {
    this.trapezoids = trapezoids;
    for (int number = 0; number < size(); number++) {
      budget.check();
      index.add(shape(number).envelope(), number);
      doors.add(new ArrayList<>());
    }
    for (int number = 0; number < size(); number++) {
      for (Door door : meetings(trapezoids.get(number), number + 1, budget)) {
        doors.get(number).add(door);
        doors.get(door.neighbour).add(new Door(number, door.shape));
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

  /** Returns what a trapezoid shares with each of these that it meets, from a number on. */
  public List<Door> meetings(ExactTrapezoid other, int first, Budget budget) {
    List<Door> meetings = new ArrayList<>();
    // Rounding to doubles keeps order, so the boxes of trapezoids that meet also meet.
    for (int number : index.near(other.shape().envelope())) {
      budget.check();
      if (number >= first) {
        Optional<Convex> shared = other.intersection(trapezoids.get(number));
        shared.ifPresent(shape -> meetings.add(new Door(number, shape)));
      }
    }
    return meetings;
  }

  /**
   * Returns the trapezoids that hold a point or, if none does, that miss it by a tolerance at most.
   */
  public List<Integer> holding(Point point, double tolerance) {
    List<Integer> holding =
        index.near(Points.grown(Points.box(point, point), tolerance, tolerance));
    holding.removeIf(number -> shape(number).excess(point) > tolerance);
    List<Integer> exactly = new ArrayList<>(holding);
    exactly.removeIf(number -> !trapezoids.get(number).holds(point));
    return exactly.isEmpty() ? holding : exactly;
  }
}
