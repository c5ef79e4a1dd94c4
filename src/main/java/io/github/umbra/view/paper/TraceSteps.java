package io.github.umbra.view.paper;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Instance;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.SearchEvent.Detail;
import io.github.umbra.model.Verifier;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.Trace;
import io.github.umbra.paper.internal.Checks;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Plot;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.Breaches;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Robots;
import io.github.umbra.view.plan.SceneDrawings;
import io.github.umbra.view.plan.Scenery;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shows a trace. Branch and bound appears as growing trees, one for each cutoff that the search
 * tried, and any other search as its bound at each step.
 */
public final class TraceSteps {
  /**
   * A node of some tree.
   *
   * @param path the indices of the nodes from its root down to itself
   * @param decision the case that made it
   */
  private record Node(Trace.Step step, List<Integer> path, String decision, Fate fate) {
    boolean isRoot() {
      return path.size() == 1;
    }
  }

  /** What became of a node: its name and ink in the picture, and the words after its bound. */
  private record Fate(String name, Ink ink, String words) {}

  private static final Ink CUT_OFF = Ink.area(Ink.tint(Ink.ALARM, 0.2), Ink.ALARM, 1.5);
  private static final Ink SCHEDULE = Ink.area(Ink.DARK, Ink.DARK, 1.5);
  private static final int LEVEL_PIXELS = 90;

  private final Trace trace;
  private final List<Node> nodes = new ArrayList<>();
  private final Diagram forest;

  /** The step that found the best schedule. */
  private final Optional<Trace.Step> best;

  /** Prepares the pictures. */
  public TraceSteps(Trace trace) {
    this.trace = trace;
    // Only the searches on all the robots come with motions, so the others are a last resort.
    boolean anyMotion =
        trace.events().stream().anyMatch(event -> isNode(event) && !event.waypoints().isEmpty());
    boolean skipping = false;
    List<Integer> path = List.of();
    for (Trace.Step step : trace.steps()) {
      SearchEvent event = step.event();
      if (event.detail() instanceof Detail.Node words) {
        skipping = event.depth() == 0 ? anyMotion && event.waypoints().isEmpty() : skipping;
        if (!skipping && nodes.size() < Storyboard.MOST) {
          path = Lists.joined(path.stream().limit(event.depth()).toList(), List.of(nodes.size()));
          nodes.add(new Node(step, path, words.decision(), fate(step, words.question())));
        }
      }
    }
    forest = Diagram.forest(nodes.stream().map(Node::path).toList(), LEVEL_PIXELS);
    best = trace.steps(SearchEvent.Kind.IMPROVED).stream().reduce((earlier, later) -> later);
  }

  /** Returns the best schedule above the finished trees, or else the bound at each step. */
  public Figure figure() {
    if (!hasTree()) {
      return bounds();
    }
    Drawing scene =
        best.map(TraceSteps::scene).orElseGet(() -> SceneDrawings.scene(trace.instance()));
    String ending = cutShortBy().map("; cut short by "::concat).orElse("");
    return frame(scene, nodes.size(), "best so far: " + best() + ending);
  }

  /** Returns the configurations of one step in their scene. */
  public static Figure figure(Trace.Step step) {
    SearchEvent event = step.event();
    return Figures.of(
        step.instance().name(),
        "step %s, %s, with lower bound %s%s: %s"
            .formatted(
                step.number(),
                name(event.kind()),
                Text.bound(event.bound()),
                isNode(event) ? " and cutoff " + cutoff(step) : "",
                event.description()),
        scene(step));
  }

  /** Returns a step for each node of the search tree, or else for each event. */
  public Stepper stepper() {
    if (!hasTree()) {
      return eventSteps();
    }
    Storyboard board = new Storyboard();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      board.add(
          frame(scene(node.step), i, "cutoff " + cutoff(node.step)),
          sentence(node),
          node.isRoot() ? "tree " + i : node.fate.name);
    }
    int total = (int) trace.events().stream().filter(TraceSteps::isNode).count();
    return board.add(figure(), conclusion()).shows(nodes.size(), total, "nodes").stepper();
  }

  private boolean hasTree() {
    return !nodes.isEmpty() && trace.steps(SearchEvent.Kind.SETTLED).isEmpty();
  }

  private Stepper eventSteps() {
    Storyboard board = new Storyboard();
    Optional<String> cutShortBy = cutShortBy();
    for (int number : board.spread(trace.size() - (cutShortBy.isPresent() ? 1 : 0), "steps")) {
      Trace.Step step = trace.step(number);
      String action =
          switch (step.event().kind()) {
            case SETTLED ->
                "The search settles the cheapest open vertex, whose cost is now final: ";
            case BOUNDED -> "The search works out a lower bound: ";
            case BRANCHED -> "The search splits a case in which robots collide: ";
            case IMPROVED -> "The search has a better plan than before: ";
          };
      board.add(figure(step), action + step.event().description() + ".", action);
    }
    return board
        .add(
            bounds(),
            "The chart shows the finite lower bounds among the trace's %s."
                    .formatted(Words.count(trace.size(), "step"))
                + cutShortBy.map(" The trace is cut short by %s."::formatted).orElse(""))
        .stepper();
  }

  /** Plots a line for each kind of step. A bound is infinite if its case has no solution. */
  private Figure bounds() {
    if (trace.events().stream().noneMatch(event -> Double.isFinite(event.bound()))) {
      return Figures.of(Pictures.scene(trace.instance())).titled(trace.summary());
    }
    Plot plot = Figures.plot("step", "lower bound").titled(trace.summary());

    for (SearchEvent.Kind kind : SearchEvent.Kind.values()) {
      List<Trace.Step> steps =
          trace.steps(kind).stream().filter(step -> Double.isFinite(step.event().bound())).toList();
      if (!steps.isEmpty()) {
        plot =
            plot.series(
                name(kind),
                steps.stream().map(Trace.Step::number).toList(),
                steps.stream().map(step -> step.event().bound()).toList());
      }
    }
    return plot.figure();
  }

  /** Returns what ended the trace before its search was finished. */
  private Optional<String> cutShortBy() {
    return trace.size() > 0
            && trace.step(trace.size()).event().detail() instanceof Detail.CutShort cut
        ? Optional.of(cut.reason())
        : Optional.empty();
  }

  private static Fate fate(Trace.Step step, String question) {
    SearchEvent event = step.event();
    if (event.kind() == SearchEvent.Kind.BRANCHED) {
      Instance bare = step.instance().withCovers(List.of());
      // A motion that is not drawn is taken to collide.
      String fault =
          event.waypoints().isEmpty()
                  || !Verifier.verify(bare, Checks.through(event.waypoints())).isValid()
              ? "its motion, which is a guess between the waypoints, has a collision"
              : "the waypoints do not yet fit into one schedule";
      String words = ". That is within the cutoff, but %s, so the node is split: %s";
      return new Fate("split", Diagram.OPEN, words.formatted(fault, question));
    }
    if (event.bound() > event.cutoff()) {
      String why =
          Double.isFinite(event.bound())
              ? "which exceeds the cutoff " + cutoff(step)
              : "as its linear program has no solution";
      return new Fate("cut off", CUT_OFF, ", %s, so it is cut off.".formatted(why));
    }
    String words = ", and nothing collides in its motion, so this is a schedule of that cost.";
    return new Fate("a schedule", SCHEDULE, words);
  }

  private String sentence(Node node) {
    return (node.isRoot()
            ? beginning(node)
            : "In this case, %s. Its lower bound is ".formatted(node.decision))
        + Text.bound(node.step.event().bound())
        + node.fate.words
        + closing(node);
  }

  private static String beginning(Node root) {
    return (root.path.get(0) == 0
                ? "The search asks whether some schedule costs at most %s, its cutoff. The cutoff is a guess, which is raised if the answer is no."
                : "The search begins a new tree, with the cutoff %s.")
            .formatted(cutoff(root.step))
        + (root.step.event().waypoints().isEmpty()
            ? " This tree is for some of the robots only."
            : "")
        + " The root ignores collisions, and has the lower bound ";
  }

  /** Returns what a tree has proved, if the next event reports that. */
  private String closing(Node node) {
    SearchEvent next = trace.step(Math.min(node.step.number() + 1, trace.size())).event();
    String claim =
        Double.isFinite(next.bound()) ? "costs less than " + Text.bound(next.bound()) : "exists";
    return next.detail() instanceof Detail.Proof
        ? " The tree is closed, so no schedule %s.".formatted(claim)
        : "";
  }

  private String conclusion() {
    // A bound at depth 0 assumes no case, so it holds for every schedule.
    double lower =
        trace.events().stream()
            .filter(event -> event.depth() == 0)
            .mapToDouble(SearchEvent::bound)
            .max()
            .orElse(0);
    if (Double.isInfinite(lower)) {
      return "Every case is ruled out, so no schedule exists.";
    }
    String ending =
        cutShortBy()
            .map("The trace is cut short by %s, with "::formatted)
            .orElse("The search ends with ");
    boolean isOptimal =
        best.isPresent()
            && best.get().event().detail() instanceof Detail.Found found
            && found.cost() <= lower + 2 * Tolerances.CLOSED_GAP;
    return ending
        + best()
        + (isOptimal
            ? ". No schedule costs less, so it is optimal."
            : ". It shows that no schedule costs less than " + Text.bound(lower) + ".");
  }

  private String best() {
    return best.map(step -> step.event().description()).orElse("no schedule found yet");
  }

  private static String cutoff(Trace.Step step) {
    return Text.number(step.event().cutoff());
  }

  /** Draws the nodes up to a current one, which may be one past the last. */
  private Figure frame(Drawing scene, int current, String subtitle) {
    Drawing tree = forest.canvas("the search tree, with the lower bound of each node");
    List<Node> shown = nodes.subList(0, Math.min(current + 1, nodes.size()));
    for (int i = 0; i < shown.size(); i++) {
      List<Integer> path = shown.get(i).path;
      forest.edge(tree, "case", path.get(Math.max(0, path.size() - 2)), i, Diagram.EDGE);
    }
    if (current < nodes.size()) {
      forest.path(tree, nodes.get(current).path, Ink.line(Diagram.ACTIVE, 4));
    }
    for (int i = 0; i < shown.size(); i++) {
      Node node = shown.get(i);
      Ink ink = node.fate.ink;
      Ink active = new Ink(ink.fill(), Diagram.ACTIVE, 4, ink.pattern());
      forest.vertex(tree, i, Text.bound(node.step.event().bound()), i == current ? active : ink);
      tree.key(node.fate.name, Legend.Sample.DOT, ink);
      if (node.isRoot()) {
        tree.labelBeside(forest.placeOf(i), 14, "cutoff " + cutoff(node.step), Diagram.SMALL);
      } else {
        forest.note(tree, i, node.decision);
      }
    }
    return Storyboard.above(trace.instance().name(), subtitle, scene, tree);
  }

  /** Draws a step's one configuration, or its motion with the first collisions marked. */
  private static Drawing scene(Trace.Step step) {
    Instance instance = step.instance();
    List<Configuration> waypoints = step.event().waypoints();
    Drawing drawing = Scenery.of(instance);
    if (waypoints.size() == 1) {
      drawPlaces(drawing, instance, waypoints.get(0));
      PaperShapes.targets(drawing, instance);
      return drawing;
    }
    SceneDrawings.withEnds(drawing, instance);
    if (!waypoints.isEmpty()) {
      Playback playback = PaperShapes.ways(drawing, instance.withCovers(List.of()), waypoints);
      if (isNode(step.event())) {
        Breaches.draw(drawing, playback);
      }
    }
    return drawing;
  }

  /** Robots that overlap only mark the regions that they are in, so they are drawn as dots. */
  private static void drawPlaces(Drawing drawing, Instance instance, Configuration at) {
    boolean overlap =
        IntStream.range(0, Math.min(at.size(), Robots.FEW))
            .anyMatch(
                j ->
                    IntStream.range(0, j).anyMatch(i -> Ordering.of(instance, at, i, j).isEmpty()));
    if (!overlap) {
      PaperShapes.present(drawing, instance, at);
      return;
    }
    for (int robot = 0; robot < at.size(); robot++) {
      Color colour = Ink.robot(robot);
      drawing
          .named(instance.label(robot))
          .point(at.get(robot), Math.max(3, 9 - 3 * robot), Ink.fill(colour));
      Robots.key(drawing, instance, robot);
      drawing.key("somewhere in this region", Legend.Sample.DOT, Ink.fill(Ink.GREY));
      drawing.labelBeside(at.get(robot), 9, instance.label(robot), Text.LABEL.in(colour.darker()));
    }
  }

  private static boolean isNode(SearchEvent event) {
    return event.detail() instanceof Detail.Node;
  }

  private static String name(SearchEvent.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
