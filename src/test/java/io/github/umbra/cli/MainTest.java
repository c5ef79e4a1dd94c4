package io.github.umbra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.umbra.testing.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String SAMPLES = "src/test/resources/samples/";
  private static final String TRIP = "{'robots': [{'start': [0.5, 0.5], 'target': [6.5, 0.5]}]}";

  @TempDir Path folder;

  @Test
  void jsonIsOneSolutionALineAndABadFileStopsNoOther() throws IOException {
    Console<Integer> run = run("solve --json @instance.json missing.json @yard.scen");
    assertThat(run.result()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: missing.json: no such file").hasLineCount(1);
    assertThat(run.out()).hasLineCount(2);

    JsonNode first = new ObjectMapper().readTree(run.out().lines().toList().get(0));
    assertThat(first.fieldNames())
        .toIterable()
        .containsExactly(
            "format",
            "instance",
            "objective",
            "status",
            "value",
            "lowerBound",
            "seconds",
            "checksum",
            "schedule");
    assertThat(first.get("instance").asText()).isEqualTo("café yard");
    assertThat(run.out().lines())
        .satisfiesExactly(
            line ->
                assertThat(line).contains("\"exposure\", \"status\": \"optimal\", \"value\": 5,"),
            line -> assertThat(line).contains("\"makespan\", \"status\": \"optimal\""));
  }

  @Test
  void whatSolveWritesVerifyAccepts() throws IOException {
    String trip = file("trip.json", TRIP);
    Console<Integer> solved = run("solve --json --covers @covers.wkt " + trip);
    assertThat(solved.err()).contains("warning: ", "skipped 2 geometries");
    String solution = file("out.json", solved.out());

    Console<Integer> verified = run("verify --covers @covers.wkt " + trip + " " + solution);
    assertThat(verified.result()).isZero();
    assertThat(verified.out())
        .startsWith("valid: exposure 4.5,")
        .contains("only solving again can confirm");

    Console<Integer> uncovered = run("verify " + trip + " " + solution);
    assertThat(uncovered.result()).isEqualTo(1);
    assertThat(uncovered.out())
        .contains("the file claims the value 4.5, but its schedule has exposure");
  }

  @Test
  void aDeadlineIsSolvedForAndVerified() throws IOException {
    String solved = run("solve --json --deadline 100 @instance.json").out();
    assertThat(run("verify @instance.json " + file("out.json", solved)).out())
        .contains("the file says \"optimal\" under the deadline 100");
    String late = file("late.json", solved.replace("\"deadline\": 100", "\"deadline\": 1"));
    assertThat(run("verify @instance.json " + late).result()).isEqualTo(1);
    assertThat(run("solve --deadline 1 @instance.json").out()).contains("the least makespan is");
    for (String bad : new String[] {"-1", "NaN", "soon", "9 --objective sum", "9 @yard.scen"}) {
      Console<Integer> refused = run("solve --deadline " + bad + " @instance.json");
      assertThat(refused.result()).isEqualTo(2);
      assertThat(refused.err()).contains("deadline");
    }
  }

  @Test
  void verifySaysWhoCollidesAndWhen() throws IOException {
    assertThat(run("verify @corner.instance.json @corner.solution.json").out())
        .contains("makespan 3, sum 2");
    Console<Integer> run =
        run("verify @corner.instance.json " + file("s", "{'steps': [{'0': 'E', '1': 'N'}]}"));
    assertThat(run.result()).isEqualTo(1);
    assertThat(run.out()).contains("invalid", "R1 and R2 collide", "time 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --objective SUM --robots 1 @yard.scen              | sum 5, optimal
          --objective=makespan --time-limit 5 @instance.json | makespan 7, optimal
          --plane @corner.instance.json                      | makespan 2, optimal
          --free-cells --robots 1 @yard.scen                 | exposure 0, optimal
          --repair --covers @one-bad-ring.wkt @trip.json     | exposure 5, optimal
          --covers @wkt-column.csv @trip.json                | exposure 5, optimal
          --lonlat --covers @mercator.geojson @mercator-trip.json | exposure 101.25
          @no-header.scen                                    | makespan 4, optimal
          @cross.scen                                        | the sum counts moves
          --objective sum @cross.scen                        | sum 4, optimal; the sum counts moves, not waiting; this schedule's sum of costs is 5
          """)
  void optionsShapeTheSolve(String options, String answer) {
    Console<Integer> run = run("solve " + options);
    assertThat(run.out()).contains(answer);
    assertThat(run.result()).isZero();
  }

  @Test
  void coversAreMergedAndProjectedOnRequest() throws IOException {
    String trip = file("trip.json", TRIP);
    String halves = file("halves", "POLYGON ((0 0, 3 0, 3 1, 0 1)) POLYGON ((3 0, 7 0, 7 1, 3 1))");
    assertThat(run("solve --covers " + halves + " " + trip).out()).contains("exposure 1, optimal");
    assertThat(run("solve --merge --covers " + halves + " " + trip).out())
        .contains("exposure 0, optimal");

    String walk = file("walk.json", "{'robots': [{'start': [0, 0], 'target': [0.01, 0]}]}");
    String shed =
        file("shed", "POLYGON ((-0.001 -0.001, 0.005 -0.001, 0.005 0.001, -0.001 0.001))");
    assertThat(run("solve --covers " + shed + " " + walk).err()).contains("degrees", "--lonlat");
    assertThat(run("solve --lonlat --covers " + shed + " " + walk).out())
        .contains("exposure 557.09");
  }

  @Test
  void verifyChecksTheWallsThatOptionsAdd() throws IOException {
    String corner =
        file(
            "s", "{'schedule': {'times': [0, 2, 4], 'positions': [[[0, 0]], [[1, 1]], [[2, 0]]]}}");
    String files = " --robots 1 @no-header.scen " + corner;
    assertThat(run("verify --plane" + files).result()).isZero();
    assertThat(run("verify --blocked-cells" + files).out()).contains("invalid", "obstacle");
    assertThat(run("verify --plane --obstacles @tee.map" + files).out())
        .contains("invalid", "obstacle");
  }

  @Test
  void aDomainComesFromAFileOfOnePolygonOrFromAMap() throws IOException {
    String trip = file("trip.json", TRIP);
    String arch = file("arch", "POLYGON ((0 0, 1 0, 1 2, 6 2, 6 0, 7 0, 7 3, 0 3))");
    assertThat(run("solve --domain " + arch + " " + trip).out()).contains("makespan 10, optimal");
    assertThat(run("solve --domain @covers.wkt " + trip).err())
        .contains("covers.wkt: a domain is one polygon");
    Console<Integer> map = run("solve --plane --domain @tee.map @no-header.scen");
    assertThat(map.out()).contains("makespan 6, optimal");
    assertThat(map.err()).isEmpty();
  }

  @Test
  void repairingADomainThatFallsApartKeepsEveryPart() throws IOException {
    String domain = "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0), (0 3, 8 3, 8 4, 0 4, 0 3))";
    String robots =
        "'robots': [{'start': [1, 1], 'target': [7, 1]}, {'start': [1, 6], 'target': [3, 6]}]";
    String whole = file("whole", "{'domain': '" + domain + "', " + robots + "}");
    assertThat(run("solve " + whole).err()).contains("--repair").doesNotContain("split");
    Console<Integer> repaired = run("solve --repair " + whole);
    assertThat(repaired.out()).contains("makespan 6, optimal");
    assertThat(repaired.err()).contains("the domain is in 2 parts");
    String across = file("across", "{'robots': [{'start': [1, 1], 'target': [1, 6]}]}");
    assertThat(run("solve --repair --domain " + file("domain", domain) + " " + across).out())
        .contains("infeasible");
    assertThat(
            run("solve --domain " + file("flat", "POLYGON ((0 0, 1 1, 2 2))") + " " + across).err())
        .contains("no area")
        .doesNotContain("--repair");
  }

  @Test
  void aStartInsideABuildingIsGivenInDegrees() throws IOException {
    String house = "POLYGON ((5.11 52.105, 5.111 52.105, 5.111 52.106, 5.11 52.106))";
    String robots = "'robots': [{'start': [5.1103456, 52.1051], 'target': [5.112, 52.1051]}]";
    for (String files :
        List.of(
            file("whole", "{'obstacles': ['" + house + "'], " + robots + "}"),
            "--obstacles " + file("house", house) + " " + file("trip", "{" + robots + "}"))) {
      assertThat(run("solve " + files).err()).contains("--lonlat").doesNotContain("this call");
      assertThat(run("solve --lonlat " + files).err())
          .contains("its start (5.1103456, 52.1051) it overlaps");
    }
  }

  @Test
  void roundingOpensADoorThatIsTooNarrowByAHairInAFileOfWalls() throws IOException {
    String trip = file("trip", "{'robots': [{'start': [1, 1], 'target': [5, 1]}]}");
    String rooms =
        file("rooms", "POLYGON ((0 0, 2 0, 2 0.5000001, 4 0.5000001, 4 0, 6 0, 6 1.5, 0 1.5))");
    String files = " --domain " + rooms + " " + trip;
    assertThat(run("solve" + files).out()).contains("infeasible");
    String solved = run("solve --json --round 3" + files).out();
    assertThat(solved).contains("\"optimal\", \"value\": 4,");
    assertThat(run("verify --round 3" + files + " " + file("plan", solved)).result()).isZero();
  }

  @Test
  void infeasibleIsAnAnswer() throws IOException {
    String walled =
        TRIP.replace(".5", "")
            .replace(
                "}]}",
                "}], 'grid': 'vertex', 'bounds': [-0.5, -0.5, 6.5, 0.5], 'blocked': [[3, 0]]}");
    Console<Integer> run = run("solve --json " + file("walled", walled));
    assertThat(run.result()).isZero();
    assertThat(run.out()).contains("\"infeasible\"").doesNotContain("value", "schedule");
  }

  @Test
  void severalPicturesAreNumbered() {
    assertThat(
            run("solve --picture " + folder.resolve("out.png") + " @instance.json @yard.scen")
                .result())
        .isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out-1.png", "out-2.png");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solv                                     | Did you mean
          solve                                    | Missing required parameter
          solve --objective speed @yard.scen       | --objective
          solve --time-limit -1 @yard.scen         | more than 0 seconds
          solve --time-limit 1,5 @yard.scen        | --time-limit
          solve --robots 0 @yard.scen              | at least 1
          solve --round 16 @yard.scen              | decimals
          solve --robots 4 @yard.scen              | there are only 3
          solve --picture a.jpg @yard.scen         | must end in
          solve --covers gone.wkt @yard.scen       | gone.wkt: no such file
          solve @covers.wkt                        | no robots
          solve --covers @one-bad-ring.wkt @trip.json | --repair
          solve --obstacles @wkt-column.csv @trip.json | obstacle
          solve --obstacles @tee.map @no-header.scen | blocked
          solve --objective exposure --covers @covers.wkt @yard.scen | yard.scen
          verify @solution.json @instance.json     | this is a solution
          verify @instance.json @instance.json     | this is not a solution
          """)
  void badInputGetsStatusTwoAndNoStackTrace(String arguments, String message) {
    Console<Integer> run = run(arguments);
    assertThat(run.result()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("error: ", message).doesNotContain("\tat ", "Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve @instance.json", "verify @instance.json @solution.json"})
  void aFaultInUmbraGetsStatusThreeAndAStackTrace(String arguments) {
    Runnable exception =
        () -> {
          throw new IllegalStateException("planted");
        };
    Runnable error =
        () -> {
          throw new StackOverflowError("planted");
        };
    for (Runnable fault : List.of(exception, error)) {
      Console<Integer> run =
          Console.capture(
              () -> {
                // The fault strikes where the answer is printed.
                System.setOut(
                    new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8) {
                      @Override
                      public void println(String answer) {
                        fault.run();
                      }
                    });
                return Main.run(arguments.replace("@", SAMPLES).split(" "));
              });
      assertThat(run.result()).isEqualTo(3);
      assertThat(run.err()).contains("error: a fault in Umbra", "planted", "\tat ");
    }
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
  }

  private static Console<Integer> run(String arguments) {
    return Console.capture(() -> Main.run(arguments.replace("@", SAMPLES).split(" ")));
  }
}
