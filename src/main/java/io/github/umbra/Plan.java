package io.github.umbra;

import io.github.umbra.anytime.Budget;
import io.github.umbra.files.SafeFile;
import io.github.umbra.grid.SumOfCosts;
import io.github.umbra.io.CgShop;
import io.github.umbra.io.SolutionFile;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Interval;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.model.Status;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Player;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.RelativePath;
import io.github.umbra.view.plan.Snapshots;
import io.github.umbra.view.plan.Timeline;
import io.github.umbra.view.plan.UncoveredArea;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The answer to a scene: a verified schedule beside a lower bound, or the finding that there is no
 * schedule. Immutable. At the end of a notebook cell it draws itself.
 *
 * <p>Without a schedule (see {@link #hasSchedule}), {@link #value} is infinite, and whatever needs
 * one throws an {@link UmbraException} that says why there is none.
 */
public final class Plan {
  static {
    Figures.register(Plan.class, Plan::picture);
  }

  private final Scene scene;
  private final Solution solution;
  private final String remark;

  Plan(Scene scene, Solution solution, String whyUnproved) {
    this(scene, solution, whyUnproved, "");
  }

  Plan(Scene scene, Solution solution, String whyUnproved, String whyInfeasible) {
    this.scene = scene;
    this.solution = solution;
    this.remark =
        switch (solution.status()) {
          case OPTIMAL -> "";
          case INFEASIBLE -> whyInfeasible;
          case FEASIBLE, UNKNOWN -> whyUnproved;
        };
  }

  /** Returns the scene that was solved. */
  public Scene scene() {
    return scene;
  }

  /** Returns what was made least. */
  public Objective objective() {
    return solution.objective();
  }

  /** Returns the deadline, if there was one. The status and the bound then hold under it. */
  public OptionalDouble deadline() {
    return solution.deadline();
  }

  /** Returns what was established. */
  public Status status() {
    return solution.status();
  }

  /** Returns whether the schedule is proved best for the objective. */
  public boolean isOptimal() {
    return status() == Status.OPTIMAL;
  }

  /**
   * Returns whether there is a schedule. There always is, without walls, bounds, blocked cells or a
   * deadline.
   */
  public boolean hasSchedule() {
    return solution.schedule().isPresent();
  }

  /** Returns whether an error in Umbra ended the solve. Nothing is then called optimal. */
  public boolean hasFault() {
    return remark.equals("stopped by " + Budget.FAULT);
  }

  /** Returns the cost under the objective, or infinity if there is no schedule. */
  public double value() {
    return solution.value();
  }

  /** Returns the cost under the objective that no schedule can beat. */
  public double lowerBound() {
    return solution.lowerBound();
  }

  /** Returns the time during which some robot is not wholly inside one cover. */
  public double exposure() {
    return verdict().exposure();
  }

  /** Returns the duration. */
  public double makespan() {
    return verdict().makespan();
  }

  /** Returns the total L1 distance, which on a grid is the number of moves. */
  public double sum() {
    return verdict().sum();
  }

  /**
   * Returns, on a grid, the sum of costs of multi-agent path finding: each robot pays for every
   * step, waiting included, until its last arrival. It is measured, and never made least.
   */
  public int sumOfCosts() {
    if (scene.instance().grid().isEmpty()) {
      throw new UmbraException(
          "the sum of costs counts the steps on a grid, but this plan is in the plane");
    }
    return SumOfCosts.of(schedule());
  }

  /** Returns the wall time of the solve, geometry included. */
  public double seconds() {
    return solution.seconds();
  }

  /** Returns the times and configurations. */
  public Schedule schedule() {
    return solution.schedule().orElseThrow(this::noSchedule);
  }

  /** Returns the configuration at any time. Before the start and after the end, robots rest. */
  public Configuration at(double time) {
    return schedule().at(time);
  }

  /** Returns when some robot is exposed, as sorted, disjoint intervals. */
  public List<Interval> exposedIntervals() {
    return verdict().exposedIntervals();
  }

  /** Returns when one robot, counted from 0, is exposed. */
  public List<Interval> exposedIntervals(int robot) {
    return verdict().exposedIntervals(robot);
  }

  /** Returns the uncovered area, each robot's exposure and turns, and the changes of ordering. */
  public Measures measures() {
    return new Measures(solution.instance(), schedule(), verdict());
  }

  /** Says what the plan does and why nothing is better. Finding the reasons takes up to 5 s. */
  public Explanation explain() {
    return new Explanation(solution, scene.settings().timeLimit());
  }

  /** Returns the answer as plain data. */
  public Solution solution() {
    return solution;
  }

  /** Returns the trajectories, with the exposed stretches marked. */
  public Figure picture() {
    return Figures.of(Pictures.trajectories(solution));
  }

  /** Returns the robots at a time, with the lines that separate each pair. */
  public Figure picture(double time) {
    return scene.picture(at(time));
  }

  /** Returns a lane for each robot, the joint lane, and the exposure adding up. */
  public Figure timeline() {
    return Figures.of(Pictures.of(solution, Timeline::of));
  }

  /** Returns a strip of the key moments. */
  public Figure snapshots() {
    return Figures.of(Pictures.of(solution, Snapshots::of));
  }

  /** Returns, for two robots, the path of the first as seen from the second. */
  public Figure relative() {
    return Figures.of(RelativePath.of(solution));
  }

  /** Returns the area of the robots outside all covers, sampled over time. */
  public Figure uncoveredArea() {
    return Figures.of(Pictures.of(solution, UncoveredArea::of));
  }

  /** Returns the plan in motion, to play, scrub and step through. */
  public Player player() {
    return Figures.player(solution);
  }

  /**
   * Writes the plan by the file's extension: .json (for {@link Scene#loadPlan}), .geojson, the
   * picture as .png, .svg, .pdf, .ipe or .tex, or the player as .html or .gif. An old file is
   * replaced only by a whole new one.
   *
   * @return the file
   */
  public Path save(String file) {
    return save(SafeFile.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    switch (SafeFile.extension(
        file, "json", "geojson", "png", "svg", "pdf", "ipe", "tex", "html", "gif")) {
      case "json" -> SafeFile.write(file, toJson() + "\n");
      case "geojson" -> SafeFile.write(file, scene.geoJson().write(solution));
      case "html", "gif" -> player().save(file);
      default -> picture().save(file);
    }
    return file;
  }

  /** Writes a grid plan as a CG:SHOP 2021 solution, and returns the file. */
  public Path saveCgShop(String file) {
    return saveCgShop(SafeFile.path(file));
  }

  /** Does what {@link #saveCgShop(String)} does. */
  public Path saveCgShop(Path file) {
    return SafeFile.write(file, CgShop.write(scene.namedForCgShop(file), schedule()));
  }

  /** Returns the plan in Umbra's JSON format, on one line. */
  public String toJson() {
    return SolutionFile.write(solution);
  }

  private Verdict verdict() {
    return solution.verdict().orElseThrow(this::noSchedule);
  }

  private UmbraException noSchedule() {
    return new UmbraException("this plan has no schedule; it is " + this);
  }

  /** Returns the cost and whether it is proved optimal; if not, the bound and the reason. */
  @Override
  public String toString() {
    String aboutCost = objective() == Objective.SUM ? SumOfCosts.remark("; ", solution) : "";
    return solution + (remark.isEmpty() ? "" : "; " + remark) + aboutCost;
  }
}
