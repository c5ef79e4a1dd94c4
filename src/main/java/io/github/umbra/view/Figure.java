package io.github.umbra.view;

import io.github.umbra.files.SafeFile;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Panel;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.output.Ipe;
import io.github.umbra.view.output.Pdf;
import io.github.umbra.view.output.Svg;
import io.github.umbra.view.output.Tikz;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;

/**
 * A picture, made of XChart charts. At the end of a notebook cell it draws itself. Immutable.
 *
 * <p>Drawing needs no display. If {@code DISPLAY} names one that is not running on this machine,
 * the first picture sets {@code java.awt.headless} to true, unless it is set already.
 */
public final class Figure extends Styled<Figure> {
  static {
    Host.show(Figure.class, Figure::picture, null);
    Host.showCharts();
  }

  private static final int MOST_SIDE_BY_SIDE = 12;

  final Layout layout;

  Figure(Layout layout) {
    this.layout = layout;
  }

  /** Returns this picture under another title. A plan's cost and status stay beneath it. */
  public Figure titled(String title) {
    return new Figure(layout.titled(checked(title, "the title"), layout.subtitle()));
  }

  /**
   * Returns this picture and others side by side, each with its own title, legend and style, up to
   * three in a row.
   */
  public Figure beside(Figure... others) {
    List<Figure> figures = new ArrayList<>(Arrays.asList(checked(others, "the list of figures")));
    figures.add(0, this);
    List<Panel> parts = new ArrayList<>();
    for (Figure figure : figures) {
      Layout part = checked(figure, "a figure to put beside this one").layout;
      boolean bare = part.title().isEmpty() && part.style().size().isEmpty();
      parts.addAll(part.holdsFigures() && bare ? part.tiles() : List.of(part));
    }
    if (parts.size() > MOST_SIDE_BY_SIDE) {
      throw new UmbraException(
          "at most " + MOST_SIDE_BY_SIDE + " figures go side by side, but got " + parts.size());
    }
    return new Figure(Layout.tiled("", "", parts));
  }

  /**
   * Returns this picture with a line of your own through points: x and y of the first, and so on.
   */
  public Figure withLine(String colour, double... coordinates) {
    if (coordinates.length < 4 || coordinates.length % 2 != 0) {
      throw new UmbraException(
          "a line needs x and y of two or more points, but got "
              + Words.count(coordinates.length, "number"));
    }
    List<Point> points =
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
            .toList();
    Ink ink = Ink.line(Ink.parse(colour), 3);
    return new Figure(
        layout.marked(
            List.of(points), (drawing, parts) -> drawing.named("line").path(parts.get(0), ink)));
  }

  /**
   * Returns this picture with a translucent polygon of your own, in a colour as for {@link
   * #robotColours}.
   */
  public Figure withPolygon(String colour, Cover polygon) {
    List<List<Point>> rings = checked(polygon, "the polygon").rings();
    Ink ink = Ink.area(Ink.translucent(Ink.parse(colour), 70), Ink.parse(colour), 2);
    return new Figure(
        layout.marked(rings, (drawing, parts) -> drawing.named("polygon").polygon(parts, ink)));
  }

  /** Returns this picture with a text of your own on a point, or beside it if a name is there. */
  public Figure withLabel(double x, double y, String text) {
    checked(text, "the label");
    return new Figure(
        layout.marked(
            List.of(List.of(new Point(x, y))),
            (drawing, parts) -> drawing.label(parts.get(0).get(0), text, Text.LABEL)));
  }

  /**
   * Returns the panels as new XChart charts, in reading order. They are yours to restyle, add to
   * and encode, which does not change this figure, and one at the end of a notebook cell draws
   * itself.
   *
   * <pre>{@code
   * var chart = plan.picture().charts().get(0);
   * chart.getSeries("R1 trajectory").setLineColor(java.awt.Color.RED);
   * chart
   * }</pre>
   */
  public List<XYChart> charts() {
    return Page.of(layout).charts();
  }

  /**
   * Writes the picture as .png, .svg, .pdf, an Ipe drawing (.ipe) or a TikZ picture (.tex), by the
   * file's extension, and returns its path. An old file is replaced only once the new one is whole.
   *
   * @throws UmbraException if the extension is another, the file cannot be written, or a timeline
   *     or plot is to be .ipe or .tex
   */
  public Path save(String file) {
    return save(SafeFile.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    return switch (SafeFile.extension(file, "png", "svg", "pdf", "ipe", "tex")) {
      case "svg" -> SafeFile.write(file, Svg.of(picture()));
      case "pdf" -> SafeFile.write(file, Pdf.of(List.of(picture()), () -> {}));
      case "ipe" -> SafeFile.write(file, Ipe.of(layout));
      case "tex" -> SafeFile.write(file, Tikz.of(layout));
      default ->
          SafeFile.write(
              file, Encoders.png(picture().image(layout.style().size().isPresent() ? 1 : 2)));
    };
  }

  @Override
  Figure restyled(UnaryOperator<Style> change) {
    return new Figure(layout.restyled(change));
  }

  Picture picture() {
    return Page.of(layout).picture();
  }

  /** Returns the title and what stands beneath it. */
  @Override
  public String toString() {
    return layout.toString();
  }
}
