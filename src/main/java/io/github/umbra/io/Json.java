package io.github.umbra.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import io.github.umbra.text.Words;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/**
 * A cursor on one JSON value. Reading streams, so memory goes only to what is kept, and any error
 * gets the line and the path at which the cursor stands.
 */
record Json(JsonParser parser, Source source) {
  private static final char RECORD_SEPARATOR = 0x1E;
  private static final int MOST_KEYS = 2 * Limits.ROBOTS;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Comments and trailing commas, as typed by hand.
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          // NaN and Infinity are let through only to be refused with their place.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxNumberLength(Limits.NUMBER_LENGTH)
                  .maxStringLength(Limits.TEXT_LENGTH)
                  .build())
          .build();

  private interface Step<T> {
    T run() throws IOException;
  }

  /** Puts a cursor on the first value of a text and hands it to a reader. */
  static void read(Source source, Consumer<Json> reader) {
    try (JsonParser parser = FACTORY.createParser(withoutMarks(source.reader().get()))) {
      Json json = new Json(parser, source);
      Messages.at(json::place, json::advance);
      Messages.at(json::place, () -> reader.accept(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Blanks leading byte-order marks, and the separators of RFC 8142, for which Jackson's own option
   * fails at the end of its buffer.
   */
  private static Reader withoutMarks(Reader text) {
    return new FilterReader(text) {
      private boolean atStart = true;

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
          atStart &= buffer[i] == Characters.BYTE_ORDER_MARK;
          buffer[i] = atStart || buffer[i] == RECORD_SEPARATOR ? ' ' : buffer[i];
        }
        return count;
      }
    };
  }

  /** Moves to the next token, and returns whether there is one. */
  boolean advance() {
    return attempt(parser::nextToken) != null;
  }

  void requireEnd() {
    if (advance()) {
      throw new UmbraException("more follows the end of the first object; use one file for each");
    }
  }

  /** Calls the reader with each key, the cursor on its value. It must read or skip that value. */
  Set<String> object(Consumer<String> reader) {
    expect(isObject(), "an object");
    Set<String> keys = new HashSet<>();
    while (advance() && parser.currentToken() != JsonToken.END_OBJECT) {
      String key = attempt(parser::getText);
      if (!keys.add(key)) {
        throw new UmbraException("the key " + Messages.quote(key) + " appears twice");
      }
      Limits.require(keys.size(), MOST_KEYS, "keys in one object");
      advance();
      reader.accept(key);
    }
    return keys;
  }

  /** Calls the reader with each index, the cursor on its element, and returns their number. */
  int array(IntConsumer reader) {
    expect(isArray(), "a list");
    int count = 0;
    while (advance() && !isEndOfArray()) {
      reader.accept(count++);
    }
    return count;
  }

  /** Calls the reader on the values of some keys, if this is an object, and skips all else. */
  void find(Set<String> keys, Runnable reader) {
    if (!isObject()) {
      skip();
      return;
    }
    while (advance() && parser.currentToken() != JsonToken.END_OBJECT) {
      Runnable value = keys.contains(attempt(parser::getText)) ? reader : this::skip;
      advance();
      value.run();
    }
  }

  /** Returns a text, or a number as it is written. Any other value is skipped, and gives "". */
  String scalar() {
    String text = isString() || parser.currentToken().isNumeric() ? attempt(parser::getText) : "";
    skip();
    return text;
  }

  void skip() {
    attempt(parser::skipChildren);
  }

  String string() {
    expect(isString(), "a text in quotes");
    return attempt(parser::getText);
  }

  /** Reads one of some choices by its name. */
  <T> T choice(String what, T[] choices) {
    return Messages.choose(what, string(), List.of(choices));
  }

  double number() {
    expect(parser.currentToken().isNumeric(), "a number");
    String digits = attempt(parser::getText);
    return Limits.number(digits.endsWith("INF") ? "Infinity" : digits);
  }

  double coordinate() {
    double value = number();
    Decimals.requireCoordinate(value, "this coordinate");
    return value;
  }

  Point point() {
    double[] at = fixedList(2, "[x, y]", this::coordinate);
    return new Point(at[0], at[1]);
  }

  /** Reads a list of exactly so many numbers, whose meaning the shape gives. */
  double[] fixedList(int count, String shape, DoubleSupplier element) {
    expect(isArray(), shape);
    double[] values = new double[count];
    int found = 0;
    while (advance() && !isEndOfArray()) {
      if (found == count) {
        throw new UmbraException(
            "expected " + shape + ", but found more numbers (decimals take a point, not a comma)");
      }
      values[found++] = element.getAsDouble();
    }
    if (found < count) {
      throw new UmbraException("expected " + shape + ", but found " + Words.count(found, "number"));
    }
    return values;
  }

  /** Checks the value of a "format" key. */
  void format(List<String> known) {
    String found = string();
    if (!known.contains(found)) {
      String read = Words.joined(known.stream().map(Messages::quote).toList(), " or ");
      throw new UmbraException(
          "the format is %s, but this version of Umbra reads %s here"
              .formatted(Messages.quote(found), read));
    }
  }

  boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  private boolean isString() {
    return parser.currentToken() == JsonToken.VALUE_STRING;
  }

  boolean isArray() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  boolean isEndOfArray() {
    return parser.currentToken() == JsonToken.END_ARRAY;
  }

  boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  static void requireKeys(Set<String> found, List<String> required) {
    for (String key : required) {
      if (!found.contains(key)) {
        throw new UmbraException("the key " + Messages.quote(key) + " is missing");
      }
    }
  }

  /** Returns where the cursor stands, such as "line 4, robots[1].start". */
  String place() {
    StringBuilder path = new StringBuilder();
    for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray() && at.hasCurrentIndex()) {
        path.insert(0, "[" + at.getCurrentIndex() + "]");
      } else if (at.hasCurrentName()) {
        String key = at.getCurrentName();
        path.insert(0, "." + (key.matches("\\w{1,30}") ? key : Messages.quote(key)));
      }
    }
    String shown = path.length() > 100 ? path.substring(0, 100) + "..." : path.toString();
    String line = "line " + parser.currentLocation().getLineNr();
    return shown.isEmpty() ? line : line + ", " + shown.replaceFirst("^\\.", "");
  }

  private void expect(boolean met, String what) {
    if (!met) {
      String found = isObject() ? "an object" : isArray() ? "a list" : attempt(parser::getText);
      found = isString() ? "the text " + Messages.quote(found) : found;
      throw new UmbraException("expected " + what + ", but found " + found);
    }
  }

  private <T> T attempt(Step<T> step) {
    try {
      return step.run();
    } catch (JsonProcessingException e) {
      // Jackson's advice on its own settings is of no use to someone who holds a file.
      String cause =
          e.getOriginalMessage()
              .replaceAll(
                  "(?s)(\\s*\\((start marker|for \\w+ starting|not recognized|consider enabling)|: enable `).*",
                  "")
              .replaceAll(", from `[^`]*`", "")
              .replaceAll("\\p{Cc}", "?");
      if (e instanceof StreamConstraintsException) {
        Limits.require(
            parser.getParsingContext().getNestingDepth(), Limits.NESTING, "levels of nesting");
        throw new UmbraException(cause);
      }
      throw new UmbraException(
          source.mayHaveFalseBackslashes()
              ? "the file is not UTF-8, and a name in it seems to be in a code page such as Shift JIS, GBK or Big5; save the file as UTF-8"
              : "not valid JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
