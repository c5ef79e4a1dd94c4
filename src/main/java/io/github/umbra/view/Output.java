package io.github.umbra.view;

import io.github.umbra.model.UmbraException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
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

  /** Writes beside the file and renames, so that a failure leaves an old file as it was. */
  static Path write(Path file, byte[] bytes) {
    try {
      Path target = target(file);
      Path draft = Files.createTempDirectory(target.getParent(), ".umbra").resolve("draft");
      try {
        // Unlike a channel, this stream is not closed by the stop button.
        try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
          stream.write(bytes);
          stream.getFD().sync();
        }
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return file;
      } finally {
        Files.deleteIfExists(draft);
        Files.delete(draft.getParent());
      }
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new UmbraException(file + ": cannot be saved: " + reason);
    }
  }

  /** Returns the file to replace, which for a symbolic link is the one it points to. */
  private static Path target(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder);
    }
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
      throw new IOException("it is a folder, a device or read-only");
    }
    return file.toRealPath();
  }
}
