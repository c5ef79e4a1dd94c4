package io.github.umbra.view.chart;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/**
 * What can be painted at a known size in pixels: a page, or a chart that a user has restyled.
 *
 * @param shownWidth the width at which a notebook or a browser shows it
 * @param painter paints it on a white surface whose units are its pixels
 */
public record Picture(int width, int height, int shownWidth, Consumer<Canvas> painter) {
  /** Paints it with a white background. */
  public void paintOnWhite(Canvas canvas) {
    canvas.paint(new Rectangle(width, height), Ink.fill(Ink.PAPER));
    painter.accept(canvas);
  }

  /** Returns it with so many image pixels to one of its own. */
  public BufferedImage image(double zoom) {
    BufferedImage image =
        new BufferedImage((int) (zoom * width), (int) (zoom * height), BufferedImage.TYPE_INT_RGB);
    paintOnWhite(Canvas.on(image, zoom));
    return image;
  }
}
