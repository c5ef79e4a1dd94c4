package io.github.umbra.view.output;

import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a TikZ picture that a document can input. Each kind of shape has a style of its own. */
public final class Tikz extends Sketch {
  private static final PathSyntax SYNTAX =
      new PathSyntax(
          DECIMALS, "(%s,%s)", " %s", " -- %s", " .. controls %s and %s .. %s", " -- cycle");

  /** The usual page is then as wide as the text of an article. */
  private static final double POINTS_A_PIXEL = 0.37;

  /** Text is set at this size and then scaled, since LaTeX's basic fonts have only a few sizes. */
  private static final int FONT_POINTS = 10;

  /** The commands, by the line that opens the scope of their coordinates. */
  private final Map<String, StringBuilder> scopes = new LinkedHashMap<>();

  /** The options of each style, by its name. */
  private final Map<String, String> styles = new LinkedHashMap<>();

  private Tikz(Layout layout) {
    super(layout, SYNTAX, POINTS_A_PIXEL);
  }

  public static String of(Layout layout) {
    Tikz tikz = new Tikz(layout);
    tikz.page.painter().accept(tikz);
    StringBuilder text = new StringBuilder("% Needs \\usepackage{tikz}.\n");
    text.append("\\begin{tikzpicture}[line join=round, even odd rule, inner sep=0pt");
    tikz.styles.forEach(
        (name, options) -> text.append(",\n  " + name + "/.style={" + options + "}"));
    text.append("]\n");
    tikz.scopes.forEach((opening, commands) -> text.append(opening + commands + "\\end{scope}\n"));
    return text + "\\end{tikzpicture}\n";
  }

  @Override
  void label(String layer, String latex, Text style, double size, String at, double side) {
    String font = "\\fontsize{%1$s}{%1$s}\\selectfont".formatted(FONT_POINTS);
    String weight = style.bold() ? "\\bfseries" : "";
    String scale = PathSyntax.number(size / FONT_POINTS, 2);
    String name =
        style(
            layer,
            "font=" + font + weight + ", scale=" + scale + ", text=" + colour(style.colour()));
    String anchor = side == 0 ? "base west" : side == 1 ? "base east" : "base";
    add("\\node[%s, anchor=%s] at %s {%s}".formatted(name, anchor, at, latex));
  }

  @Override
  void write(Item item) {
    List<String> options = new ArrayList<>();
    if (item.fill() != null) {
      options.add("fill=" + colour(item.fill()));
      if (item.fill().getAlpha() < 255) {
        options.add("fill opacity=" + PathSyntax.number(item.fill().getAlpha() / 255.0, 2));
      }
    }
    if (item.line() != null) {
      options.add("draw=" + colour(item.line()) + ", line width=" + length(item.width()));
      List<Double> dashes = item.dashes();
      if (!dashes.isEmpty()) {
        options.add("dash pattern=on " + length(dashes.get(0)) + " off " + length(dashes.get(1)));
      }
    }
    // TeX reads no line of more than 200,000 characters.
    String lines = path(item).replaceAll("(.{90,}?) ", "$1\n    ");
    add("\\path[" + style(layer, String.join(", ", options)) + "]" + lines);
  }

  @Override
  String length(double pixels) {
    return super.length(pixels) + "pt";
  }

  private void add(String command) {
    String shift = length(toPage.getTranslateX()) + "," + length(toPage.getTranslateY());
    String opening =
        "%% %s\n\\begin{scope}[shift={(%s)}, x=%s, y=%s]\n"
            .formatted(note, shift, length(toPage.getScaleX()), length(toPage.getScaleY()));
    scopes.computeIfAbsent(opening, key -> new StringBuilder()).append("  " + command + ";\n");
  }

  /** Returns the name of the style with these options: the layer's, numbered if it has several. */
  private String style(String layer, String options) {
    String name = "umbra " + layer;
    for (int number = 2; !styles.getOrDefault(name, options).equals(options); number++) {
      name = "umbra " + layer + " " + number;
    }
    styles.put(name, options);
    return name;
  }

  private static String colour(Color colour) {
    return "{rgb,255:red,%s;green,%s;blue,%s}"
        .formatted(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
