package io.github.umbra.cells;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some ints that can be a key. Nobody changes the array once it is in a tuple. */
@SuppressWarnings("ArrayRecordComponent") // It is compared by its contents.
public record Tuple(int[] values) {
  public int get(int index) {
    return values[index];
  }

  public int size() {
    return values.length;
  }

  public int[] toArray() {
    return values.clone();
  }

  Tuple with(int index, int value) {
    int[] changed = values.clone();
    changed[index] = value;
    return new Tuple(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tuple that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    int mixed = 0;
    for (int value : values) {
      mixed = (mixed + value) * 0x9E3779B1;
    }
    return mixed;
  }
}
