package io.github.umbra.exposure;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.cells.Islands;
import io.github.umbra.cells.Itinerary;
import io.github.umbra.cells.Itinerary.Stage;
import io.github.umbra.geometry.Points;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.motion.Fleet;
import io.github.umbra.motion.Motion;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.plane.Trimmer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Lowers the exposure of a plan of least makespan or sum, at no cost to that objective and within a
 * small counted effort. The result is not proved least.
 *
 * <p>It comes from two sides. Linear programs lengthen the covered parts of the plan itself. And a
 * plan of least exposure gives up its covered legs, the most roundabout first, until it is as
 * cheap.
 */
public final class Concealer {
  /**
   * With more robots, or more corners of walls and nearby covers, the effort would not be small.
   */
  private static final int MOST_ROBOTS = 6;

  private static final int MOST_CORNERS = 500;

  /** The tasks and linear programs for the plan of least exposure. */
  private static final long EFFORT = 1000;

  private static final int MOST_LEGS_TO_DROP = 8;

  private final Search search;

  /** The instance with only the covers near the plan. */
  private final Instance instance;

  private final Fleet fleet;
  private final Budget budget;
  private final List<Islands> islands;

  /** The exposure of the search's schedule. */
  private double exposure;

  private Concealer(Search search, Instance instance, double exposure) {
    this.search = search;
    this.instance = instance;
    this.exposure = exposure;
    fleet = Fleet.of(instance);
    budget = search.budget();
    islands = Islands.of(instance, fleet, budget);
  }

  /**
   * Offers a search that has ended a schedule that is as cheap and less exposed, if it finds one.
   */
  public static void conceal(Search search) {
    Instance whole = search.instance();
    if (whole.covers().isEmpty()
        || whole.robots().size() > MOST_ROBOTS
        || search.schedule().isEmpty()) {
      return;
    }
    Schedule schedule = search.schedule().get();
    Envelope reach = reach(whole, schedule);
    List<Cover> near = new ArrayList<>();
    int corners =
        Stream.concat(whole.obstacles().stream(), whole.domain().stream())
            .mapToInt(Cover::vertexCount)
            .sum();
    for (int i = 0; i < whole.covers().size() && corners <= MOST_CORNERS; i++) {
      search.budget().check();
      Cover cover = whole.covers().get(i);
      if (reach.intersects(cover.toJts().getEnvelopeInternal())) {
        near.add(cover);
        corners += cover.vertexCount();
      }
    }
    if (!near.isEmpty() && corners <= MOST_CORNERS) {
      Instance instance = whole.withCovers(near);
      Verdict verdict = Verifier.verify(instance, schedule);
      if (verdict.exposure() > Tolerances.VISIBLE) {
        new Concealer(search, instance, verdict.exposure()).improve(schedule, verdict);
      }
    }
  }

  /** Returns a box round the robots' centres, with a margin of the largest robot. */
  private static Envelope reach(Instance instance, Schedule schedule) {
    Envelope reach = new Envelope();
    IntStream.range(0, schedule.size())
        .forEach(at -> reach.expandToInclude(Points.box(schedule.configuration(at).positions())));
    double margin =
        instance.robots().stream()
            .mapToDouble(it -> Math.max(it.width(), it.height()))
            .max()
            .orElse(0);
    return Points.grown(reach, margin, margin);
  }

  private void improve(Schedule schedule, Verdict verdict) {
    if (islands.stream().anyMatch(own -> own.all().isEmpty())) {
      return;
    }
    offer(Trimmer.trim(cut(schedule, verdict), fleet, search.objective(), budget));

    Search least = new Search(instance, Objective.EXPOSURE, budget);
    least.offer(schedule);
    Itinerary plan = ExposureSolver.sketch(least, fleet, islands, EFFORT).orElse(null);
    for (int dropped = 0;
        plan != null
            && dropped <= MOST_LEGS_TO_DROP
            && least.best() < exposure - Tolerances.VISIBLE;
        dropped++) {
      plan = Trimmer.trim(plan, fleet, search.objective(), budget);
      if (offer(plan) || plan.stages().stream().noneMatch(Stage::isCovered)) {
        return;
      }
      plan = new Hastener(fleet, budget).smooth(withoutWorstLeg(plan));
    }
  }

  /** Offers a motion if it is less exposed; returns whether it is as cheap as the search's. */
  private boolean offer(Itinerary itinerary) {
    Motion motion = itinerary.motion();
    if (motion.cost(search.objective()) > search.best() + Tolerances.COST) {
      return false;
    }
    Schedule schedule = motion.toSchedule(fleet);
    double measured = Verifier.verify(instance, schedule).exposure();
    if (measured < exposure - Tolerances.VISIBLE) {
      exposure = measured;
      search.offer(schedule);
    }
    return true;
  }

  /** Cuts a schedule where its exposure begins and ends. */
  private Itinerary cut(Schedule schedule, Verdict verdict) {
    List<Double> cuts = new ArrayList<>(List.of(0.0));
    for (Interval exposed : verdict.exposedIntervals()) {
      Collections.addAll(cuts, exposed.start(), exposed.end());
    }
    cuts.add(schedule.duration());
    Motion motion = Motion.of(schedule, fleet);
    List<Stage> stages = new ArrayList<>();
    for (int cut = 1; cut < cuts.size(); cut++) {
      Motion part = motion.during(cuts.get(cut - 1), cuts.get(cut));
      double[] middle = part.at(part.shares(), 0.5);
      stages.add(cut % 2 == 0 ? Stage.hop(part) : Stage.legOrHop(part, middle, islands, fleet));
    }
    return new Itinerary(stages);
  }

  /** Makes a hop of the leg that, with its two hops, is furthest from being a straight step. */
  private Itinerary withoutWorstLeg(Itinerary plan) {
    int worst =
        IntStream.range(0, plan.stages().size())
            .filter(index -> plan.stages().get(index).isCovered())
            .boxed()
            .max(Comparator.comparingDouble(leg -> detour(plan.part(leg - 1, leg + 2).motion())))
            .orElseThrow();
    Stage hop = Stage.hop(plan.part(worst - 1, worst + 2).motion());
    return plan.replace(worst - 1, worst + 2, Itinerary.of(hop));
  }

  private double detour(Motion motion) {
    return motion.cost(search.objective())
        - Motion.of(motion.first(), motion.last()).cost(search.objective());
  }
}
