package io.github.umbra;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the release 08fe4c4 promised: programs written against it compile, and files that it saved
 * open whole. Its jar wrote everything under resources/released; never edit those files.
 */
class ReleaseTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Path FILES = RELEASED.resolve("files");
  private static final List<String> SIGNATURES = SupportedApi.signatures();

  @Test
  void everyReleasedSignatureIsStillThere() throws IOException {
    Set<String> missing = new TreeSet<>(Files.readAllLines(RELEASED.resolve("signatures.txt")));
    assertThat(missing).contains("Scene: Plan minExposure()");
    SIGNATURES.stream().map(SupportedApi::shortened).forEach(missing::remove);
    assertThat(missing).isEmpty();
  }

  @Test
  void noSupportedSignatureNamesAnInternalType() throws ClassNotFoundException {
    List<String> leaks = new ArrayList<>();
    Pattern ours = Pattern.compile("io\\.github\\.umbra\\.[\\w.$]*\\w");
    for (String signature : SIGNATURES) {
      for (Matcher type = ours.matcher(signature); type.find(); ) {
        if (!SupportedApi.contains(
            Class.forName(type.group(), false, getClass().getClassLoader()))) {
          leaks.add(signature);
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "yard, OPTIMAL, 5.0",
    "swap, OPTIMAL, 8.0",
    "squares, OPTIMAL, 6.0",
    "stuck, INFEASIBLE, Infinity",
    "unproved, FEASIBLE, 4.0",
  })
  void aSavedSceneAndItsPlanOpenWithTheirProof(String name, Status status, double value)
      throws IOException {
    Path scene = FILES.resolve(name + ".json");
    Path saved = FILES.resolve(name + ".plan.json");
    Plan plan = Umbra.load(scene).loadPlan(saved);
    assertThat(plan.status()).isEqualTo(status);
    assertThat(plan.value()).isEqualTo(value);
    assertThat(plan.scene().toJson()).isEqualToNormalizingNewlines(Files.readString(scene));
    assertThat(plan.toJson()).isEqualTo(Files.readString(saved).strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yard.wkt", "yard.geojson", "yard.plan.geojson"})
  void savedPolygonsOpenAsTheCoversThatTheyWere(String name) {
    assertThat(Umbra.load(FILES.resolve(name)).covers())
        .extracting(cover -> cover.toJts().norm())
        .containsExactlyElementsOf(
            Umbra.load(FILES.resolve("yard.json")).covers().stream()
                .map(cover -> cover.toJts().norm())
                .toList());
  }

  @Test
  void aPlanInDegreesKeepsItsProofSinceTheProjectionIsTheSame() {
    Scene town =
        Umbra.loadLonLat(FILES.resolve("town.geojson"))
            .robot(Umbra.from(5.1001, 52.1001).to(5.1011, 52.1001));
    assertThat(town.loadPlan(FILES.resolve("town.plan.json")).isOptimal()).isTrue();
  }

  @Test
  void cgShopFilesOpenThoughTheyHaveNoName() {
    Plan plan =
        Umbra.load(FILES.resolve("cgshop.instance.json"))
            .loadPlan(FILES.resolve("cgshop.solution.json"));
    assertThat(plan.schedule())
        .isEqualTo(
            Umbra.load(FILES.resolve("squares.json"))
                .loadPlan(FILES.resolve("squares.plan.json"))
                .schedule());
  }
}
