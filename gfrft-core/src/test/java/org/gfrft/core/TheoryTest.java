package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.pinv;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.oracle.Paper;
import org.gfrft.oracle.Textbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Section IV against dense formulas and against simulation. */
class TheoryTest {
  private static final int SIZE = 36;
  private static final int SAMPLES = 8;
  private static final double ORDER = 0.45;
  private static final Gfrft GFRFT = TestPriors.on(SyntheticNetwork.sensor(SIZE, 6, 7).graph());
  private static final Paper PAPER = new Paper(GFRFT.spectrum(), ORDER, SAMPLES);
  private static final Matrix X = random(SIZE, 1, 1);

  private static Study study(Matrix signal) {
    return GFRFT.study(signal).samples(SAMPLES).normalization(Normalization.NONE);
  }

  private static Explanation explain(Subspace subspace) {
    return study(X.transpose())
        .orders(Orders.of(ORDER))
        .noise(0.2)
        .sampleNoise(0.5)
        .explain(subspace, Choice.of(TestPriors.STOCHASTIC));
  }

  private static Matrix basis(Subspace subspace) {
    Matrix spectrum = times(PAPER.power, X);
    List<Integer> bySize =
        IntStream.range(0, SIZE)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(spectrum.get(i, 0))))
            .toList();
    IntStream chosen =
        IntStream.range(0, SAMPLES)
            .map(
                k ->
                    switch (subspace) {
                      case LOWEST -> k;
                      case LARGEST -> bySize.get(k);
                      case BINS ->
                          bySize.stream().filter(i -> i % SAMPLES == k).findFirst().orElseThrow();
                    });
    return PAPER.power.selectRows(chosen.toArray()).transpose();
  }

  @ParameterizedTest
  @EnumSource(Subspace.class)
  void theTermsFollowTheirDefinitions(Subspace subspace) {
    Matrix u = basis(subspace);
    Matrix s = PAPER.spectralSampler;
    Matrix outside = identity(SIZE).minus(times(u, u.transpose()));
    Matrix inverse = pinv(times(s, u));
    double residual = squares(times(outside, X));
    double leakage = Textbook.spectralNorm(times(inverse, s, outside));
    double noise = 0.5 * 0.5 * squares(inverse) + 0.2 * 0.2 * squares(times(inverse, s));
    double missed = trace(times(outside, PAPER.covariance)) / trace(PAPER.covariance);

    ErrorTerms terms = explain(subspace).terms(0).get(0);

    assertThat(
            new double[] {
              terms.concentration(),
              terms.residual(),
              terms.leakage(),
              terms.noise(),
              terms.bound(),
              terms.expectedResidual()
            })
        .containsExactly(
            new double[] {
              1 - residual / squares(X),
              residual,
              leakage,
              noise,
              (1 + leakage * leakage) * residual + noise,
              missed * squares(X)
            },
            within(1e-7));
    assertThat(terms.expectedError())
        .isCloseTo(squares(times(u, inverse, s, X).minus(X)) + noise, within(1e-7));
  }

  private static double trace(Matrix square) {
    return IntStream.range(0, SIZE).mapToDouble(i -> square.get(i, i)).sum();
  }

  @Test
  void theSimulatedErrorIsTheExpectedOneAndStaysUnderTheBound() {
    int draws = 20_000;
    Matrix u = basis(Subspace.BINS);
    Matrix s = PAPER.spectralSampler;
    Matrix copies = Matrix.of(SIZE, draws, (node, draw) -> X.get(node, 0));
    Matrix samples =
        times(s, copies.plus(random(SIZE, draws, 2).times(0.2)))
            .plus(random(SAMPLES, draws, 3).times(0.5));
    double simulated = squares(times(u, pinv(times(s, u)), samples).minus(copies)) / draws;

    ErrorTerms terms = explain(Subspace.BINS).terms(0).get(0);

    assertThat(simulated)
        .isCloseTo(terms.expectedError(), withinPercentage(2))
        .isLessThan(terms.bound());
  }

  @Test
  void theTheoremDoesNotApplyWhereComponentsShareABin() {
    Explanation explanation = explain(Subspace.LARGEST);

    assertThat(explanation.terms(0).get(0).theoremApplies()).isFalse();
    assertThat(explanation.notes()).anyMatch(note -> note.contains("does not apply"));
  }

  @Test
  void aSignalBandlimitedAtAFractionalOrderMeetsTheConditionAndTheSearchFindsIt() {
    Study study = study(SyntheticSignals.on(GFRFT, 0).bandlimited(1, 0.6)).sampleNoise(0.003);

    List<ErrorTerms> terms =
        study.explain(Subspace.LOWEST, Choice.of(TestPriors.STOCHASTIC)).terms(0);
    Score score =
        study
            .priors(Choice.of(TestPriors.BANDLIMITED))
            .trials(20)
            .compare()
            .results()
            .get(0)
            .overall();

    assertThat(terms.get(30).conditionHolds()).isTrue();
    assertThat(terms.get(50).conditionHolds()).isFalse();
    assertThat(score.bestOrder()).hasValue(0.6);
    assertThat(score.gain().orElseThrow().value()).isGreaterThan(25);
  }
}
