package io.github.umbra.view;

import io.github.umbra.model.Objective;
import io.github.umbra.paper.CornerGraph;
import io.github.umbra.paper.Decomposition;
import io.github.umbra.paper.Inner;
import io.github.umbra.paper.Normalisation;
import io.github.umbra.paper.OneTurnSchedule;
import io.github.umbra.paper.State;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.paper.Trace;
import io.github.umbra.paper.TransitionGraph;
import io.github.umbra.paper.TransitionPath;
import io.github.umbra.view.paper.PaperCorners;
import io.github.umbra.view.paper.PaperPhases;
import io.github.umbra.view.paper.PaperShapes;
import io.github.umbra.view.paper.PaperStates;
import io.github.umbra.view.paper.PaperTraces;
import io.github.umbra.view.paper.PaperTransitions;
import java.util.stream.Stream;

/** Makes the pictures of the paper's constructions. Internal: not part of the supported API. */
public final class PaperFigures {
  private PaperFigures() {}

  /** Makes every construction draw itself in a notebook. */
  public static void register() {
    Notebook.register(OneTurnSchedule.class, PaperFigures::of);
    Notebook.register(TransitionGraph.class, PaperFigures::of);
    Notebook.register(TransitionPath.class, PaperFigures::of);
    Notebook.register(Inner.class, PaperFigures::of);
    Notebook.register(Decomposition.class, PaperFigures::of);
    Notebook.register(Normalisation.class, PaperFigures::of);
    Notebook.register(CornerGraph.class, PaperFigures::of);
    Notebook.register(State.class, PaperFigures::of);
    Notebook.register(StateGraph.class, PaperFigures::of);
    Notebook.register(Trace.class, PaperFigures::of);
    Notebook.register(Trace.Step.class, PaperFigures::of);
  }

  /** Returns the trajectories above a lane of phases for each robot. */
  public static Figure of(OneTurnSchedule schedule) {
    return PaperPhases.figure(schedule);
  }

  /** Returns the four-cycle with the orderings of the start and the target marked. */
  public static Figure of(TransitionGraph graph) {
    return PaperTransitions.graph(graph);
  }

  /** Returns the path in the four-cycle beside its best motion. */
  public static Figure of(TransitionPath path) {
    return PaperTransitions.path(path);
  }

  /** Returns inner(S) inside S. */
  public static Figure of(Inner inner) {
    return PaperShapes.inner(inner);
  }

  /** Returns the numbered trapezoids inside S. */
  public static Figure of(Decomposition decomposition) {
    return Figures.of("", PaperShapes.caption(decomposition), PaperShapes.pieces(decomposition));
  }

  /** Returns the three steps inside S. */
  public static Figure of(Normalisation normalisation) {
    return PaperCorners.normalisation(normalisation);
  }

  /** Returns the skeleton above the component of each pair of its points. */
  public static Figure of(CornerGraph graph) {
    return PaperCorners.graph(graph);
  }

  /** Returns the trapezoids and a configuration in them. */
  public static Figure of(State state) {
    return PaperStates.state(state);
  }

  /** Returns the scene with its trapezoids above the graph, with the shortest path in both. */
  public static Figure of(StateGraph graph) {
    return PaperStates.graph(graph);
  }

  /** Returns the bound at each step. */
  public static Figure of(Trace trace) {
    return PaperTraces.bounds(trace);
  }

  /** Returns the configurations of one step in their scene. */
  public static Figure of(Trace.Step step) {
    return PaperTraces.step(step);
  }

  /** Returns both decompositions. */
  public static Figure decompositions(Inner inner) {
    return Figures.tiled(
        "",
        "decompositions of inner(S)",
        Stream.of(inner.horizontal(), inner.vertical())
            .map(one -> PaperShapes.pieces(one).captioned(PaperShapes.caption(one)))
            .toList());
  }

  /** Returns the best motions of the cheapest paths side by side. */
  public static Figure paths(TransitionGraph graph, Objective objective) {
    return PaperTransitions.paths(graph, objective);
  }

  /** Returns a panel for each of the first components. */
  public static Figure components(CornerGraph graph) {
    return PaperCorners.components(graph);
  }
}
