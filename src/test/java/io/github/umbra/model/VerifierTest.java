package io.github.umbra.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.umbra.model.Violation.Kind;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;

class VerifierTest {
  private static Verdict verify(List<Cover> covers, Configuration... steps) {
    return Verifier.verify(instance(steps).withCovers(covers), Schedule.through(List.of(steps)));
  }

  private static Instance instance(Configuration... steps) {
    return Instance.of(
        IntStream.range(0, steps[0].size())
            .mapToObj(i -> new Robot(steps[0].get(i), steps[steps.length - 1].get(i)))
            .toList(),
        List.of());
  }

  @Test
  void saysWhoCollidesWithWhomAndWhen() {
    Verdict verdict =
        verify(List.of(), Configuration.of(0, 0, 9, 9, 5, 0), Configuration.of(5, 0, 9, 9, 0, 0));
    assertThat(verdict.violations())
        .containsExactly(
            new Violation(Kind.COLLISION, List.of(0, 2), 2, "R1 and R3 collide at time 2"));
  }

  @Test
  void findsACollisionTooBriefForSamplingButAllowsTouching() {
    assertThat(
            verify(List.of(), Configuration.of(0, 0, -499, 501), Configuration.of(0, 0, 501, -499))
                .isValid())
        .isTrue();
    assertThat(
            verify(
                    List.of(),
                    Configuration.of(0, 0, -499, 500.999999),
                    Configuration.of(0, 0, 501, -499.000001))
                .isValid())
        .isFalse();
  }

  @Test
  void measuresTheThreeCosts() {
    Verdict verdict =
        verify(
            List.of(Cover.rectangle(0, 0, 2, 3), Cover.rectangle(2, 0, 4, 1)),
            Configuration.of(0.5, 0.5, 0.5, 2),
            Configuration.of(3.5, 0.5, 1.5, 2));
    assertThat(verdict).hasToString("valid: exposure 1, makespan 3, sum 4");
    assertThat(verdict.exposedIntervals(0)).hasToString("[[1, 2]]");
    assertThat(verdict.exposedIntervals(1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.3, 0", "2.299, 4"})
  void aCorridorHidesARobotOnlyFromWidthOne(double top, double exposure) {
    assertThat(
            verify(
                    List.of(Cover.rectangle(0, 1.3, 6, top)),
                    Configuration.of(0.5, 1.8),
                    Configuration.of(4.5, 1.8))
                .exposure())
        .isEqualTo(exposure);
  }

  @Test
  void aHoleSmallerThanTheRobotExposesIt() {
    Cover pierced = Cover.rectangle(-9, -9, 9, 9).withHole(Cover.rectangle(0, -0.1, 0.2, 0.1));
    assertThat(verify(List.of(pierced), Configuration.of(-3, 0), Configuration.of(3, 0)).exposure())
        .isEqualTo(1.2);
  }

  @Test
  void rejectsWrongEndsSpeedAndBounds() {
    Instance instance =
        instance(Configuration.of(0, 0), Configuration.of(1, 0))
            .withBounds(new Bounds(-1, -1, 2, 1));
    Verdict verdict =
        Verifier.verify(
            instance, Schedule.of(new double[] {0, 1}, new double[][] {{0, 0}, {0, 2}}));
    assertThat(verdict.violations())
        .extracting(Violation::kind)
        .containsExactly(Kind.SPEED, Kind.BOUNDS, Kind.ENDS);
    assertThat(verdict.violations().get(1).time()).isEqualTo(0.25);
  }

  @Test
  void manyTinyJumpsDoNotAddUpToFreeTravel() {
    double[][] creeping =
        IntStream.range(0, 1001)
            .mapToObj(i -> new double[] {i * 1e-10, 0})
            .toArray(double[][]::new);
    Instance instance = instance(Configuration.of(0, 0), Configuration.of(1e-7, 0));
    assertThat(Verifier.verify(instance, Schedule.of(new double[1001], creeping)).violations())
        .extracting(Violation::kind)
        .containsExactly(Kind.SPEED);
  }

  @ParameterizedTest
  @CsvSource({
    "VERTEX, 1, 1, true",
    "SQUARES, 1, 1, false",
    "SQUARES, 2, 0, true",
    "VERTEX, 0, 0, false"
  })
  void appliesTheGridRule(Grid.Rule rule, int x, int y, boolean valid) {
    Configuration[] steps = {Configuration.of(0, 0, 1, 0), Configuration.of(1, 0, x, y)};
    assertThat(
            Verifier.verify(
                    instance(steps).withGrid(new Grid(rule, Set.of())),
                    Schedule.through(List.of(steps)))
                .isValid())
        .isEqualTo(valid);
  }

  @Test
  void agreesWithSamplingAndJtsOnRandomTrips() {
    Random random = new Random(1);
    Cover cover =
        Cover.polygon(0, 0, 9, 1, 5, 4, 8, 9, -1, 7).withHole(Cover.polygon(2, 2, 3, 2.5, 2, 4));
    Polygon polygon = cover.toJts();
    for (int trial = 0; trial < 30; trial++) {
      Configuration[] steps = {
        Configuration.of(random.doubles(2, 0, 8).toArray()),
        Configuration.of(random.doubles(2, 0, 8).toArray())
      };
      Schedule schedule = Schedule.through(List.of(steps));
      List<Interval> exposed = verify(List.of(cover), steps).exposedIntervals();
      for (double time : random.doubles(40, 0, schedule.duration()).toArray()) {
        Point at = schedule.at(time).get(0);
        boolean covered =
            polygon.covers(
                Cover.rectangle(at.x() - 0.5, at.y() - 0.5, at.x() + 0.5, at.y() + 0.5).toJts());
        assertThat(exposed.stream().noneMatch(i -> i.start() < time && time < i.end()))
            .isEqualTo(covered);
      }
    }
  }

  @Test
  void aSolutionIsOptimalOnlyIfItsVerifiedCostMeetsTheBound() {
    Configuration[] steps = {Configuration.of(0, 0), Configuration.of(3, 0)};
    Schedule schedule = Schedule.through(List.of(steps));
    assertThat(Solution.of(instance(steps), Objective.SUM, schedule, 3))
        .hasToString("sum 3, optimal");
    assertThat(Solution.of(instance(steps), Objective.SUM, schedule, 2))
        .hasToString("sum 3, not proved optimal (lower bound 2)");
    assertThat(Solution.of(instance(steps), Objective.SUM, schedule, 4).status())
        .isEqualTo(Status.FEASIBLE);
  }
}
