package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.random;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

/** The order search, its trials and its threads. */
class SearchTest {
  private static final int SIZE = 40;
  private static final Gfrft GFRFT = TestPriors.on(SyntheticNetwork.sensor(SIZE, 6, 5).graph());
  private static final SyntheticSignals SIGNALS = SyntheticSignals.on(GFRFT, 1);

  private static Study study(Matrix signals, String prior) {
    return GFRFT.study(signals).priors(Choice.of(prior)).baselines();
  }

  private static Result first(Study study) {
    return study.compare().results().get(0);
  }

  @Test
  void refiningFindsEachSignalsOrderBetweenGridPoints() {
    Matrix signals =
        Matrix.ofRows(SIGNALS.bandlimited(1, 0.613).row(0), SIGNALS.bandlimited(1, 0.289).row(0));
    Study study = study(signals, TestPriors.BANDLIMITED).normalization(Normalization.NONE);

    assertThat(first(study).score(0).bestOrder()).hasValue(0.62);
    Result refined = first(study.refine(true));
    assertThat(refined.score(0).bestOrder().getAsDouble()).isCloseTo(0.613, within(1e-6));
    assertThat(refined.score(1).bestOrder().getAsDouble()).isCloseTo(0.289, within(1e-6));
    assertThat(refined.score(0).bestError().value()).isLessThan(-120);
  }

  @Test
  void severalSignalsAreAveragedBeforeTheLogarithm() {
    Result result = first(study(random(2, SIZE, 1).scaleRows(1, 30), TestPriors.STOCHASTIC));
    double mean =
        (Math.pow(10, result.score(0).curve()[7] / 10)
                + Math.pow(10, result.score(1).curve()[7] / 10))
            / 2;

    assertThat(result.overall().curve()[7]).isCloseTo(10 * Math.log10(mean), within(1e-10));
  }

  @Test
  void theYardsticksHaveTheirClosedForms() {
    List<Result> results =
        study(random(1, SIZE, 2), TestPriors.SUBSPACE)
            .normalization(Normalization.UNIT)
            .samples(10)
            .compare()
            .results();

    assertThat(results.get(2).overall().bestError().value())
        .isCloseTo(10 * Math.log10(1.0 / SIZE), within(1e-12));
    assertThat(results.get(3).overall().bestError().value())
        .isCloseTo(10 * Math.log10(0.75 / SIZE), within(1e-12));
  }

  @Test
  void roundingChoosesNoOrder() {
    Matrix constant = Matrix.of(1, SIZE, (i, j) -> 0.1);
    Score flat =
        first(study(constant, TestPriors.STOCHASTIC).normalization(Normalization.UNIT)).overall();
    Score whole = first(study(random(1, SIZE, 3), TestPriors.STOCHASTIC).samples(SIZE)).overall();

    assertThat(flat.bestError().value()).isEqualTo(Double.NEGATIVE_INFINITY);
    for (Score score : List.of(flat, whole)) {
      assertThat(score.bestOrder()).hasValue(1);
      assertThat(score.gain()).contains(new Decibels(0, 0));
    }
  }

  @Test
  void errorsThatWouldUnderflowDoNotPassForExact() {
    Study study = study(random(1, SIZE, 3).times(1e-200), TestPriors.SUBSPACE);

    assertThatThrownBy(study::compare).hasMessageContaining("too small to square");
    assertThat(first(study.normalization(Normalization.UNIT)).overall().bestError().value())
        .isBetween(-20.0, -15.0);
  }

  @Test
  void oneNoiseDrawServesEveryMethodAndGrid() {
    Study study = study(SIGNALS.nearSubspace(1), TestPriors.STOCHASTIC).noise(0.1).sampleNoise(0.1);
    double alone = first(study).overall().curve()[25];

    Comparison together =
        study
            .priors(Choice.of(TestPriors.SUBSPACE), Choice.of(TestPriors.STOCHASTIC))
            .orders(Orders.of(0.5))
            .compare();

    assertThat(together.results().get(2).overall().curve()[0]).isCloseTo(alone, within(1e-10));
    assertThat(study.seed(1).compare().results().get(2).overall().curve()[0])
        .isNotCloseTo(alone, within(1e-4));
  }

  @Test
  void intervalsCoverTheLongRunMeanAboutNineteenTimesInTwenty() {
    Study study =
        study(SIGNALS.nearSubspace(1), TestPriors.SUBSPACE)
            .modes(Choice.of("unconstrained"))
            .orders(Orders.of())
            .noise(0.1);
    double truth = first(study.trials(20_000)).overall().bestError().value();

    long covering =
        IntStream.rangeClosed(1, 200)
            .mapToObj(seed -> first(study.trials(20).seed(seed)).overall().bestError())
            .filter(level -> Math.abs(level.value() - truth) <= level.margin())
            .count();

    assertThat(covering).isBetween(178L, 198L);
  }

  @Test
  void theHistorysOrderDoesNotSeeTheSignal() {
    Study study =
        study(SIGNALS.bandlimited(1, 0.3), TestPriors.BANDLIMITED)
            .normalization(Normalization.NONE)
            .history(SIGNALS.bandlimited(10, 0.8));

    Score score = first(study).overall();

    assertThat(score.bestOrder()).hasValue(0.3);
    assertThat(score.historyOrder()).hasValue(0.8);
    assertThat(score.errorAtHistoryOrder().orElseThrow().value()).isEqualTo(score.curve()[40]);
  }

  @Test
  void oneDecompositionServesManyThreadsWithTheSameDigits() {
    Gfrft shared = TestPriors.on(GFRFT.graph());
    Matrix signal = random(1, SIZE, 4);

    List<double[]> curves =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(
                i ->
                    first(shared.study(signal).priors(Choice.of(TestPriors.STOCHASTIC)))
                        .overall()
                        .curve())
            .toList();

    assertThat(curves).allSatisfy(curve -> assertThat(curve).containsExactly(curves.get(0)));
  }

  @Test
  void anInterruptEndsASearchAndStaysSet() {
    Thread caller = Thread.currentThread();
    double[] reached = {0};
    Study study =
        study(random(1, SIZE, 5), TestPriors.STOCHASTIC)
            .orders(Orders.grid(0, 1e-4, 1))
            .progress(
                done -> {
                  reached[0] = done;
                  caller.interrupt();
                });

    try {
      assertThatThrownBy(study::compare).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(reached[0]).isLessThan(0.5);
  }
}
