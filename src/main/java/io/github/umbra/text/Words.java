package io.github.umbra.text;

import io.github.umbra.model.UmbraException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of the texts that the constructions print. */
public final class Words {
  private static final int MOST_LINES = 60;

  private Words() {}

  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /** Returns a heading above indented lines, of which a long list shows the first. */
  public static String listing(String heading, List<?> lines) {
    StringBuilder text = new StringBuilder(heading);
    lines.stream().limit(MOST_LINES).forEach(line -> text.append("\n  ").append(line));
    if (lines.size() > MOST_LINES) {
      text.append("\n  ... and ").append(lines.size() - MOST_LINES).append(" more");
    }
    return text.toString();
  }

  public static String joined(List<?> parts, String between) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(between));
  }

  /** Returns the item that pictures and texts show under a number, counted from 1. */
  public static <T> T numbered(List<T> items, int number, String noun) {
    if (number < 1 || number > items.size()) {
      throw new UmbraException(
          "no %s has number %s: %s"
              .formatted(
                  noun, number, items.isEmpty() ? "there are none" : "use 1 to " + items.size()));
    }
    return items.get(number - 1);
  }
}
