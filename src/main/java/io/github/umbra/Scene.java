package io.github.umbra;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.exposure.Curve;
import io.github.umbra.files.SafeFile;
import io.github.umbra.io.CellPolygons;
import io.github.umbra.io.CgShop;
import io.github.umbra.io.Crs;
import io.github.umbra.io.Formats;
import io.github.umbra.io.GeoJsonWriter;
import io.github.umbra.io.Georeference;
import io.github.umbra.io.InstanceJson;
import io.github.umbra.io.Messages;
import io.github.umbra.io.ReadOptions;
import io.github.umbra.io.Role;
import io.github.umbra.io.Shapes;
import io.github.umbra.io.SolutionFile;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Configuration;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Progress;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.SearchEvent;
import io.github.umbra.model.Solution;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import io.github.umbra.model.Verifier;
import io.github.umbra.numeric.Lists;
import io.github.umbra.numeric.Tolerances;
import io.github.umbra.paper.internal.EventList;
import io.github.umbra.text.Words;
import io.github.umbra.view.Figure;
import io.github.umbra.view.Figures;
import io.github.umbra.view.Player;
import io.github.umbra.view.plan.Pictures;
import io.github.umbra.view.plan.Playback;
import io.github.umbra.view.plan.Separators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/**
 * Covers, walls and robots, ready to be solved. Immutable: each step returns a new scene, so
 * running a notebook cell twice is harmless. At the end of a cell it draws itself.
 */
public final class Scene {
  static {
    Figures.register(Scene.class, Scene::picture);
  }

  /** Follows an error in projecting, since the scene's own accessors are the usual cause. */
  private static final String METRES_ADVICE =
      "; this scene takes degrees, while its robots() and covers() are in metres: to add those, call inMetres() first";

  private final Instance instance;
  private final Settings settings;
  private final Georeference georeference;

  /** The warnings that were printed while the scene was built. */
  private final List<String> notes;

  Scene(Instance instance) {
    this(instance, Settings.DEFAULT, Georeference.NONE, List.of());
  }

  private Scene(
      Instance instance, Settings settings, Georeference georeference, List<String> notes) {
    this.instance = instance;
    this.settings = settings;
    this.georeference = georeference;
    this.notes = notes;
  }

  /** Returns the scene that was read from a source, which warnings then name. */
  static Scene of(Formats.SceneFile file, String source) {
    return new Scene(file.instance(), Settings.DEFAULT.from(source), file.georeference(), List.of())
        .noting(file.warnings());
  }

  /** Gives the scene a name, which titles its pictures. */
  public Scene named(String name) {
    return with(instance.withName(Objects.requireNonNull(name, "name")));
  }

  /** Adds a cover, such as {@code rectangle(0, 0, 4, 4).withHole(rectangle(1, 1, 3, 3))}. */
  public Scene cover(Cover cover) {
    return covers(List.of(cover));
  }

  /** Adds each polygon of a WKT or GeoJSON text as a cover. */
  public Scene cover(String text) {
    return adding(Formats.parsePolygons(text, Role.COVER, readOptions()));
  }

  /** Adds each polygon of a JTS geometry as a cover. */
  public Scene cover(Geometry geometry) {
    return adding(Formats.polygonsOf(geometry, Role.COVER, readOptions()));
  }

  /** Adds covers. */
  public Scene covers(List<Cover> covers) {
    return adding(Shapes.of(Role.COVER, covers));
  }

  /** Adds the covers of any file that {@link Umbra#load} reads; a map gives its free cells. */
  public Scene coversFrom(String file) {
    return coversFrom(SafeFile.path(file));
  }

  /** Does what {@link #coversFrom(String)} does. */
  public Scene coversFrom(Path file) {
    return adding(Role.COVER, file);
  }

  /** Replaces the covers by their union, so that a robot astride two that abut is hidden. */
  public Scene mergeCovers() {
    return with(instance.withCovers(Cover.merge(instance.covers())));
  }

  /** Takes all covers away. */
  public Scene withoutCovers() {
    return with(instance.withCovers(List.of()));
  }

  /**
   * Adds an obstacle, such as {@code rectangle(3, 0, 4, 2)}. A robot may touch it and never overlap
   * it, so a gap exactly one robot wide is open. It hides nobody.
   */
  public Scene obstacle(Cover polygon) {
    return obstacles(List.of(polygon));
  }

  /** Adds each polygon of a WKT or GeoJSON text as an obstacle. */
  public Scene obstacle(String text) {
    return adding(Formats.parsePolygons(text, Role.OBSTACLE, readOptions()));
  }

  /** Adds each polygon of a JTS geometry as an obstacle. */
  public Scene obstacle(Geometry geometry) {
    return adding(Formats.polygonsOf(geometry, Role.OBSTACLE, readOptions()));
  }

  /** Adds obstacles. */
  public Scene obstacles(List<Cover> polygons) {
    return adding(Shapes.of(Role.OBSTACLE, polygons));
  }

  /**
   * Adds the polygons of any file that {@link Umbra#load} reads as obstacles. A map gives its
   * blocked cells, and a scene its obstacles, or its covers if it has none.
   */
  public Scene obstaclesFrom(String file) {
    return obstaclesFrom(SafeFile.path(file));
  }

  /** Does what {@link #obstaclesFrom(String)} does. */
  public Scene obstaclesFrom(Path file) {
    return adding(Role.OBSTACLE, file);
  }

  /** Keeps every robot wholly inside a polygon, in place of any earlier domain. Bounds stay. */
  public Scene domain(Cover polygon) {
    return adding(Shapes.of(Role.DOMAIN, List.of(polygon)));
  }

  /** Takes the one polygon of a WKT or GeoJSON text as the domain. */
  public Scene domain(String text) {
    return adding(Formats.parsePolygons(text, Role.DOMAIN, readOptions()));
  }

  /** Takes the one polygon of a JTS geometry as the domain. */
  public Scene domain(Geometry geometry) {
    return adding(Formats.polygonsOf(geometry, Role.DOMAIN, readOptions()));
  }

  /** Takes the one polygon of any file that {@link Umbra#load} reads as the domain. */
  public Scene domainFrom(String file) {
    return domainFrom(SafeFile.path(file));
  }

  /** Does what {@link #domainFrom(String)} does. */
  public Scene domainFrom(Path file) {
    return adding(Role.DOMAIN, file);
  }

  /** Takes all obstacles and the domain away. Bounds stay. */
  public Scene withoutWalls() {
    if (!instance.hasWalls()) {
      return this;
    }
    Instance open = Instance.of(robots(), covers()).withName(name());
    return with(instance.bounds().map(open::withBounds).orElse(open));
  }

  /**
   * From here on, mends the invalid polygons of files, texts and JTS geometries with JTS's {@code
   * GeometryFixer}, and skips those that have no area. A warning counts them and names the first.
   */
  public Scene repairing() {
    return with(new Settings(settings.timeLimit(), settings.listener(), true, settings.source()));
  }

  /**
   * Rounds every coordinate and size to 0 to 15 decimals. That opens a passage which is too narrow
   * only because {@code 0.1 * 3} is 0.30000000000000004.
   *
   * @throws UmbraException if a polygon would vanish, or a robot would overlap something
   */
  public Scene rounded(int decimals) {
    Rounding rounding = new Rounding(decimals);
    return with(
        Formats.in("rounded to " + Words.count(decimals, "decimal"), () -> rounding.of(instance)));
  }

  /** Adds a robot, such as {@code from(0, 0).to(5, 1).size(2, 1).named("cart")}. */
  public Scene robot(Robot robot) {
    return robots(List.of(robot));
  }

  /** Adds robots. */
  public Scene robots(List<Robot> robots) {
    return adding(Shapes.of(robots));
  }

  /** Keeps only the first robots; 0 leaves the ground for other trips. */
  public Scene firstRobots(int count) {
    if (count < 0 || count > instance.robots().size()) {
      throw new UmbraException(
          "the first %s robots were asked for, but the scene has %s"
              .formatted(count, instance.robots().size()));
    }
    return with(instance.withRobots(instance.robots().subList(0, count)));
  }

  /** Gives the same robots other starts and targets. */
  public Scene between(Configuration start, Configuration target) {
    return with(instance.between(start, target));
  }

  /** Keeps every robot wholly inside a rectangle. */
  public Scene bounds(double minX, double minY, double maxX, double maxY) {
    return with(instance.withBounds(new Bounds(minX, minY, maxX, maxY)));
  }

  /** Puts the robots on the integer grid, or changes its rule. Bounds and blocked cells stay. */
  public Scene grid(Grid.Rule rule) {
    return with(
        instance.withGrid(new Grid(rule, instance.grid().map(Grid::blocked).orElse(Set.of()))));
  }

  /** Puts the robots on a grid with the cells (0, 0) to (width - 1, height - 1). */
  public Scene grid(Grid.Rule rule, int width, int height) {
    return bounds(-0.5, -0.5, width - 0.5, height - 0.5).grid(rule);
  }

  /** Blocks cells of the grid: x and y of the first, x and y of the next, and so on. */
  public Scene blocked(int... cells) {
    if (instance.grid().isEmpty()) {
      throw new UmbraException(
          "only a grid has cells to block: call grid(SQUARES) or grid(VERTEX) first");
    }
    Grid grid = instance.grid().get();
    if (cells.length % 2 != 0) {
      throw new UmbraException(
          "each blocked cell needs x and y, but got " + cells.length + " numbers");
    }
    Set<Point> blocked = new LinkedHashSet<>(grid.blocked());
    for (int i = 0; i < cells.length; i += 2) {
      blocked.add(new Point(cells[i], cells[i + 1]));
    }
    return with(instance.withGrid(new Grid(grid.rule(), blocked)));
  }

  /**
   * Lets the robots of a grid move freely. Bounds stay, and blocked cells go, with a warning. To
   * keep them, use {@link #blockedCellsAsObstacles}.
   */
  public Scene inPlane() {
    int blocked = instance.grid().map(grid -> grid.blocked().size()).orElse(0);
    String warning =
        "the blocked cells (%s) no longer block; blockedCellsAsObstacles() or --blocked-cells keeps them"
            .formatted(blocked);
    return with(instance.withoutGrid()).noting(blocked == 0 ? List.of() : List.of(warning));
  }

  /** Takes a grid into the plane, where its blocked cells are obstacles. Bounds stay. */
  public Scene blockedCellsAsObstacles() {
    return with(instance.withoutGrid().withObstacles(CellPolygons.blocked(instance)));
  }

  /**
   * Takes a bounded grid into the plane, where its free cells hide and its blocked cells expose.
   */
  public Scene freeCellsAsCover() {
    return with(Role.COVER.add(CellPolygons.free(instance), instance.withoutGrid()));
  }

  /**
   * Reads the coordinates of the polygons and robots, those added later too, as longitude and
   * latitude, and projects them to metres from the middle of the scene as it is now. Sizes, bounds,
   * configurations and costs are in metres. GeoJSON is written in degrees again. Coordinates that a
   * file declared to be Mercator are converted too.
   */
  public Scene lonLat() {
    return projected(georeference.centredOn(Shapes.of(instance, georeference.crs())));
  }

  /** Does what {@link #lonLat()} does, about an origin of your choice. */
  public Scene lonLat(double longitude, double latitude) {
    return projected(georeference.about(new Point(longitude, latitude)));
  }

  /**
   * After {@link #lonLat()}, takes what is added from here on as metres, which {@link #robots()}
   * and {@link #covers()} return. GeoJSON is still written in degrees.
   */
  public Scene inMetres() {
    Georeference metres = new Georeference(georeference.crs(), georeference.projection(), true);
    return new Scene(instance, settings, metres, notes);
  }

  /** Sets the seconds that each solve may take, which are 30 at first. Infinity is allowed. */
  public Scene timeLimit(double seconds) {
    return with(new Settings(seconds, settings.listener(), settings.repair(), settings.source()));
  }

  /** Adds a listener that hears five times a second how a solve stands. */
  public Scene onProgress(Consumer<Progress> listener) {
    Consumer<Progress> both = settings.listener().andThen(listener);
    return with(new Settings(settings.timeLimit(), both, settings.repair(), settings.source()));
  }

  /** Finds the least time during which some robot is not wholly inside one cover. */
  public Plan minExposure() {
    return solve(Objective.EXPOSURE);
  }

  /**
   * Finds the least exposure among schedules with a makespan of at most a deadline. If none is that
   * quick, the plan is infeasible, and its text gives the least makespan.
   *
   * @throws UmbraException if the deadline is negative or not a number, or the scene is on a grid
   */
  public Plan minExposure(double deadline) {
    requireDeadline(deadline);
    return Double.isInfinite(deadline)
        ? minExposure()
        : tradeOff(OptionalDouble.of(deadline)).planAt(deadline);
  }

  /**
   * Finds the least exposure for every deadline. The time limit holds for the whole curve.
   *
   * @throws UmbraException if the scene is on a grid
   */
  public TradeOff tradeOff() {
    requireDeadline(0);
    return tradeOff(OptionalDouble.empty());
  }

  private TradeOff tradeOff(OptionalDouble only) {
    Budget budget = begin();
    Curve curve =
        settings.solve(instance, Objective.EXPOSURE, budget, search -> new Curve(search, only));
    return new TradeOff(this, curve, budget);
  }

  /** Finds the least duration. */
  public Plan minMakespan() {
    return solve(Objective.MAKESPAN);
  }

  /** Finds the least total distance. */
  public Plan minSum() {
    return solve(Objective.SUM);
  }

  /** Finds the least exposure where there are covers, and else the least makespan. */
  public Plan solve() {
    return solve(Search.usualObjective(instance));
  }

  /**
   * Makes an objective least. At the time limit, the stop button or a full heap it returns the best
   * plan so far, which says that it is not proved optimal.
   */
  public Plan solve(Objective objective) {
    return solve(objective, Solver::solve);
  }

  private Plan solve(Objective objective, Function<Search, Solution> solver) {
    Budget budget = begin();
    Solution solution = settings.solve(instance, objective, budget, solver);
    Plan plan = new Plan(this, solution, Settings.whyStopped(budget));
    if (objective == Objective.EXPOSURE
        && plan.hasSchedule()
        && plan.exposure() > plan.makespan() - Tolerances.VISIBLE) {
      Warnings.nothingHides(instance, Math.min(1, budget.limit() - budget.elapsed()))
          .ifPresent(this::warn);
    }
    return plan;
  }

  /**
   * Solves, and returns the first 10,000 things that the search did, in order. If that cap or the
   * time limit cuts the list short, its last event says so.
   */
  public List<SearchEvent> trace(Objective objective) {
    return EventList.of(
        tracer -> solve(objective, search -> Solver.solve(search.tracingTo(tracer))).lowerBound());
  }

  /** Builds what tells whether the robots can move between configurations wholly in cover. */
  public Feasibility feasibility() {
    begin();
    return new Feasibility(this);
  }

  /** Judges a schedule of your own: who breaks which rule and when, and the three costs. */
  public Verdict verify(Schedule schedule) {
    return Verifier.verify(instance, schedule);
  }

  /**
   * Returns a schedule of your own as a plan to draw, compare and save. Its lower bound is 0 for
   * exposure, and the longest trip for the makespan.
   *
   * @throws UmbraException if the schedule is invalid
   */
  public Plan plan(Schedule schedule) {
    Objective objective = Search.usualObjective(instance);
    double diameter =
        robots().stream().mapToDouble(r -> r.start().distance(r.target())).max().orElse(0);
    return new Plan(
        this,
        Solution.of(instance, objective, schedule, objective == Objective.MAKESPAN ? diameter : 0),
        "");
  }

  /**
   * Reads an Umbra or CG:SHOP solution to this scene. The schedule is verified and measured afresh.
   * The status and bound are adopted only if Umbra saved the file for this very scene.
   *
   * @throws UmbraException if the schedule is invalid, or refutes what the file says of it
   */
  public Plan loadPlan(String file) {
    return loadPlan(SafeFile.path(file));
  }

  /** Does what {@link #loadPlan(String)} does. */
  public Plan loadPlan(Path file) {
    SolutionFile read = Formats.readSolution(file, instance);
    read.nameMismatch(instance).ifPresent(warning -> Messages.warn(file + ": " + warning));
    return Formats.in(
        file.toString(),
        () -> new Plan(this, read.verified(instance), read.unprovedClaim().orElse("")));
  }

  /** Returns the covers, starts and targets as a picture. */
  public Figure picture() {
    return Figures.of(Pictures.scene(instance));
  }

  /**
   * Returns an editor in which to drag the robots and shapes, and copy the result as code.
   *
   * @throws UmbraException if the scene has over 100 robots, or over 1,000 vertices or blocked
   *     cells
   */
  public Editor editor() {
    return new Editor(this);
  }

  /**
   * Returns the configuration space of two robots, in which the waypoints of a path can be dragged
   * while the robots and the makespan follow. It needs no kernel.
   *
   * @throws UmbraException unless the scene has exactly two robots, and no walls, bounds or grid
   */
  public Editor configurationSpace() {
    return Editor.ofConfigurationSpace(this);
  }

  /** Returns the robots at a configuration, with the lines that separate each pair. */
  public Figure picture(Configuration configuration) {
    return Figures.of(Separators.of(instance, configuration));
  }

  /** Returns the paths of a schedule, valid or not, with its first breaches of the rules marked. */
  public Figure picture(Schedule schedule) {
    return Figures.of(Pictures.trajectories(Playback.of(instance, schedule)));
  }

  /** Returns a schedule in motion, valid or not. */
  public Player player(Schedule schedule) {
    return Figures.player(instance, schedule);
  }

  /**
   * Writes the scene by the file's extension: .json (which loads back exactly), .geojson, .wkt (the
   * covers), or a picture as .png, .svg, .pdf, .ipe or .tex. An old file is replaced only by a
   * whole new one.
   *
   * @return the file
   */
  public Path save(String file) {
    return save(SafeFile.path(file));
  }

  /** Does what {@link #save(String)} does. */
  public Path save(Path file) {
    switch (SafeFile.extension(file, "json", "geojson", "wkt", "png", "svg", "pdf", "ipe", "tex")) {
      case "json" -> SafeFile.write(file, toJson());
      case "geojson" -> SafeFile.write(file, geoJson().write());
      case "wkt" -> {
        SafeFile.write(file, InstanceJson.wkt(instance.covers()));
        if (instance.hasWalls()) {
          Messages.warn(
              file + ": WKT holds only the covers; .json and .geojson keep the walls too");
        }
      }
      default -> picture().save(file);
    }
    return file;
  }

  /** Writes a grid under the squares rule as a CG:SHOP 2021 instance, and returns the file. */
  public Path saveCgShop(String file) {
    return saveCgShop(SafeFile.path(file));
  }

  /** Does what {@link #saveCgShop(String)} does. */
  public Path saveCgShop(Path file) {
    return SafeFile.write(file, CgShop.write(namedForCgShop(file)));
  }

  /** Returns the scene in Umbra's JSON format. */
  public String toJson() {
    return InstanceJson.write(instance);
  }

  /** Returns the name, which may be empty. */
  public String name() {
    return instance.name();
  }

  /** Returns the robots. */
  public List<Robot> robots() {
    return instance.robots();
  }

  /** Returns the covers. */
  public List<Cover> covers() {
    return instance.covers();
  }

  /** Returns the obstacles. */
  public List<Cover> obstacles() {
    return instance.obstacles();
  }

  /** Returns the domain, if there is one. */
  public Optional<Cover> domain() {
    return instance.domain();
  }

  /** Returns the configuration at the start. */
  public Configuration start() {
    return instance.start();
  }

  /** Returns the configuration to reach. */
  public Configuration target() {
    return instance.target();
  }

  /** Returns the problem as plain data. */
  public Instance instance() {
    return instance;
  }

  /**
   * Returns what was left out while building the scene, whether its covers hide nothing, and
   * whether a gap is too narrow for a robot by less than a millionth.
   */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(notes);
    Warnings.nothingHides(instance, 1).ifPresent(all::add);
    Warnings.hairline(instance, 2).ifPresent(all::add);
    return List.copyOf(all);
  }

  GeoJsonWriter geoJson() {
    return new GeoJsonWriter(instance, georeference);
  }

  /** The challenge's tools find an instance by its name, which they expect to be its file's. */
  Instance namedForCgShop(Path file) {
    if (!instance.name().isEmpty()) {
      return instance;
    }
    String name = Formats.stem(file);
    Messages.warn(
        "%s: the scene has no name, so it is called \"%s\" after the file; a solution must have the name of its instance, which named(...) sets for both"
            .formatted(file, name));
    return instance.withName(name);
  }

  Settings settings() {
    return settings;
  }

  private void warn(String warning) {
    Messages.warn(instance.name().isEmpty() ? warning : instance.name() + ": " + warning);
  }

  /** Refuses a deadline that is not one, or that this scene cannot have. */
  void requireDeadline(double deadline) {
    requireRobots();
    Solution.without(instance, Objective.EXPOSURE, 0).withDeadline(deadline);
  }

  /** Starts the clock of a solve, and warns of what may make its answer a surprise. */
  private Budget begin() {
    requireRobots();
    Budget budget = new Budget(settings.timeLimit());
    Warnings.hairline(instance, Math.min(2, budget.limit() / 4)).ifPresent(this::warn);
    return budget;
  }

  private void requireRobots() {
    if (instance.robots().isEmpty()) {
      throw new UmbraException("the scene has no robots: add one with robot(from(x, y).to(x, y))");
    }
  }

  private Scene projected(Georeference to) {
    if (instance.grid().isPresent() || instance.bounds().isPresent()) {
      throw Georeference.gridOrBounds();
    }
    Instance empty = Instance.of(List.of(), List.of()).withName(name());
    return new Scene(to.add(Shapes.of(instance, to.crs()), empty, "", ""), settings, to, notes);
  }

  private Scene adding(Role role, Path file) {
    Shapes read = Formats.readPolygons(file, role, readOptions());
    return Formats.in(file.toString(), () -> adding(read));
  }

  private Scene adding(Shapes given) {
    String advice = given.crs().isDeclared() ? Crs.CONVERT_ADVICE : METRES_ADVICE;
    String remark = "; lonLat() must come first, before this call";
    Instance changed = georeference.add(given, instance, advice, remark);
    return new Scene(changed, settings, georeference.including(given.crs()), notes)
        .noting(given.warnings())
        .noting(georeference.conflict(given.crs()).stream().toList());
  }

  private ReadOptions readOptions() {
    return new ReadOptions(
        ReadOptions.ALL, georeference.projection().isPresent(), settings.repair());
  }

  /** Prints warnings, and keeps them. */
  private Scene noting(List<String> warnings) {
    warnings.forEach(Messages::warn);
    return new Scene(instance, settings, georeference, Lists.joined(notes, warnings));
  }

  private Scene with(Instance changed) {
    return new Scene(changed, settings, georeference, notes);
  }

  private Scene with(Settings changed) {
    return new Scene(instance, changed, georeference, notes);
  }

  /** Returns what the scene holds, and any warnings. */
  @Override
  public String toString() {
    return instance
        + georeference.projection().map(p -> ", in " + p).orElse("")
        + warnings().stream().map(warning -> "\nwarning: " + warning).collect(Collectors.joining());
  }
}
