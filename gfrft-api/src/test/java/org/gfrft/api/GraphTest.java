package org.gfrft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Graph.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  @Test
  void arcsInAnyOrderAreSortedAndAddedUp() {
    Random random = new Random(1);
    double[][] sums = new double[9][9];
    List<Graph.Edge> arcs = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      Graph.Edge arc = new Graph.Edge(random.nextInt(9), random.nextInt(9), random.nextInt(3));
      arcs.add(arc);
      sums[arc.source()][arc.target()] += arc.source() == arc.target() ? 0 : arc.weight();
    }

    assertThat(Graph.directed(9, arcs).arcs())
        .containsExactlyElementsOf(
            IntStream.range(0, 81)
                .mapToObj(i -> new Graph.Edge(i / 9, i % 9, sums[i / 9][i % 9]))
                .filter(arc -> arc.weight() > 0)
                .toList());
    assertThat(Graph.of(9, arcs).adjacency())
        .isEqualTo(Matrix.of(9, 9, (i, j) -> sums[i][j] + sums[j][i]));
  }

  @Test
  void averagesTheTwoDirectionsAndDropsLoops() {
    Graph graph =
        Graph.of(Matrix.ofRows(new double[] {5, 4, 0}, new double[] {2, 0, 1}, new double[3]));

    assertThat(graph.edges()).containsExactly(new Edge(0, 1, 3), new Edge(1, 2, 0.5));
    assertThat(graph.degrees()).containsExactly(3, 3.5, 0.5);
  }

  @Test
  void addsRepeatedEdgesAndCutsToTheFirstNodes() {
    Graph graph = Graph.of(3, List.of(new Edge(2, 1, 7), new Edge(1, 0, 1), new Edge(0, 1, 2)));

    assertThat(graph.firstNodes(2).adjacency().toArray()).containsExactly(0, 3, 3, 0);
  }

  @ParameterizedTest
  @CsvSource({"-1,negative", "NaN,not finite", "Infinity,not finite", "0,no edges"})
  void refusesBadWeights(double weight, String cause) {
    assertThatThrownBy(() -> Graph.of(2, List.of(new Edge(0, 1, weight))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesDuplicateIds() {
    Graph graph = Graph.of(2, List.of(new Edge(0, 1, 1)));

    assertThatThrownBy(() -> graph.withIds(List.of("a", "a")))
        .hasMessageContaining("duplicate node id 'a'");
  }
}
