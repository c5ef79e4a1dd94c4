package io.github.umbra;

import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Objective;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.UmbraException;
import io.github.umbra.paper.CornerGraph;
import io.github.umbra.paper.Decomposition;
import io.github.umbra.paper.Inner;
import io.github.umbra.paper.Normalisation;
import io.github.umbra.paper.OneTurnSchedule;
import io.github.umbra.paper.Ordering;
import io.github.umbra.paper.State;
import io.github.umbra.paper.StateGraph;
import io.github.umbra.paper.Trace;
import io.github.umbra.paper.TransitionGraph;
import io.github.umbra.paper.TransitionPath;
import io.github.umbra.paper.Trapezoid;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Stepper;
import io.github.umbra.view.paper.CellSteps;
import io.github.umbra.view.paper.CornerSteps;
import io.github.umbra.view.paper.CornerSteps.NormalisationSteps;
import io.github.umbra.view.paper.CutSteps;
import io.github.umbra.view.paper.InnerSteps;
import io.github.umbra.view.paper.OneTurnSteps;
import io.github.umbra.view.paper.StateSteps;
import io.github.umbra.view.paper.TraceSteps;
import io.github.umbra.view.paper.TransitionSteps;
import java.util.Arrays;
import java.util.List;

/**
 * The constructions of the paper, for teaching. Each is immutable, prints for a person, and draws
 * itself at the end of a notebook cell; {@code draw} gives the same picture to title or save, and
 * {@code steps} shows how it comes about.
 *
 * <pre>{@code
 * import static io.github.umbra.Umbra.*;
 * import static io.github.umbra.Paper.*;
 *
 * var swap = scene().robot(from(0, 0).to(1, 0)).robot(from(1, 0).to(0, 0));
 * var path = transitionGraph(swap).best(MAKESPAN);
 * System.out.println(path.program());
 * draw(path).save("swap.pdf");
 * }</pre>
 *
 * <p>Bad input, a scene too large for a construction and the stop button each throw an {@link
 * UmbraException}.
 */
public final class Paper {
  /** The ordering in which the first robot is right of the second. */
  public static final Ordering RIGHT = Ordering.RIGHT;

  /** The ordering in which the first robot is above the second. */
  public static final Ordering ABOVE = Ordering.ABOVE;

  /** The ordering in which the first robot is left of the second. */
  public static final Ordering LEFT = Ordering.LEFT;

  /** The ordering in which the first robot is below the second. */
  public static final Ordering BELOW = Ordering.BELOW;

  /** The kind of step at which the least cost of reaching a state became final. */
  public static final SearchEvent.Kind SETTLED = SearchEvent.Kind.SETTLED;

  /** The kind of step at which a bound was computed, or cut off part of the search. */
  public static final SearchEvent.Kind BOUNDED = SearchEvent.Kind.BOUNDED;

  /** The kind of step at which a conflict split a node. */
  public static final SearchEvent.Kind BRANCHED = SearchEvent.Kind.BRANCHED;

  /** The kind of step at which a better schedule was found. */
  public static final SearchEvent.Kind IMPROVED = SearchEvent.Kind.IMPROVED;

  /** What stands in an exercise until the student answers it; see {@link #check}. */
  public static final double UNANSWERED = Double.NaN;

  /** An answer that was rounded to two decimals is off by less than this. */
  private static final double TWO_DECIMALS = 0.00501;

  static {
    Figures.register(OneTurnSchedule.class, Paper::draw);
    Figures.register(TransitionGraph.class, Paper::draw);
    Figures.register(TransitionPath.class, Paper::draw);
    Figures.register(Inner.class, Paper::draw);
    Figures.register(Decomposition.class, Paper::draw);
    Figures.register(Normalisation.class, Paper::draw);
    Figures.register(CornerGraph.class, Paper::draw);
    Figures.register(State.class, Paper::draw);
    Figures.register(StateGraph.class, Paper::draw);
    Figures.register(Trace.class, Paper::draw);
    Figures.register(Trace.Step.class, Paper::draw);
  }

  private Paper() {}

  /** Returns the orderings of two unit squares: none if they overlap, two if they are diagonal. */
  public static List<Ordering> orderings(Configuration configuration) {
    return Ordering.of(configuration);
  }

  /** Returns the orderings of two of a scene's robots, counted from 0, at their own sizes. */
  public static List<Ordering> orderings(
      Scene scene, Configuration configuration, int first, int second) {
    return Ordering.of(scene.instance(), configuration, first, second);
  }

  /** Returns the one-turn schedule for commonly ordered ends; it lasts as long as the diameter. */
  public static OneTurnSchedule oneTurn(Scene scene) {
    return OneTurnSchedule.of(scene.instance());
  }

  /** Returns the one-turn schedule of a duration, which must be at least the diameter. */
  public static OneTurnSchedule oneTurn(Scene scene, double duration) {
    return OneTurnSchedule.of(scene.instance(), duration);
  }

  /** Returns the transition graph for a scene's two robots. Bounds count, and covers do not. */
  public static TransitionGraph transitionGraph(Scene scene) {
    return TransitionGraph.of(scene.instance());
  }

  /** Returns the transition graph for two unit squares that begin and end anywhere in states. */
  public static TransitionGraph transitionGraph(State from, State to) {
    return TransitionGraph.between(from, to);
  }

  /** Returns inner(S) for the unit square. */
  public static Inner inner(Cover cover) {
    return Inner.of(cover);
  }

  /** Returns inner(S) for a robot of a size. */
  public static Inner inner(Cover cover, double width, double height) {
    return Inner.of(cover, width, height);
  }

  /** Returns the trapezoid with a level top and bottom that has these corners: x, y, x, y, ... */
  public static Trapezoid trapezoid(double... corners) {
    return Trapezoid.of(corners);
  }

  /** Takes two unit squares inside a cover to a corner configuration, in their first ordering. */
  public static Normalisation normalise(Cover cover, Configuration configuration) {
    return Normalisation.of(cover, configuration);
  }

  /** Does the same in a chosen ordering, of which a diagonal configuration has two. */
  public static Normalisation normalise(Cover cover, Configuration configuration, Ordering kept) {
    return Normalisation.of(cover, configuration, kept);
  }

  /** Returns the graph that decides feasibility for two unit squares inside a cover. */
  public static CornerGraph cornerGraph(Cover cover) {
    return CornerGraph.of(cover);
  }

  /** Returns the state (X, Y, sigma). */
  public static State state(Trapezoid x, Trapezoid y, int sigma) {
    return new State(List.of(x, y), List.of(sigma));
  }

  /** Returns a state of any number of robots, with sigmas for (1, 2), (1, 3), ..., (2, 3), ... */
  public static State state(List<Trapezoid> trapezoids, int... sigmas) {
    return new State(trapezoids, Arrays.stream(sigmas).boxed().toList());
  }

  /** Returns the state that holds just one configuration. */
  public static State state(Configuration configuration) {
    return State.of(configuration);
  }

  /** Returns the states that the paper's rule makes of two trapezoids. */
  public static List<State> states(Trapezoid x, Trapezoid y) {
    return State.allOf(x, y);
  }

  /**
   * Builds and searches the paper's full graph G within 30 seconds. It is a teaching aid, whose
   * distance can be less than the least exposure that {@link Scene#minExposure} finds.
   */
  public static StateGraph stateGraph(Scene scene) {
    return stateGraph(scene, Settings.DEFAULT.timeLimit());
  }

  /** Does what {@link #stateGraph(Scene)} does within so many seconds. Infinity is allowed. */
  public static StateGraph stateGraph(Scene scene, double seconds) {
    return StateGraph.of(scene.instance(), seconds);
  }

  /** Builds and searches the graph of cells in 30 seconds. Its distance is the least exposure. */
  public static StateGraph cellGraph(Scene scene) {
    return StateGraph.ofCells(scene.instance(), Settings.DEFAULT.timeLimit());
  }

  /**
   * Solves a scene, and holds the events of {@link Scene#trace} to print, step through and draw.
   */
  public static Trace trace(Scene scene, Objective objective) {
    return new Trace(scene.instance(), scene.trace(objective));
  }

  /** Marks the answer to an exercise, to two decimals, without giving the expected value away. */
  public static String check(double answer, double expected) {
    if (Double.isNaN(answer)) {
      return "Not answered yet.";
    }
    if (Double.isNaN(expected)) {
      throw new UmbraException("the expected value of an exercise must be a number, but is NaN");
    }
    if (answer == expected || Math.abs(answer - expected) < TWO_DECIMALS) {
      return "Right.";
    }
    return "Not yet: that is too " + (answer < expected ? "small." : "large.");
  }

  /** Returns the trajectories beside the gap of the closest pair. */
  public static Figure draw(OneTurnSchedule schedule) {
    return new OneTurnSteps(schedule).figure();
  }

  /** Returns the four-cycle with the orderings of the start and the target marked. */
  public static Figure draw(TransitionGraph graph) {
    return TransitionSteps.figure(graph);
  }

  /** Returns the path's best motion. */
  public static Figure draw(TransitionPath path) {
    return TransitionSteps.figure(path);
  }

  /** Returns inner(S) inside S. */
  public static Figure draw(Inner inner) {
    return new InnerSteps(inner).figure();
  }

  /** Returns the numbered trapezoids inside S. */
  public static Figure draw(Decomposition decomposition) {
    return new CutSteps(decomposition).figure();
  }

  /** Returns the way to the corner configuration. */
  public static Figure draw(Normalisation normalisation) {
    return new NormalisationSteps(normalisation).figure();
  }

  /** Returns the numbered points in the cover, beside the graph on pairs of them. */
  public static Figure draw(CornerGraph graph) {
    return new CornerSteps(graph, List.of()).figure();
  }

  /** Returns a state's trapezoids and a configuration in it. */
  public static Figure draw(State state) {
    return StateSteps.figure(state);
  }

  /** Returns the scene's trapezoids above the graph, in which the shortest path is marked. */
  public static Figure draw(StateGraph graph) {
    return new StateSteps(graph).figure();
  }

  /** Returns the tree of branch and bound, or for other searches the lower bound at each step. */
  public static Figure draw(Trace trace) {
    return new TraceSteps(trace).figure();
  }

  /** Returns the configurations of one step in their scene. */
  public static Figure draw(Trace.Step step) {
    return TraceSteps.figure(step);
  }

  /** Returns both decompositions in one picture. */
  public static Figure drawDecompositions(Inner inner) {
    return CutSteps.both(inner);
  }

  /** Returns the best motion of each simple path, cheapest first, for up to six paths. */
  public static Figure drawPaths(TransitionGraph graph, Objective objective) {
    return TransitionSteps.cheapest(graph, objective);
  }

  /** Returns a configuration from each component, for up to eight. */
  public static Figure drawComponents(CornerGraph graph) {
    return new CornerSteps(graph, List.of()).components();
  }

  /** Steps through the phases, and plots the gap of the pair that comes closest. */
  public static Stepper steps(OneTurnSchedule schedule) {
    return new OneTurnSteps(schedule).stepper();
  }

  /** Steps through the simple paths, each with its motion and its waypoints. */
  public static Stepper steps(TransitionGraph graph, Objective objective) {
    return TransitionSteps.stepper(graph, objective);
  }

  /** Steps through the legs of a path, and gives the constraints on each. */
  public static Stepper steps(TransitionPath path) {
    return TransitionSteps.stepper(path);
  }

  /** Slides the robot along each edge of S. What it does not sweep over is inner(S). */
  public static Stepper steps(Inner inner) {
    return new InnerSteps(inner).stepper();
  }

  /** Sweeps a line over inner(S), and shows the cuts as they appear. */
  public static Stepper steps(Decomposition decomposition) {
    return new CutSteps(decomposition).stepper();
  }

  /** Steps from the start to the boundary configuration and on to the corner configuration. */
  public static Stepper steps(Normalisation normalisation) {
    return new NormalisationSteps(normalisation).stepper();
  }

  /** Normalises two configurations, and searches the corner graph from one to the other. */
  public static Stepper steps(CornerGraph graph, Configuration from, Configuration to) {
    return new CornerSteps(graph, List.of(from, to)).stepper();
  }

  /** Steps through Dijkstra's search of G, one settled vertex at a time. */
  public static Stepper steps(StateGraph graph) {
    return new StateSteps(graph).stepper();
  }

  /**
   * Grows the tree of branch and bound, with each node's motion, bound and cutoff. A trace without
   * such a tree gets a step for each event.
   */
  public static Stepper steps(Trace trace) {
    return new TraceSteps(trace).stepper();
  }

  /**
   * Steps through the solver's search of cells for a covered motion from a scene's start to its
   * target. Unlike the paper's states, cells are connected, so this search is exact.
   */
  public static Stepper cellSteps(Scene scene) {
    return CellSteps.stepper(scene.instance());
  }
}
