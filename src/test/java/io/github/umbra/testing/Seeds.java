package io.github.umbra.testing;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** The seeds of a property test. For a longer run than CI's, pass -Dseeds=FACTOR. */
public final class Seeds {
  private Seeds() {}

  /** Runs a check with a generator for each seed, and names the seed if it fails. */
  public static void forEach(int count, Consumer<Random> check) {
    for (int seed = 0; seed < count * Integer.getInteger("seeds", 1); seed++) {
      try {
        check.accept(new Random(new SplittableRandom(seed).nextLong()));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("with seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }
}
