package io.github.umbra.io.gis;

import io.github.umbra.io.scene.Draft;
import io.github.umbra.io.text.Characters;
import io.github.umbra.io.text.Limits;
import io.github.umbra.io.text.Messages;
import io.github.umbra.io.text.Source;
import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads the polygons of well-known text. JTS's reader builds a whole geometry before any limit can
 * be checked, knows no SRID prefix, and takes a missing comma for a third coordinate.
 */
public final class Wkt {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final List<String> TAGS = List.of("zm", "z", "m");
  private static final Pattern BEGINNING =
      Pattern.compile(
          "(?i)(srid\\s*=|#|[a-z]+[\\s\\h]*(zm|z|m)?[\\s\\h]*(\\(|empty|$)).*", Pattern.DOTALL);

  private final Characters text;
  private final Draft draft;
  private final Matcher number = NUMBER.matcher("");
  private String token = "";
  private boolean atNumber;
  private int line = 1;
  private int dimension;
  private int points;

  private Wkt(Source source, Draft draft) {
    this.text = new Characters(source);
    this.draft = draft;
  }

  public static boolean begins(String head) {
    return BEGINNING.matcher(head).matches();
  }

  /** Reads a file of any number of geometries; an error names its line. */
  public static void read(Source source, Draft draft) {
    Wkt wkt = new Wkt(source, draft);
    try {
      wkt.geometries();
    } catch (UmbraException e) {
      throw e.at("line " + wkt.line);
    }
  }

  /** Reads a text that stands inside another file, which gives the place of an error. */
  public static void readEmbedded(String text, Draft draft) {
    if (text.isBlank()) {
      throw new UmbraException("expected a polygon as WKT, but the text is empty");
    }
    new Wkt(Source.of(text), draft).geometries();
  }

  private void geometries() {
    advance();
    while (!token.isEmpty()) {
      if (accept("srid")) {
        expect("=");
        number();
        expect(";");
      }
      geometry(1);
      if (!accept(";")) {
        accept(",");
      }
    }
  }

  private void geometry(int depth) {
    if (token.isEmpty() || !Character.isLetter(token.charAt(0))) {
      throw unexpected("a geometry such as POLYGON");
    }
    String word = Messages.lower(token);
    String tag = TAGS.stream().filter(word::endsWith).findFirst().orElse("");
    GeometryType shape =
        GeometryType.named(token.substring(0, Math.max(0, token.length() - tag.length())));
    advance();
    if (tag.isEmpty() && TAGS.contains(Messages.lower(token))) {
      tag = token;
      advance();
    }
    dimension = tag.isEmpty() ? 0 : 2 + tag.length();
    switch (shape) {
      case POLYGON -> polygon(depth);
      case MULTI_POLYGON -> list(depth, () -> polygon(depth + 1));
      case GEOMETRY_COLLECTION -> list(depth, () -> geometry(depth + 1));
      default -> {
        draft.skip(shape.toString());
        list(depth, () -> skipElement(depth + 1));
      }
    }
  }

  private void polygon(int depth) {
    int began = line;
    points = 0;
    List<List<Coordinate>> rings = new ArrayList<>();
    list(
        depth,
        () -> {
          List<Coordinate> ring = new ArrayList<>();
          list(depth + 1, () -> ring.add(vertex()));
          if (!ring.isEmpty() || rings.isEmpty()) {
            rings.add(ring);
          }
        });
    if (points == 0) {
      draft.skip("empty");
      return;
    }
    int reached = line;
    line = began;
    draft.addCover(rings);
    line = reached;
  }

  private Coordinate vertex() {
    Draft.requireFewPoints(++points);
    double x = coordinate();
    if (token.equals(",") || token.equals(")")) {
      throw new UmbraException(
          "a vertex has only the number "
              + Decimals.format(x)
              + "; put a space between x and y, and write decimals with a point");
    }
    Coordinate vertex = new Coordinate(x, coordinate());
    int count = 2;
    while (count <= 4 && (token.equalsIgnoreCase("nan") || atNumber)) {
      advance();
      count++;
    }
    if (count > 4 || (dimension != 0 && count != dimension)) {
      throw new UmbraException(
          "the vertex %s has %s numbers where %s were expected; is a comma missing?"
              .formatted(new Point(x, vertex.y), count, Math.max(dimension, 2)));
    }
    dimension = count;
    return vertex;
  }

  private void skipElement(int depth) {
    if (token.equals("(") || token.equalsIgnoreCase("empty")) {
      list(depth, () -> skipElement(depth + 1));
      return;
    }
    do {
      if (!accept("nan")) {
        number();
      }
    } while (!token.equals(",") && !token.equals(")"));
  }

  /** Reads EMPTY, or elements between parentheses. */
  private void list(int depth, Runnable element) {
    Limits.require(depth, Limits.NESTING, "levels of nesting");
    if (!accept("empty")) {
      expect("(");
      do {
        element.run();
      } while (accept(","));
      expect(")");
    }
  }

  private double coordinate() {
    if (atNumber) {
      Decimals.requireCoordinate(Limits.number(token), "a coordinate");
    }
    return number();
  }

  private double number() {
    if (!atNumber) {
      throw unexpected("a number");
    }
    double value = Limits.number(token);
    advance();
    return value;
  }

  private void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected(Messages.quote(expected));
    }
  }

  private boolean accept(String expected) {
    boolean found = token.equalsIgnoreCase(expected);
    if (found) {
      advance();
    }
    return found;
  }

  private UmbraException unexpected(String what) {
    return new UmbraException(
        "expected "
            + what
            + ", but "
            + (token.isEmpty() ? "the text ends" : "found " + Messages.quote(token)));
  }

  private void advance() {
    text.skipWhile(Characters::isBlank);
    while (text.peek() == '#') {
      text.skipWhile(c -> c != '\n');
      text.skipWhile(Characters::isBlank);
    }
    line = text.peek() < 0 ? line : text.line();
    token =
        isPunctuation(text.peek())
            ? String.valueOf(text.next())
            : text.takeWhile(
                c -> !isPunctuation(c) && !Characters.isBlank(c),
                Limits.NUMBER_LENGTH,
                "characters in one word or number");
    atNumber = number.reset(token).matches();
  }

  private static boolean isPunctuation(int c) {
    return c == '(' || c == ')' || c == ',' || c == ';' || c == '=';
  }
}
