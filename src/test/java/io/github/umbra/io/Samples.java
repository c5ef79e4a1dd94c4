package io.github.umbra.io;

import io.github.umbra.model.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One small file of each format, and a folder in which to read changed copies of them. */
final class Samples {
  static final List<String> NAMES =
      List.of(
          "instance.json",
          "solution.json",
          "covers.wkt",
          "covers.geojson",
          "corner.instance.json",
          "corner.solution.json",
          "wkt-column.csv",
          "yard.map",
          "yard.scen");

  private final Path folder;

  Samples(Path folder) {
    this.folder = folder;
    NAMES.forEach(name -> write(name, text(name)));
  }

  static String text(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/samples/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Formats.SceneFile scene(String name) {
    return Formats.readScene(path(name), ReadOptions.PLAIN);
  }

  /** Reads a text from a file whose name says nothing of its format. */
  Instance parse(String text) {
    write("input", text);
    return scene("input").instance();
  }

  /** Returns all that a sample says: an instance, or a solution's claims and verdict. */
  Object read(String name) {
    if (!name.contains("solution")) {
      return scene(name).instance();
    }
    Instance instance = scene(name.replace("solution", "instance")).instance();
    SolutionFile file = Formats.readSolution(path(name), instance);
    return Arrays.asList(
        file.instance,
        file.objective,
        file.status,
        file.value,
        file.bound,
        file.seconds,
        file.checksum,
        file.schedule,
        file.verified(instance).toString());
  }
}
