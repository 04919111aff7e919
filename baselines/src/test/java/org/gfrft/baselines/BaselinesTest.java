package org.gfrft.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.diagonal;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.pinv;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.Result;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The baselines against their formulas, and their tuning against leaving each sample out in turn.
 */
class BaselinesTest {
  private static final int SIZE = 30;
  private static final int[] NODES = {0, 2, 3, 7, 8, 11, 13, 14, 17, 19, 21, 22};
  private static final Graph CONNECTED = SyntheticNetwork.sensor(SIZE, 6, 2).graph();

  /** Turns the values at some nodes into the values at all. */
  private interface Interpolator extends Function<int[], Matrix> {}

  private static Interpolator bandlimited(Gfrft gfrft, int bandwidth) {
    Matrix band = gfrft.spectrum().basis().selectColumns(IntStream.range(0, bandwidth).toArray());
    return nodes -> times(band, pinv(band.selectRows(nodes)));
  }

  private static Interpolator tikhonov(Gfrft gfrft, double gamma) {
    Matrix laplacian = diagonal(gfrft.graph().degrees()).minus(gfrft.graph().adjacency());
    return nodes -> {
      Matrix pick = identity(SIZE).selectColumns(nodes);
      return times(pinv(times(pick, pick.transpose()).plus(laplacian.times(gamma))), pick);
    };
  }

  private static Matrix heat(Gfrft gfrft, double beta) {
    Matrix modes = gfrft.spectrum().basis();
    return times(
        modes,
        diagonal(gfrft.spectrum().gains((f, top) -> Math.exp(-beta * f / top))),
        modes.transpose());
  }

  private static Interpolator ridge(Matrix kernel, double ridge) {
    return nodes ->
        times(
            kernel.selectColumns(nodes),
            pinv(
                kernel
                    .selectRows(nodes)
                    .selectColumns(nodes)
                    .plus(identity(nodes.length).times(ridge))));
  }

  private static void assertEstimates(Gfrft gfrft, Matrix x, String choice, Interpolator expected) {
    Result result =
        gfrft
            .study(x.transpose())
            .normalization(Normalization.NONE)
            .nodes(NODES)
            .priors()
            .baselines(Choice.of(choice))
            .compare()
            .results()
            .get(0);
    Matrix estimate = times(expected.apply(NODES), x.selectRows(NODES));

    assertThat(result.estimate(0, 1)).as(choice).containsExactly(estimate.column(0), within(1e-7));
    assertThat(result.overall().bestError().value())
        .isCloseTo(decibels(estimate.minus(x)), within(1e-6));
  }

  /** The second graph has a sampled isolated node, and a component with no sample. */
  static Stream<Graph> graphs() {
    Matrix weights = CONNECTED.adjacency();
    return Stream.of(
        CONNECTED,
        Graph.of(
            Matrix.of(
                SIZE,
                SIZE,
                (i, j) -> i < 22 && j < 22 ? weights.get(i, j) : i > 24 && j > 24 ? 1 : 0)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void givenParametersGiveTheFormulas(Graph graph) {
    Gfrft gfrft = Gfrft.of(graph);
    Matrix x = random(SIZE, 1, 1);

    assertEstimates(gfrft, x, "bl-gft:bandwidth=7", bandlimited(gfrft, 7));
    assertEstimates(gfrft, x, "bl-gft:bandwidth=25", bandlimited(gfrft, 25));
    assertEstimates(gfrft, x, "tikhonov:gamma=0.5", tikhonov(gfrft, 0.5));
    assertEstimates(gfrft, x, "krr:beta=4:ridge=0.01", ridge(heat(gfrft, 4), 0.01));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void missingParametersAreThoseOfLeaveOneOut(long seed) {
    Gfrft gfrft = Gfrft.of(CONNECTED);
    Matrix x = SyntheticSignals.on(gfrft, seed).smoothWithAnomalies(1).transpose();
    double top = gfrft.spectrum().frequencies()[SIZE - 1];

    assertEstimates(
        gfrft,
        x,
        "bl-gft",
        best(x, IntStream.range(1, NODES.length).mapToObj(b -> bandlimited(gfrft, b))));
    assertEstimates(
        gfrft,
        x,
        "tikhonov",
        best(
            x,
            IntStream.rangeClosed(-6, 8)
                .mapToObj(e -> tikhonov(gfrft, Math.pow(10, e / 2.0) / top))));
    assertEstimates(
        gfrft,
        x,
        "krr:ridge=0.02",
        best(x, Stream.of(1, 3, 10, 30, 100, 300).map(beta -> ridge(heat(gfrft, beta), 0.02))));
  }

  /** The second mode is faint on the samples, fits them a little better, and is huge elsewhere. */
  @Test
  void aBandwidthThatWouldBlowUpOffTheSamplesIsPassedOver() {
    Graph weakEnd =
        Graph.of(
            SIZE,
            IntStream.range(1, SIZE)
                .mapToObj(i -> new Graph.Edge(i - 1, i, i == SIZE - 1 ? 1e-5 : 1))
                .toList());
    Matrix noisyRamp = random(1, SIZE, 4).plus(Matrix.of(1, SIZE, (row, node) -> node / 3.0));

    List<Result> results =
        Gfrft.of(weakEnd)
            .study(noisyRamp)
            .nodes(NODES)
            .priors()
            .baselines(Choice.of("bl-gft"), Choice.of("bl-gft:bandwidth=2"))
            .compare()
            .results();
    double nothing = results.get(2).overall().bestError().value();

    assertThat(results.get(1).overall().bestError().value()).isGreaterThan(nothing + 20);
    assertThat(results.get(0).overall().bestError().value()).isLessThan(nothing + 3);
  }

  private static Interpolator best(Matrix x, Stream<Interpolator> candidates) {
    return candidates
        .min(Comparator.comparingDouble(candidate -> leftOutError(x, candidate)))
        .orElseThrow();
  }

  private static double leftOutError(Matrix x, Interpolator interpolator) {
    double sum = 0;
    for (int left : NODES) {
      int[] rest = Arrays.stream(NODES).filter(node -> node != left).toArray();
      sum += squares(times(interpolator.apply(rest), x.selectRows(rest)).minus(x).selectRows(left));
    }
    return sum;
  }
}
