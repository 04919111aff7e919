package org.gfrft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Graph.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each search is held against the distances of Floyd and Warshall, on random graphs in pieces. */
class NeighboursTest {
  private static final int SIZE = 24;
  private static final int FAR = 1000;

  static Stream<Graph> graphs() {
    return IntStream.range(0, 12).mapToObj(NeighboursTest::graph);
  }

  private static Graph graph(int seed) {
    Random random = new Random(seed);
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < 8 + 4 * seed; i++) {
      edges.add(new Edge(random.nextInt(SIZE), random.nextInt(SIZE), 1 + random.nextInt(5)));
    }
    return Graph.of(SIZE, edges);
  }

  private static int[][] distances(Graph graph, Neighbours.LinkFilter filter) {
    Matrix weights = graph.adjacency();
    int[][] hops = new int[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        hops[i][j] = i == j ? 0 : weights.get(i, j) > 0 && filter.allows(i, j) ? 1 : FAR;
      }
    }
    for (int via = 0; via < SIZE; via++) {
      for (int[] row : hops) {
        for (int j = 0; j < SIZE; j++) {
          row[j] = Math.min(row[j], row[via] + hops[via][j]);
        }
      }
    }
    return hops;
  }

  private static Matrix dense(Neighbours links) {
    double[][] rows = new double[links.size()][links.size()];
    for (int node = 0; node < links.size(); node++) {
      for (int link = links.start(node); link < links.end(node); link++) {
        assertThat(rows[node][links.target(link)]).as("a second link").isZero();
        rows[node][links.target(link)] = links.weight(link);
      }
    }
    return Matrix.ofRows(rows);
  }

  private static IntStream linksOf(Neighbours links, int node) {
    return IntStream.range(links.start(node), links.end(node));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void theLinksAreTheAdjacencyMatrixInAnyOrder(Graph graph) {
    Neighbours links = graph.neighbours();
    Neighbours sorted = links.sortedBy((node, neighbour, weight) -> -weight);

    assertThat(links.linkCount()).isEqualTo(2 * graph.edges().size());
    assertThat(dense(links)).isEqualTo(graph.adjacency()).isEqualTo(dense(sorted));
    assertThat(dense(links.reweighted((node, neighbour, weight) -> weight * node)))
        .isEqualTo(
            graph.adjacency().scaleRows(IntStream.range(0, SIZE).asDoubleStream().toArray()));
    for (int node = 0; node < SIZE; node++) {
      assertThat(linksOf(links, node).map(links::target).toArray()).isSorted();
      assertThat(
              linksOf(sorted, node)
                  .mapToDouble(link -> sorted.target(link) - SIZE * sorted.weight(link))
                  .toArray())
          .isSorted();
    }
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void hopsAndNearestSourcesAreThoseOfTheShortestPaths(Graph graph) {
    int[][] distances = distances(graph, (from, to) -> true);
    int[] sources = {17, 3, 17, 8};
    int[] hops = graph.neighbours().hops(sources);
    int[] nearest = graph.neighbours().nearest(sources);

    for (int node = 0; node < SIZE; node++) {
      int[] from = distances[node];
      int least = Arrays.stream(sources).map(source -> from[source]).min().orElseThrow();
      assertThat(hops[node]).isEqualTo(least == FAR ? -1 : least);
      assertThat(nearest[node] < 0 ? FAR : from[sources[nearest[node]]]).isEqualTo(least);
    }
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void componentsHoldEachNodeOnceWithAllThatItReaches(Graph graph) {
    int[][] distances = distances(graph, (from, to) -> true);
    List<int[]> components = graph.neighbours().components();

    assertThat(components.stream().mapToInt(nodes -> nodes.length).sum()).isEqualTo(SIZE);
    for (int[] nodes : components) {
      int[] fromFirst = distances[nodes[0]];
      assertThat(nodes)
          .containsExactlyInAnyOrder(
              IntStream.range(nodes[0], SIZE).filter(node -> fromFirst[node] < FAR).toArray());
      assertThat(Arrays.stream(nodes).map(node -> fromFirst[node]).toArray()).isSorted();
    }
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void aBallHasTheNodesThatAllowedLinksReachWithinItsRadius(Graph graph) {
    Neighbours.LinkFilter filter = (from, to) -> (from + 2 * to) % 5 != 0;
    int[] distances = distances(graph, filter)[5];

    for (int radius : new int[] {0, 1, 3, Integer.MAX_VALUE}) {
      int[] ball = graph.neighbours().ball(5, radius, filter).toArray();
      assertThat(ball)
          .containsExactlyInAnyOrder(
              IntStream.range(0, SIZE)
                  .filter(node -> distances[node] <= Math.min(radius, SIZE))
                  .toArray());
      assertThat(Arrays.stream(ball).map(node -> distances[node]).toArray()).isSorted();
    }
  }

  @Test
  void aBallIsSearchedOnlyAsFarAsItIsRead() {
    Neighbours path =
        Neighbours.of(
            1000, IntStream.range(1, 1000).mapToObj(node -> new Edge(node - 1, node, 1)).toList());
    BitSet asked = new BitSet();
    IntStream ball =
        path.ball(
            0,
            1000,
            (from, to) -> {
              asked.set(to);
              return true;
            });

    assertThat(ball.limit(3).toArray()).containsExactly(0, 1, 2);
    assertThat(asked.length()).isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void mergingAddsTheWeightsBetweenGroups(Graph graph) {
    int[] groups = new Random(1).ints(SIZE, -1, 5).toArray();
    double[][] sums = new double[6][6];
    for (Edge arc : graph.arcs()) {
      int from = groups[arc.source()];
      int to = groups[arc.target()];
      if (from >= 0 && to >= 0 && from != to) {
        sums[from][to] += arc.weight();
      }
    }
    int[] some = {9, 2, 20, 7, 11, 0, 15};

    assertThat(dense(graph.neighbours().merged(groups, 6))).isEqualTo(Matrix.ofRows(sums));
    assertThat(dense(graph.neighbours().subgraph(some)))
        .isEqualTo(graph.adjacency().selectRows(some).selectColumns(some));
  }

  @Test
  void nodesMayHaveNoEdgeButAnEdgeNeedsItsNodes() {
    assertThat(Neighbours.of(3, List.of()).components()).hasSize(3);
    assertThat(Neighbours.of(3, List.of()).hops(1)).containsExactly(-1, 0, -1);
    assertThatThrownBy(() -> Neighbours.of(3, List.of(new Edge(0, 3, 1))))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aRepeatedNodeOrTooFewGroupsAreRefused() {
    Neighbours links = graph(3).neighbours();

    assertThatThrownBy(() -> links.subgraph(1, 1, 2)).hasMessage("node 1 is named twice");
    assertThatThrownBy(() -> links.merged(new int[3], 1))
        .hasMessage("3 groups were given for 24 nodes");
  }
}
