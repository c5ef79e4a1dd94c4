package io.github.umbra.io;

import io.github.umbra.model.Decimals;
import io.github.umbra.model.Point;
import io.github.umbra.model.UmbraException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the polygons of well-known text. JTS's reader builds a whole geometry before any limit can
 * be checked, knows no SRID prefix, and takes a missing comma for a third coordinate.
 */
final class Wkt {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final List<String> TAGS = List.of("zm", "z", "m");
  private static final Pattern BEGINNING =
      Pattern.compile("(?is)(?:srid\\s*=|[a-z]+[\\s\\h]*(?:zm|z|m)?[\\s\\h]*(?:\\(|empty)).*");

  private final Characters text;
  private final PolygonCollector polygons;
  private final Matcher number = NUMBER.matcher("");
  private String token = "";
  private int line = 1;

  /** How many numbers each vertex of this geometry has, or 0 until a tag or a vertex tells. */
  private int dimension;

  /** How many points the polygon or surface being read has so far. */
  private int points;

  private Wkt(Source source, PolygonCollector polygons) {
    this.text = new Characters(source);
    this.polygons = polygons;
  }

  static boolean begins(String head) {
    return BEGINNING.matcher(head).matches()
        || GeometryType.find(head.replaceFirst("(?i)[\\s\\h]*(zm|z|m)?[\\s\\h]*$", "")).isPresent();
  }

  /** Reads a file of any number of geometries; an error names its line. */
  static void read(Source source, PolygonCollector polygons) {
    Wkt wkt = new Wkt(source, polygons);
    polygons.place = () -> "line " + wkt.line;
    Messages.at(polygons.place, wkt::geometries);
  }

  /** Reads a text that stands in another file, and returns how many polygons it held. */
  static int readEmbedded(String text, PolygonCollector polygons) {
    if (text.isBlank()) {
      throw new UmbraException("expected a polygon as WKT, but the text is empty");
    }
    int before = polygons.count();
    new Wkt(Source.of(text), polygons).geometries();
    return polygons.count() - before;
  }

  private void geometries() {
    advance();
    while (!token.isEmpty()) {
      if (accept("srid")) {
        expect("=");
        polygons.declare(Crs.ofCode((long) number(false)));
        expect(";");
      }
      geometry(1);
      if (!accept(";")) {
        accept(",");
      }
    }
  }

  private void geometry(int depth) {
    GeometryType type = type();
    switch (type) {
      case POLYGON, TRIANGLE, CURVE_POLYGON -> polygon(depth);
      case MULTI_POLYGON -> list(depth, () -> polygon(depth + 1));
      case MULTI_SURFACE -> list(depth, () -> surfacePart(depth + 1));
      case TIN, POLYHEDRAL_SURFACE -> faces(depth);
      case GEOMETRY_COLLECTION -> list(depth, () -> geometry(depth + 1));
      default -> {
        polygons.skip(type.toString());
        list(depth, () -> skipElement(depth + 1));
      }
    }
  }

  /** Reads the name of a type, with the tag for Z and M that may be joined to it or follow it. */
  private GeometryType type() {
    if (token.isEmpty() || !Character.isLetter(token.charAt(0))) {
      throw unexpected("a geometry such as POLYGON");
    }
    String word = Messages.lower(token);
    String tag = TAGS.stream().filter(word::endsWith).findFirst().orElse("");
    GeometryType type = GeometryType.named(token.substring(0, token.length() - tag.length()));
    advance();
    if (tag.isEmpty() && TAGS.contains(Messages.lower(token))) {
      tag = token;
      advance();
    }
    dimension = tag.isEmpty() ? 0 : 2 + tag.length();
    return type;
  }

  /** Returns whether the name of a type comes next, as it may inside a curve or a surface. */
  private boolean atType() {
    return !token.isEmpty()
        && Character.isLetter(token.charAt(0))
        && !token.equalsIgnoreCase("empty")
        && !token.equalsIgnoreCase("nan");
  }

  private void surfacePart(int depth) {
    if (atType()) {
      geometry(depth);
    } else {
      polygon(depth);
    }
  }

  private void polygon(int depth) {
    int began = line;
    points = 0;
    List<List<Point>> rings = rings(depth);

    // An error in the polygon as a whole is reported at its first line.
    int reached = line;
    line = began;
    polygons.add(rings);
    line = reached;
  }

  private void faces(int depth) {
    points = 0;
    List<List<List<Point>>> faces = new ArrayList<>();
    list(
        depth,
        () -> {
          List<List<Point>> rings = rings(depth + 1);
          if (!rings.stream().allMatch(List::isEmpty)) {
            faces.add(rings);
          }
        });
    polygons.addSurface(faces);
  }

  private List<List<Point>> rings(int depth) {
    List<List<Point>> rings = new ArrayList<>();
    list(
        depth,
        () -> {
          List<Point> ring = new ArrayList<>();
          curve(depth + 1, ring);
          if (!ring.isEmpty() || rings.isEmpty()) {
            rings.add(ring);
          }
        });
    return rings;
  }

  /** Adds the vertices of a curve, which must be straight between them, to a ring. */
  private void curve(int depth, List<Point> ring) {
    GeometryType type = atType() ? type() : GeometryType.LINE_STRING;
    switch (type) {
      case LINE_STRING -> {
        // Each piece of a compound curve repeats the end of the one before.
        if (!ring.isEmpty() && token.equals("(")) {
          ring.remove(ring.size() - 1);
        }
        list(depth, () -> ring.add(vertex()));
      }
      case COMPOUND_CURVE -> list(depth, () -> curve(depth + 1, ring));
      default -> throw type.unsupported();
    }
  }

  private Point vertex() {
    PolygonCollector.requireFewPoints(++points);
    double x = number(true);
    if (token.equals(",") || token.equals(")")) {
      throw new UmbraException(
          "a vertex has only the number %s; put a space between x and y, and write decimals with a point"
              .formatted(Decimals.format(x)));
    }
    Point vertex = new Point(x, number(true));
    int count = 2;
    while (count <= 4 && (token.equalsIgnoreCase("nan") || number.reset(token).matches())) {
      advance();
      count++;
    }
    if (count > 4 || (dimension != 0 && count != dimension)) {
      throw new UmbraException(
          "the vertex %s has %s numbers where %s were expected; is a comma missing?"
              .formatted(vertex, count, Math.max(dimension, 2)));
    }
    dimension = count;
    return vertex;
  }

  private void skipElement(int depth) {
    if (atType() && !type().hasNoArea()) {
      throw new UmbraException(
          "a point or a line cannot hold a polygon; is a parenthesis missing?");
    }
    if (token.equals("(") || token.equalsIgnoreCase("empty")) {
      list(depth, () -> skipElement(depth + 1));
      return;
    }
    do {
      if (!accept("nan")) {
        number(false);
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

  private double number(boolean isCoordinate) {
    if (!number.reset(token).matches()) {
      throw unexpected("a number");
    }
    double value = Limits.number(token);
    if (isCoordinate) {
      Decimals.requireCoordinate(value, "a coordinate");
    }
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
    String found = token.isEmpty() ? "the text ends" : "found " + Messages.quote(token);
    return new UmbraException("expected " + what + ", but " + found);
  }

  private void advance() {
    text.skipBlanksAndComments();
    line = text.peek() < 0 ? line : text.line();
    IntPredicate inWord = c -> !isPunctuation(c) && !Characters.isBlank(c);
    token =
        isPunctuation(text.peek())
            ? String.valueOf(text.next())
            : text.takeWhile(inWord, Limits.NUMBER_LENGTH, "characters in one word or number");
  }

  private static boolean isPunctuation(int c) {
    return c == '(' || c == ')' || c == ',' || c == ';' || c == '=';
  }
}
