package io.github.umbra.view.plan;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Viewport;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;

/** Draws what does not move: covers, walls, bounds, and a grid with its blocked cells. */
public final class Scenery {
  /** Walls are dark and opaque, where covers are pale and translucent. */
  public static final Ink WALL = Ink.area(Ink.tint(Ink.DARK, 0.8), Ink.tint(Ink.DARK, 0.8), 0.6);

  private static final Ink BOUNDS = Ink.line(Ink.DARK, 3);
  private static final int SMALLEST_CELL = 6;

  /** The pixels of wall that are drawn outside a domain. */
  private static final int SURROUND = 8;

  /** Up to so many covers or obstacles each have a series; more share one. */
  private static final int MOST_SERIES = 100;

  /** With more vertices than this, outlines of the usual width would hide the rest. */
  private static final int BUSY = 600;

  private Scenery() {}

  /** Returns a drawing of the scenery, with each kind of it in its legend. */
  public static Drawing of(Instance instance) {
    Drawing drawing = new Drawing();
    if (instance.grid().isPresent()) {
      drawing.withoutGridLines().atScale((part, viewport) -> rule(part, viewport, instance));
      Points.runsOf(instance.grid().get().blocked())
          .forEach(run -> drawing.named("blocked").box(run, WALL).key("blocked"));
    }
    drawCovers(drawing, instance);
    instance.domain().ifPresent(domain -> drawOutside(drawing, domain));
    List<Cover> obstacles = instance.obstacles();
    for (int i = 0; i < obstacles.size(); i++) {
      drawing
          .named(name("obstacle", i, obstacles))
          .polygon(obstacles.get(i).rings(), WALL)
          .key("wall");
    }
    if (instance.bounds().isPresent()) {
      drawing.named("bounds").box(Points.box(instance.bounds().get()), BOUNDS);
      drawing.key("bounds", Legend.Sample.LINE, BOUNDS);
    }
    return drawing.asScenery();
  }

  private static void drawCovers(Drawing drawing, Instance instance) {
    List<Cover> covers = instance.covers();
    boolean busy = covers.stream().mapToInt(Cover::vertexCount).sum() > BUSY;
    for (int i = 0; i < covers.size(); i++) {
      Ink ink = Ink.cover(i);
      Ink thin = new Ink(ink.fill(), ink.line(), 0.6, ink.pattern());
      drawing.named(name("cover", i, covers)).polygon(covers.get(i).rings(), busy ? thin : ink);
      drawing.key("cover", Ink.COVER);
    }
    for (int i = 0; i < covers.size() && !busy && instance.robots().size() <= Robots.FEW; i++) {
      if (isUnderARobot(covers.get(i), instance)) {
        Ink halo = Ink.line(Ink.tint(Objects.requireNonNull(Ink.cover(i).line()), 0.55), 11);
        drawing.named("cover " + (i + 1) + " halo").polygon(covers.get(i).rings(), halo);
        drawing.key("cover that a robot fills", Ink.line(Ink.tint(Ink.GREY, 0.55), 5));
      }
    }
  }

  private static boolean isUnderARobot(Cover cover, Instance instance) {
    Envelope box = cover.toJts().getEnvelopeInternal();
    box.expandBy(-Tolerances.VISIBLE);
    return instance.robots().stream()
        .anyMatch(
            r -> Points.box(r, r.start()).covers(box) || Points.box(r, r.target()).covers(box));
  }

  /** Draws as wall what lies outside a domain: a band round it, and its holes. */
  private static void drawOutside(Drawing drawing, Cover domain) {
    List<List<Point>> rings = domain.rings();
    drawing
        .include(rings.get(0))
        .atScale(
            (part, viewport) -> {
              double width = SURROUND / viewport.scale();
              Envelope band = Points.grown(Points.box(rings.get(0)), width, width);
              part.named("outside the domain")
                  .polygon(List.of(Points.corners(band), rings.get(0)), WALL)
                  .key("wall");
            });
    for (List<Point> hole : rings.subList(1, rings.size())) {
      drawing.named("outside the domain").polygon(List.of(hole), WALL).key("wall");
    }
  }

  private static String name(String kind, int index, List<Cover> all) {
    return all.size() <= MOST_SERIES ? kind + " " + (index + 1) : kind;
  }

  /** Draws the borders of the cells within the bounds, if the cells are large enough to see. */
  private static void rule(Drawing drawing, Viewport viewport, Instance instance) {
    Envelope bounds = instance.bounds().map(Points::box).orElse(viewport.world());
    Envelope area = bounds.intersection(viewport.world());
    if (viewport.scale() < SMALLEST_CELL || area.isNull()) {
      return;
    }
    Ink ink = Ink.line(Ink.tint(Ink.GREY, 0.3), 1);
    for (double x = Math.rint(area.getMinX()) + 0.5; x < area.getMaxX(); x++) {
      drawing
          .named("grid")
          .segment(new Point(x, area.getMinY()), new Point(x, area.getMaxY()), ink);
    }
    for (double y = Math.rint(area.getMinY()) + 0.5; y < area.getMaxY(); y++) {
      drawing
          .named("grid")
          .segment(new Point(area.getMinX(), y), new Point(area.getMaxX(), y), ink);
    }
  }
}
