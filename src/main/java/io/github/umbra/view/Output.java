package io.github.umbra.view;

import io.github.umbra.model.UmbraException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;

/** Where and in what format a picture is saved. */
final class Output {
  private Output() {}

  static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new UmbraException(file + ": not a file name: " + e.getReason());
    }
  }

  /** Returns which of these extensions the file has, in any letter case. */
  static String extension(Path file, String... known) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(known)
        .filter(extension -> name.endsWith("." + extension))
        .findFirst()
        .orElseThrow(
            () ->
                new UmbraException(
                    file + ": the name must end in ." + String.join(" or .", known)));
  }

  static void write(Path file, byte[] bytes) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
      try {
        Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UmbraException(file + ": cannot be written: " + e);
    }
  }
}
