package io.github.umbra.view.latex;

import io.github.umbra.view.export.PathSyntax;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a TikZ picture that a document can input. Each kind of shape has a style of its own. */
public final class Tikz {
  private static final PathSyntax SYNTAX =
      new PathSyntax("(%s,%s)", " %s", " -- %s", " .. controls %s and %s .. %s", " -- cycle");

  /** The usual page is then as wide as the text of an article. */
  private static final double POINTS_A_PIXEL = 0.37;

  /**
   * LaTeX's sizes of text by their points. Its letters are narrower than ours, and may be larger.
   */
  private static final TreeMap<Double, String> SIZES =
      new TreeMap<>(
          Map.of(
              0.0,
              "tiny",
              5.7,
              "scriptsize",
              6.6,
              "footnotesize",
              7.5,
              "small",
              8.5,
              "normalsize",
              10.0,
              "large",
              12.0,
              "Large"));

  private final double unit;

  /** The options of each style, by its name. */
  private final Map<String, String> styles = new LinkedHashMap<>();

  /** The name of the style for a layer and its options. */
  private final Map<List<String>, String> names = new HashMap<>();

  private Tikz(Sketch sketch) {
    unit = POINTS_A_PIXEL * sketch.zoom;
  }

  public static String of(Sketch sketch) {
    Tikz tikz = new Tikz(sketch);
    String scopes = sketch.groups.stream().map(tikz::scope).collect(Collectors.joining());
    StringBuilder text =
        new StringBuilder(
            "% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[line join=round, even odd rule, inner sep=0pt");
    tikz.styles.forEach(
        (name, options) -> text.append(",\n  %s/.style={%s}".formatted(name, options)));
    return text + "]\n" + scopes + "\\end{tikzpicture}\n";
  }

  private String scope(Sketch.Group group) {
    AffineTransform to = group.toPage();
    return "%% %s\n\\begin{scope}[shift={(%s,%s)}, x=%s, y=%s]\n%s\\end{scope}\n"
        .formatted(
            group.note(),
            length(to.getTranslateX()),
            length(to.getTranslateY()),
            length(to.getScaleX()),
            length(to.getScaleY()),
            group.items().stream().map(this::command).collect(Collectors.joining()));
  }

  private String command(Sketch.Item item) {
    if (item instanceof Sketch.Label label) {
      Text style = label.style();
      String font =
          "font=\\"
              + Objects.requireNonNull(SIZES.floorEntry(unit * style.size())).getValue()
              + (style.bold() ? "\\bfseries" : "");
      return "  \\node[%s, anchor=base%s] at %s {%s};\n"
          .formatted(
              style(label, List.of(font, "text=" + colour(style.colour()))),
              label.alignment() == 0 ? " west" : label.alignment() == 1 ? " east" : "",
              SYNTAX.point(label.at().getX(), label.at().getY(), Sketch.DECIMALS),
              Latex.escape(label.text()));
    }
    Sketch.Outline outline = (Sketch.Outline) item;
    List<String> options = new ArrayList<>();
    Color fill = outline.fill();
    Color line = outline.line();
    if (fill != null) {
      options.add(
          "fill="
              + colour(fill)
              + (fill.getAlpha() == 255
                  ? ""
                  : ", fill opacity=" + PathSyntax.number(fill.getAlpha() / 255.0, 2)));
    }
    if (line != null) {
      options.add(
          "draw=" + colour(line) + ", line width=" + length(outline.stroke().getLineWidth()));
      float[] dashes = outline.stroke().getDashArray();
      if (dashes != null) {
        options.add("dash pattern=on " + length(dashes[0]) + " off " + length(dashes[1]));
      }
    }
    // TeX reads no line of more than 200,000 characters.
    String path =
        SYNTAX.path(outline.shape(), Sketch.DECIMALS).replaceAll("(.{90,}?) ", "$1\n    ");
    return "  \\path[%s]%s;\n".formatted(style(outline, options), path);
  }

  /**
   * Returns the name of the style with these options, which is the layer's, numbered if it has
   * several.
   */
  private String style(Sketch.Item item, List<String> options) {
    String joined = String.join(", ", options);
    return names.computeIfAbsent(
        List.of(item.layer(), joined),
        key -> {
          String name = "umbra " + item.layer();
          for (int number = 2; styles.containsKey(name); number++) {
            name = "umbra " + item.layer() + " " + number;
          }
          styles.put(name, joined);
          return name;
        });
  }

  private String length(double pixels) {
    return PathSyntax.number(unit * pixels, Sketch.DECIMALS) + "pt";
  }

  private static String colour(Color colour) {
    return "{rgb,255:red,%s;green,%s;blue,%s}"
        .formatted(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
