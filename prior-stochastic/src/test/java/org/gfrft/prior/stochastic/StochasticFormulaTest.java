package org.gfrft.prior.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.util.Arrays;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.Orders;
import org.gfrft.core.Study;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.oracle.Paper;
import org.junit.jupiter.api.Test;

class StochasticFormulaTest {
  private static final int SIZE = 31;
  private static final int SAMPLES = 7;
  private static final Gfrft GFRFT = Gfrft.of(SyntheticNetwork.sensor(SIZE, 6, 3).graph());
  private static final Paper PAPER = new Paper(GFRFT.spectrum(), 0.3, SAMPLES);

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
