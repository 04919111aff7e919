package org.gfrft.prior.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.pinv;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Fit;
import org.gfrft.core.Fitting;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Model;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.gfrft.oracle.Paper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Priors that learn, and the models and placements made from them. */
class LearningTest {
  private static final int SIZE = 50;
  private static final Gfrft GFRFT = Gfrft.of(SyntheticNetwork.sensor(SIZE, 6, 11).graph());
  private static final SyntheticSignals SIGNALS = SyntheticSignals.on(GFRFT, 0);
  private static final Matrix READINGS = SIGNALS.readings(1000);
  private static final Matrix PAST = rows(0, 600);
  private static final Matrix UNSEEN = rows(700, 1000);

  private static Matrix rows(int from, int to) {
    return READINGS.selectRows(IntStream.range(from, to).toArray());
  }

  private static Fitting fitting(String prior, Matrix history) {
    return GFRFT.fitting(Choice.of(prior)).history(history).order(1);
  }

  private static Matrix errors(Model model, Matrix signals) {
    return model.reconstruct(model.sample(signals)).minus(signals);
  }

  @Test
  void theLearnedCovarianceIsTheStatedMix() {
    Matrix centred = PAST.minus(times(Matrix.of(600, 600, (i, j) -> 1 / 600.0), PAST));
    Matrix sample = times(centred.transpose(), centred).times(1 / 600.0);
    Matrix scale = Matrix.of(SIZE, SIZE, (i, j) -> i == j ? Math.sqrt(sample.get(i, i)) : 0);
    Matrix u = GFRFT.spectrum().basis();
    Matrix spectral = times(u.transpose(), pinv(scale), sample, pinv(scale), u);
    Matrix target =
        times(
            scale,
            u,
            Matrix.of(SIZE, SIZE, (i, j) -> i == j ? spectral.get(i, i) : 0),
            u.transpose(),
            scale);
    Matrix expected =
        Paper.stochastic(
            new Paper(GFRFT.spectrum(), 1, 10).spectralSampler,
            sample.times(0.7).plus(target.times(0.3)),
            identity(10).times(0));

    Model model = fitting("learned:shrinkage=0.3:pooling=0", PAST).fit().model();

    assertThat(model.stages().get(0).decoder().toArray())
        .containsExactly(expected.toArray(), within(1e-8));
  }

  @Test
  void learningBeatsTheFixedPriorEvenWithGapsAndForetellsItsError() {
    Fit fit = fitting("learned", PAST).fit();
    double learned = decibels(errors(fit.model(), UNSEEN));
    double fixed = decibels(errors(fitting("stochastic", PAST).fit().model(), UNSEEN));
    double holed =
        decibels(errors(fitting("learned", SIGNALS.withGaps(PAST, 0.2)).fit().model(), UNSEEN));

    assertThat(learned)
        .isLessThan(fixed - 3)
        .isCloseTo(fit.validationError().getAsDouble(), within(1.0));
    assertThat(holed).isLessThan(fixed - 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 18})
  void aFewRowsAConstantSensorAndOneNeverSeenStillGiveAModel(int count) {
    Matrix history =
        Matrix.of(count, SIZE, (i, j) -> j == 0 ? 5 : j == 1 ? Double.NaN : PAST.get(30 * i, j));
    assertThat(errors(fitting("learned", history).fit().model(), UNSEEN).isFinite()).isTrue();
  }

  @Test
  void signalsThatAreInTheHistoryGetANote() {
    assertThat(GFRFT.study(rows(598, 603)).history(PAST).priors().baselines().compare().notes())
        .singleElement()
        .asString()
        .startsWith("2 of 5 signals are rows of the history");
  }

  @Test
  void theGraphAlonePlacesASensorInEachClusterBeforeAnIsolatedNode() {
    Graph clusters =
        Graph.of(Matrix.of(13, 13, (i, j) -> i > 0 && j > 0 && (i > 6) == (j > 6) ? 1 : 0));

    assertThat(Gfrft.of(clusters).placing(Choice.of("stochastic")).samples(2).place().nodes())
        .containsExactly(1, 7);
  }

  @Test
  void deviationsCoverAboutNineErrorsInTen() {
    Model model = fitting("learned", PAST).fit().model();
    double[] errors = errors(model, UNSEEN).toArray();
    double[] deviations = model.deviations(model.sample(UNSEEN)).orElseThrow().toArray();

    double covered =
        IntStream.range(0, errors.length)
            .filter(i -> Math.abs(errors[i]) <= 1.645 * deviations[i])
            .count();

    assertThat(covered / errors.length).isBetween(0.85, 0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "nodes"})
  void withoutHistoryDeviationsTakeTheirScaleFromEachRow(String sampler) {
    double[] amplitudes = GFRFT.spectrum().gains((f, top) -> 40 / Math.sqrt(1 + 10 * f / top));
    Matrix signals =
        times(random(400, SIZE, 3).scaleColumns(amplitudes), GFRFT.spectrum().basis().transpose());
    Model model = GFRFT.fitting(Choice.of("stochastic")).sampler(Choice.of(sampler)).fit().model();

    assertThat(decibels(model.deviations(model.sample(signals)).orElseThrow()))
        .isCloseTo(decibels(errors(model, signals)), within(0.5));
  }

  @Test
  void theNodeSamplerReadsWhatPlaceRanksAndBeatsRandomNodes() {
    Fit greedy = fitting("learned", PAST).sampler(Choice.of("nodes")).fit();
    Fit random = fitting("learned", PAST).sampler(Choice.of("nodes:choose=random")).fit();
    int[] ranked = GFRFT.placing(Choice.of("learned")).history(PAST).place().nodes();

    assertThat(greedy.model().sample(UNSEEN)).isEqualTo(UNSEEN.selectColumns(ranked));
    assertThat(decibels(errors(greedy.model(), UNSEEN)))
        .isLessThan(decibels(errors(random.model(), UNSEEN)));
  }
}
