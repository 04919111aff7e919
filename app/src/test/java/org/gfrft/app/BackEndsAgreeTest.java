package org.gfrft.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Blocks;
import org.gfrft.core.Choice;
import org.gfrft.core.Fit;
import org.gfrft.core.Fitting;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Layout;
import org.gfrft.core.Model;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.oracle.Textbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Wherever an eigenvalue repeats, each solver picks its own eigenvectors. No result may show it.
 */
class BackEndsAgreeTest {
  private static final Graph RING = SyntheticNetwork.ring(40).graph();

  private static void assertAgree(Graph graph, double tolerance, Function<Gfrft, Matrix> result) {
    Function<String, double[]> on =
        backend -> result.apply(Gfrft.builder(graph).backend(Choice.of(backend)).build()).toArray();

    assertThat(on.apply("openblas"))
        .isNotEmpty()
        .containsExactly(on.apply("ojalgo"), within(tolerance));
  }

  private static Matrix roundTrip(Fitting fitting, int nodes) {
    Model model = fitting.fit().model();
    return model.reconstruct(model.sample(Textbook.random(8, nodes, 9)));
  }

  /** The covariance is low-pass, so its leading directions are the first modes, signs included. */
  @ParameterizedTest
  @ValueSource(strings = {"openblas", "ojalgo"})
  void thePrincipalSamplerSplitsARepeatedEigenvalueByTheCanonicalRule(String backend) {
    Gfrft gfrft = Gfrft.builder(RING).backend(Choice.of(backend)).build();

    Model model = gfrft.fitting().sampler(Choice.of("principal")).samples(8).fit().model();

    assertThat(model.stages().get(0).encoder().transpose().toArray())
        .containsExactly(
            gfrft.spectrum().basis().selectColumns(IntStream.range(0, 8).toArray()).toArray(),
            within(1e-9));
  }

  /**
   * All shifts of a few signals round the ring have a covariance whose eigenvalues come in pairs.
   */
  @Test
  void principalComponentsThatSplitAPair() {
    Matrix few = Textbook.random(2, 40, 1);
    Matrix history = Matrix.of(80, 40, (row, node) -> few.get(row / 40, (row + node) % 40));

    for (int components = 3; components <= 4; components++) {
      Choice pca = Choice.of("pca").with("components", components);
      assertAgree(
          RING, 1e-7, gfrft -> roundTrip(gfrft.fitting(pca).history(history).order(0.5), 40));
    }
  }

  @Test
  void theBandsSharesFromAHistoryOfFewerRowsThanNodes() {
    Matrix history = Textbook.random(20, 40, 2);

    assertAgree(
        RING,
        1e-7,
        gfrft ->
            roundTrip(
                gfrft
                    .fitting(Choice.of("stochastic"))
                    .history(history)
                    .blocks(Blocks.of(4))
                    .order(1),
                40));
  }

  /** Its F is the same on each of the three paths, so each angle is there several times. */
  @Test
  void planeOrdersWherePlanesShareTheirAngle() {
    Matrix path = SyntheticNetwork.path(5).graph().adjacency();
    Graph pieces =
        Graph.of(Matrix.of(15, 15, (i, j) -> i % 3 == j % 3 ? path.get(i / 3, j / 3) : 0));
    Matrix history =
        Textbook.times(Textbook.random(200, 3, 3), Textbook.random(3, 15, 4))
            .plus(Textbook.random(200, 15, 5).times(0.3));

    assertAgree(
        pieces,
        1e-4,
        gfrft -> {
          Fitting fitting =
              gfrft
                  .fitting(Choice.of("smoothness"))
                  .history(history)
                  .samples(4)
                  .orderForEachPlane();
          assertThat(fitting.fit().orderScope()).isEqualTo(Fit.Scope.PLANE);
          return roundTrip(fitting, 15);
        });
  }

  /** A square has no longest axis. */
  @Test
  void theAxesOfAStoredKrigingFiller() {
    double[] x =
        IntStream.range(0, 144)
            .mapToDouble(i -> 0.6 * (i % 12) + 0.8 * Math.floorDiv(i, 12))
            .toArray();
    double[] y =
        IntStream.range(0, 144)
            .mapToDouble(i -> 0.8 * (i % 12) - 0.6 * Math.floorDiv(i, 12))
            .toArray();
    Matrix map =
        Matrix.of(
            1,
            144,
            (row, i) -> i % 7 == 3 ? Double.NaN : Math.sin(x[i] / 2) + Math.cos(y[i] * y[i] / 9));

    assertAgree(
        Layout.planar(x, y).nearestNeighbours(4),
        1e-6,
        gfrft ->
            Matrix.ofRows(
                gfrft
                    .filling(map)
                    .fillers(Choice.of("kriging"))
                    .store()
                    .contents()
                    .arrays()
                    .values()
                    .stream()
                    .flatMapToDouble(array -> Arrays.stream(array.toArray()))
                    .toArray()));
  }
}
