package io.github.umbra.view.output;

import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/** Writes a drawing for the Ipe editor. Each kind of shape has a layer of its own. */
public final class Ipe extends Sketch {
  private static final double POINTS_A_PIXEL = 0.5;

  private final Set<String> layers = new LinkedHashSet<>();

  /** They go in the document's properties, since a page's notes become an icon in its PDF. */
  private final Set<String> notes = new LinkedHashSet<>();

  /** Ipe takes an opacity only by a name from the style sheet. */
  private final Set<String> opacities = new TreeSet<>();

  private Ipe(Layout layout) {
    super(layout, PathSyntax.postfix(DECIMALS), POINTS_A_PIXEL);
  }

  public static String of(Layout layout) {
    Ipe ipe = new Ipe(layout);
    ipe.page.painter().accept(ipe);
    return """
        <?xml version="1.0"?>
        <ipe version="70218" creator="Umbra">
        <info subject="%3$s"/>
        <ipestyle name="umbra">
        <layout paper="%1$s" origin="0 0" frame="%1$s"/>
        %2$s</ipestyle>
        <page>
        %4$s<view layers="%5$s" active="frame"/>
        %6$s</page>
        </ipe>
        """
        .formatted(
            ipe.length(ipe.page.width()) + " " + ipe.length(ipe.page.height()),
            String.join("", ipe.opacities),
            String.join(" ", ipe.notes),
            Words.joined(ipe.layers.stream().map("<layer name=\"%s\"/>\n"::formatted).toList(), ""),
            String.join(" ", ipe.layers),
            ipe.body);
  }

  @Override
  void label(String layer, String latex, Text style, double size, String at, double side) {
    open("text", layer);
    set("transformations", "translations");
    set("pos", at);
    set("stroke", PathSyntax.fractions(style.colour()));
    set("type", "label");
    set("size", Math.round(size));
    set("halign", side == 0 ? "left" : side == 1 ? "right" : "center");
    set("valign", "baseline");
    body.append(
        ">" + Encoders.escape(style.bold() ? "\\textbf{" + latex + "}" : latex) + "</text>\n");
  }

  @Override
  void write(Item item) {
    open("path", layer);
    if (item.fill() != null) {
      set("fill", PathSyntax.fractions(item.fill()));
      if (item.fill().getAlpha() < 255) {
        set("opacity", opacity(Math.round(item.fill().getAlpha() / 2.55)));
        set("stroke-opacity", opacity(100));
      }
    }
    if (item.line() != null) {
      set("stroke", PathSyntax.fractions(item.line()));
      set("pen", length(item.width()));
      set("join", 1);
      if (!item.dashes().isEmpty()) {
        set(
            "dash",
            "[" + length(item.dashes().get(0)) + " " + length(item.dashes().get(1)) + "] 0");
      }
    }
    body.append(">\n" + path(item) + "</path>\n");
  }

  /** Begins an object. Its matrix places it, so that it keeps the coordinates of the scene. */
  private void open(String tag, String layer) {
    layers.add(layer);
    notes.add(note);
    body.append("<").append(tag);
    set("layer", layer);
    double[] matrix = new double[6];
    toPage.getMatrix(matrix);
    set("matrix", Words.joined(Arrays.stream(matrix).mapToObj(this::length).toList(), " "));
  }

  private String opacity(long percent) {
    opacities.add("<opacity name=\"%s%%\" value=\"%s\"/>\n".formatted(percent, percent / 100.0));
    return percent + "%";
  }
}
