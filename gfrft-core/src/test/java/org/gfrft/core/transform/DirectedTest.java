package org.gfrft.core.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.identity;
import static org.gfrft.core.Examples.product;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectedTest {
  /** Arcs 0 → 1 → 2 → 0 and 2 → 3 → 4, so node 4 is a sink. */
  private static final Matrix DRAINED =
      Matrix.of(5, 5, (i, j) -> j == i + 1 || (i == 2 && j == 0) ? 1 + j : 0);

  private record GraphRequest(Graph graph, Options options) implements Transform.Request {}

  private static Matrix laplacian(Graph graph, Map<String, ?> options) {
    Directed directed = new Directed();
    return directed.variation(new GraphRequest(graph, Options.of(directed, options)));
  }

  /** Chung's formula, with π from a high power of the lazy walk. */
  private static Matrix formula(Matrix weights, double teleport) {
    int size = weights.rows();
    Matrix walk =
        Matrix.of(
            size,
            size,
            (i, j) -> {
              double degree = Arrays.stream(weights.row(i)).sum();
              return degree == 0
                  ? 1.0 / size
                  : (1 - teleport) * weights.get(i, j) / degree + teleport / size;
            });
    Matrix power = walk.plus(identity(size)).times(0.5);
    for (int squarings = 0; squarings < 14; squarings++) {
      power = product(power, power);
    }
    double[] pi = power.row(0);
    Matrix similar = Matrix.of(size, size, (i, j) -> Math.sqrt(pi[i] / pi[j]) * walk.get(i, j));
    return identity(size).minus(similar.plus(similar.transpose()).times(0.5));
  }

  @Test
  void followsChungsFormula() {
    Random random = new Random(1);
    Matrix weights =
        Matrix.of(
            15,
            15,
            (i, j) ->
                j == (i + 1) % 15 || (i != j && random.nextInt(5) == 0) ? random.nextDouble() : 0);
    Graph graph = Graph.of(weights);
    assertClose(laplacian(graph, Map.of()), formula(weights, 0), 1e-10);
    assertClose(laplacian(graph, Map.of("teleport", 0.2)), formula(weights, 0.2), 1e-10);
  }

  @ParameterizedTest
  @MethodSource("org.gfrft.core.Examples#awkwardGraphs")
  void isTheNormalizedLaplacianOfAnUndirectedGraph(Graph graph) {
    Transform normalized = new NormalizedLaplacian();
    assertClose(
        laplacian(graph, Map.of()),
        normalized.variation(new GraphRequest(graph, Options.of(normalized, Map.of()))),
        1e-12);
  }

  @Test
  void teleportsOnlyInAComponentThatNeedsIt() {
    Matrix cycle = Matrix.of(3, 3, (i, j) -> j == (i + 1) % 3 ? 2 : 0);
    assertClose(
        laplacian(Graph.of(sideBySide(DRAINED, cycle)), Map.of()),
        sideBySide(formula(DRAINED, 0.01), formula(cycle, 0)),
        1e-10);
  }

  /** Returns two components, and then an isolated node. */
  private static Matrix sideBySide(Matrix five, Matrix three) {
    return Matrix.of(
        9,
        9,
        (i, j) ->
            Math.max(i, j) < 5
                ? five.get(i, j)
                : Math.min(i, j) >= 5 && Math.max(i, j) < 8 ? three.get(i - 5, j - 5) : 0);
  }

  /** This walk is reversible, so Lᵢⱼ = −√(Pᵢⱼ Pⱼᵢ), although π spans 600 powers of ten. */
  @Test
  void keepsItsDigitsOnAOneSidedPath() {
    Graph path = Graph.of(Matrix.of(200, 200, (i, j) -> j == i + 1 ? 999 : j == i - 1 ? 1 : 0));
    Matrix laplacian = laplacian(path, Map.of());
    assertThat(IntStream.range(1, 198).mapToDouble(i -> laplacian.get(i, i + 1)))
        .allSatisfy(entry -> assertThat(entry).isCloseTo(-Math.sqrt(999) / 1000, within(1e-12)));
  }

  @Test
  void givesTheEngineItsSpectrum() {
    Gfrft gfrft = Gfrft.builder(Graph.of(DRAINED)).transform(Choice.of("directed")).build();
    Matrix basis = gfrft.spectrum().basis();
    assertClose(
        product(basis.scaleColumns(gfrft.spectrum().frequencies()), basis.transpose()),
        formula(DRAINED, 0.01),
        1e-10);
  }

  @Test
  void refusesToDoWithoutTeleportationThatItNeeds() {
    assertThatThrownBy(() -> laplacian(Graph.of(DRAINED), Map.of("teleport", 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("node '0' is not strongly connected");
  }
}
