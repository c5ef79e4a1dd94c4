package io.github.umbra;

import static io.github.umbra.numeric.Tolerances.tidy;

import io.github.umbra.anytime.Budget;
import io.github.umbra.explain.TradeOffFigures;
import io.github.umbra.exposure.Curve;
import io.github.umbra.exposure.LowerEnvelope;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The least exposure as a function of the deadline. It begins at the least makespan, never rises,
 * and is level once it reaches the least exposure. It consists of straight segments, and may jump
 * down from one to the next. Immutable. At the end of a notebook cell it draws itself.
 *
 * <p>If the search was stopped, the segments are those of the best schedules found, and the true
 * curve lies between them and {@link #lowerBoundAt}.
 */
public final class TradeOff {
  static {
    Figures.register(TradeOff.class, TradeOff::picture);
  }

  /**
   * A straight part of the curve. It holds from its first deadline up to, but not at, its last.
   *
   * @param from the first deadline
   * @param to the deadline at which the next segment begins; infinity for the last one
   * @param exposureFrom the exposure at the first deadline
   * @param exposureTo the exposure just before the next segment
   * @param isProved whether no schedule is less exposed under any of these deadlines, but for the
   *     last 1e-7 before a jump
   */
  public record Segment(
      double from, double to, double exposureFrom, double exposureTo, boolean isProved) {}

  /** Taking needless detours out of a plan is given up after this time. */
  private static final double POLISH_SECONDS = 2;

  private final Scene scene;
  private final Curve curve;
  private final String remark;
  private final double seconds;

  TradeOff(Scene scene, Curve curve, Budget budget) {
    this.scene = scene;
    this.curve = curve;
    this.remark = Settings.whyStopped(budget);
    this.seconds = budget.elapsed();
  }

  /** Returns the segments in order. There are none if no schedule was found. */
  public List<Segment> segments() {
    return curve.segments().stream().map(this::tidied).toList();
  }

  /** Returns the deadlines at which the exposure drops at once. The lower value holds there. */
  public List<Double> jumps() {
    return curve.jumps().stream().map(Tolerances::tidy).toList();
  }

  /** Returns whether the whole curve is proved, or it is proved that there is no schedule. */
  public boolean isProved() {
    return curve.isStartProved() && curve.segments().stream().allMatch(curve::isProved);
  }

  /** Returns the least exposure found under a deadline; infinity if no schedule meets it. */
  public double exposureAt(double deadline) {
    scene.requireDeadline(deadline);
    return tidy(curve.exposureAt(deadline));
  }

  /** Returns an exposure that no schedule under a deadline can beat; infinity if there is none. */
  public double lowerBoundAt(double deadline) {
    return Math.min(exposureAt(deadline), tidy(curve.lowerBoundAt(deadline)));
  }

  /** Returns a plan with that exposure, as {@link Scene#minExposure(double)} would, but at once. */
  public Plan planAt(double deadline) {
    scene.requireDeadline(deadline);
    Solution solution = curve.solutionAt(deadline, new Budget(POLISH_SECONDS));
    return new Plan(scene, solution.withSeconds(seconds), remark, aboutLeastMakespan());
  }

  /** Returns the plan at the curve's beginning: the least exposed among the quickest. */
  public Plan quickest() {
    return planAt(ends().get(0).from());
  }

  /** Returns the plan at the curve's end: the quickest among the least exposed. */
  public Plan safest() {
    return planAt(ends().get(ends().size() - 1).from());
  }

  /** Returns the chart of the curve, with a band down to the lower bound where it is not proved. */
  public Figure picture() {
    return TradeOffFigures.chart(scene.name(), status().replaceFirst(";.*", ""), curve);
  }

  /** Returns a walk along the curve, with the plan for each deadline beside it. */
  public Stepper stepper() {
    ends();
    return TradeOffFigures.walk(scene.name(), curve, deadline -> planAt(deadline).solution());
  }

  /** Returns whether the curve is proved, and a row for each segment. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of(status()));
    for (Segment segment : segments()) {
      if (lines.size() == 1) {
        lines.add("  %-24s %s".formatted("deadline", "exposure"));
      }
      String deadlines = range(segment.from, segment.to, Decimals::formatDeadline);
      String exposures = range(segment.exposureFrom, segment.exposureTo, Decimals::format);
      String jump = jumps().contains(segment.from) ? "after a jump  " : "";
      String bound = Decimals.formatBound(lowerBoundAt(segment.from));
      String doubt = segment.isProved ? "" : "not proved (lower bound " + bound + ")";
      lines.add("  %-24s %-24s %s%s".formatted(deadlines, exposures, jump, doubt).stripTrailing());
    }
    return String.join("\n", lines);
  }

  private String status() {
    if (curve.segments().isEmpty()) {
      return isProved()
          ? "infeasible: no schedule exists"
          : "unknown: no schedule found; " + remark;
    }
    return "least exposure by deadline, " + (isProved() ? "proved" : "not all proved; " + remark);
  }

  private String aboutLeastMakespan() {
    if (Double.isInfinite(curve.makespanBound())) {
      return "";
    }
    return curve.isStartProved()
        ? "the least makespan is " + Decimals.formatDeadline(segments().get(0).from)
        : "the least makespan is at least " + Decimals.formatBound(curve.makespanBound());
  }

  private List<Segment> ends() {
    if (curve.segments().isEmpty()) {
      throw new UmbraException("this trade-off has no plans; it is " + status());
    }
    return segments();
  }

  private Segment tidied(LowerEnvelope.Segment raw) {
    double last = tidy(raw.at(raw.to()));
    return new Segment(
        tidy(raw.from()), tidy(raw.to()), tidy(raw.exposure()), last, curve.isProved(raw));
  }

  private static String range(double from, double to, DoubleFunction<String> format) {
    String first = format.apply(from);
    return Double.isInfinite(to)
        ? first + " or more"
        : from == to ? first : first + " to " + format.apply(to);
  }
}
