package io.github.umbra.io.text;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JSON object being written. The text is ASCII, so it survives any terminal's encoding. */
public final class JsonText {
  private static final double PLAIN_FROM = 1e-9;

  private final List<String> members = new ArrayList<>();

  /** Adds a member whose value is JSON already. */
  public JsonText raw(String key, String json) {
    members.add(quote(key) + ": " + json);
    return this;
  }

  public JsonText text(String key, String text) {
    return raw(key, quote(text));
  }

  /** Adds a list with each element on a line of its own. */
  public JsonText lines(String key, Stream<String> elements) {
    return raw(key, elements.map(e -> "\n    " + e).collect(Collectors.joining(",", "[", "\n  ]")));
  }

  public String asLine() {
    return "{" + String.join(", ", members) + "}";
  }

  public String asFile() {
    return "{\n  " + String.join(",\n  ", members) + "\n}\n";
  }

  public static String list(Stream<String> elements) {
    return elements.collect(Collectors.joining(", ", "[", "]"));
  }

  public static String points(Collection<Point> points) {
    return list(points.stream().map(JsonText::point));
  }

  public static String point(Point point) {
    return "[" + number(point.x()) + ", " + number(point.y()) + "]";
  }

  public static String numbers(double... values) {
    return list(Arrays.stream(values).mapToObj(JsonText::number));
  }

  /** Returns the decimal that was typed, which reads back as the same double. */
  public static String number(double value) {
    BigDecimal exact = Decimals.exact(value);
    // A tiny number keeps its exponent, or its zeros could pass the limit on a number's length.
    return Math.abs(value) < PLAIN_FROM
        ? exact.toString()
        : exact.stripTrailingZeros().toPlainString();
  }

  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
