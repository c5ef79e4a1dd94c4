package io.github.umbra.cells;

import io.github.umbra.anytime.Budget;
import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.ExactTrapezoid;
import io.github.umbra.geometry.Points;
import io.github.umbra.geometry.Span;
import io.github.umbra.geometry.TrapezoidGraph.Door;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A connected set of places where one robot is covered: convex pieces, and doors between them. */
public final class Island {
  /** A trapezoid of a cover. */
  record Origin(ExactTrapezoid trapezoid, Cover cover) {}

  /** A leaf of one island's tree, a leaf of another's, and the distance between them. */
  private record Nearest(CellTree mine, CellTree theirs, double distance) {}

  /** Merging is quadratic in the pieces, and with more than these nobody can list cells anyway. */
  private static final int MOST_PIECES_TO_MERGE = 200;

  final List<Convex> pieces;

  /** The doors of each piece. */
  private final List<List<Door>> doors;

  /** The trapezoids as they came from the covers; none if the island is not made of covers. */
  final List<Origin> origins;

  /** The pieces are also the cells of one robot, and these are their tree. */
  final CellTree tree;

  private final Point centre;

  /** Null until asked for. */
  private @Nullable Island merged;

  Island(List<Convex> pieces, List<List<Door>> doors, List<Origin> origins) {
    this.origins = origins;
    this.pieces = pieces;
    this.doors = doors;
    CellTree.Cells cells =
        new CellTree.Cells(List.of(this), (piece, entry) -> piece, Budget.unlimited());
    tree = new CellTree(cells, IntStream.range(0, size()).toArray(), null);
    centre = hull().centre();
  }

  /** Returns the island that is one point. */
  public static Island at(Point point) {
    return of(Convex.point(point));
  }

  /** Returns the island that is one convex piece. */
  static Island of(Convex piece) {
    return new Island(List.of(piece), List.of(List.of()), List.of());
  }

  /** Returns how far off an island the result of a few linear programs in a row may be. */
  public static double slack(Fleet fleet) {
    return 4 * fleet.tolerance();
  }

  /** Returns the set of orderings that two robots have wherever they are in two regions. */
  public static int certainOrderings(Fleet fleet, int first, Convex a, int second, Convex b) {
    double gapX = fleet.gap(first, second, 0);
    double gapY = fleet.gap(first, second, 1);
    return (b.min(0) - a.max(0) >= gapX ? Side.LEFT.bit() : 0)
        | (b.min(1) - a.max(1) >= gapY ? Side.BELOW.bit() : 0)
        | (a.min(0) - b.max(0) >= gapX ? Side.RIGHT.bit() : 0)
        | (a.min(1) - b.max(1) >= gapY ? Side.ABOVE.bit() : 0);
  }

  /** Returns false if two robots cannot touch each other from their islands. */
  public static boolean canTouch(
      Fleet fleet, int first, Island a, int second, Island b, Budget budget) {
    return canTouch(fleet, first, a.tree, second, b.tree, budget);
  }

  private static boolean canTouch(
      Fleet fleet, int first, CellTree a, int second, CellTree b, Budget budget) {
    if (certainOrderings(fleet, first, a.hull(), second, b.hull()) != 0) {
      return false;
    }
    budget.check();
    if (a.isLeaf()) {
      return b.isLeaf() || canTouch(fleet, second, b, first, a, budget);
    }
    return a.children().stream().anyMatch(half -> canTouch(fleet, second, b, first, half, budget));
  }

  public Convex piece(int index) {
    return pieces.get(index);
  }

  public int size() {
    return pieces.size();
  }

  List<Door> doors(int piece) {
    return doors.get(piece);
  }

  public Convex hull() {
    return tree.hull();
  }

  /** Returns the mean of the corners of the hull. */
  public Point centre() {
    return centre;
  }

  /** Returns the same island in few pieces. */
  public Island merged(Budget budget) {
    if (merged == null) {
      merged =
          size() == 1 || size() > MOST_PIECES_TO_MERGE ? this : PieceMerger.merge(this, budget);
      merged.merged = merged;
    }
    return merged;
  }

  Convex hullOf(BitSet some) {
    return some.cardinality() == 1
        ? piece(some.nextSetBit(0))
        : Convex.hull(some.stream().boxed().flatMap(it -> piece(it).vertices().stream()).toList());
  }

  /** Returns the piece that a point is in, or nearest to. */
  public int pieceAt(Point point) {
    return nearest(at(point)).mine.cell();
  }

  double distance(Island other) {
    return nearest(other).distance;
  }

  /** Returns a point of this island and one of another that are nearest, whatever the walls. */
  List<Point> nearestPoints(Island other) {
    Nearest nearest = nearest(other);
    Convex mine = nearest.mine.hull();
    Convex theirs = nearest.theirs.hull();
    // Two convex polygons that do not cross are nearest at a corner of one.
    return Stream.concat(mine.vertices().stream(), theirs.vertices().stream().map(mine::nearest))
        .map(from -> List.of(from, theirs.nearest(from)))
        .min(Comparator.comparingDouble(ends -> ends.get(0).distance(ends.get(1))))
        .orElseThrow();
  }

  private Nearest nearest(Island other) {
    return nearest(tree, other.tree, new Nearest(tree, other.tree, Double.POSITIVE_INFINITY));
  }

  /** Descends two trees to their nearest pair of pieces, unless a known pair is as near. */
  private static Nearest nearest(CellTree a, CellTree b, Nearest known) {
    if (a.hull().gap(b.hull()) >= known.distance) {
      return known;
    }
    if (a.isLeaf() && b.isLeaf()) {
      double apart = a.hull().distance(b.hull());
      return apart < known.distance ? new Nearest(a, b, apart) : known;
    }
    boolean cutsMine = b.isLeaf() || (!a.isLeaf() && a.hull().span() > b.hull().span());
    List<CellTree> halves = (cutsMine ? a : b).children();
    Convex whole = (cutsMine ? b : a).hull();
    int nearer = halves.get(0).hull().gap(whole) <= halves.get(1).hull().gap(whole) ? 0 : 1;
    for (CellTree half : List.of(halves.get(nearer), halves.get(1 - nearer))) {
      known = cutsMine ? nearest(half, b, known) : nearest(a, half, known);
    }
    return known;
  }

  /** Returns whether a whole segment lies on the island. */
  public boolean holds(Point from, Point to, double tolerance) {
    List<Span> parts = new ArrayList<>();
    clip(tree, from, to, tolerance, parts);
    return Span.gaps(parts).isEmpty();
  }

  /** Adds the part of the segment that each piece of a node holds. */
  private static void clip(
      CellTree node, Point from, Point to, double tolerance, List<Span> parts) {
    Optional<Span> part = Span.within(node.hull().halfPlanes(), from, to, tolerance);
    if (node.isLeaf()) {
      part.ifPresent(parts::add);
    } else if (part.isPresent()) {
      node.children().forEach(half -> clip(half, from, to, tolerance, parts));
    }
  }

  /** Returns the covers that hold a point of the island. */
  public List<Cover> coversAt(Point point, double tolerance) {
    return origins.stream()
        .filter(origin -> origin.trapezoid.shape().excess(point) <= tolerance)
        .map(Origin::cover)
        .toList();
  }

  /** Returns a convex part of the island round a segment on it: a piece, or else the segment. */
  public Convex around(Point from, Point to, double tolerance) {
    Convex piece = piece(pieceAt(Points.between(from, to, 0.5)));
    boolean holdsBoth = Math.max(piece.excess(from), piece.excess(to)) <= tolerance;
    return holdsBoth ? piece : Convex.hull(List.of(from, to));
  }
}
