package io.github.umbra.explain;

import static io.github.umbra.explain.Phrases.number;

import io.github.umbra.exposure.Curve;
import io.github.umbra.exposure.LowerEnvelope.Segment;
import io.github.umbra.model.Point;
import io.github.umbra.model.Solution;
import io.github.umbra.numeric.Lists;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Legend.Sample;
import io.github.umbra.view.paper.Storyboard;
import io.github.umbra.view.plan.SceneDrawings;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Envelope;

/** The pictures of the least exposure as a function of the deadline. */
public final class TradeOffFigures {
  private static final Color COLOUR = Ink.DARK;
  private static final Ink MARKER = Ink.line(Ink.ALARM, 3);
  private static final double RADIUS = 6;

  /** The lower bound of a segment is drawn through so many points. */
  private static final int SAMPLES = 60;

  private TradeOffFigures() {}

  /** Returns the chart of a curve. */
  public static Figure chart(String title, String status, Curve curve) {
    return Figures.of(title, status, drawing(curve));
  }

  /** Returns a step at the beginning of each segment, and in the middle of each that slopes. */
  public static Stepper walk(String title, Curve curve, DoubleFunction<Solution> planAt) {
    List<Segment> segments = curve.segments();
    Map<Double, String> stops = new TreeMap<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      String arrival =
          i == 0
              ? "No quicker schedule " + (curve.isStartProved() ? "exists. " : "was found. ")
              : curve.jumps().contains(segment.from())
                  ? "Another route has come within reach, so it jumps down from %s. "
                      .formatted(number(segments.get(i - 1).at(segment.from())))
                  : "";
      String course =
          segment.price() > 0
              ? "Each further unit of time saves %s of exposure, up to the deadline %s."
                  .formatted(number(segment.price()), number(segment.to()))
              : (curve.isProved(segment) ? "More time does not help" : "Nothing better was found")
                  + (Double.isFinite(segment.to()) ? " before " + number(segment.to()) : "")
                  + ".";
      stops.put(segment.from(), arrival + course);
      if (segment.price() > 0) {
        stops.put((segment.from() + segment.to()) / 2, course);
      }
    }
    List<Double> deadlines = List.copyOf(stops.keySet());
    Storyboard board = new Storyboard();
    for (int stop : Lists.joined(List.of(0), board.spread(stops.size() - 1, "later deadlines"))) {
      double deadline = deadlines.get(stop);
      Solution plan = planAt.apply(deadline);
      Point here = new Point(deadline, curve.exposureAt(deadline));
      Drawing chart = drawing(curve).named("this plan").point(here, 2 * RADIUS, MARKER);
      board.add(
          Figures.of(Layout.row(title, plan.toString(), SceneDrawings.trajectories(plan), chart)),
          "Under the deadline %s the exposure is %s. %s"
              .formatted(number(deadline), number(here.y()), stops.get(deadline)));
    }
    return board.stepper();
  }

  /** A filled dot belongs to the curve, and a hollow one is the limit just before a jump. */
  private static Drawing drawing(Curve curve) {
    List<Segment> segments = curve.segments();
    Envelope window = new Envelope(0, 1, 0, 1);
    if (!segments.isEmpty()) {
      Segment first = segments.get(0);
      double last = segments.get(segments.size() - 1).from();
      double width = Math.max(last - first.from(), Math.max(last / 20, 0.1));
      double top = Math.max(first.exposure(), 0.1);
      window.init(first.from() - width / 16, last + width / 5, -top / 25, 1.1 * top);
    }
    Drawing drawing = Drawing.stretched(window, 360).axisTitles("deadline", "exposure");
    List<Point> starts = new ArrayList<>();
    List<Point> limits = new ArrayList<>();
    for (Segment segment : segments) {
      double to = Math.min(segment.to(), window.getMaxX());
      Point start = new Point(segment.from(), segment.exposure());
      Point end = new Point(to, segment.at(to));
      if (!curve.isProved(segment)) {
        drawBand(drawing, curve, start, end);
      }
      if (curve.jumps().contains(to)) {
        Point below = new Point(to, curve.exposureAt(to));
        drawing.named("jumps").segment(end, below, Ink.line(Ink.GREY, 1.5).dashed());
        limits.add(end);
      }
      drawing.named("exposure").segment(start, end, Ink.line(COLOUR, 3));
      starts.add(start);
    }
    drawing.named("limits").points(limits, Sample.DOT, RADIUS, Ink.area(Ink.PAPER, COLOUR, 2.5));
    return drawing.named("corners").points(starts, Sample.DOT, RADIUS, Ink.fill(COLOUR));
  }

  private static void drawBand(Drawing drawing, Curve curve, Point start, Point end) {
    List<Point> outline = new ArrayList<>(List.of(end, start));
    for (int i = 0; i <= SAMPLES; i++) {
      // The last sample stays short of the end, where the next segment's bound may hold.
      double deadline = start.x() + (end.x() - start.x()) * i / (SAMPLES + 0.01);
      outline.add(new Point(deadline, curve.lowerBoundAt(deadline)));
    }
    Ink ink = Ink.fill(Ink.translucent(Ink.robot(0), 70));
    drawing.named("not proved").polygon(List.of(outline), ink);
    drawing.key("not proved: down to the lower bound", ink);
  }
}
