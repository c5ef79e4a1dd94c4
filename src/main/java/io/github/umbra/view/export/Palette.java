package io.github.umbra.view.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A few colours that serve an image: its commonest, kept exactly, and a spread of the blends at its
 * edges. The JDK offers only a fixed palette with dithering, which speckles and compresses badly.
 */
public final class Palette {
  private static final int MOST = 255;

  /** The squared distance within which a rare colour borrows another's place. */
  private static final int CLOSE = 500;

  private final List<Integer> colours = new ArrayList<>();
  private final Map<Integer, Byte> nearest = new HashMap<>();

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
              if (colours.size() < MOST
                  && (common
                      || colours.isEmpty()
                      || distance(colour, colours.get(search(colour))) > CLOSE)) {
                colours.add(colour);
              }
            });
  }

  /** Returns an image of these colours and one more, the last, which is transparent. */
  BufferedImage blank(int width, int height) {
    int[] table = Arrays.copyOf(colours.stream().mapToInt(c -> c).toArray(), colours.size() + 1);
    return new BufferedImage(
        width,
        height,
        BufferedImage.TYPE_BYTE_INDEXED,
        new IndexColorModel(8, table.length, table, 0, false, clear(), DataBufferByte.TYPE_BYTE));
  }

  /** Returns the index that is transparent. */
  int clear() {
    return colours.size();
  }

  /** Returns the index of the colour that is nearest to one. */
  byte index(int colour) {
    return nearest.computeIfAbsent(colour, c -> (byte) search(c));
  }

  static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private int search(int colour) {
    int best = 0;
    for (int i = 1; i < colours.size(); i++) {
      if (distance(colour, colours.get(i)) < distance(colour, colours.get(best))) {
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
