package io.github.umbra.io;

import io.github.umbra.model.Bounds;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Moving AI maps and scenarios: the vertex rule, with x the column and y the row. */
final class MovingAi {
  private static final int LONGEST_LINE = 1 << 20;
  private static final Pattern GAP = Pattern.compile("[\\s\\h]+");

  private final Characters text;
  private int line = 1;

  private int width;
  private int height;
  private final BitSet water = new BitSet();

  private MovingAi(Source source) {
    this.text = new Characters(source);
  }

  static boolean beginsMap(String head) {
    return head.matches("(?is)(type|height|width)[\\s\\h]+\\w.*");
  }

  static boolean beginsScenario(String head) {
    // Older scenarios have no version line, and begin with a robot.
    return head.matches("(?is)version[\\s\\h]+\\d.*")
        || head.matches("(?is)\\d+[\\s\\h]+[^(]*\\.map[\\s\\h][^(]*")
        || head.matches("\\d+\\s+[^(\\s]+(\\s+\\d+){6}(\\s+[\\d.,]+)?\\s*");
  }

  static MovingAi readMap(Source source, Draft draft) {
    MovingAi file = new MovingAi(source);
    Messages.at(() -> "line " + file.line, () -> file.map(draft));
    return file;
  }

  static void readScenario(Source source, Draft draft) {
    MovingAi file = new MovingAi(source);
    Messages.at(() -> "line " + file.line, () -> file.scenario(source, draft));
  }

  private void map(Draft draft) {
    for (String header = nextLine(); !header.equalsIgnoreCase("map"); header = nextLine()) {
      String[] words = GAP.split(header, 2);
      if (words.length < 2) {
        throw new UmbraException(
            "expected a type, height, width or map line, but found " + Messages.quote(header));
      }
      switch (Messages.choose("header", words[0], List.of("type", "height", "width"))) {
        case "height" -> height = whole(words[1], "the height");
        case "width" -> width = whole(words[1], "the width");
        default -> {}
      }
    }
    if (width == 0 || height == 0) {
      throw new UmbraException("the map needs a height and a width of at least 1 before its rows");
    }
    for (int y = 0; y < height; y++) {
      row(nextRow(), y, draft);
    }
    if (!nextRow().isEmpty()) {
      throw new UmbraException("the map has more rows than its height of " + height);
    }
    draft.bounds = new Bounds(-0.5, -0.5, width - 0.5, height - 0.5);
    draft.rule = Grid.Rule.VERTEX;
  }

  private void row(String row, int y, Draft draft) {
    if (row.isEmpty()) {
      throw new UmbraException("the map ends after %s of its %s rows".formatted(y, height));
    }
    if (row.length() != width) {
      throw new UmbraException(
          "this row has %s cells, but the width is %s".formatted(row.length(), width));
    }
    for (int x = 0; x < width; x++) {
      switch (row.charAt(x)) {
        case '.', 'G', 'S', 'E' -> {}
        case '@', 'O', 'T' -> draft.block(new Point(x, y));
        case 'W' -> {
          draft.block(new Point(x, y));
          water.set(y * width + x);
        }
        default ->
            throw new UmbraException(
                "column %s holds %s; free cells are . G S E and blocked ones are @ O T W"
                    .formatted(x + 1, Messages.quote(row.substring(x, x + 1))));
      }
    }
  }

  private void scenario(Source source, Draft draft) {
    String entry = nextLine();
    if (Messages.lower(entry).startsWith("version")) {
      if (!entry.matches("(?i)version[\\s\\h]+1([.,]0*)?")) {
        throw new UmbraException("expected \"version 1\", but found " + Messages.quote(entry));
      }
      entry = nextLine();
    }
    MovingAi map = null;
    String mapName = "";
    // The last column may be missing, but from every line, or a lost field would shift the others.
    int afterName = entry.matches("(?i)\\S+[\\s\\h]+(\\S+|.*\\.map)([\\s\\h]+\\d+){6}") ? 6 : 7;
    for (int robot = 0; !entry.isEmpty(); entry = nextLine(), robot++) {
      // A map's name may hold spaces, so the fields after it are counted from the end.
      String[] fields = GAP.split(entry, -1);
      int at = fields.length - afterName;
      if (at < 2) {
        throw new UmbraException(
            "expected 9 fields (bucket, map, width, height, start x, start y, goal x, goal y, length), or 8 on every line, with tabs or spaces between them, but found "
                + fields.length);
      }
      String named = String.join(" ", Arrays.copyOfRange(fields, 1, at));
      if (map == null) {
        mapName = named;
        Path path = beside(source, named);
        map = Formats.in(path.toString(), () -> readMap(Source.of(path), draft));
      } else if (afterName == 6 && named.startsWith(mapName + " ")) {
        throw new UmbraException("this line has more fields than the first, which has no length");
      } else if (!named.equals(mapName)) {
        throw new UmbraException(
            "this robot is on the map %s, but the first is on %s"
                .formatted(Messages.quote(named), Messages.quote(mapName)));
      }
      map.requireSize(whole(fields[at], "the width"), whole(fields[at + 1], "the height"));
      Point start = new Point(whole(fields[at + 2], "start x"), whole(fields[at + 3], "start y"));
      Point goal = new Point(whole(fields[at + 4], "goal x"), whole(fields[at + 5], "goal y"));
      if (draft.wantsRobot(robot)) {
        map.requireLand(start, "start");
        map.requireLand(goal, "goal");
        draft.addRobot(new Robot(start, goal), "line " + line);
      }
    }
    if (map == null) {
      throw new UmbraException("the scenario has no robots, and so names no map");
    }
  }

  /** Some solvers write 0 x 0 for the size, and mean that of the map. */
  private void requireSize(int givenWidth, int givenHeight) {
    if ((givenWidth != width || givenHeight != height) && (givenWidth != 0 || givenHeight != 0)) {
      throw new UmbraException(
          "this line is for a map of %s x %s, but the map is %s x %s; the format would have the map scaled, which Umbra does not do"
              .formatted(givenWidth, givenHeight, width, height));
    }
  }

  private void requireLand(Point cell, String which) {
    if (cell.x() < width && cell.y() < height && water.get((int) (cell.y() * width + cell.x()))) {
      throw new UmbraException(
          "its %s %s is a blocked cell, since it is water (W); the format lets a robot travel within water, which Umbra does not"
              .formatted(which, cell));
    }
  }

  /** Looks only in the scenario's folder, so that a file cannot have any other file read. */
  private static Path beside(Source scenario, String mapName) {
    if (!scenario.isFile()) {
      throw new UmbraException("a scenario must be a file, with its map beside it");
    }
    String name = mapName.substring(mapName.replace('\\', '/').lastIndexOf('/') + 1);
    File folder = Objects.requireNonNull(scenario.file().toAbsolutePath().getParent()).toFile();
    if (new File(folder, name).isFile()) {
      return scenario.file().resolveSibling(name);
    }
    File[] alike = folder.listFiles(file -> file.getName().equalsIgnoreCase(name) && file.isFile());
    if (alike != null && alike.length == 1) {
      return alike[0].toPath();
    }
    throw new UmbraException(
        "the map " + Messages.quote(name) + " is not beside the scenario; put it in " + folder);
  }

  private static int whole(String digits, String what) {
    if (digits.length() > 9 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new UmbraException(
          what + " is " + Messages.quote(digits) + ", but must be a whole number below 1e9");
    }
    return Integer.parseInt(digits);
  }

  private String nextLine() {
    text.skipBlanksAndComments();
    return nextRow();
  }

  /** Returns the next line that is not blank, trimmed, or "" at the end. A # begins no comment. */
  private String nextRow() {
    text.skipWhile(Characters::isBlank);
    line = text.peek() < 0 ? line : text.line();
    String read = text.takeWhile(c -> c != '\n', LONGEST_LINE, "characters on one line");
    int end = read.length();
    while (end > 0 && Characters.isBlank(read.charAt(end - 1))) {
      end--;
    }
    return read.substring(0, end);
  }
}
