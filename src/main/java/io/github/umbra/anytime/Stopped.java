package io.github.umbra.anytime;

/** Unwinds a search whose budget is spent. Its results so far are in the {@link Search}. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stopped(String reason) {
    super(reason, null, false, false);
  }
}
