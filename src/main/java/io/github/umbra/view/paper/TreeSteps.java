package io.github.umbra.view.paper;

import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.SearchEvent.Detail;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.Trace;
import io.github.umbra.paper.internal.Dijkstra;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.chart.Drawing;
import io.github.umbra.view.chart.Ink;
import io.github.umbra.view.chart.Legend;
import io.github.umbra.view.chart.Text;
import io.github.umbra.view.plan.SceneDrawings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows branch and bound as growing trees, one for each cutoff that the search tried. */
final class TreeSteps {
  /**
   * A node of some tree.
   *
   * @param parent the index of its parent among the nodes; a root has its own
   * @param words its case and its question
   */
  private record Node(Trace.Step step, int parent, Detail.Node words) {
    SearchEvent event() {
      return step.event();
    }

    Fate fate() {
      return event().kind() == SearchEvent.Kind.BRANCHED
          ? Fate.SPLIT
          : event().bound() > event().cutoff() ? Fate.CUT_OFF : Fate.SCHEDULE;
    }
  }

  /** What became of a node. */
  private enum Fate {
    SPLIT,
    CUT_OFF,
    SCHEDULE
  }

  private static final Ink CUT_OFF = Ink.area(Ink.tint(Ink.ALARM, 0.2), Ink.ALARM, 1.5);
  private static final Ink SCHEDULE = Ink.area(Ink.DARK, Ink.DARK, 1.5);
  private static final int LEVEL_PIXELS = 90;

  private final Trace trace;
  private final List<Node> nodes = new ArrayList<>();

  /** How many nodes the trace has, in searches on all the robots or on some. */
  private int total;

  private final Diagram forest;

  TreeSteps(Trace trace) {
    this.trace = trace;
    // Only the searches on all the robots come with motions, so the others are a last resort.
    boolean anyMotion =
        trace.events().stream().anyMatch(event -> isNode(event) && !event.waypoints().isEmpty());
    boolean skipping = false;
    Map<Integer, Integer> lastAtDepth = new HashMap<>();
    for (Trace.Step step : trace.steps()) {
      SearchEvent event = step.event();
      if (event.detail() instanceof Detail.Node words) {
        total++;
        skipping = event.depth() == 0 ? anyMotion && event.waypoints().isEmpty() : skipping;
        if (!skipping && nodes.size() < Storyboard.MOST) {
          lastAtDepth.put(event.depth(), nodes.size());
          nodes.add(
              new Node(step, lastAtDepth.getOrDefault(event.depth() - 1, nodes.size()), words));
        }
      }
    }
    forest = Diagram.forest(Lists.range(nodes.size()), this::parent, LEVEL_PIXELS);
  }

  static boolean isNode(SearchEvent event) {
    return event.detail() instanceof Detail.Node;
  }

  /** Returns the best schedule above the finished trees. */
  Figure result() {
    Drawing scene =
        bestStep().map(TraceFigures::scene).orElseGet(() -> SceneDrawings.scene(trace.instance()));
    return frame(
        scene,
        nodes.size(),
        "best so far: "
            + best()
            + TraceFigures.cutShortBy(trace).map("; cut short by "::concat).orElse(""));
  }

  Stepper stepper() {
    Storyboard board = new Storyboard();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      board.add(
          frame(TraceFigures.scene(node.step), i, "cutoff " + Text.number(node.event().cutoff())),
          sentence(i),
          node.parent == i ? "tree " + i : node.fate().name());
    }
    return board.add(result(), conclusion()).shows(nodes.size(), total, "nodes").stepper();
  }

  private String sentence(int index) {
    Node node = nodes.get(index);
    String cutoff = Text.number(node.event().cutoff());
    String fate =
        switch (node.fate()) {
          case SPLIT ->
              ". That is within the cutoff, but %s, so the node is split: %s"
                  .formatted(
                      TraceFigures.collides(node.step)
                          ? "its motion, which is a guess between the waypoints, has a collision"
                          : "the waypoints do not yet fit into one schedule",
                      node.words.question());
          case CUT_OFF ->
              Double.isFinite(node.event().bound())
                  ? ", which exceeds the cutoff %s, so it is cut off.".formatted(cutoff)
                  : ", as its linear program has no solution, so it is cut off.";
          case SCHEDULE ->
              ", and nothing collides in its motion, so this is a schedule of that cost.";
        };
    return (node.parent == index
            ? beginning(index, cutoff)
            : "In this case, %s. Its lower bound is ".formatted(node.words.decision()))
        + Text.bound(node.event().bound())
        + fate
        + TraceFigures.whyBoundExceedsMotion(node.step).map(" "::concat).orElse("")
        + closing(node);
  }

  private String beginning(int root, String cutoff) {
    Trace.Step step = nodes.get(root).step;
    return (root == 0
                ? "The search asks whether some schedule costs at most %s, its cutoff. The cutoff is a guess, which is raised if the answer is no."
                : "The search begins a new tree, with the cutoff %s.")
            .formatted(cutoff)
        + (step.event().waypoints().isEmpty() ? " This tree is for some of the robots only." : "")
        + " The root ignores collisions, and has the lower bound ";
  }

  /** Returns what a tree has proved, if the next event reports that. */
  private String closing(Node node) {
    return trace.events().stream()
        .skip(node.step.number())
        .limit(1)
        .filter(next -> next.detail() instanceof Detail.Proof)
        .map(
            next ->
                Double.isFinite(next.bound())
                    ? "costs less than " + Text.bound(next.bound())
                    : "exists")
        .map(" The tree is closed, so no schedule %s."::formatted)
        .findFirst()
        .orElse("");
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
        TraceFigures.cutShortBy(trace)
            .map("The trace is cut short by %s, with "::formatted)
            .orElse("The search ends with ");
    return ending
        + best()
        + (bestCost() <= lower + 2 * Tolerances.CLOSED_GAP
            ? ". No schedule costs less, so it is optimal."
            : ". It shows that no schedule costs less than " + Text.bound(lower) + ".");
  }

  private String best() {
    return bestStep().map(best -> best.event().description()).orElse("no schedule found yet");
  }

  private double bestCost() {
    return bestStep().map(best -> best.event().detail()).orElse(null) instanceof Detail.Found found
        ? found.cost()
        : Double.POSITIVE_INFINITY;
  }

  private Optional<Trace.Step> bestStep() {
    return trace.steps(SearchEvent.Kind.IMPROVED).stream().reduce((earlier, later) -> later);
  }

  private int parent(int node) {
    return nodes.get(node).parent;
  }

  /** Draws the nodes up to a current one, which may be one past the last. */
  private Figure frame(Drawing scene, int current, String subtitle) {
    Drawing tree = forest.canvas("the search tree, with the lower bound of each node");
    int count = Math.min(current + 1, nodes.size());
    for (int i = 0; i < count; i++) {
      forest.edge(tree, "case", parent(i), i, Diagram.EDGE);
    }
    forest.path(
        tree,
        current < count ? Dijkstra.pathTo(current, this::parent) : List.of(),
        Ink.line(Diagram.ACTIVE, 4));
    for (int i = 0; i < count; i++) {
      Node node = nodes.get(i);
      Legend.Entry look =
          switch (node.fate()) {
            case SPLIT -> new Legend.Entry("split", Legend.Sample.DOT, Diagram.OPEN);
            case CUT_OFF -> new Legend.Entry("cut off", Legend.Sample.DOT, CUT_OFF);
            case SCHEDULE -> new Legend.Entry("a schedule", Legend.Sample.DOT, SCHEDULE);
          };
      Ink ink = look.ink();
      Ink active = new Ink(ink.fill(), Diagram.ACTIVE, 4, ink.pattern());
      forest.vertex(tree, i, Text.bound(node.event().bound()), i == current ? active : ink);
      tree.key(look.text(), look.sample(), ink);
      if (node.parent == i) {
        String cutoff = "cutoff " + Text.number(node.event().cutoff());
        tree.labelBeside(forest.placeOf(i), 14, cutoff, Diagram.SMALL);
      } else {
        forest.note(tree, i, node.words.decision());
      }
    }
    return Storyboard.above(trace.instance().name(), subtitle, scene, tree);
  }
}
