package io.github.umbra.io.benchmark;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Turns the free cells of a bounded grid into polygons. */
public final class FreeCells {
  private FreeCells() {}

  /** Returns a cover for each region of free cells that are joined by their sides. */
  public static List<Cover> of(Instance instance) {
    if (instance.grid().isEmpty() || instance.bounds().isEmpty()) {
      throw new UmbraException("free cells need a grid with bounds, or there is no end to them");
    }
    List<Point> cells = new ArrayList<>(instance.grid().orElseThrow().blocked());
    cells.sort(Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x));
    List<Geometry> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < cells.size(); i++) {
      Point cell = cells.get(i);
      if (i + 1 == cells.size() || !cells.get(i + 1).equals(new Point(cell.x() + 1, cell.y()))) {
        runs.add(area(new Envelope(cells.get(first).x(), cell.x(), cell.y(), cell.y())));
        first = i + 1;
      }
    }
    Geometry all = area(within(instance.bounds().orElseThrow()));
    if (runs.isEmpty()) {
      return Cover.of(all);
    }
    Geometry free = OverlayNGRobust.overlay(all, OverlayNGRobust.union(runs), OverlayNG.DIFFERENCE);
    return Cover.of(TopologyPreservingSimplifier.simplify(free, 0));
  }

  /** Returns the range of the cells that lie wholly inside bounds. */
  static Envelope within(Bounds bounds) {
    double minX = Math.ceil(bounds.minX() + 0.5);
    double minY = Math.ceil(bounds.minY() + 0.5);
    double maxX = Math.floor(bounds.maxX() - 0.5);
    double maxY = Math.floor(bounds.maxY() - 0.5);
    if (minX > maxX || minY > maxY) {
      throw new UmbraException("no cell lies inside the " + bounds);
    }
    return new Envelope(minX, maxX, minY, maxY);
  }

  private static Geometry area(Envelope cells) {
    cells.expandBy(0.5);
    return new GeometryFactory().toGeometry(cells);
  }
}
