package io.github.umbra.view.chart;

import io.github.umbra.geometry.Points;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A drawing in a style and in an area of a page, which together settle its margins and its scale.
 */
public record PlacedDrawing(Drawing drawing, Style style, Rectangle area) {
  /** The pixels between the content and the border of the plot. */
  private static final int MARGIN = 22;

  private static final int SMALLEST_PLOT = 90;

  /**
   * A window is at least this share of its distance from the origin, so that doubles can divide it.
   */
  private static final double FINEST_SHARE = 1e-10;

  /** XChart's search for ticks never ends on a much smaller window. */
  private static final double FINEST_WINDOW = 1e-8;

  public Axes axes() {
    return drawing.axes();
  }

  /** Returns where the world lies on the page. */
  public Viewport viewport() {
    Rectangle plot =
        new Rectangle(
            area.x + left(),
            area.y + top(),
            Math.max(1, area.width - left() - right()),
            Math.max(1, area.height - top() - bottom()));
    if (axes().isStretched()) {
      return new Viewport(shown(), plot);
    }
    double scale = scale(plot.width, plot.height);
    Envelope world = new Envelope(shown().centre());
    world.expandBy(plot.width / scale / 2, plot.height / scale / 2);
    return new Viewport(world, plot);
  }

  /** Returns what is to be painted, in the style's colours: all marks, or those near the plot. */
  Drawing.Layers layers(boolean all) {
    Viewport viewport = viewport();
    Drawing.Layers layers = drawing.layers(viewport);
    Envelope near =
        Points.grown(viewport.world(), MARGIN / viewport.scale(), MARGIN / viewport.scale());
    layers.marks.removeIf(mark -> mark.parts().get(0).isEmpty());
    layers.marks.removeIf(mark -> !all && !axes().isStretched() && !near.intersects(mark.extent()));
    layers.marks.replaceAll(mark -> mark.in(style));
    return layers;
  }

  boolean hasAxes() {
    return axes().visible
        && !style.has(Style.Option.NO_AXES)
        && !(style.has(Style.Option.SLIDE) && axes().zoomable && axes().xTitle.isEmpty());
  }

  /** Returns the pixels that the drawing takes when it is offered its area. */
  Dimension needed() {
    int across = left() + right();
    int down = top() + bottom();
    int room = Math.max(area.height - down, SMALLEST_PLOT);
    if (axes().isStretched()) {
      // In a picture of a given size, a chart with numbers on both axes takes all it is offered.
      boolean fills = style.size().isPresent() && axes().rows.isEmpty();
      int least = Math.max(room, axes().height / 3);
      return new Dimension(area.width, down + (fills ? least : Math.min(axes().height, least)));
    }
    double scale = scale(area.width - across, room);
    double widest = axes().caption.lines().mapToDouble(Text.BODY::width).max().orElse(0);
    int narrowest = Math.min(area.width, across + Math.max(2 * SMALLEST_PLOT, 1 + (int) widest));
    return new Dimension(
        Math.max(narrowest, across + (int) (scale * shown().getWidth() + 2 * margin())),
        down + Math.max(SMALLEST_PLOT, (int) (scale * shown().getHeight() + 2 * margin())));
  }

  void paint(Pen pen) {
    pen.lines(caption(), Text.BODY, viewport().plot().getCenterX(), area.y, 0.5);
    pen.canvas().drawing(this);
  }

  /** Returns about how many characters a tick of the y axis has. */
  int digits() {
    Envelope shown = shown();
    double longer = shown.maxExtent();
    double far = Math.max(Math.abs(shown.getMinY()), Math.abs(shown.getMaxY())) + longer / 4;
    int decimals = longer > 25 ? 0 : 1 + Math.max(1, (int) Math.ceil(0.7 - Math.log10(longer)));
    return Long.toString((long) far).length() + decimals;
  }

  /**
   * Returns the window. It has some width and height, even if the drawing is empty or one point.
   */
  private Envelope shown() {
    if (axes().isStretched()) {
      return axes().window.orElseThrow();
    }
    Envelope window = drawing.window(style);
    Envelope shown = window.isNull() ? new Envelope(0, 1, 0, 1) : window;
    double longer = shown.maxExtent();
    double far = Math.abs(shown.getMinX()) + Math.abs(shown.getMinY());
    shown.expandBy(longer == 0 ? 1 : Math.max(longer / 1000, FINEST_SHARE * far + FINEST_WINDOW));
    return shown;
  }

  private List<String> caption() {
    return Text.BODY.wrap(axes().caption, area.width - left() - right(), 2);
  }

  private double scale(int width, int height) {
    return Math.min(
        Math.max(1, width - 2 * margin()) / shown().getWidth(),
        Math.max(1, height - 2 * margin()) / shown().getHeight());
  }

  private int margin() {
    return hasAxes() ? MARGIN : MARGIN / 2;
  }

  private int left() {
    if (axes().isStretched()) {
      return axes().showsQuantities()
          ? Math.max(Axes.LEFT, Axes.TITLE + 24 + 11 * axes().digits)
          : 4;
    }
    return hasAxes() ? 24 + 11 * digits() + (axes().yTitle.isEmpty() ? 0 : Axes.TITLE) : 4;
  }

  private int right() {
    return !axes().visible ? 4 : axes().isStretched() ? 24 : hasAxes() ? 14 : 4;
  }

  private int top() {
    return 6 + Text.BODY.lineHeight() * caption().size();
  }

  private int bottom() {
    return hasAxes() && axes().xLabels
        ? Axes.BELOW + (axes().xTitle.isEmpty() ? 0 : Axes.TITLE)
        : 6;
  }
}
