package io.github.umbra.view.output;

import io.github.umbra.view.chart.Picture;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;

/** Writes PDF. Letters are outlines, so the file names no font and looks the same everywhere. */
public final class Pdf extends VectorCanvas {
  private static final PathSyntax SYNTAX = PathSyntax.postfix(2);

  /** A pixel is a quarter of a millimetre. */
  private static final double POINTS_A_PIXEL = 0.25 * 72 / 25.4;

  /** The definitions of the opacities that the page uses. */
  private final Set<String> opacities = new TreeSet<>();

  private Pdf() {}

  /** Returns a document of these pages; {@code check} is run before each, and may throw. */
  public static byte[] of(List<Picture> pages, Runnable check) {
    // Object 1 is the catalogue and 2 the list of pages. Each page adds itself and its body.
    List<String> kids =
        IntStream.range(0, pages.size()).mapToObj(i -> (3 + 2 * i) + " 0 R").toList();
    List<String> objects = new ArrayList<>();
    objects.add("<< /Type /Catalog /Pages 2 0 R >>");
    objects.add(
        "<< /Type /Pages /Kids [%s] /Count %s >>".formatted(String.join(" ", kids), pages.size()));
    for (Picture page : pages) {
      check.run();
      Pdf pdf = new Pdf();
      String unit = PathSyntax.number(POINTS_A_PIXEL, 6);
      String width = SYNTAX.number(POINTS_A_PIXEL * page.width());
      String height = SYNTAX.number(POINTS_A_PIXEL * page.height());
      pdf.body.append("%1$s 0 0 -%1$s 0 %2$s cm 1 j\n".formatted(unit, height));
      page.paintOnWhite(pdf);
      objects.add(
          "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 %s %s] /Resources << /ExtGState << %s>> >> /Contents %s 0 R >>"
              .formatted(width, height, String.join("", pdf.opacities), objects.size() + 2));
      String packed = deflated(pdf.body.toString());
      objects.add(
          "<< /Filter /FlateDecode /Length %s >>\nstream\n%s\nendstream"
              .formatted(packed.length(), packed));
    }
    // Each character stands for one byte.
    StringBuilder file = new StringBuilder("%PDF-1.4\n");
    StringBuilder offsets = new StringBuilder("0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      offsets.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    file.append(
        "xref\n0 %1$s\n%2$strailer\n<< /Size %1$s /Root 1 0 R >>\nstartxref\n%3$s\n%%%%EOF\n"
            .formatted(objects.size() + 1, offsets, file.length()));
    return file.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @Override
  void write(Item item) {
    String path = SYNTAX.path(item.shape());
    body.append(item.clip() == null ? "q " : "q " + SYNTAX.path(item.clip()) + "W n ");
    if (item.fill() != null) {
      body.append(colour(item.fill()) + " rg\n" + path + "f ");
    }
    if (item.line() != null) {
      String dashes = SYNTAX.numbers(item.dashes());
      body.append("%s w %s J [%s] 0 d ".formatted(SYNTAX.number(item.width()), item.cap(), dashes));
      body.append(colour(item.line()) + " RG\n" + path + "S ");
    }
    body.append("Q\n");
  }

  /** Returns the command that sets a colour's opacity, and then its red, green and blue. */
  private String colour(Color colour) {
    int alpha = colour.getAlpha();
    opacities.add("/A%1$s << /ca %2$s /CA %2$s >> ".formatted(alpha, SYNTAX.number(alpha / 255.0)));
    return "/A" + alpha + " gs " + PathSyntax.fractions(colour);
  }

  private static String deflated(String text) {
    try (InputStream in =
        new DeflaterInputStream(
            new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
