package io.github.umbra.view.chart;

import io.github.umbra.model.UmbraException;
import io.github.umbra.view.chart.Style.UserColour;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.File;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a shape is filled and outlined, and the palette. Stripes always mean exposure.
 *
 * @param fill the colour inside, if any
 * @param line the colour of the outline, if any
 * @param width the outline's width in pixels
 * @param pattern what sets it apart without colour
 */
public record Ink(@Nullable Color fill, @Nullable Color line, double width, Pattern pattern) {
  /** The ways to tell inks apart in black and white. */
  public enum Pattern {
    SOLID,
    DASHED,
    /** Dashed, with white in the gaps, so that a line beneath cannot fill them. */
    DASHED_ON_WHITE,
    STRIPED
  }

  static {
    // An X display that is named but not running here, as from an old login, would make every
    // picture fail. With none named, Java decides rightly by itself. This comes before the first
    // colour, whose class settles whether AWT will look for a display.
    String display = System.getenv("DISPLAY");
    if (display != null
        && !new File("/tmp/.X11-unix", display.replaceFirst("^:(\\d+).*", "X$1")).exists()) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
  }

  public static final Color PAPER = Color.WHITE;
  public static final Color DARK = new Color(0x1A1A1A);
  public static final Color GREY = new Color(0x606770);
  public static final Color FAINT = new Color(0xE4E6E9);

  /** Marks a breach of the rules, and nothing else. */
  public static final Color ALARM = new Color(0xE00016);

  /** So many colours at the head of the palette suit colour-blind readers. */
  public static final int COLOURS = 8;

  /** Six colours of Okabe and Ito, two of Paul Tol, and sixteen more that differ from them. */
  private static final int[] PALETTE = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255,
    0x8DB600, 0x7B4A12, 0x9B30FF, 0x004D40, 0xFF2E9A, 0x00CED1, 0x77772B, 0xFF9E8A,
    0x2B50FF, 0x3CD070, 0xA00000, 0xB9A3F5, 0xD9CB1E, 0x2F4858, 0xC9A27C, 0x1E7A1E
  };

  /** Pairs of a name and the colour that it has in HTML. */
  private static final List<String> NAMED =
      List.of(
          """
 black #000 blue #00f brown #a52a2a cyan #0ff green #008000 grey #808080 magenta #f0f navy #000080
 orange #ffa500 pink #ffc0cb purple #800080 red #f00 teal #008080 white #fff yellow #ff0"""
              .split("\\s+"));

  private static final Color COVER_COLOUR = new Color(0x708090);

  public static final Ink COVER = cover(0);

  /** Returns the palette's colour at an index; the colours repeat. */
  public static Color colour(int index) {
    return new Color(PALETTE[index % PALETTE.length]);
  }

  /** Returns the colour of the robot at an index, which a user can change. */
  public static Color robot(int index) {
    return new UserColour(
        style -> index < style.robots().size() ? style.robots().get(index) : colour(index));
  }

  /** Returns the ink of the cover at an index, whose colour a user can change. */
  public static Ink cover(int index) {
    return area(translucent(coverColour(index, COVER_COLOUR), 64), coverColour(index, GREY), 1.5);
  }

  /** Returns a colour thinned with white: all of it at strength 1, none at 0. */
  public static Color tint(Color colour, double strength) {
    IntUnaryOperator mix = channel -> (int) Math.round(255 - strength * (255 - channel));
    return UserColour.derived(
        colour,
        c ->
            new Color(
                mix.applyAsInt(c.getRed()),
                mix.applyAsInt(c.getGreen()),
                mix.applyAsInt(c.getBlue())));
  }

  /** Returns a colour with an opacity from 0 to 255. */
  public static Color translucent(Color colour, int opacity) {
    return UserColour.derived(
        colour, c -> new Color(c.getRed(), c.getGreen(), c.getBlue(), opacity));
  }

  /** Returns black or white, whichever is easier to read on a colour. */
  public static Color onTopOf(Color colour) {
    return UserColour.derived(
        colour,
        c -> 0.3 * c.getRed() + 0.59 * c.getGreen() + 0.11 * c.getBlue() > 140 ? DARK : PAPER);
  }

  /** Reads a colour as HTML writes it: in three or six hexadecimal digits, or by a common name. */
  public static Color parse(@Nullable String text) {
    String colour = String.valueOf(text).toLowerCase(Locale.ROOT).replace("gray", "grey");
    int named = NAMED.indexOf(colour);
    String hex = named < 0 ? colour : NAMED.get(named | 1);
    if (!hex.matches("#(\\p{XDigit}{3}){1,2}")) {
      List<String> names = NAMED.stream().filter(name -> !name.startsWith("#")).toList();
      throw new UmbraException(
          "\"%s\" is not a colour: write one as \"#d55e00\", or use one of %s"
              .formatted(text, String.join(", ", names)));
    }
    return Color.decode(hex.length() == 4 ? hex.replaceAll("\\w", "$0$0") : hex);
  }

  /** Returns a colour as HTML writes it, without its opacity. */
  public static String hex(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
  }

  public static Ink area(Color fill, Color line, double width) {
    return new Ink(fill, line, width, Pattern.SOLID);
  }

  public static Ink fill(Color fill) {
    return new Ink(fill, null, 0, Pattern.SOLID);
  }

  public static Ink line(Color line, double width) {
    return new Ink(null, line, width, Pattern.SOLID);
  }

  /** Returns an ink of this width and pattern in other colours. */
  public Ink coloured(@Nullable Color otherFill, @Nullable Color otherLine) {
    return new Ink(otherFill, otherLine, width, pattern);
  }

  public Ink dashed() {
    return new Ink(fill, line, width, Pattern.DASHED);
  }

  public Ink dashedOnWhite() {
    return new Ink(fill, line, width, Pattern.DASHED_ON_WHITE);
  }

  /** Returns this ink with stripes across its fill, which must be of a box, or else its line. */
  public Ink striped() {
    return new Ink(fill, line, width, Pattern.STRIPED);
  }

  boolean isStriped() {
    return pattern == Pattern.STRIPED;
  }

  /** Returns the stroke of the outline. */
  BasicStroke stroke() {
    float dash = (float) (2 * width + 3);
    boolean dashed = pattern == Pattern.DASHED || pattern == Pattern.DASHED_ON_WHITE;
    return stroke(width, dashed ? new float[] {dash, 0.6f * dash} : null);
  }

  /** Returns the stroke of the white bars on a striped line. */
  BasicStroke bars() {
    return stroke(0.62 * width, new float[] {3, 5});
  }

  private static Color coverColour(int index, Color usual) {
    return new UserColour(
        style ->
            style.covers().isEmpty() ? usual : style.covers().get(index % style.covers().size()));
  }

  private static BasicStroke stroke(double width, float @Nullable [] dashes) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
