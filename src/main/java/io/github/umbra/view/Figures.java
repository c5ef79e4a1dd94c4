package io.github.umbra.view;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Panel;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;

/** Turns layouts into the supported pictures and back. Internal: not part of the supported API. */
public final class Figures {
  private Figures() {}

  public static Figure of(Layout layout) {
    return new Figure(layout);
  }

  /** Returns the figure of {@link Layout#of}. */
  public static Figure of(String title, String subtitle, Panel... panels) {
    return of(Layout.of(title, subtitle, panels));
  }

  /** Makes each value of a type draw itself in a notebook, as its figure. */
  public static <T> void register(Class<T> type, Function<T, Figure> figure) {
    Host.show(type, figure.andThen(Figure::picture), null);
  }

  /** Returns a figure laid out in pixels. */
  public static Picture page(Figure figure) {
    return figure.picture();
  }

  /** Returns those of a figure's drawings that show the plane of a scene. */
  public static List<Drawing> planes(Figure figure) {
    return figure.layout.planes();
  }

  /** Returns the plan in motion. */
  public static Player player(Solution solution) {
    return new Player(Playback.of(solution), of(Pictures.trajectories(solution)));
  }

  /** Returns a schedule in motion, valid or not. */
  public static Player player(Instance instance, Schedule schedule) {
    Playback playback = Playback.of(instance, schedule);
    return new Player(Optional.of(playback), of(Pictures.trajectories(playback)));
  }

  /**
   * Returns a step for each value of a parameter, whose sentence gives the name and the value.
   * Pictures of one place share a window, so that only what the parameter changes moves.
   */
  public static <V> Stepper sweep(
      String name, List<V> values, Function<? super V, Figure> picture) {
    Styled.checked(name, "the parameter's name");
    Stepper.requireCount(values.size());
    List<Layout> layouts = values.stream().map(value -> picture.apply(value).layout).toList();
    Envelope window =
        Drawing.sharedWindow(layouts.stream().flatMap(one -> one.planes().stream()).toList());
    List<Stepper.Step> steps = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Layout layout = layouts.get(i);
      if (!layout.holdsFigures()) {
        layout = layout.annotated(layout.planes(), drawing -> drawing.include(window));
      }
      Object value =
          values.get(i) instanceof Double number ? Decimals.format(number) : values.get(i);
      String result = layout.shownSubtitle().lines().findFirst().map(": "::concat).orElse("");
      String sentence = (name.isEmpty() ? "" : name + " = ") + value + result;
      steps.add(new Stepper.Step(new Figure(layout), sentence));
    }
    return Stepper.of(steps);
  }

  /** Returns an empty line chart with these titles on its axes. */
  public static Plot plot(String xTitle, String yTitle) {
    return new Plot(xTitle, yTitle);
  }
}
