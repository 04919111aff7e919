package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.oracle.Paper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine, its samplers and its modes against the dense formulas. */
class MethodsTest {
  private static final int SIZE = 31;
  private static final int SAMPLES = 7;
  private static final int[] NODES = {30, 2, 5, 11, 17, 23, 8};
  private static final Gfrft GFRFT = TestPriors.on(SyntheticNetwork.sensor(SIZE, 6, 3).graph());
  private static final Choice STOCHASTIC = Choice.of(TestPriors.STOCHASTIC);
  private static final Choice SUBSPACE = Choice.of(TestPriors.SUBSPACE);

  private static Study study(Matrix signals) {
    return GFRFT.study(signals).samples(SAMPLES).normalization(Normalization.NONE).baselines();
  }

  /**
   * A dense grid goes by the Chebyshev series and a sparse one does not; many signals take a third
   * way.
   */
  @ParameterizedTest
  @CsvSource({"spectral,0.02,1", "spectral,0.5,20", "nodes,0.02,3", "nodes,0.5,1"})
  void allMethodsFollowTheirFormulas(String sampler, double step, int count) {
    Matrix signals = random(count, SIZE, 1);
    Comparison comparison =
        study(signals)
            .orders(Orders.grid(-1, step, 2))
            .sampler(Choice.of(sampler))
            .nodes(NODES)
            .priors(SUBSPACE, STOCHASTIC)
            .compare();
    double[] orders = comparison.orders();
    for (int index = 1; index < orders.length; index += 1 + orders.length / 8) {
      Paper paper = new Paper(GFRFT.spectrum(), orders[index], SAMPLES);
      Matrix s = sampler.equals("nodes") ? identity(SIZE).selectRows(NODES) : paper.spectralSampler;
      List<Matrix> decoders =
          List.of(
              Paper.subspace(s, paper.spectralSampler.transpose()),
              Paper.stochastic(s, paper.covariance, identity(SAMPLES).times(0)));
      for (int method = 0; method < 2 * decoders.size(); method++) {
        Matrix free = decoders.get(method / 2);
        Matrix estimates =
            times(
                method % 2 == 0 ? free : Paper.projected(paper.predefined, free),
                s,
                signals.transpose());
        Result result = comparison.results().get(method);
        assertThat(result.overall().curve()[index])
            .as("%s at %s", result.method(), orders[index])
            .isCloseTo(decibels(estimates.minus(signals.transpose())), within(1e-6));
        assertThat(result.estimate(0, orders[index]))
            .containsExactly(estimates.column(0), within(1e-5));
      }
    }
  }

  @Test
  void aGivenPhiReplacesTheDefaultAndAResultKnowsItsPriorAndMode() {
    Matrix x = random(SIZE, 1, 2);
    Matrix phi = random(SIZE, 9, 5);
    Matrix s = new Paper(GFRFT.spectrum(), 0.3, SAMPLES).spectralSampler;
    Choice mode = Choice.of("predefined").with("matrix", phi);

    List<Result> results =
        study(x.transpose())
            .orders(Orders.of(0.3))
            .priors(SUBSPACE)
            .modes(mode)
            .compare()
            .results();

    Matrix estimate = times(Paper.projected(phi, Paper.subspace(s, s.transpose())), s, x);
    assertThat(results.get(0).overall().curve()[0])
        .isCloseTo(decibels(estimate.minus(x)), within(1e-7));
    assertThat(results.get(0).prior()).containsSame(SUBSPACE);
    assertThat(results.get(0).mode()).containsSame(mode);
    assertThat(results.get(1).prior()).isEmpty();
  }

  /** The mean over many draws has to reach the Wiener filter's exact expected error. */
  @Test
  void bothKindsOfNoiseEnterTheCorrectionAndTheSamples() {
    Matrix x = SyntheticSignals.on(GFRFT, 0).smoothWithAnomalies(1).transpose();
    Paper paper = new Paper(GFRFT.spectrum(), 0.6, SAMPLES);
    Matrix s = paper.spectralSampler;
    Matrix noise =
        times(s, s.transpose()).times(0.2 * 0.2).plus(identity(SAMPLES).times(0.3 * 0.3));
    Matrix decoder =
        Paper.stochastic(
            s, paper.covariance.times(1 / Arrays.stream(paper.covariance.diagonal()).sum()), noise);
    double expected =
        squares(times(decoder, s, x).minus(x))
            + 0.2 * 0.2 * squares(times(decoder, s))
            + 0.3 * 0.3 * squares(decoder);

    Score score =
        study(x.transpose())
            .orders(Orders.of(0.6))
            .priors(STOCHASTIC)
            .noise(0.2)
            .sampleNoise(0.3)
            .trials(6000)
            .compare()
            .results()
            .get(0)
            .overall();

    assertThat(score.curve()[0]).isCloseTo(10 * Math.log10(expected / SIZE), within(0.05));
  }

  @Test
  void aSignalInsideTheSubspaceComesBackExactlyAndTheSearchFindsItsOrder() {
    Matrix x =
        times(
            new Paper(GFRFT.spectrum(), 0.42, SAMPLES).spectralSampler.transpose(),
            random(SAMPLES, 1, 6));

    Score score = study(x.transpose()).priors(SUBSPACE).compare().results().get(0).overall();

    assertThat(score.bestOrder()).hasValue(0.42);
    assertThat(score.bestError().value()).isLessThan(-220);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "nodes", "principal"})
  void resamplingAnEstimateGivesItsSamples(String sampler) {
    Matrix history = SyntheticSignals.on(GFRFT, 0).readings(40);
    for (Choice prior : List.of(SUBSPACE, STOCHASTIC)) {
      Model model =
          GFRFT
              .fitting(prior)
              .history(history)
              .sampler(Choice.of(sampler))
              .order(0.7)
              .fit()
              .model();
      Matrix samples = model.sample(random(2, SIZE, 7));

      assertThat(model.sample(model.reconstruct(samples)).toArray())
          .containsExactly(samples.toArray(), within(1e-7));
    }
  }

  @Test
  void eachRowIsStoredAtItsOwnBestOrder() {
    SyntheticSignals source = SyntheticSignals.on(GFRFT, 0);
    Matrix signals =
        Matrix.ofRows(source.bandlimited(1, 0.6).row(0), source.bandlimited(1, 0.2).row(0));

    Model model =
        GFRFT
            .fitting(Choice.of(TestPriors.BANDLIMITED))
            .storeRowMean(false)
            .orderForEachRow()
            .fit()
            .model();

    assertThat(model.sample(signals).column(6)).containsExactly(0.6, 0.2);
    assertThat(decibels(model.reconstruct(model.sample(signals)).minus(signals))).isLessThan(-200);
  }

  @Test
  void theCoherenceIsTheLargestCosineBetweenTwoSpikesOrTwoModes() {
    Matrix s = new Paper(GFRFT.spectrum(), 0.5, 12).spectralSampler;
    double largest = 0;
    for (Matrix atoms : List.of(s, times(s, GFRFT.spectrum().basis()))) {
      Matrix gram = times(atoms.transpose(), atoms);
      for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < i; j++) {
          largest =
              Math.max(
                  largest, Math.abs(gram.get(i, j)) / Math.sqrt(gram.get(i, i) * gram.get(j, j)));
        }
      }
    }

    List<ErrorTerms> terms =
        study(random(1, SIZE, 1))
            .samples(12)
            .orders(Orders.of(0, 0.5))
            .explain(Subspace.BINS, STOCHASTIC)
            .overall();

    assertThat(terms.stream().mapToDouble(ErrorTerms::coherence).toArray())
        .containsExactly(new double[] {1, largest, 1}, within(1e-9));
  }
}
