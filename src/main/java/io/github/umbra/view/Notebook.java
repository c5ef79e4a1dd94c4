package io.github.umbra.view;

import io.github.umbra.model.UmbraException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Makes values draw themselves in Jupyter. Internal: not part of the supported API. */
public final class Notebook {
  private Notebook() {}

  /**
   * Shows each value of a type as its figure, with its {@code toString} for plain text. Does
   * nothing outside a notebook.
   */
  public static <T> void register(Class<T> type, Function<T, Figure> figure) {
    show(type, value -> picture(figure.apply(value).page(), value.toString(), Map.of()));
  }

  /** Registers a renderer. If it cannot draw, as without fonts, the text shows with the reason. */
  static <T> void show(Class<T> type, Function<T, Host.Bundle> renderer) {
    try {
      Host.find().ifPresent(host -> host.register(type, value -> orText(renderer, value)));
    } catch (IllegalStateException e) {
      // Callers are static initialisers, so to throw would disable the library for good.
      System.err.println("Umbra cannot draw in this kernel, but can save pictures: " + e);
    }
  }

  /** Returns a page as PNG and as text, beside any further forms. */
  static Host.Bundle picture(Page page, String text, Map<String, String> further) {
    Map<String, String> data = new HashMap<>(further);
    data.put("text/plain", text);
    data.computeIfAbsent("image/png", mime -> Encoders.inline(page));
    return new Host.Bundle(data, Map.of("image/png", Map.of("width", page.width())));
  }

  private static <T> Host.Bundle orText(Function<T, Host.Bundle> renderer, T value) {
    try {
      return renderer.apply(value);
    } catch (UmbraException e) {
      String text = value + "\n(no picture: " + e.getMessage() + ")";
      return new Host.Bundle(Map.of("text/plain", text), Map.of());
    }
  }
}
