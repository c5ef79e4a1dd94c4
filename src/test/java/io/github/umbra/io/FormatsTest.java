package io.github.umbra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.files.SafeFile;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.UmbraException;
import io.github.umbra.model.Verdict;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;

class FormatsTest {
  private static final Cover SQUARE = Cover.rectangle(0, 0, 2, 2);

  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @Test
  void readsEveryKeyOfAnInstance() {
    assertThat(samples.scene("instance.json").instance())
        .isEqualTo(
            Instance.of(
                    List.of(
                        robot(0.5, 0.5, 7.5, 0.5),
                        robot(1.5, 1.5, 6.5, 1.5).size(1, 0.75).named("Zoë")),
                    List.of(SQUARE, Cover.rectangle(6, 0, 8, 2)))
                .withBounds(new Bounds(-1, -1, 9.25, 4))
                .withName("café yard"));
  }

  @Test
  void theNameDefaultsToTheFiles() {
    samples.write("Yard.v2.JSON", "{\"robots\": []}");
    assertThat(samples.scene("Yard.v2.JSON").instance().name()).isEqualTo("Yard.v2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"covers.wkt | 1 LineString, 1 Point", "covers.geojson | 1 MultiLineString, 1 null"})
  void keepsPolygonsAndCountsTheRest(String name, String skipped) {
    Formats.SceneFile file = samples.scene(name);
    assertThat(file.instance().covers())
        .containsExactly(
            Cover.rectangle(0, 0, 2.5, 2),
            Cover.rectangle(6, 0, 12, 6).withHole(Cover.polygon(8, 2, 8, 4, 10, 4, 10, 2)),
            Cover.polygon(0, 5, 4, 5, 0, 9.5));
    assertThat(file.warnings())
        .containsExactly(
            samples.path(name) + ": skipped 2 geometries that are no polygons (" + skipped + ")");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polygon((0 0,2 0,2 2,0 2,0 0))",
        "PolyGon\t((0 0, 2 0, 2 2, 0 2));",
        "POLYGON ((0e0 -0, +2. .0, 20E-1 0.2e+1, 0 2, 0 0))",
        "POLYGON\u00a0((0\u00a00, 2 0, 2 2, 0 2, 0 0))",
        "# the yard\nPOLYGON ((0 0, 2 0, 2 2, 0 2, 0 0)) # done",
        "POLYGON ((0 0 7, 2 0 7, 2 2 NaN, 0 2 7, 0 0 8))",
        "POLYGON ( # outline\n(0 0, 2 0, 2 2, 0 2))\nPOINT (1 1)",
        "Polygon 1,'POLYGON ((0 0, 2 0, 2 2, 0 2))'",
        "POLYGON M ((0 0 7, 2 0 7, 2 2 7, 0 2 7, 0 0 7))",
        "srid=4326;POLYGONM((0 0 7, 2 0 7, 2 2 7, 0 2 7, 0 0 7))",
        "POLYGON ZM ((0 0 7 1e12, 2 0 7 1, 2 2 7 1, 0 2 7 1, 0 0 7 1))",
        "MULTIPOLYGON (EMPTY, ((0 0, 2 0, 2 2, 0 2, 0 0)))",
        "POLYGON EMPTY, MULTIPOINT ((1 1), EMPTY), MULTIPOINT (1 1, 2 2), POLYGON ((0 0, 2 0, 2 2, 0 2))",
        "GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))))",
        "CURVEPOLYGON (COMPOUNDCURVE ((0 0, 2 0, 2 2), LINESTRING (2 2, 0 2, 0 0)))",
        "MultiSurface (Polygon ((0 0, 2 0, 2 2, 0 2, 0 0)))",
        "MULTISURFACE (((0 0, 2 0, 2 2, 0 2, 0 0))) MULTICURVE ((0 0, 1 1), CIRCULARSTRING (0 0, 1 1, 2 0))",
        "WKT\nPOLYGON ((0 0, 2 0, 2 2, 0 2))",
        "polygon\n'POLYGON ((0 0, 2 0, 2 2, 0 2))'\n''",
        "wkt_geom\tid\nPolygon ((0 0, 2 0, 2 2, 0 2))\t1\nNULL\t2",
        "POLYGON ((0 0, 2 0, 2 2, 0 2))\t1\tshed",
        "POLYGON ((0 0, 2 0, 2 2, 0 2)),1,shed",
        ",name,geometry\n0,Point (north),\n1,'a, ''b''\nc','POLYGON ((0 0, 2 0, 2 2, 0 2))'\n2,x,None",
        "sep=;\nBuildings (2024)\n\narea;shape;centre\n4,0;SRID=28992;POLYGON ((0 0, 2 0, 2 2, 0 2));POINT (1 1)\n;;",
        "id | geom\n---+---\n 1 | POLYGON((0 0,2 0,2 2,0 2,0 0))\n(1 row)",
        "\036{'type': 'Polygon', 'coordinates': []}\n\036{'type': 'Polygon', 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2]]]}\n",
        "{'robots': 2, 'steps': [], 'crs': null, 'type': 'Polygon', 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2]]]}",
        "// a shed\n{'type': 'Polygon', /* four */ 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2],]], # corners\n}",
        "{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {'kind': 'obstacle'}, 'geometry': {'type': 'Polygon', 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2]]]}}]}",
        "{'type': 'Polygon', 'coordinates': [[[0, 0], [2e0, 0], [2, 2], [0, 2]]], 'bbox': [0, 0, 2, 2]}",
        "{'type': 'Feature', 'geometry': {'type': 'polygon', 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2]]]}}",
        "[null, {'type': 'Polygon', 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2]]]}]",
        "{'type': 'Polygon', 'coordinates': []}\n{'type': 'Polygon', 'coordinates': [[[0, 0], [2, 0], [2, 2], [0, 2]]]}"
      })
  void everySpellingGivesTheSameSquare(String text) {
    assertThat(samples.parse(text.replace('\'', '"')).covers()).containsExactly(SQUARE);
    assertThat(
            Formats.parsePolygons(text.replace('\'', '"'), Role.COVER, ReadOptions.PLAIN)
                .get(Role.COVER))
        .containsExactly(SQUARE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TRIANGLE ((0 0, 2 0, 2 2, 0 0)) | 2",
        "TIN (((0 0, 2 0, 2 2, 0 0)), ((0 0, 2 2, 0 2, 0 0))) | 4",
        "POLYHEDRALSURFACE Z (((0 0 0, 2 0 0, 2 0 1, 0 0 1, 0 0 0)), ((0 0 1, 2 0 1, 2 2 1, 0 2 1, 0 0 1)), ((0 0 0, 0 2 0, 2 2 0, 2 0 0, 0 0 0))) | 4"
      })
  void aSurfaceGivesTheGroundUnderIt(String text, double area) {
    assertThat(samples.parse(text).covers())
        .singleElement()
        .extracting(cover -> cover.toJts().getArea())
        .isEqualTo(area);
  }

  @Test
  void aScenarioNeedsNoVersionOrSizeAndStationsAreFree() {
    Instance clean = samples.scene("yard.scen").instance();
    samples.write(
        "yard.map", Samples.text("yard.map").replace('S', 'E').replace("type octile", ""));
    String old = Samples.text("yard.scen").replace("version 1", "").replace("\t5\t3\t", "\t0\t0\t");
    assertThat(samples.parse(old).withName("yard")).isEqualTo(clean);
  }

  @Test
  void aNameThatBreaksTheJsonBlamesItsCodePage() {
    // In Shift JIS the second byte of this letter is a backslash.
    samples.write(
        "name.json",
        "{\"name\": \"\u8868\", \"robots\": []}".getBytes(Charset.forName("Shift_JIS")));
    assertThatThrownBy(() -> samples.scene("name.json"))
        .hasMessageContaining("save the file as UTF-8")
        .hasMessageNotContaining("not valid JSON");
  }

  @Test
  void readsCgShop() {
    Instance instance = samples.scene("corner.instance.json").instance();
    assertThat(instance)
        .isEqualTo(
            Instance.of(List.of(robot(0, 0, 1, 0), robot(1, 0, 1, 1)), List.of())
                .withGrid(new Grid(Grid.Rule.SQUARES, Set.of(new Point(0, 1), new Point(2, 2))))
                .withName("corner"));
    Verdict verdict =
        Formats.readSolution(samples.path("corner.solution.json"), instance)
            .verified(instance)
            .verdict()
            .orElseThrow();
    assertThat(verdict.makespan()).as("an empty step counts").isEqualTo(3);
    assertThat(verdict.sum()).isEqualTo(2);
  }

  @Test
  void readsAScenarioWithTheMapBesideIt() {
    assertThat(samples.scene("yard.scen").instance())
        .isEqualTo(
            Instance.of(List.of(robot(0, 0, 3, 2), robot(3, 0, 0, 2), robot(4, 2, 1, 0)), List.of())
                .withBounds(new Bounds(-0.5, -0.5, 4.5, 2.5))
                .withGrid(
                    new Grid(
                        Grid.Rule.VERTEX,
                        Set.of(new Point(4, 0), new Point(1, 1), new Point(2, 1), new Point(4, 1))))
                .withName("yard"));
  }

  @Test
  void findsAMapWhoseNameHasSpacesBackslashesAndAnotherCase() {
    samples.write("My Yard.MAP", Samples.text("yard.map"));
    String scenario =
        Samples.text("yard.scen")
            .replace("maps/small/yard", "C:\\maps\\my yard")
            .replace("version 1", "Version 1.0");
    assertThat(samples.parse(scenario).withName("yard"))
        .isEqualTo(samples.scene("yard.scen").instance());
  }

  @Test
  void robotsAfterTheFirstNeedNotBeValid() {
    Path file =
        samples.write("clash.scen", Samples.text("yard.scen").replace("4\t2\t1\t0", "0\t0\t1\t1"));
    assertThat(Formats.readScene(file, new ReadOptions(2, false, false)).instance().robots())
        .hasSize(2);
    assertThatThrownBy(() -> Formats.readScene(file, new ReadOptions(3, false, false)))
        .hasMessageContaining("line 4: robot R3");
    assertThatThrownBy(() -> Formats.readScene(file, new ReadOptions(4, false, false)))
        .hasMessageContaining("only 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void theEncodingChangesNothing(String encoding) {
    Charset charset = Charset.forName(encoding);
    assertSameResults(text -> text.getBytes(charset));
    if (encoding.startsWith("UTF")) {
      assertSameResults(text -> ("\ufeff" + text).getBytes(charset));
    }
  }

  @Test
  void aNameInAGuessedCodePageIsShownInAWarning() {
    assertThat(samples.scene("instance.json").warnings()).isEmpty();
    samples.write(
        "instance.json", Samples.text("instance.json").getBytes(Charset.forName("windows-1252")));
    assertThat(samples.scene("instance.json").warnings())
        .singleElement()
        .asString()
        .contains("Windows-1252", "café yard");
  }

  @Test
  void layoutChangesNothing() {
    List<UnaryOperator<String>> layouts =
        List.of(
            text -> text.replace("\n", "\r\n"),
            text -> text.replace("\n", "\r"),
            String::strip,
            text -> "\n \n" + text.replace("\n", " \t\n\n"),
            text -> text.replace("\t", "   "));
    layouts.forEach(
        layout -> assertSameResults(text -> layout.apply(text).getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    List<Object> clean = Samples.NAMES.stream().map(samples::read).toList();
    Instance instance = samples.scene("instance.json").instance();
    String written = InstanceJson.write(instance);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(Samples.NAMES.stream().map(samples::read)).isEqualTo(clean);
      assertThat(InstanceJson.write(instance)).isEqualTo(written);
      assertThat(SafeFile.extension(Path.of("A.GIF"), "gif")).isEqualTo("gif");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void freeCellsHideExactlyTheRobotsOnThem() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      StringBuilder map = new StringBuilder("height 6\nwidth 7\nmap");
      for (int cell = 0; cell < 42; cell++) {
        map.append(cell % 7 == 0 ? "\n" : "").append(random.nextInt(40) < trial ? '@' : '.');
      }
      Instance grid = samples.parse(map.toString());
      List<Polygon> covers = CellPolygons.free(grid).stream().map(Cover::toJts).toList();
      Set<Point> blocked = grid.grid().orElseThrow().blocked();
      assertThat(
              CellPolygons.blocked(grid).stream().mapToDouble(wall -> wall.toJts().getArea()).sum())
          .isEqualTo(blocked.size());
      assertThat(covers.stream().mapToDouble(Polygon::getArea).sum())
          .isEqualTo(42 - blocked.size());
      for (int x = 0; x < 7; x++) {
        for (int y = 0; y < 6; y++) {
          Polygon robot = Cover.rectangle(x - 0.5, y - 0.5, x + 0.5, y + 0.5).toJts();
          assertThat(covers.stream().anyMatch(cover -> cover.covers(robot)))
              .isEqualTo(!blocked.contains(new Point(x, y)));
        }
      }
    }
  }

  @Test
  void mutatedFilesGiveAResultOrOurOwnError() {
    List<String> pieces =
        List.of(
            "",
            "",
            "0",
            "-",
            "9e9",
            "1e-999999999",
            "NaN",
            ".",
            ",",
            "\"",
            "[",
            "]",
            "[]",
            "{",
            "}",
            "{}",
            "(",
            ")",
            "null",
            "true",
            "\n",
            " ",
            "\0",
            "\036",
            "\\",
            "/",
            "EMPTY",
            "@",
            "99999999999",
            "%s",
            "\ud83d");
    Random random = new Random(5);
    int results = 0;
    int errors = 0;
    for (String name : Samples.NAMES) {
      List<String> clean = List.of(Samples.text(name).split("(?<![\\w.])|(?![\\w.])"));
      for (int trial = 0; trial < Integer.getInteger("mutations", 400); trial++) {
        List<String> tokens = new ArrayList<>(clean);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(tokens.size());
          switch (random.nextInt(5)) {
            case 0 -> tokens.set(at, clean.get(random.nextInt(clean.size())));
            case 1 -> tokens.add(at, pieces.get(random.nextInt(pieces.size())));
            case 2 ->
                Collections.fill(
                    tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(30))), "");
            default -> tokens.set(at, pieces.get(random.nextInt(pieces.size())));
          }
        }
        byte[] bytes = String.join("", tokens).getBytes(StandardCharsets.UTF_8);
        if (trial % 10 == 0 && bytes.length > 0) {
          bytes[random.nextInt(trial % 20 == 0 ? 1 : bytes.length)] = (byte) random.nextInt(256);
        }
        samples.write(
            name, trial % 25 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes);
        try {
          samples.read(name);
          results++;
        } catch (UmbraException e) {
          assertThat(e.getMessage())
              .doesNotContain("jackson", "Feature.ALLOW", "StreamRead", "Exception");
          errors++;
        }
      }
      samples.write(name, Samples.text(name));
    }
    assertThat(results).isGreaterThan(100);
    assertThat(errors).isGreaterThan(1000);
  }

  private void assertSameResults(Function<String, byte[]> saved) {
    for (String name : Samples.NAMES) {
      Object clean = samples.read(name);
      samples.write(name, saved.apply(Samples.text(name)));
      assertThat(samples.read(name)).as(name).isEqualTo(clean);
    }
  }

  private static Robot robot(double x0, double y0, double x1, double y1) {
    return new Robot(new Point(x0, y0), new Point(x1, y1));
  }
}
