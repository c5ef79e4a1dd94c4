package io.github.umbra.view.export;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A few colours that serve an image: its commonest, kept exactly, and a spread of the blends at its
 * edges. The JDK offers only a fixed palette with dithering, which speckles and compresses badly.
 */
public final class Palette {
  /**
   * What turns one frame into the next: an image, transparent where nothing changes, and its place.
   */
  public record Patch(BufferedImage image, Rectangle area) {
    /** Returns the image as a PNG in Base64. */
    public String base64() {
      return Base64.getEncoder().encodeToString(Encoders.png(image));
    }
  }

  private static final int MOST = 255;

  /** The squared distance within which a rare colour borrows another's place. */
  private static final int CLOSE = 500;

  private final int[] colours = new int[MOST + 1];

  /** How many colours there are, which is also the index that stands for transparent. */
  private int size;

  /** The index that was found for each colour, plus one, in pages by the colour's red and green. */
  private final byte[][] nearest = new byte[1 << 16][];

  public Palette(BufferedImage sample) {
    int[] pixels = pixels(sample);
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end = 1; end <= pixels.length; end++) {
      if (end == pixels.length || pixels[end] != pixels[start]) {
        counts.merge(pixels[start] & 0xFFFFFF, end - start, Integer::sum);
        start = end;
      }
    }
    counts.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .forEachOrdered(
            entry -> {
              int colour = entry.getKey();
              boolean common = entry.getValue() > pixels.length / 1000;
              if (size < MOST
                  && (common || size == 0 || distance(colour, colours[search(colour)]) > CLOSE)) {
                colours[size++] = colour;
              }
            });
  }

  /**
   * Returns what turns one image into another of the same size; with no first image, all pixels.
   */
  public Patch patch(@Nullable BufferedImage before, BufferedImage after) {
    int width = after.getWidth();
    int[] pixels = pixels(after);
    int[] old = before == null ? null : pixels(before);
    Rectangle area =
        old == null ? new Rectangle(width, after.getHeight()) : changed(old, pixels, width);
    BufferedImage image =
        new BufferedImage(
            area.width,
            area.height,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, size + 1, colours, 0, false, size, DataBufferByte.TYPE_BYTE));
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < area.height; y++) {
      for (int x = 0; x < area.width; x++) {
        int i = (area.y + y) * width + area.x + x;
        indices[y * area.width + x] =
            (byte) (old != null && old[i] == pixels[i] ? size : index(pixels[i]));
      }
    }
    return new Patch(image, area);
  }

  /** Returns the box round the pixels that differ, or one pixel if none does. */
  private static Rectangle changed(int[] old, int[] pixels, int width) {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int row = 0; row < pixels.length; row += width) {
      int first = Arrays.mismatch(old, row, row + width, pixels, row, row + width);
      if (first >= 0) {
        int last = width - 1;
        while (old[row + last] == pixels[row + last]) {
          last--;
        }
        box.add(new Rectangle(first, row / width, last - first + 1, 1));
      }
    }
    return box.isEmpty() ? new Rectangle(1, 1) : box;
  }

  /** Returns the index of the colour that is nearest to one. */
  private int index(int colour) {
    int page = (colour >> 8) & 0xFFFF;
    int blue = colour & 0xFF;
    if (nearest[page] == null) {
      nearest[page] = new byte[256];
    }
    if (nearest[page][blue] == 0) {
      nearest[page][blue] = (byte) (search(colour) + 1);
    }
    return Byte.toUnsignedInt(nearest[page][blue]) - 1;
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private int search(int colour) {
    int best = 0;
    for (int i = 1; i < size; i++) {
      if (distance(colour, colours[i]) < distance(colour, colours[best])) {
        best = i;
      }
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
