package org.gfrft.prior.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Fitting;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Model;
import org.gfrft.core.SyntheticNetwork;
import org.gfrft.core.SyntheticSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubspaceFormulaTest {
  private static final int SIZE = 31;
  private static final Gfrft GFRFT = Gfrft.of(SyntheticNetwork.sensor(SIZE, 6, 3).graph());

  private static final Matrix READINGS = SyntheticSignals.on(GFRFT, 0).readings(400);

  private static double error(Fitting fitting, Matrix signals) {
    Model model = fitting.order(1).fit().model();
    return decibels(model.reconstruct(model.sample(signals)).minus(signals));
  }

  @Test
  void pcaRecoversSignalsOfLowRankExactly() {
    Matrix table =
        times(random(40, 4, 1), random(4, SIZE, 2)).plus(Matrix.of(40, SIZE, (i, j) -> j));

    assertThat(
            error(
                GFRFT
                    .fitting(Choice.of("pca"))
                    .history(table.selectRows(IntStream.range(0, 30).toArray())),
                table))
        .isLessThan(-180);
  }

  @Test
  void pcaUsesFewerComponentsWhereKOfThemWouldBeUnstable() {
    assertThat(error(GFRFT.fitting(Choice.of("pca")).history(READINGS).samples(16), READINGS))
        .isLessThan(
            error(
                    GFRFT.fitting(Choice.of("pca:components=16")).history(READINGS).samples(16),
                    READINGS)
                - 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12})
  void pcaHasOneNumberOfComponentsAtAllOrders(int samples) {
    List<double[]> curves =
        GFRFT
            .study(READINGS.selectRows(0, 100))
            .history(READINGS)
            .samples(samples)
            .modes(Choice.of("unconstrained"))
            .baselines()
            .priors(
                Choice.of("pca"),
                Choice.of("pca").with("components", samples),
                Choice.of("pca").with("components", samples / 2),
                Choice.of("pca").with("components", samples / 4))
            .compare()
            .results()
            .stream()
            .map(result -> result.overall().curve())
            .toList();

    assertThat(curves.subList(1, 4))
        .anySatisfy(fixed -> assertThat(curves.get(0)).containsExactly(fixed, within(1e-9)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 18})
  void aFewRowsAConstantSensorAndOneNeverSeenStillGivePcaAModel(int count) {
    Matrix history =
        Matrix.of(
            count, SIZE, (i, j) -> j == 0 ? 5 : j == 1 ? Double.NaN : READINGS.get(20 * i, j));

    assertThat(error(GFRFT.fitting(Choice.of("pca")).history(history), READINGS)).isFinite();
  }
}
