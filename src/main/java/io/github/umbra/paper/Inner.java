package io.github.umbra.paper;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import java.util.List;

/**
 * inner(S): the centres at which a robot lies wholly inside the cover S. A corridor exactly as wide
 * as the robot leaves a segment, and a room of its size a point. Immutable.
 */
public final class Inner {
  private static final int MOST_VERTICES = 20_000;

  final LocalFrame frame;
  final Skeleton skeleton;
  private final Cover cover;
  private final double width;
  private final double height;
  private final Decomposition horizontal;
  private final Decomposition vertical;

  Inner(Cover cover, double width, double height, LocalFrame frame, Budget budget) {
    Checks.requireAtMost(cover.vertexCount(), MOST_VERTICES, "vertices", "inner(S)");
    this.cover = cover;
    this.frame = frame;
    this.width = width;
    this.height = height;
    this.horizontal = new Decomposition(this, true, budget);
    this.vertical = new Decomposition(this, false, budget);
    this.skeleton = new Skeleton(horizontal, vertical, frame, budget);
  }

  /** Returns inner(S) for the unit square. */
  public static Inner of(Cover cover) {
    return of(cover, 1, 1);
  }

  /** Returns inner(S) for a robot of a size. */
  public static Inner of(Cover cover, double width, double height) {
    Point corner = cover.rings().get(0).get(0);
    // An instance checks the size as it does any robot's.
    Instance.of(List.of(new Robot(corner, corner).size(width, height)), List.of());
    return new Inner(cover, width, height, LocalFrame.near(corner), Checks.budget("inner(S)"));
  }

  /** Returns S. */
  public Cover cover() {
    return cover;
  }

  /** Returns the robot's width. */
  public double robotWidth() {
    return width;
  }

  /** Returns the robot's height. */
  public double robotHeight() {
    return height;
  }

  /** Returns the decomposition by horizontal cuts. */
  public Decomposition horizontal() {
    return horizontal;
  }

  /** Returns the decomposition by vertical cuts. */
  public Decomposition vertical() {
    return vertical;
  }

  /** Returns the points where the boundary turns, ends or forks, bottom to top. */
  public List<Point> vertices() {
    return skeleton.vertices.stream().mapToObj(skeleton.world::get).toList();
  }

  /** Returns the edges of the boundary, each from a vertex to the next. */
  public List<Edge> edges() {
    return skeleton.inWorld(skeleton.boundary);
  }

  /** Returns the number of connected pieces: 0 if the robot fits nowhere. */
  public int pieceCount() {
    return skeleton.pieces.size();
  }

  /** Returns whether a robot centred here lies wholly inside S, but for rounding. */
  public boolean contains(double x, double y) {
    return !horizontal.locate(x, y).isEmpty();
  }

  @Override
  public String toString() {
    String heading =
        "inner(S) for a %s x %s robot: ".formatted(Decimals.format(width), Decimals.format(height));
    return pieceCount() == 0
        ? heading + "empty, as the robot fits nowhere"
        : heading
            + "%s, %s, %s horizontal and %s"
                .formatted(
                    Words.count(pieceCount(), "piece"),
                    Words.count(skeleton.vertices.cardinality(), "vertex", "vertices"),
                    horizontal.trapezoids().size(),
                    Words.count(vertical.trapezoids().size(), "vertical trapezoid"));
  }
}
