package org.gfrft.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Matrix;
import org.gfrft.core.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighbourGraphTest {
  private static final int SIZE = 156;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 40})
  void agreesWithComparingAllPairsToTheLastBit(int count) {
    List<Layout> layouts =
        List.of(
            Layout.planar(values(i -> random.nextGaussian()), values(i -> random.nextDouble())),
            Layout.planar(values(i -> i % 12 * 0.1), values(i -> Math.floorDiv(i, 12) * 0.1)),
            Layout.planar(values(i -> random.nextInt(4)), values(i -> random.nextInt(3))),
            Layout.planar(values(i -> 1e-170 * random.nextInt(9)), values(i -> i % 2)),
            // A global grid: both poles, the date line, and ties everywhere.
            Layout.geographic(
                values(i -> Math.floorDiv(i, 12) * 15 - 90), values(i -> i % 12 * 30 - 180)),
            Layout.geographic(
                values(i -> 34 + 1e-7 * random.nextInt(9)),
                values(i -> 360 * random.nextInt(3) + 1e-7 * random.nextInt(9))),
            Layout.geographic(
                values(i -> i == 0 ? -10 : 10 + 1e-9 * i), values(i -> i == 0 ? 180 : 0)));

    for (Layout layout : layouts) {
      assertThat(layout.nearestNeighbours(count).edges()).isEqualTo(allPairs(layout, count));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1_000_000})
  void measuresFewDistancesEvenWhereNodesShareAPosition(int places) {
    int size = 10_000;
    Matrix positions = Matrix.of(size, 2, (node, axis) -> random.nextInt(places));
    long[] measured = {0};
    Metric counting =
        new Metric() {
          @Override
          public double distance(int a, int b) {
            measured[0]++;
            double dx = positions.get(a, 0) - positions.get(b, 0);
            double dy = positions.get(a, 1) - positions.get(b, 1);
            return Math.sqrt(dx * dx + dy * dy);
          }

          @Override
          public double longestLine(double distance) {
            return distance;
          }
        };

    NeighbourGraph.of(positions, counting, 6);

    assertThat(measured[0]).isBetween(6L * size, 100L * size);
  }

  @Test
  void theGraphCarriesPositionsInKilometres() {
    Layout layout = Layout.geographic(new double[] {0, 90, 0}, new double[] {0, 0, 90});

    assertThat(layout.nearestNeighbours(1).positions().orElseThrow().toArray())
        .containsExactly(new double[] {6371, 0, 0, 0, 0, 6371, 0, 6371, 0}, within(0.01));
  }

  @Test
  void refusesDistancesThatOverflow() {
    Layout layout = Layout.planar(new double[] {0, 1e200}, new double[2]);

    assertThatThrownBy(() -> layout.nearestNeighbours(1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("overflow");
  }

  private static double[] values(IntToDoubleFunction formula) {
    return IntStream.range(0, SIZE).mapToDouble(formula).toArray();
  }

  private static List<Edge> allPairs(Layout layout, int count) {
    List<Edge> nearest = new ArrayList<>();
    for (int node = 0; node < SIZE; node++) {
      int from = node;
      IntStream.range(0, SIZE)
          .filter(to -> to != from)
          .mapToObj(to -> new Edge(from, to, distance(layout, from, to)))
          .sorted(Comparator.comparingDouble(Edge::weight))
          .limit(count)
          .forEach(nearest::add);
    }
    double mean = nearest.stream().mapToDouble(Edge::weight).average().orElseThrow();
    Map<Integer, Edge> edges = new HashMap<>();
    for (Edge pair : nearest) {
      int key =
          Math.min(pair.source(), pair.target()) * SIZE + Math.max(pair.source(), pair.target());
      double scaled = mean == 0 ? 0 : pair.weight() / mean;
      edges.putIfAbsent(key, new Edge(pair.source(), pair.target(), Math.exp(-scaled * scaled)));
    }
    return Graph.of(SIZE, List.copyOf(edges.values())).edges();
  }

  private static double distance(Layout layout, int a, int b) {
    double dx = layout.x(a) - layout.x(b);
    double dy = layout.y(a) - layout.y(b);
    if (!layout.isGeographic()) {
      return Math.sqrt(dx * dx + dy * dy);
    }
    double north = Math.sin(Math.toRadians(dy) / 2);
    double east = Math.sin(Math.toRadians(dx) / 2);
    double parallels =
        Math.cos(Math.toRadians(layout.y(a))) * Math.cos(Math.toRadians(layout.y(b)));
    return 2 * Math.asin(Math.min(1, Math.sqrt(north * north + parallels * east * east)));
  }
}
