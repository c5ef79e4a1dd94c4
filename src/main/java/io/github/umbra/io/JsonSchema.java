package io.github.umbra.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * The one description of a kind of JSON object, for both writing and reading it.
 *
 * @param <W> what is written
 * @param <R> what collects the values that are read
 */
final class JsonSchema<W, R> {
  private final Map<String, Function<W, String>> writers = new LinkedHashMap<>();
  private final Map<String, BiConsumer<Json, R>> readers = new HashMap<>();
  private final List<String> required = new ArrayList<>();
  private boolean ignoresNulls;

  /** Adds the next key. Its writer returns JSON, and its reader gets the cursor on the value. */
  JsonSchema<W, R> key(String name, Function<W, String> writer, BiConsumer<Json, R> reader) {
    writers.put(name, writer);
    readers.put(name, reader);
    return this;
  }

  /** Adds a key that a file must have. */
  JsonSchema<W, R> required(String name, Function<W, String> writer, BiConsumer<Json, R> reader) {
    required.add(name);
    return key(name, writer, reader);
  }

  /** Takes a null under any key as if that key were absent. */
  JsonSchema<W, R> ignoringNulls() {
    ignoresNulls = true;
    return this;
  }

  List<String> keys() {
    return List.copyOf(writers.keySet());
  }

  JsonText write(W value, String... except) {
    JsonText text = new JsonText();
    writers.forEach(
        (name, writer) ->
            text.raw(
                name, List.of(except).contains(name) ? JsonText.OMITTED : writer.apply(value)));
    return text;
  }

  /** Reads the object at the cursor, and returns the keys that it has. */
  Set<String> read(Json json, R into) {
    Set<String> found =
        json.object(
            name -> {
              BiConsumer<Json, R> reader = readers.get(name);
              if (reader == null) {
                throw Messages.unknown("key", name, keys());
              } else if (!(ignoresNulls && json.isNull())) {
                reader.accept(json, into);
              }
            });
    Json.requireKeys(found, required);
    return found;
  }
}
