package io.github.umbra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.umbra.Scene;
import io.github.umbra.Umbra;
import io.github.umbra.files.SafeFile;
import io.github.umbra.model.Bounds;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Grid;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.model.Robot;
import io.github.umbra.model.Schedule;
import io.github.umbra.model.Solution;
import io.github.umbra.testing.Case;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"named", "exposure", "plane", "grid"})
  void everyReferenceInstanceReadsBackExactly(String file) {
    for (Case known : Case.read(file)) {
      assertThat(samples.parse(InstanceJson.write(known.instance()))).isEqualTo(known.instance());
    }
  }

  @Test
  void anyDoubleAndAnyNameReadBackExactly() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      double x = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 21);
      double y = 11.0 / 3 * trial;
      String name = trial == 0 ? "" : "<script>\"&\\\n\u0001é" + (char) random.nextInt(0x10000);
      Instance instance =
          Instance.of(
                  List.of(new Robot(new Point(x, y), new Point(y, x), 0.1 + 0.2, 1, name)),
                  List.of(Cover.rectangle(x, y, x + 0.1, y + 1)))
              .withName(name);
      assertThat(samples.parse(InstanceJson.write(instance))).isEqualTo(instance);

      Schedule schedule = Schedule.through(List.of(instance.start(), instance.target()));
      Solution solution =
          Solution.of(instance, Objective.SUM, schedule, y / 7).withSeconds(Math.abs(x));
      assertThat(Formats.readSolution(samples.write("out", SolutionFile.write(solution)), instance))
          .extracting(
              "instance",
              "objective",
              "status",
              "value",
              "bound",
              "seconds",
              "checksum",
              "schedule")
          .containsExactly(
              name,
              Objective.SUM,
              solution.status(),
              solution.value(),
              solution.lowerBound(),
              Math.abs(x),
              SolutionFile.Checksum.of(
                  instance,
                  Objective.SUM,
                  Double.POSITIVE_INFINITY,
                  solution.status(),
                  solution.lowerBound()),
              schedule);
    }
  }

  @Test
  void aCostOfZeroThatWasNotCalledOptimalIsNotCalledSoWhenItIsRead() {
    Instance still = Instance.of(List.of(new Robot(new Point(0, 0), new Point(0, 0))), List.of());
    Solution unproved =
        Solution.of(still, Objective.SUM, Schedule.through(List.of(still.start())), -1);
    assertThat(
            Formats.readSolution(samples.write("out", SolutionFile.write(unproved)), still)
                .verified(still))
        .hasToString("sum 0, not proved optimal (lower bound 0)");
  }

  @Test
  void anInfeasibleSolutionHasNoValueAndNoSchedule() {
    Instance instance = samples.scene("yard.scen").instance();
    assertThat(
            SolutionFile.write(Solution.without(instance, Objective.SUM, Double.POSITIVE_INFINITY)))
        .isEqualTo(
            """
            {"format": "umbra-solution/1", "instance": "yard", "objective": "sum", "status": "infeasible", "seconds": 0, "checksum": "086ed0b9a5e7ee2425246d0c"}""");
  }

  @Test
  void cgShopReadsBackExactly() {
    Instance instance = samples.scene("corner.instance.json").instance();
    Schedule schedule =
        Formats.readSolution(samples.path("corner.solution.json"), instance)
            .schedule()
            .orElseThrow();
    assertThat(samples.parse(CgShop.write(instance))).isEqualTo(instance);
    assertThat(
            Formats.readSolution(samples.write("out", CgShop.write(instance, schedule)), instance)
                .schedule())
        .contains(schedule);
  }

  @Test
  void cgShopNamesAnUnnamedSceneAfterItsFile() {
    Scene scene = Umbra.scene().grid(Grid.Rule.SQUARES).robot(Umbra.from(0, 0).to(1, 0));
    assertThat(scene.saveCgShop(samples.path("hop.instance.json")))
        .content()
        .contains("\"name\": \"hop\"");
    assertThat(scene.solve().saveCgShop(samples.path("hop.solution.json")))
        .content()
        .contains("\"instance\": \"hop\"");
  }

  @Test
  void cgShopGetsAWallForBoundsAndRefusesTheVertexRule() {
    Instance corner = samples.scene("corner.instance.json").instance();
    Instance walled =
        samples.parse(CgShop.write(corner.withBounds(new Bounds(-0.5, -0.5, 2.5, 2.5))));
    assertThat(walled.grid().orElseThrow().blocked())
        .hasSize(2 + 12)
        .contains(new Point(-1, 0), new Point(3, 2), new Point(0, 3), new Point(2, -1));

    Instance vertex = corner.withGrid(new Grid(Grid.Rule.VERTEX, Set.of()));
    Schedule together = Schedule.through(List.of(corner.start(), corner.target()));
    assertThatThrownBy(() -> CgShop.write(vertex)).hasMessageContaining("squares rule");
    assertThatThrownBy(() -> CgShop.write(vertex, together))
        .hasMessageContaining("R1 and R2 collide");
  }

  @Test
  void geoJsonHoldsCoversTrajectoriesAndExposedStretches() throws IOException {
    Instance instance = samples.scene("instance.json").instance();
    Solution solution =
        Formats.readSolution(samples.path("solution.json"), instance).verified(instance);
    String text = new GeoJsonWriter(instance, Georeference.NONE).write(solution);
    JsonNode features = new ObjectMapper().readTree(text).get("features");
    assertThat(features.findValuesAsText("kind"))
        .containsExactly(
            "cover",
            "cover",
            "start",
            "target",
            "start",
            "target",
            "trajectory",
            "exposed",
            "trajectory",
            "exposed");
    assertThat(features.at("/6/geometry/coordinates"))
        .hasToString("[[0.5,0.5],[1.5,0.5],[6.5,0.5],[7.5,0.5]]");
    assertThat(features.at("/6/properties/times")).hasToString("[0,1,6,7]");
    assertThat(features.at("/7/geometry/coordinates")).hasToString("[[1.5,0.5],[6.5,0.5]]");
    assertThat(features.at("/8/properties/robot").asText()).isEqualTo("Zoë");
    assertThat(samples.parse(text).covers()).isEqualTo(instance.covers());
  }

  @Test
  void geoJsonWindsOutlinesCounterclockwiseAndHolesClockwise() {
    Cover wrong = Cover.polygon(0, 0, 0, 9, 9, 0).withHole(Cover.polygon(1, 1, 2, 1, 1, 2));
    assertThat(new GeoJsonWriter(Instance.of(List.of(), List.of(wrong)), Georeference.NONE).write())
        .contains("[[[0, 0], [9, 0], [0, 9], [0, 0]], [[1, 1], [1, 2], [2, 1], [1, 1]]]");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSaveReplacesTheFileWholeAndKeepsItsLinkAndPermissions() throws IOException {
    Path file = samples.write("old", "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(samples.path("link"), file);
    Path sameBytes = Files.createLink(samples.path("same"), file);
    Thread.currentThread().interrupt();
    SafeFile.write(link, "new");
    assertThat(Thread.interrupted()).isTrue();

    assertThat(file).hasContent("new");
    assertThat(sameBytes).as("the old bytes are never written to").hasContent("old");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(samples.path("")).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void aSaveThatCannotWorkSaysWhy() {
    assertThatThrownBy(() -> SafeFile.write(samples.path("gone/a.json"), ""))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> SafeFile.write(samples.path(""), ""))
        .hasMessageContaining("it is a folder");
  }

  @Test
  void examplesAreListedFromAJarAndFromAFolder() throws IOException {
    Path jar = samples.path("with space.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String entry :
          List.of("e/", "e/b.json", "e/a.json", "e/README.md", "e/old/c.json", "d.json")) {
        out.putNextEntry(new JarEntry(entry));
      }
    }
    assertThat(Examples.namesIn(URI.create("jar:" + jar.toUri() + "!/e/").toURL()))
        .containsExactly("a", "b");
    assertThat(Examples.namesIn(samples.path("").toUri().toURL()))
        .containsExactly("corner.instance", "corner.solution", "instance", "solution");
  }
}
