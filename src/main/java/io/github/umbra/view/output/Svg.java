package io.github.umbra.view.output;

import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.chart.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes SVG. Our text stays text; XChart gives the labels of its axes only as outlines. */
public final class Svg extends VectorCanvas {
  private static final PathSyntax SYNTAX =
      new PathSyntax(2, "%s %s", "M%s", "L%s", "C%s %s %s", "Z");

  private final Set<String> clips = new HashSet<>();

  private Svg() {}

  public static String of(Picture picture) {
    Svg svg = new Svg();
    picture.paintOnWhite(svg);
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="DejaVu Sans, Verdana, sans-serif" stroke-linejoin="round" \
        text-rendering="geometricPrecision">
        %3$s</svg>
        """
        .formatted(picture.width(), picture.height(), svg.body);
  }

  @Override
  public void text(
      String text, Text style, double x, double y, double alignment, @Nullable Color rim) {
    Point2D at = anchor(style, x, y);
    body.append("<text");
    set("x", SYNTAX.number(at.getX()));
    set("y", SYNTAX.number(at.getY()));
    set("font-size", SYNTAX.number(scaled(style.size())));
    set("font-weight", style.bold() ? "bold" : "");
    set("text-anchor", alignment == 0 ? "start" : alignment == 1 ? "end" : "middle");
    set("paint-order", rim == null ? "" : "stroke");
    setColours(style.colour(), rim, scaled(style.rim()));
    body.append(">" + Encoders.escape(Text.printable(text)) + "</text>\n");
  }

  @Override
  void write(Item item) {
    String clip = item.clip() == null ? "" : SYNTAX.path(item.clip());
    // The id follows from the rectangle, so several pictures in one document cannot clash.
    String id = "clip" + Integer.toHexString(clip.hashCode());
    if (!clip.isEmpty() && clips.add(id)) {
      body.append("<clipPath id=\"%s\"><path d=\"%s\"/></clipPath>\n".formatted(id, clip));
    }
    body.append("<path");
    set("d", SYNTAX.path(item.shape()));
    setColours(item.fill(), item.line(), item.width());
    set("stroke-linecap", item.cap() == BasicStroke.CAP_ROUND ? "round" : "");
    set("stroke-dasharray", SYNTAX.numbers(item.dashes()));
    set("clip-path", clip.isEmpty() ? "" : "url(#" + id + ")");
    body.append("/>\n");
  }

  private void setColours(@Nullable Color fill, @Nullable Color line, double width) {
    set("fill", fill == null ? "none" : Ink.hex(fill));
    set("fill-opacity", opacity(fill));
    if (line != null) {
      set("stroke", Ink.hex(line));
      set("stroke-opacity", opacity(line));
      set("stroke-width", SYNTAX.number(width));
    }
  }

  private static String opacity(@Nullable Color colour) {
    return colour == null || colour.getAlpha() == 255
        ? ""
        : SYNTAX.number(colour.getAlpha() / 255.0);
  }
}
