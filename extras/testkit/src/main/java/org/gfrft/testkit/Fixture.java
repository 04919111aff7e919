package org.gfrft.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Matrix;

/** The graphs that contracts run on, and signals for them. */
enum Fixture {
  WEIGHTED_GRAPH,
  EVEN_RING,
  TWO_COMPONENTS_AND_AN_ISOLATED_NODE;

  static final int NODES = 24;
  static final int SAMPLES = 7;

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
    return Graph.of(NODES, edges);
  }

  private boolean joins(int i, int j) {
    return switch (this) {
      case WEIGHTED_GRAPH -> j - i <= 3;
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
