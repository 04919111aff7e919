package org.gfrft.app.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.app.method.Dense.decibels;
import static org.gfrft.app.method.Dense.identity;
import static org.gfrft.app.method.Dense.random;
import static org.gfrft.app.method.Dense.squares;
import static org.gfrft.app.method.Dense.times;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.Orders;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.core.Study;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every prior, mode and sampler against the dense formulas. */
class MethodsTest {
  private static final int SIZE = 31;
  private static final int SAMPLES = 7;
  private static final int[] NODES = {30, 2, 5, 11, 17, 23, 8};
  private static final Matrix QUIET = identity(SAMPLES).times(0);
  private static final Graph GRAPH = SyntheticNetwork.sensor(SIZE, 6, 3).graph();
  private static final Gfrft GFRFT = Gfrft.of(GRAPH);

  private static Study study(Matrix signals) {
    return GFRFT.study(signals).samples(SAMPLES).normalization(Normalization.NONE).baselines();
  }

  private static Choice[] choices(String... texts) {
    return Arrays.stream(texts).map(Choice::of).toArray(Choice[]::new);
  }

  /** A dense grid goes by orbits and a sparse one does not; many signals take a third way. */
  @ParameterizedTest
  @CsvSource({"spectral,0.02,1", "spectral,0.5,20", "nodes,0.02,3", "nodes,0.5,1"})
  void allMethodsFollowTheirFormulas(String sampler, double step, int count) {
    Matrix signals = random(count, SIZE, 1);
    Comparison comparison =
        study(signals)
            .orders(Orders.grid(-1, step, 2))
            .sampler(Choice.of(sampler))
            .nodes(NODES)
            .priors(
                choices(
                    "subspace",
                    "smoothness",
                    "stochastic",
                    "stochastic:domain=fractional",
                    "bandlimited:bandwidth=4"))
            .compare();
    double[] orders = comparison.orders();

    for (int index = 1; index < orders.length; index += 1 + orders.length / 8) {
      Paper paper = new Paper(GFRFT.spectrum(), orders[index], SAMPLES);
      Matrix s = sampler.equals("nodes") ? identity(SIZE).selectRows(NODES) : paper.spectralSampler;
      List<Matrix> decoders =
          List.of(
              Paper.subspace(s, paper.spectralSampler.transpose()),
              Paper.smoothness(s, paper.variation),
              Paper.stochastic(s, paper.covariance, QUIET),
              Paper.stochastic(s, paper.fractionalCovariance, QUIET),
              Paper.subspace(s, paper.power.selectRows(0, 1, 2, 3).transpose()));
      for (int method = 0; method < 2 * decoders.size(); method++) {
        Matrix free = decoders.get(method / 2);
        Matrix decoder = method % 2 == 0 ? free : Paper.projected(paper.predefined, free);
        Matrix estimates = times(decoder, s, signals.transpose());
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
  void givenMatricesReplaceTheDefaults() {
    Matrix x = random(SIZE, 1, 2);
    Matrix generator = random(SIZE, 5, 3);
    Matrix variation = random(SIZE + 9, SIZE, 4);
    Matrix covariance = times(variation.transpose(), variation);
    Matrix phi = random(SIZE, 9, 5);
    Matrix s = new Paper(GFRFT.spectrum(), 0.3, SAMPLES).spectralSampler;
    List<Matrix> decoders =
        List.of(
            Paper.subspace(s, generator),
            Paper.smoothness(s, variation),
            Paper.stochastic(s, covariance, QUIET));

    List<Result> results =
        study(x.transpose())
            .orders(Orders.of(0.3))
            .priors(
                Choice.of("subspace").with("matrix", generator),
                Choice.of("smoothness").with("matrix", variation),
                Choice.of("stochastic").with("matrix", covariance))
            .modes(Choice.of("predefined").with("matrix", phi))
            .compare()
            .results();

    for (int i = 0; i < decoders.size(); i++) {
      Matrix estimate = times(Paper.projected(phi, decoders.get(i)), s, x);
      assertThat(results.get(i).overall().curve()[0])
          .isCloseTo(decibels(estimate.minus(x)), within(1e-7));
    }
  }

  /** The mean over many draws has to reach the Wiener filter's exact expected error. */
  @Test
  void bothKindsOfNoiseEnterTheCorrectionAndTheSamples() {
    Matrix x = SyntheticSignals.on(GFRFT, 0).smoothWithAnomalies(1).transpose();
    Paper paper = new Paper(GFRFT.spectrum(), 0.6, SAMPLES);
    Matrix s = paper.spectralSampler;
    Matrix noise =
        times(s, s.transpose()).times(0.2 * 0.2).plus(identity(SAMPLES).times(0.3 * 0.3));
    double trace = IntStream.range(0, SIZE).mapToDouble(i -> paper.covariance.get(i, i)).sum();
    Matrix decoder = Paper.stochastic(s, paper.covariance.times(1 / trace), noise);
    double expected =
        squares(times(decoder, s, x).minus(x))
            + 0.2 * 0.2 * squares(times(decoder, s))
            + 0.3 * 0.3 * squares(decoder);

    Score score =
        study(x.transpose())
            .orders(Orders.of(0.6))
            .priors(choices("stochastic"))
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

    Score score =
        study(x.transpose()).priors(choices("subspace")).compare().results().get(0).overall();

    assertThat(score.bestOrder()).hasValue(0.42);
    assertThat(score.bestError().value()).isLessThan(-220);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "nodes", "principal"})
  void resamplingAnEstimateGivesItsSamples(String sampler) {
    Matrix history = SyntheticSignals.on(GFRFT, 0).readings(40);
    for (String prior :
        List.of(
            "subspace", "smoothness", "stochastic", "learned", "pca:components=6", "bandlimited")) {
      var model =
          GFRFT
              .fitting(Choice.of(prior))
              .history(history)
              .sampler(Choice.of(sampler))
              .order(0.7)
              .fit()
              .model();
      Matrix samples = model.sample(random(2, SIZE, 7));

      assertThat(model.sample(model.reconstruct(samples)).toArray())
          .as(prior)
          .containsExactly(samples.toArray(), within(1e-7));
    }
  }

  @Test
  void aRankDeficientCaseGivesThePseudoInverseAndANote() {
    Matrix x = random(SIZE, 1, 8);
    Matrix factor = random(SIZE, 3, 9);
    Matrix covariance = times(factor, factor.transpose());
    Matrix s = new Paper(GFRFT.spectrum(), 0.5, SAMPLES).spectralSampler;

    Comparison comparison =
        study(x.transpose())
            .orders(Orders.of(0.5))
            .priors(Choice.of("stochastic").with("matrix", covariance))
            .compare();

    assertThat(comparison.results().get(0).overall().curve()[0])
        .isCloseTo(
            decibels(times(Paper.stochastic(s, covariance, QUIET), s, x).minus(x)), within(1e-7));
    assertThat(comparison.notes()).anyMatch(note -> note.contains("rank-deficient"));
  }

  @Test
  void refusesAMatrixThatIsNoCovariance() {
    Study study =
        study(random(1, SIZE, 1)).priors(Choice.of("stochastic").with("matrix", GRAPH.adjacency()));

    assertThatThrownBy(study::compare)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no covariance");
  }
}
