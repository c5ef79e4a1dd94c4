package io.github.umbra.cli;

import io.github.umbra.Scene;
import io.github.umbra.Umbra;
import io.github.umbra.io.Crs;
import io.github.umbra.io.Formats;
import io.github.umbra.io.Georeference;
import io.github.umbra.io.Messages;
import io.github.umbra.io.ReadOptions;
import io.github.umbra.io.Role;
import io.github.umbra.io.Shapes;
import io.github.umbra.model.Instance;
import io.github.umbra.model.UmbraException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a file becomes a scene. Verifying takes the same options as the solve that it checks. */
final class SceneOptions {
  @Option(
      names = "--covers",
      paramLabel = "FILE",
      description = "Add the polygons of a WKT, CSV or GeoJSON file as covers.")
  List<Path> coverFiles = new ArrayList<>();

  @Option(
      names = "--obstacles",
      paramLabel = "FILE",
      description = "Add them as obstacles; a map gives its blocked cells.")
  List<Path> obstacleFiles = new ArrayList<>();

  @Option(
      names = "--domain",
      paramLabel = "FILE",
      description = "Keep the robots inside the file's one polygon; a map gives its free cells.")
  @Nullable Path domainFile;

  @Option(names = "--repair", description = "Mend invalid polygons, and skip those with no area.")
  boolean repair;

  @Option(names = "--robots", paramLabel = "N", description = "Take only the first N robots.")
  int robots = ReadOptions.ALL;

  @Option(
      names = "--round",
      paramLabel = "DECIMALS",
      description = "Round every coordinate and size to so many decimals.")
  @Nullable Integer decimals;

  @Option(names = "--merge", description = "Replace the covers by their union.")
  boolean merge;

  @Option(names = "--lonlat", description = "Project longitude and latitude to local metres.")
  boolean lonLat;

  @Option(names = "--plane", description = "Take a grid into the plane, without its blocked cells.")
  boolean plane;

  @Option(
      names = "--free-cells",
      description = "Take a grid into the plane, its free cells as cover.")
  boolean freeCells;

  @Option(
      names = "--blocked-cells",
      description = "Take a grid into the plane, its blocked cells as obstacles.")
  boolean blockedCells;

  /** Checks the options and reads the polygons once, for any number of files. */
  Function<Path, Scene> loader() {
    ReadOptions asked = new ReadOptions(robots, lonLat, repair);
    rounded(Umbra.scene());
    if (freeCells && blockedCells) {
      throw new UmbraException(
          "give --free-cells or --blocked-cells; for both, add --obstacles MAP to --free-cells");
    }
    List<Shapes> added = new ArrayList<>();
    coverFiles.forEach(file -> added.add(Formats.readPolygons(file, Role.COVER, asked)));
    obstacleFiles.forEach(file -> added.add(Formats.readPolygons(file, Role.OBSTACLE, asked)));
    if (domainFile != null) {
      added.add(Formats.readPolygons(domainFile, Role.DOMAIN, asked));
    }
    Georeference shared = Georeference.NONE;
    for (Shapes polygons : added) {
      polygons.warnings().forEach(Messages::warn);
      shared.conflict(polygons.crs()).filter(unused -> !lonLat).ifPresent(Messages::warn);
      shared = shared.including(polygons.crs());
    }
    // The projection is about the middle of all the file's robots, however many are taken.
    ReadOptions options =
        new ReadOptions(lonLat ? ReadOptions.ALL : robots, lonLat, repair, shared.crs());
    return file -> {
      Formats.SceneFile read = Formats.readScene(file, options);
      read.warnings().forEach(Messages::warn);
      return Formats.in(file.toString(), () -> adjusted(read, added));
    };
  }

  private Scene adjusted(Formats.SceneFile read, List<Shapes> added) {
    Scene scene = Umbra.scene(read.instance());
    if (scene.robots().isEmpty()) {
      throw new UmbraException(
          "there are no robots in it; give an instance or a scenario, and a file of polygons with --covers, --obstacles or --domain");
    }
    scene = robots == ReadOptions.ALL ? scene : scene.firstRobots(robots);
    scene = adding(Role.COVER, added, scene, read.georeference());
    scene = freeCells ? scene.freeCellsAsCover() : scene;
    scene = blockedCells ? scene.blockedCellsAsObstacles() : scene;
    if (plane) {
      // Where walls are chosen, the loss of the blocked cells needs no warning.
      scene =
          obstacleFiles.isEmpty() && domainFile == null
              ? scene.inPlane()
              : Umbra.scene(scene.instance().withoutGrid());
    }
    scene = adding(Role.OBSTACLE, added, scene, read.georeference());
    scene = rounded(adding(Role.DOMAIN, added, scene, read.georeference()));
    return merge ? scene.mergeCovers() : scene;
  }

  private Scene rounded(Scene scene) {
    return decimals == null ? scene : scene.rounded(decimals);
  }

  private static Scene adding(Role role, List<Shapes> files, Scene scene, Georeference place) {
    Instance instance = scene.instance();
    for (Shapes file : files) {
      if (file.polygons().containsKey(role)) {
        instance = place.add(file, instance, Crs.CONVERT_ADVICE, "");
      }
    }
    return Umbra.scene(instance);
  }
}
