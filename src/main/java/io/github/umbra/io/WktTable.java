package io.github.umbra.io;

import io.github.umbra.model.UmbraException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the polygons of a table in which one column holds WKT, as GIS programs, data frames and
 * spreadsheets write it. The column is found by its content, so it needs no particular name.
 *
 * <p>A general CSV parser would need to be told the separator, has no limit on the length of a
 * cell, and would split unquoted WKT at its commas.
 */
final class WktTable {
  private static final String SEPARATORS = ",;\t|";

  /** How many characters of a cell are looked at to tell whether it is a geometry. */
  private static final int START_LENGTH = 80;

  private static final Pattern SRID = Pattern.compile("(?i)\\s*'?srid\\s*=\\s*-?\\d+\\s*");

  /** An optional SRID, a word that may name a type, and an optional tag for Z and M. */
  private static final String TYPE =
      "(?:srid\\s*=\\s*-?\\d+\\s*;\\s*)?([a-z]+?)\\s*(?:zm|z|m)?\\s*";

  /** The start of a geometry: its type, and what tells it from a name such as "Point (north)". */
  private static final Pattern START =
      Pattern.compile(
          "(?i)"
              + TYPE
              + "(empty\\b|\\(\\s*(?:(\\()|[-+.\\d]|empty\\b|[a-z]+\\s*(?:zm|z|m)?\\s*(?:\\(|empty\\b)))");

  /** Enough to begin a file of plain WKT, where a comment may follow the parenthesis. */
  private static final Pattern OPENING = Pattern.compile("(?i)" + TYPE + "\\(");

  /** A geometry that has lost its type, or its parentheses. */
  private static final Pattern DAMAGED =
      Pattern.compile("(?i)\\(\\s*\\([\\s(]*[-\\d]|(multi)?polygon\\s+[-.\\d]+\\s+[-\\d]");

  /** How programs write a missing value. */
  private static final Set<String> MISSING =
      Set.of("", "null", "none", "na", "n/a", "#n/a", "nan", "<na>", "\\n", "-");

  private final Characters text;
  private final String separators;

  /** The line on which the last cell began. */
  private int line;

  /** The column of the last cell, counted from 1. */
  private int column;

  /** The column of the first polygon, or 0 until there is one. */
  private int polygonColumn;

  /** The separator or line break after the last cell. */
  private int end = '\n';

  private WktTable(Source source, String separators) {
    this.text = new Characters(source);
    this.separators = separators;
  }

  /** Returns the separator, if the text is such a table and not plain WKT. */
  static Optional<Character> separator(Source source) {
    if (isPlainWkt(source)) {
      return Optional.empty();
    }
    // With every separator allowed, the one beside the first geometry is the true one.
    WktTable table = new WktTable(source, SEPARATORS);
    while (table.text.peek() >= 0) {
      int before = table.end;
      if (isGeometry(table.nextCell())) {
        int beside = before == '\n' ? table.end : before;
        return Optional.of(beside == '\n' ? '\t' : (char) beside);
      }
    }
    return Optional.empty();
  }

  /** Reads every geometry. Below the first polygon, its column may hold nothing else. */
  static void read(Source source, char separator, PolygonCollector polygons) {
    WktTable table = new WktTable(source, String.valueOf(separator));
    polygons.place = () -> "line " + table.line + ", column " + table.column;
    while (table.text.peek() >= 0) {
      String cell = table.nextCell();
      Messages.at(polygons.place, () -> table.readCell(cell, polygons));
    }
  }

  private void readCell(String cell, PolygonCollector polygons) {
    boolean expected = column == polygonColumn;
    if (expected && cell.length() < START_LENGTH && MISSING.contains(Messages.lower(cell))) {
      polygons.skip("empty");
    } else if (expected || isGeometry(cell)) {
      if (Wkt.readEmbedded(cell, polygons) > 0 && !expected) {
        if (polygonColumn > 0) {
          throw new UmbraException(
              "column " + polygonColumn + " holds polygons too; keep only one of the two columns");
        }
        polygonColumn = column;
      }
    } else if (end == '\n' && column > 1 && column < polygonColumn) {
      // The row ends before the column of polygons.
      polygons.skip("empty");
    }
  }

  /** Returns whether the text begins with a geometry that has no other cell beside it. */
  private static boolean isPlainWkt(Source source) {
    Characters text = new Characters(source);
    text.skipBlanksAndComments();
    String start = text.take(START_LENGTH, c -> c != ')');
    Matcher opening = OPENING.matcher(start);
    if (!isGeometry(start)
        && !(opening.lookingAt() && GeometryType.find(opening.group(1)).isPresent())) {
      return false;
    }
    long open = start.chars().filter(c -> c == '(').count();
    while (open > 0 && text.peek() >= 0) {
      char c = text.next();
      open += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    text.skipWhile(c -> c == ' ');
    if (SEPARATORS.indexOf(text.peek()) < 0) {
      return true;
    }
    boolean single = text.next() != '|' && text.peek() != ',' && text.peek() != ';';
    text.skipWhile(c -> c != '\n' && Characters.isBlank(c));
    return single
        && (text.peek() < 0
            || text.peek() == '\n'
            || text.peek() == '#'
            || isGeometry(text.take(START_LENGTH, c -> true)));
  }

  /** A misspelt or damaged geometry counts too, so that it is refused and not passed over. */
  private static boolean isGeometry(String cell) {
    String start = Messages.lower(cell.substring(0, Math.min(cell.length(), START_LENGTH)));
    // Most cells of a table are ruled out far more cheaply than by a pattern.
    if (start.indexOf('(') < 0 && !start.contains("polygon") && !start.contains("empty")) {
      return false;
    }
    Matcher geometry = START.matcher(start.replace('\u00a0', ' ').replace('\'', ' ').strip());
    return geometry.lookingAt()
        ? geometry.group(3) != null || GeometryType.find(geometry.group(1)).isPresent()
        : DAMAGED.matcher(start).lookingAt();
  }

  /** Returns the next cell without its quotes, and takes the separator after it. */
  private String nextCell() {
    if (end == '\n') {
      text.skipWhile(c -> c == '\n');
      column = 0;
    }
    column++;
    line = text.line();
    text.skipWhile(c -> c != '\n' && c != '\t' && Characters.isBlank(c));
    StringBuilder cell = new StringBuilder();
    boolean quoted = text.peek() == '"';
    boolean inQuotes = false;
    // The parentheses that are open in unquoted WKT, within which a comma separates no cells.
    int open = 0;
    boolean mayBeGeometry = !quoted;
    end = '\n';
    while (text.peek() >= 0 && cell.length() <= Limits.TEXT_LENGTH) {
      char c = text.next();
      if (quoted && c == '"') {
        // A doubled quote leaves and enters the quotes again. It matters only in names, which are
        // not kept.
        inQuotes = !inQuotes;
        continue;
      }
      boolean inGeometry =
          open > 0 || (c == ';' && cell.length() < START_LENGTH && SRID.matcher(cell).matches());
      if (!inQuotes && (c == '\n' || (!inGeometry && separators.indexOf(c) >= 0))) {
        end = c;
        break;
      }
      cell.append(c);
      if (c == '(' && open == 0 && mayBeGeometry) {
        mayBeGeometry =
            cell.length() < START_LENGTH && isGeometry(cell + (text.peek() == '(' ? "(" : "0"));
      }
      open += !mayBeGeometry ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    Messages.at(
        () -> "line " + line,
        () -> Limits.require(cell.length(), Limits.TEXT_LENGTH, "characters in one cell"));
    if (inQuotes && separators.length() == 1) {
      throw new UmbraException("the quote that opens this cell is never closed").at("line " + line);
    }
    String content = cell.toString().strip();
    boolean inApostrophes =
        content.length() > 1 && content.startsWith("'") && content.endsWith("'");
    return inApostrophes ? content.substring(1, content.length() - 1) : content;
  }
}
