package io.github.umbra.view.output;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What turns one frame into the next: an image that is transparent where nothing changes, and its
 * place. It has a palette of its commonest colours, kept exactly, and a spread of the blends at its
 * edges. The JDK offers only a fixed palette with dithering, which speckles and compresses badly.
 */
public record Patch(BufferedImage image, Rectangle area) {
  /** The one colour that is not opaque, which stands first in the palette. */
  private static final int UNCHANGED = 0;

  private static final int MOST_COLOURS = 256;

  /** The squared distance within which a rare colour borrows another's place. */
  private static final int CLOSE = 500;

  /**
   * Returns what turns one image into another of the same size; with no first image, all pixels.
   */
  public static Patch between(@Nullable BufferedImage before, BufferedImage after) {
    Rectangle area = before == null ? after.getRaster().getBounds() : changed(before, after);
    int[] pixels = pixels(after, area);
    int[] old = before == null ? null : pixels(before, area);
    Arrays.setAll(
        pixels, i -> old != null && old[i] == pixels[i] ? UNCHANGED : pixels[i] | 255 << 24);
    int[] palette = palette(pixels);
    IndexColorModel colours =
        new IndexColorModel(8, palette.length, palette, 0, false, 0, DataBuffer.TYPE_BYTE);
    Map<Integer, Integer> indices = new HashMap<>(Map.of(UNCHANGED, 0));
    byte[] data = new byte[pixels.length];
    for (int i = 0; i < data.length; i++) {
      data[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? data[i - 1]
              : indices
                  .computeIfAbsent(pixels[i], c -> nearest(c, palette, palette.length))
                  .byteValue();
    }
    BufferedImage image =
        new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, colours);
    image.getRaster().setDataElements(0, 0, area.width, area.height, data);
    return new Patch(image, area);
  }

  /** Returns the image as a PNG in Base64. */
  public String base64() {
    return Base64.getEncoder().encodeToString(Encoders.png(image));
  }

  /** Returns the box round the pixels that differ, or one pixel if none does. */
  private static Rectangle changed(BufferedImage before, BufferedImage after) {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    int[] old = pixels(before, before.getRaster().getBounds());
    int[] pixels = pixels(after, after.getRaster().getBounds());
    for (int i = 0; i < pixels.length; i++) {
      if (old[i] != pixels[i]) {
        box.add(new Rectangle(i % after.getWidth(), i / after.getWidth(), 1, 1));
      }
    }
    return box.isEmpty() ? new Rectangle(1, 1) : box;
  }

  private static int[] pixels(BufferedImage image, Rectangle area) {
    return (int[]) image.getRaster().getDataElements(area.x, area.y, area.width, area.height, null);
  }

  private static int[] palette(int[] pixels) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end = 1; end <= pixels.length; end++) {
      if (end == pixels.length || pixels[end] != pixels[start]) {
        counts.merge(pixels[start], end - start, Integer::sum);
        start = end;
      }
    }
    int changed = pixels.length - Objects.requireNonNullElse(counts.remove(UNCHANGED), 0);
    List<Map.Entry<Integer, Integer>> commonestFirst = new ArrayList<>(counts.entrySet());
    commonestFirst.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    int[] palette = new int[MOST_COLOURS];
    int size = 1;
    for (Map.Entry<Integer, Integer> entry : commonestFirst) {
      int colour = entry.getKey();
      boolean isKept = size == 1 || entry.getValue() > changed / 1000;
      if (size < MOST_COLOURS
          && (isKept || distance(colour, palette[nearest(colour, palette, size)]) > CLOSE)) {
        palette[size++] = colour;
      }
    }
    return Arrays.copyOf(palette, Math.max(2, size));
  }

  /** Returns the index of the nearest opaque colour among the first so many of a palette. */
  private static int nearest(int colour, int[] palette, int size) {
    int best = 1;
    for (int i = 2; i < size; i++) {
      best = distance(colour, palette[i]) < distance(colour, palette[best]) ? i : best;
    }
    return best;
  }

  private static int distance(int a, int b) {
    int red = (a >> 16 & 255) - (b >> 16 & 255);
    int green = (a >> 8 & 255) - (b >> 8 & 255);
    int blue = (a & 255) - (b & 255);
    return red * red + green * green + blue * blue;
  }
}
