package io.github.umbra.view;

import io.github.umbra.anytime.Budget;
import io.github.umbra.files.SafeFile;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import io.github.umbra.view.chart.Layout;
import io.github.umbra.view.chart.Page;
import io.github.umbra.view.chart.Picture;
import io.github.umbra.view.chart.Style;
import io.github.umbra.view.output.Encoders;
import io.github.umbra.view.output.Host;
import io.github.umbra.view.output.Html;
import io.github.umbra.view.output.Patch;
import io.github.umbra.view.output.Pdf;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A sequence of pictures, each with a sentence. At the end of a notebook cell it steps by mouse or
 * keyboard, with no kernel and no network; where scripts do not run it shows one picture above all
 * the sentences. Immutable.
 *
 * <p>Click it, and then: left and right step, Home and End jump, space plays or pauses, and + and -
 * change the speed.
 */
public final class Stepper extends Styled<Stepper> {
  static {
    Host.show(Stepper.class, stepper -> stepper.step(stepper.still + 1).picture(), Stepper::html);
  }

  /**
   * One step.
   *
   * @param figure its picture
   * @param sentence what has just happened and why, as plain text
   * @param topic a text that steps share if they make the same point; see {@link #withoutRepeats}
   */
  public record Step(Figure figure, String sentence, String topic) {
    /** Creates a step. */
    public Step {
      checked(figure, "the figure of a step");
      checked(sentence, "the sentence of a step");
      checked(topic, "the topic of a step");
    }

    /** Creates a step whose topic is its sentence. */
    public Step(Figure figure, String sentence) {
      this(figure, sentence, sentence);
    }

    @Override
    public String toString() {
      return sentence;
    }
  }

  private static final int MOST_STEPS = 200;

  private static final double MOST_SECONDS = 120;

  /** With the buttons and four lines of a sentence below it, this is 650 pixels high. */
  private static final Dimension SCREEN = new Dimension(920, 515);

  /** Pictures that must shrink get text of this share of the usual size, which leaves them room. */
  private static final double SMALLER_TEXT = 0.8;

  private final List<Step> steps;

  /** The index of the step that shows where scripts do not run. */
  private final int still;

  private Stepper(List<Step> steps, int still) {
    this.steps = steps;
    this.still = still;
  }

  /** Returns a stepper through 1 to 200 steps. All get the same size and the same legend. */
  public static Stepper of(List<Step> steps) {
    requireCount(checked(steps, "the list of steps").size());
    steps.forEach(step -> checked(step, "a step"));
    return new Stepper(List.copyOf(steps), steps.size() - 1);
  }

  /** Returns the steps. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the picture of a step, counted from 1, with its sentence written on it. */
  public Figure step(int number) {
    return new Figure(captioned(index(number)));
  }

  /** Returns this stepper with another step than the last, counted from 1, as its still. */
  public Stepper stillAt(int number) {
    return new Stepper(steps, index(number));
  }

  /**
   * Returns a stepper through the first step of each topic and the last step of all, which is its
   * still. Its first sentence says how many steps are skipped.
   */
  public Stepper withoutRepeats() {
    Set<String> told = new HashSet<>();
    List<Step> kept = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (told.add(steps.get(i).topic) || i == steps.size() - 1) {
        kept.add(steps.get(i));
      }
    }
    if (kept.size() < steps.size()) {
      Step first = kept.get(0);
      String skipped =
          Words.count(steps.size() - kept.size(), "similar step is", "similar steps are");
      kept.set(
          0, new Step(first.figure, first.sentence + " " + skipped + " skipped.", first.topic));
    }
    return of(kept);
  }

  /** Returns this stepper with one title on all its pictures. */
  public Stepper titled(String title) {
    return map(figure -> figure.titled(title));
  }

  /**
   * Writes a self-contained HTML page, an animated GIF or a PDF with a page for each step, by the
   * file's extension, and returns its path. An old file is replaced only once the new one is whole.
   *
   * @throws UmbraException if the extension is another, the file cannot be written, or the work
   *     meets the stop button or takes over two minutes
   */
  public Path save(String file) {
    return save(SafeFile.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    String format = SafeFile.extension(file, "html", "gif", "pdf", "htm");
    if (format.startsWith("htm")) {
      return SafeFile.write(file, Html.document(heading(), html()));
    }
    Budget budget = Encoders.budget("drawing the steps", MOST_SECONDS);
    List<Picture> pages =
        Page.alike(
            IntStream.range(0, steps.size()).mapToObj(this::captioned).toList(), budget::check);
    if (format.equals("pdf")) {
      return SafeFile.write(file, Pdf.of(pages, budget::check));
    }
    // A second and a half, and then the time to read the sentence, as in stepper.js.
    IntUnaryOperator delay = i -> Math.min(3000, 150 + 4 * steps.get(i).sentence.length());
    return SafeFile.write(
        file, Encoders.gif(pages.size(), i -> pages.get(i).image(1), delay, budget));
  }

  @Override
  Stepper restyled(UnaryOperator<Style> change) {
    return map(figure -> figure.restyled(change));
  }

  static void requireCount(int count) {
    if (count < 1 || count > MOST_STEPS) {
      throw new UmbraException("a stepper takes 1 to " + MOST_STEPS + " steps, but got " + count);
    }
  }

  private int index(int number) {
    if (number < 1 || number > steps.size()) {
      throw new UmbraException("no step has number " + number + ": use 1 to " + steps.size());
    }
    return number - 1;
  }

  /** Returns the widget. Its still shows one step, above all the sentences. */
  String html() {
    Budget budget = Encoders.budget("drawing the steps", MOST_SECONDS);
    List<Picture> pages = shownPages(budget);
    BufferedImage shown = Encoders.inlineImage(pages.get(still));
    // Each step is a patch on the one before, and the first is a patch on the still.
    List<Object> patches = new ArrayList<>();
    for (Picture page : pages) {
      budget.check();
      BufferedImage frame = Encoders.inlineImage(page);
      Patch patch = Patch.between(shown, frame);
      patches.add(List.of(patch.area().x, patch.area().y, patch.base64()));
      shown = frame;
    }
    String image = Html.image(pages.get(still), heading());
    List<String> items = steps.stream().map(step -> Encoders.escape(step.sentence)).toList();
    String list =
        "<p>The picture shows step %s of these %s:</p><ol><li>%s</li></ol>"
            .formatted(still + 1, steps.size(), String.join("</li><li>", items));
    return Html.widget("stepper", patches, image + list);
  }

  /** Returns the widget's pictures, which fit a laptop's screen unless a user has sized them. */
  List<Picture> shownPages(Budget budget) {
    List<Layout> layouts = steps.stream().map(step -> step.figure.layout).toList();
    List<Picture> pages = Page.alike(layouts, budget::check);
    Picture first = pages.get(0);
    if (first.height() * first.shownWidth() <= SCREEN.height * first.width()) {
      return pages;
    }
    UnaryOperator<Style> fit =
        style ->
            style.size().isPresent()
                ? style
                : style.sized(SCREEN).withFontScale(SMALLER_TEXT * style.fontScale());
    return Page.alike(layouts.stream().map(one -> one.restyled(fit)).toList(), budget::check);
  }

  private Layout captioned(int index) {
    String numbered = "Step %s of %s. %s".formatted(index + 1, steps.size(), steps.get(index));
    return steps.get(index).figure.layout.withSentence(numbered);
  }

  private Stepper map(UnaryOperator<Figure> change) {
    return new Stepper(
        steps.stream()
            .map(step -> new Step(change.apply(step.figure), step.sentence, step.topic))
            .toList(),
        still);
  }

  private String heading() {
    String title = steps.get(0).figure.layout.title();
    return (title.isEmpty() ? "" : title + ": ") + Words.count(steps.size(), "step");
  }

  /** Returns the title and the numbered sentences. */
  @Override
  public String toString() {
    return Words.listing(
        heading(),
        IntStream.range(0, steps.size()).mapToObj(i -> (i + 1) + ". " + steps.get(i)).toList());
  }
}
