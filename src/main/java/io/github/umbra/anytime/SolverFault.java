package io.github.umbra.anytime;

/** Something that cannot happen if Umbra is right. A {@link Search} survives it with a warning. */
public final class SolverFault extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Creates the fault from what went wrong. */
  public SolverFault(String what) {
    super("Umbra made an error, please report it with this scene: " + what);
  }
}
