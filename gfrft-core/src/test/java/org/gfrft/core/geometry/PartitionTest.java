package org.gfrft.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Matrix;
import org.gfrft.core.SyntheticNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 50, 128, 599, 600, Integer.MAX_VALUE})
  void everyKindOfGraphGetsBalancedTilesThatCoverIt(int mostNodes) {
    int size = 600;
    Graph sensors = SyntheticNetwork.sensor(size, 6, 1).graph();
    List<Graph> graphs =
        List.of(
            sensors,
            shuffled(sensors),
            sensors.withPositions(Matrix.of(size, 2, (node, axis) -> random.nextInt(2))),
            tree(size, node -> 0, 1),
            tree(size, node -> node - 1, Double.MAX_VALUE),
            tree(size, random::nextInt, Double.MIN_VALUE),
            tree(size, node -> node - node % 7, 1),
            Graph.of(size, List.of(new Edge(3, 4, 1))));

    for (Graph graph : graphs) {
      List<int[]> tiles = Partition.of(graph, mostNodes);

      assertThat(tiles).hasSize((int) Math.ceil((double) size / mostNodes));
      double mean = (double) size / tiles.size();
      for (int[] tile : tiles) {
        assertThat(tile).isSorted();
        assertThat(tile.length).isBetween((int) (0.9 * mean), mostNodes);
      }
      assertThat(tiles.stream().flatMapToInt(Arrays::stream).sorted().toArray())
          .isEqualTo(IntStream.range(0, size).toArray());
    }
  }

  @Test
  void aGridIsCutIntoSquaresAndNearlyAsWellWithoutPositions() {
    Graph grid = SyntheticNetwork.grid(64 * 64).graph();
    Graph bare = shuffled(grid);
    Graph piledUp = bare.withPositions(Matrix.of(grid.size(), 2, (node, axis) -> 5));

    assertThat(cutWeight(grid, 256)).isEqualTo(6 * 64);
    assertThat(cutWeight(bare, 256)).isLessThan(1.3 * 6 * 64);
    assertThat(cutWeight(piledUp, 256)).isEqualTo(cutWeight(bare, 256));
  }

  @Test
  void aChainIsCutIntoPieces() {
    assertThat(cutWeight(shuffled(SyntheticNetwork.path(3000).graph()), 110)).isEqualTo(27);
  }

  @Test
  void componentsThatFitStayWhole() {
    Graph chains = tree(800, node -> node % 100 == 0 ? node : node - 1, 1);

    assertThat(cutWeight(shuffled(chains), 200)).isZero();
  }

  @Test
  void weightsGuideTheCutBetterThanPositionsDo() {
    Graph sensors = SyntheticNetwork.sensor(3000, 6, 2).graph();

    assertThat(cutWeight(shuffled(sensors), 256)).isLessThan(cutWeight(sensors, 256) / 2);
  }

  /** Joins each node but the first to a parent; a node that is its own parent starts a new tree. */
  private static Graph tree(int size, IntUnaryOperator parent, double weight) {
    return Graph.of(
        size,
        IntStream.range(1, size).mapToObj(i -> new Edge(i, parent.applyAsInt(i), weight)).toList());
  }

  /** Returns the graph in a random numbering, without its positions. */
  private Graph shuffled(Graph graph) {
    List<Integer> to = new ArrayList<>(IntStream.range(0, graph.size()).boxed().toList());
    Collections.shuffle(to, random);
    return Graph.of(
        graph.size(),
        graph.edges().stream()
            .map(edge -> new Edge(to.get(edge.source()), to.get(edge.target()), edge.weight()))
            .toList());
  }

  private static double cutWeight(Graph graph, int mostNodes) {
    List<int[]> tiles = Partition.of(graph, mostNodes);
    int[] tileOf = new int[graph.size()];
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int node : tiles.get(tile)) {
        tileOf[node] = tile;
      }
    }
    return graph.edges().stream()
        .filter(edge -> tileOf[edge.source()] != tileOf[edge.target()])
        .mapToDouble(Edge::weight)
        .sum();
  }
}
