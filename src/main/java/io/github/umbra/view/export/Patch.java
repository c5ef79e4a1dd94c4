package io.github.umbra.view.export;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * What one frame of a sequence changes: an image with a palette, transparent where nothing changed.
 *
 * @param image the pixels
 * @param area where they go in the frame
 */
public record Patch(BufferedImage image, Rectangle area) {
  /** Returns a whole image, reduced to a palette. */
  public static Patch whole(BufferedImage image) {
    return between(null, image, new Palette(image));
  }

  /**
   * Returns what turns one image into another of the same size; with no first image, all pixels.
   */
  public static Patch between(
      @Nullable BufferedImage before, BufferedImage after, Palette palette) {
    int width = after.getWidth();
    int[] old = before == null ? new int[0] : Palette.pixels(before);
    int[] pixels = Palette.pixels(after);
    Rectangle changed = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < pixels.length; i++) {
      if (i >= old.length || pixels[i] != old[i]) {
        changed.add(i % width, i / width);
      }
    }
    changed.setSize(Math.max(0, changed.width) + 1, Math.max(0, changed.height) + 1);
    BufferedImage image = palette.blank(changed.width, changed.height);
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int colour = pixels[0];
    byte index = palette.index(colour);
    for (int k = 0; k < indices.length; k++) {
      int i = (changed.y + k / changed.width) * width + changed.x + k % changed.width;
      if (pixels[i] != colour) {
        colour = pixels[i];
        index = palette.index(colour);
      }
      indices[k] = i < old.length && colour == old[i] ? (byte) palette.clear() : index;
    }
    return new Patch(image, changed);
  }

  /** Returns the image as a PNG in Base64. */
  public String base64() {
    return Base64.getEncoder().encodeToString(Encoders.png(image));
  }
}
