package io.github.umbra.kernel;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements in this JVM, so that their values can be drawn. Each gets a thread of its own:
 * the stop button must not interrupt the compiler or the loop that answers Jupyter.
 */
final class Engine extends DirectExecutionControl implements ExecutionControlProvider {
  /** How long stopped code may take to return, as a solver does with its best plan. */
  private static final long GRACE_SECONDS = 3;

  private volatile boolean stopped;
  private volatile @Nullable Thread worker;
  private @Nullable Object value;

  /** Thrown in place of the result of code that ignores the stop button. */
  static final class Abandoned extends Exception {
    private static final long serialVersionUID = 1;
  }

  /** Forgets a press of the stop button that came before this cell. */
  void beginCell() {
    stopped = false;
  }

  /** Returns whether the stop button was pressed during this cell. */
  boolean stopped() {
    return stopped;
  }

  /** Returns the value of the last statement, once. */
  @Nullable Object takeValue() {
    Object taken = value;
    value = null;
    return taken;
  }

  @Override
  public void stop() {
    stopped = true;
    Thread thread = worker;
    if (thread != null) {
      thread.interrupt();
    }
  }

  @Override
  protected String invoke(Method statement) throws InvocationTargetException {
    value =
        call(
            () -> {
              if (stopped) { // while the statement was being compiled
                throw new InterruptedException();
              }
              return statement.invoke(null);
            });
    return "";
  }

  /** Runs code where the stop button reaches it, and wraps whatever it throws. */
  <T> T call(Callable<T> code) throws InvocationTargetException {
    FutureTask<T> task = new FutureTask<>(code);
    Thread thread = new Thread(task, "cell");
    worker = thread;
    thread.start();
    try {
      while (thread.isAlive() && !stopped) {
        thread.join(100);
      }
      return task.get(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException stillRunning) {
      throw new InvocationTargetException(new Abandoned());
    } catch (ExecutionException e) {
      throw e.getCause() instanceof InvocationTargetException wrapped
          ? wrapped
          : new InvocationTargetException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InvocationTargetException(e);
    } finally {
      worker = null;
    }
  }

  @Override
  public String name() {
    return "umbra";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
    return this;
  }
}
