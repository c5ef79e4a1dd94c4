package io.github.umbra.view.widget;

import io.github.umbra.view.chart.Page;
import io.github.umbra.view.export.Encoders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The HTML that the widgets share. A widget is a still picture and a script that brings it to life.
 * Users' text is escaped, and never stands in a script.
 */
public final class Html {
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
        .formatted(escape(title), body);
  }

  /** Returns the element that shows a page, given its PNG in Base64. */
  public static String image(Page page, String png, String description) {
    return "<img src=\"data:image/png;base64,%s\" width=\"%s\" alt=\"%s\">"
        .formatted(png, page.shownWidth(), escape(description));
  }

  /**
   * Returns a widget of a kind: its still content, its data as JSON, and the script of that name,
   * after any further scripts that it imports.
   */
  public static String widget(String kind, String data, String still, String... imports) {
    StringBuilder modules = new StringBuilder(script("controls.js"));
    for (String name : imports) {
      modules.append(script(name));
    }
    return "<div class=\"umbra-%s tex2jax_ignore mathjax_ignore\" data-umbra=\"%s\">%s</div>\n<script>\n(() => {\n\"use strict\";\n%s%s})();\n</script>"
        .formatted(kind, escape(data), still, modules, script(kind + ".js"));
  }

  /** Returns a resource of this folder's parent, without its indentation and comments. */
  public static String script(String name) {
    try (InputStream in = Html.class.getResourceAsStream("/io/github/umbra/view/" + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          // The files are modules for the linter's sake, and are joined into one script.
          .replaceAll("(?m)^ *(//.*\\R|import [^;]*;\\R|export )?", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String escape(String text) {
    return Encoders.escape(text);
  }
}
