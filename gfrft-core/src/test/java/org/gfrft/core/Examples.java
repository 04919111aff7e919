package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.transform.FractionalTransform;

/** Graphs, matrices and plain arithmetic for the tests. */
public final class Examples {
  public static final LinearAlgebra ALGEBRA = Plugins.installed().catalog().backendFor(1);

  private Examples() {}

  public static Graph sensors(int nodes) {
    return SyntheticNetwork.sensor(nodes, 6, nodes).graph();
  }

  /** Repeated eigenvalues, the eigenvalue −1 of F, isolated nodes and extreme weights. */
  public static Stream<Graph> awkwardGraphs() {
    Matrix sensors = sensors(20).adjacency();
    return Stream.of(
        SyntheticNetwork.path(2).graph(),
        SyntheticNetwork.ring(12).graph(),
        SyntheticNetwork.grid(25).graph(),
        sensors(90),
        Graph.of(Matrix.of(9, 9, (i, j) -> 1)),
        Graph.of(Matrix.of(9, 9, (i, j) -> i == 0 || j == 0 ? 1 : 0)),
        Graph.of(
            Matrix.of(
                28, 28, (i, j) -> i < 20 && j < 20 ? sensors.get(i, j) : i > 21 && j > 21 ? 1 : 0)),
        Graph.of(sensors.times(1e12)),
        Graph.of(sensors.times(1e-300)),
        Graph.of(3, List.of(new Graph.Edge(0, 1, 1), new Graph.Edge(1, 2, 1e-300))));
  }

  public static FractionalTransform transform(Graph graph) {
    return new FractionalTransform(Gfrft.of(graph).spectrum(), ALGEBRA);
  }

  public static Matrix random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
  }

  public static Matrix identity(int size) {
    return Matrix.of(size, size, (i, j) -> i == j ? 1 : 0);
  }

  public static Matrix product(Matrix a, Matrix b) {
    return Matrix.of(
        a.rows(),
        b.columns(),
        (i, j) ->
            IntStream.range(0, a.columns()).mapToDouble(k -> a.get(i, k) * b.get(k, j)).sum());
  }

  public static void assertClose(Matrix actual, Matrix expected, double tolerance) {
    assertThat(actual.rows()).isEqualTo(expected.rows());
    assertThat(actual.toArray()).containsExactly(expected.toArray(), within(tolerance));
  }
}
