package io.github.umbra.view.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.umbra.model.Point;
import io.github.umbra.view.chart.Picture;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The HTML that the widgets share. A widget is a still picture and a script that brings it to life.
 * Users' text is escaped, and never stands in a script.
 */
public final class Html {
  /** Shows below a widget until its script removes it. */
  private static final String ASLEEP =
      "<p><em>This is a still picture. To bring it to life, trust the notebook or run its cell.</em></p>";

  private Html() {}

  public static String document(String title, String body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s</title>
        </head>
        <body style="display:flex;justify-content:center">
        %s
        </body>
        </html>
        """
        .formatted(Encoders.escape(title), body);
  }

  /** Returns the element that shows a page. */
  public static String image(Picture page, String description) {
    return "<img src=\"data:image/png;base64,%s\" width=\"%s\" alt=\"%s\">"
        .formatted(Encoders.inline(page), page.shownWidth(), Encoders.escape(description));
  }

  /**
   * Returns a widget of a kind: its still content, its data, and the script of that name, after any
   * further scripts that it imports.
   */
  public static String widget(String kind, Object data, String still, String... imports) {
    StringBuilder modules = new StringBuilder(script("controls.js"));
    for (String name : imports) {
      modules.append(script(name));
    }
    return "<div class=\"umbra-%s tex2jax_ignore mathjax_ignore\" data-umbra=\"%s\">%s</div>\n<script>\n(() => {\n\"use strict\";\n%s%s})();\n</script>"
        .formatted(
            kind, Encoders.escape(json(data)), still + ASLEEP, modules, script(kind + ".js"));
  }

  /** Returns a script without its indentation and comments. */
  private static String script(String name) {
    try (InputStream in = Html.class.getResourceAsStream("/io/github/umbra/view/" + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          // The files are modules for the linter's sake, and are joined into one script.
          .replaceAll("(?m)^ *(//.*\\R|import [^;]*;\\R|export )?", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the JSON of maps, lists, points, strings, numbers and booleans. */
  private static String json(Object value) {
    if (value instanceof Map<?, ?> map) {
      // Sorted, so that the same widget always gives the same bytes.
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .sorted()
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(Html::json).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof Point point) {
      return json(List.of(point.x(), point.y()));
    } else if (value instanceof String text) {
      return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
    return value instanceof Double number && number == number.intValue()
        ? Integer.toString(number.intValue())
        : value.toString();
  }
}
