package io.github.umbra.view.paper;

import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Collects the steps of a stepper. It picks the steps of a long run, says in the first sentence
 * that others were left out, and shows the same part of the plane in every step.
 */
public final class Storyboard {
  /** A scene above a diagram is at least this many times as wide as high, so both fit a screen. */
  private static final double FLATNESS = 3.4;

  /** A longer run is shown in part. With the first and last frames, this makes about 40. */
  static final int MOST = 36;

  private final List<Stepper.Step> steps = new ArrayList<>();
  private String note = "";

  /** Returns a scene above a diagram that needs the whole width. */
  static Figure above(String title, String subtitle, Drawing scene, Drawing diagram) {
    Envelope wide = scene.extent();
    wide.expandBy(Math.max(0, FLATNESS * wide.getHeight() - wide.getWidth()) / 2, 0);
    return Figures.of(title, subtitle, scene.include(wide), diagram);
  }

  public Storyboard add(Figure frame, String sentence) {
    return add(frame, sentence, sentence);
  }

  /** Adds a step that makes the same point as all others of its topic. */
  Storyboard add(Figure frame, String sentence, String topic) {
    steps.add(new Stepper.Step(frame, sentence, topic));
    return this;
  }

  /** Returns the numbers from 1 to a count, or {@link #MOST} of them spread evenly up to it. */
  public List<Integer> spread(int count, String things) {
    int shown = Math.min(count, MOST);
    shows(shown, count, things);
    return IntStream.rangeClosed(1, shown).mapToObj(i -> (int) ((long) i * count / shown)).toList();
  }

  /** Records how much of a run has steps, for a stepper that picks them itself. */
  Storyboard shows(int shown, int count, String things) {
    note =
        shown < count
            ? " Only %s of the %s are shown.".formatted(shown, Words.count(count, things, things))
            : "";
    return this;
  }

  public Stepper stepper() {
    shareWindow(steps.stream().flatMap(step -> Figures.planes(step.figure()).stream()).toList());
    Stepper.Step first = steps.get(0);
    steps.set(0, new Stepper.Step(first.figure(), first.sentence() + note, first.topic()));
    return Stepper.of(steps);
  }

  /** Makes each of some scenes show all that any of them shows. */
  static void shareWindow(List<Drawing> scenes) {
    Envelope window = new Envelope();
    scenes.forEach(scene -> window.expandToInclude(scene.extent()));
    scenes.forEach(scene -> scene.include(window));
  }
}
