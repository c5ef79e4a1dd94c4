package io.github.umbra.anytime;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.UmbraException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The time and heap that a computation may use, and the stop button. */
public final class Budget {
  /** The reason for stopping after a {@link SolverFault}. */
  public static final String FAULT = "an error in Umbra";

  static final String MEMORY_LIMIT = "the memory limit";

  /** How often the heap is measured and progress is reported. */
  private static final long LOOK_EVERY_NANOS = 20_000_000;

  /** The share of the largest heap that may be in use. */
  private static final double HEAP_SHARE = 0.75;

  /** Reading the clock costs more than a step, and so many take well under a millisecond. */
  private static final int STEPS_PER_CHECK = 512;

  private final long began = System.nanoTime();
  private final double limit;
  private final Function<Budget, RuntimeException> failure;

  /** Seconds at the end of the limit that are kept for verifying the result. */
  private double reserved;

  private long unchecked;
  private long nextLook = began + LOOK_EVERY_NANOS;
  private Runnable heartbeat = () -> {};
  private @Nullable String stopReason;

  /** Starts the clock on a limit in seconds. */
  public Budget(double limit) {
    this(limit, spent -> new Stopped(spent.stopReason().orElseThrow()));
  }

  private Budget(double limit, Function<Budget, RuntimeException> failure) {
    this.limit = limit;
    this.failure = failure;
  }

  /** Returns a budget for work of which half is of no use, so that stopping it is an error. */
  public static Budget allOrNothing(double limit, Function<Budget, String> message) {
    return new Budget(limit, spent -> new UmbraException(message.apply(spent)));
  }

  /** Refuses a time limit from a user that is not one. */
  public static void requireLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new UmbraException(
          "the time limit must be more than 0 seconds, but is " + Decimals.format(seconds));
    }
  }

  /** Returns a budget that only the stop button and the heap can end. */
  public static Budget unlimited() {
    return new Budget(Double.POSITIVE_INFINITY);
  }

  /**
   * Throws {@link Stopped} once the budget is spent, unless it is {@link #allOrNothing}. Cheap:
   * call it every millisecond or sooner.
   */
  public void check() {
    long now = System.nanoTime();
    if (stopReason == null && Thread.currentThread().isInterrupted()) {
      stopReason = "the stop button";
    } else if (stopReason == null && (now - began) / 1e9 > limit - reserved) {
      stopReason = "the time limit";
    } else if (stopReason == null && now - nextLook > 0) {
      nextLook = now + LOOK_EVERY_NANOS;
      requireHeap(0);
      heartbeat.run();
    }
    if (stopReason != null) {
      throw failure.apply(this);
    }
  }

  /** Counts steps of a tight loop, and does a {@link #check} after every few hundred. */
  public void spend(int steps) {
    unchecked += steps;
    if (unchecked >= STEPS_PER_CHECK) {
      unchecked = 0;
      check();
    }
  }

  /** Throws {@link Stopped} unless so many more bytes fit. Call it before a large allocation. */
  public void requireHeap(double bytes) {
    Runtime runtime = Runtime.getRuntime();
    double allowed = HEAP_SHARE * (double) runtime.maxMemory() - bytes;
    if (usedHeap() > allowed && (double) survivingHeap() > allowed) {
      // What survived a young collection may still be garbage; only a full one can tell.
      System.gc();
      if (usedHeap() > allowed - 0.05 * (double) runtime.maxMemory()) {
        throw stop(MEMORY_LIMIT);
      }
    }
  }

  /** Ends the search early by so many seconds, which verifying its schedule will need. */
  public void reserve(double seconds) {
    reserved = Math.min(Math.max(reserved, seconds), limit / 2);
  }

  /** Returns the seconds since the clock started. */
  public double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** Returns the seconds that the search may still take. */
  public double remaining() {
    return Math.max(0, limit - reserved - elapsed());
  }

  /** Returns the time limit in seconds. */
  public double limit() {
    return limit;
  }

  /** Returns what spent the budget, such as "the time limit", if anything has. */
  public Optional<String> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  /** Spends the budget, and returns what to throw. */
  public RuntimeException stop(String reason) {
    stopReason = reason;
    return failure.apply(this);
  }

  void onHeartbeat(Runnable heartbeat) {
    this.heartbeat = heartbeat;
  }

  private static double usedHeap() {
    return (double) (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
  }

  private static long survivingHeap() {
    long total = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pool.getUsage();
      if (pool.getType() == MemoryType.HEAP && usage != null && !pool.getName().contains("Eden")) {
        total += usage.getUsed();
      }
    }
    return total;
  }

  /** Unwinds a search whose budget is spent. Its results so far are in the {@link Search}. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped(String reason) {
      super(reason, null, false, false);
    }
  }
}
