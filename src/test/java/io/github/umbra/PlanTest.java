package io.github.umbra;

import static io.github.umbra.Umbra.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.umbra.model.Progress;
import io.github.umbra.model.UmbraException;
import io.github.umbra.testing.Console;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
  private static final Scene ISLANDS = example("two-islands");
  private static final Scene TRIP = scene().robot(from(0, 0).to(3, 0));

  @TempDir Path folder;

  @Test
  void aPlanGivesItsCostsAndItsMotion() {
    Plan plan = ISLANDS.minExposure();
    assertThat(plan).hasToString("exposure 5, optimal");
    assertThat(plan.status()).isEqualTo(OPTIMAL);
    assertThat(List.of(plan.value(), plan.lowerBound(), plan.exposure())).containsOnly(5.0);
    assertThat(plan.makespan()).isEqualTo(plan.schedule().duration()).isGreaterThanOrEqualTo(7);
    assertThat(plan.sum()).isGreaterThanOrEqualTo(12);
    assertThat(plan.exposedIntervals()).hasSize(1).isEqualTo(plan.exposedIntervals(1));
    assertThat(plan.at(0)).isEqualTo(ISLANDS.start());
    assertThat(plan.at(99)).isEqualTo(ISLANDS.target());
    assertThat(plan.seconds()).isPositive();
  }

  @Test
  void aPlanThatRanOutOfTimeSaysSo() {
    List<Progress> heard = new ArrayList<>();
    Plan plan = randomCrowd(30, 6, 1).timeLimit(0.5).onProgress(heard::add).minMakespan();
    assertThat(plan.isOptimal()).isFalse();
    assertThat(plan.lowerBound()).isLessThan(plan.value());
    assertThat(plan.toString())
        .contains("not proved optimal", "stopped by the time limit of 0.5 s");
    assertThat(heard).allSatisfy(progress -> assertThat(progress.timeLimit()).isEqualTo(0.5));
  }

  @Test
  void theStopButtonLeavesAPlanThatCanBeSaved() {
    Scene crowd = randomCrowd(30, 6, 1).onProgress(progress -> Thread.currentThread().interrupt());
    try {
      Plan plan = crowd.minMakespan();
      assertThat(plan.toString()).contains("not proved optimal", "stopped by the stop button");
      assertThat(crowd.loadPlan(plan.save(folder.resolve("a.json"))).value())
          .isEqualTo(plan.value());
    } finally {
      assertThat(Thread.interrupted()).as("later solves of the cell stop too").isTrue();
    }
  }

  @Test
  void aPlanWithNoScheduleSaysWhy() {
    Plan plan =
        scene()
            .bounds(0, 0, 3, 1)
            .robot(from(0.5, 0.5).to(2.5, 0.5))
            .robot(from(2.5, 0.5).to(0.5, 0.5))
            .minSum();
    assertThat(plan.status()).isEqualTo(INFEASIBLE);
    assertThat(plan.hasSchedule()).isFalse();
    assertThat(plan.value()).isInfinite();
    assertThatThrownBy(plan::sum)
        .isInstanceOf(UmbraException.class)
        .hasMessageContaining("no schedule exists");
  }

  @Test
  void aSavedPlanLoadsBackExactly() {
    Scene corridor =
        scene().robot(from(0, 0).to(3, 0)).robot(from(3, 0).to(0, 0)).bounds(-1, -0.5, 4, 0.5);
    for (Plan plan :
        List.of(
            ISLANDS.minMakespan(),
            ISLANDS.minExposure(),
            corridor.minSum(),
            randomCrowd(40, 8, 1).timeLimit(1e-9).minSum())) {
      assertThat(plan.scene().loadPlan(plan.save(folder.resolve("a.json"))).toJson())
          .isEqualTo(plan.toJson());
    }
  }

  @Test
  void aSavedProofDoesNotCarryOverToAnotherScene() {
    Path saved = ISLANDS.minExposure().save(folder.resolve("a.json"));
    assertThat(ISLANDS.cover(rectangle(0, 3, 8, 5)).loadPlan(saved))
        .hasToString(
            "exposure 5, not proved optimal (lower bound 0); the file says \"optimal\", which only solving again can confirm");
  }

  @Test
  void aFileOfTheFirstReleaseKeepsItsProof() throws IOException {
    Plan plan =
        loadPlan(
            "{'format': 'umbra-solution/1', 'objective': 'makespan', 'status': 'optimal', 'value': 3, 'lowerBound': 3, 'checksum': 'd842a4aaa4a349b9e165973a', 'schedule': {'times': [0, 3], 'positions': [[[0, 0]], [[3, 0]]]}}");
    assertThat(plan).hasToString("makespan 3, optimal");
  }

  @Test
  void aFilesClaimNeverMakesAPlanOptimalOrInfeasible() throws IOException {
    String slow = "'schedule': {'times': [0, 9], 'positions': [[[0, 0]], [[3, 0]]]}";
    Plan boasting = loadPlan("{'status': 'optimal', 'value': 9, 'lowerBound': 9, " + slow + "}");
    assertThat(boasting.status()).isEqualTo(FEASIBLE);
    assertThat(boasting.toJson()).contains("\"feasible\"", "\"lowerBound\": 0");
    assertThat(loadPlan("{'status': 'infeasible'}").status()).isEqualTo(UNKNOWN);
    assertThatThrownBy(() -> loadPlan("{'value': 3, " + slow + "}"))
        .hasMessageContaining("claims the value 3, but its schedule has makespan 9");
    assertThatThrownBy(() -> loadPlan("{'lowerBound': 10, " + slow + "}"))
        .hasMessageContaining("claims the lower bound 10");
    assertThatThrownBy(() -> loadPlan("{" + slow.replace("9", "2") + "}"))
        .hasMessageContaining("too fast");
  }

  @Test
  void aCoverThatMissesByAHairDoesNotRefuteOurOwnFile() {
    Scene tight = TRIP.cover(rectangle(-1, -0.5, 4, 0.4999999999));
    Plan plan = Console.capture(tight::minExposure).result();
    assertThat(tight.loadPlan(plan.save(folder.resolve("a.json"))).exposure()).isEqualTo(3);
  }

  @Test
  void aGridPlanGoesThroughCgShop() {
    Scene grid = TRIP.grid(SQUARES).blocked(1, 0).named("detour");
    Plan plan = grid.minSum();
    Plan loaded =
        load(grid.saveCgShop(folder.resolve("i"))).loadPlan(plan.saveCgShop(folder.resolve("s")));
    assertThat(loaded.sum()).isEqualTo(5);
    assertThat(loaded.schedule()).isEqualTo(plan.schedule());
  }

  @Test
  void theExtensionChoosesTheFormat() {
    Plan plan = ISLANDS.minMakespan();
    assertThat(plan.save(folder.resolve("a.PNG")))
        .content(StandardCharsets.ISO_8859_1)
        .contains("PNG");
    assertThat(plan.save(folder.resolve("a.html"))).content().contains("<script");
    assertThat(ISLANDS.save(folder.resolve("a.svg"))).content().contains("<svg");
  }

  @Test
  void eachPictureCarriesThePlansStatus() {
    Plan plan = ISLANDS.minMakespan();
    assertThat(
            List.of(
                plan.picture(),
                plan.timeline(),
                plan.snapshots(),
                plan.relative(),
                plan.uncoveredArea(),
                plan.player()))
        .allSatisfy(picture -> assertThat(picture.toString()).contains("makespan 7, optimal"));
    assertThat(compare(plan, ISLANDS.plan(plan.schedule())).toString())
        .contains("not all are proved");
  }

  private Plan loadPlan(String json) throws IOException {
    return TRIP.loadPlan(Files.writeString(folder.resolve("claim.json"), json.replace('\'', '"')));
  }

  @Test
  void aScheduleOfYourOwnIsOptimalOnlyIfItMeetsTheLongestTrip() {
    Scene hop = scene().robot(from(0, 0).to(3, 0));
    assertThat(hop.plan(schedule(hop.start(), hop.target()))).hasToString("makespan 3, optimal");
    assertThat(hop.plan(schedule(hop.start(), configuration(0, 1), hop.target())))
        .hasToString("makespan 5, not proved optimal (lower bound 3)");
  }
}
