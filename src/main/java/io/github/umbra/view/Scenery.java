package io.github.umbra.view;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** Draws what does not move: covers, bounds, and a grid with its blocked cells. */
final class Scenery {
  private static final Ink BLOCKED = Ink.fill(Ink.tint(Ink.DARK, 0.8));
  private static final Ink BOUNDS = Ink.line(Ink.DARK, 3);
  private static final int SMALLEST_CELL = 6;

  private Scenery() {}

  /** Returns a drawing of the scenery, with the robots and each kind of scenery in its legend. */
  static Drawing of(Instance instance) {
    Drawing drawing = new Drawing();
    Robots.key(drawing, instance);
    instance.grid().ifPresent(grid -> drawGrid(drawing, grid, instance.bounds()));
    if (!instance.covers().isEmpty()) {
      instance.covers().forEach(cover -> drawing.polygon(cover.rings(), coverInk(instance)));
      drawing.key("cover", Legend.Sample.BOX, Ink.COVER);
    }
    instance
        .bounds()
        .ifPresent(b -> drawing.box(box(b), BOUNDS).key("bounds", Legend.Sample.LINE, BOUNDS));
    return drawing;
  }

  /** Thins the outline where there is so much of it that it would hide the rest. */
  private static Ink coverInk(Instance instance) {
    boolean busy = instance.covers().stream().mapToInt(Cover::vertexCount).sum() > 600;
    return busy ? new Ink(Ink.COVER.fill(), Ink.GREY, 0.6, Ink.Pattern.SOLID) : Ink.COVER;
  }

  private static void drawGrid(Drawing drawing, Grid grid, Optional<Bounds> bounds) {
    drawing.withoutGridLines().mark(pen -> rule(pen, bounds.map(Scenery::box)));
    List<Envelope> cells = new ArrayList<>();
    for (Point cell : grid.blocked()) {
      cells.add(new Envelope(cell.x() - 0.5, cell.x() + 0.5, cell.y() - 0.5, cell.y() + 0.5));
    }
    cells.forEach(drawing::include);
    if (!cells.isEmpty()) {
      drawing.key("blocked", Legend.Sample.BOX, BLOCKED);
      drawing.mark(
          pen -> {
            // One shape, or seams would show between neighbours.
            Path2D all = new Path2D.Double();
            cells.forEach(cell -> all.append(pen.frame.box(cell), false));
            pen.paint(all, BLOCKED);
          });
    }
  }

  private static void rule(Pen pen, Optional<Envelope> bounds) {
    if (pen.frame.scale() < SMALLEST_CELL) {
      return;
    }
    Envelope area = bounds.orElse(pen.frame.world());
    Rectangle2D box = pen.frame.box(area);
    Path2D lines = new Path2D.Double();
    for (double x = Math.rint(area.getMinX()) + 0.5; x < area.getMaxX(); x++) {
      lines.moveTo(pen.frame.x(x), box.getMinY());
      lines.lineTo(pen.frame.x(x), box.getMaxY());
    }
    for (double y = Math.rint(area.getMinY()) + 0.5; y < area.getMaxY(); y++) {
      lines.moveTo(box.getMinX(), pen.frame.y(y));
      lines.lineTo(box.getMaxX(), pen.frame.y(y));
    }
    pen.paint(lines, Ink.line(Ink.tint(Ink.GREY, 0.3), 1));
  }

  private static Envelope box(Bounds bounds) {
    return new Envelope(bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY());
  }
}
