package org.gfrft.prior.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Gfrft;
import org.gfrft.core.ModelStage;
import org.gfrft.core.Normalization;
import org.gfrft.core.Orders;
import org.gfrft.core.Study;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.oracle.Paper;
import org.junit.jupiter.api.Test;

class StochasticFormulaTest {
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

  @Test
  void noiseEntersTheCorrectionBesideACovarianceOfTheSignalsEnergy() {
    Matrix x = random(SIZE, 1, 8);
    Matrix s = PAPER.spectralSampler;
    Matrix gamma =
        PAPER.covariance.times(squares(x) / Arrays.stream(PAPER.covariance.diagonal()).sum());
    Matrix decoder = Paper.stochastic(s, gamma, identity(SAMPLES).times(4));
    double expected = squares(times(decoder, s, x).minus(x)) + 4 * squares(decoder);

    Comparison comparison = study(x, Choice.of("stochastic")).sampleNoise(2).trials(3000).compare();

    assertThat(comparison.results().get(0).overall().curve()[0])
        .isCloseTo(10 * Math.log10(expected / SIZE), within(0.05));
  }

  private static Study study(Matrix x, Choice prior) {
    return GFRFT
        .study(x.transpose())
        .samples(SAMPLES)
        .normalization(Normalization.NONE)
        .orders(Orders.of(0.3))
        .priors(prior)
        .baselines();
  }

  @Test
  void aRankDeficientCovarianceGetsANoteAndAnIndefiniteOneIsRefused() {
    Matrix x = random(SIZE, 1, 8);
    Choice stochastic = Choice.of("stochastic");

    assertThat(study(x, stochastic.with("matrix", times(x, x.transpose()))).compare().notes())
        .anyMatch(note -> note.contains("rank-deficient"));
    assertThatThrownBy(study(x, stochastic.with("matrix", GFRFT.graph().adjacency()))::compare)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no covariance");
  }
}
