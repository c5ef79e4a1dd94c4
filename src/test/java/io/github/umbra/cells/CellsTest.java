package io.github.umbra.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.umbra.anytime.Budget;
import io.github.umbra.anytime.Search;
import io.github.umbra.exposure.ExposureSolver;
import io.github.umbra.model.Cover;
import io.github.umbra.model.Instance;
import io.github.umbra.model.Objective;
import io.github.umbra.model.Point;
import io.github.umbra.motion.EndRegion;
import io.github.umbra.motion.Fleet;
import io.github.umbra.plane.exact.BranchAndBound;
import io.github.umbra.plane.exact.Subproblem;
import io.github.umbra.testing.Scenes;
import io.github.umbra.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellsTest {
  @Test
  void closedFormsFindTheComponentsThatLinearProgramsDo() {
    int[] split = {0};
    Seeds.forEach(
        60,
        random -> {
          Instance instance = scene(random, 2, 2);
          Fleet fleet = Fleet.of(instance);
          List<Island> islands = Islands.of(instance, fleet, Budget.unlimited()).get(0).all();
          for (Island first : islands) {
            for (Island second : islands) {
              int slow =
                  new CellSpace(fleet, List.of(first, second), Budget.unlimited())
                      .components()
                      .size();
              assertThat(new PairCells(fleet, first, second, Budget.unlimited()).componentCount())
                  .isEqualTo(slow);
              split[0] += slow > 1 ? 1 : 0;
            }
          }
        });
    assertThat(split[0]).isGreaterThan(10);
  }

  @Test
  void theLazySearchFindsTheShortestPathOfTheWholeGraphOfCells() {
    Seeds.forEach(
        25,
        random -> {
          Instance instance = scene(random, 2, 1.8);
          Search search = new Search(instance, Objective.EXPOSURE, Budget.unlimited());
          assertThat(search.run(ExposureSolver::solve).value())
              .isCloseTo(shortestPath(instance), within(1e-6));
        });
  }

  @Test
  void theRegionsOfComponentsSortConfigurationsAsASearchOfUnmergedPiecesDoes() {
    int[] counts = {0, 0};
    Seeds.forEach(
        12,
        random -> {
          List<Cover> covers =
              List.of(Scenes.rooms(random, 0, 0, 4, 3), Scenes.star(random, 2, 2, 2, 4, 2));
          Instance instance = Instance.of(Scenes.robots(random, 3, 4, 1), covers);
          Fleet fleet = Fleet.of(instance);
          Island island = Islands.of(instance, fleet, Budget.unlimited()).get(0).all().get(0);
          List<Island> islands = List.of(island, island, island);
          Cluster cluster = new Cluster(fleet, new int[] {0, 1, 2}, islands, Budget.unlimited());
          cluster.refine();
          List<double[]> samples = new ArrayList<>();
          List<List<EndRegion>> homes = new ArrayList<>();
          for (int tries = 0; tries < 300 && samples.size() < 8; tries++) {
            double[] at = sample(random, islands);
            if (fleet.isClear(at, at, Budget.unlimited())) {
              samples.add(at);
              cluster.components().stream()
                  .filter(regions -> regions.get(0).holds(at, 1e-10))
                  .forEach(homes::add);
              assertThat(homes).hasSameSizeAs(samples);
            }
          }
          CellSpace unmerged = new CellSpace(fleet, islands, Budget.unlimited());
          for (int i = 1; i < samples.size(); i++) {
            boolean isApart =
                CellSearch.between(unmerged, samples.get(i - 1), samples.get(i), Long.MAX_VALUE)
                    .isImpossible();
            assertThat(homes.get(i).equals(homes.get(i - 1))).isEqualTo(!isApart);
            counts[isApart ? 1 : 0]++;
          }
        });
    assertThat(Arrays.stream(counts).min().orElseThrow()).isGreaterThan(5);
  }

  /** Returns a point between two corners of a piece for each robot; they may collide. */
  private static double[] sample(Random random, List<Island> islands) {
    double[] at = new double[2 * islands.size()];
    for (int robot = 0; robot < islands.size(); robot++) {
      Island island = islands.get(robot);
      List<Point> corners = island.piece(random.nextInt(island.size())).vertices();
      Point a = corners.get(random.nextInt(corners.size()));
      Point b = corners.get(random.nextInt(corners.size()));
      double share = random.nextInt(5) / 4.0;
      at[2 * robot] = a.x() + share * (b.x() - a.x());
      at[2 * robot + 1] = a.y() + share * (b.y() - a.y());
    }
    return at;
  }

  /** Dijkstra with a vertex for each pair of pieces in each ordering, and every edge solved. */
  private static double shortestPath(Instance instance) {
    Fleet fleet = Fleet.of(instance);
    List<List<EndRegion>> cells =
        new ArrayList<>(List.of(EndRegion.at(fleet.target()), EndRegion.at(fleet.start())));
    List<Island> islands = Islands.of(instance, fleet, Budget.unlimited()).get(0).all();
    for (Island first : islands) {
      for (Island second : islands) {
        PairCells pair = new PairCells(fleet, first, second, Budget.unlimited());
        pair.components(Budget.unlimited())
            .forEach(component -> addLeaves(component.region(fleet, 0, 1), cells));
      }
    }
    double[] distance = new double[cells.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[1] = 0;
    Set<Integer> open = new TreeSet<>(IntStream.range(0, cells.size()).boxed().toList());
    while (open.contains(0)) {
      int next = Collections.min(open, Comparator.comparingDouble(cell -> distance[cell]));
      open.remove(next);
      for (int other : open) {
        if (distance[other] > distance[next]) {
          BranchAndBound edge =
              new BranchAndBound(
                  new Subproblem(fleet, Objective.MAKESPAN, cells.get(next), cells.get(other)),
                  Budget.unlimited(),
                  event -> {});
          while (!edge.isFinished()) {
            edge.advance(Double.POSITIVE_INFINITY);
          }
          distance[other] = Math.min(distance[other], distance[next] + edge.lowerBound());
        }
      }
    }
    return distance[0];
  }

  private static void addLeaves(EndRegion zone, List<List<EndRegion>> cells) {
    if (zone.split().isEmpty()) {
      cells.add(List.of(zone));
    }
    zone.split().forEach(part -> addLeaves(part, cells));
  }

  private static Instance scene(Random random, int robots, double radius) {
    int grain = random.nextBoolean() ? 10 : 2;
    return Instance.of(
        Scenes.robots(random, robots, 4, 2),
        List.of(
            Scenes.star(random, 1, 1, radius, 5, grain),
            Scenes.star(random, 3, 2, radius, 4, grain),
            Scenes.rooms(random, 1, 2, 3, 2)));
  }
}
