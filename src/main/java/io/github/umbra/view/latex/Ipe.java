package io.github.umbra.view.latex;

import io.github.umbra.view.export.Encoders;
import io.github.umbra.view.export.PathSyntax;
import io.github.umbra.view.style.Text;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes a drawing for the Ipe editor. Each kind of shape has a layer of its own. */
public final class Ipe {
  private static final double POINTS_A_PIXEL = 0.5;

  /** LaTeX's letters are narrower than ours, and so may be this much larger. */
  private static final double LARGER_LETTERS = 1.1;

  private final double unit;
  private final Set<String> layers = new LinkedHashSet<>();

  /** Ipe takes an opacity only by a name from the style sheet. */
  private final Set<Long> percentages = new TreeSet<>();

  private Ipe(Sketch sketch) {
    unit = POINTS_A_PIXEL * sketch.zoom;
  }

  public static String of(Sketch sketch) {
    Ipe ipe = new Ipe(sketch);
    String objects =
        sketch.groups.stream()
            .flatMap(group -> group.items().stream().map(item -> ipe.object(group, item)))
            .collect(Collectors.joining());
    return """
        <?xml version="1.0"?>
        <ipe version="70218" creator="Umbra">
        <ipestyle name="umbra">
        <layout paper="%1$s %2$s" origin="0 0" frame="%1$s %2$s"/>
        %3$s</ipestyle>
        <page>
        <notes>%4$s</notes>
        %5$s<view layers="%6$s" active="frame"/>
        %7$s</page>
        </ipe>
        """
        .formatted(
            ipe.length(sketch.width),
            ipe.length(sketch.height),
            ipe.percentages.stream()
                .map(p -> "<opacity name=\"%s%%\" value=\"%s\"/>\n".formatted(p, p / 100.0))
                .collect(Collectors.joining()),
            sketch.groups.stream()
                .map(Sketch.Group::note)
                .distinct()
                .collect(Collectors.joining(" ")),
            ipe.layers.stream()
                .map(name -> "<layer name=\"" + name + "\"/>\n")
                .collect(Collectors.joining()),
            String.join(" ", ipe.layers),
            objects);
  }

  /** The matrix places an object, so that its own coordinates stay those of the scene. */
  private String object(Sketch.Group group, Sketch.Item item) {
    layers.add(item.layer());
    AffineTransform to = group.toPage();
    String common =
        "layer=\"%s\" matrix=\"%s 0 0 %s %s %s\""
            .formatted(
                item.layer(),
                length(to.getScaleX()),
                length(to.getScaleY()),
                length(to.getTranslateX()),
                length(to.getTranslateY()));
    if (item instanceof Sketch.Label label) {
      Text style = label.style();
      String text = Encoders.escape(Latex.escape(label.text()));
      return "<text %s transformations=\"translations\" pos=\"%s\" stroke=\"%s\" type=\"label\" size=\"%s\" halign=\"%s\" valign=\"baseline\">%s</text>\n"
          .formatted(
              common,
              PathSyntax.POSTFIX.point(label.at().getX(), label.at().getY(), Sketch.DECIMALS),
              Encoders.fractions(style.colour()),
              Math.round(LARGER_LETTERS * unit * style.size()),
              label.alignment() == 0 ? "left" : label.alignment() == 1 ? "right" : "center",
              style.bold() ? "\\textbf{" + text + "}" : text);
    }
    Sketch.Outline outline = (Sketch.Outline) item;
    Color fill = outline.fill();
    Color line = outline.line();
    String paint = fill == null ? "" : " fill=\"" + Encoders.fractions(fill) + '"';
    if (fill != null && fill.getAlpha() < 255) {
      long percent = Math.round(fill.getAlpha() / 2.55);
      percentages.addAll(List.of(percent, 100L));
      paint += " opacity=\"" + percent + "%\" stroke-opacity=\"100%\"";
    }
    if (line != null) {
      float[] dashes = outline.stroke().getDashArray();
      paint +=
          " stroke=\"%s\" pen=\"%s\" join=\"1\""
              .formatted(Encoders.fractions(line), length(outline.stroke().getLineWidth()));
      paint +=
          dashes == null
              ? ""
              : " dash=\"[%s %s] 0\"".formatted(length(dashes[0]), length(dashes[1]));
    }
    return "<path %s%s>\n%s</path>\n"
        .formatted(common, paint, PathSyntax.POSTFIX.path(outline.shape(), Sketch.DECIMALS));
  }

  private String length(double pixels) {
    return PathSyntax.number(unit * pixels, Sketch.DECIMALS);
  }
}
