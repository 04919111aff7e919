package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.oracle.Textbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The joint time-vertex transform, and models and studies of blocks. */
class BlocksTest {
  private static final int SIZE = 24;
  private static final Graph GRAPH = Examples.sensors(SIZE);
  private static final Gfrft GFRFT = TestPriors.on(GRAPH);
  private static final Choice PRIOR = Choice.of(TestPriors.STOCHASTIC);
  private static final Blocks FOUR = Blocks.of(4);
  private static final Matrix READINGS = SyntheticSignals.on(GFRFT, 0).readings(1403);
  private static final Matrix PAST = rows(0, 1000);
  private static final Matrix UNSEEN = rows(1000, 1403);

  private static Matrix rows(int from, int to) {
    return READINGS.selectRows(IntStream.range(from, to).toArray());
  }

  private static Fitting fitting(Gfrft gfrft) {
    return gfrft.fitting(PRIOR).history(PAST).samples(3).order(1).blocks(FOUR);
  }

  private static Matrix errors(Model model) {
    return model.reconstruct(model.sample(UNSEEN)).minus(UNSEEN);
  }

  @Test
  void theTransformAlongTimeIsADctToAnyPower() {
    Matrix x = random(5, SIZE, 1);
    double[] times = {0, 1, 2, 3, 4};
    Matrix time = Blocks.of(5).transform().weights();
    for (int t = 0; t < 5; t++) {
      double[] cosine =
          Matrix.of(
                  5,
                  5,
                  (k, i) ->
                      Math.sqrt((k == 0 ? 1 : 2) / 5.0) * Math.cos(Math.PI * k * (i + 0.5) / 5))
              .row(t);
      assertThat(Math.abs(Vectors.dot(cosine, time.row(t)))).isCloseTo(1, within(1e-12));
    }

    Matrix joint = GFRFT.transform(0.3, x, Blocks.of(5).withTimeOrder(0.7), times);

    Examples.assertClose(
        joint,
        times(
            Textbook.power(time, 0.7),
            x,
            Textbook.power(GFRFT.spectrum().basis().transpose(), 0.3).transpose()),
        1e-9);
    Examples.assertClose(
        GFRFT.transform(-0.3, joint, Blocks.of(5).withTimeOrder(-0.7), times), x, 1e-12);
  }

  @Test
  void noBlockSpansABreakOrARepeatedTime() {
    assertThat(Blocks.of(3).starts(new double[] {0, 10, 21, 30, 90, 100, 110, 120, 120, 130, 140}))
        .containsExactly(0, 4, 8);
    assertThat(Blocks.of(3).starts(new double[] {5, 4, 3, 2})).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"24,spectral", "8,principal", "8,nodes"})
  void aModelHasTheStudysErrorWithALastShortBlockAndOnTiles(int tile, String sampler) {
    Gfrft gfrft = TestPriors.builder(GRAPH).tiles(tile).build();
    Blocks blocks = FOUR.withTimeOrder(0.9);

    Model model =
        Model.of(
            fitting(gfrft).blocks(blocks).sampler(Choice.of(sampler)).fit().model().contents(),
            TestPriors.PLUGINS);
    Result result =
        gfrft
            .study(UNSEEN)
            .history(PAST)
            .samples(3)
            .normalization(Normalization.NONE)
            .orders(Orders.of())
            .priors(PRIOR)
            .baselines()
            .sampler(Choice.of(sampler))
            .blocks(blocks)
            .compare()
            .results()
            .get(0);

    assertThat(model.sample(UNSEEN).columns()).isEqualTo(4);
    assertThat(result.overall().bestError().value())
        .isCloseTo(decibels(errors(model)), within(1e-8));
    assertThat(result.score(5).bestError().value())
        .isCloseTo(decibels(errors(model).selectRows(4, 5, 6, 7)), within(1e-8));
    for (int row : new int[] {6, 401}) {
      assertThat(result.estimate(row, 1))
          .containsExactly(errors(model).plus(UNSEEN).row(row), within(1e-8));
    }
  }

  @Test
  void slowSignalsGainFromTimeAndFitForetellsThatApartFromTheOrder() {
    Fit fit = fitting(GFRFT).fit();
    double alone = decibels(errors(fitting(GFRFT).blocks(Blocks.of(1)).fit().model()));

    assertThat(decibels(errors(fit.model())))
        .isLessThan(alone - 2)
        .isCloseTo(fit.validationError().orElseThrow(), within(1.0));
    assertThat(fit.errorOfRowsAlone().orElseThrow()).isCloseTo(alone, within(1.0));
    assertThat(fit.errorAtOrderOne()).isEqualTo(fit.validationError());
    assertThat(decibels(fit.model().deviations(fit.model().sample(UNSEEN)).orElseThrow()))
        .isCloseTo(decibels(errors(fit.model())), within(1.0));
  }

  @Test
  void withAllSamplesAndNoHistoryRowsComeBackAcrossBreaks() {
    Model model = GFRFT.fitting(PRIOR).samples(SIZE).blocks(FOUR).fit().model();
    Matrix x = rows(0, 11);

    Matrix samples = model.sample(x, new double[] {0, 1, 7, 8, 9, 10, 11, 12, 13, 14, 15});

    assertThat(samples.column(SIZE + 1)).containsExactly(0, 0, 1, 2, 3, 4, 1, 2, 3, 4, 0);
    Examples.assertClose(model.reconstruct(samples), x, 1e-8);
    assertThatThrownBy(() -> model.reconstruct(samples.selectRows(0, 2, 3, 4)))
        .hasMessageContaining("row 4 of one is missing");
  }

  @Test
  void aNonlinearModelOpensWithItsPluginAndIsRefusedByNameWithout() {
    Gfrft gfrft = TestPriors.builder(GRAPH).tiles(12).build();
    Choice clipped = Choice.of(TestPriors.CLIPPED);
    Matrix past = random(40, SIZE, 1);
    Matrix x = random(6, SIZE, 2).times(2);
    Model model =
        gfrft.fitting(clipped).history(past).blocks(Blocks.of(2)).order(0.5).fit().model();

    Model reopened = Model.of(model.contents(), TestPriors.PLUGINS);

    Examples.assertClose(
        reopened.reconstruct(reopened.sample(x)), model.reconstruct(model.sample(x)), 1e-12);
    assertThatThrownBy(() -> Model.of(model.contents(), Plugins.installed()))
        .hasMessageContaining("prior plugin 'test-clipped'");
  }

  @Test
  void aNonlinearModelHasTheStudysEstimates() {
    Choice clipped = Choice.of(TestPriors.CLIPPED);
    Matrix x = random(2, SIZE, 2).times(2);

    Model model = GFRFT.fitting(clipped).storeRowMean(false).order(0.5).fit().model();

    Result result =
        GFRFT
            .study(x)
            .normalization(Normalization.NONE)
            .priors(clipped)
            .orders(Orders.of(0.5))
            .compare()
            .results()
            .get(0);
    assertThat(model.reconstruct(model.sample(x)).row(1))
        .containsExactly(result.estimate(1, 0.5), within(1e-10))
        .contains(1);
  }

  @Test
  void aModelFromASingleBlockKeepsItsDeviationsWhenReopened() {
    Model model = fitting(GFRFT).history(rows(0, 4)).fit().model();
    Matrix samples = model.sample(rows(4, 9));

    Examples.assertClose(
        Model.of(model.contents(), TestPriors.PLUGINS).deviations(samples).orElseThrow(),
        model.deviations(samples).orElseThrow(),
        1e-12);
  }
}
