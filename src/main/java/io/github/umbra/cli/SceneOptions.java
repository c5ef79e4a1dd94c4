package io.github.umbra.cli;

import io.github.umbra.Scene;
import io.github.umbra.Umbra;
import io.github.umbra.io.Formats;
import io.github.umbra.model.Cover;
import io.github.umbra.model.UmbraException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** How a file becomes a scene. Verifying takes the same options as the solve that it checks. */
final class SceneOptions {
  @Option(
      names = "--covers",
      paramLabel = "FILE",
      description = "Add the polygons of a WKT or GeoJSON file.")
  List<Path> coverFiles = new ArrayList<>();

  @Option(names = "--robots", paramLabel = "N", description = "Take only the first N robots.")
  int robots = Formats.ALL;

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

  /** Checks the options and reads the covers once, for any number of files. */
  Function<Path, Scene> loader() {
    if (robots < 1) {
      throw new UmbraException("--robots must be at least 1, but is " + robots);
    }
    List<Cover> covers = new ArrayList<>();
    coverFiles.forEach(file -> covers.addAll(Umbra.scene().coversFrom(file).covers()));
    return file -> {
      Scene read = lonLat ? Umbra.loadLonLat(file) : Umbra.load(file, robots);
      return Formats.in(file.toString(), () -> adjusted(read, covers));
    };
  }

  private Scene adjusted(Scene read, List<Cover> covers) {
    if (read.robots().isEmpty()) {
      throw new UmbraException(
          "there are no robots in it; give an instance or a scenario, and a file of polygons with --covers");
    }
    Scene scene = (robots == Formats.ALL ? read : read.firstRobots(robots)).covers(covers);
    scene = freeCells ? scene.freeCellsAsCover() : scene;
    scene = plane ? scene.inPlane() : scene;
    return merge ? scene.mergeCovers() : scene;
  }
}
