package io.github.umbra.io;

import io.github.umbra.model.UmbraException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The named scenes that the jar carries. */
public final class Examples {
  private static final String FOLDER = "/io/github/umbra/examples/";
  private static final String SUFFIX = ".json";

  private Examples() {}

  /** Returns their names in alphabetical order. */
  public static List<String> names() {
    URL folder = Examples.class.getResource(FOLDER);
    return folder == null ? List.of() : namesIn(folder);
  }

  /** Reads one. Letter case, spaces for hyphens and a final ".json" make no difference. */
  public static Formats.SceneFile read(String name) {
    String file = Messages.lower(name.strip()).replace(' ', '-').replaceFirst("\\.json$", "");
    URL found =
        file.matches("[\\w.-]+") ? Examples.class.getResource(FOLDER + file + SUFFIX) : null;
    if (found == null) {
      throw Messages.unknown("example", name, names());
    }
    try (InputStream in = found.openStream()) {
      return Formats.read(Source.of(Path.of(file + SUFFIX), in), Role.COVER, ReadOptions.PLAIN)
          .finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> namesIn(URL folder) {
    try {
      if (!(folder.openConnection() instanceof JarURLConnection connection)) {
        return scenes(Stream.of(new File(folder.toURI()).list()), "");
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return scenes(jar.stream().map(JarEntry::getName), connection.getEntryName());
      }
    } catch (IOException | URISyntaxException e) {
      throw new UmbraException("the examples cannot be listed: " + e.getMessage());
    }
  }

  private static List<String> scenes(Stream<String> files, String folder) {
    return files
        .filter(file -> file.matches(Pattern.quote(folder) + "[^/]+\\" + SUFFIX))
        .map(file -> file.substring(folder.length(), file.length() - SUFFIX.length()))
        .sorted()
        .toList();
  }
}
