package io.github.umbra.view.paper;

import io.github.umbra.geometry.Points;
import io.github.umbra.model.Point;
import io.github.umbra.paper.Decomposition;
import io.github.umbra.paper.Inner;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Text;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Shows a sweep line cutting inner(S) into trapezoids. */
public record CutSteps(Decomposition decomposition) {
  private static final Ink UNCUT =
      Ink.area(Ink.tint(PaperShapes.INNER, 0.1), Ink.tint(PaperShapes.INNER, 0.1), 1);
  private static final Ink BEGUN = Ink.area(Ink.tint(Diagram.ACTIVE, 0.45), Diagram.ACTIVE, 2);
  private static final Ink LINE = Ink.line(Diagram.ACTIVE, 3);
  private static final int MOST_NAMED = 5;

  /** Returns both decompositions. */
  public static Figure both(Inner inner) {
    List<Drawing> drawings =
        Stream.of(new CutSteps(inner.horizontal()), new CutSteps(inner.vertical()))
            .map(one -> one.until(Double.POSITIVE_INFINITY).captioned(one.caption()))
            .toList();
    return Figures.of(Layout.tiled("", "decompositions of inner(S)", drawings));
  }

  /** Returns the numbered trapezoids inside S. */
  public Figure figure() {
    return Figures.of("", caption(), until(Double.POSITIVE_INFINITY));
  }

  /** Returns a step for each place at which the sweep line ends or begins a trapezoid. */
  public Stepper stepper() {
    List<Double> stops =
        decomposition.trapezoids().stream()
            .flatMap(trapezoid -> Stream.of(low(trapezoid), high(trapezoid)))
            .distinct()
            .sorted()
            .toList();
    Storyboard board = new Storyboard();
    board.add(
        Figures.of("", "inner(S), not yet cut", until(Double.NEGATIVE_INFINITY)),
        "A linear program needs convex regions. So a line sweeps inner(S) from %s, and cuts it into trapezoids at its vertices."
            .formatted(decomposition.isHorizontal() ? "bottom to top" : "left to right"));
    for (int count : board.spread(stops.size(), "stops")) {
      double stop = stops.get(count - 1);
      Drawing drawing = until(stop);
      drawing
          .named("sweep line")
          .path(
              PaperShapes.across(drawing, new Point(stop, stop), !decomposition.isHorizontal()),
              LINE.dashed())
          .key("sweep line");
      String place = (decomposition.isHorizontal() ? "y = " : "x = ") + Text.number(stop);
      board.add(Figures.of("", "sweep line at " + place, drawing), sentence(stop, place), "a stop");
    }
    board.add(
        figure(),
        "The sweep has made %s. Each vertex of inner(S) starts only a few, so their number grows linearly with that of the vertices."
            .formatted(Words.count(decomposition.trapezoids().size(), "trapezoid")));
    return board.stepper();
  }

  private String sentence(double stop, String place) {
    StringJoiner changes = new StringJoiner("; ");
    named(t -> low(t) < stop && high(t) == stop, "ends", "end").ifPresent(changes::add);
    named(t -> low(t) == stop && high(t) > stop, "begins", "begin").ifPresent(changes::add);
    named(t -> low(t) == stop && high(t) == stop, "lies", "lie")
        .ifPresent(some -> changes.add(some + " wholly on the line"));
    Optional<String> uncut =
        named(
            t -> low(t) < stop && high(t) > stop,
            "is not cut, since both its sides run straight on",
            "are not cut, since their sides run straight on");
    return "At %s the line meets a vertex of inner(S), where the boundary turns: %s.%s"
        .formatted(place, changes, uncut.map(" %s."::formatted).orElse(""));
  }

  private Optional<String> named(Predicate<Trapezoid> test, String singular, String plural) {
    List<String> names = where(test).stream().map(t -> "T" + t.number()).toList();
    String subject =
        names.size() > MOST_NAMED
            ? Words.count(names.size(), "trapezoid")
            : Words.enumerated(names);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(subject + " " + (names.size() == 1 ? singular : plural));
  }

  /** Draws the trapezoids that have ended by some place of the line, and the rest as one region. */
  private Drawing until(double stop) {
    Drawing drawing = PaperShapes.cover(decomposition.cover());
    for (Trapezoid trapezoid : where(t -> high(t) > stop)) {
      boolean isOpen = low(trapezoid) <= stop;
      Ink ink = isOpen ? BEGUN : UNCUT;
      PaperShapes.shape(drawing, trapezoid, ink, 3).key(isOpen ? "begun" : "still to cut", ink);
    }
    PaperShapes.numbered(drawing, where(t -> high(t) <= stop));
    PaperShapes.names(drawing, where(t -> low(t) <= stop && stop < high(t)));
    return drawing;
  }

  private List<Trapezoid> where(Predicate<Trapezoid> test) {
    return decomposition.trapezoids().stream().filter(test).toList();
  }

  private String caption() {
    return (decomposition.isHorizontal() ? "horizontal: " : "vertical: ")
        + Words.count(decomposition.trapezoids().size(), "trapezoid");
  }

  private double low(Trapezoid trapezoid) {
    Envelope box = Points.box(trapezoid.vertices());
    return decomposition.isHorizontal() ? box.getMinY() : box.getMinX();
  }

  private double high(Trapezoid trapezoid) {
    Envelope box = Points.box(trapezoid.vertices());
    return decomposition.isHorizontal() ? box.getMaxY() : box.getMaxX();
  }
}
