package io.github.umbra.files;

import io.github.umbra.model.UmbraException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;

/** Checks the name that a user gives to a file, and saves the file whole or not at all. */
public final class SafeFile {
  private SafeFile() {}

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

  /** Saves a text in UTF-8. */
  public static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes beside the file, and then renames the draft over it. */
  public static Path write(Path file, byte[] bytes) {
    try {
      boolean exists = Files.exists(file);
      // The real path keeps a symbolic link pointing at the new content.
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw new IOException("it is a folder, a device or read-only");
      }
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      }
      Path draft = Files.createFile(folder.resolve(".umbra-" + UUID.randomUUID() + ".tmp"));
      try {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        // A channel would close itself if the stop button has interrupted this thread; a stream
        // does not.
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
          out.write(bytes);
          out.getFD().sync();
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      return file;
    } catch (AccessDeniedException e) {
      throw new UmbraException(file + ": cannot be saved: permission denied");
    } catch (IOException e) {
      throw new UmbraException(file + ": cannot be saved: " + e.getMessage());
    }
  }
}
