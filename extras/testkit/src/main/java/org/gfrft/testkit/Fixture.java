package org.gfrft.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Matrix;

/** The graphs that contracts run on, and signals for them. */
enum Fixture {
  WEIGHTED_GRAPH,
  EVEN_RING,
  TWO_COMPONENTS_AND_AN_ISOLATED_NODE,

  /** To a plugin that does not ask for its arcs, this is the weighted graph. */
  DIRECTED_GRAPH_WITH_A_SINK;

  static final int NODES = 24;
  static final int SAMPLES = 7;

  /** Returns the graph. The ring has no positions, and the others have. */
  Graph graph() {
    Random random = new Random(1);
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      for (int j = i + 1; j < NODES; j++) {
        if (joins(i, j)) {
          edges.add(new Edge(i, j, this == EVEN_RING ? 1 : 0.2 + random.nextDouble()));
        }
      }
    }
    Graph graph =
        this == DIRECTED_GRAPH_WITH_A_SINK
            ? Graph.directed(NODES, edges.stream().flatMap(Fixture::arcs).toList())
            : Graph.of(NODES, edges);
    return this == EVEN_RING ? graph : graph.withPositions(positions());
  }

  /** Most of an edge's weight leads forward, and none leaves the last node. */
  private static Stream<Edge> arcs(Edge edge) {
    double back = edge.target() == edge.source() + 1 && edge.target() < NODES - 1 ? 0.5 : 0;
    return Stream.of(
        new Edge(edge.source(), edge.target(), (2 - back) * edge.weight()),
        new Edge(edge.target(), edge.source(), back * edge.weight()));
  }

  /** Returns points around a circle, in node order. */
  static Matrix positions() {
    return Matrix.of(NODES, 2, (i, axis) -> Math.cos(2 * Math.PI * i / NODES - axis * Math.PI / 2));
  }

  private boolean joins(int i, int j) {
    return switch (this) {
      case WEIGHTED_GRAPH, DIRECTED_GRAPH_WITH_A_SINK -> j - i <= 3;
      case EVEN_RING -> j - i == 1 || j - i == NODES - 1;
      case TWO_COMPONENTS_AND_AN_ISOLATED_NODE -> j - i <= 2 && (i < 10) == (j < 10) && i > 0;
    };
  }

  /** Returns rows that are a wave along the nodes, with noise. */
  static Matrix signals(int rows, long seed) {
    Random random = new Random(seed);
    double[] phases = random.doubles(rows, 0, 2 * Math.PI).toArray();
    Matrix waves = Matrix.of(rows, NODES, (i, j) -> Math.sin(phases[i] + 0.3 * j));
    return waves.plus(noise(rows, NODES, seed).times(0.3));
  }

  /** Returns independent standard normal entries. */
  static Matrix noise(int rows, int columns, long seed) {
    Random random = new Random(seed);
    double[] entries = new double[rows * columns];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = random.nextGaussian();
    }
    return Matrix.wrap(rows, columns, entries);
  }
}
