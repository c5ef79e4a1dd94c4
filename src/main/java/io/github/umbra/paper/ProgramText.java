package io.github.umbra.paper;

import io.github.umbra.geometry.Convex;
import io.github.umbra.geometry.LocalFrame;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a path's linear program as mathematics, each constraint with its reason beside it. */
final class ProgramText {
  private record Line(String formula, String reason) {}

  private static final List<String> AXES = List.of("x", "y");

  private final PathProgram program;
  private final Ends ends;
  private final List<Line> lines = new ArrayList<>();

  private ProgramText(PathProgram program) {
    this.program = program;
    this.ends = program.ends();
  }

  static String of(PathProgram program) {
    return new ProgramText(program).write();
  }

  /** Returns A, then I, J and K for the diagonal configurations, and B for the last. */
  static String waypoint(int index, int legs) {
    return index == legs ? "B" : "AIJK".substring(index, index + 1);
  }

  private String write() {
    String objective = program.objective() == Objective.SUM ? lengths() : durations();
    List<String> given = new ArrayList<>();
    for (int u = 0; u <= program.legs(); u++) {
      boolean isEnd = u == 0 || u == program.legs();
      State end = u == 0 ? ends.from : ends.to;
      if (isEnd && end.isConfiguration()) {
        for (int robot = 0; robot < 2; robot++) {
          given.add(point(u, robot) + " = " + Ends.configuration(end).get(robot));
        }
      } else {
        keepIn(u, isEnd ? end.trapezoids() : ends.rooms, isEnd ? "its trapezoid" : "the bounds");
        order(u);
      }
    }
    int width = lines.stream().mapToInt(line -> line.formula.length()).max().orElse(0);
    StringBuilder text = new StringBuilder("minimise    " + objective);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      text.append(i == 0 ? "\nsubject to  " : "\n            ").append(line.formula);
      if (!line.reason.isEmpty()) {
        text.append(" ".repeat(width + 4 - line.formula.length())).append(line.reason);
      }
    }
    if (!given.isEmpty()) {
      text.append("\ngiven       ").append(String.join(", ", given));
    }
    return text
        + "\nnote        t ≥ ‖p − q‖ stands for four rows, t ≥ ±(x(p) − x(q)) ± (y(p) − y(q))";
  }

  private String durations() {
    List<String> terms = new ArrayList<>();
    for (int u = 0; u < program.legs(); u++) {
      terms.add("φ" + u);
      for (int robot = 0; robot < 2; robot++) {
        atLeastDistance("φ" + u, u, robot, "time");
      }
    }
    return String.join(" + ", terms);
  }

  private String lengths() {
    List<String> terms = new ArrayList<>();
    for (int robot = 0; robot < 2; robot++) {
      for (int u = 0; u < program.legs(); u++) {
        terms.add("d" + (terms.size() + 1));
        atLeastDistance("d" + terms.size(), u, robot, "distance");
      }
    }
    return String.join(" + ", terms);
  }

  private void atLeastDistance(String term, int u, int robot, String what) {
    lines.add(
        new Line(
            "%s ≥ ‖%s − %s‖".formatted(term, point(u + 1, robot), point(u, robot)),
            "R%s's %s from %s to %s".formatted(robot + 1, what, name(u), name(u + 1))));
  }

  private void order(int u) {
    for (Ordering ordering : program.orderingsAt(u)) {
      String axis = AXES.get(ordering.axis);
      int ahead = ordering.sign > 0 ? 0 : 1;
      lines.add(
          new Line(
              "%s(%s) ≥ %s(%s) + %s"
                  .formatted(
                      axis, point(u, ahead), axis, point(u, 1 - ahead), number(ends.gap(ordering))),
              "%s is in the ordering %s %s".formatted(name(u), ordering.arrow(), ordering)));
    }
  }

  private void keepIn(int u, List<Trapezoid> regions, String unnamed) {
    for (int robot = 0; robot < regions.size(); robot++) {
      Trapezoid region = regions.get(robot);
      String point = point(u, robot);
      Convex shape = region.in(LocalFrame.WORLD);
      String reason = point + " is in " + (region.number() > 0 ? region.name() : unnamed);
      for (int axis = 0; axis < 2; axis++) {
        String coordinate = AXES.get(axis) + "(" + point + ")";
        String low = number(shape.min(axis));
        String high = number(shape.max(axis));
        lines.add(
            new Line(
                low.equals(high)
                    ? coordinate + " = " + low
                    : low + " ≤ " + coordinate + " ≤ " + high,
                axis == 0 ? reason : ""));
      }
      for (Convex.HalfPlane side : shape.halfPlanes()) {
        if (side.a() != 0 && side.b() != 0) {
          double slope = side.b() / side.a();
          lines.add(
              new Line(
                  "x(%s) %s %sy(%s) %s %s"
                      .formatted(
                          point,
                          slope < 0 ? "−" : "+",
                          number(Math.abs(slope)).equals("1") ? "" : number(Math.abs(slope)) + " ",
                          point,
                          side.a() > 0 ? "≥" : "≤",
                          number(side.c() / side.a())),
                  ""));
        }
      }
    }
  }

  private String name(int u) {
    return waypoint(u, program.legs());
  }

  private String point(int u, int robot) {
    return name(u).toLowerCase(Locale.ROOT) + (robot + 1);
  }

  private static String number(double value) {
    return Decimals.format(value).replace('-', '−');
  }
}
