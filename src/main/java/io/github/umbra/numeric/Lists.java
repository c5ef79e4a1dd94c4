package io.github.umbra.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Operations on lists and ranges that the JDK lacks. */
public final class Lists {
  private Lists() {}

  /** Returns the numbers from 0 up to but without a count, in a list that may be changed. */
  public static List<Integer> range(int count) {
    return new ArrayList<>(IntStream.range(0, count).boxed().toList());
  }

  /** Returns those numbers in the order of a key; equal keys keep their order. */
  public static List<Integer> ranked(int count, IntToDoubleFunction key) {
    return range(count).stream().sorted(Comparator.comparingDouble(key::applyAsDouble)).toList();
  }

  public static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Cuts a list into runs, given whether the item at an index continues the run before it. */
  public static <T> List<List<T>> runs(List<T> items, IntPredicate continues) {
    List<List<T>> runs = new ArrayList<>();
    for (int first = 0, end = 1; end <= items.size(); end++) {
      if (end == items.size() || !continues.test(end)) {
        runs.add(items.subList(first, end));
        first = end;
      }
    }
    return runs;
  }

  /** Returns the nodes of a search tree from its root, which has no parent, down to a node. */
  public static <T> List<T> pathTo(T node, Function<T, @Nullable T> parent) {
    List<T> path = new ArrayList<>();
    for (T step = node; step != null; step = parent.apply(step)) {
      path.add(step);
    }
    Collections.reverse(path);
    return path;
  }

  /** Bisects for the first index below a size from which on a test holds; else returns the size. */
  public static int firstIndex(int size, IntPredicate holds) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
