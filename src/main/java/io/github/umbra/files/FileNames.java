package io.github.umbra.files;

import io.github.umbra.model.UmbraException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Checks the names that users give to files. */
public final class FileNames {
  private FileNames() {}

  /** Returns the path that a user typed. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UmbraException("\"" + name + "\" cannot be a file's name: " + e.getReason());
    }
  }

  /** Returns the extension of a file to be written, in lower case, which must be one of these. */
  public static String extension(Path file, String... known) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String found = name.substring(name.lastIndexOf('.') + 1);
    if (!name.contains(".") || !List.of(known).contains(found)) {
      throw new UmbraException(file + ": the name must end in one of ." + String.join(" .", known));
    }
    return found;
  }
}
