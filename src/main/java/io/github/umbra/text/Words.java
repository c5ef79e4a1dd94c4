package io.github.umbra.text;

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

  /** Returns "a", "a and b" or "a, b and c". */
  public static String enumerated(List<?> parts) {
    int last = parts.size() - 1;
    return last <= 0
        ? joined(parts, "")
        : joined(parts.subList(0, last), ", ") + " and " + parts.get(last);
  }
}
