package io.github.umbra.files;

import java.nio.file.Path;

/** Checks the names that users give to files. */
public final class FileNames {
  private FileNames() {}

  public static Path path(String name) {
    return SafeFile.path(name);
  }

  public static String extension(Path file, String... known) {
    return SafeFile.extension(file, known);
  }
}
