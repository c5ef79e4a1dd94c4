package io.github.umbra.io;

import io.github.umbra.model.UmbraException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The wording of errors and warnings. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  /** Prints to standard error, which is where both a notebook and a terminal show it. */
  public static void warn(String warning) {
    System.err.println("warning: " + warning.replaceAll("\\p{Cc}", "?"));
  }

  /** Quotes a user's text, shortened, and without characters that would steer a terminal. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
  }

  /** Returns the error for a word that is none of the known ones, with the nearest of them. */
  static UmbraException unknown(String what, String word, List<String> known) {
    String typed = lower(word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
    ToIntFunction<String> edits = right -> editDistance(typed, lower(right));
    String suggestion =
        known.stream()
            .min(Comparator.comparingInt(edits))
            .filter(
                right -> 2 * edits.applyAsInt(right) <= Math.max(right.length(), typed.length()))
            .map(right -> "did you mean " + quote(right) + "?")
            .orElse("expected one of: " + String.join(", ", known));
    return new UmbraException("unknown " + what + " " + quote(word) + "; " + suggestion);
  }

  /** Returns the choice that is written like the word, in any letter case. */
  static <T> T choose(String what, String word, List<T> choices) {
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(word.strip())) {
        return choice;
      }
    }
    throw unknown(what, word, choices.stream().map(Object::toString).toList());
  }

  /** Runs work, and puts the place that it has reached before any error. */
  static void at(Supplier<String> place, Runnable work) {
    try {
      work.run();
    } catch (UmbraException e) {
      throw e.at(place.get());
    }
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }
}
