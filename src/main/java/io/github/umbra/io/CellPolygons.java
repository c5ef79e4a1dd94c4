package io.github.umbra.io;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.UmbraException;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Turns the free or the blocked cells of a grid into polygons. */
public final class CellPolygons {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private CellPolygons() {}

  /** Returns a cover for each region of free cells that are joined by their sides. */
  public static List<Cover> free(Instance instance) {
    if (instance.grid().isEmpty() || instance.bounds().isEmpty()) {
      throw new UmbraException("free cells need a grid with bounds, or there is no end to them");
    }
    Geometry all =
        FACTORY.toGeometry(Points.grown(within(instance.bounds().orElseThrow()), 0.5, 0.5));
    Geometry blocked = union(instance);
    return blocked.isEmpty()
        ? Cover.of(all)
        : simplified(OverlayNGRobust.overlay(all, blocked, OverlayNG.DIFFERENCE));
  }

  /** Returns a polygon for each region of blocked cells that are joined by their sides. */
  public static List<Cover> blocked(Instance instance) {
    if (instance.grid().isEmpty()) {
      throw new UmbraException("only a grid has blocked cells, and this scene is in the plane");
    }
    return simplified(union(instance));
  }

  /** Drops the vertices that lie on a straight side. */
  private static List<Cover> simplified(Geometry cells) {
    return Cover.of(TopologyPreservingSimplifier.simplify(cells, 0));
  }

  /** Unites the blocked cells, which it first joins into runs along each row. */
  private static Geometry union(Instance instance) {
    List<Geometry> runs =
        Points.runsOf(instance.grid().orElseThrow().blocked()).stream()
            .map(FACTORY::toGeometry)
            .toList();
    return runs.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(runs);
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
}
