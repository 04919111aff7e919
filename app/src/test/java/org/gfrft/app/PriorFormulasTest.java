package org.gfrft.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.diagonal;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.core.Choice;
import org.gfrft.core.Gfrft;
import org.gfrft.core.ModelStage;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.oracle.Paper;
import org.junit.jupiter.api.Test;

/** The decoders of the three priors, which only this module sees together, against the paper. */
class PriorFormulasTest {
  private static final int SIZE = 31;
  private static final int SAMPLES = 7;
  private static final int[] NODES = {30, 2, 5, 11, 17, 23, 8};
  private static final Gfrft GFRFT = Gfrft.of(SyntheticNetwork.sensor(SIZE, 6, 3).graph());
  private static final Paper PAPER = new Paper(GFRFT.spectrum(), 0.3, SAMPLES);

  /** Takes the decoder of a sampler S*. */
  private static void assertDecodes(Choice prior, UnaryOperator<Matrix> formula) {
    for (String sampler : List.of("spectral", "nodes")) {
      ModelStage stage =
          GFRFT
              .fitting(prior)
              .sampler(Choice.of(sampler))
              .nodes(NODES)
              .order(0.3)
              .fit()
              .model()
              .stages()
              .get(0);
      Matrix s = sampler.equals("nodes") ? identity(SIZE).selectRows(NODES) : PAPER.spectralSampler;
      assertThat(stage.decoder().toArray())
          .as("%s, %s", prior, sampler)
          .containsExactly(formula.apply(s).toArray(), within(1e-6));
    }
  }

  @Test
  void theEstimateIsLeastSquaresInTheSubspace() {
    Matrix generator = random(SIZE, 5, 3);

    assertDecodes(Choice.of("subspace"), s -> Paper.subspace(s, PAPER.spectralSampler.transpose()));
    assertDecodes(
        Choice.of("subspace").with("matrix", generator), s -> Paper.subspace(s, generator));
    assertDecodes(
        Choice.of("bandlimited:bandwidth=4"),
        s -> Paper.subspace(s, PAPER.power.selectRows(0, 1, 2, 3).transpose()));
  }

  @Test
  void theEstimateHasTheLeastVariationThatFitsTheSamples() {
    Choice smoothness = Choice.of("smoothness");
    assertDecodes(smoothness, s -> Paper.smoothness(s, PAPER.variation));
    for (int rows : new int[] {SIZE + 9, SIZE - 3, 4}) {
      Matrix variation = random(rows, SIZE, 4);
      assertDecodes(smoothness.with("matrix", variation), s -> Paper.smoothness(s, variation));
    }
  }

  @Test
  void aResponseThatVanishesLeavesItsComponentFree() {
    Matrix variation =
        times(PAPER.power.transpose(), diagonal(GFRFT.spectrum().frequencies()), PAPER.power);

    assertDecodes(
        Choice.of("smoothness").with("response", (Response) (lambda, top) -> lambda),
        s -> Paper.smoothness(s, variation));
  }

  private static Matrix wiener(Matrix sampler, Matrix covariance) {
    return Paper.stochastic(sampler, covariance, identity(SAMPLES).times(0));
  }

  @Test
  void theEstimateIsTheWienerFilters() {
    assertDecodes(Choice.of("stochastic"), s -> wiener(s, PAPER.covariance));
    assertDecodes(
        Choice.of("stochastic:domain=fractional"), s -> wiener(s, PAPER.fractionalCovariance));
    for (int rank : new int[] {SIZE + 9, 3}) {
      Matrix covariance = times(random(SIZE, rank, 4), random(SIZE, rank, 4).transpose());
      assertDecodes(Choice.of("stochastic").with("matrix", covariance), s -> wiener(s, covariance));
    }
  }
}
