package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.random;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.sampling.VarianceReduction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tiled graph against its tiles taken one by one, as graphs of their own. */
class TilesTest {
  private static final int SIZE = 60;
  private static final Graph GRAPH = Examples.sensors(SIZE);
  private static final Gfrft TILED = TestPriors.builder(GRAPH).tiles(20).build();
  private static final Choice PRIOR = Choice.of(TestPriors.STOCHASTIC);
  private static final Matrix READINGS = SyntheticSignals.on(TestPriors.on(GRAPH), 0).readings(120);
  private static final Matrix X = random(2, SIZE, 1);

  private static Gfrft alone(int[] tile) {
    return TestPriors.on(Graph.of(GRAPH.adjacency().selectRows(tile).selectColumns(tile)));
  }

  private static Study study(Gfrft gfrft, Matrix signals) {
    return gfrft
        .study(signals)
        .normalization(Normalization.NONE)
        .priors(PRIOR)
        .baselines()
        .orders(Orders.grid(0, 0.25, 1));
  }

  private static Result first(Study study) {
    return study.compare().results().get(0);
  }

  private static double power(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  @Test
  void theTransformIsEachTilesOwn() {
    Matrix spectra = TILED.transform(0.37, X);

    for (int[] tile : TILED.tiles()) {
      Examples.assertClose(
          spectra.selectColumns(tile), alone(tile).transform(0.37, X.selectColumns(tile)), 1e-12);
    }
    Examples.assertClose(TILED.transform(-0.37, spectra), X, 1e-12);
    assertThatThrownBy(TILED::spectrum).hasMessageContaining("tiles");
  }

  @Test
  void errorsArePooledAtOneOrderAndEachTilesBestIsKeptApart() {
    double[] pooled = new double[5];
    double ownBest = 0;
    for (int[] tile : TILED.tiles()) {
      Score score = first(study(alone(tile), X.selectColumns(tile))).overall();
      Arrays.setAll(pooled, i -> pooled[i] + power(score.curve()[i]) / 3);
      ownBest += power(score.bestError().value()) / 3;
    }

    Result result = first(study(TILED, X).orderForEachTile());

    assertThat(Arrays.stream(result.overall().curve()).map(TilesTest::power).toArray())
        .containsExactly(pooled, within(1e-10));
    assertThat(power(result.overall().errorWithTileOrders().orElseThrow().value()))
        .isCloseTo(ownBest, within(1e-10));
    assertThat(decibels(Matrix.ofRows(result.estimate(1, 0.5)).minus(X.selectRows(1))))
        .isCloseTo(result.score(1).curve()[2], within(1e-9));
  }

  @Test
  void refiningFindsTheCommonOrderBetweenGridPoints() {
    double[] spectrum = new double[SIZE];
    TILED.tiles().forEach(tile -> spectrum[tile[1]] = 1);

    Study study =
        study(TILED, TILED.transform(-0.613, Matrix.ofRows(spectrum)))
            .priors(Choice.of(TestPriors.BANDLIMITED))
            .orders(Orders.standard());

    assertThat(first(study.refine(true)).overall().bestOrder().orElseThrow())
        .isCloseTo(0.613, within(1e-6));
  }

  @Test
  void oneTileForAllNodesIsTheWholeGraph() {
    Gfrft one = TestPriors.builder(GRAPH).tiles(SIZE).build();

    assertThat(first(study(one, X).noise(0.1)).overall().curve())
        .containsExactly(first(study(TestPriors.on(GRAPH), X).noise(0.1)).overall().curve());
  }

  @ParameterizedTest
  @CsvSource({"1,spectral", "2,nodes", "13,principal", "60,spectral"})
  void aModelHasExactlyKSamplesAndTheStudysError(int samples, String sampler) {
    Matrix unseen = READINGS.selectRows(IntStream.range(100, 120).toArray());
    Matrix past = READINGS.selectRows(IntStream.range(0, 100).toArray());

    Model model =
        TILED
            .fitting(PRIOR)
            .history(past)
            .samples(samples)
            .sampler(Choice.of(sampler))
            .order(0.5)
            .fit()
            .model();

    Model reopened = Model.of(model.contents(), TestPriors.PLUGINS);
    Matrix restored = reopened.reconstruct(model.sample(unseen));
    double studied =
        first(study(TILED, unseen).history(past).samples(samples).sampler(Choice.of(sampler)))
            .overall()
            .curve()[2];
    assertThat(model.width()).isEqualTo(samples);
    assertThat(power(decibels(restored.minus(unseen)))).isCloseTo(power(studied), within(1e-9));
    assertThat(reopened.deviations(model.sample(unseen)))
        .isPresent()
        .isEqualTo(model.deviations(model.sample(unseen)));
  }

  @Test
  void theErrorTermsAreThoseOfABlockDiagonalMatrix() {
    List<ErrorTerms> each =
        TILED.tiles().stream()
            .map(
                tile ->
                    study(alone(tile), X.selectColumns(tile))
                        .explain(Subspace.BINS, PRIOR)
                        .terms(0)
                        .get(2))
            .toList();

    ErrorTerms pooled = study(TILED, X).explain(Subspace.BINS, PRIOR).terms(0).get(2);

    assertThat(pooled.expectedError())
        .isCloseTo(each.stream().mapToDouble(ErrorTerms::expectedError).sum(), within(1e-9));
    assertThat(pooled.leakage())
        .isCloseTo(
            each.stream().mapToDouble(ErrorTerms::leakage).max().orElseThrow(), within(1e-9));
  }

  @Test
  void placeRanksAcrossTilesAsTheGreedyRuleDoesOnABlockDiagonalCovariance() {
    double[][] gamma = new double[SIZE][SIZE];
    for (int[] tile : TILED.tiles()) {
      RunContext runContext =
          alone(tile)
              .runContext(note -> {})
              .withHistory(READINGS.selectColumns(tile))
              .withHistorysEnergy();
      Matrix own =
          new PreparedPrior(runContext, TILED.prior(PRIOR, true)).bestCovariance().toMatrix();
      for (int i = 0; i < tile.length; i++) {
        for (int j = 0; j < tile.length; j++) {
          gamma[tile[i]][tile[j]] = own.get(i, j);
        }
      }
    }
    List<VarianceReduction.Step> expected =
        VarianceReduction.rank(Matrix.ofRows(gamma), 14, List.of(59, 3), Set.of(7, 8));

    Placement placement =
        TILED.placing(PRIOR).history(READINGS).samples(14).keep(59, 3).forbid(7, 8).place();

    assertThat(placement.nodes())
        .containsExactly(expected.stream().mapToInt(VarianceReduction.Step::node).toArray());
    assertThat(power(placement.expectedError(5)))
        .isCloseTo(expected.get(4).meanVariance(), within(1e-9));
  }

  @Test
  void aHubIsolatedNodesAndATileThatWasNeverReadAreOrdinary() {
    Gfrft star =
        TestPriors.builder(
                Graph.of(Matrix.of(SIZE, SIZE, (i, j) -> i * j == 0 && i + j < 40 ? 1 : 0)))
            .tiles(7)
            .build();
    Set<Integer> unread = Arrays.stream(star.tiles().get(1)).boxed().collect(Collectors.toSet());
    Matrix history =
        Matrix.of(
            120, SIZE, (row, node) -> unread.contains(node) ? Double.NaN : READINGS.get(row, node));

    Fit fit =
        star.fitting(PRIOR)
            .history(history)
            .samples(SIZE)
            .orders(Orders.of(0.5))
            .orderForEachTile()
            .fit();

    assertThat(decibels(fit.model().reconstruct(fit.model().sample(X)).minus(X))).isLessThan(-150);
    assertThat(fit.notes()).anyMatch(note -> note.startsWith("tile 1: none of its nodes"));
  }

  @Test
  void aMatrixOverTheWholeGraphIsRefusedByName() {
    Study study = study(TILED, X).modes(Choice.of("predefined").with("matrix", random(SIZE, 3, 1)));

    assertThatThrownBy(study::compare)
        .hasMessageContainingAll("predefined", "cannot be cut into tiles");
  }
}
