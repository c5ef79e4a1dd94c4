package io.github.umbra.view.paper;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Point;
import io.github.umbra.paper.Normalisation;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;

/** Shows two robots moving apart to the boundary of inner(S), and on to its vertices. */
public final class NormalisationSteps {
  private static final Ink SEPARATOR = Ink.line(Ink.DARK, 2).dashed();

  private NormalisationSteps() {}

  /** Returns the whole way to the corner configuration. */
  public static Figure figure(Normalisation normalisation) {
    return frame(normalisation, 2);
  }

  /** Returns the start, the boundary configuration and the corner configuration. */
  public static Stepper stepper(Normalisation normalisation) {
    return new Storyboard()
        .add(
            frame(normalisation, 0),
            "R1 is %s R2, so the dashed line separates them. As long as neither moves toward that line, they cannot collide."
                .formatted(Wording.relation(normalisation.ordering())))
        .add(
            frame(normalisation, 1),
            "Each robot moves straight away from the separator for as long as it stays covered. Both centres are now on the boundary of inner(S), at %s."
                .formatted(Wording.enumerated(normalisation.boundary().positions())))
        .add(
            frame(normalisation, 2),
            "Each robot follows the edge that it met, to an end that is no nearer the separator. Both centres are now on vertices of inner(S), at %s: a corner configuration."
                .formatted(Wording.enumerated(normalisation.corner().positions())))
        .stepper();
  }

  private static Figure frame(Normalisation normalisation, int moves) {
    Drawing drawing = PaperShapes.cover(normalisation.inner().cover());
    PaperShapes.region(drawing, normalisation.inner(), 2.5);
    for (Configuration earlier : normalisation.steps().subList(0, moves)) {
      PaperShapes.earlier(drawing, PaperShapes.squares(2), earlier);
    }
    draw(drawing, normalisation, moves);
    return Figures.of(
        "",
        "normalisation: R1 stays " + Wording.relation(normalisation.ordering()) + " R2",
        drawing);
  }

  /** Adds the separator and the first so many moves to a drawing of the cover. */
  static void draw(Drawing drawing, Normalisation normalisation, int moves) {
    Configuration start = normalisation.start();
    Point middle = Points.between(start.get(0), start.get(1), 0.5);
    boolean upright = Wording.axis(normalisation.ordering()) == 0;
    drawing
        .named("separator")
        .path(PaperShapes.across(drawing, middle, upright), SEPARATOR)
        .key("separator");
    PaperShapes.moved(drawing, PaperShapes.squares(2), normalisation.steps().subList(0, moves + 1));
  }
}
