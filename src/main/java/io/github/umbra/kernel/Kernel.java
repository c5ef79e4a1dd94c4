package io.github.umbra.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.UUID;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/**
 * Starts the kernel, and holds the functions that every cell can call, under IJava's names.
 * Internal: not part of the supported API.
 */
public final class Kernel {
  private static volatile @Nullable BaseKernel instance;

  private Kernel() {}

  /** Serves the Jupyter whose connection file is the one argument, until it says to stop. */
  public static void main(String[] args) throws IOException, GeneralSecurityException {
    if (args.length != 1 || !Files.isRegularFile(Path.of(args[0]))) {
      System.err.println("Jupyter starts this kernel with a connection file: run notebooks/start.");
      System.exit(2);
    }
    if (System.getenv("JPY_PARENT_PID") != null) {
      ProcessHandle.current().parent().ifPresent(Kernel::exitWith);
    }
    JupyterSocket.JUPYTER_LOGGER.setLevel(Level.WARNING);
    JupyterConnection connection =
        new JupyterConnection(
            KernelConnectionProperties.parse(Files.readString(Path.of(args[0]), UTF_8)));
    BaseKernel kernel = new JavaKernel();
    instance = kernel;
    kernel.becomeHandlerForConnection(connection);
    connection.connect();
    connection.waitUntilClose();
    System.exit(0);
  }

  /** Returns the running kernel, or null in a process that is not this kernel. */
  public static @Nullable BaseKernel getKernelInstance() {
    return instance;
  }

  /** Shows a value under the running cell, and returns an id for {@link #updateDisplay}. */
  public static String display(Object value) {
    return show(running().getRenderer().render(value));
  }

  /** Shows a value as the given MIME types, such as a string as {@code text/html}. */
  public static String display(Object value, String... types) {
    return show(running().getRenderer().renderAs(value, types));
  }

  /** Replaces what {@link #display} showed. */
  public static void updateDisplay(String id, Object value) {
    running().getIO().display.updateDisplay(id, running().getRenderer().render(value));
  }

  /** Replaces what {@link #display} showed by a value as the given MIME types. */
  public static void updateDisplay(String id, Object value, String... types) {
    running().getIO().display.updateDisplay(id, running().getRenderer().renderAs(value, types));
  }

  /** A Jupyter that is killed cannot say to stop, and the kernel would keep its heap for ever. */
  private static void exitWith(ProcessHandle jupyter) {
    var unused = jupyter.onExit().thenRun(() -> System.exit(0));
  }

  private static String show(DisplayData data) {
    if (!data.hasDisplayId()) {
      data.setDisplayId(UUID.randomUUID().toString());
    }
    running().display(data);
    return data.getDisplayId();
  }

  private static BaseKernel running() {
    BaseKernel kernel = instance;
    if (kernel == null) {
      throw new IllegalStateException("The fallback kernel is not running in this process.");
    }
    return kernel;
  }
}
