package io.github.umbra.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.testing.Case;
import io.github.umbra.view.chart.Axes;
import io.github.umbra.view.chart.Canvas;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.PlacedDrawing;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.chart.Viewport;
import io.github.umbra.view.plan.SceneDrawings;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class DrawingTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 8, 2",
    "0, 0, 1, 40",
    "0, 0, 30, 1",
    "733610, 3724700, 12, 9",
    "-8e8, 8e8, 5, 5",
    "0, 0, 1e-5, 2e-5"
  })
  void aSquareIsPaintedSquareAndWhereTheFrameSays(double x, double y, double width, double height) {
    double side = Math.min(width, height);
    Drawing drawing =
        new Drawing()
            .include(new Envelope(x, x + width, y, y + height))
            .box(new Envelope(x, x + side, y, y + side), Ink.fill(Color.RED));
    Page page = Page.of(Layout.of("", "", drawing));
    Rectangle painted = extentOf(page.picture().image(1), Color.RED);
    Viewport frame = page.viewport(drawing);
    assertThat(painted.getWidth()).isCloseTo(painted.getHeight(), within(1.0));
    assertThat(painted.getWidth() / side).isCloseTo(frame.scale(), within(3 / side));
    assertThat(painted.getX()).isCloseTo(frame.x(x), within(1.0));
    assertThat(painted.getMaxY()).isCloseTo(frame.y(y), within(2.0));
  }

  @ParameterizedTest
  @CsvSource({"700, 400", "180, 90", "700, 60"})
  void theChartsGridLinesLieOnTheFramesCoordinates(int width, int height) {
    Drawing drawing = Drawing.stretched(new Envelope(-0.3, 0.9, -7, 3), height);
    drawing.axes().adjustment =
        (styler, viewport) ->
            styler.setPlotGridLinesColor(Color.RED).setPlotGridLinesStroke(new BasicStroke(1.5f));
    // Evenly spaced values would make XChart put its ticks on them.
    drawing.points(
        List.of(new Point(0.1, -4.5), new Point(0.5, -2), new Point(0.9, 0.5)),
        Legend.Sample.DOT,
        1,
        Ink.fill(Color.BLUE));
    PlacedDrawing placed =
        new PlacedDrawing(
            drawing,
            Style.USUAL,
            new Rectangle(0, 0, width + Axes.LEFT + 24, height + Axes.BELOW + 6));
    Viewport frame = placed.viewport();
    BufferedImage image = new BufferedImage(1800, 1000, BufferedImage.TYPE_INT_RGB);
    Canvas.on(image, 2).drawing(placed);
    Rectangle lines = extentOf(image, Color.RED);
    assertThat(lines.getWidth()).isCloseTo(2.0 * width, within(6.0));
    assertThat(lines.getHeight()).isCloseTo(2.0 * height, within(6.0));
    assertThat(new Color(image.getRGB((int) (2 * frame.x(0)), (int) (2 * frame.y(1.3)))))
        .isEqualTo(Color.RED);
    assertThat(new Color(image.getRGB((int) (2 * frame.x(0.13)), (int) (2 * frame.y(0)))))
        .isEqualTo(Color.RED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 1, 3 1, 3 3, 1 3, 1 1", "1 1, 1 3, 3 3, 3 1, 1 1"})
  void aHoleStaysOpenWhicheverWayItRuns(String hole) {
    Cover cover = Case.covers("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (" + hole + "))").get(0);
    Drawing drawing = new Drawing().withoutAxes().polygon(cover.rings(), Ink.fill(Color.RED));
    assertThat(colourAt(drawing, new Point(2, 2))).isEqualTo(Color.WHITE);
    assertThat(colourAt(drawing, new Point(0.5, 2))).isEqualTo(Color.RED);
  }

  @Test
  void blockedCellsAreDarkAndFreeOnesAreNot() {
    Instance grid =
        Instance.of(List.of(Samples.robot(0, 0, 2, 0)), List.of())
            .withGrid(new Grid(Grid.Rule.VERTEX, Set.of(new Point(1, 2))));
    assertThat(colourAt(SceneDrawings.scene(grid), new Point(1, 2)).getRed()).isLessThan(90);
    assertThat(colourAt(SceneDrawings.scene(grid), new Point(1, 1))).isEqualTo(Color.WHITE);
  }

  @Test
  void anExposedStretchDiffersFromACoveredOneWithoutColour() {
    Drawing drawing = SceneDrawings.trajectories(Samples.crossing());
    Page page = Page.of(Layout.of("", "", drawing));
    BufferedImage image = page.picture().image(1);
    Viewport frame = page.viewport(drawing);
    BiFunction<Double, Double, List<Integer>> along =
        (from, to) ->
            IntStream.range((int) frame.x(from), (int) frame.x(to))
                .mapToObj(x -> image.getRGB(x, (int) frame.y(0.5)))
                .toList();
    assertThat(along.apply(1.1, 1.4)).containsOnly(Ink.colour(0).getRGB());
    assertThat(along.apply(2.5, 3.0)).contains(Ink.colour(0).getRGB(), Color.WHITE.getRGB());
  }

  @Test
  void aKeyIsListedOnlyIfItsOwnMarkIsInSightAndNamesComeFirst() {
    Ink red = Ink.fill(Color.RED);
    Drawing drawing = new Drawing().zoomable();
    drawing.box(new Envelope(0, 1, 0, 1), red).key("near").keyName("Ann", Color.RED);
    drawing.box(new Envelope(50, 51, 0, 1), red).key("far");
    drawing.box(new Envelope(-9, 9, -9, 9), Ink.line(Color.RED, 1)).key("round about");
    drawing.box(new Envelope(-9, 9, -9, 9), red).key("beneath");
    drawing.path(List.of(), Ink.line(Color.RED, 1)).key("empty");
    Style zoomed = Style.USUAL.zoomed((usual, trips, all) -> new Envelope(0, 1, 0, 1));
    assertThat(drawing.legend(zoomed, new Rectangle(400, 400)))
        .map(Legend.Entry::text)
        .containsExactly("Ann", "near", "beneath");
  }

  @Test
  void longTextIsWrappedAndCutToItsRoom() {
    String name = "\uD83E\uDD16 a robot with a long name ".repeat(400);
    List<String> lines = Text.TITLE.wrap(name, 300, 2);
    assertThat(lines).hasSize(2).allMatch(line -> Text.TITLE.width(line) <= 300);
    assertThat(lines.get(1)).endsWith("…");
    assertThat(Text.BODY.wrap("one\ntwo", 300, 3)).containsExactly("one", "two");
  }

  private static Color colourAt(Drawing drawing, Point at) {
    Page page = Page.of(Layout.of("", "", drawing));
    Point2D pixel = page.viewport(drawing).pixel(at);
    return new Color(page.picture().image(1).getRGB((int) pixel.getX(), (int) pixel.getY()));
  }

  static Rectangle extentOf(BufferedImage image, Color colour) {
    Rectangle extent = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == colour.getRGB()) {
          extent.add(x, y);
        }
      }
    }
    return extent;
  }
}
