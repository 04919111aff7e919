package org.gfrft.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.SyntheticNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AgreementTest {
  static Stream<Graph> graphs() {
    Matrix sensors = SyntheticNetwork.sensor(20, 6, 1).graph().adjacency();
    return Stream.of(
        SyntheticNetwork.path(2).graph(),
        SyntheticNetwork.ring(12).graph(),
        SyntheticNetwork.ring(100).graph(),
        SyntheticNetwork.grid(121).graph(),
        SyntheticNetwork.sensor(257, 6, 0).graph(),
        Graph.of(Matrix.of(30, 30, (i, j) -> 1e12)),
        Graph.of(
            Matrix.of(
                28,
                28,
                (i, j) -> i < 20 && j < 20 ? sensors.get(i, j) : i > 21 && j > 21 ? 1 : 0)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void bothBackEndsGiveOnePower(Graph graph) {
    assertThat(power(graph, "openblas")).containsExactly(power(graph, "ojalgo"), within(1e-8));
  }

  private static double[] power(Graph graph, String backend) {
    return Gfrft.builder(graph)
        .backend(Choice.of(backend))
        .build()
        .domain(0.37)
        .transform()
        .toMatrix()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void productsSpanPanelsInEitherOrderOfStorage(boolean left, boolean right) {
    int depth = 1025;
    Matrix a =
        left
            ? Matrix.of(depth, 3, (k, i) -> i + 1).transpose()
            : Matrix.of(3, depth, (i, k) -> i + 1);
    Matrix b =
        right
            ? Matrix.of(4, depth, (j, k) -> k * j).transpose()
            : Matrix.of(depth, 4, (k, j) -> k * j);

    assertThat(new OpenBlas().multiply(a, b))
        .isEqualTo(Matrix.of(3, 4, (i, j) -> (i + 1) * j * 512.0 * depth));
    assertThat(new OpenBlas().gram(a.transpose()))
        .isEqualTo(Matrix.of(3, 3, (i, j) -> (i + 1.0) * (j + 1) * depth));
  }

  @Test
  void aThreadedLuFindsTheSignOfAReversal() {
    assertThat(new OpenBlas().determinantSign(Matrix.of(602, 602, (i, j) -> i + j == 601 ? 1 : 0)))
        .isEqualTo(-1);
  }

  @Test
  void theGraphsSizePicksTheBackEnd() {
    assertThat(Gfrft.of(SyntheticNetwork.path(20).graph()).backend()).isEqualTo("ojalgo");
    assertThat(Gfrft.of(SyntheticNetwork.path(2000).graph()).backend()).isEqualTo("openblas");
  }
}
